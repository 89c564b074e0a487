import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test, vi } from "vitest";
import { temporaryFolder, writeFiles, type Files } from "../harness/files.ts";
import { usersEnvironment } from "../harness/process.ts";
import { consumer, engine, suite } from "../suite.ts";
import { processesWith } from "./processes.ts";

const PATIENCE = { timeout: 180_000, interval: 100 };
const COPY = "@rules_tsmono//:copy_outputs";

const manifest = (name: string, more: object): string =>
  JSON.stringify({ name, version: "1.0.0", type: "module", ...more });
const word = (text: string): Files => ({
  "lib/src/word.ts": `export const word: string = ${text};\n`,
});

const START = `
    load("@npm//:defs.bzl", "npm_link_all_packages")
    load("@rules_tsmono//tools/lint:defs.bzl", "js_library", "ts_project")
    load("@rules_tsmono//tools/scripts:defs.bzl", "package_deploy", "package_script", "package_script_binary")

    package(default_visibility = ["//visibility:public"])

    npm_link_all_packages(name = "node_modules")`;

const files = {
  ".gitignore": ".env\ndist\nnode_modules\n",
  ".bazelignore": "node_modules\napp/node_modules\nlib/node_modules\n",
  "package.json": manifest("root", { devDependencies: { picocolors: "1.1.1" } }),
  "pnpm-workspace.yaml": "packages: [app, lib]\nallowBuilds: {}\n",

  ...word('"hello"'),
  "lib/package.json": manifest("lib", { exports: "./dist/word.js", files: ["dist"] }),
  "lib/BUILD.bazel": `${START}
    ts_project(
        name = "build",
        srcs = glob(["src/*.ts"]),
        declaration = True,
        out_dir = "dist",
        root_dir = "src",
        transpiler = "tsc",
        tsconfig = {"compilerOptions": {"module": "esnext", "target": "es2023", "types": []}},
    )
    js_library(name = "pkg", srcs = ["package.json"], deps = [":build"])
  `,

  "app/package.json": manifest("app", {
    files: ["dist", "config"],
    scripts: {
      prebuild: "test -f .env || echo TOKEN=changeme > .env",
      build: "mkdir dist && cp main.js dist && node generate.cjs",
      dev: 'node server.js "$PWD" & node server.js "$PWD"',
    },
    dependencies: { debug: "4.4.3", lib: "workspace:*" },
    devDependencies: { picocolors: "1.1.1" },
  }),
  "app/main.js":
    'import debug from "debug";\nimport { word } from "lib";\n\nconsole.log(word, debug.humanize(1000));\n',
  // As Prisma does, this writes a package beside an npm package in the store.
  "app/generate.cjs": `
    const folder = require.resolve("debug").replace(/debug\\/src.*/, ".generated");
    require("node:fs").mkdirSync(folder);
    require("node:fs").writeFileSync(folder + "/index.js", "console.log('generated');");
  `,
  "app/server.js": 'console.log("serving");\nsetInterval(() => {}, 1000);\n',
  "app/BUILD.bazel": `${START}
    package_script(name = "build", script = "build", srcs = ["generate.cjs", "main.js"], deps = [":node_modules/debug"])
    js_library(name = "pkg", srcs = ["package.json", "main.js"] + glob(["config/*"], allow_empty = True), deps = [":build", ":node_modules", "//:node_modules"])
    package_script_binary(name = "dev", script = "dev", deps = [":node_modules"])
    package_deploy(name = "deploy", package = ":pkg")
  `,
};

const SCRIPTED = {
  "package.json": JSON.stringify({
    dependencies: Object.fromEntries(
      ["allowed", "broken", "unlisted"].map((name) => [name, `file:${name}`]),
    ),
  }),
  "pnpm-workspace.yaml": "allowBuilds: { allowed@file:allowed: true, broken@file:broken: true }\n",
  "allowed/package.json": manifest("allowed", {
    dependencies: { debug: "4.4.3", semver: "7.7.2" },
    scripts: {
      preinstall:
        'semver "$(node -v)" >ran && node-gyp --version && mkdir -p ro/sub && chmod 555 ro',
      // Only debug depends on this package.
      install: 'node -r ms -r "$INIT_CWD/package.json" -e 0',
      postinstall:
        'grep "define NODE_MAJOR" "$npm_config_nodedir/include/node/node_version.h" >>ran && ' +
        `node -p 'fs.realpathSync(process.argv[1])' "$npm_config_nodedir/include/node/common.gypi" >gypi`,
    },
  }),
  "broken/package.json": manifest("broken", { scripts: { install: "echo No compiler.; exit 3" } }),
  "unlisted/package.json": manifest("unlisted", { scripts: { install: "exit 1" } }),
  "BUILD.bazel":
    'load("@scripted//:defs.bzl", "npm_link_all_packages")\n\nnpm_link_all_packages()\n',
};

suite("developing and shipping", files, () => {
  const bin = temporaryFolder();
  const env = usersEnvironment();
  const run = (program: string, args: string[], cwd = consumer.path): string =>
    execFileSync(program, args, { cwd, env, encoding: "utf8" });
  const exists = (path: string): boolean => fs.existsSync(join(consumer.path, path));

  beforeAll(() => {
    run("npm", ["install", "--prefix", bin, "--ignore-scripts", "pnpm@10.34.10"]);
    run(join(bin, "node_modules/.bin/pnpm"), ["install", "--lockfile-only"]);
    run("git", ["init", "--quiet"]);
  });
  const pnpm = (args: string[], cwd?: string) =>
    run(join(bin, "node_modules/.bin/pnpm"), args, cwd);

  test("the deployed package runs on plain Node, with its production dependencies alone", async () => {
    consumer.write({ ".env": "TOKEN=secret\n" });
    fs.mkdirSync(join(consumer.path, "app/config"));
    fs.symlinkSync("../../.env", join(consumer.path, "app/config/linked"));
    const build = await consumer.build("//app:deploy", "//app:deploy.layers");
    expect(build.status, build.output).toBe(0);
    for (const archives of [["deploy.tar"], ["deploy.npm.tar", "deploy.app.tar"]]) {
      const folder = temporaryFolder();
      for (const name of archives) run("tar", ["-xf", `bazel-bin/app/${name}`, "-C", folder]);
      expect(run("node", ["dist/main.js"], folder)).toBe("hello 1s\n");
      const script = 'require("module").createRequire(require.resolve("debug"))(".generated")';
      expect(run("node", ["-e", script], folder)).toBe("generated\n");
      expect(fs.readdirSync(folder).sort()).toEqual(["dist", "node_modules", "package.json"]);
      const hoisted = fs.readdirSync(join(folder, "node_modules/.pnpm/node_modules"));
      expect(hoisted.sort()).toEqual(["debug", "lib", "ms"]);
    }
  });

  test("copy_outputs copies what builds, and removes what is no longer built", async () => {
    consumer.write({ "lib/src/old.ts": "export {};\n", "app/.env": "TOKEN=mine\n" });
    const first = await consumer.bazel("run", COPY);
    expect(first.stdout, first.output).toContain("5 written, 0 removed");
    expect(consumer.read("app/.env")).toBe("TOKEN=mine\n");
    expect(consumer.read("lib/dist/word.d.ts")).toContain("word: string");

    consumer.remove("lib/src/old.ts");
    const second = await consumer.bazel("run", COPY, "--", "//lib:pkg");
    expect(second.stdout, second.output).toContain("0 written, 2 removed");
    expect(["lib/dist/old.js", "app/dist/main.js"].map(exists)).toEqual([false, true]);
  });

  test("a dev script asks for node_modules, outlives builds, and ends on Ctrl-C", async () => {
    const early = await consumer.bazel("run", "//app:dev");
    expect(early.output).toContain("Run `pnpm install` in");

    pnpm(["install", "--frozen-lockfile"]);
    consumer.remove("lib/dist");
    // PATH is the same for every Bazel command, so pnpm joins it only for the script.
    const path = `${join(bin, "node_modules/.bin")}:${env.PATH}`;
    consumer.append(
      "app/BUILD.bazel",
      `package_script_binary(name = "watched", script = "dev", deps = [":node_modules"], env = {"PATH": ${JSON.stringify(path)}})`,
    );
    const watch = ["run", "@rules_tsmono//:watch", "--", "run", ...consumer.startupOptions];
    const loop = consumer.start(...watch, "//app:watched");
    const servers = () => processesWith(`node server.js ${join(consumer.path, "app")}`);
    const starts = () => loop.output().match(/^serving/gm)?.length;
    try {
      await vi.waitFor(() => expect(starts(), loop.output()).toBe(2), PATIENCE);
      expect(consumer.read("lib/dist/word.js")).toContain("hello");
      consumer.write(word("1"));
      await vi.waitFor(() => expect(loop.output()).toMatch(/TS2322[^]*keeps running/), PATIENCE);
      consumer.write(word('"again"'));
      await vi.waitFor(
        () => expect(consumer.read("lib/dist/word.js")).toContain("again"),
        PATIENCE,
      );
      expect([starts(), servers().length]).toEqual([2, 2]);
    } finally {
      await loop.interrupt();
    }
    expect(servers()).toEqual([]);
  });

  test("allowed install scripts run, and one that fails breaks only its own package", async ({
    skip,
  }) => {
    skip(engine !== "builtin", "On the aspect engine, aspect_rules_js runs install scripts");
    writeFiles(join(consumer.path, "scripted"), SCRIPTED);
    pnpm(["install", "--lockfile-only"], join(consumer.path, "scripted"));
    const lock = 'pnpm_lock = "//scripted:pnpm-lock.yaml"';
    consumer.append(
      "MODULE.bazel",
      `tsmono.npm(name = "scripted", install_scripts = True, ${lock})`,
    );
    consumer.append("MODULE.bazel", 'use_repo(tsmono, "scripted")');
    const label = (name: string) => `//scripted:node_modules/${name}`;
    const names = ["allowed", "broken", "unlisted"];
    const { output } = await consumer.build(
      ...names.flatMap((name) => [label(name), `${label(name)}/dir`]),
    );
    expect(output).toMatch(/No compiler\.\s+The install script of broken@1\.0\.0.* ended with 3/);
    const ran = consumer.read("bazel-bin/scripted/node_modules/allowed/ran");
    expect(ran).toMatch(/^(\d+)\..*\n#define NODE_MAJOR_VERSION \1\n$/);
    // node-gyp writes this path into the package, which must be the same on every output base.
    const gypi = consumer.read("bazel-bin/scripted/node_modules/allowed/gypi");
    expect(gypi).toMatch(/\/tsmono-install-[^/]*\/node\/include\/node\/common\.gypi\n$/);
    expect(exists("bazel-bin/scripted/node_modules/unlisted/package.json")).toBe(true);
  });
});

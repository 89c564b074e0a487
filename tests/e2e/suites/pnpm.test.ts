// Each major version of pnpm locks and installs a workspace, and Bazel must give the same imports.
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { temporaryFolder, writeFiles } from "../harness/files.ts";
import { start, usersEnvironment } from "../harness/process.ts";
import { rulesPath } from "../harness/shared.ts";
import { BazelWorkspace } from "../harness/workspace.ts";
import { consumer, engine, projectBuild, suite, type Build } from "../suite.ts";
import { PrivateRegistry } from "./pnpm-registry.ts";
import { EXPECTED, publishPackages, workspaceFiles } from "./pnpm-workspace.ts";

const MAJORS = [9, 10, 11, 12];
const OTHER_CPU = process.arch === "x64" ? "arm64" : "x64";

async function run(cwd: string, program: string, args: string[], env = {}) {
  const result = await start(program, args, { cwd, env: { ...usersEnvironment(), ...env } })
    .finished;
  expect(result.status, result.output).toBe(0);
  return result.stdout;
}

/** Installs the pinned versions of pnpm, without the pinned Node. */
async function installPnpm() {
  const folder = temporaryFolder();
  for (const name of ["package.json", "package-lock.json"]) {
    const content = JSON.parse(fs.readFileSync(join(rulesPath, "tools/engine/npm", name), "utf8"));
    delete (content.packages?.[""] ?? content).optionalDependencies;
    fs.writeFileSync(join(folder, name), JSON.stringify(content));
  }
  await run(folder, "npm", ["ci", "--ignore-scripts", "--no-bin-links", "--no-audit"]);
  return (major: number) =>
    join(folder, `node_modules/pnpm-${major}/bin/pnpm.${major < 11 ? "cjs" : "mjs"}`);
}

function gitRepository() {
  const cwd = join(consumer.path, "from-git");
  writeFiles(cwd, {
    "package.json": '{ "name": "from-git", "version": "1.0.0" }',
    "index.js": 'module.exports = "git";\n',
  });
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Start"]]) {
    execFileSync("git", [...identity, ...args], { cwd, stdio: "pipe" });
  }
  return `git+${pathToFileURL(cwd).href}`;
}

const platform = {
  "platform/BUILD.bazel": `
    platform(
        name = "other",
        constraint_values = ["@platforms//os:macos", "@platforms//cpu:${OTHER_CPU.replace("x64", "x86_64")}"],
    )
  `,
};

const whySkipped = () =>
  engine === "builtin" ? undefined : "On the aspect engine, aspect_rules_js installs the packages";

suite("pnpm workspaces", platform, declareTests, whySkipped);

function declareTests(): void {
  const registry = new PrivateRegistry();
  const token = `--repo_env=T_TOKEN=${registry.token}`;
  const plain = new Map<number, unknown>();
  let build: Build;

  beforeAll(async () => {
    publishPackages(registry);
    await registry.listen();
    const scope = `@t:registry=http://${registry.address}/\n//${registry.address}/:_authToken=`;
    consumer.write({
      ".npmrc": `${scope}\${T_TOKEN}\n//example.com/:_authToken=\${UNSET_TOKEN}\n`,
    });
    consumer.append("MODULE.bazel", 'bazel_dep(name = "platforms", version = "1.0.0")');

    const [pnpmPath, gitUrl] = [await installPnpm(), gitRepository()];
    for (const major of MAJORS) {
      // The plain install has a store of its own, so that Bazel's must ask the registry.
      const home = temporaryFolder();
      const folder = join(home, "workspace/pnpm");
      const env = { XDG_CACHE_HOME: home, XDG_DATA_HOME: home, XDG_STATE_HOME: home };
      const pnpm = (...args: string[]) =>
        run(folder, process.execPath, [pnpmPath(major), ...args], env);
      const files = workspaceFiles(major, gitUrl);
      writeFiles(folder, { ".npmrc": "", ...files });
      fs.appendFileSync(join(folder, ".npmrc"), `${scope}${registry.token}\n`);
      // Plain pnpm would switch to the version that pnpm 10's workspace names.
      if (major === 10)
        writeFiles(folder, { "package.json": '{ "name": "root", "version": "1.0.0" }' });
      if (major > 10) await pnpm("add", "--config", "@t/pnpm-plugin-hoist");
      await pnpm("install", "--ignore-scripts", "--no-frozen-lockfile");
      plain.set(major, JSON.parse(await run(folder, process.execPath, ["packages/app/probe.cjs"])));

      for (const name of ["pnpm-lock.yaml", "pnpm-workspace.yaml"]) {
        files[name] = fs.readFileSync(join(folder, name));
      }
      writeFiles(join(consumer.path, `pnpm${major}`), files);
      const lock = `pnpm_lock = "//pnpm${major}:pnpm-lock.yaml"`;
      consumer.append("MODULE.bazel", `tsmono.npm(name = "pnpm${major}", ${lock})`);
      consumer.append("MODULE.bazel", `use_repo(tsmono, "pnpm${major}")`);
    }
    registry.lacking.add("@t/win32-x64");
    build = await consumer.test(token, ...MAJORS.map((major) => `//pnpm${major}/...`));
  });
  afterAll(() => registry.close());

  const imports = ({ targets, output }: Build, major: number) => {
    const printed = /^\{.*/m.exec(targets[`//pnpm${major}/packages/app:probe`]?.log ?? "");
    expect(printed, output).not.toBeNull();
    return JSON.parse(printed?.[0] ?? "");
  };

  test.for(MAJORS)("every import gives what it gives after plain pnpm %i", (major) => {
    expect(plain.get(major)).toEqual(EXPECTED);
    expect(imports(build, major)).toEqual(EXPECTED);
  });

  test("a package that pnpm hoists to the root is found there by a target that has it", () => {
    expect(build.targets["//pnpm10/packages/other:hoisted"]?.status, build.output).toBe("passed");
  });

  test("a link to a folder outside the module fails when it is used, and says why", async () => {
    const { output } = await consumer.build(token, "//pnpm10/packages/app:node_modules/outside");
    expect(output).toContain("links ../../outside, which lies outside this Bazel module");
  });

  test("another platform gets its own native package", async () => {
    const targets = [9, 12].map((major) => `//pnpm${major}/packages/app:node_modules/@t/native`);
    const other = await consumer.bazel(
      "aquery",
      token,
      "--platforms=//platform:other",
      `mnemonic(NpmPackage, deps(${targets.join(" + ")}))`,
    );
    const archives = [...other.stdout.matchAll(/Inputs: \[(external\S+\.npm-package)/g)].map(
      ([, path = ""]) => {
        const archive = fs.readFileSync(join(consumer.outputBase, path));
        const input = archive.subarray(archive.indexOf("\n") + 1);
        return execFileSync("tar", ["-xzOf", "-", "./index.js"], { input }).toString();
      },
    );
    const natives = archives.flatMap((text) => /= "(.*)"/.exec(text)?.[1] ?? []);
    expect(natives, other.output).toEqual([`darwin-${OTHER_CPU}`, `darwin-${OTHER_CPU}`]);
  });

  test("a `file:` folder is installed again when a subfolder comes or goes", async () => {
    const installed = async () => {
      // On a cache hit Bazel downloads only what was asked for, so the link alone is not enough.
      const link = "//pnpm10/packages/app:node_modules/folder";
      const run = await consumer.build(token, link, `${link}/dir`);
      expect(run.status, run.output).toBe(0);
      const folder = join(consumer.path, "bazel-bin/pnpm10/packages/app/node_modules/folder");
      return fs.readdirSync(folder).sort();
    };
    consumer.write({ "pnpm10/vendor/folder/added/index.js": "" });
    expect(await installed()).toEqual(["added", "index.js", "package.json"]);
    consumer.remove("pnpm10/vendor/folder/added");
    expect(await installed()).toEqual(["index.js", "package.json"]);
  });

  describe("a lazy install", () => {
    // The workspaces of pnpm 11 and 12 have a config dependency, so they are still installed when Bazel fetches.
    const probes = [9, 10].map((major) => `//pnpm${major}/packages/app:script_probe`);
    const log = join(temporaryFolder(), "executions.json");

    /** Runs the tests, and lists the mnemonics of the actions that came from no cache. */
    async function testLazily(flags: string[], workspace = consumer) {
      const run = await workspace.test(
        ...flags,
        `--execution_log_json_file=${log}`,
        ...probes,
        "//typed",
        "//typed:typed_deps_test",
      );
      expect(run.status, run.output).toBe(0);
      const spawns = fs.readFileSync(log, "utf8").split(/^\}/m);
      const executed = spawns.filter((spawn) => !/"cacheHit": true/.test(spawn));
      return {
        run,
        executed: executed.flatMap((spawn) => /"mnemonic": "(\w+)"/.exec(spawn)?.[1] ?? []),
      };
    }

    function expectPlainImports({ targets }: Build) {
      for (const probe of probes)
        expect(JSON.parse(/^\{.*/m.exec(targets[probe]?.log ?? "")?.[0] ?? "")).toEqual(EXPECTED);
    }

    test("gives a script the imports of plain pnpm, with the token of the .npmrc", async () => {
      consumer.append("MODULE.bazel", "tsmono.install(lazy = True)");
      consumer.write({
        // With an empty store, pnpm must ask the registry.
        "pnpm10/.npmrc": `store-dir=${temporaryFolder()}\n`,
        "typed/BUILD.bazel": projectBuild("typed", ["main.ts"], ["//:node_modules/yoctocolors"]),
        "typed/main.ts":
          'import { red } from "yoctocolors";\n\nexport const text: string = red("text");\n',
      });
      const { run, executed } = await testLazily([token]);
      expect(executed).toContain("NpmInstall");
      // No action unpacks a package into the output tree, even for a library that is asked for by name.
      expect(fs.readFileSync(log, "utf8")).not.toContain(
        '"targetLabel": "//:node_modules/.pnpm/yoctocolors',
      );
      expectPlainImports(run);
      const external = join(consumer.outputBase, "external");
      const repository =
        fs.readdirSync(external).find((name) => /^[^@].*[~+]pnpm10$/.test(name)) ?? "";
      expect(fs.readdirSync(join(external, repository))).not.toContain("store");
      expect(fs.readFileSync(join(external, repository, "workspace.json"), "utf8")).not.toContain(
        registry.token,
      );
    });

    test("gives a js_test its packages as folders, also through a library", async () => {
      const { status, output } = await consumer.test(token, "//pnpm10/packages/other:hoisted");
      expect(status, output).toBe(0);
    });

    describe("in a fresh clone with a full cache and another token", () => {
      // Neither an output base nor a path in NODE_OPTIONS can have a space.
      const folder = fs.mkdtempSync(join(temporaryFolder(), "../clone-"));
      const clone = new BazelWorkspace(folder, "clone");
      const [spy, started] = [join(folder, "spy.cjs"), join(folder, "started")];
      const flags = ["--repo_env=T_TOKEN=another", `--repo_env=NODE_OPTIONS=--require=${spy}`];

      beforeAll(() => {
        const filter = (path: string) => !path.startsWith(join(consumer.path, "bazel-"));
        fs.cpSync(consumer.path, clone.path, { recursive: true, filter });
        const line = `require("fs").appendFileSync(${JSON.stringify(started)}, process.argv[1] + "\\n");`;
        fs.writeFileSync(spy, line);
      });
      afterAll(() => clone.dispose());

      test("starts no pnpm, and unpacks no package", async () => {
        expect((await testLazily(flags, clone)).executed).toEqual([]);
        const programs = fs.readFileSync(started, "utf8");
        expect(programs).toContain("describe.ts");
        expect(programs).not.toMatch(/pnpm\.[cm]js/);
        const stores = ["node_modules/.pnpm", "pnpm10/node_modules/.pnpm"];
        for (const store of stores.map((path) => join(clone.path, "bazel-bin", path)))
          expect(fs.globSync("*/node_modules/**/package.json", { cwd: store })).toEqual([]);
      });

      test("runs an edited script on packages from the cache, undeclared imports included", async () => {
        for (const major of [9, 10])
          clone.append(`pnpm${major}/packages/app/probe.cjs`, `// ${folder}`);
        const { run, executed } = await testLazily(flags, clone);
        expect(executed).toContain("TestRunner");
        expect(executed).not.toContain("NpmInstall");
        expectPlainImports(run);
      });
    });

    test("runs no test again when another project gets a dependency", async () => {
      const lockfile = consumer.read("pnpm10/pnpm-lock.yaml");
      consumer.write({
        "pnpm10/packages/other/package.json":
          '{ "name": "other", "version": "1.0.0", "dependencies": { "@t/elsewhere": "1.0.0", "@t/hen": "1.0.0" } }',
        "pnpm10/pnpm-lock.yaml": lockfile.replace(
          "  packages/other:\n    dependencies:\n",
          "$&      '@t/hen':\n        specifier: 1.0.0\n        version: 1.0.0\n",
        ),
      });
      expect((await testLazily([token])).executed).toEqual(["NpmInstall"]);
    });
  });
}

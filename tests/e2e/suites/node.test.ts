import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import * as fs from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cacheFolder, temporaryFolder, writeFiles } from "../harness/files.ts";
import { start, usersEnvironment } from "../harness/process.ts";
import { consumer, engine, projectBuild, suite, type Build } from "../suite.ts";

function whyCondaIsMissing() {
  const found = spawnSync("micromamba", ["--version"], { env: usersEnvironment() }).status === 0;
  return found
    ? undefined
    : "Node is installed from conda-forge with micromamba, which is not on PATH";
}

/** Installs a Node from conda-forge into the user's cache. `*` is the newest. */
async function condaNode(major: string) {
  const prefix = cacheFolder(`conda-node-${major.replace("*", "newest")}`);
  const path = join(prefix, "bin/node");
  if (spawnSync(path, ["--version"]).status !== 0) {
    const channel = ["--override-channels", "--channel", "conda-forge"];
    const args = ["create", "--yes", "--prefix", prefix, ...channel, `nodejs=${major}`];
    const { status, output } = await start("micromamba", args, { env: usersEnvironment() })
      .finished;
    expect(status, output).toBe(0);
  }
  return { path, version: execFileSync(path, ["--version"]).toString().trim() };
}

const UNCHECKED = 'tags = ["no-format", "no-lint"]';

const files = {
  "app/BUILD.bazel": `
    load("@rules_tsmono//tools/lint:defs.bzl", "js_test")
    load("@rules_tsmono//tools/vitest:defs.bzl", "vitest_test")

    js_test(name = "script", entry_point = "script.mjs", data = ["//:node_modules/happy-dom"], ${UNCHECKED})
    vitest_test(name = "vitest", srcs = ["version.test.ts"], ${UNCHECKED})
  `,
  // happy-dom finds its dependencies only if Node follows the links in node_modules.
  "app/script.mjs": `
    import "happy-dom";
    import { execSync } from "node:child_process";
    import { createRequire } from "node:module";

    const require = createRequire(import.meta.url);
    createRequire(require.resolve("happy-dom")).resolve("entities");
    console.log("runs on", process.version, "and starts", execSync("node --version").toString());
  `,
  "app/version.test.ts": `
    import { test } from "vitest";

    test("prints", () => console.log("runs on", process.version));
  `,
  "links/BUILD.bazel": `
    load("@rules_tsmono//tools/lint:defs.bzl", "js_test")

    MODULE = "@rules_tsmono//packages/common:private-folders.js"

    js_test(
        name = "test",
        args = ["$(rootpath %s)" % MODULE],
        data = [MODULE, "@rules_tsmono//packages/common"],
        entry_point = "remove.mjs",
        ${UNCHECKED},
    )
  `,
  "links/remove.mjs": `
    import assert from "node:assert";
    import * as fs from "node:fs";
    import { join, resolve } from "node:path";

    const { removePath } = await import(resolve(process.argv[2]));
    const folder = fs.mkdtempSync(join(process.env.TEST_TMPDIR, "links-"));
    for (const target of ["nowhere", "."]) {
      fs.symlinkSync(target, join(folder, "link"));
      removePath(join(folder, "link"));
      assert.deepEqual(fs.readdirSync(folder), []);
    }
  `,
  "lib/BUILD.bazel": projectBuild("lib", ["one.ts"]),
  "lib/one.ts": "export const one = 1;\n",
};

function expectRunsOn(version: string, build: Build, ...names: string[]) {
  expect(build.status, build.output).toBe(0);
  for (const name of names)
    expect(build.targets[`//app:${name}`]?.log).toContain(`runs on ${version}`);
  expect(build.targets["//app:script"]?.log).toContain(`and starts ${version}`);
}

/** The paths of the programs named `node` that the compiler of //lib runs on. */
async function compilerNode() {
  const { stdout } = await consumer.bazel("aquery", "mnemonic(TsCompile, //lib)");
  return /Command Line: \(exec '?([^\s']+)/.exec(stdout)?.[1];
}

function builtinTests() {
  /** MODULE.bazel stays the same, so only the binary behind the path changes. */
  async function use(major: string) {
    const { path, version } = await condaNode(major);
    if (!consumer.read("MODULE.bazel").includes("tsmono.node")) {
      consumer.append("MODULE.bazel", 'tsmono.node(path = "./my node")');
    }
    consumer.remove("my node");
    fs.symlinkSync(path, join(consumer.path, "my node"));
    return version;
  }

  test("a version is fetched for this platform alone, and must be one release", async () => {
    const module = consumer.read("MODULE.bazel");
    const choose = (version: string) =>
      consumer.write({ "MODULE.bazel": `${module}tsmono.node(version = "${version}")\n` });
    try {
      choose("22");
      expect((await consumer.build("//app:script")).output).toContain("as three numbers");
      choose("20.20.2");
      expectRunsOn("v20.20.2", await consumer.test("//app:script"), "script");
      expect(consumer.repositories().filter((name) => name.includes("_release_"))).toHaveLength(1);
    } finally {
      consumer.write({ "MODULE.bazel": module });
    }
  });

  test("our programs remove symlinks on Node 24.12, whose `rmSync` does not", async () => {
    const module = consumer.read("MODULE.bazel");
    try {
      consumer.write({ "MODULE.bazel": `${module}tsmono.node(version = "24.12.0")\n` });
      expectRunsOn("v24.12.0", await consumer.test("//app:script", "//links:test"), "script");
    } finally {
      consumer.write({ "MODULE.bazel": module });
    }
  });

  test.for(["22", "*"])(
    "conda-forge's Node %s runs the user's tests and our programs",
    async (major) => {
      const version = await use(major);
      expectRunsOn(version, await consumer.test("//app/...", "//lib/..."), "script", "vitest");
      expect(await compilerNode()).toMatch(/tsmono_node\/user\/node$/);
    },
  );

  test("Node 20 runs the user's script, and the pinned Node our programs", async () => {
    const version = await use("20");
    const build = await consumer.test("//app/...");
    expectRunsOn(version, { ...build, status: 0 }, "script");
    expect(await compilerNode()).toMatch(/tsmono_node_\w+\/node$/);

    expect(build.targets["//app:vitest"]?.status).toBe("failed");
    expect(build.targets["//app:vitest"]?.log).toMatch(
      new RegExp(`vitest.*22[^]*${version.slice(1)}`),
    );
  });

  test("a path without a Node is named", async () => {
    consumer.remove("my node");
    expect((await consumer.build("//lib")).output).toMatch(
      /"\.\/my node"\): there is no such program/,
    );
    consumer.write({ "my node": "#!/bin/sh\necho hello\n" });
    expect((await consumer.build("//lib")).output).toMatch(
      /"\.\/my node"\): this is not a working Node/,
    );
  });
}

function aspectTests() {
  test("the user's toolchain runs their tests, and the default one our programs", async () => {
    const { path, version } = await condaNode("*");
    consumer.append("MODULE.bazel", 'bazel_dep(name = "rules_nodejs", version = "6.7.3")');
    consumer.append("MODULE.bazel", 'register_toolchains("//toolchain")');
    consumer.write({
      "toolchain/BUILD.bazel": `
        load("@rules_nodejs//nodejs:toolchain.bzl", "nodejs_toolchain")

        nodejs_toolchain(name = "node", node_path = ${JSON.stringify(path)})
        toolchain(name = "toolchain", toolchain = ":node", toolchain_type = "@rules_nodejs//nodejs:runtime_toolchain_type")
      `,
    });
    expectRunsOn(version, await consumer.test("//app/..."), "script", "vitest");
    const tool = await consumer.bazel(
      "cquery",
      "--output=files",
      "@rules_tsmono//tools/engine:tool_node",
    );
    expect(tool.stdout).toMatch(/rules_nodejs.*nodejs_\w+\/bin\/nodejs\/bin\/node$/m);
  });

  test("tsmono.node is refused, with what to write instead", async () => {
    consumer.append("MODULE.bazel", 'tsmono.node(path = "node")');
    expect((await consumer.build("//lib")).output).toContain("node.toolchain(node_version = ...)");
  });
}

suite(
  "the user's Node",
  files,
  engine === "builtin" ? builtinTests : aspectTests,
  whyCondaIsMissing,
);

/** Node 99.0.0 as its own downloads would have it. Its `node` is a script, and is new in each run. */
function unpackagedRelease() {
  const name = `node-v99.0.0-${process.platform}-${process.arch}`;
  const folder = temporaryFolder();
  const node = `#!/bin/sh\n# ${crypto.randomUUID()}\nexec "${process.execPath}" "$@"\n`;
  writeFiles(folder, { [`${name}/bin/node`]: node });
  const archive = execFileSync("tar", ["-cz", name], { cwd: folder });
  const checksum = createHash("sha256").update(archive).digest("hex");
  return { node, archive, file: `${name}.tar.gz`, checksum };
}

if (engine === "builtin") {
  suite("a release of Node that npm lacks", {}, () => {
    test("comes from a mirror of Node's downloads, if it matches its checksum", async () => {
      const { node, archive, file, checksum } = unpackagedRelease();
      const served = {
        "/empty/v99.0.0/SHASUMS256.txt": `${checksum}  node-v99.0.0-aix-ppc64.tar.gz\n`,
        "/damaged/v99.0.0/SHASUMS256.txt": `${checksum}  ${file}\n`,
        [`/damaged/v99.0.0/${file}`]: archive.subarray(1),
        "/whole/v99.0.0/SHASUMS256.txt": `${"0".repeat(64)}  node.lib\n${checksum}  ${file}\n`,
        [`/whole/v99.0.0/${file}`]: archive,
      };
      const server = createServer(({ url }, response) =>
        response.writeHead(url in served ? 200 : 404).end(served[url]),
      );
      await once(server.listen(0, "127.0.0.1"), "listening");
      consumer.append("MODULE.bazel", 'tsmono.node(version = "99.0.0")');
      // Bazel takes checksums only from an https URL, and this server has no certificate.
      consumer.write({ "downloads.cfg": "rewrite (127.0.0.1:.*) http://$1\n" });
      const cache = temporaryFolder();
      const locate = (mirror) =>
        consumer.bazel(
          "cquery",
          `--repo_env=NODEJS_ORG_MIRROR=https://127.0.0.1:${server.address().port}/${mirror}/`,
          `--repo_env=npm_config_cache=${cache}`,
          `--experimental_downloader_config=${join(consumer.path, "downloads.cfg")}`,
          "--output=files",
          "@rules_tsmono//tools/engine:user_node",
        );
      try {
        expect((await locate("absent")).output).toMatch(
          /could not be downloaded.*NODEJS_ORG_MIRROR/,
        );
        expect((await locate("empty")).output).toContain(`does not list ${file}`);
        expect((await locate("damaged")).output).toContain(`but wanted ${checksum}`);
        const { stdout, output } = await locate("whole");
        expect(fs.readFileSync(join(consumer.outputBase, stdout.trim()), "utf8"), output).toBe(
          node,
        );
      } finally {
        server.close().closeAllConnections();
      }
    });
  });
}

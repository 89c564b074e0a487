import { execFileSync } from "node:child_process";
import { afterAll, beforeAll, expect, test } from "vitest";
import { integrity, temporaryFolder, writeFiles } from "../harness/files.ts";
import { Registry } from "../harness/registry.ts";
import { consumer, engine, projectBuild, suite, until } from "../suite.ts";

const INTERRUPTED = 8;

function tarball(source: string): Buffer {
  const folder = temporaryFolder();
  writeFiles(folder, {
    "package/package.json": '{ "name": "@shop/tiny", "version": "1.0.0" }',
    "package/index.js": source,
  });
  return execFileSync("tar", ["-cz", "package"], { cwd: folder });
}

const manifest = (version: string) => `{ "dependencies": { "@shop/tiny": "${version}" } }\n`;

const lockfile = (bytes: Buffer) => `
  lockfileVersion: '9.0'
  settings: {autoInstallPeers: true, excludeLinksFromLockfile: false}
  importers:
    .:
      dependencies:
        '@shop/tiny': {specifier: 1.0.0, version: 1.0.0}
  packages:
    '@shop/tiny@1.0.0':
      resolution: {integrity: ${integrity(bytes)}}
  snapshots:
    '@shop/tiny@1.0.0': {}
`;

const shop = {
  "shop/package.json": manifest("1.0.0"),
  "shop/BUILD.bazel": `
    load("@shop_npm//:defs.bzl", "npm_link_all_packages")

    npm_link_all_packages(name = "node_modules")
  `,
};

// On the aspect engine, aspect_rules_js fetches the packages.
if (engine === "builtin") {
  suite("faults in fetching", shop, () => {
    const registry = new Registry();
    const build = [
      "//shop:node_modules/@shop/tiny",
      `--repo_env=npm_config_store_dir=${temporaryFolder()}`,
      "--repo_env=npm_config_fetch_retries=0",
    ];

    /** Locks a package that no cache has seen. */
    function lockNewPackage(): Buffer {
      const bytes = tarball(`// ${crypto.randomUUID()}\n`);
      consumer.write({ "shop/pnpm-lock.yaml": lockfile(bytes) });
      return bytes;
    }

    async function expectRecovery(bytes: Buffer): Promise<void> {
      registry.answer = bytes;
      const run = await consumer.build(...build);
      expect(run.status, run.output).toBe(0);
    }

    beforeAll(async () => {
      consumer.write({
        ".npmrc": `@shop:registry=${await registry.listen()}\n//example.com/:_authToken=\${UNSET_TOKEN}\n`,
      });
      consumer.append(
        "MODULE.bazel",
        'tsmono.npm(name = "shop_npm", pnpm_lock = "//shop:pnpm-lock.yaml")',
      );
      consumer.append("MODULE.bazel", 'use_repo(tsmono, "shop_npm")');
    });
    afterAll(() => registry.close());

    test("an unreachable registry is named, and the next run succeeds", async () => {
      const bytes = lockNewPackage();
      registry.answer = "hang up";
      const { output } = await consumer.build(...build);
      expect(output).toContain("registry cannot be reached");
      expect(output).toContain("that use UNSET_TOKEN were left out");
      await expectRecovery(bytes);
    });

    test("a package with the wrong integrity hash is refused", async () => {
      const bytes = lockNewPackage();
      registry.answer = tarball("// tampered with\n");
      const run = await consumer.build(...build);
      expect(run.status).toBe(1);
      expect(run.output).toMatch(/integrity hash.*shop\/pnpm-lock\.yaml.*refused/);
      await expectRecovery(bytes);
    });

    test("after an interrupted fetch, the next run succeeds", async () => {
      const bytes = lockNewPackage();
      Object.assign(registry, { answer: "stall", requests: 0 });
      const running = consumer.start("build", ...build);
      await until(() => registry.requests > 0 || running.child.exitCode !== null);
      const { status, output } = await running.interrupt();
      expect(status, output).toBe(INTERRUPTED);
      expect(output).toMatch(/interrupt/i);
      await expectRecovery(bytes);
    });

    test("a stale lockfile is named with the command that fixes it", async () => {
      const bytes = lockNewPackage();
      await expectRecovery(bytes);
      consumer.write({ "shop/package.json": manifest("2.0.0") });
      const { output } = await consumer.build(...build);
      expect(output).toMatch(/shop\/pnpm-lock\.yaml is stale.*pnpm install --lockfile-only/);
      consumer.write(shop);
      await expectRecovery(bytes);
    });
  });
}

const unseen = crypto.randomUUID();
const busy = {
  "busy/BUILD.bazel": projectBuild(
    "busy",
    ["id.ts"],
    [],
    `
    load("@rules_tsmono//tools/diagrams:defs.bzl", "diagram")

    diagram(name = "flow", src = "flow.mmd")
    genrule(name = "endless", outs = ["never"], srcs = [":flow"], cmd = "sleep 3600", tags = ["manual"])
    `,
  ),
  "busy/id.ts": `export const id = "${unseen}";\n`,
  "busy/flow.mmd": `flowchart LR\n  a["${unseen}"] --> b\n`,
};

suite("faults in building", busy, () => {
  test("after an interrupt while workers are busy, the next run succeeds", async () => {
    const running = consumer.start("build", "--subcommands", "//busy/...", "//busy:endless");
    const isDrawing = () => /SUBCOMMAND: .*Drawing \/\/busy:flow/.test(running.output());
    await until(() => isDrawing() || running.child.exitCode !== null);
    const { status, output } = await running.interrupt();
    expect(status, output).toBe(INTERRUPTED);

    const next = await consumer.test("//busy/...");
    expect(next.status, next.output).toBe(0);
    expect(next.targets["//busy:flow"]?.status).toBe("built");
  });
});

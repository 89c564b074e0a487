// What a team meets when it adds the checks to a repository that already uses Bazel.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { consumer, engine, projectBuild, suite, type Build } from "../suite.ts";

const LOAD =
  'load("@rules_tsmono//tools/lint:defs.bzl", "file_checks", "js_library", "js_test", "with_checks")';
const TIDY = "export const a = 1;\n";
const UNTIDY = "export const a=1";

const files = {
  ".gitignore": "bazel-*\n",
  ".prettierrc": "{}\n",
  ".prettierignore": "/*.json\npnpm-lock.yaml\nvendored.js\n",
  "eslint.config.js": `
    import "yoctocolors";
    import rules from "./rules.js";

    export default [{ ignores: ["**/vendored.js"] }, { rules }];
  `,
  "rules.js": 'export default { eqeqeq: "error" };\n',

  "app/package.json": "{}\n",
  "app/smoke.js": TIDY,
  "app/unit.test.js": "export const a = 1 == 2;\n",
  "app/vendored.js": UNTIDY,
  "app/forgotten.js": UNTIDY,
  "app/README.md": "# App\n",
  "app/logo.png": "",
  "app/old/page.js": UNTIDY,
  "app/rules.bzl": `
    ${LOAD}

    def _runner(name, data):
        native.filegroup(name = name, srcs = data)

    runner = with_checks(_runner)
  `,
  "app/BUILD.bazel": `
    ${LOAD}
    load(":rules.bzl", "runner")

    genrule(name = "bundle", outs = ["bundle.js"], cmd = "exit 1", tags = ["manual"])
    genrule(name = "codegen", outs = ["generated.js"], cmd = "touch $@")
    filegroup(name = "site", srcs = [":bundle"], tags = ["manual"])
    js_library(name = "server", srcs = [":codegen"], data = ["bundle.js"], tags = ["manual"])
    js_test(name = "smoke", entry_point = "smoke.js", data = [":server", ":site"], tags = ["cpu:4", "exclusive", "external", "web"])
    runner(name = "unit", data = ["unit.test.js"])
    js_library(name = "vendored", srcs = ["vendored.js"])
    file_checks(name = "files", srcs = ["package.json", "old/page.js"])
  `,
  "lib/package.json": '{ "type": "module" }\n',
  "lib/BUILD.bazel": projectBuild("lib", ["lib.ts"]).replace(
    '"//:tsconfig"',
    '{"compilerOptions": {"declaration": True, "module": "preserve"}}',
  ),
  "lib/lib.ts": TIDY,
  "legacy/BUILD.bazel": `${LOAD}\n\njs_library(name = "legacy", srcs = ["a.js"])\n`,
  "legacy/a.js": UNTIDY,
};

/** Does what each "Add to ...:" in a log says. */
function paste(log = ""): void {
  const steps = [...log.matchAll(/[Aa]dd to (.*):\n((?: {2}.*\n)+)/g)];
  expect(steps, log).not.toEqual([]);
  for (const [, place, lines = ""] of steps) {
    const file = place === "MODULE.bazel" ? place : "BUILD.bazel";
    const isRepeated = (line: string) =>
      line.endsWith("only once.") && consumer.read(file).includes(line);
    const pasted = lines.split("\n").map((line) => line.slice(2));
    consumer.append(file, pasted.filter((line) => !isRepeated(line)).join("\n"));
  }
}

suite("adding checks to an existing repository", files, () => {
  const CHECKS = [
    "//app:all",
    "//legacy:all",
    "//lib:all",
    "--build_tests_only",
    "--test_tag_filters=lint,format,deps",
  ];
  let run: Build;

  beforeAll(async () => {
    // Only the builtin engine needs the extension from the start.
    if (engine === "aspect") {
      consumer.write({
        "MODULE.bazel": consumer.read("MODULE.bazel").replace(/^tsmono = .*/m, ""),
      });
    }
    const first = await consumer.test("//app:smoke_lint_test", "//app:smoke_format_test");
    for (const check of ["lint", "format"])
      paste(first.targets[`//app:smoke_${check}_test`]?.log ?? first.output);
    consumer.append("MODULE.bazel", 'tsmono.checks(exclude = ["app/old", "legacy/"])');
    run = await consumer.test(...CHECKS);
  });

  test("the lines in the first messages work when they are pasted", () => {
    expect(run.targets["//lib:lib_lint_test"]?.status, run.output).toBe("passed");
    expect(run.targets["//lib:lib_format_test"]?.status).toBe("passed");
  });

  test("linting a test gets its libraries, and does not build the bundle in its data", async () => {
    expect(run.targets["//app:smoke_lint_test"]?.status, run.output).toBe("passed");
    const { stdout } = await consumer.bazel("aquery", "mnemonic(ESLint, //app:smoke.checks)");
    expect(stdout).toContain("app/generated.js");
  });

  test("a check inherits the tags that select it, and none that schedule it", async () => {
    const { stdout } = await consumer.bazel("query", "--output=build", "//app:smoke_format_test");
    expect(stdout).toMatch(/tags = \[("web", "format"|"format", "web")\]/);
  });

  test("with_checks finds the tests of a rule that takes them in data", () => {
    expect(run.targets["//app:unit_lint_test"]?.log, run.output).toContain("[eqeqeq]");
  });

  test("a wildcard leaves out an excluded folder, whose checks still run when they are named", async () => {
    const label = "//legacy:legacy_format_test";
    expect(run.targets[label]).toBeUndefined();
    expect(run.targets["//app:files_format_test"]?.status, run.output).toBe("passed");
    expect((await consumer.test(label)).targets[label]?.status).toBe("failed");
  });

  test("a new script or version in the root package.json repeats no check of another package", async () => {
    await consumer.build(...CHECKS);
    const manifest = JSON.parse(consumer.read("package.json")) as object;
    const more = { scripts: { unused: "knip" }, version: "2.0.0" };
    consumer.write({ "package.json": JSON.stringify({ ...manifest, ...more }) });
    const log = join(consumer.outputBase, "explain.log");
    const again = await consumer.build(`--explain=${log}`, ...CHECKS);
    expect(again.status, again.output).toBe(0);
    expect(readFileSync(log, "utf8")).toContain("Trimming the root package.json");
    expect(readFileSync(log, "utf8")).not.toContain("Checking //");
  });

  test("//:unchecked lists what the tools would check and no check covers", async () => {
    execFileSync("git", ["init", "--quiet"], { cwd: consumer.path });
    const all = await consumer.bazel("run", "@rules_tsmono//:unchecked");
    expect(all.stdout.split("\n"), all.output).toEqual([
      ".prettierrc (Prettier)",
      "app/README.md (Prettier)",
      "app/forgotten.js (ESLint, Prettier)",
      "lib/package.json (Prettier)",
      "",
    ]);
    expect(all.output).toContain("2 files in the excluded folders");
    expect(all.output).toContain("  //app:vendored_lint_test\n");
    expect(all.status).toBe(1);

    const excluded = await consumer.bazel("run", "@rules_tsmono//:unchecked", "--", "legacy");
    expect([excluded.status, excluded.stdout], excluded.output).toEqual([0, ""]);
  });
});

const LINK =
  'load("@npm//:defs.bzl", "npm_link_all_packages")\nnpm_link_all_packages(name = "node_modules")';

const published = {
  ".bazelignore": "node_modules\ncart/node_modules\nmoney/node_modules\n",
  "package.json": '{ "private": true, "pnpm": { "onlyBuiltDependencies": [] } }',
  "pnpm-workspace.yaml": "packages: [cart, money]\n",
  "pnpm-lock.yaml": `
    lockfileVersion: '9.0'

    settings:
      autoInstallPeers: true
      excludeLinksFromLockfile: false

    importers:
      .: {}
      cart:
        dependencies:
          money:
            specifier: workspace:^
            version: link:../money
      money: {}
  `,
  "money/package.json": '{ "name": "money", "version": "2.1.0" }',
  "money/BUILD.bazel": `${LOAD}\n${LINK}\njs_library(name = "pkg", srcs = ["package.json"], visibility = ["//visibility:public"])\n`,
  "cart/package.json": JSON.stringify({
    name: "cart",
    version: "1.0.0",
    files: ["dist"],
    scripts: { build: "mkdir dist && cp src/index.js dist" },
    dependencies: { money: "workspace:^" },
  }),
  "cart/README.md": "# Cart\n",
  "cart/src/index.js": TIDY,
  "cart/BUILD.bazel": [
    LOAD,
    LINK,
    'load("@rules_tsmono//tools/scripts:defs.bzl", "package_script")',
    'package_script(name = "build", script = "build", srcs = ["src/index.js"])',
    'js_library(name = "pkg", srcs = ["package.json", "src/index.js"], deps = [":build", ":node_modules"])',
    'package_script(name = "tarball", srcs = ["README.md"], outs = ["package.tgz"], command = "pnpm pack --out package.tgz", deps = [":pkg"])',
    "",
  ].join("\n"),
};

suite("publishing", published, () => {
  test("pnpm pack in a package_script follows `files`, and rewrites workspace: versions", async () => {
    const built = await consumer.build("//cart:tarball");
    expect(built.status, built.output).toBe(0);
    const input = consumer.readBytes("bazel-bin/cart/package.tgz");
    const tar = (...args: string[]) => execFileSync("tar", args, { input, encoding: "utf8" });
    expect(tar("-tzf", "-").trim().split("\n").sort()).toEqual([
      "package/README.md",
      "package/dist/index.js",
      "package/package.json",
    ]);
    expect(tar("-xzOf", "-", "package/package.json")).toContain('"money": "^2.1.0"');
  });
});

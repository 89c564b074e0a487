// Nothing can run on another platform here, so these tests read the actions that Bazel would run.
import { expect, test } from "vitest";
import { consumer, engine, projectBuild, suite } from "../suite.ts";

const [HOST, OTHER, OTHER_CPU] =
  process.arch === "x64" ? ["(x64|amd64)", "arm64", "arm64"] : ["arm64", "(x64|amd64)", "x86_64"];

const files = {
  "platform/BUILD.bazel": `
    platform(name = "other", constraint_values = ["@platforms//os:linux", "@platforms//cpu:${OTHER_CPU}"])
  `,
  "lib/BUILD.bazel": projectBuild(
    "lib",
    ["one.ts"],
    [],
    `
    load("@rules_tsmono//tools/golden:defs.bzl", "golden_image_test", "optimized_png")
    load("@rules_tsmono//tools/vitest:defs.bzl", "vitest_test")

    optimized_png(name = "small", src = "picture.png")
    golden_image_test(name = "golden", actual = ":small", golden = "picture.png")
    vitest_test(name = "test", srcs = ["one.test.ts"], deps = [":lib"])
    `,
  ),
  "lib/one.ts": "",
  "lib/one.test.ts": "",
  "lib/picture.png": "",
};

const EXECUTORS = "--extra_execution_platforms=//platform:other";

/** The source files from other repositories that the targets need. */
async function fetchedInputs(...args: string[]) {
  const { status, stdout, output } = await consumer.bazel("aquery", "--output=jsonproto", ...args);
  expect(status, output).toBe(0);
  const { pathFragments } = JSON.parse(stdout) as { pathFragments: { label: string }[] };
  return pathFragments
    .map(({ label }) => label)
    .filter((name) => /\.npm-package$|[~+](tsmono|nodejs)_/.test(name));
}

function expectOnlyOther(inputs: string[], tools: string[]) {
  expect(inputs.filter((name) => new RegExp(`(linux|darwin)[-_]${HOST}`).test(name))).toEqual([]);
  for (const tool of ["node", ...tools]) {
    expect(inputs).toContainEqual(expect.stringMatching(`${tool}.*linux[-_]${OTHER}`));
  }
}

suite("another execution platform", files, () => {
  test("build actions get its Node and its native packages", async () => {
    consumer.append("MODULE.bazel", 'bazel_dep(name = "platforms", version = "1.0.0")');
    consumer.append(
      "MODULE.bazel",
      'tsmono.checks(linters = ["oxlint", "biome"], formatter = "oxfmt")',
    );
    const inputs = await fetchedInputs(EXECUTORS, "deps(//lib + //lib:small)");
    expectOnlyOther(inputs, ["sharp"]);
  });

  test("tests that are built for it get them too", async () => {
    const inputs = await fetchedInputs(
      EXECUTORS,
      "--platforms=//platform:other",
      "deps(//lib:all)",
    );
    expectOnlyOther(inputs, ["oxlint", "oxfmt", "biome", "sharp", "rolldown"]);
    const { stdout } = await consumer.bazel("aquery", EXECUTORS, "mnemonic(TsCompile, //lib)");
    if (engine === "builtin")
      expect(stdout).toMatch(new RegExp(`linux_${OTHER}\\w+/compiler/lib/tsc`));
  });

  test("a query, such as ibazel makes, reaches no other platform's files", async () => {
    const { stdout, output } = await consumer.bazel(
      "query",
      "kind('source file', deps(//lib:all))",
    );
    expect(stdout, output).toContain("//lib:one.ts");
    expect(stdout).not.toMatch(new RegExp(`tsmono_(node_)?linux_${OTHER}`));
  });
});

import { expect, test } from "vitest";
import { localOverride } from "../harness/consumer.ts";
import { dedent } from "../harness/files.ts";
import { rulesPath } from "../harness/shared.ts";
import { consumer, engine, projectBuild, suite } from "../suite.ts";

const override = localOverride(rulesPath);

const library = {
  "vendor/library/MODULE.bazel": `
    module(name = "library")

    bazel_dep(name = "rules_tsmono", version = "0.1.0", repo_name = "mono")

    tsmono = use_extension("@mono//:extensions.bzl", "tsmono")
    tsmono.engine(name = "${engine === "aspect" ? "builtin" : "aspect"}")
  `,
  "vendor/library/BUILD.bazel": `
    load("@mono//tools/diagrams:defs.bzl", "diagram")
    load("@mono//tools/lint:defs.bzl", "js_test")

    js_test(name = "greet", entry_point = "greet.mjs")
    diagram(name = "flow", src = "flow.mmd", format = "svg")
  `,
  "vendor/library/greet.mjs": 'console.log("hello from the library");\n',
  "vendor/library/flow.mmd": "flowchart LR\n  lent --> returned\n",
};

suite("a consumer of a consumer", library, () => {
  test("builds and tests the other's targets on the root module's engine", async () => {
    consumer.append(".bazelignore", "vendor");
    consumer.append("MODULE.bazel", 'bazel_dep(name = "library")');
    consumer.append("MODULE.bazel", localOverride("vendor/library", "library"));

    const run = await consumer.test("@library//...");
    expect(run.status, run.output).toBe(0);
    const logs = Object.values(run.targets).map(({ log }) => log);
    expect(logs).toContainEqual(expect.stringContaining("hello from the library"));
    expect(Object.keys(run.targets)).toContainEqual(expect.stringMatching(/\/\/:flow$/));
  });
});

if (engine === "builtin") {
  // These modules are empty, as bazelw makes them where the Bazel Central Registry is out of reach.
  const withoutAspect = {
    "MODULE.bazel": dedent(`
      bazel_dep(name = "rules_tsmono", version = "0.1.0")
      ${override}
      ${localOverride("empty/js", "aspect_rules_js")}
      ${localOverride("empty/ts", "aspect_rules_ts")}
      ${localOverride("empty/node", "rules_nodejs")}
    `),
    "empty/js/MODULE.bazel": 'module(name = "aspect_rules_js")\n',
    "empty/js/BUILD.bazel": "",
    "empty/node/MODULE.bazel": 'module(name = "rules_nodejs")\n',
    "empty/node/BUILD.bazel": "",
    "empty/ts/MODULE.bazel": 'module(name = "aspect_rules_ts")\n',
    "empty/ts/BUILD.bazel": "",
    "BUILD.bazel":
      'exports_files(["tsconfig.json"])\nalias(name = "tsconfig", actual = "tsconfig.json", visibility = ["//visibility:public"])\n',
    "lib/BUILD.bazel": projectBuild("lib", ["one.ts"]),
    "lib/one.ts": "export const one = 1;\n",
  };

  suite("the default engine without the Aspect modules", withoutAspect, () => {
    test("fails with the lines that select builtin, and pasting them fixes it", async () => {
      const failed = await consumer.build("//lib");
      expect(failed.status).toBe(1);
      const advice = /^\s*(tsmono = use_extension.*)\n\s*(tsmono\.engine.*)$/m.exec(failed.output);
      expect(advice, failed.output).not.toBeNull();

      consumer.append("MODULE.bazel", `${advice?.[1]}\n${advice?.[2]}`);
      const fixed = await consumer.build("//lib");
      expect(fixed.status, fixed.output).toBe(0);
    });
  });
}

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { consumer, projectBuild, suite, type Build } from "../suite.ts";

const COLORS = "//:node_modules/yoctocolors";
const ODD = "src/[id] (é).ts";
const LOAD =
  'load("@rules_tsmono//tools/lint:defs.bzl", "file_checks", "js_library", "ts_project")';
const save = (value: number) =>
  `export const save = (): Promise<number> => Promise.resolve(${value});\n`;

const files = {
  "store/BUILD.bazel": projectBuild("store", ["store.ts"], [COLORS]),
  "store/store.ts": `export { red } from "yoctocolors";\n${save(1)}`,
  "typed/BUILD.bazel": projectBuild("typed", ["main.ts"], ["//store"]),
  "typed/main.ts": 'import { save } from "../store/store.js";\n\nsave();\n',
  "untidy/BUILD.bazel": `
    ${LOAD}

    ts_project(
        name = "untidy",
        srcs = select({"//conditions:default": ["${ODD}"]}),
        transpiler = "tsc",
        tsconfig = {"compilerOptions": {"module": "preserve"}},
        deps = ["//store"],
    )

    file_checks(
        name = "docs",
        srcs = ["README.md"],
    )

    js_library(
        name = "vendored",
        srcs = ["vendored.js"],
        tags = ["manual"],
    )
  `,
  "untidy/vendored.js": "export const a=1",
  [`untidy/${ODD}`]: "import {red} from 'yoctocolors'\nlet text = red('a')\nexport {text}\n",
  "untidy/README.md": "# Title\n\n* See https://example.com\n\n| a | b |\n|-|-|\n",
};

function expectFailure(run: Build, label: string, ...parts: string[]) {
  expect(run.targets[label]?.status, run.output).toBe("failed");
  for (const part of parts) expect(run.targets[label]?.log).toContain(part);
}

suite("checks with the defaults", files, () => {
  let run: Build;

  beforeAll(async () => {
    run = await consumer.test("//store:all", "//typed:all", "//untidy:all");
  });

  test("clean sources pass, and no finding breaks a build", () => {
    for (const check of ["lint", "format", "deps"]) {
      expect(run.targets[`//store:store_${check}_test`]?.status, run.output).toBe("passed");
    }
    expect(Object.values(run.targets).map(({ status }) => status)).not.toContain("broken");
  });

  test("a rule sees a dependency's types, and reports in the log, the XML and SARIF", async () => {
    expectFailure(
      run,
      "//typed:typed_lint_test",
      "typed/main.ts:3:1: error: Promises must be awaited",
    );
    expect(consumer.read("bazel-testlogs/typed/typed_lint_test/test.xml")).toContain(
      '<testcase name="typed/main.ts"',
    );
    await consumer.build("//typed:all", "--output_groups=sarif");
    expect(consumer.read("bazel-bin/typed/typed.checks/eslint.sarif")).toContain(
      '"uri": "typed/main.ts"',
    );
  });

  test("each kind of fault fails its own test, and gives the command", () => {
    expectFailure(run, "//untidy:untidy_lint_test", `untidy/${ODD}:2:5:`, "[prefer-const]");
    expectFailure(
      run,
      "//untidy:untidy_format_test",
      "+export { text };",
      "bazel run //untidy:untidy.fix",
    );
    expectFailure(
      run,
      "//untidy:untidy_deps_test",
      `buildozer 'add deps ${COLORS}' //untidy:untidy`,
      "'remove deps //store'",
    );
    expectFailure(run, "//untidy:docs_lint_test", "untidy/README.md:3:7:");
    expectFailure(run, "//untidy:docs_format_test", "+- See");
  });

  test("editing a function's body does not lint its dependents again", async () => {
    expect(await lintedAfterBodyEdit(2, "//store:all", "//typed:all")).toEqual([
      "//store:store.checks",
    ]);
  });

  test("//:fix lints, then formats, edits the BUILD file, and fails for what remains", async () => {
    const fix = await consumer.bazel("run", "@rules_tsmono//:fix", "--", "//untidy/...", "//typed");
    expect(fix.status, fix.output).toBe(1);
    expect(fix.output).toContain("typed/main.ts:3:1: error");
    expect(consumer.read(`untidy/${ODD}`)).toBe(
      'import { red } from "yoctocolors";\nconst text = red("a");\nexport { text };\n',
    );
    expect(consumer.read("untidy/README.md")).toBe(
      "# Title\n\n- See <https://example.com>\n\n| a   | b   |\n| --- | --- |\n",
    );
    expect(fix.output).not.toContain("MD060");
    expect(consumer.read("untidy/BUILD.bazel")).toContain(`deps = ["${COLORS}"],`);

    const again = await consumer.bazel("run", "//untidy:untidy.fix");
    expect([again.status, again.stdout], again.output).toEqual([0, ""]);
  });

  test("//:fix changes a manual target only when it is named", async () => {
    const fixed = async (pattern: string) => {
      const fix = await consumer.bazel("run", "@rules_tsmono//:fix", "--", pattern);
      expect(fix.status, fix.output).toBe(0);
      return consumer.read("untidy/vendored.js");
    };
    expect(await fixed("//untidy:all")).toBe(files["untidy/vendored.js"]);
    expect(await fixed("//untidy:vendored")).toBe("export const a = 1;\n");
  });
});

/** The targets whose ESLint action is out of date once `save` resolves to `value`. */
async function lintedAfterBodyEdit(value: number, ...patterns: string[]) {
  // Going from `test` to `build` can itself repeat an action whose result came from a cache.
  await consumer.build(...patterns);
  consumer.write({ "store/store.ts": `export { red } from "yoctocolors";\n${save(value)}` });
  const log = join(consumer.outputBase, "explain.log");
  await consumer.build(`--explain=${log}`, ...patterns);
  return [...readFileSync(log, "utf8").matchAll(/Checking (\S+) with ESLint/g)].map(
    ([, label]) => label,
  );
}

const configured = {
  "store/BUILD.bazel": files["store/BUILD.bazel"],
  "store/store.ts": files["store/store.ts"],
  ".prettierrc": '{ "singleQuote": true }\n',
  ".editorconfig": "[*]\nindent_style = tab\n",
  "eslint.config.js": 'export { default } from "./lint/rules.js";\n',
  "lint/rules.js": 'import "yoctocolors";\nexport default [{ rules: { eqeqeq: "warn" } }];\n',
  "app/main.js": "if (a == 'b') {\n\tc();\n}\n",
  "app/strict.mjs": 'export default [{ rules: { "no-undef": "error" } }];\n',
  "app/BUILD.bazel": `
    ${LOAD}

    js_library(name = "app", srcs = ["main.js"], deps = ["//store"])
    js_library(name = "no_warnings", srcs = ["main.js"], max_warnings = 0)
    js_library(name = "own", srcs = ["main.js"], eslint_config = "strict.mjs")
  `,
};

suite("checks with the user's configs", configured, () => {
  test("a config that was not declared fails with the line to add", async () => {
    const run = await consumer.test("//app:app_lint_test", "//app:app_format_test");
    expectFailure(run, "//app:app_lint_test", 'tsmono.checks(eslint_config = "//:eslint_config")');
    expectFailure(
      run,
      "//app:app_format_test",
      'tsmono.checks(prettier_config = "//:.prettierrc")',
    );
  });

  test("the declared configs, .editorconfig and a target's own options decide", async () => {
    consumer.append(
      "MODULE.bazel",
      'tsmono.checks(eslint_config = "//:eslint_config", prettier_config = "//:.prettierrc")',
    );
    consumer.append(
      "BUILD.bazel",
      `js_library(name = "eslint_config", srcs = ["eslint.config.js", "lint/rules.js"], deps = ["${COLORS}"])`,
    );
    const run = await consumer.test("//app:all");
    expect(run.targets["//app:app_format_test"]?.status, run.output).toBe("passed");
    expect(run.targets["//app:app_lint_test"]?.status, run.output).toBe("passed");
    expect(run.targets["//app:app_lint_test"]?.log).toContain("app/main.js:1:7: warning:");
    expectFailure(run, "//app:no_warnings_lint_test", "max_warnings = 0");
    expectFailure(run, "//app:own_lint_test", "[no-undef]");
  });

  test("editing a function's body does not lint its dependents again", async () => {
    expect(await lintedAfterBodyEdit(3, "//app:app_lint_test")).toEqual([]);
  });

  test("a new ignore file counts at once", async () => {
    consumer.write({ ".prettierignore": "main.js\n", "app/main.js": "c( )\n" });
    const run = await consumer.test("//app:app_format_test");
    expect(run.targets["//app:app_format_test"]?.log, run.output).toContain("1 more ignored");
  });
});

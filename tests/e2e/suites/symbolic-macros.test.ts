import { beforeAll, expect, test } from "vitest";
import { bazelMajorVersion } from "../harness/bazel.ts";
import type { Files } from "../harness/files.ts";
import { consumer, suite, type Build } from "../suite.ts";
import { publicAreas, publicNames } from "./public-files.ts";

interface Call {
  area: string;
  macro: string;
  /** Attributes that the BUILD file gives to the symbolic macro, which passes them on as labels. */
  labels?: Record<string, string | string[]>;
  /** More arguments, in Starlark, which the symbolic macro adds. */
  more?: string;
  /** Whether the labels arrive inside a select(), as they do by default. */
  configurable?: boolean;
  files?: Files;
}

/** A package whose target `it` calls one public macro, through a symbolic macro of another package. */
function call(folder: string, { area, macro, labels = {}, more = "", ...rest }: Call): Files {
  const entries = Object.entries(labels);
  const configurable = rest.configurable ? "True" : "False";
  const attrs = entries.map(
    ([key, value]) =>
      `"${key}": attr.label${Array.isArray(value) ? "_list" : ""}(configurable = ${configurable})`,
  );
  const given = entries.map(([key, value]) => `${key} = ${JSON.stringify(value)}`);
  const files = Object.entries(rest.files ?? {});
  return {
    [`macros/${folder}.bzl`]: `
      load("@rules_tsmono//tools/${area}:defs.bzl", "${macro}")

      _wrapped = ${macro === "with_checks" ? "with_checks(native.filegroup)" : macro}

      def _impl(name, visibility, **kwargs):
          _wrapped(name = name, visibility = visibility, ${more && `${more}, `}**kwargs)

      symbolic = macro(implementation = _impl, attrs = {${attrs.join(", ")}})
    `,
    [`${folder}/BUILD.bazel`]: `
      load("//macros:${folder}.bzl", "symbolic")

      symbolic(name = "it", visibility = ["//visibility:public"], ${given.join(", ")})
    `,
    ...Object.fromEntries(files.map(([path, content]) => [`${folder}/${path}`, content])),
  };
}

const WHITE_PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAQAAAAECAYAAACp8Z5+AAAAD0lEQVR4nGP4jwYYSBcAAHg8P8FY7imoAAAAAElFTkSuQmCC",
  "base64",
);
const FLOW = "flowchart LR\n  cart --> paid\n";
const UNTIDY = "export const a=1";
const vitestFile = (body: string) => `import { expect, test } from "vitest";\n\n${body}\n`;
const VITEST_CONFIG = 'export default { test: { env: { WORD: "configured" } } };\n';
const project = {
  area: "lint",
  macro: "ts_project",
  more: 'declaration = True, transpiler = "tsc"',
};
const vitest = { area: "vitest", macro: "vitest_test" };

/** Each call, and what becomes of its targets. The failures show that a check saw the sources. */
const CASES: Record<string, Call & { gives: Record<string, string> }> = {
  project: {
    ...project,
    labels: { srcs: ["it.ts"], tsconfig: "//:tsconfig", deps: ["//:node_modules/yoctocolors"] },
    files: { "it.ts": 'export { red } from "yoctocolors";\n' },
    gives: {
      it: "built",
      it_lint_test: "passed",
      it_format_test: "passed",
      it_deps_test: "passed",
    },
  },
  library: {
    area: "lint",
    macro: "js_library",
    labels: { srcs: ["a.js"] },
    configurable: true,
    files: { "a.js": UNTIDY },
    gives: { it: "built", it_lint_test: "passed", it_format_test: "failed" },
  },
  binary: {
    area: "lint",
    macro: "js_binary",
    labels: { entry_point: "main.mjs" },
    files: { "main.mjs": UNTIDY },
    gives: { it: "built", it_format_test: "failed" },
  },
  program_test: {
    area: "lint",
    macro: "js_test",
    labels: { entry_point: "main.mjs" },
    files: { "main.mjs": UNTIDY },
    gives: { it: "passed", it_format_test: "failed" },
  },
  config: {
    area: "lint",
    macro: "ts_config",
    labels: { src: "tsconfig.json" },
    files: { "tsconfig.json": "{}\n" },
    gives: { it: "built" },
  },
  documents: {
    area: "lint",
    macro: "file_checks",
    labels: { srcs: ["a.md"] },
    files: { "a.md": "No title\n" },
    gives: { it_lint_test: "failed", it_format_test: "passed" },
  },
  wrapped: {
    area: "lint",
    macro: "with_checks",
    labels: { srcs: ["a.js"], prettier_config: ".prettierrc" },
    files: { "a.js": "export const a = 'a';\n", ".prettierrc": '{ "singleQuote": true }\n' },
    gives: { it: "built", it_format_test: "passed" },
  },
  found_config: {
    area: "lint",
    macro: "js_library",
    labels: { srcs: ["a.js"] },
    files: { "a.js": "export const a = 'a';\n", ".prettierrc": '{ "singleQuote": true }\n' },
    gives: { it_format_test: "passed" },
  },
  user_checker: {
    area: "lint",
    macro: "checker",
    labels: { tool: "//binary:it" },
    more: 'extensions = [".css"]',
    gives: { it: "built" },
  },
  unit: {
    ...vitest,
    labels: { srcs: ["a.test.ts"], config: "vitest.config.ts" },
    files: {
      "a.test.ts": vitestFile('test("a", () => expect(process.env.WORD).toBe("configured"));'),
      "vitest.config.ts": VITEST_CONFIG,
    },
    gives: { it: "passed", it_format_test: "passed", "it.update": "built" },
  },
  script: {
    area: "scripts",
    macro: "package_script",
    labels: { srcs: ["in.txt", "package.json"] },
    more: 'script = "build", out_dirs = ["dist"]',
    files: {
      "in.txt": "",
      "package.json": '{ "scripts": { "build": "mkdir dist && cp in.txt dist" } }',
    },
    gives: { it: "built" },
  },
  generator: {
    area: "scripts",
    macro: "package_script",
    labels: { srcs: ["package.json"] },
    more: 'command = "touch new.txt"',
    files: { "package.json": "{}" },
    gives: { it: "built" },
  },
  generated_files: {
    area: "scripts",
    macro: "generated_files_test",
    labels: { generator: "//generator:it", manifest: "package.json" },
    files: { "package.json": "{}" },
    gives: { it: "failed" },
  },
  script_test: {
    area: "scripts",
    macro: "package_script_test",
    labels: { srcs: ["in.txt", "package.json"] },
    more: 'command = "test -f in.txt"',
    files: { "in.txt": "", "package.json": "{}" },
    gives: { it: "passed" },
  },
  // The consumer has no TypeScript, so it is enough that the test runs and finds none.
  type_check: {
    area: "scripts",
    macro: "tsc_test",
    labels: { deps: ["a.ts", "tsconfig.json"], types: ["//:node_modules"] },
    more: 'options = "--noEmit"',
    files: { "a.ts": "export {};\n", "tsconfig.json": "{}" },
    gives: { it: "failed" },
  },
  script_binary: {
    area: "scripts",
    macro: "package_script_binary",
    labels: { deps: ["//:package_json"] },
    more: 'script = "dev"',
    files: { "package.json": '{ "scripts": { "dev": "true" } }' },
    gives: { it: "built" },
  },
  deployed: {
    area: "scripts",
    macro: "package_deploy",
    labels: { package: "//:pkg" },
    gives: { it: "built" },
  },
  // Outside the root package it finds no workspace, so it is enough that the test runs.
  synced: {
    area: "sync",
    macro: "sync_test",
    labels: { module_file: "MODULE.bazel" },
    files: { "MODULE.bazel": "" },
    gives: { it: "failed" },
  },
  unit_found_config: {
    ...vitest,
    labels: { srcs: ["a.test.ts"] },
    configurable: true,
    files: {
      "a.test.ts": vitestFile('test("a", () => expect(process.env.WORD).toMatchSnapshot());'),
      "__snapshots__/a.test.ts.snap": 'exports[`a 1`] = `"configured"`;\n',
      "vitest.config.ts": VITEST_CONFIG,
    },
    gives: { it: "passed" },
  },
  picture: {
    area: "diagrams",
    macro: "diagram",
    labels: { src: "flow.mmd", golden: "golden.png" },
    files: { "flow.mmd": FLOW, "golden.png": WHITE_PNG },
    gives: { it: "built", it_golden_test: "failed" },
  },
  pictures: {
    area: "diagrams",
    macro: "diagrams",
    labels: { srcs: ["flow.mmd"], golden_files: ["golden/flow.png"] },
    more: 'golden = "golden"',
    files: { "flow.mmd": FLOW, "golden/flow.png": WHITE_PNG },
    gives: { it: "built", it_golden_test: "failed" },
  },
  graph: {
    area: "diagrams",
    macro: "dependency_diagram",
    labels: { targets: ["//project:it"] },
    gives: { it: "built" },
  },
  browser: {
    area: "diagrams",
    macro: "browser_toolchain",
    more: 'path = "/opt/chrome"',
    gives: { it: "built" },
  },
  golden: {
    area: "golden",
    macro: "golden_image_test",
    labels: { actual: "a.png", golden: "golden.png" },
    files: { "a.png": WHITE_PNG, "golden.png": WHITE_PNG },
    gives: { it: "passed", "it.update": "built" },
  },
  golden_folder: {
    area: "golden",
    macro: "golden_image_test",
    labels: { actual: "a.png", golden_files: ["golden/a.png"] },
    more: 'golden = "golden"',
    files: { "a.png": WHITE_PNG, "golden/a.png": WHITE_PNG },
    gives: { it: "passed" },
  },
  small: {
    area: "golden",
    macro: "optimized_png",
    labels: { src: "a.png" },
    files: { "a.png": WHITE_PNG },
    gives: { it: "built" },
  },
};

/** Files that glob() would have found. Each would fail its test, so a pass means it was skipped. */
const NOT_PASSED: Record<string, Call & { test: string; file: string }> = {
  vitest_config: {
    ...vitest,
    labels: { srcs: ["a.test.ts"] },
    files: {
      "a.test.ts": vitestFile('test("a", () => expect(process.env.WORD).toBeUndefined());'),
      "vitest.config.ts": VITEST_CONFIG,
    },
    test: "it",
    file: "vitest.config.ts",
  },
};

const calls = Object.entries<Call>({ ...CASES, ...NOT_PASSED });
const files = Object.assign(
  { "macros/BUILD.bazel": "" },
  ...calls.map(([folder, each]) => call(folder, each)),
) as Files;

const whySkipped = () =>
  bazelMajorVersion() < 8 ? "Symbolic macros need Bazel 8 or newer" : undefined;

function declareTests(): void {
  let run: Build;

  beforeAll(async () => {
    consumer.append(
      "BUILD.bazel",
      'js_library(name = "pkg", deps = [":node_modules", ":package_json"])',
    );
    // `:all` leaves out a toolchain and an updater, so each expected target is named too.
    const patterns = calls.flatMap(([folder]) =>
      ["all", ...Object.keys(CASES[folder]?.gives ?? {})].map((name) => `//${folder}:${name}`),
    );
    run = await consumer.test(...patterns);
  });

  /** The errors about one package, since the whole output is too long to read. */
  const errorsOf = (folder: string) =>
    run.output
      .split(/^(?=ERROR|INFO|WARNING|FAIL)/m)
      .filter((message) => new RegExp(`/${folder}[/:.]`).test(message))
      .join("");

  test("every public macro has a case here", () => {
    // These two declare targets with fixed names, which Bazel does not allow a symbolic macro to do.
    const unnamed = ["workspace_package", "workspace_root"];
    const covered = [...Object.values(CASES).map(({ macro }) => macro), ...unnamed];
    const missing = publicAreas()
      .flatMap(publicNames)
      .filter((name) => !covered.includes(name));
    expect(missing).toEqual([]);
  });

  test.for(Object.entries(CASES).map(([folder, each]) => ({ folder, ...each })))(
    "$macro works in //$folder",
    ({ folder, gives }) => {
      const names = Object.keys(gives);
      const found = names.map((name) => [name, run.targets[`//${folder}:${name}`]?.status]);
      expect(Object.fromEntries(found), errorsOf(folder)).toEqual(gives);
    },
  );

  test.for(Object.entries(NOT_PASSED).map(([folder, each]) => ({ folder, ...each })))(
    "a $file that is not passed is never skipped in silence",
    ({ folder, test: name }) => {
      expect(run.targets[`//${folder}:${name}`]?.status, run.output).not.toBe("passed");
      expect(errorsOf(folder)).not.toBe("");
      // Bazel's own refusal of glob() does not tell the user which attribute to pass.
      expect(errorsOf(folder)).not.toContain("glob() can only");
    },
  );
}

suite("inside a symbolic macro", files, declareTests, whySkipped);

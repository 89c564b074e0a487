import { expect, test } from "vitest";
import { fixture } from "./fixture.ts";

const TOOLS = { typescript: "5.9.0", vitest: "4.0.0", eslint: "9.0.0", prettier: "3.0.0" };
const OPTIONS = { declaration: true, outDir: "dist", rootDir: "src" };

/** A workspace whose root or whose package `a` has the scripts. */
function workspaceWith(place, scripts, files = {}) {
  return fixture({
    "package.json": { devDependencies: TOOLS, scripts: place === "root" ? scripts : {} },
    "eslint.config.js": 'import js from "@eslint/js";\nexport default [js.configs.recommended];',
    "packages/a/package.json": {
      name: "a",
      main: "dist/a.js",
      scripts: place === "a" ? scripts : {},
    },
    "packages/a/tsconfig.json": { compilerOptions: OPTIONS, include: ["src"] },
    "packages/a/src/a.ts": "",
    "packages/a/test/a.test.ts": "",
    "packages/b/package.json": { name: "b" },
    "packages/b/b.test.ts": "",
    ...files,
  });
}

const fastPathOf = (...args) =>
  [
    ...workspaceWith(...args)
      .plan()
      .raw.tasks.values(),
  ].at(-1).fastPath?.kind;
const vitestConfig = (text) => ({ "vitest.config.js": `export default ${text};` });

test.each([
  ["a", { build: "tsc" }, "ts_project"],
  ["a", { build: "pnpm compile", compile: "pnpm exec tsc -p tsconfig.json" }, "ts_project"],
  ["a", { typecheck: "tsc --noEmit" }, "types"],
  ["a", { test: "vitest run" }, "vitest"],
  ["a", { lint: "eslint . --max-warnings 0 --cache" }, "checks"],
  ["root", { test: "vitest" }, "vitest"],
  ["root", { "format:check": "prettier --check ." }, "checks"],
])("in %s, %j takes a fast path", (place, scripts, kind) => {
  expect(fastPathOf(place, scripts)).toBe(kind);
});

test.each([
  ["a", { build: "tsc || true" }],
  ["a", { build: "tsc; cp a b" }],
  ["a", { build: "tsc --noCheck" }],
  ["a", { build: "tsc", postbuild: "node check.js" }],
  ["a", { codegen: "x", build: "tsc" }],
  ["a", { typecheck: "tsc -b" }],
  ["a", { test: "MODE=strict vitest run" }],
  ["a", { test: "vitest run --coverage" }],
  ["a", { test: "vitest run && node check.js" }],
  ["a", { test: "vitest run", pretest: "x" }],
  ["a", { lint: "eslint src" }],
  ["a", { lint: "eslint . --max-warnings 3" }],
  ["a", { "format:check": "prettier --check ." }],
  ["a", { test: "vitest run" }, vitestConfig("{}")],
  ["a", { test: "vitest run" }, { "packages/a/test/a.test.ts": 'import "node:child_process"' }],
  ["root", { test: "vitest run" }, vitestConfig('{ test: { globalSetup: "./server.js" } }')],
  ["root", { test: "vitest run" }, vitestConfig("{ test: { include } }")],
  ["root", { test: "vitest run" }, vitestConfig('{ test: { include: ["none/*"] } }')],
  ["root", { test: "vitest run" }, vitestConfig("{ test: { coverage: { enabled: true } } }")],
  ["root", { test: "vitest run" }, vitestConfig("{ test: { projects: [{}] } }")],
  ["root", { lint: "eslint ." }, { "eslint.config.js": 'import "eslint-plugin-unknown"' }],
  ["root", { lint: "eslint ." }, { "eslint.config.js": undefined, ".eslintrc.json": "{}" }],
  ["root", { lint: "eslint ." }, { "packages/b/eslint.config.js": "" }],
  ["root", { "format:check": "prettier --check ." }, { ".prettierrc": { plugins: ["x"] } }],
])("in %s, %j runs as written, given %j", (place, scripts, files = {}) => {
  expect(fastPathOf(place, scripts, files)).toBeUndefined();
});

test.for([
  ["prettier --check .", ".prettierrc", "{}", "checks"],
  ["eslint .", "eslint.config.js", "export default [];", undefined],
  ["biome ci", "biome.json", "{}", undefined],
])(
  "before the builds, `%s` with this %s takes a fast path: %s, %s",
  ([lint, config, text, kind]) => {
    const { tasks } = fixture({
      "package.json": {
        devDependencies: { ...TOOLS, "@biomejs/biome": "2.0.0" },
        scripts: { lint },
      },
      "packages/a/package.json": { name: "a", main: "dist/a.js", scripts: { build: "x" } },
      ".github/workflows/ci.yml":
        "on: pull_request\njobs: { a: { steps: [run: pnpm lint, run: pnpm -r build] } }",
      [config]: text,
    }).plan().raw;
    expect([...tasks.values()].flatMap(({ fastPath }) => fastPath?.kind ?? [])).toEqual(
      kind ? [kind] : [],
    );
  },
);

test("a ts_project has the attributes of its tsconfig", () => {
  const { targets } = workspaceWith("a", { build: "tsc" }).plan();
  expect(targets["//packages/a:build"]).toMatchObject({
    srcs: { include: ["src/**/*.ts"] },
    declaration: true,
    out_dir: "dist",
    root_dir: "src",
  });
});

test("a type check keeps its options in their order, also when they change", () => {
  const files = { "packages/a/tsconfig.test.json": { include: ["test"] } };
  const workspace = workspaceWith("a", { typecheck: "tsc -p . --noEmit" }, files);
  workspace.init();
  const scripts = { typecheck: "tsc -p tsconfig.test.json --noEmit" };
  workspace.write({ "packages/a/package.json": { name: "a", scripts } });
  workspace.sync();
  expect(workspace.read("packages/a/BUILD.bazel")).toMatch(
    /tsc_test\(\s+name = "typecheck",\s+options = "-p tsconfig.test.json --noEmit",/,
  );
});

test("each share of a run has the root's link to a package that the set-up file mocks", () => {
  const { targets } = workspaceWith(
    "root",
    {},
    {
      "package.json": {
        devDependencies: { ...TOOLS, a: "workspace:*" },
        scripts: { test: "vitest" },
      },
      "setup.js": 'vi.mock("a");',
      ...vitestConfig('{ test: { setupFiles: "./setup.js" } }'),
    },
  ).plan();
  expect(targets["//packages/b:test"].deps).toContain("//:node_modules/a");
  expect(targets["//packages/b:test"].deps).toContain("//:node_modules/vitest");
});

test("a run at the root is divided among the packages that have its files", () => {
  const scripts = { test: "vitest run", lint: "eslint . --max-warnings=0" };
  const config = vitestConfig('{ test: { include: ["packages/*/test/*.ts"] } }');
  const { targets, graphFaults } = workspaceWith("root", scripts, config).plan();
  expect(graphFaults()).toEqual([]);
  expect(targets["//:test"].tests).toEqual(["//packages/a:test"]);
  expect(targets["//packages/a:test"]).toMatchObject({ config: "//:vitest_config", chdir: "." });
  expect([...targets["//:workspace_root"].suites]).toEqual([["lint", ["lint"]]]);
  expect(targets["//packages/b:workspace_package"]).toMatchObject({
    max_warnings: 0,
    eslint_config: "//:eslint_config",
  });
});

test("`as_written` turns a fast path off", () => {
  const workspace = workspaceWith("root", { lint: "eslint ." });
  workspace.init();
  workspace.choose('as_written = ["//#lint"]');
  workspace.sync();
  expect(workspace.read("BUILD.bazel")).toMatch(/package_script_test\(name = "lint"/);
  expect(workspace.read("packages/a/BUILD.bazel")).not.toContain("eslint");
});

test.each([
  [{ lint: "eslint ." }, { lint: "eslint . --max-warnings 0" }],
  [{ lint: "eslint . --max-warnings 0" }, { lint: "eslint ." }],
  [{ lint: "eslint ." }, { lint: "oxlint" }],
  [{ test: "A=b pnpm -r test" }, { test: "A=c pnpm -r test" }],
  [{ test: "vitest run --exclude x" }, { test: "vitest run" }],
  [{ test: "vitest run" }, { test: "vitest run --exclude x" }],
])("after %j became %j, sync gives what a first init would", (before, after) => {
  const files = { "packages/c/package.json": { scripts: { test: "x" } } };
  const [edited, fresh] = [
    workspaceWith("root", before, files),
    workspaceWith("root", after, files),
  ];
  edited.init();
  fresh.init();
  edited.write({
    "package.json": fresh.read("package.json"),
    "MODULE.bazel": fresh.read("MODULE.bazel"),
  });
  expect(edited.sync().changes).not.toEqual([]);
  const lines = (workspace, folder) => workspace.read(`${folder}BUILD.bazel`).split("\n").sort();
  for (const folder of ["", "packages/a/", "packages/c/"])
    expect(lines(edited, folder)).toEqual(lines(fresh, folder));
});

test.for([
  [{ types: "./dist/a.d.ts", default: "./src/a.ts" }, false],
  [{ source: "./src/a.ts", types: "./dist/a.d.ts" }, true],
  [{ ".": { types: "./dist/a.d.ts" }, "./raw": "./src/a.ts" }, true],
])("with the exports %j, a dependent's type check sees the sources: %s", ([exports, sees]) => {
  const { targets } = workspaceWith(
    "a",
    {},
    {
      "packages/a/package.json": { name: "a", exports, scripts: { build: "tsc" } },
      "packages/b/package.json": { name: "b", dependencies: { a: "workspace:*" } },
    },
  ).plan();
  expect(targets["//packages/a:workspace_package"].types_from_sources ?? false).toBe(sees);
});

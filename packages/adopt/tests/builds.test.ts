import { describe, expect, test } from "vitest";
import { fixture } from "./fixture.ts";

const ROOT = { devDependencies: { typescript: "5.9.3" } };
const EMITS = { compilerOptions: { outDir: "dist", declaration: true }, include: ["src"] };

function library(name, manifest = {}, files = {}) {
  const all = {
    "package.json": { name, exports: "./dist/index.js", scripts: { build: "tsc" }, ...manifest },
    "tsconfig.json": EMITS,
    "src/index.ts": "",
    ...files,
  };
  return Object.fromEntries(
    Object.entries(all).map(([path, content]) => [`packages/${name}/${path}`, content]),
  );
}

const plan = (files) => fixture({ "package.json": ROOT, ...files }).plan();

describe("where tsc writes dist", () => {
  test("a ts_project repeats what the tsconfig and its bases say", () => {
    const { targets } = plan({
      "base.json":
        '\uFEFF{ // A comment.\r\n"compilerOptions": {"sourceMap": true, "outDir": "${configDir}/dist",}}',
      ...library(
        "a",
        {},
        {
          "tsconfig.json": { extends: "../../base", include: ["src"] },
          "src/index.ts": 'import d from "./d.json"',
          "src/d.json": "1",
          "src/unused.json": "1",
        },
      ),
    });
    expect(targets["//packages/a:build"]).toMatchObject({
      macro: "ts_project",
      out_dir: "dist",
      root_dir: "src",
      source_map: true,
      declaration: undefined,
      resolve_json_module: true,
      srcs: { include: ["src/**/*.json", "src/**/*.ts"], exclude: ["src/unused.json"] },
    });
    expect(targets["//:shared"].srcs).toContain("base.json");
    expect(targets["//packages/a:typecheck"]).toBeUndefined();
  });

  test("a base in another package is read through the link that pnpm would make", () => {
    const { targets } = plan({
      "packages/config/package.json": { name: "@r/config" },
      "packages/config/base.json": { compilerOptions: { declarationMap: true } },
      ...library(
        "a",
        { devDependencies: { "@r/config": "workspace:*" } },
        { "tsconfig.json": { extends: "@r/config/base.json", ...EMITS } },
      ),
    });
    expect(targets["//packages/a:build"]).toMatchObject({
      macro: "ts_project",
      declaration_map: true,
    });
  });

  test.each([
    ["a base from npm", {}, { "tsconfig.json": { extends: "@tsconfig/node22", ...EMITS } }],
    ["an option on the command line", { scripts: { build: "tsc --sourceMap" } }, {}],
    ["a second step", { scripts: { build: "tsc", postbuild: "cp a dist" } }, {}],
    ["another TypeScript", { devDependencies: { typescript: "4.9.5" } }, {}],
    [
      "an import outside the root folder",
      {},
      {
        "tsconfig.json": { compilerOptions: { outDir: "dist", rootDir: "src" } },
        "src/index.ts": 'import "../package.json"',
      },
    ],
  ])("with %s, the script itself runs", (_, manifest, files) => {
    expect(plan(library("a", manifest, files)).targets["//packages/a:build"]).toMatchObject({
      macro: "package_script",
      script: "build",
      out_dirs: ["dist"],
    });
  });

  test("the references of the root's tsc -b become one build each", () => {
    const { targets } = plan({
      "package.json": { ...ROOT, scripts: { build: "tsc -b" } },
      "tsconfig.json": { files: [], references: [{ path: "packages/b" }] },
      ...library("a", { scripts: {} }),
      ...library(
        "b",
        { scripts: {} },
        { "tsconfig.json": { ...EMITS, references: [{ path: "../a" }] } },
      ),
    });
    expect(targets["//packages/a:build"].macro).toBe("ts_project");
    expect(targets["//packages/b:build"].deps).toContain("//packages/a:pkg");
    expect(targets["//:typecheck"]).toBeUndefined();
  });

  test("without an outDir, the outputs stand beside the sources", () => {
    const { targets } = plan({
      ".gitignore": "*.js\n*.d.ts\n",
      ...library(
        "a",
        { exports: undefined },
        { "tsconfig.json": { compilerOptions: { composite: true } } },
      ),
    });
    expect(targets["//packages/a:build"]).toMatchObject({
      macro: "ts_project",
      out_dir: undefined,
      root_dir: undefined,
    });
    expect(targets["//packages/a:sources"].srcs.exclude).toEqual(["**/*.d.ts", "**/*.js"]);
  });

  test("the plan is the same after a build and an installation", () => {
    const workspace = fixture({ "package.json": ROOT, ...library("a") });
    workspace.init();
    workspace.write({
      "packages/a/dist/index.js": "",
      "packages/a/node_modules/x/package.json": "{}",
    });
    expect(workspace.pending().changes).toEqual([]);
  });
});

describe("where a bundler writes dist", () => {
  test("its script builds, and tsc only checks", () => {
    const scripts = { build: "pnpm run bundle", bundle: "tsup", typecheck: "tsc --noEmit" };
    const { targets } = plan(
      library("a", { scripts, exports: { "./*": { import: "./dist/*.js" } } }),
    );
    expect(targets["//packages/a:build"]).toMatchObject({ script: "build", out_dirs: ["dist"] });
    expect(targets["//packages/a:typecheck"]).toMatchObject({ script: "typecheck" });
  });

  test("a bundler that the root runs for all packages runs in each", () => {
    const { targets } = plan({
      "package.json": { scripts: { build: "tsdown" } },
      "shared.ts": "",
      ...library("a", { scripts: {} }, { "tsdown.config.ts": 'import "../../shared.js"' }),
    });
    expect(targets["//packages/a:build"].command).toBe("tsdown");
    expect(targets["//:shared"].srcs).toContain("shared.ts");
  });

  test("an import of a generated file is listed", () => {
    const files = {
      ".gitignore": "parser.js",
      "src/index.ts": 'import "./parser.js"; import "../dist/x.js"',
    };
    expect(plan(library("a", {}, files)).leftOut).toMatch(
      /^packages\/a\/src\/parser.js: A source imports it[^\n]*$/,
    );
  });

  test("outputs that nothing builds are listed", () => {
    expect(plan(library("a", { scripts: {} }, { "tsconfig.json": undefined })).leftOut).toMatch(
      "packages/a/dist: The package.json points there",
    );
  });
});

describe("type checks", () => {
  const sourceOnly = (name, manifest, files) =>
    library(
      name,
      { exports: "./src/index.ts", scripts: {}, ...manifest },
      { "tsconfig.json": {}, ...files },
    );

  test("with no script, every tsconfig.json is checked, but for the root's base", () => {
    const { targets } = plan({
      "tsconfig.json": {},
      ...sourceOnly("a", {}, { "tsconfig.json": { extends: "../../tsconfig.json" } }),
    });
    expect(targets["//packages/a:typecheck"].command).toBe("tsc --noEmit");
    expect(targets["//:typecheck"]).toBeUndefined();
  });

  test("one tsconfig at the root is one check of all packages, whose paths are followed", () => {
    const { targets } = plan({
      "tsconfig.json": { compilerOptions: { paths: { "~a/*": ["./packages/a/src/*"] } } },
      ...sourceOnly("a", {}, { "tsconfig.json": undefined }),
      ...sourceOnly("b", {}, { "tsconfig.json": undefined, "src/index.ts": 'import "~a/index"' }),
    });
    expect(targets["//:typecheck"].deps).toEqual([
      ":files",
      "//packages/a:files",
      "//packages/b:files",
    ]);
    expect(targets["//packages/b:pkg"].deps).toContain("//packages/a:pkg");
  });

  test("a tsconfig that the scripts pass over is listed", () => {
    const { leftOut } = plan({ ...library("a"), ...sourceOnly("b") });
    expect(leftOut).toMatch(
      "the type check of packages/b/tsconfig.json (packages/b/src/index.ts): No script",
    );
  });

  test("a tsconfig that is not JSON is named with its line", () => {
    expect(() => plan(sourceOnly("a", {}, { "tsconfig.json": "{\n  oops\n}" }))).toThrow(
      "packages/a/tsconfig.json:2: this is not valid JSON",
    );
  });
});

describe("a cycle among packages", () => {
  const b = library("b", { dependencies: { a: "workspace:*" } }, { "src/index.ts": 'import "a"' });

  test("is broken where only tests use it", () => {
    const a = library(
      "a",
      { devDependencies: { b: "workspace:*", zod: "4.0.0" } },
      { "test/a.test.ts": 'import "b"' },
    );
    const { targets, leftOut } = plan({ ...a, ...b });
    expect(targets["//packages/a:build"].deps).toEqual([":node_modules/zod", "//:shared"]);
    expect(targets["//packages/a:files"].deps).toEqual([":pkg", ":node_modules"]);
    expect(targets["//packages/b:build"].deps).toEqual([":node_modules", "//:shared"]);
    expect(leftOut).not.toMatch("cycle");
  });

  test("is named where two builds need each other", () => {
    const a = library(
      "a",
      { dependencies: { b: "workspace:*" } },
      { "src/index.ts": 'import "b"' },
    );
    expect(plan({ ...a, ...b }).leftOut).toMatch("cycle: packages/b -> packages/a -> packages/b");
  });

  test("is no cycle where a comment shows the import", () => {
    const a = library(
      "a",
      { devDependencies: { b: "workspace:*" } },
      { "src/index.ts": '/**\n * import "b"\n */' },
    );
    expect(plan({ ...a, ...b }).leftOut).not.toMatch("cycle");
  });

  test("gives a bundler the sources that the tsconfig's paths lead to", () => {
    const bundled = (name, other) =>
      library(
        name,
        { scripts: { build: "tsdown" }, dependencies: { [other]: "workspace:*", zod: "4.0.0" } },
        { "src/index.ts": `import "${other}"` },
      );
    const paths = { a: ["./packages/a/src"], b: ["./packages/b/src"] };
    const { targets, leftOut } = plan({
      "tsconfig.json": { compilerOptions: { paths } },
      ...bundled("a", "b"),
      ...bundled("b", "a"),
    });
    expect(targets["//packages/b:build"].deps).toEqual([
      ":node_modules/zod",
      "//:shared",
      "//packages/a:sources",
      "//packages/a:node_modules/zod",
    ]);
    expect(leftOut).not.toMatch("cycle");
  });

  test("among sources is closed again for the tests of every dependent", () => {
    const pack = (name, other) =>
      library(
        name,
        { exports: "./src/index.ts", scripts: {}, dependencies: { [other]: "workspace:*" } },
        { "src/index.ts": `import "${other}"` },
      );
    const { targets } = plan({ ...pack("a", "b"), ...pack("b", "a"), ...pack("c", "b") });
    expect(targets["//packages/b:pkg"].deps).toEqual(["//:shared"]);
    expect(targets["//packages/c:files"].deps).toContain("//packages/b:node_modules/a");
  });
});

test("a build is not asked for an entry point that its tsconfig cannot write", () => {
  const { targets, leftOut } = plan({
    ...library("a", { exports: "./lib/index.js" }),
    ...library("b", {}, { "tsconfig.json": { compilerOptions: { noEmit: true } } }),
  });
  expect(targets["//packages/a:build"]).toMatchObject({ macro: "ts_project", out_dir: "dist" });
  expect(targets["//packages/b:build"]).toBeUndefined();
  expect(targets["//packages/b:typecheck"].command).toBe("tsc");
  expect(leftOut).toMatch("packages/b/dist: The package.json points there");
});

import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readTasks } from "../index.ts";
import { fixture, withScripts } from "./fixture.ts";

const built = (name, ...links) => ({
  [`packages/${name}/package.json`]: {
    name,
    main: "dist/index.js",
    scripts: { build: "bundle", test: "jest" },
    dependencies: Object.fromEntries(links.map((other) => [other, "workspace:*"])),
  },
  [`packages/${name}/src/index.ts`]: links.map((other) => `import "${other}";`).join("\n"),
});

test("a task sees its own tests, the root's files and every manifest, and an importer sees no tests", () => {
  const { targets } = fixture({
    ...built("a"),
    ...built("b", "a"),
    "packages/a/src/a.test.ts": "",
  }).plan();
  expect(targets["//packages/a:build"]).toMatchObject({
    deps: [":inputs", "//:root_files"],
    out_dirs: ["dist"],
    all_outputs: true,
  });
  expect(targets["//packages/a:inputs"].srcs).toEqual([":sources", ":test_files"]);
  expect(targets["//packages/a:pkg"].srcs).toEqual([":sources"]);
  expect(targets["//packages/a:sources"].srcs.exclude).toEqual(["**/*.test.ts"]);
  expect(targets["//:root_files"].srcs).toEqual([
    ":sources",
    "//packages/a:configs",
    "//packages/b:configs",
  ]);
});

test("every package sees what publicHoistPattern links at the root", () => {
  const snapshots = { "plugin-a@1.0.0": {}, "plugin-mac@1.0.0": { optional: true }, "x@1.0.0": {} };
  const { targets } = fixture({
    "pnpm-workspace.yaml": "publicHoistPattern: [plugin-*]\n",
    "pnpm-lock.yaml": { lockfileVersion: "9.0", importers: { ".": {} }, snapshots },
  }).plan();
  expect(targets["//:shared"].deps).toEqual([":node_modules/plugin-a"]);
});

test("a package's tasks see the packages inside its folder, even one that depends on it", () => {
  const { targets, graphFaults } = fixture({
    ...built("a"),
    "packages/a/demo/package.json": { name: "demo", dependencies: { a: "workspace:*" } },
    "pnpm-workspace.yaml": "packages: [packages/*, packages/a/demo]\n",
  }).plan();
  expect(graphFaults()).toEqual([]);
  expect(targets["//packages/a:test"].deps).toContain("//packages/a/demo:inputs");
  expect(targets["//packages/a:build"].deps).toContain("//packages/a/demo:unbuilt");
});

test.each([
  ["a relative import", { "packages/a/x.test.ts": 'import "../b/src/index.ts"' }],
  ["a path in parts", { "packages/a/src/x.ts": 'read(join(process.cwd(), "..", "b", "src"))' }],
  [
    "a word of its script",
    { "packages/a/package.json": { scripts: { test: "sh ../b/src/index.ts" } } },
  ],
  [
    "a script of another package",
    { "packages/a/package.json": { scripts: { test: "pnpm -F b test && x" } } },
  ],
  [
    "`paths`",
    {
      "packages/a/tsconfig.json": { compilerOptions: { paths: { "#b": ["../b/src/index.ts"] } } },
      "packages/a/x.ts": 'import "#b"',
    },
  ],
  ["a config at the root", { "jest.config.js": 'import "./packages/b/src/index.ts"' }],
])("a package sees what it reaches through %s", (_, files) => {
  const { targets } = fixture({ ...built("a"), ...built("b"), ...files }).plan();
  expect(targets["//packages/a:inputs"].deps).toContain("//packages/b:pkg");
});

test("in a cycle, a build gets the other's files, and a test gets its outputs", () => {
  const { targets, graphFaults } = fixture({
    ...built("a", "b"),
    ...built("b", "a"),
    ...built("c", "b"),
  }).plan();
  expect(graphFaults()).toEqual([]);
  expect(targets["//packages/b:build"].deps).toContain("//packages/a:unbuilt");
  expect(targets["//packages/b:test"].deps).toContain(":node_modules/a");
  expect(targets["//packages/c:build"].deps).toContain("//packages/b:node_modules/a");
});

test("a package that the root builds comes after the root's build", () => {
  const workspace = fixture({
    ...withScripts({ "": { build: "node make.js" } }),
    ...built("use", "lib"),
    "packages/lib/package.json": { name: "lib", main: "dist/index.js" },
  });
  const { targets, graphFaults } = workspace.plan();
  expect(graphFaults()).toEqual([]);
  expect(targets["//packages/lib:pkg"].deps).toContain("//:pkg");
  expect(targets["//:build"].deps).toContain("//packages/lib:unbuilt");
  expect(readTasks(workspace.root).tasks.map(({ label, after }) => [label, after])).toEqual([
    ["//:build", []],
    ["//packages/use:build", ["//:build"]],
    ["//packages/use:test", ["//:build", "//packages/use:build"]],
  ]);
});

test("a link to a dist leads to the package that builds it", () => {
  const { targets } = fixture({
    ...withScripts({ lib: { build: "x" } }),
    "packages/use/package.json": { dependencies: { other: "link:../lib/dist" } },
  }).plan();
  expect(targets["//packages/use:inputs"].deps).toEqual(["//packages/lib:pkg", "//:shared"]);
  expect(targets["//packages/lib:build"].out_dirs).toEqual(["dist"]);
});

test("a root script sees every library, and only a test waits for the applications", () => {
  const { targets } = fixture({
    ...withScripts({ "": { lint: "x", test: "y" }, app: { build: "z" } }),
    ...built("lib"),
  }).plan();
  expect(targets["//:workspace"].deps).toEqual([
    ":inputs",
    "//packages/app:inputs",
    "//packages/lib:inputs",
    "//packages/lib:pkg",
  ]);
  expect(targets["//:lint"].deps).toEqual([":workspace", ":root_files"]);
  expect(targets["//:test"].deps).toContain("//packages/app:build");
});

test("a script that runs git gets a repository", () => {
  const { targets } = fixture(
    withScripts({ a: { check: "gen && git diff --exit-code", lint: "x" } }),
  ).plan();
  expect([targets["//packages/a:check"].git, targets["//packages/a:lint"].git]).toEqual([
    true,
    undefined,
  ]);
});

test("the root holds the tests of a package whose folder has a space", () => {
  const { runs } = fixture(withScripts({ "my pkg": { test: "x" } })).plan();
  expect(runs).toEqual({ "//:packages_my_pkg_test": "cd 'packages/my pkg' && pnpm run test" });
});

test("a target gives way to a file of its name", () => {
  const { runs } = fixture({
    ...withScripts({ a: { test: "./test" } }),
    "packages/a/test": "",
  }).plan();
  expect(runs).toEqual({ "//packages/a:test_2": "test" });
});

test("globs leave out what Git ignores, unless such a file is checked in", () => {
  const workspace = fixture({
    ...withScripts({ a: {}, b: {} }),
    ".gitignore": "# A note.\n*.gen.ts\ngenerated/\n/packages/*/src/version.ts\n*.snap\n!b.snap\n",
    "packages/a/.gitignore": "/src/made\n",
    "packages/b/b.snap": "",
  });
  workspace.init();
  const text = workspace.read("source_glob.bzl").replace(/\s+/g, "");
  expect(text).toContain('_EVERYWHERE=["**/node_modules/**","**/*.gen.ts","**/generated/**",');
  expect(text).toContain('"packages/a":["src/version.ts/**","**/*.snap","src/made/**",]');
  expect(text).toContain('"packages/b":["src/version.ts/**",]');
  workspace.write({ "packages/a/src/generated/x.ts": "", "packages/a/x.gen.ts": "" });
  expect(workspace.pending().changes).toEqual([]);
});

test("the user's own checkers keep running where no script lints", () => {
  const { targets } = fixture({ "MODULE.bazel": 'tsmono.checks(checkers = ["//:mine"])' }).plan();
  expect(targets["//:files"]).toMatchObject({ formatter: "none", tags: [] });
});

test("a symlink loop is named and hidden from Bazel", () => {
  const workspace = fixture({ ...withScripts({ a: {} }), "packages/a/src/a.ts": "" });
  fs.symlinkSync("self", join(workspace.root, "packages/a/src/self"));
  fs.symlinkSync("..", join(workspace.root, "packages/a/src/up"));
  workspace.init();
  expect(workspace.plan().leftOut).toContain("packages/a/src/self");
  expect(workspace.read(".bazelignore")).toContain("packages/a/src/self\npackages/a/src/up\n");
});

test("a file that a Mac would take for a BUILD file is named", () => {
  expect(fixture({ "scripts/build": "" }).plan().leftOut).toMatch(/scripts\/build[^]*ignores case/);
});

test("diagrams get targets only where sync_test asks for them", () => {
  const workspace = fixture({ "docs/a.mmd": "graph LR", "docs/a.png": "" });
  workspace.init();
  expect(workspace.read("BUILD.bazel")).not.toContain("diagram");
  workspace.init({ diagrams: true });
  expect(workspace.read("BUILD.bazel")).toMatch(/diagrams = True[^]*srcs = \["docs\/a.mmd"\]/);
  expect(workspace.pending().changes).toEqual([]);
});

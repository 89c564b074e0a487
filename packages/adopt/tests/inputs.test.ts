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

const callOf = (targets, name) => targets[`//packages/${name}:workspace_package`];

test("a build that is not understood sees the tests, and so does a test", () => {
  const { targets } = fixture({ ...built("a"), "packages/a/src/a.test.ts": "" }).plan();
  expect(targets["//packages/a:build"]).toMatchObject({
    deps: [":build_inputs", ":test_files"],
    out_dirs: ["dist"],
    all_outputs: true,
  });
  expect(targets["//packages/a:test"].deps).toEqual([":inputs", ":build"]);
});

test.each([
  ["tsc", {}, true],
  ["tsc -p tsconfig.build.json", {}, false],
  ["tsc -b", { "tsconfig.json": { files: [], references: [{ path: "tsconfig.all.json" }] } }, true],
  ["rm -rf dist && vite build", {}, false],
  ["vite build", { "vite.config.ts": 'import dts from "vite-plugin-dts";' }, true],
  ["tsup", { "tsup.config.ts": 'export default { entry: ["src/**/*.ts"] };' }, true],
  ["cp -r src dist", {}, true],
  ["node make.js", { "make.js": "" }, false],
  ["node make.js", { "make.js": 'import "node:child_process";' }, true],
  ["eslint . && vite build", {}, true],
])("the build `%s` with %j sees the tests: %s", (build, files, sees) => {
  const own = {
    "package.json": { scripts: { build } },
    "tsconfig.json": {},
    "tsconfig.all.json": {},
    "tsconfig.build.json": { exclude: ["**/*.test.ts"] },
    "src/a.ts": "",
    "src/a.test.ts": "",
    ...files,
  };
  const inPackage = Object.entries(own).map(([path, content]) => [`packages/a/${path}`, content]);
  const { targets } = fixture(Object.fromEntries(inPackage)).plan();
  expect(targets["//packages/a:build"].deps.includes(":test_files")).toBe(sees);
});

test.for([
  ["../*/fixtures/*.json", "//packages/b:"],
  ["../{b,x}/fixtures/d.json", "//packages/b:"],
  ["../../samples/**/*.json", "samples"],
])("a test sees the files outside its package that the pattern %s matches", ([pattern, input]) => {
  const callWith = (text) => {
    const { targets } = fixture({
      ...built("a"),
      ...built("b"),
      ...built("c"),
      "packages/a/a.test.ts": `import.meta.glob("${text}");`,
      "packages/b/fixtures/d.json": "{}",
      "samples/d.json": "{}",
    }).plan();
    return JSON.stringify(callOf(targets, "a"));
  };
  expect(callWith(pattern)).toContain(input);
  expect(callWith(pattern)).not.toContain("//packages/c:");
  expect(callWith(`${pattern}5`)).not.toContain(input);
});

test("tests that the sources import count as sources", () => {
  const files = {
    "packages/a/test/data.ts": "",
    "packages/a/src/b.ts": 'import "../test/data.ts"',
  };
  const workspace = fixture({ ...built("a"), ...files });
  workspace.init();
  expect(workspace.read("packages/a/BUILD.bazel")).toContain("test_files = [],");
});

test("a package gets only those npm packages of the root that it names", () => {
  const names = ["@tsconfig/strict", "@types/node", "chai", "knip", "typescript", "vite", "zod"];
  const { targets } = fixture({
    "package.json": { devDependencies: Object.fromEntries(names.map((name) => [name, "1.0.0"])) },
    ...built("a"),
    "packages/a/tsconfig.json": { extends: "@tsconfig/strict/tsconfig.json" },
    "packages/a/src/index.ts": 'import "zod/mini"; console.log("knip");',
    "packages/a/src/a.test.ts": 'import "chai";',
    "packages/a/vite.config.ts": 'import "vite";',
  }).plan();
  const ofRoot = (...some) => some.map((name) => `//:node_modules/${name}`);
  expect(callOf(targets, "a").deps.sort()).toEqual(ofRoot("@tsconfig/strict", "zod"));
  expect(callOf(targets, "a").task_deps.sort()).toEqual(ofRoot("chai", "vite"));
  expect(targets["//:workspace_root"].config_deps).toEqual([
    ":node_modules/@types/node",
    ":node_modules/typescript",
  ]);
});

test("a file of the root is an input only of what names it", () => {
  const { targets, graphFaults } = fixture({
    ...built("a"),
    ...withScripts({ b: { build: "cp ../../README.md .", test: "x" } }),
    "packages/a/src/a.test.ts": 'import "../../../testing/setup.ts";',
    "eslint.config.js": 'import "./lint/rules.js"; export default { ignores: ["docs"] };',
    "turbo.json": { globalDependencies: ["shared/**", "**/.env.*local"], tasks: { build: {} } },
    ...Object.fromEntries(
      ["README.md", "docs/a.json", "lint/rules.js", "shared/a.json", "testing/setup.ts"].map(
        (path) => [path, ""],
      ),
    ),
  }).plan();
  expect(graphFaults()).toEqual([]);
  expect(callOf(targets, "a")).toMatchObject({
    deps: [],
    task_deps: ["//:root_files/package.json", "//:root_files/testing"],
  });
  expect(targets["//packages/b:build"].deps).toEqual([":build_inputs", "//:root_files/README.md"]);
  expect(targets["//packages/b:test"].deps).not.toContain("//:root_files/README.md");
  expect(targets["//:workspace_root"].inputs.include).toEqual(["lint/**", "shared/**"]);
});

test.for([
  ["catalog: { ms: ^2 }\n", true],
  ["catalogs: { old: { ms: ^1 } }\n", true],
  ["", false],
])("with %j, init says that tasks see only a part of the catalogs: %s", ([catalogs, says]) => {
  const workspace = fixture({
    ...withScripts({ a: { test: "x" } }),
    "pnpm-workspace.yaml": `packages: [packages/*]\n${catalogs}`,
  });
  expect(JSON.stringify(workspace.init()).includes("only the catalog entries")).toBe(says);
});

test("a merge key in pnpm-workspace.yaml counts, as it does for pnpm", () => {
  const { targets } = fixture({
    ...withScripts({ a: { test: "x" } }),
    "pnpm-workspace.yaml": "<<:\n  packages: [packages/*]\n",
  }).plan();
  expect(targets).toHaveProperty(["//packages/a:test"]);
});

test("only a package that mentions pnpm-workspace.yaml sees every catalog", () => {
  const { targets } = fixture({
    ...withScripts({ a: { test: "x" }, b: { test: "x" } }),
    "packages/a/test/catalogs.js": 'check(readFileSync(join(findRoot(), "pnpm-workspace.yaml")));',
  }).plan();
  expect(callOf(targets, "a").task_deps).toEqual(["//:root_files/pnpm-workspace.yaml"]);
  expect(callOf(targets, "b").task_deps).toEqual([]);
});

test("verify is given the narrowest label for a file", () => {
  const files = { ...built("a"), "packages/a/test/a.json": "", "docs/guide/a.md": "" };
  const { labelsFor } = readTasks(fixture(files).root);
  expect(labelsFor("docs/guide")).toEqual(["//:root_files/docs"]);
  expect(labelsFor("pnpm-lock.yaml")).toEqual(["//:root_files/pnpm-lock.yaml"]);
  expect(labelsFor("packages/a/package.json")).toEqual(["//packages/a:configs"]);
  expect(labelsFor("packages/a/src/index.ts")).toEqual(["//packages/a:sources"]);
  expect(labelsFor("packages/a/test/a.json")).toEqual(["//packages/a:own_files"]);
});

test("only a script that calls the scripts of other packages sees their manifests", () => {
  const { targets } = fixture(
    withScripts({ a: { test: "pnpm -F b lint && x", lint: "x" }, b: { lint: "y" } }),
  ).plan();
  expect(targets["//packages/a:test"].deps).toContain("//:manifests");
  expect(targets["//packages/a:lint"].deps).toEqual([":inputs"]);
});

test("a type check sees the files of another package that its tsconfig includes", () => {
  const workspace = fixture({
    ...withScripts({ a: { typecheck: "tsc --noEmit" }, b: {} }),
    "packages/a/tsconfig.json": { include: [".", "../b/test"] },
    "packages/b/test/b.ts": "",
  });
  workspace.init();
  expect(workspace.read("packages/a/BUILD.bazel")).toContain('deps = ["//packages/b:pkg"]');
  expect(workspace.read("packages/b/BUILD.bazel")).toContain("test_files = [],");
});

test("a package sees the workspace package that one of its npm packages links", () => {
  const importers = {
    ".": {},
    "packages/a": { dependencies: { debug: { version: "4.0.0" } } },
    "packages/ms": {},
  };
  const snapshots = { "debug@4.0.0": { dependencies: { ms: "link:packages/ms" } } };
  const { targets } = fixture({
    ...withScripts({ a: {}, ms: {} }),
    "pnpm-lock.yaml": { lockfileVersion: "9.0", importers, snapshots },
  }).plan();
  expect(callOf(targets, "a").deps).toEqual(["//packages/ms:pkg"]);
});

test("a server's test, start and archive get a sibling's build that writes into it", () => {
  const { targets, graphFaults } = fixture({
    ...withScripts({ client: { build: "node make.js" }, server: { start: "x", test: "y" } }),
    ".gitignore": "public\n",
    "packages/client/make.js": 'cpSync("src", "../server/public");',
  }).plan();
  expect(graphFaults()).toEqual([]);
  for (const name of ["test", "start", "deploy"])
    expect(targets[`//packages/server:${name}`].deps).toContain("//packages/client:build");
});

test("every script sees what publicHoistPattern links at the root", () => {
  const snapshots = { "plugin-a@1.0.0": {}, "plugin-mac@1.0.0": { optional: true }, "x@1.0.0": {} };
  const { targets } = fixture({
    "pnpm-workspace.yaml": "publicHoistPattern: [plugin-*]\n",
    "pnpm-lock.yaml": { lockfileVersion: "9.0", importers: { ".": {} }, snapshots },
  }).plan();
  expect(targets["//:workspace_root"].node_modules).toEqual([":node_modules/plugin-a"]);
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
  const { deps, task_deps } = callOf(targets, "a");
  expect([...deps, ...task_deps]).toContain("//packages/b:pkg");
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

test("the packages of a large cycle get the rest of it through two libraries at the root", () => {
  const names = [..."abcdefg"];
  const ring = names.map((name, index) => built(name, names[(index + 1) % 7], "leaf"));
  const { targets, graphFaults } = fixture(
    Object.assign(built("leaf"), built("use", "a"), ...ring),
  ).plan();
  expect(graphFaults()).toEqual([]);
  expect(targets["//packages/g:build"].deps).toEqual([
    ":build_inputs",
    "//:cycle_packages_a_files",
  ]);
  expect(targets["//packages/use:build"].deps).toContain("//:cycle_packages_a_links");
  expect(targets["//:cycle_packages_a_files"].deps).toEqual(
    expect.arrayContaining(["//packages/d:unbuilt", "//packages/d:node_modules/leaf"]),
  );
  expect(targets["//:cycle_packages_a_links"].deps).toEqual(["//packages/g:node_modules/a"]);
});

test("a package that the root builds comes after the root's build", () => {
  const workspace = fixture({
    ...withScripts({ "": { build: "node make.js" } }),
    ...built("use", "lib"),
    "packages/lib/package.json": { name: "lib", main: "dist/index.js" },
  });
  const { targets, graphFaults } = workspace.plan();
  expect(graphFaults()).toEqual([]);
  expect(callOf(targets, "lib").deps).toContain("//:pkg");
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
  expect(callOf(targets, "use").deps).toEqual(["//packages/lib:pkg"]);
  expect(targets["//packages/lib:build"].out_dirs).toEqual(["dist"]);
});

test("a root script sees every library, and only a test waits for the applications", () => {
  const { targets } = fixture({
    ...withScripts({ "": { lint: "x", test: "y" }, app: { build: "z" } }),
    ...built("lib"),
  }).plan();
  expect(targets["//:workspace_root"]).toMatchObject({
    packages: ["packages/app", "packages/lib"],
    outputs: ["//packages/lib:pkg"],
  });
  expect(targets["//:lint"].deps).toEqual([":workspace"]);
  expect(targets["//:test"].deps).toContain("//packages/app:build");
});

test("a check that CI runs before the builds sees its dependencies without their outputs", () => {
  const workspace = fixture({
    ...built("a"),
    ...built("b", "a"),
    ".github/workflows/ci.yml":
      "on: pull_request\njobs: { a: { steps: [run: pnpm -r test, run: pnpm -r build] } }",
  });
  const { targets, graphFaults } = workspace.plan();
  expect(graphFaults()).toEqual([]);
  expect(targets["//packages/b:test"].deps).toEqual([
    ":unbuilt",
    "//packages/a:unbuilt",
    ":lockfile",
    "//:root_inputs",
  ]);
  expect(callOf(targets, "b").links).toEqual([":node_modules/a"]);
  expect(
    readTasks(workspace.root).tasks.find(({ label }) => label === "//packages/b:test").after,
  ).toEqual([]);
});

test.for([
  [{}, "//packages/a:unbuilt"],
  [{ dependsOn: ["^build"] }, ":inputs"],
])("a check that CI never runs, with the Turborepo task %j, sees %s", ([task, input]) => {
  const { targets, graphFaults } = fixture({
    ...built("a"),
    ...built("b", "a"),
    "turbo.json": { tasks: { build: {}, test: task } },
    ".github/workflows/ci.yml":
      "on: pull_request\njobs: { a: { steps: [run: pnpm -r build, run: pnpm --filter a test] } }",
  }).plan();
  expect(graphFaults()).toEqual([]);
  expect(targets["//packages/b:test"].tags).toContain("manual");
  expect(targets["//packages/b:test"].deps).toContain(input);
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

test("the root contains the tests of a package whose folder has a space", () => {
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

test("hand-written targets get the workspace's own linter and the nearest config", () => {
  const workspace = fixture({
    "package.json": { devDependencies: { eslint: "9.0.0" } },
    ...withScripts({ a: { lint: "eslint src" } }),
    "packages/a/eslint.config.js": 'import "eslint-plugin-unknown";',
  });
  workspace.init();
  expect(workspace.read("MODULE.bazel")).toMatch(
    /folder_configs = \["\/\/packages\/a:eslint_config"\][^)]*linters = \["eslint"\]/,
  );
  // The script runs as written, so the package's own files are not linted a second time.
  expect(workspace.read("packages/a/BUILD.bazel")).toMatch(
    /eslint_config = "eslint.config.js",[^]*"\/\/:shared",\s+":task_deps",[^]*linters = \[\]/,
  );
});

test("tests are short and get a long limit, unless .bazelrc has limits of its own", () => {
  const files = withScripts({ a: { test: "x" } });
  const [usual, own] = [
    fixture(files),
    fixture({ ...files, ".bazelrc": "test --test_timeout=5\n" }),
  ];
  for (const workspace of [usual, own]) workspace.init();
  expect(usual.read(".bazelrc")).toContain("--test_timeout=900,");
  expect(usual.read("packages/a/BUILD.bazel")).toContain('package_script_test(name = "test")');
  expect(own.read(".bazelrc")).not.toContain("900");
  expect(own.read("packages/a/BUILD.bazel")).toContain('timeout = "long"');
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

test("only the task that needs links from the whole lockfile gets it", () => {
  const manifest = (name, more) => ({ name, main: "dist/index.js", ...more });
  const workspace = fixture({
    ".github/workflows/ci.yml": {
      on: "pull_request",
      jobs: {
        ci: { steps: ["lint", "build", "test"].map((name) => ({ run: `pnpm -r ${name}` })) },
      },
    },
    "packages/lib/package.json": manifest("lib", { scripts: { build: "x" } }),
    "packages/theme/package.json": manifest("theme", { dependencies: { lib: "workspace:*" } }),
    "packages/theme/colours.js": "",
    "packages/app/package.json": manifest("app", {
      scripts: { lint: "x", build: "y", test: "z" },
    }),
    "packages/app/index.js": 'import "../theme/colours.js";',
  });
  const { targets } = workspace.plan();
  const getsLockfile = (name) =>
    targets[`//packages/app:${name}`].deps.includes("//:root_files/pnpm-lock.yaml");
  expect(["lint", "build", "test"].filter(getsLockfile)).toEqual(["lint"]);
});

import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fixture } from "./fixture.ts";

const BUILD = "packages/a/BUILD.bazel";

function adopted(files = {}) {
  const workspace = fixture({
    "package.json": { devDependencies: { vitest: "4.0.0" } },
    "packages/a/package.json": { name: "a", scripts: { test: "vitest run" } },
    "packages/a/src/a.ts": "",
    "packages/a/test/a.test.ts": "",
    "packages/b/package.json": { name: "b" },
    "packages/b/b.ts": "",
    ...files,
  });
  workspace.init();
  const edit = (from, to) => {
    expect(workspace.read(BUILD)).toMatch(from);
    workspace.write({ [BUILD]: workspace.read(BUILD).replace(from, to) });
  };
  /** Syncs, and gives the BUILD file after checking that a second run has nothing to do. */
  const synced = () => {
    workspace.sync();
    expect(workspace.pending().changes).toEqual([]);
    return workspace.read(BUILD);
  };
  return { ...workspace, edit, synced };
}

test("a second run changes nothing, nor does a new file or folder", () => {
  const workspace = adopted();
  workspace.write({
    "packages/a/lib/new.ts": "",
    "docs/a.md": "",
    "packages/a/test/new.test.ts": "",
  });
  expect(workspace.pending().changes).toEqual([]);
});

test("a new package gets a BUILD file, and its node_modules are ignored", () => {
  const workspace = adopted();
  workspace.write({ "packages/c/package.json": { name: "c" } });
  const paths = workspace.pending().changes.map(({ path }) => path);
  expect(paths).toEqual([".bazelignore", "BUILD.bazel", "packages/c/BUILD.bazel"]);
});

test("a dependency that the lockfile lacks is named, with the command", () => {
  const workspace = adopted();
  workspace.write({ "packages/a/package.json": { dependencies: { zod: "4" } } });
  expect(workspace.pending).toThrow(/packages\/a\/package.json depends on zod.*pnpm install/);
});

test("a dependency that a pnpmfile may have removed is no error", () => {
  const workspace = adopted();
  const lockfile = { ...JSON.parse(workspace.read("pnpm-lock.yaml")), pnpmfileChecksum: "abc" };
  workspace.write({
    "packages/b/package.json": { dependencies: { zod: "4" } },
    "pnpm-lock.yaml": lockfile,
  });
  expect(workspace.pending().changes).toEqual([]);
});

test("hand-written targets, attributes, comments and kept entries survive a change", () => {
  const workspace = adopted();
  workspace.edit(
    "node_modules = [],",
    'node_modules = [], task_deps = [\n"//packages/b:pkg",  # Why é.\n"//x:kept",  # keep\n"//x:stale",  # A note.\n] + select({"//c": []}),',
  );
  workspace.edit('name = "test",', 'name = "test", size = "large", env = {"A": "b"},');
  workspace.edit(/$/, '\n# Mine.\ngenrule(name = "mine", outs = ["o"], cmd = "touch $@")\n');
  workspace.write({
    "packages/a/test/a.test.ts": 'import "../../b/b.ts"',
  });
  const text = workspace.synced();
  for (const part of [
    '"//packages/b:pkg",  # Why é.',
    '"//x:kept",  # keep',
    "# A note.",
    "select(",
    'size = "large"',
    '"A": "b"',
    "# Mine.\ngenrule(",
    '"//packages/b:pkg"',
  ]) {
    expect(text).toContain(part);
  }
  expect(text).not.toContain("//x:stale");
});

test.each([
  ["an attribute", 'chdir = "packages/a",', 'chdir = "x",  # keep'],
  ["an attribute, from the line above", 'chdir = "packages/a",', '# keep\nchdir = "x",'],
  [
    "a target",
    /vitest_test\(([^]*)chdir = "packages\/a"/,
    '# keep: I know better.\nvitest_test($1chdir = "x"',
  ],
])("`# keep` protects %s", (_, from, to) => {
  const workspace = adopted();
  workspace.edit(from, to);
  expect(workspace.synced()).toContain('chdir = "x"');
});

test("an edit without `# keep` is taken back, also in a file with Windows line ends", () => {
  const workspace = adopted();
  const before = workspace.read(BUILD);
  workspace.edit('chdir = "packages/a",', 'chdir = "x",');
  workspace.edit("discover = True,", "");
  workspace.edit(/\n/g, "\r\n");
  expect(workspace.synced()).toBe(before.replaceAll("\n", "\r\n"));
});

test("a target that is no longer needed goes, with its load", () => {
  const workspace = adopted();
  workspace.write({ "packages/a/package.json": { name: "a" } });
  expect(workspace.synced()).not.toContain("vitest_test");
});

test("hand-added attributes follow a target to another macro, and the rest stay as a comment", () => {
  const workspace = adopted();
  workspace.edit(
    'name = "test",',
    'name = "test", size = "large", shard_count = 2, env = {"A": "b"},',
  );
  workspace.write({ "packages/a/package.json": { scripts: { test: "jest" } } });
  expect(workspace.sync().removals).toEqual(["  //packages/a:test: shard_count = 2"]);
  expect(workspace.synced()).toMatch(/package_script_test\([^)]*size = "large"[^)]*"A": "b"/);
  expect(workspace.synced()).toContain(
    "# sync removed this, which package_script_test does not take:\n# shard_count = 2\npackage_script_test(",
  );
});

test.each(['size = "large"', 'tags = ["mine"]', 'env_inherit = ["MINE"]', 'data = ["a.txt"]'])(
  "a target with a hand-added %s becomes the user's own when it is no longer needed",
  (attribute) => {
    const workspace = adopted({ "packages/a/package.json": { scripts: { test: "jest" } } });
    workspace.edit('name = "test"', `name = "test", ${attribute}`);
    workspace.write({ "packages/a/package.json": { scripts: { "test:unit": "jest" } } });
    const { removals, omissions } = workspace.sync();
    expect(removals).toEqual([]);
    expect(omissions).toEqual([
      { what: "//packages/a:test", why: expect.stringMatching(/your own/) },
    ]);
    expect(workspace.synced()).toContain(attribute);
    expect(workspace.read(BUILD)).toMatch(/targets: node_modules, test_unit, workspace_package\n/);
  },
);

test("a script whose name is kept keeps its `deps` too", () => {
  const workspace = adopted({ "packages/a/package.json": { scripts: { test: "jest" } } });
  workspace.edit('name = "test"', 'name = "test",\nscript = "other",  # keep\n');
  expect(workspace.synced()).toContain('deps = [":inputs"]');
});

test("a target that a hand-written one refers to stays until that one goes", () => {
  const mine = { "tools/BUILD": 'test_suite(name = "all", tests = ["//packages/a:test"])' };
  const workspace = adopted(mine);
  workspace.write({ "packages/a/package.json": { name: "a" } });
  expect(workspace.synced()).toContain("vitest_test");
  workspace.write({ tools: undefined });
  expect(workspace.synced()).not.toContain("vitest_test");
});

test.for([
  ["Caf\xe9", "latin1"],
  ["\uf7a2 \u{1f4a9}", "utf8"],
])("the bytes of %j in %s are kept in a BUILD file", ([text, encoding]) => {
  const workspace = adopted();
  const path = join(workspace.root, BUILD);
  const comment = Buffer.from(`\n# ${text}.\n`, encoding);
  appendFileSync(path, comment);
  workspace.write({ "packages/a/src/a.ts": 'import "../../b/b.ts"' });
  expect(workspace.synced()).toContain('"//packages/b:pkg"');
  expect(readFileSync(path).includes(comment)).toBe(true);
});

test("a target that was there before keeps its name, and Aspect's rule keeps its load", () => {
  const mine = 'load("@aspect_rules_js//js:defs.bzl", "js_library")\n\njs_library(name = "pkg")\n';
  const workspace = adopted({ [BUILD]: mine });
  expect(workspace.synced()).toMatch(/\njs_library\(name = "pkg"\)[^]*omit = \["pkg"\]/);
  expect(workspace.pending().omissions[0].what).toBe("the generated //packages/a:pkg");
});

test("a BUILD file that does not parse is named, and nothing is written", () => {
  const workspace = adopted();
  workspace.write({ [BUILD]: "a(\n  b = = 1,\n)\n", "packages/c/package.json": {} });
  expect(workspace.sync).toThrow("packages/a/BUILD.bazel:2: this is not valid Starlark");
  expect(() => workspace.read("packages/c/BUILD.bazel")).toThrow("ENOENT");
});

test("names stay text, and files that Bazel cannot see are listed", () => {
  const workspace = adopted({
    ".gitignore": 'say "é"\n',
    "packages/a/src/a:b": "",
    "packages/a/proto/BUILD": "",
    "packages/a/proto/x.proto": "",
  });
  expect(workspace.read("source_glob.bzl")).toMatch(/say \\"é\\""[^]*"src\/a\*b"/);
  const listed = workspace.pending().omissions.map(({ what }) => what);
  expect(listed).toEqual(["packages/a/proto", '"packages/a/src/a:b"']);
});

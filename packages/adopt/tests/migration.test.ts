import { expect, test } from "vitest";
import { fixture } from "./fixture.ts";

const BUILD = "packages/a/BUILD.bazel";

/** What format 2 has for these scripts, with the hand edits `--bail=1`, `MINE`, `data` and the two sizes. */
const RELEASED = `# \`bazel run @rules_tsmono//:sync\` maintains these targets: files, pkg, sources, test, typecheck
load("@rules_tsmono//tools/lint:defs.bzl", "js_library")
load("@rules_tsmono//tools/scripts:defs.bzl", "package_script_test")
load("@rules_tsmono//tools/vitest:defs.bzl", "vitest_test")

filegroup(name = "sources", srcs = glob(["*.json"], allow_empty = True))

js_library(name = "pkg", srcs = [":sources"], tags = ["no-checks"], deps = ["//:shared"])

js_library(name = "files", srcs = glob(["*.test.ts"], allow_empty = True) + [":sources"], deps = [":pkg"])

package_script_test(
    name = "typecheck",
    size = "large",
    script = "check-types",
    deps = [":files"],
)

vitest_test(
    name = "test",
    size = "enormous",
    srcs = glob(["*.test.ts"], allow_empty = True),
    args = ["--exclude=slow.test.ts", "--bail=1"],
    chdir = "packages/a",
    config = False,
    data = ["//data"],
    discover = True,
    env = {"TMPDIR": "/tmp", "XDG_CACHE_HOME": "/tmp/bazel-test/cache", "MODE": "lax", "MINE": "1"},
    env_inherit = ["HOME", "PATH"],
    tags = ["no-checks", "no-remote-exec"],
    deps = [
        ":files",
        "//tools/seed:data",  # keep
    ],
)
`;

test("one sync takes out what format 2 copied from a script, and keeps the hand edits", () => {
  const scripts = { test: "MODE=lax vitest run --exclude slow.test.ts", "check-types": "vue-tsc" };
  const workspace = fixture({
    "packages/a/package.json": { scripts },
    "packages/a/a.test.ts": "",
    [BUILD]: RELEASED,
  });
  workspace.sync();
  expect(workspace.pending().changes).toEqual([]);
  const text = workspace.read(BUILD).replace(/\s+/g, " ");
  expect(text).toContain(
    'package_script_test( name = "typecheck", size = "large", script = "check-types",',
  );
  expect(text).toContain(
    'package_script_test( name = "test", size = "enormous", args = ["--bail=1"], data = ["//data"], env = {"MINE": "1"}, ' +
      'deps = [ "//tools/seed:data", # keep ], )',
  );
  expect(text).not.toMatch(/ glob\(|vitest/);
});

/** What format 3 has for a package with a build and a test, with hand edits in all but `configs`. */
const FORMAT_3 = `# \`bazel run @rules_tsmono//:sync\` maintains these targets: build, configs, files, inputs, node_modules, pkg, sources, test, test_files
# It leaves alone other targets, and whatever is marked \`# keep\`.

load("@npm//:defs.bzl", "npm_link_all_packages")
load("@rules_tsmono//tools/lint:defs.bzl", "js_library")
load("@rules_tsmono//tools/scripts:defs.bzl", "package_script", "package_script_test")
load("//:source_glob.bzl", "source_glob")

npm_link_all_packages(name = "node_modules")

filegroup(
    name = "sources",
    srcs = source_glob(["*.json"]) + [
        ":generated",  # keep
    ],
    visibility = ["//visibility:public"],
)

filegroup(
    name = "test_files",
    srcs = source_glob(
        ["test/**"],
        exclude = ["test/huge/**"],  # keep
    ),
    visibility = ["//:__subpackages__"],
)

filegroup(
    name = "configs",
    srcs = ["package.json"],
    visibility = ["//:__subpackages__"],
)

js_library(
    name = "inputs",
    srcs = [":sources"],
    tags = ["no-checks"],
    visibility = ["//:__subpackages__"],
    deps = [
        "//:shared",  # A note.
        "//tools/seed:data",  # keep: the tests read it
    ],
)

js_library(
    name = "pkg",
    srcs = [":sources"],
    data = [":schema"],
    tags = ["no-checks"],
    visibility = ["//visibility:public"],
    deps = [":build"] + select({"//conditions:default": []}),
)

js_library(
    name = "files",
    srcs = [":sources"],
    formatter = "oxfmt",  # keep
    linters = [],
    tags = ["no-lint"],
    visibility = ["//:__subpackages__"],
    deps = [":inputs"],
)

# The build is slow.
package_script(
    name = "build",
    script = "build",
    visibility = ["//:__subpackages__"],
    deps = [
        ":inputs",
        "//:root_files",
    ],
)

package_script_test(
    name = "test",
    timeout = "long",
    flaky = True,
    script = "test",
    deps = [
        ":build",
        ":inputs",
        "//:root_files",
    ],
)
`;

test("one sync moves the helper targets of format 3 into workspace_package, with their hand edits", () => {
  const workspace = fixture({
    "packages/a/package.json": { scripts: { build: "vite build", test: "jest" } },
    "source_glob.bzl": "def source_glob(): pass",
    [BUILD]: FORMAT_3,
  });
  const { omissions, removals } = workspace.sync();
  expect(workspace.pending().changes).toEqual([]);
  expect([removals, omissions.map(({ what }) => what)]).toEqual([[], ["//packages/a:test_files"]]);
  const text = workspace.read(BUILD).replace(/\s+/g, " ");
  for (const part of [
    '"sources": { "srcs": [ ":generated", # keep ], "visibility": ["//visibility:public"], }',
    '"inputs": { "deps": [ "//tools/seed:data", # keep: the tests read it ], }',
    '"pkg": { "data": [":schema"], "deps": select({"//conditions:default": []}), }',
    '"files": { "formatter": "oxfmt", # keep "tags": [ "no-lint", ], }',
    'exclude = ["test/huge/**"], # keep',
    'omit = ["test_files"]',
    "# A note.",
    ') # The build is slow. package_script( name = "build", visibility',
    'package_script_test( name = "test", flaky = True, deps = [ ":build", ], )',
  ]) {
    expect(text).toContain(part);
  }
  expect(text).not.toContain("js_library");
});

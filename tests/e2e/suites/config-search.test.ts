import { execFileSync } from "node:child_process";
import { beforeAll, expect, test } from "vitest";
import { consumer, suite, type Build } from "../suite.ts";

const LOAD =
  'load("@rules_tsmono//tools/lint:defs.bzl", "file_checks", "js_library", "ts_project")';
const SINGLE = "export const a = 'a';\n";
const SINGLE_QUOTES = '{ "singleQuote": true }\n';
const build = (...lines: string[]) => [LOAD, ...lines, ""].join("\n");

/** Enough folders that the search is split among its shards. */
const wide = Array.from({ length: 60 }, (_, index) => [`libs/l${index}/src/empty.txt`, ""]);

const files = {
  ...(Object.fromEntries(wide) as Record<string, string>),
  "biome.json": "{}\n",
  "libs/.editorconfig": "[*.css]\nindent_style = tab\n",
  "libs/l1/BUILD": build('file_checks(name = "between", srcs = ["a.css"])'),
  "libs/l1/a.css": "a {\n\tcolor: red;\n}\n",
  "libs/l2/BUILD": build(
    'ts_project(name = "omitted", transpiler = "tsc", tsconfig = {"compilerOptions": {"module": "preserve"}})',
    'js_library(name = "selected", srcs = select({"//conditions:default": ["src/[é]/b.js"]}))',
    'filegroup(name = "group", srcs = ["src/[é]/c.js"], visibility = ["//visibility:public"])',
  ),
  "libs/l2/src/[é]/.prettierrc": SINGLE_QUOTES,
  "libs/l2/src/[é]/a.ts": SINGLE,
  "libs/l2/src/[é]/b.js": SINGLE,
  "libs/l2/src/[é]/c.js": SINGLE,
  "libs/l3/BUILD": build(
    'file_checks(name = "elsewhere", srcs = ["//libs/l2:group"])',
    'file_checks(name = "keyed", srcs = ["src/a.js"])',
    'file_checks(name = "later", srcs = ["lib/deep/a.js"])',
  ),
  "libs/l3/src/package.json": `{ "prettier": ${SINGLE_QUOTES} }`,
  "libs/l3/src/a.js": SINGLE,
  "libs/l3/lib/deep/a.js": SINGLE,
};

const LATER = "//libs/l3:later_format_test";

suite("the search for configs", files, () => {
  let run: Build;

  beforeAll(async () => {
    run = await consumer.test("//libs/...", "--test_tag_filters=format,deps", "--build_tests_only");
  });

  test.for([
    ["an .editorconfig between the root and the package", "//libs/l1:between_format_test"],
    ["a config when srcs is omitted", "//libs/l2:omitted_format_test"],
    ["a config when srcs is a select", "//libs/l2:selected_format_test"],
    ["a config beside another package's filegroup", "//libs/l3:elsewhere_format_test"],
    ["the prettier key of a package.json", "//libs/l3:keyed_format_test"],
    ["a BUILD file with no extension, for the deps check", "//libs/l2:omitted_deps_test"],
  ] as const)("it finds %s", ([, label]) => {
    expect(run.targets[label]?.status, run.output).toBe("passed");
  });

  test("a failing test gives the line that chooses the tool whose config is at the root", () => {
    expect(run.targets[LATER]?.log, run.output).toContain(
      'tsmono.checks(linters = ["biome"], formatter = "biome")',
    );
    expect(run.targets["//libs/l3:keyed_format_test"]?.log).not.toContain("biome");
  });

  test("a config counts as soon as it is added, edited or removed", async () => {
    const status = async () => (await consumer.test(LATER)).targets[LATER]?.status;
    consumer.write({ "libs/l3/lib/.prettierrc": SINGLE_QUOTES });
    expect(await status()).toBe("passed");
    consumer.write({ "libs/l3/lib/.prettierrc": "{}\n", "libs/.prettierrc": SINGLE_QUOTES });
    expect(await status()).toBe("failed");
    consumer.remove("libs/l3/lib/.prettierrc", "libs/l2");
    consumer.write({
      "libs/l3/BUILD": build('file_checks(name = "later", srcs = ["lib/deep/a.js"])'),
    });
    expect(await status()).toBe("passed");
  });

  test("adding another file has no target analysed again", async () => {
    consumer.write({ "libs/l3/lib/deep/b.js": "", "libs/l7/src/new/c.json": "" });
    expect((await consumer.test(LATER)).output).toContain(
      "(0 packages loaded, 0 targets configured)",
    );
  });

  test("a folder that Git ignores is walked only if it contains a tracked file or a package", async () => {
    const folders = ["dist", "libs/l3/dist", "libs/l4/dist", "libs/l5/dist/deep"];
    consumer.write({
      ".gitignore": "dist/\n",
      "libs/l5/dist/deep/BUILD": "",
      // Where case is ignored, a folder called `build` answers to this name too.
      "libs/l3/dist/BUILD/main.js": "",
      ...Object.fromEntries(folders.map((folder) => [`${folder}/.prettierrc`, "{}\n"])),
    });
    const git = (...args: string[]) => execFileSync("git", args, { cwd: consumer.path });
    git("init", "--quiet");
    git("add", "--force", "libs/l4/dist/.prettierrc");
    const query = 'filter("dist/.*prettierrc", deps(//libs/l3:later.checks, 2))';
    const { stdout, output } = await consumer.bazel("query", query);
    expect(stdout.match(/(?<=:files\/).*(?=\/.prettierrc)/g), output).toEqual(folders.slice(2));
  });
});

import { expect, test } from "vitest";
import { fixture } from "./fixture.ts";

const ROOT_FILES = {
  ".mocharc.json": "{}",
  "assets/base.css": "",
  "biome.jsonc": "{}",
  "tools/bundle.mjs": 'import "./helper.mjs";',
  "tools/helper.mjs": "",
  "tools/unused.mjs": "",
};

function plan(scripts) {
  const { targets } = fixture({
    ...ROOT_FILES,
    "packages/a/package.json": { name: "a", exports: "./dist/index.js", scripts },
    "packages/b/package.json": { name: "b" },
    "packages/b/generate.js": "",
  }).plan();
  return { targets, shared: targets["//:shared"].srcs.filter((file) => file in ROOT_FILES) };
}

const BUNDLE = ["tools/bundle.mjs", "tools/helper.mjs"];

test.each([
  ["an argument", { build: "rollup -c ../../tools/bundle.mjs" }, BUNDLE],
  ["an option's value", { build: "rollup --config=../../tools/bundle.mjs" }, BUNDLE],
  ["a variable", { build: "CONFIG=../../tools/bundle.mjs rollup" }, BUNDLE],
  ["the program", { build: "../../tools/bundle.mjs" }, BUNDLE],
  ["a path without its ending", { build: "node ../../tools/bundle" }, BUNDLE],
  ["a path after cd", { build: "cd ../.. && node tools/bundle.mjs" }, BUNDLE],
  ["a pattern", { build: "cpy ../../assets/*.css dist" }, ["assets/base.css"]],
  ["a post script", { build: "tsup", postbuild: "node ../../tools/bundle.mjs" }, BUNDLE],
  ["another script", { build: "pnpm js", js: "node ../../tools/bundle.mjs" }, BUNDLE],
  ["the name of a tool", { build: "tsup && pnpm biome format --write dist" }, ["biome.jsonc"]],
  [
    "a test",
    { build: "tsup", test: "mocha -r ../../tools/bundle.mjs" },
    [".mocharc.json", ...BUNDLE],
  ],
  ["a type check", { build: "tsup", typecheck: "node ../../tools/bundle.mjs && tsd" }, BUNDLE],
])("a script gets the root's files that it reaches through %s", (_, scripts, expected) => {
  expect(plan(scripts).shared).toEqual(expected);
});

test("a script that no target runs adds no input", () => {
  expect(plan({ build: "tsup", release: "node ../../tools/bundle.mjs" }).shared).toEqual([]);
});

test("a build that runs a file of another package depends on that package", () => {
  const { targets } = plan({ build: "node ../b/generate.js" });
  expect(targets["//packages/a:build"].deps).toContain("//packages/b:pkg");
});

test.each([
  ["tsc 2>&1", "tsc"],
  ["tsc > log.txt 2>/dev/null && echo done", "tsc"],
  ["tsc || exit 1", "tsc"],
  ["tsc || true", undefined],
  ["tsc 2>&1 | (! grep deep)", undefined],
])("the check of the script `%s` is %s", (script, command) => {
  const { targets } = fixture({
    "package.json": { scripts: { verify: script }, devDependencies: { typescript: "5.9.3" } },
    "tsconfig.json": {},
    "a.ts": "",
  }).plan();
  expect(targets["//:typecheck"]?.command).toBe(command);
});

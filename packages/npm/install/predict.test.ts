import { expect, test } from "vitest";
import { parsePlatform } from "./platforms.ts";
import { predictInstalled } from "./predict.ts";
import { withNpmrc } from "./workspace.ts";

const lockfile = {
  lockfileVersion: "9.0",
  importers: {
    ".": { dependencies: { root: { version: "1" } } },
    app: { dependencies: { a: { version: "1" }, b: { version: "1" } } },
  },
  packages: { "mac@1": { os: ["darwin"] } },
  snapshots: {
    "root@1": {},
    "a@1": { dependencies: { deep: "1", root: "2" }, optionalDependencies: { mac: "1" } },
    "b@1": { dependencies: { a: "2", "@s/eslint-x": "2" } },
    "deep@1": { dependencies: { "@s/eslint-x": "1" } },
    "mac@1": { optional: true, dependencies: { helper: "1" } },
    ...Object.fromEntries(
      ["a@2", "root@2", "@s/eslint-x@1", "@s/eslint-x@2", "helper@1"].map((key) => [key, {}]),
    ),
  },
};

function predict(major, npmrc = "", settings = {}) {
  const workspace = withNpmrc({ folder: "/absent", lockfile, settings }, npmrc, major);
  const { folders, hoisted, links } = predictInstalled(
    {},
    workspace,
    parsePlatform("linux_x64"),
    major,
  );
  const keys = (targets) => [...targets.values()].map(({ key }) => key).sort();
  return { installed: [...folders.keys()], hoisted: keys(hoisted), atRoot: keys(links.get(".")) };
}

test("a name goes to a project's dependency, or else to the nearest version, but never one of the root's", () => {
  expect(predict(10)).toMatchObject({
    hoisted: ["@s/eslint-x@2", "a@1", "b@1", "deep@1"],
    atRoot: [],
  });
});

test("what only another platform needs is left out", () => {
  expect(predict(10).installed.filter((key) => /mac|helper/.test(key))).toEqual([]);
});

test.for([
  [9, "", {}, ["@s/eslint-x@2"]],
  [10, "public-hoist-pattern[]=a\npublic-hoist-pattern[]=d*\n", {}, ["a@1", "deep@1"]],
  [11, "public-hoist-pattern[]=a\n", {}, []],
  [11, "", { publicHoistPattern: ["*", "!@s/*", "!b"] }, ["a@1", "deep@1"]],
  [10, "shamefully-hoist=true\n", {}, ["@s/eslint-x@2", "a@1", "b@1", "deep@1"]],
])("pnpm %i with %j and %j hoists %j to the root", ([major, npmrc, settings, atRoot]) => {
  expect(predict(major, npmrc, settings).atRoot).toEqual(atRoot);
});

test("nothing is hoisted where the settings say so", () => {
  expect(predict(10, "hoist=false\n").hoisted).toEqual([]);
});

import { describe, expect, test } from "vitest";
import { parseJob, type Library } from "../core/job.ts";
import { Execroot } from "../tests/execroot.ts";
import { check } from "./check.ts";

const MODULE = "export declare const a: 1;\n";
const npm = (name: string) => `//:node_modules/${name}`;
const [ZOD, REACT, REACT_TYPES, NODE, LODASH, LODASH_TYPES] = [
  npm("zod"),
  npm("react"),
  npm("@types/react"),
  npm("@types/node"),
  npm("lodash"),
  npm("@types/lodash"),
];

const FILES = {
  "node_modules/zod/index.d.ts": MODULE,
  "node_modules/zod/mini.d.ts": MODULE,
  "node_modules/ui/index.d.ts": MODULE,
  "node_modules/ui/package.json": '{ "peerDependencies": { "react": "*" } }',
  "node_modules/@types/react/index.d.ts": `${MODULE}export as namespace React;\n`,
  "node_modules/@types/node/index.d.ts": "declare var process: 1;\n",
  "node_modules/@types/lodash/index.d.ts": MODULE,
  "node_modules/@types/acme__kit/index.d.ts": MODULE,
  "node_modules/@tsconfig/strict/tsconfig.json": "{}",
  "base/index.d.ts": MODULE,
  "lib/index.d.ts": MODULE,
  "api/user_pb.d.ts": MODULE,
  "globals/env.d.ts": "declare const VERSION: string;\n",
};

const library = (files: string[], deps: string[] = [], embeds: string[] = []): Library => ({
  files,
  deps,
  embeds,
});
const PACKAGES =
  "zod ui react lodash tslib @acme/kit @tsconfig/strict @types/react @types/node @types/lodash @types/acme__kit";
const LIBRARIES: Record<string, Library> = {
  ...Object.fromEntries(
    PACKAGES.split(" ").map((name) => [npm(name), library([`node_modules/${name}`])]),
  ),
  "//base:base": library(["base/index.js", "base/index.d.ts", "base/style.css"]),
  "//lib:lib": library(
    ["lib/index.js", "lib/index.d.ts"],
    ["//base:base", ZOD, REACT, LODASH, LODASH_TYPES],
  ),
  "//group:group": library([], ["//base:base", ZOD]),
  "//server:server": library(["server/index.js"], [NODE]),
  "//globals:globals": library(["globals/env.d.ts"]),
  "//wrapper:wrapper": library(["wrapper/index.js"], ["//globals:globals"]),
  // A js_library whose code comes from rules_js's aspect on a proto_library.
  "//api:api": library([], ["//api:proto"]),
  "//api:proto": library(["api/proto-descriptor-set.proto.bin"]),
  "//:manifest": library(["package.json"]),
};

/** The Buildozer commands for a project `//app` of one source. */
async function edits(source: string, deps: string[], options = {}, build?: string) {
  const root = new Execroot({
    ...FILES,
    "app/main.tsx": source,
    "app/BUILD": build ?? `ts_project(name = "app", deps = ${JSON.stringify(deps)})`,
    "tsconfig.json": JSON.stringify({ compilerOptions: { module: "preserve" }, ...options }),
  });
  const libraries = new Map([
    [
      "//app:app",
      library(
        [],
        deps.map((dep) => (dep.includes(":") ? dep : `${dep}:${dep.slice(2)}`)),
      ),
    ],
  ]);
  for (const { deps } of libraries.values())
    for (const dep of deps) libraries.set(dep, LIBRARIES[dep]!);
  const job = parseJob(
    root.args({
      label: "//app:app",
      src: "app/main.tsx",
      "project-file": "app/main.tsx",
      tsconfig: "tsconfig.json",
      "tsconfig-file": "tsconfig.json",
      "build-file": "app/BUILD",
    }),
  );
  const previous = process.cwd();
  process.chdir(root.path);
  try {
    return (await check({ ...job, libraries })).flatMap((outcome) => outcome.edits ?? []);
  } finally {
    process.chdir(previous);
  }
}

const compiler = (options: object) => ({ compilerOptions: { module: "preserve", ...options } });
const USES_LIB = 'import "../lib/index.js";\n';

describe.for([
  ["an import", 'import { a } from "zod";', ZOD],
  ["a type-only import", 'import type { a } from "zod";', ZOD],
  ["an import type", 'type A = typeof import("zod");', ZOD],
  ["a dynamic import", 'await import("zod");', ZOD],
  ["a re-export", 'export * as z from "zod";', ZOD],
  ["a require", 'import z = require("zod");', ZOD],
  ["a subpath", 'import "zod/mini";', ZOD],
  ["a type from @types alone", 'import type { a } from "lodash";', LODASH_TYPES],
  ["a relative import", 'import "../base/index.js";', "//base"],
  ["a folder", 'import "../base";', "//base"],
  ["an asset", 'import "../base/style.css?inline";', "//base"],
  ["a path alias", 'import "@app/base";', "//base", compiler({ paths: { "@app/*": ["./*"] } })],
  ["JSX", "export const a = <p />;", REACT, compiler({ jsx: "react-jsx" })],
  [
    "a JSX pragma",
    "/** @jsxImportSource zod */ export const a = <></>;",
    ZOD,
    compiler({ jsx: "react-jsx" }),
  ],
] as [string, string, string, object?][])("%s", ([, source, dep, options]) => {
  test("uses a direct dependency", async () => {
    expect(await edits(source, [dep], options)).toEqual([]);
  });

  test("is not satisfied by a transitive one", async () => {
    expect(await edits(USES_LIB + source, ["//lib"], options)).toEqual([`add deps ${dep}`]);
  });
});

test.for([
  ["a package", "", [ZOD]],
  ["a library", "", ["//base"]],
  ["a group", "", ["//group"]],
  ["generated code", "", ["//api"]],
  ["a package beside generated code", 'import "../api/user_pb.js";', [ZOD]],
  ["types of a module", "", [LODASH_TYPES]],
  ["an import in a comment", '// import "zod";', [ZOD]],
  ["an import in a string", "const a = 'import \"zod\"';", [ZOD]],
  ["a computed import of other files", "await import(`./locales/${a}.js`);", [ZOD, "//base"]],
] as [string, string, string[]][])("unused: %s", async ([, source, deps]) => {
  expect(await edits(source, deps)).toEqual(deps.map((dep) => `remove deps ${dep}`));
});

test.for([
  [
    "the types of an imported package",
    'import "@acme/kit";',
    [npm("@acme/kit"), npm("@types/acme__kit")],
  ],
  ["global types", "", [NODE, REACT_TYPES, "//globals"]],
  ["tsconfig's types", "", [ZOD], compiler({ types: ["zod/mini"] })],
  [
    "what the tsconfig extends",
    "",
    [npm("@tsconfig/strict")],
    { extends: "@tsconfig/strict/tsconfig.json" },
  ],
  ["a reference", '/// <reference types="lodash" />', [LODASH_TYPES]],
  ["a peer of a used package", 'import "ui";', [npm("ui"), REACT]],
  ["a compiler's helpers", "", [npm("tslib")]],
  ["a name in a string", 'require.resolve("zod/package.json");', [ZOD]],
  ["a URL of a file", 'new URL("../base/index.js", import.meta.url);', ["//base"]],
  ["a computed import", "await import(name);", [ZOD, "//base"]],
  ["a computed import with a known start", "await import(`../base/${a}.js`);", ["//base"]],
  ["an alias that only a bundler knows", 'import "~/style.css";', ["//base"]],
  ["code that an aspect generates", 'import "../api/user_pb.js";', ["//api"]],
  ["an import through a group", 'import "zod";', ["//group"]],
  ["the package.json above", "", ["//:manifest"]],
  ["the only way to global declarations", "", ["//wrapper"]],
] as [string, string, string[], object?][])("no alarm: %s", async ([, source, deps, options]) => {
  expect(await edits(source, deps, options)).toEqual([]);
});

test("removing a dependency keeps the global types that came with it", async () => {
  expect(await edits("process;", ["//server"])).toEqual([
    "remove deps //server",
    `add deps ${NODE}`,
  ]);
  expect(await edits("", ["//server"], compiler({ types: [] }))).toEqual(["remove deps //server"]);
});

test.for([
  ["a comment after it", `r(name = "app", deps = [\n  "${ZOD}",  # keep: a plugin\n])`],
  ["a comment above it", `r(name = "app", deps = [\n  # keep\n  "${ZOD}",\n])`],
  ["a comment after its list", `r(\n  deps = ["${ZOD}"],  # keep\n  name = "app",\n)`],
  ["a shared list", `ALL = ["${ZOD}"]\nr(name = "app", deps = ALL)`],
  ["a comment that names it", `r(name = "app", deps = ALL + [\n  # "${ZOD}",\n])`],
  ["a shared list, and another attribute", `r(name = "app", deps = ALL, data = ["${ZOD}"])`],
  ["a macro", `r(name = "other", deps = ["${ZOD}"])\nmy_macro()`],
])("an unused dependency stays for %s", async ([, build]) => {
  expect(await edits("", [ZOD], {}, build)).toEqual([]);
});

test("a label is removed as it is written, in a select too", async () => {
  const build = `# r(name = "app")\nr(\n  name = 'app',\n  deps = select({":on": ['//base:base']}),\n)`;
  expect(await edits("", ["//base"], {}, build)).toEqual(["remove deps //base:base"]);
});

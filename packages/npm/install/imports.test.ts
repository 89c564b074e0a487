import { expect, test } from "vitest";
import { importedPackages } from "./imports.ts";

test.for<[string, string, string[]]>([
  [
    "a.js",
    'import x from "one"; import"two";export*from\'@s/three/sub\'',
    ["one", "two", "@s/three"],
  ],
  [
    "a.cjs",
    "try { __require(`one`), require.resolve('two/package.json') } catch {}",
    ["one", "two"],
  ],
  ["a.mjs", 'await import(\n  /* @vite-ignore */ "one"\n)', ["one"]],
  ["a.js", 'require("./near"); require("fs"); require("node:os"); require("buffer/")', ["buffer"]],
  ["a.js", '/**\n * import x from "one"\n */\n// require("two")', []],
  ["a.d.ts", 'import type { X } from "@s/one";', ["@s/one", "@types/s__one"]],
  ["a.d.ts", '/// <reference types="node" />', ["node", "@types/node"]],
  ["a.d.mts", 'declare module "one" {}', ["one", "@types/one"]],
])("%s with %j imports %j", ([path, text, names]) => {
  expect([...importedPackages(path, text)]).toEqual(names);
});

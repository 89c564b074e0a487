import { join } from "node:path";
import { isAmbient, ts } from "../core/typescript.ts";
import { typesName } from "./npm-names.ts";

/** Compilers and transpilers write imports of these that no source shows. */
export const HELPERS = [
  "tslib",
  "@swc/helpers",
  "@babel/runtime",
  "core-js",
  "regenerator-runtime",
];

interface Manifest {
  types?: string;
  typings?: string;
  dependencies?: object;
  peerDependencies?: object;
}

/** The packages that the one at `link` may expect its user to provide. */
export function expectedPackages(link: string): string[] {
  const { dependencies = {}, peerDependencies = {} } = manifest(link);
  const peers = Object.keys(peerDependencies);
  return [...peers, ...[...peers, ...Object.keys(dependencies)].map(typesName)];
}

/** Whether the `@types` package at `link` declares names that need no import. */
export function declaresGlobals(link: string): boolean {
  const { types, typings } = manifest(link);
  const entry = (types || typings || "index").replace(/(\.d\.ts)?$/, ".d.ts");
  const text = ts.sys.readFile(join(link, entry)) ?? "";
  return isAmbient(text) || /\bexport as namespace\b|<reference path=/.test(text);
}

function manifest(link: string): Manifest {
  return JSON.parse(ts.sys.readFile(join(link, "package.json")) ?? "{}") as Manifest;
}

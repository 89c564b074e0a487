// Many npm packages import what they do not depend on, and find it because pnpm hoists. Bazel gives
// an action only the packages that it needs, so those imports have to be found beforehand.
import { isBuiltin } from "node:module";

const SPECIFIER =
  /(?:from|import|require\w*|resolve|module|types ?=)[\s(]{0,40}(?:\/\*[^*]{0,80}\*\/\s{0,40})?["'`]((?:@[\w.~-]+\/)?\w[\w.~-]*)([/"'`])/g;

/** A line of a comment, where documentation shows imports that never run. */
const COMMENT = /^\s*(\*|\/\/(?!\/ *<reference))/;

/** Whether a file is code, and not one of the tests that some packages publish. */
export function canImport(path: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(path) && !/\/__tests__\/|\.(test|spec)\.[^/]+$/.test(path);
}

/**
 * The packages that a file may import by a literal name. It errs towards too many, because one more
 * costs only its unpacking, and plain pnpm would let the file import it too.
 */
export function importedPackages(path: string, text: string): Set<string> {
  const isTypeScript = /\.[cm]?tsx?$/.test(path);
  const names = new Set<string>();
  for (const { 1: name = "", 2: next, index } of text.matchAll(SPECIFIER)) {
    if (names.has(name) || (isBuiltin(name) && next !== "/")) continue;
    const before = text.slice(Math.max(0, index - 200), index);
    if (COMMENT.test(before.slice(before.lastIndexOf("\n") + 1))) continue;
    names.add(name);
    if (isTypeScript) names.add(`@types/${name.replace(/^@(.*)\//, "$1__")}`);
  }
  return names;
}

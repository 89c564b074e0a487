// Describes a set of a package's files as a short glob that keeps matching when files are added.
import type { Glob } from "../starlark/target.ts";
import { foldersAbove, nameOf, relativeTo } from "../workspace/paths.ts";
import type { Package } from "../workspace/workspace.ts";

/** `.test.ts` of `a.test.ts`, `.d.ts` of `a.d.ts`, and `.ts` of any other name. Bazel's `*.ts` skips hidden files. */
function suffixOf(path: string): string | undefined {
  return /^[^.].*?((\.(test|spec|test-d|spec-d|bench|d))?\.\w+)$/.exec(nameOf(path))?.[1];
}

/** A glob has no escapes, so a wildcard or a forbidden character in a name is matched by `*`. */
export function literal(path: string): string {
  // eslint-disable-next-line no-control-regex -- These cannot stand in a pattern.
  return path.replace(/[*?:\\\x00-\x1f\x7f]+/g, "*");
}

function topOf(path: string): string | undefined {
  return foldersAbove(path).at(-2);
}

/** The pattern of a folder such as `__tests__` that contains the path, below its top folder. */
function conventionalFolder(path: string): string | undefined {
  const [, top, name] = /^([^/]+)\/(?:.*?\/)??(__\w+__)\//.exec(path) ?? [];
  return top === undefined ? undefined : `${literal(top)}/**/${name}/**`;
}

/** The pattern for one file, and for others like it. */
function patternFor(path: string, takesFolder: boolean): string {
  const [top, suffix] = [topOf(path), suffixOf(path)];
  if (top !== undefined && takesFolder) return `${literal(top)}/**`;
  if (suffix === undefined) return literal(path);
  return top === undefined ? `*${suffix}` : `${literal(top)}/**/*${suffix}`;
}

/** The patterns of the shapes that `patternFor` writes that match a path. */
function patternsMatching(path: string): string[] {
  const top = topOf(path);
  const suffixes = [suffixOf(path), /^[^.].*(\.\w+)$/.exec(nameOf(path))?.[1]];
  const start = top === undefined ? "" : `${literal(top)}/**/`;
  return [
    literal(path),
    conventionalFolder(path) ?? "",
    ...(top === undefined ? [] : [`${literal(top)}/**`]),
    ...suffixes.flatMap((suffix) => (suffix === undefined ? [] : `${start}*${suffix}`)),
  ];
}

/** The widest patterns that exclude the unwanted files and none of the wanted. */
function exclusions(unwanted: readonly string[], wanted: readonly string[]): string[] {
  const needed = new Set(wanted.flatMap(foldersAbove));
  const neededNames = new Set([...needed].map(nameOf));
  const isFree = new Map<string, boolean>();
  return unwanted.map((path) => {
    const folder = foldersAbove(path).findLast((above) => above !== "" && !needed.has(above));
    if (folder !== undefined) {
      const name = nameOf(folder);
      const isConventional = /^__\w+__$/.test(name) && !neededNames.has(name);
      return isConventional ? `**/${name}/**` : `${literal(folder)}/**`;
    }
    const suffix = suffixOf(path);
    if (suffix === undefined) return literal(path);
    if (!isFree.has(suffix)) isFree.set(suffix, !wanted.some((file) => file.endsWith(suffix)));
    return isFree.get(suffix) ? `**/*${suffix}` : literal(path);
  });
}

/**
 * `folder` takes whole folders, as suits inputs of any kind. `suffix` takes one kind of file.
 * `either` suits a few files among many: it takes a whole folder only where all of it is wanted.
 */
type Grouping = "folder" | "suffix" | "either";

/** A glob that matches `files` and no other file of the package. */
export function globOf(pkg: Package, files: readonly string[], by: Grouping): Glob {
  const inPackage = (path: string): string => relativeTo(pkg.folder, path);
  const wanted = files.map(inPackage);
  const chosen = new Set(wanted);
  const others = [...pkg.files, ...pkg.excluded].map(inPackage).filter((path) => !chosen.has(path));
  const mixed = new Set(others.map(topOf));
  const takesFolder = (path: string): boolean =>
    by === "folder" || (by === "either" && !mixed.has(topOf(path)));
  const narrowly = (path: string): string | undefined => {
    if (by !== "either" || (takesFolder(path) && topOf(path) !== undefined)) return undefined;
    return (
      conventionalFolder(path) ?? (/\.(test|spec|bench)\b/.test(path) ? undefined : literal(path))
    );
  };
  const include = new Set(
    wanted.map((path) => narrowly(path) ?? patternFor(path, takesFolder(path))),
  );
  // `*.ts` already matches all that `*.test.ts` does.
  for (const pattern of include) {
    const wider = pattern.replace(/\*\.[\w-]+(\.\w+)$/, "*$1");
    if (wider !== pattern && include.has(wider)) include.delete(pattern);
  }
  const isMatched = (path: string): boolean =>
    patternsMatching(path).some((pattern) => include.has(pattern));
  const exclude = exclusions(others.filter(isMatched), wanted);
  return { include: [...include].sort(), exclude: [...new Set(exclude)].sort() };
}

// Says how to fix a reference to a file that was not found, with the line to add to the target.
import { posix } from "node:path";
import type { SearchPath } from "../../options.ts";
import { withoutQuery } from "./urls.ts";

/** `declared` contains the names of the target's files, and `from` is the file with the reference. */
export function remedyForPath(
  target: string,
  from: string,
  declared: string[],
  { includes, packageFolder }: SearchPath,
): string {
  const path = posix.normalize(target);
  const match = declared.find((name) => `/${name}`.endsWith(`/${path}`));
  if (match !== undefined) {
    const folders = [...includes, match.slice(0, -path.length)];
    const list = folders.map((folder) => JSON.stringify(asAttribute(folder, packageFolder)));
    return `\`deps\` has ${match}. To search its folder, set includes = [${list.join(", ")}] on the target.`;
  }
  const base = posix.basename(path).toLowerCase();
  const namesake = declared.find((name) => posix.basename(name).toLowerCase() === base);
  return namesake === undefined
    ? "List the file in `deps`. Its path starts from this file's folder, or from a folder in `includes`."
    : `Paths start from this file's folder. For ${namesake}, write ${posix.relative(posix.dirname(from), namesake)}.`;
}

export function remedyForUrl(url: string, declared: string[], searchPath: SearchPath): string {
  const segments = withoutQuery(url).split("/");
  const copy = declared.find((name) => posix.basename(name) === segments.at(-1));
  const prefix = `${segments.slice(0, -1).join("/")}/`;
  const folder = copy === undefined ? "third_party/plantuml" : posix.dirname(copy);
  const entries = [...searchPath.urls, [prefix, folder]].map(
    ([key, value]) =>
      `${JSON.stringify(key)}: ${JSON.stringify(asAttribute(value!, searchPath.packageFolder))}`,
  );
  const line = `urls = {${entries.join(", ")}}`;
  return copy === undefined
    ? `Save a copy in the repository, list it in \`deps\`, and name its folder on the target, as in ${line}`
    : `If ${copy} is a copy of it, set ${line} on the target.`;
}

/** A folder as `includes` and `urls` take it: from the package, from the root, or in another repository. */
function asAttribute(folder: string, packageFolder: string): string {
  const [inPackage, inRoot] = [packageFolder, ""].map((base) => posix.relative(base, folder));
  const [, repository, rest] = /^external\/([^/]+)\/?(.*)/.exec(inRoot!) ?? [];
  const leavesRepository = repository !== undefined && !packageFolder.startsWith("external/");
  if (!leavesRepository && !inPackage!.startsWith("..")) return inPackage || ".";
  if (repository === undefined) return `//${inRoot}`;
  if (`${packageFolder}/`.startsWith(`external/${repository}/`)) return `//${rest}`;
  // The last part of a canonical name is the name that the repository usually goes by.
  return `@${repository.split(/[~+]/).findLast(Boolean)}//${rest}`;
}

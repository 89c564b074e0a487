// A lazy install runs again when one of its inputs changes, so it gets each package.json without the
// fields that change often and decide nothing in an install.
import { importerDependencies, importerSpecifiers, type Lockfile } from "../lockfile.ts";

const IRRELEVANT_FIELDS =
  /^(author|bugs|description|exports|files|homepage|imports|keywords|license|main|module|packageManager|repository|scripts|types)$/;

/** The specifiers that accept a project of the workspace whatever its version is. */
const ANY_VERSION = /^(workspace:[*^~]?$|link:)/;

/** The projects whose version pnpm compares with a range, or reads in order to copy them. */
function versionedProjects(lockfile: Lockfile): Set<string> {
  const ranged = Object.keys(lockfile.importers).flatMap((project) => {
    const specifiers = importerSpecifiers(lockfile, project);
    return [...importerDependencies(lockfile, project)].flatMap(([name, { folder }]) =>
      folder === undefined || ANY_VERSION.test(specifiers.get(name) ?? "") ? [] : folder,
    );
  });
  const copied = Object.values(lockfile.packages ?? {}).flatMap(
    ({ resolution }) => resolution?.directory ?? [],
  );
  return new Set([...ranged, ...copied].map((folder) => folder || "."));
}

/** Returns a function that takes those fields out of a project's package.json. */
export function manifestTrimmer(lockfile: Lockfile): (project: string, manifest: object) => object {
  const versioned = [...versionedProjects(lockfile)];
  return (project, manifest) => {
    // A link may lead to a folder inside a project, such as its `dist`.
    const needsVersion = versioned.some((folder) => `${folder}/`.startsWith(`${project}/`));
    return Object.fromEntries(
      Object.entries(manifest).filter(([name]) =>
        name === "version" ? needsVersion : !IRRELEVANT_FIELDS.test(name),
      ),
    );
  };
}

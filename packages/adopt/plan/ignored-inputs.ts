// Git has the last word on what is a source file, and a checked-in glob cannot follow all of its rules:
// .git/info/exclude and a global ignore file differ from one machine to the next.
import * as fs from "node:fs";
import { join } from "node:path";
import { joinPath, relativeTo } from "../workspace/paths.ts";
import { isBazelFile, type Package, type PnpmWorkspace } from "../workspace/workspace.ts";
import { packageGlobs, type PackageGlob } from "./ignored.ts";

const MOST_LISTED = 10;

/** The files of one package that `source_glob` matches and that a clean checkout lacks. */
function ignoredInputsOf(
  workspace: PnpmWorkspace,
  pkg: Package,
  { exceptions, isIgnored, isException }: PackageGlob,
  checkedIn: ReadonlySet<string>,
): string[] {
  const topOf = (path: string): string => path.replace(/\/.*/s, "");
  const excepted = exceptions.map(topOf);
  const mayHaveException = (folder: string): boolean =>
    excepted.some((top) => top === topOf(folder) || top.includes("*"));
  const walk = (folder: string): string[] => {
    const entries = fs.readdirSync(join(workspace.path, folder), { withFileTypes: true });
    const isPackage = entries.some((entry) => /^BUILD(\.bazel)?$/.test(entry.name));
    if (folder !== pkg.folder && (isPackage || workspace.ownerOf(folder) !== pkg)) return [];
    return entries.flatMap((entry) => {
      const path = joinPath(folder, entry.name);
      const own = relativeTo(pkg.folder, path);
      if (checkedIn.has(path) || workspace.hidden.has(path) || isBazelFile(path)) return [];
      if (entry.isDirectory() || workspace.folders.has(path))
        return isIgnored(own) && !mayHaveException(own) ? [] : walk(path);
      const isMatched = !isIgnored(own) || isException(own);
      return isMatched && fs.existsSync(join(workspace.path, path)) ? path : [];
    });
  };
  return walk(pkg.folder);
}

/** The lines with which sync_test fails, if Bazel would take an ignored file as an input. */
export function describeIgnoredInputs(workspace: PnpmWorkspace): string[] {
  const checkedIn = new Set(workspace.checkedIn);
  const files = [...packageGlobs(workspace)]
    .flatMap(([pkg, glob]) => ignoredInputsOf(workspace, pkg, glob, checkedIn))
    .sort();
  if (files.length === 0) return [];
  return [
    "Git ignores these files, but Bazel takes them as inputs, so a test may pass here and fail in a clean checkout:",
    ...files.slice(0, MOST_LISTED).map((file) => `  ${file}`),
    ...(files.length > MOST_LISTED ? [`  and ${files.length - MOST_LISTED} more`] : []),
    "Bazel follows only the checked-in .gitignore files, and not every negated line in them. Add a line for these files to .gitignore and run sync, list their folder in .bazelignore, or delete them.",
  ];
}

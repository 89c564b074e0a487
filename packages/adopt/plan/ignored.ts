// Writes the file through which every generated glob leaves out what Git ignores. Otherwise the files
// that an earlier run of a generator or a build left in the source tree would be inputs.
import { unique } from "../lists.ts";
import { quote } from "../starlark/target.ts";
import { folderOf, foldersAbove, joinPath, nameOf, relativeTo } from "../workspace/paths.ts";
import type { Package, PnpmWorkspace } from "../workspace/workspace.ts";
import { literal } from "./globs.ts";

export const SOURCE_GLOB_FILE = "source_glob.bzl";

/** tools/sync/source_glob.bzl leaves these out by itself. */
const ALWAYS = [".DS_Store", ".git", ".idea", ".vscode", "node_modules"].map(
  (name) => `**/${name}`,
);

/** A line of a .gitignore as Bazel patterns, from the root of the workspace. */
interface IgnoreRule {
  pattern: string;
  isNegated: boolean;
}

/** What `source_glob` does in one package. The patterns start at the package's folder. */
export interface PackageGlob {
  ignored: string[];
  exceptions: string[];
  /** Whether an ignore pattern covers a file or a folder. */
  isIgnored: (path: string) => boolean;
  isException: (path: string) => boolean;
}

/** A glob has neither `[ab]` nor `?`. A short class is spelled out, and `*` stands for the rest. */
function withoutClasses(text: string): string[] {
  const [, start, members = "", end] = /^(.*?)\[(\w{1,4})\](.*)$/.exec(text) ?? [];
  if (start === undefined) return [text.replace(/\[.+?\]|\?|:/g, "*")];
  return [...members].flatMap((member) => withoutClasses(`${start}${member}${end}`));
}

function rulesOf(workspace: PnpmWorkspace, file: string): IgnoreRule[] {
  const lines = workspace.read(file).split("\n");
  return lines.flatMap((line) => {
    const text = line.trimEnd().replace(/^!/, "");
    // `init` adds the line for Bazel's links. A line that is not UTF-8 names no file that Bazel can read.
    if (/^#|^\/bazel-\*\s*$|[\p{Cc}\uFFFD]/u.test(line.trimEnd())) return [];
    const start = joinPath(folderOf(file), /\/./.test(text) ? "" : "**");
    return withoutClasses(text.replace(/^\/|\/(\*\*)?$/g, "").replace(/\\(.?)/g, "$1"))
      .map((path) =>
        path.split("/").map((part) => (part === "**" ? part : part.replace(/\*+/g, "*"))),
      )
      .filter((parts) => !parts.some((part) => /^\.{0,2}$/.test(part)))
      .map((parts) => ({ pattern: joinPath(start, ...parts), isNegated: line.startsWith("!") }));
  });
}

/** Matches paths as Bazel's `glob` does, in which only a lone `*` or `**` matches a leading dot. */
function bazelMatcher(patterns: readonly string[]): (path: string) => boolean {
  const segment = (part: string): string => {
    if (part === "**") return "(?:/[^/]+)*";
    const text = part.replace(/[^\w*]/g, "\\$&").replaceAll("*", "[^/]*");
    return /^\*./.test(part) ? `/(?!\\.)${text}` : `/${text}`;
  };
  const sources = patterns.map((pattern) => pattern.split("/").map(segment).join(""));
  const expression = new RegExp(`^(?:${sources.join("|")})$`, "s");
  return (path) => expression.test(`/${path}`);
}

function ignoreMatcher(patterns: readonly string[]): (path: string) => boolean {
  const hidden = patterns.map((pattern) => pattern.replace(/(?<=^|\/)(?=\*+[^*/])/g, "."));
  return bazelMatcher([...patterns, ...hidden].map((pattern) => `${pattern}/**`));
}

/** A pattern as the BUILD file in `folder` writes it, if it can match anything there. */
function patternsFrom(folder: string, pattern: string): string[] {
  if (folder === "") return [pattern];
  const [[name = "", ...below], [first = "", ...rest]] = [folder.split("/"), pattern.split("/")];
  if (first === "**")
    return [...patternsFrom(below.join("/"), pattern), ...patternsFrom(folder, rest.join("/"))];
  return first !== "" && rest.length > 0 && ignoreMatcher([first])(name)
    ? patternsFrom(below.join("/"), rest.join("/"))
    : [];
}

/** The pattern that brings a checked-in file back: a negated line where one matches, or else its path. */
function exceptionFinder(negated: readonly string[]): (file: string) => string {
  const candidates = negated
    .flatMap((pattern) => [pattern, `${pattern}/**/*`])
    .map((pattern) => ({ pattern, matches: bazelMatcher([pattern]) }));
  return (file) => {
    const found = candidates.find(({ matches }) => matches(file))?.pattern;
    if (found === undefined) return literal(file);
    // A pattern that starts with `**` would walk through every ignored folder of the package.
    const [top = "", below] = file.split("/");
    const scoped = found.replace(/^\*\*\//, () => (below ? `${literal(top)}/**/` : ""));
    return (
      [scoped, found.replace(/^\*\*\//, "")].find((pattern) => bazelMatcher([pattern])(file)) ??
      literal(file)
    );
  };
}

export function packageGlobs(workspace: PnpmWorkspace): Map<Package, PackageGlob> {
  const ignoreFiles = [...workspace.files].filter((file) => nameOf(file) === ".gitignore");
  const byFile = new Map(ignoreFiles.map((file) => [file, rulesOf(workspace, file)]));
  const globOf = (pkg: Package): PackageGlob => {
    const above = foldersAbove(pkg.folder).map((folder) => joinPath(folder, ".gitignore"));
    const rules = [...above, ...pkg.files].flatMap((file) => byFile.get(file) ?? []);
    const patterns = (isNegated: boolean): string[] =>
      rules
        .filter((rule) => rule.isNegated === isNegated)
        .flatMap(({ pattern }) => patternsFrom(pkg.folder, pattern));
    const excluded = pkg.excluded.map((path) => literal(relativeTo(pkg.folder, path)));
    const ignored = unique(patterns(false), excluded).filter((text) => !ALWAYS.includes(text));
    const isIgnored = ignoreMatcher([...ALWAYS, ...(pkg.folder ? [] : ["bazel-*"]), ...ignored]);
    const checkedIn = pkg.files.map((file) => relativeTo(pkg.folder, file)).filter(isIgnored);
    const exceptions = unique(checkedIn.map(exceptionFinder(patterns(true))));
    return { ignored, exceptions, isIgnored, isException: bazelMatcher(exceptions) };
  };
  return new Map(workspace.packages.map((pkg) => [pkg, globOf(pkg)]));
}

function printList(patterns: readonly string[], indent: string): string {
  if (patterns.length < 2) return `[${patterns.map(quote).join("")}]`;
  return `[\n${patterns.map((pattern) => `${indent}    ${quote(pattern)},\n`).join("")}${indent}]`;
}

/** `module` is the name under which the workspace knows rules_tsmono. */
export function sourceGlobFile(workspace: PnpmWorkspace, module: string): string {
  const globs = [...packageGlobs(workspace)];
  const common = (globs[0]?.[1].ignored ?? []).filter((pattern) =>
    globs.every(([, { ignored }]) => ignored.includes(pattern)),
  );
  const byPackage = (attribute: string, patternsOf: (glob: PackageGlob) => string[]): string => {
    const entries = globs
      .filter(([, glob]) => patternsOf(glob).length > 0)
      .map(
        ([{ folder }, glob]) =>
          `        ${quote(folder)}: ${printList(patternsOf(glob), "        ")},\n`,
      );
    return entries.length > 0 ? `    ${attribute} = {\n${entries.join("")}    },\n` : "";
  };
  return [
    `"""\`bazel run @${module}//:sync\` writes this file from your .gitignore files. Do not edit it."""\n\n`,
    `load("@${module}//tools/sync:source_glob.bzl", "make_source_glob")\n\n`,
    `source_glob = make_source_glob(\n    ignored = ${printList(common, "    ")},\n`,
    byPackage("ignored_by_package", ({ ignored }) =>
      ignored.filter((text) => !common.includes(text)),
    ),
    byPackage("exceptions_by_package", ({ exceptions }) => exceptions),
    ")\n",
  ].join("");
}

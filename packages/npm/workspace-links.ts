// A target cannot depend on a package that depends on it, or on a folder that it builds itself. So
// the links between workspace packages are read from the lockfile, where that is among the inputs.
import * as fs from "node:fs";
import { dirname, join, relative } from "node:path";

/** A `link:` dependency. `importer` is relative to the lockfile, and `target` to the importer. */
export interface WorkspaceLink {
  importer: string;
  name: string;
  target: string;
}

function unquote(scalar: string): string {
  if (scalar.startsWith('"')) return JSON.parse(scalar) as string;
  return scalar.startsWith("'") ? scalar.slice(1, -1).replaceAll("''", "'") : scalar;
}

/**
 * The lines of a lockfile's `importers`, each as the width of its indentation and its text. pnpm writes
 * one fixed form of YAML, and a YAML parser would take a second for a large lockfile.
 */
function* importerLines(lockfile: string): Generator<[number, string]> {
  // From pnpm 11 on, a document with pnpm's own dependencies may come first.
  const start = lockfile.lastIndexOf("\nimporters:");
  if (start < 0) return;
  const lines = /( *)(.*)\r?\n?/y;
  lines.lastIndex = lockfile.indexOf("\n", start + 1) + 1;
  for (let line = lines.exec(lockfile); line?.[0]; line = lines.exec(lockfile)) {
    const [, indent = "", text = ""] = line;
    if (indent === "" && text !== "") return;
    yield [indent.length, text];
  }
}

function keyOf(text: string): string {
  return unquote(text.replace(/:( \{\})?$/, ""));
}

/** The folders of the workspace's projects, relative to the lockfile. */
export function readImporters(lockfile: string): string[] {
  return [...importerLines(lockfile)].flatMap(([indent, text]) =>
    indent === 2 ? keyOf(text) : [],
  );
}

export function readWorkspaceLinks(lockfile: string): WorkspaceLink[] {
  const links: WorkspaceLink[] = [];
  let [importer, name] = ["", ""];
  for (const [indent, text] of importerLines(lockfile)) {
    if (indent === 2) importer = keyOf(text);
    if (indent === 6) name = keyOf(text);
    const version = indent === 8 ? unquote(/^version: (.*)/.exec(text)?.[1] ?? "") : "";
    if (version.startsWith("link:")) links.push({ importer, name, target: version.slice(5) });
  }
  return links;
}

/** Makes the missing links of the importers that are in the tree. Returns their node_modules folders. */
export function linkWorkspacePackages(root: string, lockfile: string): string[] {
  const folder = dirname(lockfile);
  const isInTree = (path: string): boolean => `${path}/`.startsWith(`${root}/`);
  return readWorkspaceLinks(fs.readFileSync(lockfile, "utf8")).flatMap((link) => {
    const importer = join(folder, link.importer);
    const [path, target] = [join(importer, "node_modules", link.name), join(importer, link.target)];
    if (!isInTree(path) || !isInTree(target) || !fs.existsSync(importer)) return [];
    if (!fs.lstatSync(path, { throwIfNoEntry: false })) {
      fs.mkdirSync(dirname(path), { recursive: true });
      fs.symlinkSync(relative(dirname(path), target) || ".", path);
    }
    return join(importer, "node_modules");
  });
}

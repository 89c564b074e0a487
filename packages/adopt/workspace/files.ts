import { isUtf8 } from "node:buffer";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join, relative, resolve } from "node:path";
import ignore, { type Ignore } from "ignore";
import { folderOf, foldersAbove, joinPath, relativeTo } from "./paths.ts";

/** The text of a file without its byte order mark, or undefined if there is no such file. */
export function readText(root: string, path: string): string | undefined {
  try {
    return fs.readFileSync(join(root, path), "utf8").replace(/^\uFEFF/, "");
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (["ENOENT", "EISDIR", "ENOTDIR"].includes(code)) return undefined;
    throw error;
  }
}

/** In a file that is not UTF-8, each byte above ASCII becomes a lone surrogate, which no text contains. */
export function decode(bytes: Buffer): string {
  const escape = (byte: string): string => String.fromCharCode(0xdc00 + byte.charCodeAt(0));
  return isUtf8(bytes)
    ? bytes.toString()
    : bytes.toString("latin1").replace(/[\x80-\xff]/g, escape);
}

export function encode(text: string): Buffer {
  const parts = text.split(/([\udc80-\udcff]+)/u);
  return Buffer.concat(
    parts.map((part, index) => Buffer.from(part, index % 2 ? "latin1" : "utf8")),
  );
}

/** Gives a test of whether the .gitignore files cover a path. A folder's path ends in a slash. */
export function gitIgnores(root: string): (path: string) => boolean {
  const byFolder = new Map<string, Ignore | undefined>();
  const rulesOf = (folder: string): Ignore | undefined => {
    if (!byFolder.has(folder)) {
      const text = readText(root, joinPath(folder, ".gitignore"));
      byFolder.set(folder, text ? ignore({ ignorecase: false }).add(text) : undefined);
    }
    return byFolder.get(folder);
  };
  return (path) => {
    for (const folder of foldersAbove(path.replace(/\/$/, ""))) {
      const { ignored, unignored } = rulesOf(folder)?.test(relativeTo(folder, path)) ?? {};
      if (ignored || unignored) return ignored === true;
    }
    return false;
  };
}

/** Git also knows the user's global ignore file, and files that were added despite a .gitignore. */
function listWithGit(root: string): string[] | undefined {
  const args = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const git = spawnSync("git", [...args, "--exclude=node_modules/"], {
    cwd: root,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  const listed = git.status === 0 ? git.stdout.split("\0").slice(0, -1) : [];
  // A workspace inside a folder that another repository ignores comes back empty.
  return listed.includes("package.json") ? [...new Set(listed)] : undefined;
}

function walk(root: string, folder: string, isIgnored: (path: string) => boolean): string[] {
  return fs.readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = joinPath(folder, entry.name);
    if (entry.name === ".git" || entry.name === "node_modules") return [];
    if (!entry.isDirectory()) return isIgnored(path) ? [] : [path];
    return isIgnored(`${path}/`) ? [] : walk(root, path, isIgnored);
  });
}

export interface Listing {
  files: string[];
  /** The symlinks that lead to themselves or to a folder above them. */
  loops: string[];
  /** The symlinks that lead to nothing in a fresh checkout, whatever stands at their targets now. */
  deadLinks: string[];
}

/**
 * The files that a fresh checkout would have, in order. What a build or an installation writes is
 * left out, so that the BUILD files do not depend on whether one has run.
 */
export function listFiles(root: string): Listing {
  const isIgnored = gitIgnores(root);
  const listed = new Set(listWithGit(root) ?? walk(root, "", isIgnored));
  const folders = new Set([...listed].flatMap(foldersAbove));
  const listing: Listing = { files: [], loops: [], deadLinks: [] };
  const inWorkspace = (absolute: string): string => joinPath(relative(root, absolute));
  const isOutside = (path: string): boolean => path === ".." || path.startsWith("../");

  const isDeadLink = (path: string, seen: readonly string[] = []): boolean => {
    const stats = fs.lstatSync(join(root, path), { throwIfNoEntry: false });
    if (!stats?.isSymbolicLink() || seen.includes(path)) return false;
    const folder = fs.realpathSync(join(root, folderOf(path)));
    const target = inWorkspace(resolve(folder, fs.readlinkSync(join(root, path))));
    if (isOutside(target) || folders.has(target)) return false;
    const entry = [target, ...foldersAbove(target)].find((above) => listed.has(above));
    return entry === undefined || isDeadLink(entry, [...seen, path]);
  };

  // Git lists deleted files too, and a submodule or a symlink to a folder as one entry.
  const add = (path: string): unknown => {
    try {
      if (isDeadLink(path)) return listing.deadLinks.push(path);
      const stats = fs.statSync(join(root, path), { throwIfNoEntry: false });
      if (!stats?.isDirectory()) return stats && listing.files.push(path);
      if (folderOf(path) === "" && path.startsWith("bazel-")) return;
      const here = fs.realpathSync(join(root, folderOf(path)));
      const real = fs.realpathSync(join(root, path));
      if (`${here}/`.startsWith(`${real}/`)) return listing.loops.push(path);
      const [start, realStart] = [joinPath(path), inWorkspace(real)];
      const isIgnoredThere = (below: string): boolean =>
        folders.has(realStart) &&
        ![listed, folders].some((known) =>
          known.has(joinPath(realStart, relativeTo(start, below))),
        );
      return walk(root, start, isIgnoredThere).forEach(add);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ELOOP") throw error;
      return listing.loops.push(path);
    }
  };
  for (const path of listed) add(path);
  listing.files.sort();
  return listing;
}

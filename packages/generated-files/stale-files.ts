// Compares what a generator wrote with the files that a workspace has checked in.
import { spawnSync } from "node:child_process";
import { hash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { copyEntry } from "../common/files.ts";
import { applyEntry, type Entry, type OutputArchive } from "../input-tree/output-archive.ts";

function git(cwd: string, args: readonly string[], input = ""): { isOk: boolean; output: string } {
  const { status, stdout, stderr, error } = spawnSync("git", args, {
    cwd,
    input,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (error) throw new Error(`Git could not be started: ${error.message}`);
  // `check-ignore` and `diff` exit with 1 to give an answer.
  const isOk = status === 0 || status === 1;
  return { isOk, output: isOk ? stdout : stderr };
}

/** Asks Git about a workspace. One that is in no repository yet borrows an empty repository in `scratch`. */
function gitIn(workspace: string, scratch: string): (args: string[], input?: string) => string[] {
  const isRepository = git(workspace, ["rev-parse"]).isOk;
  if (!isRepository) git(scratch, ["init", "--bare", "empty.git"]);
  const place = isRepository ? [] : [`--git-dir=${join(scratch, "empty.git")}`, "--work-tree=."];
  return (args, input) => {
    const { isOk, output } = git(workspace, [...place, ...args], input);
    if (!isOk) throw new Error(`\`git ${args.join(" ")}\` failed: ${output}`);
    return output.split("\0").filter(Boolean);
  };
}

function matches(entry: Entry, path: string): boolean {
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  if (entry.kind === "symlink")
    return stats?.isSymbolicLink() === true && fs.readlinkSync(path) === entry.target;
  if (entry.kind !== "file") return stats === undefined;
  return (
    fs.existsSync(path) &&
    fs.statSync(path).isFile() &&
    hash("sha256", fs.readFileSync(path)) === entry.sha256
  );
}

/** The changes of the generator that the workspace lacks, apart from those to files that Git ignores. */
export function staleEntries(archive: OutputArchive, workspace: string, scratch: string): Entry[] {
  const ask = gitIn(workspace, scratch);
  const list = [
    "--literal-pathspecs",
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  ];
  const entries = archive.entries
    .filter(({ kind, path }) => kind !== "folder" && !path.split("/").includes("node_modules"))
    // A deleted folder may also contain ignored files, which the generator never saw.
    .flatMap((entry): Entry[] =>
      entry.kind === "deleted"
        ? ask([...list, "--", entry.path]).map((path) => ({ kind: "deleted", path }))
        : [entry],
    );
  // Without the dot, Git would read a path that starts with a colon as a pattern.
  const input = entries.map(({ path }) => `./${path}\0`).join("");
  const ignored = new Set(ask(["check-ignore", "-z", "--stdin"], input));
  return entries.filter(
    (entry) => !ignored.has(`./${entry.path}`) && !matches(entry, join(workspace, entry.path)),
  );
}

/** The diff that `updateFiles` would apply. */
export function diffOf(
  archive: OutputArchive,
  entries: readonly Entry[],
  workspace: string,
  scratch: string,
): string {
  for (const side of ["a", "b"]) fs.mkdirSync(join(scratch, side));
  for (const entry of entries) {
    const current = join(workspace, entry.path);
    const before = join(scratch, "a", entry.path);
    const stats = fs.lstatSync(current, { throwIfNoEntry: false });
    if (stats?.isDirectory())
      fs.cpSync(current, before, { recursive: true, verbatimSymlinks: true });
    else if (stats) copyEntry(current, before);
    applyEntry(archive, withModeOf(current, entry), join(scratch, "b"));
  }
  return git(scratch, ["diff", "--no-index", "--no-prefix", "--no-ext-diff", "a", "b"]).output;
}

/** A file that exists keeps its mode, as it does when the generator writes to it in the workspace. */
function withModeOf(path: string, entry: Entry): Entry {
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  return entry.kind === "file" && stats?.isFile() ? { ...entry, mode: stats.mode & 0o777 } : entry;
}

export function updateFiles(
  archive: OutputArchive,
  entries: readonly Entry[],
  workspace: string,
): void {
  for (const entry of entries)
    applyEntry(archive, withModeOf(join(workspace, entry.path), entry), workspace);
}

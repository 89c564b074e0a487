import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeAtomically } from "../common/files.ts";
import { readOutputArchive, writeOutputArchive } from "../input-tree/output-archive.ts";
import { diffOf, staleEntries, updateFiles } from "./stale-files.ts";

function folderWith(files = {}) {
  const folder = fs.mkdtempSync(join(tmpdir(), "generated-"));
  for (const [path, text] of Object.entries(files)) writeAtomically(join(folder, path), text);
  return folder;
}

function archiveOf(written, deleted = []) {
  const file = join(folderWith(), "archive");
  const changes = [
    ...Object.keys(written).map((path) => ({ kind: "file", path, mode: 0o755 })),
    ...deleted.map((path) => ({ kind: "deleted", path })),
  ];
  writeOutputArchive(file, folderWith(written), { depth: 1, offered: [], changes });
  return readOutputArchive(file);
}

const stalePaths = (archive, workspace) =>
  staleEntries(archive, workspace, folderWith()).map(({ path }) => path);

test.for([true, false])(
  "changed, new and deleted files are stale until updated (Git: %s)",
  (hasGit) => {
    const workspace = folderWith({
      ".gitignore": "dist\n*.local\n",
      "same.txt": "same\n",
      "a b/changed.txt": "old\n",
      "old/gone.txt": "gone\n",
      "old/mine.local": "mine\n",
    });
    if (hasGit) execFileSync("git", ["init", "-q"], { cwd: workspace });
    const archive = archiveOf(
      {
        "same.txt": "same\n",
        "a b/changed.txt": "new\n",
        ":new/é.txt": "added\n",
        "dist/out.js": "",
        "node_modules/.cache/x": "",
      },
      ["old"],
    );
    const stale = staleEntries(archive, workspace, folderWith());
    expect(stale.map(({ path }) => path)).toEqual([
      ":new/é.txt",
      "a b/changed.txt",
      "old/gone.txt",
    ]);
    const diff = diffOf(archive, stale, workspace, folderWith());
    expect(diff).toMatch(/\+added[^]*-old\n\+new[^]*-gone/);
    expect(diff).not.toContain("old mode");

    updateFiles(archive, stale, workspace);
    expect(stalePaths(archive, workspace)).toEqual([]);
    expect(fs.readdirSync(join(workspace, "old"))).toEqual(["mine.local"]);
    expect(fs.existsSync(join(workspace, "dist"))).toBe(false);
    expect(fs.statSync(join(workspace, "a b/changed.txt")).mode & 0o100).toBe(0);
  },
);

test("a broken symlink that a generator replaces is in the diff", () => {
  const workspace = folderWith();
  fs.symlinkSync("nowhere", join(workspace, "link"));
  const archive = archiveOf({ link: "text\n" });
  const stale = staleEntries(archive, workspace, folderWith());
  expect(diffOf(archive, stale, workspace, folderWith())).toMatch(/-nowhere[^]*\+text/);
});

test("a file that is checked in despite .gitignore is compared", () => {
  const workspace = folderWith({ ".gitignore": "dist\n", "dist/index.js": "old" });
  execFileSync("git", ["init", "-q"], { cwd: workspace });
  execFileSync("git", ["add", "--force", "dist"], { cwd: workspace });
  const archive = archiveOf({ "dist/index.js": "new", "dist/index.js.map": "" });
  expect(stalePaths(archive, workspace)).toEqual(["dist/index.js"]);
});

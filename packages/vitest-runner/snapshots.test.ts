import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeAtomically } from "../common/files.ts";
import { withJournal } from "./driver/snapshot-journal.mts";
import { digestsOf, readJournal, writeBack } from "./snapshots.ts";

function folderWith(files: Record<string, string>) {
  const folder = fs.mkdtempSync(join(tmpdir(), "folder-"));
  for (const [path, text] of Object.entries(files)) writeAtomically(join(folder, path), text);
  return folder;
}

test("the journal has the last change of each file in the main repository", async () => {
  const journal = folderWith({});
  const nothing = () => Promise.resolve();
  const environment = withJournal(
    { saveSnapshotFile: nothing, removeSnapshotFile: nothing },
    journal,
  );
  for (const path of ["/tree/a.snap", "/tree/b.snap", "/tree/external/c.snap", "/d.snap"]) {
    await environment.saveSnapshotFile(path, "text");
  }
  await environment.removeSnapshotFile("/tree/b.snap");
  expect([...readJournal(journal, "/tree")]).toEqual([
    ["a.snap", "text"],
    ["b.snap", undefined],
  ]);
});

test("writes and removes files, but never one that was edited meanwhile or was not declared", () => {
  const workspace = folderWith({
    "in/changed": "old",
    "in/gone": "old",
    edited: "old",
    undeclared: "old",
  });
  const before = digestsOf(workspace, ["in", "edited"]);
  fs.writeFileSync(join(workspace, "edited"), "mine");
  const changes = new Map<string, string | undefined>(
    ["added", "in/changed", "edited", "undeclared"].map((path) => [path, "new"]),
  ).set("in/gone", undefined);
  expect(writeBack(changes, before, workspace)).toEqual({
    done: ["Wrote added", "Wrote in/changed", "Removed in/gone"],
    conflicts: ["edited", "undeclared"],
  });
  const read = (path: string) => fs.readFileSync(join(workspace, path), "utf8");
  expect(["added", "in/changed", "edited", "undeclared"].map(read)).toEqual([
    "new",
    "new",
    "mine",
    "old",
  ]);
  expect(fs.readdirSync(join(workspace, "in"))).toEqual(["changed"]);
});

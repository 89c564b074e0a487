import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { applyEntry, readOutputArchive, writeOutputArchive } from "./output-archive.ts";

function temporaryFolder() {
  const folder = fs.mkdtempSync(join(tmpdir(), "archive-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  return folder;
}

const archiveOf = (root, file, ...paths) =>
  writeOutputArchive(file, root, {
    depth: 1,
    offered: [],
    changes: paths.map((path) => ({ kind: "file", path, mode: 0o644 })),
  });

test("a file of several chunks comes back whole, and so does the file after it", () => {
  const [root, copy] = [temporaryFolder(), temporaryFolder()];
  const large = Buffer.alloc(2 ** 24 + 5, "abcdefg");
  fs.writeFileSync(join(root, "large"), large);
  fs.writeFileSync(join(root, "small"), "text");
  archiveOf(root, join(root, "archive"), "large", "small");
  const archive = readOutputArchive(join(root, "archive"));
  for (const entry of archive.entries) applyEntry(archive, entry, copy);
  expect(fs.readFileSync(join(copy, "large")).equals(large)).toBe(true);
  expect(fs.readFileSync(join(copy, "small"), "utf8")).toBe("text");
});

test("a file over 2 GiB can be archived", { timeout: 300_000 }, () => {
  // The file is sparse and the archive is discarded, so this needs no disk space.
  const root = temporaryFolder();
  fs.writeFileSync(join(root, "huge"), "");
  fs.truncateSync(join(root, "huge"), 2 ** 31 + 1);
  expect(() => archiveOf(root, "/dev/null", "huge")).not.toThrow();
});

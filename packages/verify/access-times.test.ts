import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { expect, test, vi } from "vitest";
import { invisibleReads } from "./access-times.ts";

vi.mock("node:fs", async (importOriginal) => {
  const original = await importOriginal();
  return { ...original, lstatSync: vi.fn(original.lstatSync) };
});
const { lstatSync } = await vi.importActual("node:fs");

test.for([
  ["files", "isFile"],
  ["folders", "isDirectory"],
  ["symlinks", "isSymbolicLink"],
])("a file system that keeps no access times for %s is noticed", ([kind, isOfKind], { skip }) => {
  vi.mocked(fs.lstatSync).mockImplementation(lstatSync);
  skip(invisibleReads(tmpdir()).length > 0, "The temporary folder keeps no access times.");
  vi.mocked(fs.lstatSync).mockImplementation((path) => {
    const stats = lstatSync(path);
    return stats[isOfKind]() ? { atime: new Date("2000-01-01") } : stats;
  });
  expect(invisibleReads(tmpdir())).toEqual([kind]);
});

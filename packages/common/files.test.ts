import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { removeFile, writeAtomically } from "./files.ts";

const newFolder = () => fs.mkdtempSync(join(tmpdir(), "files-"));

test("makes missing folders and leaves no temporary file", () => {
  const folder = join(newFolder(), "a/b");
  expect(writeAtomically(join(folder, "c"), "text")).toBe(true);
  expect(fs.readdirSync(folder)).toEqual(["c"]);
});

test("does not touch a file that already contains the data", () => {
  const file = join(newFolder(), "same");
  fs.writeFileSync(file, "text");
  fs.utimesSync(file, 1, 1);
  expect(writeAtomically(file, "text")).toBe(false);
  expect(fs.statSync(file).mtimeMs).toBe(1000);
});

test("keeps a file's mode, and writes through a symlink", () => {
  const folder = newFolder();
  fs.writeFileSync(join(folder, "script"), "old", { mode: 0o750 });
  fs.symlinkSync("script", join(folder, "link"));
  writeAtomically(join(folder, "link"), "new");
  expect(fs.readFileSync(join(folder, "script"), "utf8")).toBe("new");
  expect(fs.statSync(join(folder, "script")).mode & 0o777).toBe(0o750);
});

test("removeFile removes a symlink and not its target, ignores a missing path, and refuses a folder", () => {
  const folder = newFolder();
  writeAtomically(join(folder, "kept/file"), "text");
  fs.symlinkSync("kept", join(folder, "link"));
  fs.symlinkSync("nowhere", join(folder, "broken"));
  for (const path of ["link", "broken", "missing", "kept/file/below"])
    removeFile(join(folder, path));
  expect(() => removeFile(join(folder, "kept"))).toThrow();
  expect(fs.readdirSync(folder, { recursive: true })).toEqual(["kept", "kept/file"]);
});

import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { writeAtomically } from "../common/files.ts";
import { watchWorkspace } from "./folders.ts";

function watched(...files: string[]) {
  const root = fs.mkdtempSync(join(tmpdir(), "watched-"));
  const write = (path: string, text = "") => writeAtomically(join(root, path), text);
  write(".bazelignore", "dist/\r\n");
  files.forEach((file) => write(file));
  const added: string[] = [];
  onTestFinished(watchWorkspace(root, (paths) => added.push(...paths)));
  const sees = (...expected: string[]) =>
    vi.waitFor(() => expect(added.toSorted()).toEqual(expected), { timeout: 30_000 });
  return { root, write, sees };
}

test("reports new files, in new folders too, but not one that was saved by renaming", async () => {
  const { write, sees } = watched("a/old.ts");
  write("a/old.ts", "edited");
  write("a/new.ts");
  write("b/c/deep.ts");
  await sees("a/new.ts", "b/c/deep.ts");
}, 60_000);

test("does not look into node_modules or what .bazelignore names", async () => {
  const { write, sees } = watched();
  for (const path of ["node_modules/x/index.js", "dist/out.js", "last.ts"]) write(path);
  await sees("last.ts");
}, 60_000);

test("goes on watching a folder that was deleted and made again", async () => {
  const { root, write, sees } = watched("a/old.ts");
  fs.rmSync(join(root, "a"), { recursive: true });
  write("a/first.ts");
  await sees("a/first.ts");
  write("a/second.ts");
  await sees("a/first.ts", "a/second.ts");
}, 60_000);

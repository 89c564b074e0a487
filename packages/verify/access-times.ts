// verify learns what a script read from access times. Each file, folder and symlink gets a time long
// past, which the kernel moves when any program opens, lists or follows it.
import * as fs from "node:fs";
import { join } from "node:path";
import { removePath } from "../common/private-folders.ts";

export const LONG_AGO = new Date("2000-01-01");

export type ReadKind = "files" | "folders" | "symlinks";

export function wasRead(stats: fs.Stats): boolean {
  return stats.atime > LONG_AGO;
}

/** The kinds of reads that leave no trace in a folder. That depends on its file system and on how it is mounted. */
export function invisibleReads(parent: string): ReadKind[] {
  const probe = fs.mkdtempSync(join(parent, "probe-"));
  const kinds = ["files", "folders", "symlinks"] as const;
  const pathOf = (kind: ReadKind): string => join(probe, kind);
  fs.writeFileSync(pathOf("files"), "text");
  fs.mkdirSync(pathOf("folders"));
  fs.symlinkSync("files", pathOf("symlinks"));
  // A real file is newer than its access time too, which decides the matter on some file systems.
  for (const kind of kinds) fs.lutimesSync(pathOf(kind), LONG_AGO, new Date());
  fs.readFileSync(pathOf("symlinks"));
  fs.readdirSync(pathOf("folders"));
  const invisible = kinds.filter((kind) => !wasRead(fs.lstatSync(pathOf(kind))));
  removePath(probe);
  return invisible;
}

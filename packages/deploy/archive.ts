import * as fs from "node:fs";
import { createSync, WriteEntry } from "tar";
import { readChunks } from "../common/files.ts";
import { withAncestors } from "../input-tree/tree-plan.ts";
import type { Entry } from "./layout.ts";

// Bazel does not keep a file's mode the same in every sandbox and cache, so all get this one.
const HEADER = { mode: 0o755, uid: 0, gid: 0, mtime: new Date("2000-01-01") };

function* tarEntries(entries: readonly Entry[]): Generator<WriteEntry> {
  const byPath = new Map(entries.map((entry) => [entry.path, entry]));
  const paths = new Set(entries.flatMap(({ path }) => withAncestors(path).slice(0, -1)));
  for (const path of [...paths].sort()) {
    const entry = byPath.get(path);
    if (entry === undefined) {
      yield new WriteEntry({ ...HEADER, type: "Directory", path: `${path}/` });
    } else if (entry.type === "File") {
      const { size } = fs.statSync(entry.source);
      yield new WriteEntry({ ...HEADER, type: "File", path, size }, readChunks(entry.source));
    } else {
      yield new WriteEntry({ ...HEADER, type: "SymbolicLink", path, linkpath: entry.linkpath });
    }
  }
}

/** Writes the entries and their folders. Equal entries give equal bytes. */
export function writeArchive(file: string, entries: readonly Entry[]): void {
  createSync({ file }, [tarEntries(entries)]);
}

// Remembers which files in the source tree came from builds. Before a run writes files it lists them
// in a journal, so that the next run can find them if this run is interrupted.
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { removeFile, writeAtomically } from "../common/files.ts";
import { readChunks } from "../common/files.ts";
import { withAncestors } from "../input-tree/tree-plan.ts";

export interface CopiedFile {
  /** The build that it came from. */
  label: string;
  digest: string;
  /** It was there already, with the build's content. It may be updated, but is never removed. */
  wasFound?: true;
}

type CopiedFiles = Map<string, CopiedFile>;

export function digestOf(isSymlink: boolean, chunks: Iterable<Buffer>): string {
  const hash = createHash("sha256");
  for (const chunk of chunks) hash.update(chunk);
  return `${isSymlink ? "symlink" : "file"} ${hash.digest("hex")}`;
}

/** The digest of what is at a path. It is "blocked" for a folder, and below a symlink or a file. */
export function inspect(workspace: string, path: string): string {
  let stats: fs.Stats | undefined;
  for (const ancestor of withAncestors(path).reverse().slice(1)) {
    if (stats && !stats.isDirectory()) return "blocked";
    stats = fs.lstatSync(join(workspace, ancestor), { throwIfNoEntry: false });
    if (!stats) return "absent";
  }
  const file = join(workspace, path);
  if (stats?.isSymbolicLink()) return digestOf(true, [fs.readlinkSync(file, "buffer")]);
  return stats?.isFile() ? digestOf(false, readChunks(file)) : "blocked";
}

/** Where a process writes a file before it renames it. */
export function temporaryPath(file: string, pid: number): string {
  return join(dirname(file), `.tsmono-${pid}.tmp`);
}

function readFiles(file: string): CopiedFiles {
  try {
    return new Map(JSON.parse(fs.readFileSync(file, "utf8")) as CopiedFiles);
  } catch {
    // Without a record, every file counts as the user's.
    return new Map();
  }
}

/** Several dev servers may copy outputs at the same time. */
function isAnotherLiveProcess(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch {
    return false;
  }
}

export class CopyRecord {
  readonly files: CopiedFiles;
  readonly #file: string;
  readonly #journal: string;
  readonly #changed = new Set<string>();

  /** Reads the record in `folder`, and adds what interrupted runs wrote. */
  constructor(workspace: string, folder: string) {
    this.#file = join(folder, "copied.json");
    this.#journal = join(folder, `copying-${process.pid}.json`);
    this.files = readFiles(this.#file);
    fs.mkdirSync(folder, { recursive: true });
    for (const name of fs.readdirSync(folder)) {
      const pid = Number(/^copying-(\d+)\.json$/.exec(name)?.[1]);
      if (!pid || isAnotherLiveProcess(pid)) continue;
      for (const [path, copied] of readFiles(join(folder, name))) {
        const found = inspect(workspace, path);
        if (found === copied.digest) this.set(path, copied);
        else if (found !== "blocked") removeFile(temporaryPath(join(workspace, path), pid));
      }
      this.save(join(folder, name));
    }
  }

  set(path: string, copied: CopiedFile | undefined): void {
    if (copied) this.files.set(path, copied);
    else this.files.delete(path);
    this.#changed.add(path);
  }

  /** Lists the files that are about to be written. */
  announce(files: CopiedFiles): void {
    if (files.size > 0) writeAtomically(this.#journal, JSON.stringify([...files]));
  }

  /** Stores the changes, on top of whatever another run has stored meanwhile, and drops their journal. */
  save(journal = this.#journal): void {
    const stored = readFiles(this.#file);
    for (const path of this.#changed) {
      const copied = this.files.get(path);
      if (copied) stored.set(path, copied);
      else stored.delete(path);
    }
    writeAtomically(this.#file, JSON.stringify([...stored]));
    removeFile(journal);
  }
}

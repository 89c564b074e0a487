// Runs in vitest's workers under NAME.update. vitest writes snapshot files, file snapshots and
// inline snapshots through its snapshot environment, so the journal contains those and nothing else.
import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { SnapshotChange } from "./messages.mts";

interface SnapshotEnvironment {
  saveSnapshotFile: (path: string, content: string) => Promise<void>;
  removeSnapshotFile: (path: string) => Promise<void>;
}

// A test may replace these with fakes before its snapshots are saved.
const write = writeFileSync;
const now = process.hrtime.bigint.bind(process.hrtime);

/** Records each change as a file in the folder `journal`. The names sort in the order of time. */
export function withJournal(
  environment: SnapshotEnvironment,
  journal: string,
): SnapshotEnvironment {
  const record = (change: SnapshotChange): void => {
    const name = `${now().toString().padStart(24, "0")}-${randomUUID()}.json`;
    write(join(journal, name), JSON.stringify(change));
  };
  const save = environment.saveSnapshotFile.bind(environment);
  const remove = environment.removeSnapshotFile.bind(environment);
  return Object.assign(environment, {
    async saveSnapshotFile(path: string, content: string) {
      await save(path, content);
      record({ path: resolve(path), content });
    },
    async removeSnapshotFile(path: string) {
      await remove(path);
      record({ path: resolve(path) });
    },
  });
}

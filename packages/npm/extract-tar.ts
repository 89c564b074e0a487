// Reads the tar files that install/archive.ts writes, which contain regular files and nothing else.
import * as fs from "node:fs";
import { dirname, join } from "node:path";

const BLOCK_BYTES = 512;

/** The start and the end of each field in the block that precedes a file. */
const FIELDS = {
  name: [0, 100],
  mode: [100, 108],
  size: [124, 136],
  type: [156, 157],
  prefix: [345, 500],
} as const;

/** An entry of this type has the path of the next file, if that path does not fit the fields. */
const EXTENDED_HEADER = "x";

function readField(header: Buffer, field: keyof typeof FIELDS): string {
  const [start, end] = FIELDS[field];
  return header.toString("utf8", start, end).split("\0", 1).join("");
}

/** Each record of an extended header is `LENGTH KEY=VALUE` and a line break. */
function readLongPath(records: Buffer): string | undefined {
  if (records.length === 0) return undefined;
  const length = parseInt(records.toString());
  const path = /^\d+ path=(.*)\n$/s.exec(records.toString("utf8", 0, length))?.[1];
  return path ?? readLongPath(records.subarray(length));
}

export function extractTar(tar: Buffer, folder: string): void {
  fs.mkdirSync(folder, { recursive: true });
  const madeFolders = new Set([folder]);
  let longPath: string | undefined;
  // A block of zeros ends the archive.
  for (let rest = tar; rest[0];) {
    const size = parseInt(readField(rest, "size"), 8);
    const content = rest.subarray(BLOCK_BYTES, BLOCK_BYTES + size);
    if (readField(rest, "type") === EXTENDED_HEADER) {
      longPath = readLongPath(content);
    } else {
      const path = join(
        folder,
        longPath ?? join(readField(rest, "prefix"), readField(rest, "name")),
      );
      if (!madeFolders.has(dirname(path))) fs.mkdirSync(dirname(path), { recursive: true });
      madeFolders.add(dirname(path));
      fs.writeFileSync(path, content, { mode: parseInt(readField(rest, "mode"), 8) });
      longPath = undefined;
    }
    rest = rest.subarray(BLOCK_BYTES * (1 + Math.ceil(size / BLOCK_BYTES)));
  }
}

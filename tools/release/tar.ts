import { packTar, type TarEntry } from "modern-tar";

interface Entry {
  path: string;
  content: Buffer;
}

const FIXED_TIME = new Date(Date.UTC(2000, 0));

/** A tar archive that depends on nothing but the paths and contents: no order, time or owner. */
export async function tar(entries: readonly Entry[]): Promise<Buffer> {
  const sorted = entries.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  return Buffer.from(await packTar(sorted.map(tarEntry)));
}

function tarEntry({ path, content }: Entry): TarEntry {
  // Remote execution makes every input executable, so the mode on disk cannot be trusted.
  const mode = content.subarray(0, 2).toString() === "#!" ? 0o755 : 0o644;
  return { header: { name: path, size: content.length, mode, mtime: FIXED_TIME }, body: content };
}

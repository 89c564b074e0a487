import { constants } from "node:buffer";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { withoutStoreIds } from "../npm/npm-store.ts";
import { readChunks } from "../common/files.ts";
import { isOutputArchive, entryChunks, readOutputArchive } from "../input-tree/output-archive.ts";
import { workspacePath } from "../input-tree/tree-plan.ts";
import type { Digests } from "./compare.ts";

/** A script runs in a scratch folder of this form, both with and without Bazel. */
const CHECKOUT = /(?<![\w./+~@-])[\w./+~@-]*\/tsmono(-\w+)?\/workspace/g;

/** Leaves out the paths of the checkout and of its npm store. `bytes` has one character for each byte. */
function digest(bytes: string): string {
  const text = bytes.includes("/tsmono") ? bytes.replace(CHECKOUT, "") : bytes;
  return createHash("sha256").update(withoutStoreIds(text), "latin1").digest("hex");
}

function digestOfLink(target: string): string {
  return `link ${digest(target)}`;
}

/** A file that is too long for a string is compared byte for byte. */
function digestOfFile(size: number, chunks: Iterable<Buffer>): string {
  if (size <= constants.MAX_STRING_LENGTH)
    return digest(Buffer.concat([...chunks]).toString("latin1"));
  const hash = createHash("sha256");
  for (const chunk of chunks) hash.update(chunk);
  return hash.digest("hex");
}

export function digestOf(path: string): string {
  const stats = fs.lstatSync(path);
  if (stats.isSymbolicLink()) return digestOfLink(fs.readlinkSync(path));
  return digestOfFile(stats.size, readChunks(path));
}

/** What a build wrote under Bazel, given the exec paths of its outputs. An output archive has all of it. */
export function outputDigests(executionRoot: string, outputs: readonly string[]): Digests {
  const digests = new Map<string, string>();
  const visit = (path: string): void => {
    const file = join(executionRoot, path);
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (stats?.isDirectory()) for (const name of fs.readdirSync(file)) visit(`${path}/${name}`);
    else if (stats) digests.set(workspacePath(path), digestOf(fs.realpathSync(file)));
  };
  const archived = outputs.find(isOutputArchive);
  if (archived === undefined) {
    outputs.forEach(visit);
    return digests;
  }
  const archive = readOutputArchive(join(executionRoot, archived));
  for (const entry of archive.entries) {
    if (entry.kind === "symlink") digests.set(entry.path, digestOfLink(entry.target));
    if (entry.kind === "file")
      digests.set(entry.path, digestOfFile(entry.size, entryChunks(archive, entry)));
  }
  return digests;
}

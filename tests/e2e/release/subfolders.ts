// BuildBox serves a cached folder only if each of its subfolders is a blob of its own. Bazel uploads
// them all inside one Tree message, which is what the remote API asks for.
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { listFiles, writeFiles } from "../harness/files.ts";

// Field numbers of remote_execution.proto.
const RESULT_OUTPUT_DIRECTORIES = 3;
const DIRECTORY_TREE_DIGEST = 3;
const DIGEST_HASH = 1;
const TREE_CHILDREN = 2;

/** Copies the subfolders out of the Trees in BuildBox's `cache`. It adds no action's result. */
export function storeSubfolders(cache: string): void {
  const results = join(cache, "actioncache/objects/");
  const blob = (hash: string) => join("cas/objects", hash.slice(0, 2), hash.slice(2));
  const subfolders = listFiles(results)
    .flatMap((result) => fields(fs.readFileSync(results + result), RESULT_OUTPUT_DIRECTORIES))
    .flatMap((directory) => fields(directory, DIRECTORY_TREE_DIGEST))
    .flatMap((digest) => fields(digest, DIGEST_HASH))
    .flatMap((hash) => fields(fs.readFileSync(join(cache, blob(hash.toString()))), TREE_CHILDREN));
  for (const subfolder of subfolders) {
    const path = blob(createHash("sha256").update(subfolder).digest("hex"));
    if (!fs.existsSync(join(cache, path))) writeFiles(cache, { [path]: subfolder });
  }
}

const LENGTH_DELIMITED = 2;

/** The values of one field of a protocol buffer that contains only varints, strings and messages. */
function fields(message: Buffer, number: number): Buffer[] {
  let offset = 0;
  const varint = (): number => {
    const byte = message.readUInt8(offset++);
    return byte < 128 ? byte : byte - 128 + 128 * varint();
  };
  const values: Buffer[] = [];
  while (offset < message.length) {
    const [tag, length] = [varint(), varint()];
    if (tag % 8 !== LENGTH_DELIMITED) continue;
    if (tag >> 3 === number) values.push(message.subarray(offset, offset + length));
    offset += length;
  }
  return values;
}

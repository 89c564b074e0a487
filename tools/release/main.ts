// Packs files of the repository that checkout.bzl makes into ARCHIVE, below the folder FOLDER:
//   main.ts ARCHIVE FOLDER FILE...
import { readFileSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { gzipSync } from "node:zlib";
import { tar } from "./tar.ts";

/** Where a gzip header says which operating system wrote it, and the value for "unknown". */
const SYSTEM_OFFSET = 9;
const UNKNOWN_SYSTEM = 255;

const [archive = "", folder = "", ...links] = process.argv.slice(2);
const entries = links.map((link) => ({
  path: posix.join(folder, link.replace(/^.*?\/files\/(.*)\.link$/, "$1")),
  content: readFileSync(link),
}));
const bytes = gzipSync(await tar(entries), { level: 9 });
bytes[SYSTEM_OFFSET] = UNKNOWN_SYSTEM;
writeFileSync(archive, bytes);

// A package archive is one npm package of the builtin engine: a line of JSON that says where the package
// belongs, followed by a gzipped tar of its files.
// A runner takes such archives as inputs, because Bazel's sandbox makes a symlink for each file of a folder.
import { hash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, relative } from "node:path";
import { constants, gunzipSync } from "node:zlib";
import { readChunks } from "../common/files.ts";
import { extractTar } from "./extract-tar.ts";
import type { PooledPackage } from "./package-pool.ts";

export const PACKAGE_SUFFIX = ".npm-package";

/** Where a package belongs in an input tree. */
export interface PackagePlace {
  /** The workspace path of its store, such as `node_modules/.pnpm`. */
  store: string;
  id: string;
  name: string;
  /** The text of the symlinks to its dependencies on any platform, by their names. */
  links: Record<string, string>;
  /** The folders, relative to the store, in which pnpm hoisted a link to it. */
  hoistedAt: string[];
}

export interface PackageArchive extends PackagePlace {
  file: string;
  /** The SHA-256 of the gzipped tar. */
  digest: string;
  /** The workspace path of the package's folder. */
  path: string;
}

/** The first line of most archives is shorter than this. */
const LINE_BYTES = 4096;

/** Whether an input is a package archive, or a folder of them. */
export function isPackageInput(path: string): boolean {
  return path.endsWith(PACKAGE_SUFFIX) || path.endsWith(`${PACKAGE_SUFFIX}s`);
}

/** Without a place, the archive is no package of a store, and can only be unpacked. */
export function writeArchive(file: string, gzipped: Uint8Array, place?: PackagePlace): void {
  const { store, id, name, links, hoistedAt } = place ?? {};
  const digest = hash("sha256", gzipped);
  fs.writeFileSync(file, `${JSON.stringify({ digest, store, id, name, links, hoistedAt })}\n`);
  fs.appendFileSync(file, gzipped);
}

function readFirstLine(file: string, size = LINE_BYTES): string {
  const start = Buffer.concat([...readChunks(file, 0, size)]);
  const end = start.indexOf("\n");
  if (end < 0 && start.length === size) return readFirstLine(file, size * 4);
  return start.toString("utf8", 0, end);
}

export function readPackageArchive(file: string): PackageArchive {
  const found = JSON.parse(readFirstLine(file)) as PackagePlace & { digest: string };
  return { ...found, file, path: join(found.store, found.id, "node_modules", found.name) };
}

/** The archives that an input stands for. Bazel leaves an empty folder out of runfiles. */
export function archivesIn(input: string): string[] {
  if (input.endsWith(PACKAGE_SUFFIX)) return [input];
  const names = fs.existsSync(input) ? fs.readdirSync(input).sort() : [];
  return names.map((name) => join(input, name));
}

/**
 * Reads each package among the inputs once. An archive that is an input itself wins over a copy in a
 * folder, since only the former has been through its install scripts.
 */
export function readPackageArchives(inputs: readonly string[]): PackageArchive[] {
  const single = inputs.filter((input) => input.endsWith(PACKAGE_SUFFIX));
  const folders = inputs.filter((input) => input.endsWith(`${PACKAGE_SUFFIX}s`));
  const archives = [...folders.flatMap(archivesIn), ...single].map(readPackageArchive);
  return [...new Map(archives.map((archive) => [archive.path, archive])).values()];
}

/** The symlinks to a package's dependencies, each as its workspace path and its text. */
export function dependencyLinks({ store, id, links }: PackagePlace): [string, string][] {
  return Object.entries(links).map(([name, text]) => [join(store, id, "node_modules", name), text]);
}

/** The hoisted symlinks to a package, each as its workspace path and its text. */
export function hoistedLinks({ store, path, hoistedAt }: PackageArchive): [string, string][] {
  return hoistedAt.map((at) => [join(store, at), relative(dirname(join(store, at)), path)]);
}

/** Makes a folder with the files of an archive. */
export function unpack(file: string, folder: string): void {
  const bytes = fs.readFileSync(file);
  // gzip ends with the size of its content. One buffer of that size saves a copy.
  const chunkSize = bytes.readUInt32LE(bytes.length - 4) + constants.Z_MIN_CHUNK;
  extractTar(gunzipSync(bytes.subarray(bytes.indexOf("\n") + 1), { chunkSize }), folder);
}

export function asPooled({ digest, file, id, path, store }: PackageArchive): PooledPackage {
  return { key: digest, folder: join(store, id), path, write: (folder) => unpack(file, folder) };
}

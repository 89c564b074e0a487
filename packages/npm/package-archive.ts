// A package archive is one npm package of the builtin engine. It is a tar of the package's files,
// followed by JSON that says where the package belongs. tar ignores what follows its end marker.
// A runner takes such archives as inputs, because Bazel's sandbox makes a symlink for each file of a folder.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join, relative } from "node:path";
import { readChunks } from "../common/files.ts";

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
  /** The SHA-256 of the tar. */
  digest: string;
  /** The workspace path of the package's folder. */
  path: string;
}

/** Some versions of tar refuse a file whose size is not a multiple of this. */
const BLOCK = 512;

/** The file ends with the length of the JSON, in this many digits. */
const DIGITS = 10;

/** Whether an input is a package archive, or a folder of them. */
export function isPackageInput(path: string): boolean {
  return path.endsWith(PACKAGE_SUFFIX) || path.endsWith(`${PACKAGE_SUFFIX}s`);
}

/** Turns a tar file into a package archive. */
export function appendPlace(
  file: string,
  { store, id, name, links, hoistedAt }: PackagePlace,
): void {
  const hash = createHash("sha256");
  for (const chunk of readChunks(file)) hash.update(chunk);
  const json = JSON.stringify({ digest: hash.digest("hex"), store, id, name, links, hoistedAt });
  const length = Buffer.byteLength(json);
  const padding = " ".repeat(BLOCK - ((length + DIGITS) % BLOCK));
  fs.appendFileSync(file, padding + json + String(length).padStart(DIGITS));
}

export function readPackageArchive(file: string): PackageArchive {
  const end = fs.statSync(file).size - DIGITS;
  const read = (start: number, size: number): string =>
    Buffer.concat([...readChunks(file, start, size)]).toString();
  const length = Number(read(end, DIGITS));
  const found = JSON.parse(read(end - length, length)) as PackagePlace & { digest: string };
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

/** Unpacks tar files side by side. Each pair is a file and the folder to make for it. */
export function unpack(jobs: readonly (readonly [string, string])[]): void {
  if (jobs.length === 0) return;
  for (const [, folder] of jobs) fs.mkdirSync(folder, { recursive: true });
  const input = jobs.map(([file, folder]) => `${file}\0${folder}\0`).join("");
  const each = ["sh", "-c", 'exec tar -xmof "$0" -C "$1"'];
  const processes = String(Math.min(availableParallelism(), 8));
  const run = spawnSync("xargs", ["-0", "-n", "2", "-P", processes, ...each], { input });
  if (run.status === 0) return;
  const cause = run.error?.message ?? run.stderr.toString().split("\n")[0] ?? "";
  const code = cause.includes("No space left") ? "ENOSPC" : undefined;
  throw Object.assign(new Error(`The npm packages could not be unpacked: ${cause}`), { code });
}

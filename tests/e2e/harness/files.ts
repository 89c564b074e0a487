import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { homedir, tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";

/** Contents by path. */
export type Files = Record<string, string | Uint8Array>;

/** Drops the first line break of a template literal, and the indentation of its first line. */
export function dedent(text: string): string {
  const indentation = /^\n( *)/.exec(text)?.[1];
  if (indentation === undefined) return text;
  return text.replaceAll(`\n${indentation}`, "\n").slice(1).replace(/ +$/, "");
}

/** Writes the files below `folder`. It dedents text, and makes a script executable. */
export function writeFiles(folder: string, files: Files): void {
  for (const [name, given] of Object.entries(files)) {
    const content = typeof given === "string" ? dedent(given) : given;
    const path = join(folder, name);
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, content);
    if (typeof content === "string" && content.startsWith("#!")) fs.chmodSync(path, 0o755);
  }
}

export function listFiles(folder: string): string[] {
  return fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .sort();
}

/** A new folder inside the test's temporary one. Its name has a space, as users' paths may. */
export function temporaryFolder(): string {
  return fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "a folder-")));
}

/** A folder that outlives the tests, beside those of bazelw. */
export function cacheFolder(name: string): string {
  const { TSMONO_BAZELW_CACHE, XDG_CACHE_HOME = join(homedir(), ".cache") } = process.env;
  return join(TSMONO_BAZELW_CACHE ?? join(XDG_CACHE_HOME, "rules_tsmono"), name);
}

/** The SHA-512 of some bytes, as Bazel and pnpm write it. */
export function integrity(bytes: Uint8Array): string {
  return `sha512-${createHash("sha512").update(bytes).digest("base64")}`;
}

type Archive = "examples" | "release" | "shell" | "sources";

/** One of the archives of //tools/release. The test's `env` says where it is. */
export function archive(name: Archive): string {
  const path = process.env[`TSMONO_ARCHIVE_${name.toUpperCase()}`];
  if (path === undefined) throw new Error(`This test does not declare //tools/release:${name}.`);
  return resolve(process.env.RUNFILES_DIR ?? "", path);
}

/** Unpacks an archive into `folder`, without the folder that the release has at its top. */
export function unpack(name: Archive, folder = temporaryFolder()): string {
  fs.mkdirSync(folder, { recursive: true });
  const strip = `--strip-components=${name === "release" ? 1 : 0}`;
  execFileSync("tar", ["-xzmf", archive(name), "-C", folder, strip]);
  return folder;
}

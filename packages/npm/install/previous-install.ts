// Most changes of a lockfile leave most packages as they were. So a lazy install keeps hard links to its
// archives, with the imports that it found, and the next one reads only the packages that are new.
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { removeFile, writeAtomically } from "../../common/files.ts";
import { lockedPackage, type Lockfile } from "../lockfile.ts";
import type { PackagePlace } from "../package-archive.ts";

interface Index {
  /** The names that each package imports. */
  imports: Record<string, string[]>;
  /** The `stampOf` each kept archive, by its file name. */
  archives: Record<string, string>;
}

const INDEX = "index.json";

/** A value that changes when a file is written to. It is empty for a missing file. */
function stampOf(path: string): string {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  return stats ? `${stats.size} ${stats.mtimeMs}` : "";
}

export class PreviousInstall {
  readonly #folder: string;
  readonly #lockfile: Lockfile;
  readonly #version: string;
  readonly #before: Index;
  readonly #now: Index = { imports: {}, archives: {} };

  /** Nothing is reused from an install with another `version`, which stands for the installer's own code. */
  constructor(folder: string, lockfile: Lockfile, version: string) {
    this.#folder = folder;
    this.#lockfile = lockfile;
    this.#version = version;
    const index = join(folder, INDEX);
    this.#before = fs.existsSync(index)
      ? (JSON.parse(fs.readFileSync(index, "utf8")) as Index)
      : { imports: {}, archives: {} };
    fs.mkdirSync(folder, { recursive: true });
  }

  /** The names that a snapshot imports. It calls `scan` unless they are known. */
  imports(key: string, scan: () => Set<string>): Set<string> {
    const name = this.#nameOf(key);
    if (name === undefined) return scan();
    this.#now.imports[name] ??= this.#before.imports[name] ?? [...scan()];
    return new Set(this.#now.imports[name]);
  }

  /** Puts the archive of a snapshot at `file`. It calls `write` unless that archive was kept. */
  async archive(
    key: string,
    place: PackagePlace,
    file: string,
    write: () => Promise<void>,
  ): Promise<void> {
    const name = this.#nameOf(key, place);
    if (name === undefined) return write();
    const kept = join(this.#folder, name);
    if (this.#before.archives[name] === stampOf(kept)) {
      fs.linkSync(kept, file);
    } else {
      await write();
      removeFile(kept);
      fs.linkSync(file, kept);
    }
    this.#now.archives[name] = stampOf(kept);
  }

  /** Keeps what this install used for the next one, and removes the rest. */
  save(): void {
    for (const name of fs.readdirSync(this.#folder))
      if (!(name in this.#now.archives)) fs.unlinkSync(join(this.#folder, name));
    writeAtomically(join(this.#folder, INDEX), JSON.stringify(this.#now));
  }

  /** Only a checksum says that a package still has the same files. A folder or a Git repository has none. */
  #nameOf(key: string, place?: PackagePlace): string | undefined {
    const integrity = lockedPackage(this.#lockfile, key).resolution?.integrity;
    if (integrity === undefined) return undefined;
    const patch = /^[^(]*\(patch_hash=([^)]*)/.exec(key)?.[1];
    const text = JSON.stringify([this.#version, integrity, patch, place]);
    return createHash("sha256").update(text).digest("hex").slice(0, 32);
  }
}

import { isUtf8 } from "node:buffer";
import * as fs from "node:fs";
import { join } from "node:path";
import { removeFile } from "../../common/files.ts";
import { sha256 } from "../shared/fixes.ts";
import type { Source } from "./source.ts";

/** Remembers some files of the input tree, so that a tool may rewrite them and they can be put back. */
export class FileBackup {
  readonly #root: string;
  readonly #originals = new Map<string, Buffer>();

  constructor(root: string, paths: readonly string[]) {
    this.#root = root;
    for (const path of paths) {
      const bytes = fs.readFileSync(join(root, path));
      this.#originals.set(path, bytes);
      // A write through a link would reach the user's file.
      if (fs.lstatSync(join(root, path)).isSymbolicLink()) this.write(path, bytes);
    }
  }

  write(path: string, content: string | Buffer): void {
    removeFile(join(this.#root, path));
    fs.writeFileSync(join(this.#root, path), content);
  }

  /** The text files that have been rewritten, each as it was and with its new text. */
  changes(): Map<string, { source: Source; text: string }> {
    const changes = new Map<string, { source: Source; text: string }>();
    for (const [path, original] of this.#originals) {
      const now = this.#read(path);
      if (!now || now.equals(original) || !isUtf8(original) || !isUtf8(now)) continue;
      const source = { path, text: original.toString("utf8"), before: sha256(original) };
      changes.set(path, { source, text: now.toString("utf8") });
    }
    return changes;
  }

  restore(): void {
    for (const [path, original] of this.#originals) {
      if (!this.#read(path)?.equals(original)) this.write(path, original);
    }
  }

  #read(path: string): Buffer | undefined {
    const file = join(this.#root, path);
    return fs.existsSync(file) ? fs.readFileSync(file) : undefined;
  }
}

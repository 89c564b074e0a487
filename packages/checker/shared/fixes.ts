import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

export interface FixedFile {
  path: string;
  /** The SHA-256 of the bytes from which `text` was made. */
  before: string;
  text: string;
}

/** The content of a `.fixes` file, which is left empty when there is nothing to do or to say. */
export interface Fixes {
  files: FixedFile[];
  buildFile?: { path: string; label: string; edits: string[] } | undefined;
  /** The failures that remain after the fixes. */
  remaining: string[];
}

export function readFixes(paths: readonly string[]): Fixes[] {
  const texts = paths.map((path) => readFileSync(path, "utf8"));
  return texts.filter((text) => text !== "").map((text) => JSON.parse(text) as Fixes);
}

export function sha256(data: Uint8Array): string {
  return createHash("sha256").update(data).digest("hex");
}

import { join } from "node:path";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { writeAtomically } from "../common/files.ts";
import { readText } from "./workspace/files.ts";

/** A file whose text should be another. `before` is undefined for a new file. */
export interface Change {
  path: string;
  before: string | undefined;
  after: string;
}

/** The change that adds lines to the end of a file, with the line ends that the file has. */
export function appendLines(root: string, path: string, lines: readonly string[]): Change[] {
  if (lines.length === 0) return [];
  const before = readText(root, path);
  const end = before?.includes("\r\n") ? "\r\n" : "\n";
  const start = before && !before.endsWith("\n") ? before + end : (before ?? "");
  return [{ path, before, after: start + lines.join(end) + end }];
}

export function linesOf(root: string, path: string): string[] {
  return (readText(root, path) ?? "").split("\n").map((line) => line.trim());
}

export function describeChange({ path, before, after }: Change): string {
  const from = before === undefined ? "/dev/null" : `a/${path}`;
  const options = { headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(from, `b/${path}`, before ?? "", after, undefined, undefined, options);
}

/** Each file is replaced in one step, so even a killed run leaves every file whole. */
export function applyChanges(root: string, changes: readonly Change[]): void {
  for (const { path, after } of changes) writeAtomically(join(root, path), after);
}

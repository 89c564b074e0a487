import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { writeAtomically } from "../common/files.ts";
import { UserError } from "./errors.ts";
import { decode, encode, readText } from "./workspace/files.ts";

/** A file whose text should be another. `before` is undefined for a new file. */
export interface Change {
  path: string;
  before: string | undefined;
  after: string;
}

/** The text of a file, from which `encode` gives the same bytes. It is undefined if there is no such file. */
export function readSource(root: string, path: string): string | undefined {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  if (stats?.isDirectory()) throw new UserError(`${path} is a folder, but must be a file.`);
  return stats && decode(readFileSync(join(root, path)));
}

/** A text with the line ends of the file that it goes into. */
export function withLineEnds(text: string, file = ""): string {
  return file.includes("\r\n") ? text.replace(/\r?\n/g, "\r\n") : text;
}

/** The change that gives a file a text, if it has another. */
export function changeTo(path: string, before: string | undefined, text: string): Change[] {
  const after = withLineEnds(text, before);
  return before === after ? [] : [{ path, before, after }];
}

/** The change that adds lines to the end of a file. `start` is its edited content. */
export function appendLines(
  root: string,
  path: string,
  lines: readonly string[],
  start?: string,
): Change[] {
  if (lines.length === 0 && start === undefined) return [];
  const before = readSource(root, path);
  const kept = start ?? before ?? "";
  const added = lines.length > 0 && /[^\n]$/.test(kept) ? ["", ...lines] : lines;
  return [{ path, before, after: kept + withLineEnds([...added, ""].join("\n"), kept) }];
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
  for (const { path, after } of changes) writeAtomically(join(root, path), encode(after));
}

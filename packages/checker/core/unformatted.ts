import { structuredPatch } from "diff";
import type { FileOutcome } from "./outcome.ts";
import type { Source } from "./source.ts";

const MAX_DIFF_LINES = 200;
/** The time that a diff takes grows with the square of the number of changed lines. */
const MAX_EDITS = 2000;

/** Compares a source with its formatted text, and reports the difference as a fixable finding. */
export function compareFormat(source: Source, formatted: string, rule: string): FileOutcome {
  const { path, text, before } = source;
  if (formatted === text) return { path, findings: [] };

  let offset = 0;
  while (text[offset] === formatted[offset]) offset++;
  const lines = text.slice(0, offset).split("\n");
  const place = { path, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
  const finding = { ...place, ...difference(path, text, formatted), rule, fixable: true };
  return {
    path,
    findings: [{ ...finding, severity: "error" }],
    fixed: { path, before, text: formatted, findings: [] },
  };
}

/** Line ends and byte-order marks cannot be seen in a diff, so they are put in words. */
function difference(
  path: string,
  text: string,
  formatted: string,
): { message: string; detail: string | undefined } {
  const notes = ["The file is not formatted."];
  const [from, to] = [lineEnds(text), lineEnds(formatted)];
  if (from !== to && from && to) notes.push(`Its lines end in ${from}, and should end in ${to}.`);
  if (text.startsWith("\ufeff") && !formatted.startsWith("\ufeff")) {
    notes.push("It should not start with a byte-order mark.");
  }
  return { message: notes.join(" "), detail: diff(path, visible(text), visible(formatted)) };
}

function lineEnds(text: string): string {
  const names: Record<string, string> = { "\r\n": "CRLF", "\r": "CR", "\n": "LF" };
  return [...new Set(text.match(/\r\n|\r|\n/g))].map((end) => names[end]).join(" and ");
}

function visible(text: string): string {
  return text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
}

function diff(path: string, text: string, formatted: string): string | undefined {
  if (text === formatted) return undefined;
  const options = { context: 2, maxEditLength: MAX_EDITS };
  const patch = structuredPatch(path, path, text, formatted, "", "", options);
  if (!patch) return `(more than ${MAX_EDITS} lines differ)`;
  const lines = patch.hunks.flatMap((hunk) => [
    `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
    ...hunk.lines,
  ]);
  const rest = lines.splice(MAX_DIFF_LINES);
  if (rest.length > 0) lines.push(`(and ${rest.length} more lines)`);
  return [`--- a/${path}`, `+++ b/${path}`, ...lines].join("\n");
}

import { diffArrays } from "diff";
import { plural } from "./numbers.ts";

const SHOWN_CHANGES = 5;
const SHOWN_LINES = 4;
const WIDTH = 110;
/** Aligning takes time quadratic in the changed lines, so it stops this far past the first. */
const ALIGNED_LINES = 3000;

interface Change {
  /** The line above it, which both sides have. */
  context: string | undefined;
  removed: readonly string[];
  added: readonly string[];
}

/** The first few changes between two lists of lines, as in a unified diff. */
export function showChanges(before: readonly string[], after: readonly string[]): string[] {
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  const start = Math.max(0, same - 1);
  const end = start + ALIGNED_LINES;
  const changes = findChanges(before.slice(start, end), after.slice(start, end));

  const lines = changes.slice(0, SHOWN_CHANGES).flatMap(showChange);
  const more = changes.length - SHOWN_CHANGES;
  if (more > 0) lines.push(`and ${plural(more, "more change")}`);
  if (changes.length > 0 && Math.max(before.length, after.length) > end) {
    lines.push(`(only the ${ALIGNED_LINES} lines from the first change on were searched)`);
  }
  return lines;
}

function findChanges(before: string[], after: string[]): Change[] {
  const changes: Change[] = [];
  let context: string | undefined;
  let current: Change | undefined;
  for (const { added, removed, value } of diffArrays(before, after)) {
    if (added || removed) {
      if (!current) changes.push((current = { context, removed: [], added: [] }));
      current[added ? "added" : "removed"] = value;
    } else {
      [context, current] = [value.at(-1), undefined];
    }
  }
  return changes;
}

function showChange({ context, removed, added }: Change): string[] {
  const side = (sign: string, lines: readonly string[], others: readonly string[]): string[] => [
    ...lines.slice(0, SHOWN_LINES).map((line, index) => `${sign} ${excerpt(line, others[index])}`),
    ...(lines.length > SHOWN_LINES ? [`${sign} (${lines.length - SHOWN_LINES} more)`] : []),
  ];
  return [
    ...(context === undefined ? [] : [`  ${excerpt(context)}`]),
    ...side("-", removed, added),
    ...side("+", added, removed),
  ];
}

/** Shortens a long line to its start and the place where it departs from `other`. */
function excerpt(line: string, other = ""): string {
  let same = 0;
  while (same < line.length && line[same] === other[same]) same++;
  const isFar = Math.max(line.length, other.length) > WIDTH && same > WIDTH / 2;
  const shown = isFar ? `${line.slice(0, 20)}…${line.slice(same - 30)}` : line;
  return shown.length > WIDTH ? `${shown.slice(0, WIDTH - 1)}…` : shown;
}

import type { Comparison } from "../differ/compare.ts";
import { sameSize, type Size } from "../differ/image.ts";
import type { Region } from "../differ/regions.ts";
import { countStatuses, type Entry, type Status, STATUSES } from "../outcome.ts";

const LISTED_REGIONS = 5;

/** Colours a piece of text for a status, or leaves it as it is. */
export type Paint = (status: Status, text: string) => string;
export const plain: Paint = (_, text) => text;

/** What happened to an entry, in one line. */
export function summarize({ status, comparison, message }: Entry): string {
  if (comparison) return summarizeComparison(comparison);
  if (message !== undefined) return message.split("\n")[0]!;
  if (status === "equal") return "the same bytes";
  return `there is no ${status === "added" ? "expected" : "actual"} image`;
}

/** The lines that follow the summary: where the changes are, and any remark. */
export function details({ comparison, message }: Entry): string[] {
  const remarks = message?.split("\n") ?? [];
  if (!comparison) return remarks.slice(1);
  const lines = comparison.regions.slice(0, LISTED_REGIONS).map(describeRegion);
  const more = comparison.regions.length - lines.length;
  return [...lines, ...(more > 0 ? [`and ${plural(more, "smaller region")}`] : []), ...remarks];
}

/** An entry in full, under the heading `label`. */
export function describe(label: string, entry: Entry): string {
  const lines = [summarize(entry), ...details(entry)].map(printable);
  return `${label}: ${lines.join("\n  ")}`;
}

/** The entries that are not equal, and a line of totals. */
export function describeAll(entries: readonly Entry[], paint: Paint = plain): string {
  const lines = entries
    .filter(({ status }) => status !== "equal")
    .map((entry) =>
      describe(`${paint(entry.status, entry.status)} ${printable(entry.name)}`, entry),
    );
  return [...lines, totals(countStatuses(entries), paint)].join("\n");
}

export function totals(counts: Record<Status, number>, paint: Paint = plain): string {
  const files = STATUSES.reduce((sum, status) => sum + counts[status], 0);
  const parts = STATUSES.filter((status) => counts[status] > 0).map((status) =>
    paint(status, `${grouped(counts[status])} ${status === "error" ? "unreadable" : status}`),
  );
  return `${plural(files, "file")}: ${parts.join(", ")}`;
}

/** Spells out control characters, which a file name could use to rewrite a terminal or a log. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\ufffe\uffff]/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

export function plural(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

function summarizeComparison(comparison: Comparison): string {
  const { equal, differentPixels, toleratedPixels, totalPixels, expected, actual } = comparison;
  const tolerated =
    toleratedPixels > 0 ? `; ${plural(toleratedPixels, "faint change")} tolerated` : "";
  if (differentPixels === 0) return `no pixel of ${dimensions(actual)} differs${tolerated}`;
  const sizes = sameSize(expected, actual)
    ? ""
    : `the sizes differ, expected ${dimensions(expected)} and actual ${dimensions(actual)}; `;
  const verb = differentPixels === 1 ? "differs" : "differ";
  const amount = `${grouped(differentPixels)} of ${plural(totalPixels, "pixel")} ${verb}`;
  const percent = percentage(differentPixels / totalPixels);
  const where = `in ${plural(comparison.regions.length, "region")}`;
  return `${sizes}${amount} (${percent}) ${where}${equal ? ", within the tolerance" : ""}${tolerated}`;
}

function describeRegion(region: Region): string {
  return `${dimensions(region)} at ${region.x},${region.y}: ${plural(region.pixels, "pixel")}`;
}

function dimensions({ width, height }: Size): string {
  return `${width}x${height}`;
}

/** Never rounds a few pixels to 0%, or nearly all to 100%. */
function percentage(ratio: number): string {
  if (ratio < 0.0001) return "under 0.01%";
  return `${Math.floor(ratio * 10_000 + 1e-9) / 100}%`;
}

/** `toLocaleString` would load ICU's data, which takes longer than a small comparison. */
function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

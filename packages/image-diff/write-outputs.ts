import { aboutFile } from "./errors.ts";
import type { Entry, Outcome } from "./outcome.ts";
import { removeStale, writeOutputFile } from "./output.ts";

export interface Outputs {
  /** The heading of the reports. */
  title: string;
  /** Where the diff picture of a name goes. */
  diffPath?: (name: string) => string;
  /** Where to write the HTML report, and the JUnit XML. */
  report?: string | undefined;
  junit?: string | undefined;
  /** Puts the images of equal pairs in the report too. */
  showEqual?: boolean;
  onOutcome?: (outcome: Outcome, done: number) => void;
}

/** Writes each outcome's pictures as it arrives, and keeps only its entry. */
export async function writeOutputs(
  outcomes: AsyncIterable<Outcome> | Iterable<Outcome>,
  { title, diffPath, report, junit, showEqual = false, onOutcome }: Outputs,
): Promise<Entry[]> {
  const page =
    report === undefined
      ? undefined
      : new (await import("./report/html.ts")).HtmlReport(report, title, showEqual);
  const entries: Entry[] = [];
  try {
    for await (const outcome of outcomes) {
      const path = diffPath?.(outcome.entry.name);
      if (path !== undefined && outcome.diff) writeOutputFile(path, outcome.diff.bytes);
      else if (path !== undefined && !outcome.error) aboutFile(path, () => removeStale(path));
      page?.add(outcome);
      entries.push(outcome.entry);
      onOutcome?.(outcome, entries.length);
    }
    page?.finish();
  } finally {
    page?.discard();
  }
  if (junit !== undefined) {
    const { entriesAsJunit } = await import("./report/junit.ts");
    writeOutputFile(junit, entriesAsJunit(title, entries));
  }
  return entries;
}

import { junitXml, type TestCase } from "../../common/junit.ts";
import type { Entry } from "../outcome.ts";
import { details, printable, summarize } from "./text.ts";

/** One test case for each entry. A difference is a failure, and bad input is an error. */
export function entriesAsJunit(suite: string, entries: readonly Entry[]): string {
  return junitXml(printable(suite), entries.map(testCase));
}

function testCase(entry: Entry): TestCase {
  const { status } = entry;
  const named = { name: printable(entry.name), file: "image-diff" };
  if (status === "equal") return named;
  const text = [summarize(entry), ...details(entry)].map(printable).join("\n");
  return { ...named, type: status, ...(status === "error" ? { error: text } : { failure: text }) };
}

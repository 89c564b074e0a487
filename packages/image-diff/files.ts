import { type CompareOptions, comparePair, type Input } from "./compare-pair.ts";
import type { Comparison } from "./differ/compare.ts";
import { checkTolerance } from "./differ/tolerance.ts";
import { checkOutputs } from "./output.ts";
import { writeOutputs } from "./write-outputs.ts";

export interface FileOptions extends CompareOptions {
  /** Where to write a PNG of the differences, if there are any. */
  diff?: string;
  /** Where to write the HTML report. */
  report?: string;
  /** Where to write JUnit XML. */
  junit?: string;
}

export interface FileResult extends Comparison {
  /** A remark that the counts do not convey. */
  message?: string;
}

/**
 * Compares two PNG, JPEG or WebP images, each given as a path or as the bytes of the file.
 *
 * @throws ImageDiffError if an image cannot be read or an output cannot be written.
 */
export async function compareFiles(
  expected: Input,
  actual: Input,
  options: FileOptions = {},
): Promise<FileResult> {
  const { diff, report, junit } = options;
  checkTolerance(options);
  checkOutputs([diff, report, junit], [expected, actual]);
  const name = typeof actual === "string" ? actual : "actual";
  const outcome = await comparePair(
    { name, expected, actual },
    options,
    (diff ?? report) !== undefined,
  );
  await writeOutputs([outcome], {
    title: `${typeof expected === "string" ? expected : "expected"} and ${name}`,
    diffPath: diff === undefined ? undefined : () => diff,
    report,
    junit,
    showEqual: true,
  });
  if (outcome.error) throw outcome.error;
  const { comparison, message } = outcome.entry;
  return { ...comparison!, ...(message !== undefined && { message }) };
}

import { availableParallelism } from "node:os";
import { comparePair, errorOutcome, type CompareOptions, type Pair } from "./compare-pair.ts";
import { checkTolerance } from "./differ/tolerance.ts";
import type { Entry, Outcome } from "./outcome.ts";
import { writeOutputs, type Outputs } from "./write-outputs.ts";

export interface PairOptions<P extends Pair> extends CompareOptions, Outputs {
  /** How many pairs are compared at once. The default is the number of cores, up to 8. */
  jobs?: number;
  /**
   * Takes the place of the comparison, to handle other kinds of file or to change an outcome.
   * An `ImageDiffError` that it throws becomes an entry with the status "error".
   */
  compare?: (pair: P, compareImages: () => Promise<Outcome>) => Promise<Outcome>;
}

/**
 * Compares named pairs of images, and gives an entry for each, in the order of the pairs.
 *
 * @throws ImageDiffError if an output cannot be written.
 */
export async function comparePairs<P extends Pair>(
  pairs: Iterable<P>,
  options: PairOptions<P>,
): Promise<Entry[]> {
  checkTolerance(options);
  const { jobs = Math.min(availableParallelism(), 8), compare, diffPath, report } = options;
  const draw = (diffPath ?? report) !== undefined;
  const outcomes = inParallel(pairs, jobs, async (pair) => {
    const compareImages = (): Promise<Outcome> => comparePair(pair, options, draw);
    try {
      return await (compare ? compare(pair, compareImages) : compareImages());
    } catch (error) {
      return errorOutcome(pair.name, error);
    }
  });
  return writeOutputs(outcomes, options);
}

/** Works on up to `jobs` items at once, and yields their results in order. */
export async function* inParallel<T, R>(
  items: Iterable<T>,
  jobs: number,
  work: (item: T) => Promise<R>,
): AsyncGenerator<R> {
  const running: Promise<R>[] = [];
  for (const item of items) {
    const result = work(item);
    // A failure is thrown when its turn comes. Until then it must not count as unhandled.
    result.catch(() => {});
    if (running.push(result) >= jobs) yield await running.shift()!;
  }
  while (running.length > 0) yield await running.shift()!;
}

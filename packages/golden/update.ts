import { rmSync } from "node:fs";
import { extname, join } from "node:path";
import { aboutFile, ImageDiffError } from "../image-diff/errors.ts";
import { readBytes } from "../image-diff/loader/source.ts";
import type { PathPair } from "../image-diff/loader/walk.ts";
import { defaultJobs, inParallel } from "../image-diff/record.ts";
import { printable } from "../image-diff/report/text.ts";
import { writeAtomically } from "../common/files.ts";
import { findPairs, formatOf, isPicture } from "./pairs.ts";
import type { Request } from "./request.ts";
import { verdictOn } from "./verdict.ts";

/** Makes the goldens in `workspace` pass their test, and says what it did. */
export async function update(request: Request, workspace: string): Promise<string> {
  if (request.golden.startsWith("../")) {
    throw new ImageDiffError("belongs to another module; update it there", request.golden);
  }
  const { pairs } = findPairs(request, workspace);

  // Every picture is checked before the first is written, so that a bad one changes nothing.
  const stale: PathPair[] = [];
  for await (const found of inParallel(pairs, defaultJobs(), (pair) => ifStale(pair, request))) {
    if (found) stale.push(found);
  }
  const lines = stale.map(({ name, expected, actual }) => {
    const path = join(workspace, name);
    aboutFile(name, () => (actual ? writeAtomically(path, readBytes(actual)) : rmSync(path)));
    return `${!actual ? "Removed" : expected ? "Updated" : "Created"} ${printable(name)}`;
  });
  return lines.join("\n") || `${printable(request.golden)} is up to date`;
}

async function ifStale(pair: PathPair, { tolerance }: Request): Promise<PathPair | undefined> {
  const { name, actual } = pair;
  if (actual === undefined) return pair;
  const { entry } = await verdictOn(pair, tolerance, false);
  if (entry.status === "equal") return undefined;

  // A golden that cannot be read is replaced, but never by a picture that cannot be read.
  const { error } = await verdictOn({ name, actual }, tolerance, false);
  if (error) throw error;
  if (isPicture(actual) && formatOf(actual) !== formatOf(name)) {
    throw new ImageDiffError(`to hold ${actual}, the golden must end in ${extname(actual)}`, name);
  }
  return pair;
}

import { unlinkSync } from "node:fs";
import { extname, join } from "node:path";
import { writeAtomically } from "../common/files.ts";
import {
  aboutFile,
  comparePairs,
  ImageDiffError,
  printable,
  readInput,
  type PathPair,
} from "../image-diff/index.ts";
import { compareAnyPicture } from "./documents.ts";
import { findPairs, formatOf, isPicture } from "./pairs.ts";
import type { GoldenRequest } from "./request.ts";

/** Makes the goldens in `workspace` pass their test, and says what it did. */
export async function update(request: GoldenRequest, workspace: string): Promise<string> {
  if (request.golden.startsWith("../")) {
    throw new ImageDiffError("belongs to another module; update it there", request.golden);
  }
  if (request.notComparable) {
    return [
      `Left ${printable(request.golden)} alone: ${request.notComparable}`,
      "  Run this command on Linux x64, or take the picture from CI: its failed golden test keeps",
      "  the new picture, named `actual`, in the folder test.outputs beside its log.",
    ].join("\n");
  }
  const { pairs } = findPairs(request, workspace);
  const options = { ...request.tolerance, title: request.label, compare: compareAnyPicture };
  const entries = await comparePairs(pairs, options);
  const stale = pairs.filter((_, index) => entries[index]?.status !== "equal");

  // A golden that cannot be read is replaced, but never by a picture that cannot be read. Every
  // picture is checked before the first is written, so that a bad one changes nothing.
  const incoming = stale.flatMap(({ name, actual }) => (actual ? [{ name, actual }] : []));
  await comparePairs(incoming, {
    ...options,
    onOutcome: ({ error }) => {
      if (error) throw error;
    },
  });
  incoming.forEach(checkSameFormat);

  const lines = stale.map(({ name, expected, actual }) => {
    const path = join(workspace, name);
    aboutFile(name, () => (actual ? writeAtomically(path, readInput(actual)) : unlinkSync(path)));
    return `${!actual ? "Removed" : expected ? "Updated" : "Created"} ${printable(name)}`;
  });
  return lines.join("\n") || `${printable(request.golden)} is up to date`;
}

function checkSameFormat({ name, actual }: Required<Omit<PathPair, "expected">>): void {
  if (isPicture(actual) && formatOf(actual) !== formatOf(name)) {
    throw new ImageDiffError(`to store ${actual}, the golden must end in ${extname(actual)}`, name);
  }
}

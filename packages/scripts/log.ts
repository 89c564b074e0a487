import * as fs from "node:fs";
import { pathToFileURL } from "node:url";
import type { Place } from "./environment.ts";

/** What Node, the shell, pnpm, tsc and bundlers say when a file, a package or a program is not there. */
const SOMETHING_MISSING =
  /ENOENT|MODULE_NOT_FOUND|TS(2307|2688|5083|6053|18003)\b|no such file|: not found|(command|module|file|package|".*") not found|(cannot|can't|could not|couldn't|failed to|unable to) (find|resolve|open|load|locate)|no (\w+ )?(files|projects) (found|match)/i;

/** Gives paths relative to the workspace root, and names the other temporary folders by their role. */
function withoutTemporaryPaths(text: string, { root, scratch }: Place): string {
  return text
    .replaceAll(`${pathToFileURL(root).href}/`, "")
    .replaceAll(`${root}/`, "")
    .replaceAll(root, ".")
    .replaceAll(`${scratch}/home`, "$HOME")
    .replaceAll(`${scratch}/tmp`, "$TMPDIR")
    .replaceAll(`${scratch}/bin/`, "")
    .replaceAll(scratch, "..");
}

/** Prints a script's log file, as far as it has not been printed yet. */
export class LogPrinter {
  /** Whether what was printed says that a file, a package or a program is missing. */
  mentionsMissing = false;
  readonly #descriptor: number;
  readonly #place: Place;
  #unprinted = Buffer.alloc(0);

  constructor(file: string, place: Place) {
    this.#descriptor = fs.openSync(file, "a+");
    this.#place = place;
  }

  /** While the script runs, a line waits for its end, since that may lie inside a path. */
  print(extent: "whole lines" | "all"): void {
    const bytes = Buffer.concat([this.#unprinted, fs.readFileSync(this.#descriptor)]);
    const end = extent === "all" ? bytes.length : bytes.lastIndexOf("\n") + 1;
    this.#unprinted = bytes.subarray(end);
    const text = withoutTemporaryPaths(bytes.toString("utf8", 0, end), this.#place);
    this.mentionsMissing ||= SOMETHING_MISSING.test(text);
    // Bazel passes an action's standard output on to its own, which a calling program may be reading.
    process.stderr.write(text);
  }
}

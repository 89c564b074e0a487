/** A place in one of the user's files. */
export interface Place {
  /** The path as the user knows it: relative to the workspace. */
  file: string;
  /** Counted from 1. Absent where the problem belongs to the whole file. */
  line?: number;
}

export function describePlace({ file, line }: Place): string {
  return line === undefined ? file : `${file}:${line}`;
}

/** Input that cannot be drawn: where, why, and how to fix it. Any other error is a bug of ours. */
export class DiagramError extends Error {
  readonly place: Place;
  readonly problem: string;
  readonly remedy: string;

  constructor(place: Place, problem: string, remedy: string) {
    super(`${describePlace(place)}: ${problem}\n  ${remedy}`);
    this.name = "DiagramError";
    this.place = place;
    this.problem = problem;
    this.remedy = remedy;
  }
}

/** The command line is not valid, or names a browser that does not start. */
export class UsageError extends Error {}

/** The browser, one of its tabs or Java ended while it had work to do. */
export class CrashError extends Error {}

import type { Tolerance } from "../image-diff/index.ts";

/** What tools/golden writes for a target. Paths are relative to the main repository's runfiles. */
export interface GoldenRequest {
  label: string;
  actualLabel: string;
  /** The files and folders that the target under test gives. */
  actual: string[];
  /** A file if it has a picture's extension, and otherwise a folder. It need not exist. */
  golden: string;
  tolerance: Tolerance;
  /** Set if `actual` is not drawn here as the goldens were. It says why. */
  notComparable?: string | null;
}

export interface CheckRequest extends GoldenRequest {
  command: "check";
  /** The source files that the target under test names in `src` or `srcs`. */
  sources: string[];
  updateCommand: string;
}

export interface UpdateRequest extends GoldenRequest {
  command: "update";
}

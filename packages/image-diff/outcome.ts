import type { Comparison } from "./differ/compare.ts";
import type { ImageDiffError } from "./errors.ts";

export const STATUSES = ["changed", "added", "removed", "error", "equal"] as const;
export type Status = (typeof STATUSES)[number];

/** The result for one pair of images. It contains no pixels, so that any number of them can be kept. */
export interface Entry {
  name: string;
  status: Status;
  /** Present if both images were read. */
  comparison?: Comparison;
  /** The cause of an error, or a remark that the counts do not convey. */
  message?: string;
}

export interface Attachment {
  mediaType: string;
  bytes: Buffer;
}

/** An entry together with the images that a report shows for it. */
export interface Outcome {
  entry: Entry;
  expected?: Attachment;
  actual?: Attachment;
  diff?: Attachment;
  error?: ImageDiffError;
}

export function countStatuses(entries: readonly Entry[]): Record<Status, number> {
  const counts = { changed: 0, added: 0, removed: 0, error: 0, equal: 0 };
  for (const { status } of entries) counts[status]++;
  return counts;
}

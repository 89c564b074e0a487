import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sha256 } from "../shared/fixes.ts";
import type { FileOutcome, Finding } from "./outcome.ts";

export interface Source {
  path: string;
  /** The text includes the byte-order mark, if the file has one. */
  text: string;
  /** The SHA-256 of the file in the workspace. */
  before: string;
}

/** Checks a file that is valid UTF-8. A fix would garble any other file, so that is a finding. */
export async function checkSource(
  root: string,
  path: string,
  check: (source: Source) => FileOutcome | Promise<FileOutcome>,
): Promise<FileOutcome> {
  const bytes = readFileSync(join(root, path));
  const fault = encodingFault(bytes);
  if (fault) return { path, findings: [{ path, severity: "error", rule: "encoding", ...fault }] };
  return check({ path, text: bytes.toString("utf8"), before: sha256(bytes) });
}

function encodingFault(bytes: Buffer): Pick<Finding, "line" | "column" | "message"> | undefined {
  const start = bytes.toString("hex", 0, 4);
  if (/^(fffe|feff|((?!00)..00){2}|(00(?!00)..){2})/.test(start)) {
    return { line: 1, column: 1, message: "The file is UTF-16, not UTF-8. Save it as UTF-8." };
  }
  if (isUtf8(bytes)) return undefined;

  // Decoding replaces the first bad sequence, so the round trip differs within that sequence.
  const roundTrip = Buffer.from(bytes.toString("utf8"));
  const offset = Math.min(
    roundTrip.findIndex((byte, index) => byte !== bytes[index]),
    bytes.length - 1,
  );
  const lines = bytes.toString("utf8", 0, offset).split("\n");
  const byte = bytes.toString("hex", offset, offset + 1).toUpperCase();
  return {
    line: lines.length,
    column: (lines.at(-1)?.length ?? 0) + 1,
    message: `The file is not valid UTF-8: byte 0x${byte} belongs to another encoding, such as Windows-1252. Save it as UTF-8.`,
  };
}

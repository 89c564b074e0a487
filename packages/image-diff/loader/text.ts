const ENCODING_OF_MARK: Record<string, string> = { fffe: "utf-16le", feff: "utf-16be" };

/** Reads UTF-8, or UTF-16 with a byte order mark as Windows tools write it, and drops that mark. */
export function decodeText(bytes: Buffer, options?: { fatal: boolean }): string {
  const encoding = ENCODING_OF_MARK[bytes.toString("hex", 0, 2)] ?? "utf-8";
  return new TextDecoder(encoding, options).decode(bytes);
}

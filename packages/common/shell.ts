/** A word as a POSIX shell must be given it, so that it stays one word and nothing in it runs. */
export function shellQuote(word: string): string {
  return /^[\w@%+:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

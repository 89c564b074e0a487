import type { Line } from "../lines.ts";

/**
 * The source from which the jar draws exactly these preprocessed lines, with one line of text for
 * each. The jar's pipe waits for an @end that matches the @start, both at the start of a line.
 */
export function sourceForJar(lines: Line[]): string {
  const [, type, rest] = /start([a-z]+)(.*)/.exec(lines[0]!.text)!;
  const body = lines.slice(1, -1).map(({ text }) => escape(text));
  return [`@start${type}${escape(rest!)}`, ...body, `@end${type}`, ""].join("\n");
}

/** The jar runs its preprocessor again, which must not take text for a function, a comment or an end. */
function escape(text: string): string {
  return text
    .replace(/%(?=\w+\()/g, "%percent()")
    .replace(/(?<=^\s*|\/)'/g, "%chr(39)")
    .replace(/(?<=^\s*)@(?=end|start|@@format)/gm, "%chr(64)");
}

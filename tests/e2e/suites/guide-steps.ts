// Reads the steps of a guide from its Markdown. Every code block of a guide is a step:
//
// - A `console` block has commands after `$ `, each followed by its output. `...` skips lines.
// - Any other block is the content of a file, which the paragraph above it names with
//   "Create `PATH`:", "Replace `PATH`:" or "Append to `PATH`:".

export type Step =
  { path: string; content: string; appends: boolean } | { command: string; shown: string[] };

export function stepsOf(markdown: string): Step[] {
  const text = markdown.replaceAll("<!-- prettier-ignore -->\n", "");
  const blocks = text.matchAll(/([^]*?)^```(\w*)\n([^]*?)^```$/gm);
  return [...blocks].flatMap(([, prose = "", language, content = ""]): Step[] => {
    if (language === "console") {
      const commands = content.split(/^\$ /m).slice(1);
      return commands.map((entry) => {
        const [command = "", ...shown] = entry.trimEnd().split("\n");
        return { command, shown };
      });
    }
    const [, verb, path] = /(create|replace|append\sto)\s`(\S+)`:\s*$/i.exec(prose) ?? [];
    if (!verb || !path) throw new Error(`This text names no file for its block: ${prose}`);
    return [{ path, content, appends: /^append/i.test(verb) }];
  });
}

/**
 * The lines that a guide shows and the real output lacks. Times differ between runs, and so does
 * the order in which Bazel prints the logs of tests.
 */
export function missingLines(shown: string[], output: string): string[] {
  const normal = (line: string): string =>
    line
      .replace(/ in \d+\.\d+s$/, "")
      .replace(/\s+/g, " ")
      .trim();
  // A warm cache may have a result that the guide shows as fresh.
  const lines = output.split("\n").flatMap((line) => [line, line.replace("(cached)", "")]);
  const real = new Set(lines.map(normal));
  return shown.filter((line) => line !== "..." && !real.has(normal(line)));
}

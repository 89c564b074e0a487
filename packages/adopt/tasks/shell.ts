// Splits the text of a script into commands. No script is ever executed.
import { parse } from "shell-quote";

export interface Line {
  /** The words of each simple command. */
  commands: string[][];
  /** Whether those words say all that it does: it has no operator but `&&`, and nothing to expand. */
  isLiteral: boolean;
}

/** Commands that change what the later ones do. */
const BUILTIN = /^(cd|pushd|export|set|unset|source|\.|eval|exit|trap)$/;

export function parseLine(text: string): Line {
  const commands: string[][] = [];
  // A dollar sign before a slash or a bar is text, as at the end of a regular expression.
  let isLiteral = !/\$(?![/|])|[`~\n]/.test(text.trim());
  for (const row of text.replaceAll("\\\n", " ").split("\n")) {
    let entries: ReturnType<typeof parse> = [];
    try {
      entries = parse(row, (name) => `$${name}`);
    } catch {
      // The parser knows less than a shell does.
      isLiteral = false;
    }
    commands.push([]);
    for (const entry of entries) {
      if (typeof entry === "string") commands.at(-1)?.push(entry);
      else if ("pattern" in entry) commands.at(-1)?.push(entry.pattern);
      else {
        isLiteral &&= "op" in entry && entry.op === "&&";
        commands.push([]);
      }
    }
  }
  return {
    commands: commands.filter((words) => words.length > 0),
    isLiteral: isLiteral && !commands.some(([program = ""]) => BUILTIN.test(program)),
  };
}

export interface Options {
  /** The values of each option, by its name as written. One without a value has the empty string. */
  options: Map<string, string[]>;
  /** The words from the first operand on. */
  rest: string[];
}

/** Takes the options off the start of some words. `valued` matches those whose value may be the next word. */
export function takeOptions(
  words: readonly string[],
  valued: RegExp,
  options: Options["options"] = new Map(),
): Options {
  const rest = [...words];
  while (/^-(?!-$)/.test(rest[0] ?? "")) {
    const [, name = "", value] = /^([^=]+)(?:=(.*))?$/s.exec(rest.shift() ?? "") ?? [];
    options.set(name, [
      ...(options.get(name) ?? []),
      value ?? (valued.test(name) ? (rest.shift() ?? "") : ""),
    ]);
  }
  return { options, rest };
}

/** Options of linters and test runners that change how fast or in which colours they give their verdict. */
const WITHOUT_EFFECT = /^--(cache|cache-(location|strategy)(=.*)?|(no-)?colou?r|run)$/;

export function withoutIdleOptions(words: readonly string[]): string[] {
  const isValue = (index: number): boolean =>
    /^--cache-(location|strategy)$/.test(words[index - 1] ?? "");
  return words.filter((word, index) => !WITHOUT_EFFECT.test(word) && !isValue(index));
}

// Splits the text of a script into commands. No script is ever executed.
import { parse } from "shell-quote";

export interface Line {
  /** The words of each simple command. */
  commands: string[][];
  /** Whether it only runs those commands in turn: it has no operator but `&&`, and no subshell. */
  isSequence: boolean;
  /** Whether the words say all that it does: it is a sequence, and has no variable to expand. */
  isLiteral: boolean;
  /** The words that the shell would expand as patterns, such as an unquoted `*.ts`. */
  patterns: Set<string>;
}

/** Commands that change what the later ones do. */
const BUILTIN = /^(cd|pushd|export|set|unset|source|\.|eval|exit|trap)$/;

/** The parser takes every `#` for the start of a comment, so this stands in for the one in `web#build`. */
const HASH = "\uE000";

export function parseLine(text: string): Line {
  const commands: string[][] = [];
  const patterns = new Set<string>();
  let isSequence = !/`|\$\(|\n/.test(text.trim());
  for (const row of text.replaceAll("\\\n", " ").split("\n")) {
    let entries: ReturnType<typeof parse> = [];
    try {
      entries = parse(row.replace(/(?<=\S)#/g, HASH), (name) => `$${name}`);
    } catch {
      // The parser knows less than a shell does.
      isSequence = false;
    }
    commands.push([]);
    for (const entry of entries) {
      if (typeof entry === "string" || "pattern" in entry) {
        const word = (typeof entry === "string" ? entry : entry.pattern).replaceAll(HASH, "#");
        commands.at(-1)?.push(word);
        // No file is named like `--filter=./packages/a`, so the shell leaves such a word alone.
        if (typeof entry !== "string" && !word.startsWith("-")) patterns.add(word);
      } else if ("op" in entry) {
        isSequence &&= entry.op === "&&";
        commands.push([]);
      }
    }
  }
  // A dollar sign before a slash or a bar is text, as at the end of a regular expression.
  const expands = /\$(?![/|])|~|\s#/.test(text);
  return {
    commands: commands.filter((words) => words.length > 0),
    isSequence,
    isLiteral: isSequence && !expands && !commands.some(([program = ""]) => BUILTIN.test(program)),
    patterns,
  };
}

/** Whether a line starts something that goes on in the next lines, or changes what those do. */
function affectsLaterLines(line: string): boolean {
  const unquoted = line.replace(/\\.|'[^']*'|"(\\.|[^"\\])*"/g, "").replace(/\s#.*/, "");
  return (
    /['"]|<<|[|({]\s*$/.test(unquoted) ||
    /(^|[;&|])\s*(if|for|while|until|case|function|export|source|pushd|eval|trap|exit|\.)\s/.test(
      unquoted,
    ) ||
    /^(\w+=\S*$|\w+=\$\(|set \+e|cd .*[;|])/.test(unquoted)
  );
}

/** Splits a shell script into parts that can be read one by one. From an `if` or the like on, the rest is one part. */
export function splitScript(text: string): { text: string; isCompound: boolean }[] {
  const lines = text
    .replace(/\\\n|(?<=&&)\s*\n/g, " ")
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "" && !line.startsWith("#"));
  const start = lines.findIndex(affectsLaterLines);
  const simple = start < 0 ? lines : lines.slice(0, start);
  return [
    ...simple.map((line) => ({ text: line, isCompound: false })),
    ...(start < 0 ? [] : [{ text: lines.slice(start).join("\n"), isCompound: true }]),
  ];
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

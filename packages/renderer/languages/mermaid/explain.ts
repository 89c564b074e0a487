import { DiagramError } from "../../errors.ts";
import { findPlace, placeOf, type Source } from "../../source.ts";

/** Draws or parses a text, and gives Mermaid's message if that fails. */
type Attempt = (text: string) => Promise<string | undefined>;

const ICON_REMEDY =
  "Check the name, and list the icon pack's Iconify JSON file in `deps`, such as the icons.json of @iconify-json/logos.";

/** Errors whose message names a word of the source: the pattern, the problem and the remedy. */
const NAMED: [RegExp, string, string][] = [
  [/^Icon set not found: (.*)/, 'there is no icon pack "$1"', ICON_REMEDY],
  [
    /^(?:Icon not found|Invalid icon name|Icon name must contain a prefix): (.*)/,
    'there is no icon "$1"',
    ICON_REMEDY,
  ],
  [
    /^Font Awesome icon not found: (.*)/,
    'Font Awesome Free has no icon "$1"',
    "Check the name, and its prefix: fa, far (regular) or fab (brands).",
  ],
  [
    /^Layout algorithm (.*) is not registered.*/,
    'there is no layout "$1"',
    'Use one that Mermaid has, such as "elk", "dagre", "tidy-tree" or "cose-bilkent".',
  ],
  [
    /^Only a message: (.*)/,
    '"$1" draws a message, not a diagram',
    "Start the file with a type of diagram, such as `flowchart LR`.",
  ],
];

/** Errors whose message does not help: the pattern of the message, the pattern of the faulty line, the problem and the remedy. */
const OBSCURE: [RegExp, RegExp, string, string][] = [
  [
    /reading 'endTime'/,
    /:/,
    "this task has no start, and no task comes before it",
    "Give the first task a start date, as in `Paint :2025-01-31, 3d`.",
  ],
  [
    /Failed to parse the rule/,
    /^classDef\s+[^\s,]+(,[^\s,]+)*\s*,\s|^classDef\s+\S+\s+,/,
    "a space ends the list of class names, so the next name is read as a style",
    "Write the names without spaces between them, as in `classDef one,two fill:#fee`.",
  ],
  [
    /Failed to parse the rule/,
    /./,
    "this style is not valid CSS",
    "Write a class name and its styles, as in `classDef one fill:#fee,stroke:#333`.",
  ],
];

/** Turns a message of Mermaid's into an error at the line of the user's file that causes it. */
export async function explain(
  source: Source,
  message: string,
  attempt: Attempt,
): Promise<DiagramError> {
  for (const [pattern, problem, remedy] of NAMED) {
    const word = pattern.exec(message)?.[1];
    if (word === undefined) continue;
    const place = findPlace(source, `${word}:`) ?? findPlace(source, word) ?? placeOf(source);
    return new DiagramError(place, message.replace(pattern, problem), remedy);
  }
  if (/^No diagram type detected|^Diagrams beginning with ---/.test(message))
    return noDiagram(source);

  const directive = /^ERROR: (.*?) - Unable to parse directive/s.exec(message)?.[1];
  if (directive !== undefined) {
    return new DiagramError(
      findPlace(source, "%%{") ?? placeOf(source),
      `a directive cannot be read: ${directive}`,
      'Write it as JSON, such as %%{init: {"theme": "forest"}}%%.',
    );
  }

  const lines = source.text.trimEnd().split("\n");
  let line = await firstFailingLine(lines, firstError(message), attempt);
  // Front matter is read only once it is closed, and its error counts lines from the start of the front matter.
  const inYaml = lines[line - 1]?.trim() === "---" && /\((\d+):\d+\)\n/.exec(message);
  if (inYaml) line = Math.min(line, Number(inYaml[1]) + 1);
  const place = placeOf(source, line);
  if (message.startsWith("Edge limit exceeded")) {
    const remedy = "Split the diagram, or raise `maxEdges` in the JSON file given as `config`.";
    return new DiagramError(place, message.split("\n")[0]!, remedy);
  }
  const text = lines[line - 1]?.trim().slice(0, 200) ?? "";
  const [, , problem, remedy] =
    OBSCURE.find(([ofMessage, ofLine]) => ofMessage.test(message) && ofLine.test(text)) ?? [];
  return new DiagramError(
    place,
    `${problem ?? withoutPosition(firstError(message))}\n  | ${text}`,
    remedy ?? "Fix this line, or close what was left open before it.",
  );
}

function noDiagram(source: Source): DiagramError {
  const blank = (text: string): string => text.replace(/[^\n]/g, "");
  const lines = source.text
    .replace(/^\s*---\n[^]*?\n\s*---|%%\{[^]*?\}%%|%%.*/g, blank)
    .split("\n");
  const index = lines.findIndex((line) => line.trim() !== "");
  const word = lines[index]?.trim().split(/\s/)[0]?.slice(0, 40);
  if (word === "---") {
    const remedy = "Put its opening `---` on the first line, and close it with another.";
    return new DiagramError(
      placeOf(source, index + 1),
      "the front matter is not read as such",
      remedy,
    );
  }
  return new DiagramError(
    placeOf(source, Math.max(index, 0) + 1),
    word === undefined
      ? "contains no diagram"
      : `contains no diagram: "${word}" is not a type of Mermaid diagram`,
    word?.startsWith("```")
      ? "Remove the fences, or name the file .md."
      : "Start with a type of diagram, such as `flowchart LR` or `sequenceDiagram`.",
  );
}

/**
 * Mermaid's line numbers leave out front matter, directives, comments and some blank lines, and many
 * of its errors have none. So this searches for the shortest start of the source that fails with the same message.
 */
async function firstFailingLine(
  lines: string[],
  wanted: string,
  attempt: Attempt,
): Promise<number> {
  let [low, high] = [1, lines.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const message = await attempt(`${lines.slice(0, middle).join("\n")}\n`);
    if (message !== undefined && firstError(message) === wanted) high = middle;
    else low = middle + 1;
  }
  return high;
}

/** A message without its excerpt of the source and without the errors that follow from the first. */
function firstError(message: string): string {
  return message
    .replace(/\n.*\n-*\^/, "")
    .replace(/\n\n +\d+ \|[^]*/, "")
    .replace(/^Parsing failed:\s*/, "")
    .split(/\s(?=(?:Parse|Lexer) error on line)/)[0]!
    .replace(/\s+/g, " ")
    .trim();
}

function withoutPosition(message: string): string {
  const text = message
    .replace(
      /^(?:(?:Parse|Lexer|Lexical) error on line [\d?]+(?:, column [\d?]+)?[:.]|line \d+:\d+)/,
      "syntax error:",
    )
    .replace(/ \(\d+:\d+\)$| at offset: \d+/, "");
  return text.length > 400 ? `${text.slice(0, 250)} ... ${text.slice(-140)}` : text;
}

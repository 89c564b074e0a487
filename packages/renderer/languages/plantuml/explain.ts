import { DiagramError } from "../../errors.ts";
import type { Line } from "./lines.ts";
import type { Failure } from "./engine/page.ts";

/** The types that only the jar draws. */
const JAR_TYPES = new Set(
  "board bpm chen ditaa files flow git hcl latex math salt sprites wire".split(" "),
);

export const FORMULA = /(?<!~)<(math|latex)>.+<\/\1>/;

/** The commands that draw a sheet of the available sprites, icons, emoji or colours. */
export const SHEET = /^\s*(listsprites?|(list)?openiconic|emoji(\s+\d+)?|colors?)\s*$/i;

/** What only the jar draws inside a diagram. The browser build would leave a gap or a message. */
const JAR_FEATURES: [RegExp, string][] = [
  [FORMULA, "mathematics"],
  [/(?<!~)<qrcode[\s:][^>]+>/, "a QR code"],
  // The preprocessor marks the line breaks that it makes with characters for private use.
  [/(^|[:\ue100-\ue1ff])\s*\{\{\w*\s*($|[\ue100-\ue1ff])/, "a diagram within a diagram"],
  [/<img[\s:]+data:image\/(?!png;base64,)/, "an SVG image"],
  [/^\s*sprite\s.*\sjar:/, "a built-in sprite"],
  [/^\s*!pragma\s+layout\s+elk\b/i, "the ELK layout"],
];

/** Messages that PlantUML draws as if they were part of the diagram, and what to do about each. */
const MESSAGES: [RegExp, string][] = [
  [/Your data does not sound like \w+ data/i, "Fix the data below this line."],
  [/¿[\w;#-]+\?/, "No emoji has that name: see https://plantuml.com/creole for the list."],
  [/Syntax error[!:?].*/i, "Fix the text below this line."],
  [
    /^PlantUML version .*|^Git Commit/,
    "This is a message, not a diagram: give it something to draw.",
  ],
  [/\(Cannot decode.*|\(Unable to decode.*|ERROR (?:java\.|Invalid PNG).*/, "Fix the image."],
  [/Diagram not supported by this release/, "Check the spelling of this line."],
  [
    /An error has occurr?ed.*|only used to test crash handling/,
    "Take parts out to find the cause.",
  ],
  [
    /You should use a bracket.*|This syntax is deprecated.*|No such !option.*|.* which is deprecated.*/,
    "Do as it says: the jar would write this across the picture.",
  ],
];

function needsJar(place: Line, what: string): DiagramError {
  return new DiagramError(
    place,
    `the browser build of PlantUML cannot draw ${what}`,
    'Set renderer = "jar" on the target.',
  );
}

export function refuseJarFeatures(lines: Line[], kind: string): void {
  if (JAR_TYPES.has(kind)) throw needsJar(lines[0]!, `${kind} diagrams`);
  for (const line of lines) {
    const feature = JAR_FEATURES.find(([pattern]) => pattern.test(line.text));
    if (feature) throw needsJar(line, feature[1]);
  }
}

/** Refuses a picture that shows a message which its source does not contain. */
export function refuseMessages(svg: string, lines: Line[]): void {
  const texts = Array.from(svg.matchAll(/<text\b[^>]*>([^<]*)/g), ([, text]) =>
    text!.replace(/&#(\d+);/g, (_, code: string) => String.fromCodePoint(Number(code))),
  );
  for (const [pattern, remedy] of MESSAGES) {
    for (const text of texts) {
      const message = pattern.exec(text.replaceAll("\u00a0", " "))?.[0];
      if (message === undefined || lines.some((line) => pattern.test(line.text))) continue;
      const emoji = /^¿(.*)\?$/.exec(message)?.[1];
      const place = mention(lines, emoji && `:${emoji}:`);
      throw new DiagramError(place, `PlantUML says: ${message}`, remedy);
    }
  }
}

/** The error for a failure in the diagram of these lines. */
export function explain({ kind, message, line }: Failure, lines: Line[]): DiagramError {
  const start = lines[0]!;
  switch (kind) {
    case "unsupported":
      return new DiagramError(
        start,
        `PlantUML knows no diagram that starts with ${start.text.trim()}`,
        "Check the spelling: most diagrams start with @startuml.",
      );
    case "crash":
      return new DiagramError(
        start,
        `PlantUML failed on this diagram: ${message}`,
        'Take parts out to find the cause, or try renderer = "jar" or renderer = "browser", whichever is not in use.',
      );
    case "recursion":
      return new DiagramError(
        line ?? start,
        "a function or procedure calls itself without end",
        "Give it an !if that stops it.",
      );
    case "icon":
      return new DiagramError(
        mention(lines, `&${message}`),
        `there is no icon <&${message}>`,
        "See https://plantuml.com/openiconic for the list.",
      );
    case "sprite":
      return message.startsWith("archimate/")
        ? needsJar(
            mention(lines, message.slice("archimate/".length)),
            "ArchiMate's built-in sprites",
          )
        : new DiagramError(
            mention(lines, `$${message}`),
            `the sprite $${message} is not defined`,
            "Define it, or `!include` the file that does.",
          );
    case "syntax":
      return syntaxError(message, line ?? start);
  }
}

function syntaxError(message: string, line: Line): DiagramError {
  const crash = /^You should send a mail .*?\) (.*)/.exec(message)?.[1];
  if (crash !== undefined) return explain({ kind: "crash", message: crash }, [line]);
  if (SHEET.test(line.text)) return needsJar(line, `the sheet of \`${line.text.trim()}\``);
  if (message === "Empty description") {
    return new DiagramError(line, "the diagram is empty", "Give it something to draw.");
  }
  if (message.startsWith("Cannot load theme")) {
    const remedy =
      "See https://plantuml.com/theme for the list, or list your theme's file in `deps`.";
    return new DiagramError(line, message.replace("Cannot load", "there is no"), remedy);
  }
  const problem = message.replace(/^Syntax Error\?/, "syntax error").trim();
  const text = line.text.trim();
  return new DiagramError(
    line,
    `${problem}: ${text.length > 200 ? `${text.slice(0, 200)}...` : text}`,
    text.startsWith("@end")
      ? "Close the block that is still open above this line."
      : "Fix this line: https://plantuml.com has the syntax of each type of diagram.",
  );
}

/** The first line that contains `text`, or else the diagram's first line. */
export function mention(lines: Line[], text: string | undefined): Line {
  return lines.find((line) => text !== undefined && line.text.includes(text)) ?? lines[0]!;
}

import type { Line } from "./lines.ts";

/** A colour before an activity or a keyword, as in `#pink:`, `#red/white:` or `#back:pink;text:red:`. */
const COLOUR =
  /^(\s*)(\[\[.*?\]\]\s*)?(#(?:(?:\w+[-\\|/]?\w+;)?(?:(?:text|back|header|line(?:\.\w+)?|shadowing)(?::\w+[-\\|/]?\w+)?(?:;|(?=:)))+|\w+[-\\|/]?\w+))\s*(<<[^<>]+>>)?\s*:(.*)$/;

/** The last line of an activity: its text up to the semicolon, its stereotypes and its link. */
const ACTIVITY_END = /^(.*;)((?:\s*<<[^<>]+>>)*)(\s*\[\[.*\]\])?\s*$/;

/** The statements that open with a colour and have no closing semicolon. */
const KEYWORD =
  /^(?:(?:if|while|switch|else\s*if)\s*\(.*\)(?:\s*then)?|repeat|repeat\s*:.*;)(?:\s*<<[^<>]+>>)*\s*$/i;

/** The first and last lines of blocks that contain text or members, in which `#name: type;` is no activity. */
const TEXT_BLOCKS: [start: RegExp, end: RegExp][] = [
  [/^(floating\s+)?[hr]?note\b(?:[^:"]|::)*$/i, /^(end\s?[hr]?note|\})$/i],
  [/^ref\b[^:]*$/i, /^end\s?(ref)?$/i],
  [/^legend(\s+(top|bottom|left|right|center))*$/i, /^end\s?legend$/i],
  [
    /^((left|right|center)\s+)?(title|header|footer|caption)$/i,
    /^end\s?(title|header|footer|caption)$/i,
  ],
  [/^<style>$/i, /^<\/style>$/i],
  [/^(:|backward\s*:|-.*>).*(?<!;)$/i, ACTIVITY_END],
  [/^(?!(partition|package|rectangle|card|group)\b).*\{$/i, /^\}/],
  [/\[$/, /\]$/],
  [/^[^"]*\bas\s+"[^"]*$/i, /"/],
];

/**
 * Moves the colour of `#pink:Wash;` to where PlantUML now reads it: `:Wash; <<#pink>>`. Release
 * 1.2026.1 drew the old form, while ours drops the colour or joins the activity with the next one.
 */
export function moveActivityColours(lines: Line[]): Line[] {
  let blockEnd: RegExp | undefined;
  /** What goes after the semicolon of the activity that is open. */
  let pending: string[] | undefined;
  return lines.map((line) => {
    let { text } = line;
    if (blockEnd) {
      if (blockEnd.test(text.trim())) blockEnd = undefined;
      return line;
    }
    if (!pending) {
      const [, indent, link = "", colour, stereotype = "", rest = ""] = COLOUR.exec(text) ?? [];
      if (colour === undefined) {
        if (ACTIVITY_END.test(text)) return line;
        blockEnd = TEXT_BLOCKS.find(([start]) => start.test(text.trim()))?.[1];
        return line;
      }
      if (KEYWORD.test(rest)) return moveOnKeyword(line, `${indent}${link}${rest}`, colour);
      if (/^\(\S\)\s*$/.test(rest)) return line;
      [text, pending] = [`${indent}:${rest}`, [`${stereotype}<<${colour}>>`, link.trim()]];
    }
    const [, body, stereotypes, link] = ACTIVITY_END.exec(text) ?? [];
    if (body === undefined) return { ...line, text };
    text = `${body}${stereotypes} ${pending[0]} ${link ?? pending[1]}`.trimEnd();
    pending = undefined;
    return { ...line, text };
  });
}

/** The colour before `while` never had an effect, and that before `if (a) is (b)` still has one. */
function moveOnKeyword(line: Line, statement: string, colour: string): Line {
  if (/^\s*(while|if\s*\(.*\)\s*(is|equals?)\s*\()/i.test(statement)) return line;
  return { ...line, text: `${statement.trimEnd()} <<${colour}>>` };
}

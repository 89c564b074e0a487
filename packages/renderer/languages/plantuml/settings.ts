import type { Face } from "../../fonts/face.ts";
import { hasFamily, unknownFamilyWarning } from "../../fonts/families.ts";
import type { Job } from "../language.ts";
import { linesOf, type Line } from "./lines.ts";

/** The ways of naming a font: in a skin parameter or a style, and in the markup of a label. */
const FONT_NAME =
  /^\s*(?:skinparam\s+)?\w*FontName(?:<<.*?>>)?[\s:]+["']?([^"';,{}]+)|<font:([^>]+)>/gi;

const SKINS = ["plantuml", "rose", "sonyxperiadev", "debug"];

/** Decoration that only the jar draws. */
const JAR_DECORATION: [RegExp, string][] = [
  [/^\s*(skinparam\s+)?reverseColor\s+\w+\s*$/i, "the reversed colours"],
  [/^\s*(skinparam\s+)?diagramBorder(Color|Thickness)\s+\S+\s*$/i, "the border of the diagram"],
];

/** Warns of settings that have no effect on the picture. */
export function checkSettings(lines: Line[], job: Job, faces: Face[]): void {
  const written = new Map<string, Line[]>();
  // What a theme or a library sets is attributed to the line that loads it, and the user cannot fix it.
  const isWrittenAt = ({ file, line }: Line, name: string): boolean => {
    if (!written.has(file)) written.set(file, linesOf(job.inputs.source(file)));
    return written.get(file)![line - 1]?.text.includes(name) ?? false;
  };
  for (const line of lines) {
    for (const [, setting, markup] of line.text.matchAll(FONT_NAME)) {
      const name = (setting ?? markup)!.trim();
      if (hasFamily(faces, name) || !job.inputs.has(line.file) || !isWrittenAt(line, name))
        continue;
      job.warn(line, unknownFamilyWarning(name));
    }
    const skin = /^\s*skin\s+([\w.]+)\s*$/i.exec(line.text)?.[1];
    if (skin !== undefined && !SKINS.includes(skin)) {
      const remedy = `Use one of ${SKINS.join(", ")}, or \`!include\` your styles inside <style>.`;
      job.warn(line, `there is no skin "${skin}", so the default is used. ${remedy}`);
    }
    const lost = !job.options.jar && JAR_DECORATION.find(([pattern]) => pattern.test(line.text));
    if (!lost) continue;
    const remedy = 'To have it, set renderer = "jar" on the target.';
    job.warn(line, `the browser build of PlantUML does not draw ${lost[1]}. ${remedy}`);
  }
}

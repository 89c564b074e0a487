// A diagram often lives in a file of its own, which the document includes.
import type { EmbeddedDiagram, Files, Line } from "./document.ts";

/** A line that includes a file. */
export interface Include {
  /** The file's name as the line gives it. */
  target: string;
  /** The file's path in the workspace, if it was found. */
  file: string | undefined;
  /** The comments between which the wanted lines stand, if the file is not included whole. */
  sections?: { start: string; end: string }[];
  /** A way of selecting lines that is not supported, as it is written. */
  unsupported?: string;
}

/** Puts the included lines in place of each line that `includeOf` recognises. */
export function withIncludes(
  written: Line[],
  includeOf: (line: Line) => Include | undefined,
  files: Files,
): Pick<EmbeddedDiagram, "lines" | "failure"> {
  const lines: Line[] = [];
  for (const place of written) {
    const include = includeOf(place);
    const result = include ? read(include, files) : [place];
    if (!Array.isArray(result)) return { lines: written, failure: { place, ...result } };
    lines.push(...result);
  }
  return { lines };
}

function read(
  { target, file, sections, unsupported }: Include,
  files: Files,
): Line[] | { problem: string; remedy: string } {
  if (file === undefined) {
    return {
      problem: `includes ${target}, which is not in \`deps\``,
      remedy: "Check the name, and list the file in `deps`. Builds have no network.",
    };
  }
  if (unsupported !== undefined) {
    return {
      problem: `selects part of ${target} with ${unsupported}, which is not supported`,
      remedy: "Include the whole file, or a section that is marked with a name.",
    };
  }
  const all = files.text(file).replace(/\n$/, "").split("\n");
  const lines = all.map((text, index) => ({ text, file, line: index + 1 }));
  if (!sections) return lines;
  const missing = sections.find(({ start }) => !all.some((text) => text.includes(start)));
  if (missing) {
    const problem = `includes a section of ${file}, which has no line with ${missing.start}`;
    return { problem, remedy: "Check the name of the section." };
  }
  let depth = 0;
  return lines.filter(({ text }) => {
    const opens = sections.some(({ start }) => text.includes(start));
    const closes = sections.some(({ end }) => text.includes(end));
    depth += Number(opens) - Number(closes);
    return depth > 0 && !opens && !closes;
  });
}

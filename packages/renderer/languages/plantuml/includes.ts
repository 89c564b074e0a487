import { DiagramError } from "../../errors.ts";
import type { Files, Reference } from "./files.ts";
import { blocksOf, contentOf, sectionOf, type Line } from "./lines.ts";

/** A directive that the preprocessor has reached, with the variables in its target replaced. */
export interface Directive extends Reference {
  /** `include`, `include_once`, `includesub`, `theme`, ... */
  name: string;
  /** What is being included around it, outermost first. */
  chain: string[];
}

export interface Included {
  /** Identifies the included text in `chain`. */
  key: string;
  lines: Line[];
}

/** Answers the include directives of one diagram. */
export class Includes {
  readonly #files: Files;
  /** The lines of each file read so far. */
  readonly #read = new Map<string, Line[]>();
  readonly #seen = new Set<string>();

  /** `source` is the whole text that the diagram stands in. */
  constructor(files: Files, source: Line[]) {
    this.#files = files;
    this.#read.set(source[0]!.file, source);
  }

  /** The lines that replace a directive, or null for a theme that is built into PlantUML. */
  answer(directive: Directive): Included | null {
    const { name, place } = directive;
    if (name === "theme") return this.#theme(directive);
    if (name === "import") {
      const remedy = "List the archive's files in `deps`, and `!include` them by their paths.";
      throw new DiagramError(place, "!import is not supported", remedy);
    }
    const unquoted = directive.target.replace(/^"(.*)"$/, "$1");
    const [, target = "", part] =
      name === "includedef" || (name === "includesub" && !unquoted.includes("!"))
        ? ["", "", unquoted]
        : /^(.*?)(?:!([^!/]+))?$/.exec(unquoted)!;
    if (target === "" && part === undefined) {
      throw new DiagramError(place, `!${name} names no file`, `Write !${name} FILE.`);
    }
    const file = target === "" ? directive.from : this.#files.find({ ...directive, target });
    const key = part === undefined ? file : `${file}!${part}`;
    const lines = this.#read.get(file) ?? this.#files.lines(file, place);
    this.#read.set(file, lines);
    // A library's file is always read again. Such a file either guards against being included twice, or relies on it.
    if (!file.startsWith("<") && !this.#admit(directive, key)) return { key, lines: [] };
    if (part === undefined) return { key, lines: contentOf(lines) };

    const files = target === "" ? [lines, ...this.#read.values()] : [lines];
    const found = files.map((each) => select(each, name, part)).find(Boolean);
    if (found) return { key, lines: found };
    throw name === "includesub"
      ? new DiagramError(
          place,
          `${file} has no section ${part}`,
          `Mark it there with !startsub ${part} and !endsub.`,
        )
      : new DiagramError(
          place,
          `${file} has no diagram ${part}`,
          "Give its number, counted from 0, or the NAME of its @startuml(id=NAME).",
        );
  }

  /** Whether the directive is to be followed, given what was included before. */
  #admit({ name, chain, place }: Directive, key: string): boolean {
    if (chain.includes(key)) {
      throw new DiagramError(
        place,
        `the includes form a cycle: ${[...chain.slice(chain.indexOf(key)), key].join(" -> ")}`,
        "Move the lines that both files need into a third file, and include that from both.",
      );
    }
    const again = this.#seen.has(key);
    this.#seen.add(key);
    if (again && name === "include_once") {
      throw new DiagramError(
        place,
        `${key} has already been included, which !include_once forbids`,
        "Write !include, which skips a file that it has read, or !include_many, which reads it again.",
      );
    }
    return !again || !/^include(url)?$/.test(name);
  }

  #theme(directive: Directive): Included | null {
    const [, theme, folder] = /^(.*?)(?:\s+from\s+(.*))?$/i.exec(directive.target)!;
    const file = `puml-theme-${theme}.puml`;
    if (folder === undefined && !this.#files.exists(file, directive.from)) return null;
    const target = (folder ?? ".").replace(/\/?(>?)$/, (_, end: string) => `/${file}${end}`);
    return this.answer({ ...directive, name: "include_many", target });
  }
}

function select(lines: Line[], directive: string, part: string): Line[] | undefined {
  if (directive === "includesub") return sectionOf(lines, part);
  const blocks = blocksOf(lines);
  return (/^\d+$/.test(part) ? blocks[Number(part)] : blocks.find(({ id }) => id === part))?.body;
}

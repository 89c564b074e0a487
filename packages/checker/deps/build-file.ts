import { spawnSync } from "node:child_process";
import { buildtool } from "../shared/buildtools.ts";

/** A label as it stands in the `deps` of a call. */
export interface WrittenDep {
  text: string;
  line: number;
  column: number;
  /** Whether it has the comment `# keep`, on its line or on the line above. */
  kept: boolean;
}

/** The output of `buildozer -output_json`. A field of an attribute that the call lacks has an error. */
interface Printed {
  records?: { fields: { text?: string; number?: number; list?: { strings?: string[] } }[] }[];
}

const KEEP = /#\s*keep\b/;

/** The call in a BUILD file that declares a target, as Buildozer reads it. */
export class Call {
  readonly #target: string;
  /** The `deps` in Buildifier's format, in which every string has double quotes. */
  readonly #deps: string;
  readonly #lines: string[];
  readonly #firstLine: number;

  private constructor(target: string, deps: string, lines: string[], firstLine: number) {
    this.#target = target;
    this.#deps = deps;
    this.#lines = lines;
    this.#firstLine = firstLine;
  }

  /** Gives nothing if no call in the text has the target's name, as when a macro makes it. */
  static find(text: string, target: string): Call | undefined {
    const name = target.slice(target.indexOf(":") + 1);
    const args = ["-output_json", "print name deps startline endline", "-:*"];
    const options = { input: text, encoding: "utf8", maxBuffer: Infinity } as const;
    const { error, stdout, stderr, status } = spawnSync(buildtool("buildozer"), args, options);
    if (error) throw error;
    // Exit code 3 says that the file was not changed.
    if (status !== 0 && status !== 3) throw new Error(`Buildozer failed on ${target}: ${stderr}`);

    const { records = [] } = JSON.parse(stdout.split("\n", 1)[0] || "{}") as Printed;
    const [, deps, start, end] =
      records.find(({ fields }) => fields[0]?.text === name)?.fields ?? [];
    if (start?.number === undefined) return undefined;
    const lines = text.split("\n").slice(start.number - 1, end?.number);
    return new Call(
      target,
      deps?.text ?? JSON.stringify(deps?.list?.strings ?? []),
      lines,
      start.number,
    );
  }

  /** Where the call's `deps` spell out a label, given in its full form. */
  written(label: string): WrittenDep | undefined {
    const inDeps = spellings(label, this.#target).filter((text) =>
      this.#deps.includes(`"${text}"`),
    );
    // The same label may also stand in an earlier attribute, such as `data`.
    const from = this.#lines.findIndex((line) => /^[^#]*\bdeps\s*=/.test(line));
    for (const [index, line] of this.#lines.entries()) {
      for (const text of index < from ? [] : inDeps) {
        const offset = Math.max(line.indexOf(`"${text}"`), line.indexOf(`'${text}'`));
        if (offset < 0 || line.slice(0, offset).includes("#")) continue;
        const above = this.#lines[index - 1]?.trim() ?? "";
        const kept = KEEP.test(line) || (above.startsWith("#") && KEEP.test(above));
        return { text, line: this.#firstLine + index, column: offset + 1, kept };
      }
    }
    return undefined;
  }
}

/** The ways to write a label in the package of `target`. */
function spellings(label: string, target: string): string[] {
  const [folder = "", name = ""] = label.split(":");
  const absolute = folder.endsWith(`/${name}`) ? [label, folder] : [label];
  const relative = target.startsWith(`${folder}:`) ? [`:${name}`, name] : [];
  return [...relative, ...absolute.flatMap((text) => [text, `@${text}`, `@@${text}`])];
}

/** A label as one would write it in the package of `target`. */
export function shortLabel(label: string, target: string): string {
  const [folder = "", name = ""] = label.split(":");
  if (target.startsWith(`${folder}:`)) return `:${name}`;
  return folder.endsWith(`/${name}`) && !name.includes("/") ? folder : label;
}

// Tells what a person added to a generated target from what sync wrote.
import type { IsGenerated } from "./merge-attributes.ts";
import type { Expression, Item, Span, StarlarkFile } from "./syntax.ts";
import { MACROS, quote, type Macro } from "./target.ts";

/** The values that sync writes once, and then leaves to the user. */
const WRITTEN_ONCE =
  /^(name = |(format|includes) = |timeout = "(long|short)"$|visibility = \["\/\/:__subpackages__"\]$)/;

/** The tags that sync writes. */
const GENERATED_TAG = /^(manual|no-checks|no-cache|no-remote-exec)$/;

const LABEL_LISTS = ["srcs", "types", "deps", "tests"];

/** A target that a macro now declares. */
export interface MovedTarget {
  /** Its hand edits, as the text of a dict for the macro's `extra`. It is empty if there are none. */
  extra: string;
  /** Its comments that do not move with those edits. */
  comments: string;
}

export class HandEdits {
  readonly #source: string;
  readonly #comments: StarlarkFile["comments"];
  readonly #isGenerated: IsGenerated;

  constructor(source: string, { comments }: StarlarkFile, isGenerated: IsGenerated) {
    this.#source = source;
    this.#comments = comments;
    this.#isGenerated = isGenerated;
  }

  /** Whether a call has an attribute or an entry that sync did not write. */
  isEdited(call: Expression, macro: Macro): boolean {
    const managed: string[] = MACROS[macro][1];
    return call.items.some((item) => {
      const { key = "", value } = item;
      if (managed.includes(key)) return this.#addedOperands(value).length > 0;
      if (WRITTEN_ONCE.test(this.#text(item)) || this.#isUsualVisibility(item, call)) return false;
      if (value.type !== "list" && value.type !== "dictionary") return true;
      return value.items.some((entry) => {
        const text =
          entry.key === undefined ? entry.value.text : `${entry.key}=${entry.value.text}`;
        return !(key === "tags" && GENERATED_TAG.test(text)) && !this.#isGenerated(key, text);
      });
    });
  }

  /** Takes a target apart so that a macro can declare it. It is undefined if `extra` cannot express an edit. */
  move(statement: Item, macro: Macro): MovedTarget | undefined {
    const call = statement.value;
    const managed: string[] = MACROS[macro][1];
    // A script's test that becomes a suite of checks has no attribute that the suite could take.
    if (macro.startsWith("package_"))
      return this.isEdited(call, macro) || this.#hasKeep(statement)
        ? undefined
        : { extra: "", comments: "" };
    const moved: Span[] = [];
    const withComment = (item: Item, text: string): string => {
      const comment = this.#comments.find(
        ({ start }) => start >= item.end && /^,?[ \t]*$/.test(this.#source.slice(item.end, start)),
      );
      moved.push({ start: item.start, end: comment?.end ?? item.end });
      return `\n${text},${comment ? `  ${comment.text}` : ""}\n`;
    };
    const list = (entries: Item[]): string[] =>
      entries.length > 0
        ? [`[${entries.map((entry) => withComment(entry, this.#text(entry))).join("")}]`]
        : [];

    const pairs: string[] = [];
    for (const item of call.items) {
      const { key, value } = item;
      if (key === undefined) return undefined;
      if (key === "name" || this.#isUsualVisibility(item, call)) continue;
      if (!LABEL_LISTS.includes(key) && (key !== "tags" || value.type !== "list")) {
        if (item.isKept || !managed.includes(key))
          pairs.push(withComment(item, `${quote(key)}: ${this.#text(value)}`));
        continue;
      }
      const operands = value.type === "sum" ? value.items.map((operand) => operand.value) : [value];
      const added = this.#addedOperands(value);
      const globs = operands.filter(
        (operand) => operand.type === "call" && !added.includes(operand),
      );
      // `extra` can add to a list of labels, but not replace it.
      if ((item.isKept && key !== "tags") || globs.some((glob) => this.#hasKeep(glob)))
        return undefined;
      const entries = (operands.find(({ type }) => type === "list")?.items ?? []).filter(
        (entry) =>
          entry.isKept ||
          entry.value.type !== "string" ||
          (key === "tags" && entry.value.text !== "no-checks"),
      );
      moved.push(...added);
      const parts = [...list(entries), ...added.map((operand) => this.#text(operand))];
      if (parts.length > 0) pairs.push(`\n${quote(key)}: ${parts.join(" + ")},\n`);
    }
    // A `# keep` that stayed behind would protect whatever follows it.
    const comments = this.#commentsIn(statement)
      .filter((comment) => !moved.some((span) => isInside(comment, span)))
      .map(({ text }) => text.replace(/^#\s*keep\b:?\s*/, "# ").trimEnd())
      .filter((text) => text !== "#");
    return {
      extra: pairs.length > 0 ? `{${pairs.join("").replaceAll("\n\n", "\n")}}` : "",
      comments: comments.map((text) => `\n${text}\n`).join(""),
    };
  }

  /** What is added with `+` to the one list and the one glob that sync writes, such as a `select`. */
  #addedOperands(value: Expression): Expression[] {
    if (value.type !== "sum") return [];
    const operands = value.items.map((operand) => operand.value);
    const list = operands.find(({ type }) => type === "list");
    const [glob] = ["source_glob", "glob"].flatMap((name) =>
      operands.filter(({ type, text }) => type === "call" && text === name),
    );
    return operands.filter((operand) => operand !== list && operand !== glob);
  }

  #isUsualVisibility({ key, value }: Item, call: Expression): boolean {
    const name = call.items.find((item) => item.key === "name")?.value.text ?? "";
    const usual = /^pkg$|_config$/.test(name) ? "//visibility:public" : "//:__subpackages__";
    return key === "visibility" && value.items.length === 1 && value.items[0]?.value.text === usual;
  }

  #text({ start, end }: Span): string {
    return this.#source.slice(start, end);
  }

  #commentsIn(span: Span): StarlarkFile["comments"] {
    return this.#comments.filter((comment) => isInside(comment, span));
  }

  #hasKeep(span: Span): boolean {
    return this.#commentsIn(span).some(({ text }) => /^#\s*keep\b/.test(text));
  }
}

function isInside({ start }: Span, span: Span): boolean {
  return start >= span.start && start < span.end;
}

import type { Expression, Item, Span, StarlarkFile } from "./syntax.ts";

/** Gathers changes to the text of one Starlark file. Its comments survive every one of them. */
export class Editor {
  readonly #source: string;
  readonly #comments: StarlarkFile["comments"];
  readonly #edits: (Span & { text: string })[] = [];

  constructor(source: string, { comments }: StarlarkFile) {
    this.#source = source;
    this.#comments = comments;
  }

  get isChanged(): boolean {
    return this.#edits.length > 0;
  }

  insert(at: number, text: string): void {
    this.#edits.push({ start: at, end: at, text });
  }

  /** Adds an element, an entry or a keyword argument after those that a container has. */
  append(container: Expression, text: string): void {
    const last = container.items.at(-1);
    const needsComma = last && this.#commaAfter(last) === undefined;
    if (needsComma && !this.#edits.some(({ start, end }) => start === last.end && end === start)) {
      const isRemoved = this.#edits.some(
        ({ start, end }) => start === last.start && end >= last.end,
      );
      if (!isRemoved) this.insert(last.end, ",");
    }
    this.insert(container.end - 1, `\n${text},\n`);
  }

  replace(span: Span, text: string): void {
    this.#edits.push({ start: span.start, end: span.end, text });
  }

  /** Replaces the value of an item, and moves the comments inside the old value above the item. */
  replaceValue(item: Item, text: string): void {
    const comments = this.#commentsIn(item.value);
    if (comments) this.insert(item.start, comments);
    this.replace(item.value, text);
  }

  remove(item: Item): void {
    const comma = this.#commaAfter(item);
    this.replace(item, this.#commentsIn(item));
    if (comma !== undefined) this.replace({ start: comma, end: comma + 1 }, "");
  }

  hasKeepComment(span: Span): boolean {
    return /^#\s*keep\b/m.test(this.#commentsIn(span));
  }

  apply(): string {
    let result = "";
    let at = 0;
    for (const { start, end, text } of this.#edits.toSorted(
      (a, b) => a.start - b.start || a.end - b.end,
    )) {
      result += this.#source.slice(at, start) + text;
      at = Math.max(at, end);
    }
    return result + this.#source.slice(at);
  }

  #commentsIn(span: Span): string {
    const inside = this.#comments.filter(({ start }) => start >= span.start && start < span.end);
    return inside.map(({ text }) => `\n${text}`).join("") + (inside.length > 0 ? "\n" : "");
  }

  #commaAfter({ end }: Span): number | undefined {
    const following = /(?:\s|#.*\n)*,/y;
    following.lastIndex = end;
    return following.test(this.#source) ? following.lastIndex - 1 : undefined;
  }
}

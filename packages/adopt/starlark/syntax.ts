// Parses Starlark with tree-sitter, into the few shapes that sync and init edit.
import { createRequire } from "node:module";
import { Language, Parser, type Node } from "web-tree-sitter";
import { UserError } from "../errors.ts";

export interface Span {
  start: number;
  end: number;
}

/** An element of a list, an argument of a call, an entry of a dict, or a statement. */
export interface Item extends Span {
  key: string | undefined;
  value: Expression;
  /** Whether a `# keep` comment stands on its line, or right above it. */
  isKept: boolean;
}

export interface Expression extends Span {
  type: "string" | "list" | "dictionary" | "call" | "sum" | "other";
  /** A string's value, the name that a call calls, or else the source text. */
  text: string;
  items: Item[];
  /** Where a first item can be inserted. */
  inside: number;
}

export interface StarlarkFile {
  /** An assignment is an item whose key is the variable. */
  statements: Item[];
  comments: (Span & { text: string })[];
}

await Parser.init();
const parser = new Parser();
const grammar = createRequire(import.meta.url).resolve(
  "tree-sitter-starlark/tree-sitter-starlark.wasm",
);
parser.setLanguage(await Language.load(grammar));

const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", "\n": "" };

function stringValue(source: string): string {
  const [, raw, , body = ""] = /^(r?)("""|'''|"|')(.*)\2$/s.exec(source) ?? [];
  if (raw) return body;
  return body.replace(/\\([0-7]{1,3}|.)/gs, (_, code: string) =>
    /\d/.test(code) ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
  );
}

class Reader {
  readonly comments: StarlarkFile["comments"] = [];
  readonly #source: string;

  constructor(source: string) {
    this.#source = source;
  }

  items(parent: Node): Item[] {
    const items: Item[] = [];
    let keepsNext = false;
    for (const node of parent.namedChildren) {
      const span = { start: node.startIndex, end: node.endIndex };
      if (node.type !== "comment") {
        const item = this.#item(node, span);
        // The comment may also follow the bracket that the item opens.
        item.isKept = keepsNext || /^[^\n#"']*[([{][ \t]*#\s*keep\b/.test(this.#text(span));
        items.push(item);
        keepsNext = false;
        continue;
      }
      const text = this.#text(span).trimEnd();
      this.comments.push({ start: span.start, end: span.start + text.length, text });
      if (!/^#\s*keep\b/.test(text)) continue;
      const previous = items.at(-1);
      const gap = previous && this.#source.slice(previous.end, span.start);
      if (previous && !gap?.includes("\n")) previous.isKept = true;
      else keepsNext = true;
    }
    return items;
  }

  #text({ start, end }: Span): string {
    return this.#source.slice(start, end);
  }

  #item(node: Node, span: Span): Item {
    const { type } = node;
    if (type === "expression_statement") return this.#item(node.namedChild(0) ?? node, span);
    if (!["keyword_argument", "pair", "assignment"].includes(type)) {
      return { ...span, key: undefined, value: this.#expression(node), isKept: false };
    }
    const parts = node.namedChildren;
    const [key, value] = [parts[0], parts.at(-1)].map((part) => this.#expression(part ?? node));
    return { ...span, key: key?.text, value: value as Expression, isKept: false };
  }

  #expression(node: Node): Expression {
    const span = { start: node.startIndex, end: node.endIndex };
    const text = this.#text(span);
    const other: Expression = { ...span, type: "other", text, items: [], inside: span.start + 1 };
    const { type } = node;
    if (type === "string") return { ...other, type, text: stringValue(text) };
    if (type === "list" || type === "dictionary")
      return { ...other, type, items: this.items(node) };
    if (type === "binary_operator" && node.childForFieldName("operator")?.type === "+") {
      const items = this.items(node).flatMap((operand) =>
        operand.value.type === "sum" ? operand.value.items : operand,
      );
      return { ...other, type: "sum", items };
    }
    const args = type === "call" ? node.childForFieldName("arguments") : null;
    if (!args) return other;
    const callee = this.#source.slice(span.start, args.startIndex).trim();
    const inside = args.startIndex + 1;
    return { ...span, type: "call", text: callee, items: this.items(args), inside };
  }
}

export function parseStarlark(path: string, source: string): StarlarkFile {
  const tree = parser.parse(source);
  if (!tree) throw new Error(`The parser gave up on ${path}.`);
  try {
    let broken = tree.rootNode;
    if (broken.hasError) {
      for (let next; (next = broken.children.find((child) => child.hasError));) broken = next;
      const line = broken.startPosition.row + 1;
      throw new UserError(
        `${path}:${line}: this is not valid Starlark. Fix it, or delete the file.`,
      );
    }
    const reader = new Reader(source);
    return { statements: reader.items(tree.rootNode), comments: reader.comments };
  } finally {
    tree.delete();
  }
}

export function argument(call: Expression, key: string): Item | undefined {
  return call.items.find((item) => item.key === key);
}

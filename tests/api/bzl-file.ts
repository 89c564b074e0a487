// Finds the definitions in .bzl files. Stardoc would do this, but it comes from the Bazel Central
// Registry, which not every contributor reaches.
import { createRequire } from "node:module";
import { Language, Parser, type Node } from "web-tree-sitter";

/** Gives the text of a file by its path in the module. */
export type Read = (path: string) => string;

await Parser.init();
const parser = new Parser();
const grammar = "tree-sitter-starlark/tree-sitter-starlark.wasm";
parser.setLanguage(await Language.load(createRequire(import.meta.url).resolve(grammar)));

export function childrenOf(node: Node | null | undefined): Node[] {
  return node?.namedChildren.filter(({ type }) => type !== "comment") ?? [];
}

export function field(node: Node, name: string): Node {
  const child = node.childForFieldName(name);
  if (!child) throw new Error(`This ${node.type} has no ${name}: ${node.text}`);
  return child;
}

/** The value of a string on one line. Buildifier writes those as JSON does. */
export function stringOf(node: Node): string {
  return JSON.parse(node.text) as string;
}

/** The docstring of a file or of a function's body, as it is written. */
export function docstringOf(block: Node): string {
  const [text] = childrenOf(childrenOf(block)[0]);
  return text?.type === "string" ? text.text.slice(3, -3) : "";
}

export function keywordArgument(call: Node, name: string): Node | undefined {
  const found = childrenOf(field(call, "arguments")).find(
    (each) => each.type === "keyword_argument" && field(each, "name").text === name,
  );
  return found && field(found, "value");
}

export function entriesOf(dictionary: Node | undefined): [string, Node][] {
  return childrenOf(dictionary).map((pair) => [stringOf(field(pair, "key")), field(pair, "value")]);
}

export class BzlFile {
  readonly root: Node;
  /** The functions and variables that the file defines, in their order. */
  readonly defined = new Map<string, Node>();
  readonly #loaded = new Map<string, { label: string; name: string }>();
  readonly #read: Read;
  readonly #path: string;

  constructor(read: Read, path: string) {
    this.#read = read;
    this.#path = path;
    const root = parser.parse(read(path))?.rootNode;
    if (!root || root.hasError) throw new Error(`${path} is not valid Starlark.`);
    this.root = root;
    for (const statement of childrenOf(root)) this.#add(statement);
  }

  #add(node: Node): void {
    if (node.type === "expression_statement") childrenOf(node).forEach((each) => this.#add(each));
    if (node.type === "function_definition") this.defined.set(field(node, "name").text, node);
    if (node.type === "assignment")
      this.defined.set(field(node, "left").text, field(node, "right"));
    if (node.type !== "call" || field(node, "function").text !== "load") return;
    const [first, ...symbols] = childrenOf(field(node, "arguments"));
    const label = stringOf(first ?? node);
    for (const symbol of symbols) {
      const name = stringOf(symbol.childForFieldName("value") ?? symbol);
      this.#loaded.set(symbol.childForFieldName("name")?.text ?? name, { label, name });
    }
  }

  /** What a name stands for, and the file in which that is written. It follows aliases and loads. */
  lookUp(name: string): { file: BzlFile; node: Node } {
    const node = this.defined.get(name);
    if (node) return this.resolve(node);
    const loaded = this.#loaded.get(name);
    if (!loaded?.label.startsWith("//")) {
      throw new Error(
        `${this.#path} must define ${name}, or load it by a label that starts with //.`,
      );
    }
    return new BzlFile(this.#read, loaded.label.slice(2).replace(":", "/")).lookUp(loaded.name);
  }

  /** An expression itself or, if it is a name, what that stands for. */
  resolve(node: Node): { file: BzlFile; node: Node } {
    return node.type === "identifier" ? this.lookUp(node.text) : { file: this, node };
  }
}

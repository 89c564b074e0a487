// Reads the documentation of macros and of the module extension's tags.
import type { Node } from "web-tree-sitter";
import {
  childrenOf,
  docstringOf,
  entriesOf,
  field,
  keywordArgument,
  stringOf,
  type BzlFile,
} from "./bzl-file.ts";

export interface Parameter {
  name: string;
  /** Starlark, or undefined where the parameter is required. */
  fallback: string | undefined;
  doc: string;
}

export interface Definition {
  name: string;
  /** Markdown. */
  doc: string;
  parameters: Parameter[];
}

/** The docstring at the top of a file. */
export function fileDoc(file: BzlFile): string {
  return docstringOf(file.root).trim();
}

/** The public macros of a .bzl file, those that it only passes on included. */
export function macrosOf(file: BzlFile): Definition[] {
  return [...file.defined.keys()]
    .filter((name) => /^[a-z]/.test(name))
    .map((name) => macro(name, file.lookUp(name).node));
}

function macro(name: string, definition: Node): Definition {
  const docstring = docstringOf(field(definition, "body")).replace(/^ {4}/gm, "");
  const [doc = "", ...sections] = docstring.split(/^(?=Args:|Returns:)/m);
  const section = (title: string): string =>
    sections.find((text) => text.startsWith(title))?.slice(title.length) ?? "";
  const docs = [...section("Args:").matchAll(/^ {4}([\w*]+): (.*(?:\n {8}.*)*)/gm)];
  const parameters = childrenOf(field(definition, "parameters")).map((parameter): Parameter => {
    const key = (parameter.childForFieldName("name") ?? parameter).text;
    const fallback = parameter.childForFieldName("value")?.text;
    return { name: key, fallback, doc: oneLine(docs.find((match) => match[1] === key)?.[2] ?? "") };
  });
  const returns = oneLine(section("Returns:"));
  return { name, doc: doc.trim() + (returns && `\n\nReturns: ${returns}`), parameters };
}

/** The tags of a module extension. */
export function tagsOf(file: BzlFile, extension: string): Definition[] {
  const tags = entriesOf(keywordArgument(file.lookUp(extension).node, "tag_classes"));
  return tags.map(([name, value]) => {
    const tag = file.resolve(value);
    const attrs = keywordArgument(tag.node, "attrs");
    return { name, doc: docOf(tag.node), parameters: attrs ? attributesOf(tag.file, attrs) : [] };
  });
}

function attributesOf(start: BzlFile, expression: Node): Parameter[] {
  const { file, node } = start.resolve(expression);
  if (node.type === "dictionary")
    return entriesOf(node).map(([name, call]) => attribute(name, call));
  if (node.type === "binary_operator")
    return childrenOf(node).flatMap((side) => attributesOf(file, side));
  if (node.text.includes("in CONFIGURABLE")) return configAttributes(file);
  throw new Error(`The attributes cannot be read from this: ${node.text}`);
}

function attribute(name: string, call: Node): Parameter {
  const given = keywordArgument(call, "default")?.text;
  // A private default only marks the attribute as not set.
  const fallback = given === undefined || given.startsWith("_") ? "None" : given;
  const isRequired = keywordArgument(call, "mandatory")?.text === "True";
  return { name, fallback: isRequired ? undefined : fallback, doc: docOf(call) };
}

/** The attributes that `tsmono.checks` has for each checker of the registry that takes a config. */
function configAttributes(file: BzlFile): Parameter[] {
  return entriesOf(file.lookUp("CHECKERS").node)
    .filter(([, doc]) => doc.type === "string")
    .map(([name, doc]) => ({ name: `${name}_config`, fallback: "None", doc: stringOf(doc) }));
}

function docOf(call: Node): string {
  const doc = keywordArgument(call, "doc");
  return doc ? stringOf(doc) : "";
}

function oneLine(text: string): string {
  return text.trim().replace(/\s+/g, " ");
}

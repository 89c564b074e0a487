import type { Editor } from "./editor.ts";
import { argument, type Expression, type Item } from "./syntax.ts";
import {
  isGlob,
  isWritten,
  printValue,
  quote,
  type Glob,
  type Target,
  type Value,
} from "./target.ts";

/** In the attributes that belong to the user, these are the only values that sync takes back. */
const MANAGED_TAGS = ["no-checks"];

function operandsOf(value: Expression): Expression[] {
  return value.type === "sum" ? value.items.map((item) => item.value) : [value];
}

/** Makes a list hold the wanted strings. Of the others it removes those that `removes` accepts. */
function mergeList(
  editor: Editor,
  list: Expression,
  wanted: readonly string[],
  removes: (text: string) => boolean = () => true,
): void {
  const missing = new Set(wanted);
  for (const item of list.items.filter(({ value }) => value.type === "string")) {
    const { text } = item.value;
    // Buildifier shortens //a/pkg:pkg to //a/pkg.
    const spellings = [text, text.replace(/^\/\/(?:[^:]*\/)?([^/:]+)$/, "$&:$1")];
    const isWanted = spellings.some((one) => missing.delete(one));
    if (!isWanted && !item.isKept && removes(text)) editor.remove(item);
  }
  for (const text of missing) editor.append(list, quote(text));
}

function mergeGlob(editor: Editor, call: Expression, wanted: Omit<Glob, "labels">): void {
  const include = argument(call, "include") ?? call.items[0];
  if (include?.value.type === "list" && !include.isKept) {
    mergeList(editor, include.value, wanted.include);
  }
  mergeAttribute(editor, call, "exclude", wanted.exclude);
}

/** Keeps one attribute true. What is added to it with `+`, such as a `select`, is the user's. */
function mergeAttribute(editor: Editor, call: Expression, key: string, wanted?: Value): void {
  const item = argument(call, key);
  if (!item) {
    if (isWritten(wanted)) editor.append(call, `${key} = ${printValue(wanted)}`);
    return;
  }
  if (item.isKept) return;
  const operands = operandsOf(item.value);
  const list = operands.find(({ type }) => type === "list");
  const glob = operands.find(({ type, text }) => type === "call" && text === "glob");
  const isPlain = operands.every((one) => one === list || one === glob) && !editor.holdsKeep(item);
  const labels = isGlob(wanted) ? (wanted.labels ?? []) : Array.isArray(wanted) ? wanted : [];

  if (typeof wanted !== "object" && (wanted !== undefined || !(list ?? glob))) {
    if (wanted === undefined) editor.remove(item);
    else if (item.value.text !== (typeof wanted === "string" ? wanted : printValue(wanted))) {
      editor.replaceValue(item, printValue(wanted));
    }
  } else if (isPlain && !isWritten(wanted)) {
    editor.remove(item);
  } else if (
    isPlain &&
    isWritten(wanted) &&
    (isGlob(wanted) !== !!glob || labels.length > 0 !== !!list)
  ) {
    editor.replaceValue(item, printValue(wanted));
  } else {
    if (list) mergeList(editor, list, labels);
    else if (labels.length > 0) editor.insert(item.value.start, `${printValue(labels)} + `);
    if (!isGlob(wanted)) return;
    if (glob) mergeGlob(editor, glob, wanted);
    else editor.insert(item.value.start, `${printValue({ ...wanted, labels: [] })} + `);
  }
}

/** Adds what sync needs to an attribute that belongs to the user, such as `tags` or `env`. */
function extendAttribute(editor: Editor, item: Item, wanted: Value | undefined): void {
  const { value } = item;
  if (item.isKept) return;
  if (value.type === "list" && item.key !== "visibility") {
    const isManaged = (text: string): boolean => item.key === "tags" && MANAGED_TAGS.includes(text);
    mergeList(editor, value, Array.isArray(wanted) ? wanted : [], isManaged);
  } else if (value.type === "dictionary" && wanted instanceof Map) {
    for (const entry of wanted) {
      if (!argument(value, entry[0])) editor.append(value, entry.map(quote).join(": "));
    }
  }
}

/** Brings an existing call in line with a target. `managed` are the attributes that sync keeps true. */
export function mergeAttributes(
  editor: Editor,
  call: Expression,
  { attrs }: Target,
  managed: readonly string[],
): void {
  for (const key of new Set([...managed, ...Object.keys(attrs), "tags"])) {
    const item = argument(call, key);
    if (managed.includes(key) || !item) mergeAttribute(editor, call, key, attrs[key]);
    else extendAttribute(editor, item, attrs[key]);
  }
}

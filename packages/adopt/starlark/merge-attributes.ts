import { isDeepStrictEqual } from "node:util";
import type { Editor } from "./editor.ts";
import { argument, type Expression, type Item } from "./syntax.ts";
import {
  EMPTY_LIST,
  isGlob,
  isWritten,
  printValue,
  quote,
  type Glob,
  type Target,
  type Value,
} from "./target.ts";

/** Says whether sync, and not the user, wrote an entry of an attribute such as `tags` or `env`. */
export type IsGenerated = (attribute: string, entry: string) => boolean;

function operandsOf(value: Expression): Expression[] {
  return value.type === "sum" ? value.items.map((item) => item.value) : [value];
}

/** Makes a list contain the wanted strings. Of the others it removes those that `removes` accepts. */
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
    const isWanted = spellings.some((spelling) => missing.delete(spelling));
    if (!isWanted && !item.isKept && removes(text)) editor.remove(item);
  }
  for (const text of missing) editor.append(list, quote(text));
}

function mergeGlob(editor: Editor, call: Expression, wanted: Glob): void {
  if (call.text === "glob") {
    editor.replace({ start: call.start, end: call.start + "glob".length }, "source_glob");
    mergeAttribute(editor, call, "allow_empty");
  }
  const include = argument(call, "include") ?? call.items[0];
  if (include?.value.type === "list" && !include.isKept) {
    mergeList(editor, include.value, wanted.include);
  }
  mergeAttribute(editor, call, "exclude", wanted.exclude);
}

function mergeDictionary(editor: Editor, item: Item, wanted: Map<string, string[]>): void {
  const current = item.value.items.map(
    ({ key = "", value }) => [key, value.items.map((entry) => entry.value.text)] as const,
  );
  if (wanted.size === 0) editor.remove(item);
  else if (!isDeepStrictEqual(new Map(current), wanted))
    editor.replaceValue(item, printValue(wanted));
}

/** Keeps one attribute true. What is added to it with `+`, such as a `select`, is the user's. */
function mergeAttribute(editor: Editor, call: Expression, key: string, wanted?: Value): void {
  const item = argument(call, key);
  if (!item) {
    if (isWritten(wanted)) editor.append(call, `${key} = ${printValue(wanted)}`);
    return;
  }
  if (item.isKept) return;
  if (wanted instanceof Map) return mergeDictionary(editor, item, wanted);
  const operands = operandsOf(item.value);
  const list = operands.find(({ type }) => type === "list");
  // An earlier release wrote `glob`.
  const [glob] = ["source_glob", "glob"].flatMap((name) =>
    operands.filter(({ type, text }) => type === "call" && text === name),
  );
  const isPlain =
    operands.every((operand) => operand === list || operand === glob) &&
    !editor.hasKeepComment(item);
  const labels = Array.isArray(wanted) ? wanted : [];

  if (wanted === EMPTY_LIST && list && !glob) {
    mergeList(editor, list, []);
  } else if (typeof wanted !== "object" && (wanted !== undefined || !(list ?? glob))) {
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
    else editor.insert(item.value.start, `${printValue(wanted)} + `);
  }
}

/** Adds what sync needs to an attribute that belongs to the user, and takes back what it once added. */
function extendAttribute(
  editor: Editor,
  item: Item,
  wanted: Value | undefined,
  isGenerated: IsGenerated,
): void {
  const { key = "", value } = item;
  if (item.isKept || key === "visibility" || !/list|dictionary/.test(value.type)) return;
  const entries = Array.isArray(wanted) ? wanted : [];
  const textOf = (entry: Item): string =>
    entry.key === undefined ? entry.value.text : `${entry.key}=${entry.value.text}`;
  const stale = value.items.filter(
    (entry) => !entry.isKept && !entries.includes(textOf(entry)) && isGenerated(key, textOf(entry)),
  );
  if (stale.length > 0 && stale.length === value.items.length && entries.length === 0)
    return editor.remove(item);
  for (const entry of stale) editor.remove(entry);
  if (value.type === "list") mergeList(editor, value, entries, () => false);
}

/** Brings an existing call in line with a target. `managed` are the attributes that sync keeps true. */
export function mergeAttributes(
  editor: Editor,
  call: Expression,
  { attrs, withdrawn }: Target,
  managed: readonly string[],
  isGenerated: IsGenerated,
): void {
  const isStale: IsGenerated = (key, entry) =>
    withdrawn?.[key]?.includes(entry) || isGenerated(key, entry);
  for (const key of new Set([
    ...managed,
    ...Object.keys(attrs),
    ...call.items.flatMap((item) => item.key ?? []),
  ])) {
    const item = argument(call, key);
    // A size sets the time limit too.
    const wanted = key === "timeout" && argument(call, "size") ? undefined : attrs[key];
    const isOurs = !item || (item.value.type === "string" && isGenerated(key, item.value.text));
    if (managed.includes(key) || isOurs) mergeAttribute(editor, call, key, wanted);
    else extendAttribute(editor, item, attrs[key], isStale);
  }
}

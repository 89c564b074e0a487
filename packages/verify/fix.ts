// Edits BUILD files so that targets declare what their scripts read.
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import {
  applyChanges,
  argument,
  changeTo,
  Editor,
  formatStarlark,
  parseStarlark,
  quote,
  readSource,
  type PlannedTask,
} from "../adopt/index.ts";

/** Strings to add to a list attribute of a target, each with the comment that follows it. */
export interface Addition {
  target: string;
  attribute: string;
  entries: ReadonlyMap<string, string>;
}

/** The addition that makes these tasks run as written, in place of their fast paths. */
export function asWritten(tasks: readonly PlannedTask[]): Addition {
  const ids = tasks.map(
    ({ folder, script, label }) => `${folder || "//"}#${script ?? label.split(":")[1]}`,
  );
  return {
    target: "//:sync_test",
    attribute: "as_written",
    entries: new Map(ids.map((id) => [id, ""])),
  };
}

/** The text of a BUILD file with an addition. It is undefined if no call there has the target's name. */
export function withAddition(
  path: string,
  source: string,
  { target, attribute, entries }: Addition,
): string | undefined {
  const file = parseStarlark(path, source);
  const name = target.split(":")[1];
  const call = file.statements.find(
    ({ value }) => argument(value, "name")?.value.text === name,
  )?.value;
  if (!call) return undefined;
  const value = argument(call, attribute)?.value;
  const operands = value?.type === "sum" ? value.items.map((item) => item.value) : [value];
  const list = operands.find((operand) => operand?.type === "list");
  const lines = [...entries]
    .filter(([entry]) => !list?.items.some((item) => item.value.text === entry))
    .map(
      ([entry, comment]) =>
        `\n${quote(entry)},${comment && `  # ${comment.replace(/\p{Cc}/gu, " ")}`}`,
    );
  if (lines.length === 0) return source;
  const editor = new Editor(source, file);
  const added = `${lines.join("")}\n`;
  // The entries come first, where no comma is missing, and Buildifier then sorts them.
  if (list) editor.insert(list.inside, added);
  else if (value) editor.insert(value.start, `[${added}] + `);
  else editor.append(call, `${attribute} = [${added}]`);
  return editor.apply();
}

/** Makes an addition, and says whether that changed the BUILD file. */
export function add(root: string, addition: Addition): boolean {
  const folder = addition.target.slice(2).split(":")[0] ?? "";
  const name = existsSync(join(root, folder, "BUILD.bazel")) ? "BUILD.bazel" : "BUILD";
  const path = posix.join(folder, name);
  const before = readSource(root, path) ?? "";
  const text = withAddition(path, before, addition) ?? before;
  if (text === before) return false;
  applyChanges(
    root,
    changeTo(path, before, formatStarlark(new Map([[path, text]])).get(path) ?? text),
  );
  return true;
}

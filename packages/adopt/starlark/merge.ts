// Merges the targets that sync wants into a BUILD file. A comment at the top lists the targets that
// sync maintains. It changes no other, so a person's own targets are safe whatever their names are.
import { Editor } from "./editor.ts";
import { HandEdits } from "./hand-edits.ts";
import { mergeAttributes, type IsGenerated } from "./merge-attributes.ts";
import { shorthand } from "./shorthand.ts";
import { argument, parseStarlark, type Item, type StarlarkFile } from "./syntax.ts";
import { isGlob, isWritten, MACROS, printCall, quote, type Macro, type Target } from "./target.ts";

const HEADER = "# `bazel run @rules_tsmono//:sync` maintains these targets:";

export interface Merged {
  /** The new text, still to be formatted. It is undefined if nothing needs to change. */
  text: string | undefined;
  /** Whether a `load` may have lost its last use. */
  dropsMacro: boolean;
  /** The names of the wanted targets for which the file has a hand-written one. */
  handWritten: string[];
  /** The names of the targets that are removed. */
  removed: string[];
  /** The names of the targets that stay because of their hand edits, and that sync no longer maintains. */
  released: string[];
}

export interface MergeOptions {
  /** The name under which the workspace knows rules_tsmono. */
  module: string;
  /** The targets that stay although they are no longer wanted, because something refers to them. */
  isReferenced: (name: string) => boolean;
  isRoot: boolean;
  isGenerated: IsGenerated;
  /** Like `isGenerated`, but also true where sync may have written the entry. */
  mayBeGenerated: IsGenerated;
}

/** The attributes that a user may have added and that a macro takes, besides those that sync keeps true. */
function commonAttributes(macro: Macro): string[] {
  const inherits = macro === "tsc_test" ? [] : ["env_inherit"];
  const ofScripts = ["data", "env", ...inherits, "exec_compatible_with", "exec_properties"];
  const ofTests = [...ofScripts, "args", "flaky", "local", "size", "timeout"];
  const own = macro.endsWith("_test")
    ? ofTests
    : macro === "package_script"
      ? ofScripts
      : macro === "ts_project"
        ? ["data"]
        : [];
  return ["name", "tags", "target_compatible_with", "testonly", "visibility", ...own];
}

/** Whether sync works out this attribute of a macro from the workspace. */
function isDerived(macro: Macro | undefined, key: string): boolean {
  return macro !== undefined && (MACROS[macro][1] as string[]).includes(key);
}

/** The names under which a file knows our macros, and the `load` lines that it still lacks. */
class Loads {
  readonly missing: string[] = [];
  readonly #module: string;
  readonly #names = new Map<Macro, string>([
    ["filegroup", "filegroup"],
    ["test_suite", "test_suite"],
  ]);
  readonly #taken = new Set<string>();

  constructor({ statements }: StarlarkFile, module: string) {
    this.#module = module;
    for (const { value } of statements.filter((statement) => statement.value.text === "load")) {
      const [file, ...symbols] = value.items;
      for (const { key, value: symbol } of symbols) {
        const macro = symbol.text as Macro;
        const isOurs = Object.hasOwn(MACROS, macro) && this.#provides(file?.value.text, macro);
        if (isOurs) this.#names.set(macro, key ?? macro);
        this.#taken.add(key ?? macro);
      }
    }
  }

  macroCalled(callee: string): Macro | undefined {
    return [...this.#names].find(([, name]) => name === callee)?.[0];
  }

  nameOf(macro: Macro): string {
    let name = this.#names.get(macro);
    if (name === undefined) {
      // The file may load Aspect's rule of the same name, which has no checks.
      name = this.#taken.has(macro) ? `tsmono_${macro}` : macro;
      const symbol = name === macro ? quote(macro) : `${name} = ${quote(macro)}`;
      this.missing.push(`load(${quote(this.#fileOf(macro))}, ${symbol})\n`);
      this.#names.set(macro, name);
    }
    return name;
  }

  #fileOf(macro: Macro): string {
    return MACROS[macro][0].replace(/^\/\//, `@${this.#module}//`).replace(/^@\/\//, "//");
  }

  #provides(file: string | undefined, macro: Macro): boolean {
    return macro === "npm_link_all_packages" || file === this.#fileOf(macro);
  }
}

const UNNAMED: Record<string, string> = {
  npm_link_all_packages: "node_modules",
  workspace_package: "workspace_package",
  workspace_root: "workspace_root",
};

function targetName({ value }: Item): string | undefined {
  if (value.type !== "call") return undefined;
  return argument(value, "name")?.value.text ?? UNNAMED[value.text.replace(/^tsmono_/, "")];
}

/** One BUILD file while the wanted targets are merged into it. */
class Merger {
  readonly result: Omit<Merged, "text"> = {
    dropsMacro: false,
    handWritten: [],
    removed: [],
    released: [],
  };
  readonly #source: string;
  readonly #options: MergeOptions;
  readonly #editor: Editor;
  readonly #loads: Loads;
  readonly #edits: HandEdits;
  readonly #header: StarlarkFile["comments"][number] | undefined;
  readonly #listed: string[];
  /** The statements that no wanted target has claimed yet. */
  readonly #existing: Map<string | undefined, Item>;
  readonly #maintained: string[] = [];

  constructor(path: string, source: string, options: MergeOptions) {
    const file = parseStarlark(path, source);
    this.#source = source;
    this.#options = options;
    this.#editor = new Editor(source, file);
    this.#loads = new Loads(file, options.module);
    this.#edits = new HandEdits(source, file, options.mayBeGenerated);
    this.#header = file.comments.find(({ text }) => text.startsWith(HEADER));
    this.#listed = this.#header?.text.slice(HEADER.length).split(/[\s,]+/) ?? [];
    this.#existing = new Map(file.statements.map((item) => [targetName(item), item]));
  }

  /** Merges a call of workspace_package or workspace_root, which takes over the targets that it declares. */
  addDeclaring(target: Target, declares: readonly string[]): void {
    const isNew = !this.#existing.has(target.name);
    const omit: string[] = [];
    const extra: string[] = [];
    for (const name of declares) {
      const item = this.#claim(name);
      if (!item) continue;
      const macro = this.#macroOf(name, item);
      const moved = macro && !item.isKept ? this.#edits.move(item, macro) : undefined;
      if (moved && (isNew || moved.extra === "")) {
        this.#editor.replace(item, moved.comments);
        if (moved.extra) extra.push(`\n${quote(name)}: ${moved.extra},\n`);
        this.result.dropsMacro = true;
      } else {
        omit.push(name);
        if (macro) this.result.released.push(name);
        else if (!item.isKept) this.result.handWritten.push(name);
      }
    }
    const attrs = { ...target.attrs, omit };
    if (!isNew) return this.add({ ...target, attrs });
    this.#maintained.push(target.name);
    this.#loads.nameOf("source_glob");
    const call = printCall(this.#loads.nameOf(target.macro), attrs);
    const text = extra.length > 0 ? `${call.slice(0, -1)}, extra = {${extra.join("")}})` : call;
    this.#editor.insert(this.#startOfTasks(), `\n\n${text}\n\n`);
  }

  add(wanted: Target): void {
    const { macro, name } = wanted;
    const item = this.#claim(name);
    const current = item && this.#macroOf(name, item);
    const keys =
      current && current !== macro ? item.value.items.flatMap(({ key }) => key ?? []) : [];
    const unsupported = keys.filter(
      (key) => ![...commonAttributes(macro), ...MACROS[macro][1]].includes(key),
    );
    const isKept = (key: string): boolean => {
      const attribute = item && argument(item.value, key);
      return (
        attribute !== undefined && (attribute.isKept || this.#editor.hasKeepComment(attribute))
      );
    };
    if (item && (!current || unsupported.some(isKept))) {
      if (!item.isKept && macro !== "npm_link_all_packages") this.result.handWritten.push(name);
      return;
    }
    this.#maintained.push(name);
    if (item?.isKept) return;
    // The short form is possible only while sync decides the attributes whose absence selects it.
    const isSpelledOut = (
      macro === "tsc_test" ? ["deps", "types"] : ["script", "command", "package"]
    ).some(isKept);
    const target = isSpelledOut ? wanted : shorthand(wanted, this.#options.isRoot);
    if (Object.values(target.attrs).some((value) => isGlob(value) && isWritten(value)))
      this.#loads.nameOf("source_glob");
    const callee = this.#loads.nameOf(macro);
    if (!item) {
      const call = printCall(callee, { name, ...target.attrs });
      const at = macro === "npm_link_all_packages" ? this.#startOfTasks() : this.#source.length;
      this.#editor.insert(at, `\n\n${call}\n\n`);
      return;
    }
    if (current !== macro) {
      const { start, text } = item.value;
      this.#editor.replace({ start, end: start + text.length }, callee);
      this.result.dropsMacro = true;
      this.#keepAsComments(
        item,
        macro,
        unsupported.filter((key) => !isDerived(current, key)),
      );
    }
    const managed = [...MACROS[macro][1], ...unsupported];
    mergeAttributes(this.#editor, item.value, target, managed, this.#options.isGenerated);
  }

  /** Removes the generated targets that are no longer wanted, and returns the file's new text. */
  finish(): string | undefined {
    const editor = this.#editor;
    for (const [name = "", item] of this.#existing) {
      const macro = this.#macroOf(name, item);
      if (!macro || item.isKept || editor.hasKeepComment(item)) continue;
      if (this.#edits.isEdited(item.value, macro)) this.result.released.push(name);
      else if (this.#options.isReferenced(name)) this.#maintained.push(name);
      else {
        editor.remove(item);
        this.result.removed.push(name);
        this.result.dropsMacro = true;
      }
    }
    const wanted = `${HEADER} ${this.#maintained.sort().join(", ")}`.trimEnd();
    if (this.#header && this.#header.text !== wanted) editor.replace(this.#header, wanted);
    // Buildifier removes a comment together with the unused load right below it.
    if (
      this.#header &&
      editor.isChanged &&
      /^(\r?\n#.*)*\r?\nload/.test(this.#source.slice(this.#header.end))
    )
      editor.insert(this.#header.end, "\n");
    // Buildifier moves each load to the top, and joins those of one file.
    const { missing } = this.#loads;
    if (missing.length > 0) editor.insert(this.#source.length, `\n\n${missing.join("")}`);
    if (!this.#header) return `${wanted}\n\n${editor.apply()}`;
    return editor.isChanged ? editor.apply() : undefined;
  }

  /** Copies the user's attributes that a target's new macro does not take into a comment above it. */
  #keepAsComments(statement: Item, macro: Macro, keys: readonly string[]): void {
    const lines = statement.value.items
      .filter(({ key }) => keys.includes(key ?? ""))
      .flatMap(({ start, end }) => this.#source.slice(start, end).split(/\r?\n/));
    if (lines.length === 0) return;
    const comment = [`sync removed this, which ${macro} does not take:`, ...lines];
    this.#editor.insert(statement.start, comment.map((line) => `# ${line}\n`).join(""));
  }

  #claim(name: string): Item | undefined {
    const item = this.#existing.get(name);
    this.#existing.delete(name);
    return item;
  }

  /** The macro that a statement calls, if sync maintains the statement. */
  #macroOf(name: string, { value }: Item): Macro | undefined {
    return this.#listed.includes(name) ? this.#loads.macroCalled(value.text) : undefined;
  }

  /** Where the first generated task starts, with the comments above it. A task needs workspace_package before it. */
  #startOfTasks(): number {
    const [first] = [...this.#existing].filter(([name = "", item]) =>
      /^(package_|ts|vitest|sync|test_suite)/.test(this.#macroOf(name, item) ?? ""),
    );
    if (!first) return this.#source.length;
    return this.#source.slice(0, first[1].start).replace(/(?<=\n)(#.*\r?\n)+$/, "").length;
  }
}

export function mergeTargets(
  path: string,
  source: string,
  targets: readonly Target[],
  options: MergeOptions,
): Merged {
  const merger = new Merger(path, source, options);
  for (const target of targets) {
    if (target.declares) merger.addDeclaring(target, target.declares);
    else merger.add(target);
  }
  const text = merger.finish();
  return { text, ...merger.result };
}

/** Buildifier keeps a call on several lines after it has lost all but its name, so this joins those that sync maintains. */
export function joinShortCalls(text: string): string {
  const header = text.split("\n").find((line) => line.startsWith(HEADER)) ?? "";
  const names = header.slice(HEADER.length).split(/[\s,]+/);
  return text.replace(/^(\w+)\(\n {4}name = "(.*)",\n\)/gm, (call, callee: string, name: string) =>
    names.includes(name) ? `${callee}(name = "${name}")` : call,
  );
}

/** The attributes that one text of a BUILD file has and the next lacks, unless sync would write them. */
export function lostAttributes(
  path: string,
  before: string,
  after: string,
): { target: string; text: string }[] {
  const callsOf = (text: string): Map<string | undefined, Item> =>
    new Map(parseStarlark(path, text).statements.map((item) => [targetName(item), item]));
  const remaining = callsOf(after);
  return [...callsOf(before)].flatMap(([target = "", { value }]) => {
    const now = remaining.get(target)?.value;
    // A target that is gone had no hand edits, or they moved to the macro that now declares it.
    if (!now) return [];
    const derived: string[] = Object.hasOwn(MACROS, value.text)
      ? MACROS[value.text as Macro][1]
      : [];
    return value.items.flatMap((item) => {
      const text = before.slice(item.start, item.end).replace(/\s+/g, " ");
      const isRoutine =
        /^(name|timeout = "(long|short)"|tags = \["no-checks"\]|visibility = \["\/\/:__subpackages__"\])/.test(
          text,
        ) || derived.includes(item.key ?? "");
      return target === "" || item.key === undefined || isRoutine || argument(now, item.key)
        ? []
        : { target, text };
    });
  });
}

// Merges the targets that sync wants into a BUILD file. A comment at the top lists the targets that
// sync maintains. It changes no other, so a person's own targets are safe whatever their names are.
import { Editor } from "./editor.ts";
import { mergeAttributes, type IsGenerated } from "./merge-attributes.ts";
import { argument, parseStarlark, type Item, type StarlarkFile } from "./syntax.ts";
import { isGlob, isWritten, MACROS, printCall, quote, type Macro, type Target } from "./target.ts";

const HEADER = "# `bazel run @rules_tsmono//:sync` maintains these targets:";
const ADVICE = "# It leaves alone other targets, and whatever is marked `# keep`.";

export interface Merged {
  /** The new text, still to be formatted. It is undefined if nothing needs to change. */
  text: string | undefined;
  /** Whether a `load` may have lost its last use. */
  dropsMacro: boolean;
  /** The names of the wanted targets for which the file has a hand-written one. */
  handWritten: string[];
  /** The names of the targets that are removed. */
  removed: string[];
}

export interface MergeOptions {
  /** The name under which the workspace knows rules_tsmono. */
  module: string;
  /** The targets that stay although they are no longer wanted, because something refers to them. */
  isReferenced: (name: string) => boolean;
  isGenerated: IsGenerated;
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
    for (const { value } of statements.filter((one) => one.value.text === "load")) {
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

function targetName({ value }: Item): string | undefined {
  if (value.type !== "call") return undefined;
  const fallback = value.text === "npm_link_all_packages" ? "node_modules" : undefined;
  return argument(value, "name")?.value.text ?? fallback;
}

export function mergeTargets(
  path: string,
  source: string,
  targets: readonly Target[],
  { module, isReferenced, isGenerated }: MergeOptions,
): Merged {
  const file = parseStarlark(path, source);
  const editor = new Editor(source, file);
  const loads = new Loads(file, module);
  const header = file.comments.find(({ text }) => text.startsWith(HEADER));
  const listed = header?.text.slice(HEADER.length).split(/[\s,]+/) ?? [];
  const existing = new Map(file.statements.map((item) => [targetName(item), item]));

  const maintained: string[] = [];
  const handWritten: string[] = [];
  const removed: string[] = [];
  let dropsMacro = false;
  for (const target of targets) {
    const { macro, name, attrs } = target;
    const item = existing.get(name);
    existing.delete(name);
    const current = item && loads.macroCalled(item.value.text);
    const keys =
      current && current !== macro ? item.value.items.flatMap(({ key }) => key ?? []) : [];
    const unsupported = keys.filter(
      (key) => ![...commonAttributes(macro), ...MACROS[macro][1]].includes(key),
    );
    const keepsUnsupported = item?.value.items.some(
      (one) => unsupported.includes(one.key ?? "") && (one.isKept || editor.holdsKeep(one)),
    );
    if (item && (!(current && listed.includes(name)) || keepsUnsupported)) {
      if (!item.isKept && macro !== "npm_link_all_packages") handWritten.push(name);
      continue;
    }
    maintained.push(name);
    if (!item?.isKept && Object.values(attrs).some((value) => isGlob(value) && isWritten(value)))
      loads.nameOf("source_glob");
    if (!item || !current) {
      editor.insert(source.length, `\n\n${printCall(loads.nameOf(macro), { name, ...attrs })}\n`);
    } else if (!item.isKept) {
      const { start, text } = item.value;
      if (current !== macro)
        editor.replace({ start, end: start + text.length }, loads.nameOf(macro));
      dropsMacro ||= current !== macro;
      mergeAttributes(
        editor,
        item.value,
        target,
        [...MACROS[macro][1], ...unsupported],
        isGenerated,
      );
    }
  }
  for (const [name, item] of existing) {
    const isOurs =
      name !== undefined && listed.includes(name) && loads.macroCalled(item.value.text);
    if (!isOurs || item.isKept || editor.holdsKeep(item)) continue;
    if (isReferenced(name)) {
      maintained.push(name);
      continue;
    }
    editor.remove(item);
    removed.push(name);
    dropsMacro = true;
  }

  const wanted = `${HEADER} ${maintained.sort().join(", ")}`.trimEnd();
  if (header && header.text !== wanted) editor.replace(header, wanted);
  // Buildifier moves each load to the top, and joins those of one file.
  if (loads.missing.length > 0) editor.insert(source.length, `\n\n${loads.missing.join("")}`);
  const start = header ? "" : `${wanted}\n${ADVICE}\n\n`;
  const text = editor.isChanged || !header ? start + editor.apply() : undefined;
  return { text, dropsMacro, handWritten, removed };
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
    const derived: string[] =
      now?.text === value.text || !Object.hasOwn(MACROS, value.text)
        ? []
        : MACROS[value.text as Macro][1];
    return value.items.flatMap((item) => {
      const text = before.slice(item.start, item.end).replace(/\s+/g, " ");
      const isRoutine =
        /^(name|srcs = \[":sources"\]$|timeout = "long"|tags = \["no-checks"\]|visibility = \["\/\/:__subpackages__"\])/.test(
          text,
        ) || derived.includes(item.key ?? "");
      return target === "" ||
        item.key === undefined ||
        isRoutine ||
        (now && argument(now, item.key))
        ? []
        : { target, text };
    });
  });
}

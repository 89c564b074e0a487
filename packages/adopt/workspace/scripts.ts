// Finds out which programs the scripts of a package.json run. No script is ever executed.
import picomatch from "picomatch";
import { parse } from "shell-quote";
import { joinPath, nameOf } from "./paths.ts";
import type { Package } from "./workspace.ts";

/** One run of a program by a script. */
export interface Call {
  program: string;
  /** The program as the script writes it, which may be a path. */
  written: string;
  args: string[];
  env: Record<string, string>;
  /** The folder in which it runs. */
  cwd: string;
  /** Whether `pnpm -r exec` runs it in every package, in place of `cwd`. */
  everywhere: boolean;
  /** Whether the script goes on when it fails, as after `|` or `|| true`. */
  mayFail: boolean;
}

type Surroundings = Pick<Call, "cwd" | "env" | "everywhere" | "mayFail">;

/** Programs that run the scripts of other packages. */
export const TASK_RUNNERS = /^(pnpm|npm|yarn|turbo|nx|lerna|moon|wireit|lage)$/;

const WRAPPERS = ["npx", "cross-env", "cross-env-shell", "env", "time"];

interface Command {
  words: string[];
  /** The operator after it, such as `&&`. */
  end?: string;
}

/** The simple commands of a shell line. */
function commandsOf(line: string): Command[] {
  const commands: Command[] = [{ words: [] }];
  let isRedirection = false;
  let entries: ReturnType<typeof parse>;
  try {
    // The parser would take the 2 of `2>&1` for an argument.
    entries = parse(line.replace(/(?<=\s)\d(?=[<>])/g, ""), (name) => `$${name}`);
  } catch {
    // The parser knows less than a shell does. An unknown program leads to no assumptions.
    return [{ words: ["sh"] }];
  }
  for (const entry of entries) {
    const word = typeof entry === "string" ? entry : "pattern" in entry ? entry.pattern : undefined;
    const last = commands.at(-1) as Command;
    if (word !== undefined && !isRedirection) last.words.push(word);
    const operator = typeof entry !== "string" && "op" in entry ? entry.op : "";
    isRedirection = /[<>]/.test(operator);
    if (word === undefined && !isRedirection) {
      last.end = operator;
      commands.push({ words: [] });
    }
  }
  return commands.filter(({ words }) => words.length > 0);
}

class Expander {
  readonly calls: Call[] = [];
  readonly #folder: string;
  readonly #scripts: Map<string, string>;
  readonly #entered = new Set<string>();

  constructor({ folder, manifest }: Package) {
    this.#folder = folder;
    const entries = Object.entries(manifest.scripts ?? {});
    this.#scripts = new Map(entries.filter(([, line]) => typeof line === "string"));
  }

  script(name: string, args: string[] = [], env: Call["env"] = {}): void {
    const line = this.#scripts.get(name);
    if (line === undefined || this.#entered.has(name)) return;
    this.#entered.add(name);
    this.#line(line, args, env);
    this.#entered.delete(name);
  }

  #line(line: string, args: string[], env: Call["env"]): void {
    const commands = commandsOf(line);
    commands.at(-1)?.words.push(...args);
    let cwd = this.#folder;
    for (const [index, { words, end }] of commands.entries()) {
      const exits = commands
        .slice(index + 1)
        .some((later) => later.words[0] === "exit" && later.words[1] !== "0");
      const mayFail = end === "|" || (end === "||" && !exits);
      if (words[0] === "cd") cwd = joinPath(cwd, words[1] ?? "");
      else this.#command(words, { env, cwd, everywhere: false, mayFail });
    }
  }

  #command([first = "", ...args]: string[], context: Surroundings): void {
    const [, variable, value = ""] = /^(\w+)=(.*)/s.exec(first) ?? [];
    const program = nameOf(first);
    const operands = args.filter((arg) => !arg.startsWith("-"));
    if (variable !== undefined) {
      this.#command(args, { ...context, env: { ...context.env, [variable]: value } });
    } else if (WRAPPERS.includes(program)) {
      this.#command(args.slice(args.indexOf(operands[0] ?? "")), context);
    } else if (/^(run-[sp]|npm-run-all2?)$/.test(program)) {
      for (const pattern of operands) this.#scriptsLike(pattern);
    } else if (program === "concurrently") {
      for (const line of operands) {
        const short = /^(?:p?npm|yarn):(.*)/.exec(line)?.[1];
        if (short !== undefined) this.#scriptsLike(short);
        else if (line.includes(" ")) this.#line(line, [], context.env);
      }
    } else if (/^(pnpm|npm|yarn)$/.test(program)) {
      this.#packageManager(program, args, context);
    } else if (program !== "") {
      this.calls.push({ program, written: first, args, ...context });
    }
  }

  #scriptsLike(pattern: string): void {
    const matches = picomatch(pattern.replaceAll(":", "/") || "-");
    for (const name of this.#scripts.keys()) {
      if (matches(name.replaceAll(":", "/"))) this.script(name);
    }
  }

  #packageManager(program: string, args: string[], context: Surroundings): void {
    const exec = args.indexOf("exec");
    const recursive = (exec < 0 ? args : args.slice(0, exec)).some((arg) =>
      /^(-r|-F|-C|--recursive|--filter|--dir|--workspaces?)(=|$)/.test(arg),
    );
    if (exec >= 0) {
      const words = args.slice(exec + 1).filter((arg, index) => index > 0 || arg !== "--");
      return this.#command(words, { ...context, everywhere: recursive });
    }
    const start = args.findIndex((arg) => !arg.startsWith("-") && arg !== "run");
    const [name = "", ...rest] = args.slice(start).filter((arg) => arg !== "--");
    const pattern = /^\/(.+)\/$/.exec(name)?.[1];
    if (recursive || context.cwd !== this.#folder || start < 0) {
      this.calls.push({ program, written: program, args, ...context });
    } else if (pattern !== undefined) {
      for (const each of this.#scripts.keys())
        if (new RegExp(pattern).test(each)) this.script(each);
    } else if (this.#scripts.has(name)) {
      this.script(name, rest, context.env);
    } else {
      this.#command([name, ...rest], context);
    }
  }
}

const expanded = new WeakMap<Package, Map<string, Call[]>>();

/** For each script of a package, the programs that it runs, also through its other scripts. */
export function scriptsOf(each: Package): Map<string, Call[]> {
  let scripts = expanded.get(each);
  if (!scripts) {
    scripts = new Map();
    for (const name of Object.keys(each.manifest.scripts ?? {})) {
      const expander = new Expander(each);
      expander.script(name);
      scripts.set(name, expander.calls);
    }
    expanded.set(each, scripts);
  }
  return scripts;
}

/** The programs that `pnpm run` starts for a script, with those of its `pre` and `post` scripts. */
export function callsOfScript(each: Package, name: string): Call[] {
  return [`pre${name}`, name, `post${name}`].flatMap((step) => scriptsOf(each).get(step) ?? []);
}

export interface Arguments {
  /** Each option by its name as written. One without a value has the empty string. */
  options: Map<string, string>;
  operands: string[];
}

/** Splits a call's arguments. `valued` matches the options whose value may be the next word. */
export function splitArguments(args: readonly string[], valued: RegExp): Arguments {
  const options = new Map<string, string>();
  const operands: string[] = [];
  const words = [...args];
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const [, name, value] = /^(-[^=]+)(?:=(.*))?$/s.exec(word) ?? [];
    if (name === undefined) operands.push(word);
    else options.set(name, value ?? (valued.test(name) ? (words.shift() ?? "") : ""));
  }
  return { options, operands };
}

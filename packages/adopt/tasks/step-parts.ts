// Splits a step of a workflow into parts, and says what each part is. What we do not recognise is "unknown".
import { joinPath, nameOf } from "../workspace/paths.ts";
import { passesPattern, type Call, type Step } from "./calls.ts";
import { parseLine, splitScript, takeOptions } from "./shell.ts";
import type { Sources } from "./task.ts";
import { isInheritable } from "./variables.ts";
import { SECRET, type Instance, type WorkflowStep } from "./workflows.ts";

export type Part =
  /** It sets up the machine, runs Bazel, or fails if a checked-in file has changed. */
  | { type: "setup" | "bazel" | "diff" }
  /** It only calls scripts, or it runs an installed tool. */
  | ({ type: "scripts"; calls: Call[] } & Environment)
  | ({ type: "tool"; step: Step } & Environment)
  /** `calls` are the scripts that it seems to start. */
  | ({ type: "unknown"; steps: Step[]; calls: Call[] } & Environment);

interface Environment {
  /** The names of the variables that it inherits, and of the secrets that the workflow gives it. */
  variables: string[];
  secrets: string[];
}

const SETUP_ACTION =
  /^(actions\/(checkout|cache(\/restore|\/save)?)|pnpm\/(action-)?setup|[\w-]+\/setup-[\w-]+)$/;

const SETUP_COMMANDS = [
  /^(corepack|ni|nci|set|pwd|echo)( |$)|^ls( -\w+)?$/,
  /^(sudo )?(apt|apt-get|brew) (-\S+ )*(install|update)\b/,
  /^(npx (-y |--yes )?)?(playwright|cypress) install/,
  /^git (config|fetch)\b/,
  /^sudo sysctl |^find \S*cache\S* .*-delete$/,
  /^(node|bun|deno|git) (-v|--version)$/,
];

function setsUpMachine({ words }: Step): boolean {
  if (!/^(p?npm|yarn)$/.test(words[0] ?? ""))
    return SETUP_COMMANDS.some((pattern) => pattern.test(words.join(" ")));
  const valued = /^(-[CF]|--(dir|prefix|filter|store-dir|reporter))$/;
  const { options, rest } = takeOptions(words.slice(1), valued);
  const [verb = "install", ...args] = rest;
  const operands = takeOptions(args, valued, options).rest;
  // To install a named package into the workspace changes what later steps test.
  const isGlobal = [...options.keys(), ...operands].some((word) => /^(-g|--global)$/.test(word));
  const installs = /^(i|install|ci|add|fetch)$/.test(verb) && (operands.length === 0 || isGlobal);
  return (
    installs ||
    /^(store|config|env|setup)$/.test(verb) ||
    / playwright install/.test(words.join(" "))
  );
}

/** The usual way to find the folder that the next step restores from a cache. */
const FINDS_STORE = /^echo .*\$\((p?npm|yarn) (store path|config get|cache dir)[^)]*\)\S* >> \S+$/;

/** Whether some shell code does nothing but fail if Git sees a change. */
function isDiff(text: string): boolean {
  const programs = parseLine(text.replace(/\b(if|then|else|fi)\b|[!{}]/g, " ")).commands;
  const isHarmless = (words: string[]): boolean =>
    /^(git (--no-pager )?(diff|status|add|update-index|ls-files)|(echo|exit|test)\b|\W|\w+=)/.test(
      words.join(" "),
    );
  const asksGit = /\bgit (--no-pager )?(diff|status)/.test(text);
  const doesMore = /\bgit [^\n;|&]*(origin\/|HEAD[~^]|\w\.\.|\$COMPUTED)|GITHUB_(OUTPUT|ENV)/.test(
    text,
  );
  const fails =
    /\bexit [1-9]|^(test|\[+) -z/m.test(text) ||
    /^git [^|;\n]*--(exit-code|quiet)[^|;\n]*$/m.test(text);
  return asksGit && fails && !doesMore && programs.every(isHarmless);
}

/** What these programs do depends on files or scripts that we have not understood. */
const RUNS_ANYTHING = /^(p?npm|yarn|turbo|nx|lerna|node|bun|deno|tsx|ts-node|jiti|zx|(ba)?sh)$/;

/** The lockfile does not name a package's programs, but most have the name of the package or its scope. */
function isInstalled({ workspace }: Sources, { prefix, pkg, words }: Step): boolean {
  const programOf = (name: string): string =>
    name === "typescript"
      ? "tsc"
      : nameOf(name.replace(/\/(cli|test)$/, "")).replace(/^@|-cli$/g, "");
  const programs = [...pkg.npm.keys(), ...workspace.root.npm.keys()]
    .filter((name) => !name.startsWith("@types/"))
    .map(programOf);
  const [program = ""] = words;
  if (RUNS_ANYTHING.test(program)) return false;
  return prefix === "exec" || prefix === "pnpm" || programs.includes(program);
}

const isComputed = (word: string): boolean => word.includes("$");

/** The arguments without those that only the workflow knows, and without the options that take them. */
function withoutComputed(args: readonly string[]): string[] {
  const takesComputed = (word: string, index: number): boolean =>
    /^-[^=]+$/.test(word) && isComputed(args[index + 1] ?? "");
  return args.filter((word, index) => !isComputed(word) && !takesComputed(word, index));
}

/** Fills in the variables that the workflow sets to one plain word. */
function withConstants(text: string, env: Instance["env"]): string {
  return text.replace(/\$(?:\{(\w+)\}|(\w+))/g, (whole, braced?: string, bare?: string) => {
    const value = env[braced ?? bare ?? ""] ?? "";
    return /^[\w@./:-]+$/.test(value) ? value : whole;
  });
}

/** Each job of a matrix runs one shard, and together they run what the command runs without the option. */
const SHARD = /\s--shard[= ]\S+/g;

class PartReader {
  readonly #sources: Sources;
  readonly #step: WorkflowStep;
  readonly #instance: Instance;
  #folder: string;

  constructor(sources: Sources, step: WorkflowStep, instance: Instance) {
    this.#sources = sources;
    this.#step = step;
    this.#instance = instance;
    this.#folder = instance.folder;
  }

  read(): Part[] {
    const { action, isShell } = this.#step;
    const { run, inputs, env } = this.#instance;
    if (run === undefined) {
      const isSetup = SETUP_ACTION.test(action ?? "") && inputs.repository === undefined;
      return [isSetup ? { type: "setup" } : this.#unknown(Object.values(inputs).join("\n"))];
    }
    return splitScript(withConstants(run, env).replace(SHARD, "")).flatMap(
      ({ text, isCompound }): Part[] => {
        const { commands, isSequence, patterns } = parseLine(text);
        if (FINDS_STORE.test(text)) return [{ type: "setup" }];
        if (isDiff(text)) return [{ type: "diff" }];
        if (isCompound || !isSequence || !isShell) return [this.#unknown(text)];
        return commands.map((words) => this.#command(words, patterns));
      },
    );
  }

  /** The step's own constants become part of the command. Every other variable is inherited. */
  #environment(inline: readonly string[] = []): Environment & { constants: string[] } {
    const { env } = this.#instance;
    const assignment = (name: string): string => `${name}=${env[name]}`;
    const nameIn = (entry: string): string => entry.replace(/=.*/s, "");
    const matters = (entry: string): boolean => isInheritable(nameIn(entry));
    const own = [...this.#step.ownVariables.map(assignment), ...inline].filter(matters);
    const constants = own.filter((entry) => !isComputed(entry));
    const all = [...Object.keys(env).map(assignment), ...inline];
    const inherited = all.filter((entry) => matters(entry) && !constants.includes(entry));
    // The token of a task runner's remote cache says nothing about what a step does.
    const secrets = all.filter((entry) => entry.includes(SECRET) && !/^(TURBO|NX)_/.test(entry));
    return { constants, variables: inherited.map(nameIn), secrets: secrets.map(nameIn) };
  }

  #unknown(text: string): Part {
    const { scripts, workspace } = this.#sources;
    const pkg = scripts.packageAt(this.#folder);
    const steps = scripts.stepsOfLine(pkg ?? workspace.root, text.replace(SHARD, ""));
    return this.#unknownSteps(steps, pkg !== undefined);
  }

  #unknownSteps(steps: Step[], isInWorkspace: boolean): Part {
    const { constants, ...environment } = this.#environment(steps.flatMap(({ env }) => env));
    const calls = (isInWorkspace ? steps : [])
      .flatMap((step) => (step.calls.length > 0 ? step.calls : this.#guessedCalls(step)))
      .map((call) => ({
        ...call,
        args: withoutComputed(call.args),
        env: constants,
      }));
    return { type: "unknown", steps, calls, ...environment };
  }

  /** Many launchers that we do not know start a script as pnpm does, such as `bun run lint`. */
  #guessedCalls({ pkg, words: [, verb, ...args] }: Step): Call[] {
    return verb === "run"
      ? this.#sources.scripts.stepOf(pkg, ["pnpm", verb, ...args], []).calls
      : [];
  }

  #command(words: string[], patterns: ReadonlySet<string>): Part {
    const { scripts, workspace } = this.#sources;
    if (words[0] === "cd") {
      this.#folder = joinPath(this.#folder, words[1] ?? "");
      return { type: "setup" };
    }
    const pkg = scripts.packageAt(this.#folder);
    const written = scripts.stepOf(pkg ?? workspace.root, words, []);
    if (written.calls.length === 0 && setsUpMachine(written)) return { type: "setup" };
    if (/^bazel(isk|w)?$/.test(nameOf(written.words[0] ?? ""))) return { type: "bazel" };
    if (isDiff(words.join(" "))) return { type: "diff" };
    if (pkg === undefined) return this.#unknownSteps([written], false);

    const { constants, ...environment } = this.#environment(written.env);
    const bare = words.filter((word) => !written.env.includes(word));
    const step = scripts.stepOf(pkg, bare, constants);
    const { calls, isExact } = step;
    // A target has nothing but the workspace, and later steps cannot see what it writes.
    const leavesWorkspace = bare.some((word) => joinPath(this.#folder, word).startsWith("../"));
    if (leavesWorkspace) return this.#unknownSteps([written], false);
    if (passesPattern(step, patterns)) return this.#unknownSteps([written], true);
    if (isExact && calls.length > 0 && !calls.some(({ args }) => args.some(isComputed)))
      return { type: "scripts", calls, ...environment };
    // A target runs in its package's folder.
    const isReproducible = pkg.folder === this.#folder && !step.words.some(isComputed);
    if (isReproducible && isInstalled(this.#sources, step))
      return { type: "tool", step, ...environment };
    return this.#unknownSteps([written], true);
  }
}

/** The parts of a step, for every combination of the matrix in turn. */
export function partsOf(sources: Sources, step: WorkflowStep): Part[] {
  return step.instances.flatMap((instance) => new PartReader(sources, step, instance).read());
}

// Reads what turbo.json says about each task, at the root and in the packages.
import { UserError } from "../errors.ts";
import { joinPath } from "../workspace/paths.ts";
import { ts } from "../workspace/typescript.ts";
import type { Package, PnpmWorkspace } from "../workspace/workspace.ts";

const LISTS = ["dependsOn", "inputs", "outputs", "env", "passThroughEnv"] as const;

export type TurboTask = Record<(typeof LISTS)[number], string[]> & { isInteractive: boolean };

type Definitions = Record<string, Record<string, unknown> | undefined>;

interface TurboFile {
  tasks?: Definitions;
  /** The name of `tasks` before Turborepo 2. */
  pipeline?: Definitions;
  global?: Record<string, unknown>;
  [setting: string]: unknown;
}

function strings(...values: unknown[]): string[] {
  return values.flat().filter((value) => typeof value === "string");
}

function hasScript([pkg, name]: [Package, string]): boolean {
  return typeof pkg.manifest.scripts?.[name] === "string";
}

function readFile(workspace: PnpmWorkspace, folder: string): TurboFile {
  const path = ["turbo.json", "turbo.jsonc"]
    .map((name) => joinPath(folder, name))
    .find((file) => workspace.files.has(file));
  if (path === undefined) return {};
  const parsed = ts.parseConfigFileTextToJson(path, workspace.read(path));
  if (parsed.error)
    throw new UserError(
      `${path} is not valid JSON: ${ts.flattenDiagnosticMessageText(parsed.error.messageText, " ")}`,
    );
  const file = parsed.config as TurboFile;
  return { ...file, tasks: file.tasks ?? file.pipeline };
}

export class Turbo {
  /** The keys of the root's tasks, such as `build` and `//#lint`. */
  readonly names: ReadonlySet<string>;
  /** The patterns of the files that every task reads, as turbo.json writes them. */
  readonly globalDependencies: string[];
  /** The variables that every task gets. */
  readonly env: string[];
  /** Whether every task gets all of the caller's variables. Turborepo 1 does that by default. */
  readonly isLoose: boolean;
  readonly #workspace: PnpmWorkspace;
  readonly #files: Map<Package, TurboFile>;

  constructor(workspace: PnpmWorkspace) {
    this.#workspace = workspace;
    this.#files = new Map(workspace.packages.map((pkg) => [pkg, readFile(workspace, pkg.folder)]));
    const { tasks, global, ...settings } = this.#files.get(workspace.root) ?? {};
    this.names = new Set(Object.keys(tasks ?? {}));
    this.globalDependencies = strings(settings.globalDependencies, global?.inputs);
    const mode = settings.envMode ?? global?.envMode;
    this.isLoose = mode === "loose" || (mode === undefined && settings.pipeline !== undefined);
    this.env = strings(
      settings.globalEnv,
      settings.globalPassThroughEnv,
      global?.env,
      global?.passThroughEnv,
    );
  }

  /** A package's own file replaces each list of the root's, unless the list asks to extend it. */
  task(pkg: Package, script: string): TurboTask | undefined {
    const { root } = this.#workspace;
    const shared = this.#files.get(root)?.tasks ?? {};
    const base =
      pkg === root
        ? shared[`//#${script}`]
        : (shared[`${pkg.manifest.name}#${script}`] ?? shared[script]);
    const own = pkg === root ? undefined : this.#files.get(pkg)?.tasks?.[script];
    if (typeof (base ?? own) !== "object") return undefined;
    const list = (key: string): string[] =>
      strings(own?.[key] ?? base?.[key]).flatMap((entry) =>
        entry === "$TURBO_EXTENDS$" ? strings(base?.[key]) : entry,
      );
    const { persistent, interactive } = { ...base, ...own };
    const lists = Object.fromEntries(LISTS.map((key) => [key, list(key)])) as Omit<
      TurboTask,
      "isInteractive"
    >;
    return { ...lists, isInteractive: persistent === true || interactive === true };
  }

  /** The tasks that `dependsOn` names for one task, whether or not their packages have such scripts. */
  #dependenciesOf(pkg: Package, script: string): [Package, string][] {
    return (this.task(pkg, script)?.dependsOn ?? []).flatMap((entry) => {
      const [, caret, owner, name = ""] = /^(\^)?(?:(.+)#)?(.*)$/s.exec(entry) ?? [];
      const named =
        owner === undefined
          ? pkg
          : owner === "//"
            ? this.#workspace.root
            : this.#workspace.named(owner);
      const packages = caret ? [...pkg.links.values()] : named ? [named] : [];
      return packages.map((other): [Package, string] => [other, name]);
    });
  }

  /** The scripts that `dependsOn` puts right before one. They are followed through packages that lack them. */
  before(start: Package, script: string): [Package, string][] {
    const found = new Map<string, [Package, string]>([["", [start, script]]]);
    for (const [key, [pkg, name]] of found) {
      if (key !== "" && hasScript([pkg, name])) continue;
      for (const [other, task] of this.#dependenciesOf(pkg, name))
        found.set(`${other.folder}#${task}`, [other, task]);
    }
    return [...found.values()].slice(1).filter(hasScript);
  }

  /** Every script that Turborepo runs when it is asked for these tasks. */
  withDependencies(tasks: readonly [Package, string][]): [Package, string][] {
    const found = new Map(tasks.map((task) => [`${task[0].folder}#${task[1]}`, task]));
    for (const [pkg, name] of found.values()) {
      for (const [other, task] of this.#dependenciesOf(pkg, name))
        found.set(`${other.folder}#${task}`, [other, task]);
    }
    return [...found.values()].filter(hasScript);
  }
}

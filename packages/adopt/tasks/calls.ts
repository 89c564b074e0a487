// Finds the scripts that a command runs through a package manager or a task runner.
import picomatch from "picomatch";
import { shellQuote } from "../../common/shell.ts";
import { foldersAbove, joinPath } from "../workspace/paths.ts";
import type { Package, PnpmWorkspace } from "../workspace/workspace.ts";
import { parseLine, takeOptions, withoutIdleOptions, type Options } from "./shell.ts";
import type { Turbo } from "./turbo.ts";
import { turboDeclares, turboPasses } from "./variables.ts";

/** One run of a script. */
export interface Call {
  pkg: Package;
  script: string;
  args: string[];
  /** The variables that the caller sets, as `NAME=value`. */
  env: string[];
  /** The task runner that starts it. In its strict mode, Turborepo passes only some variables on. */
  runner?: "turbo strict" | "turbo loose" | "nx or lerna";
}

/** What one command of a script does. */
export interface Step {
  /** The program and its arguments, without a prefix such as `pnpm exec`. */
  words: string[];
  env: string[];
  /** The package in which it runs. */
  pkg: Package;
  calls: Call[];
  /** Whether nothing about it is in doubt. If it has calls, it then does nothing else. */
  isExact: boolean;
  /** Whether it chooses packages and runs a script in each. */
  fansOut: boolean;
  /** The prefix that was taken off its words. Only `exec` shows that the program is installed. */
  prefix?: string;
  /** Whether the shell would expand an argument of its program, or of the scripts that it calls. */
  hasPattern?: boolean;
}

export function plainCall(pkg: Package, script: string): Call {
  return { pkg, script, args: [], env: [] };
}

/** The shell expands an unquoted pattern, which would stay text if a target passed it on. */
export function passesPattern({ words, calls }: Step, patterns: ReadonlySet<string>): boolean {
  const passed = calls.length > 0 ? calls.flatMap(({ args }) => args) : words;
  return passed.some((word) => patterns.has(word));
}

export function isPlainCall({ args, env }: Call): boolean {
  return args.length + env.length === 0;
}

const RUNNER = /^(p?npm|yarn|nr|turbo|nx|lerna|run-[sp]|npm-run-all2?)$/;
const VALUED =
  /^(-[CFt]|--(dir|prefix|filter|filter-prod|reporter|loglevel|(workspace-)?concurrency|cache-dir|output-logs|log-order|ui|targets?|scope|exclude|projects|env-mode|base|head))$/;

/** Options that choose packages, or change only the order, the cache or the log. */
const UNDERSTOOD =
  /^(-[CFrswtpl]|--(dir|prefix|filter|recursive|workspace-root|include-workspace-root|if-present|silent|stream|parallel|sequential|(no-)?(color|bail|sort|cache|daemon)|aggregate-output|reporter.*|loglevel|(workspace-)?concurrency|continue(-on-error)?|force|affected|cache-dir|output-logs|log-.*|ui|summarize|targets?|all|scope|exclude|projects|print-label|env-mode|base|head|fail-if-no-match|(no-)?reporter-hide-prefix))$/;

/** pnpm's own commands, which win over a script of the same name. */
const BUILT_IN = new Set(
  [
    "add i install it install-test rm remove uninstall up update dedupe prune fetch import",
    "ln link unlink rb rebuild patch patch-commit patch-remove approve-builds ignored-builds",
    "audit licenses list ls outdated why bin root doctor create dlx init pack publish deploy",
    "c config env setup self-update store cache",
  ].flatMap((names) => names.split(" ")),
);

export function scriptOf({ manifest }: Package, name: string): string | undefined {
  const text = Object.hasOwn(manifest.scripts ?? {}, name) ? manifest.scripts?.[name] : undefined;
  return typeof text === "string" ? text : undefined;
}

export function scriptNames(pkg: Package): string[] {
  return Object.keys(pkg.manifest.scripts ?? {}).filter(
    (name) => scriptOf(pkg, name) !== undefined,
  );
}

/** The packages that `next` leads to from some packages, without those unless it leads back. */
function beyond(start: readonly Package[], next: (pkg: Package) => Iterable<Package>): Package[] {
  const reached = new Set(start.flatMap((pkg) => [...next(pkg)]));
  for (const pkg of reached) for (const other of next(pkg)) reached.add(other);
  return [...reached];
}

/** The packages that one filter chooses, such as `web`, `./apps/*` or `web^...`. */
function chosenBy(packages: readonly Package[], filter: string): Package[] {
  const [, dependents, selector = "", dependencies] =
    /^(\.\.\.\^?)?(.*?)(\^?\.\.\.)?$/s.exec(filter) ?? [];
  const path = /^\{(.+)\}$|^(\.(?:\/.*)?)$/.exec(selector)?.slice(1).join("");
  const matched = packages.filter(({ folder, manifest: { name = "" } }) =>
    path === undefined
      ? [name, name.replace(/^@.*\//, ""), ...(folder ? [] : ["//"])].some((spelling) =>
          picomatch.isMatch(spelling, selector || "-", { bash: true }),
        )
      : picomatch.isMatch(folder || ".", joinPath(path) || "."),
  );
  const usersOf = (used: Package): Package[] =>
    packages.filter(({ links }) => [...links.values()].includes(used));
  return [
    ...(`${dependents}${dependencies}`.includes("^") ? [] : matched),
    ...(dependents ? beyond(matched, usersOf) : []),
    ...(dependencies ? beyond(matched, ({ links }) => links.values()) : []),
  ];
}

/** The packages that filters choose. A filter that depends on Git or on a variable is taken to choose all. */
function filtered(candidates: readonly Package[], filters: readonly string[]): Package[] {
  const isVague = (filter: string): boolean => /[[$]/.test(filter);
  const wanted = filters
    .filter((filter) => !filter.startsWith("!"))
    .map((filter) =>
      isVague(filter) ? candidates.filter(({ folder }) => folder) : chosenBy(candidates, filter),
    );
  const unwanted = filters
    .filter((filter) => filter.startsWith("!") && !isVague(filter))
    .flatMap((filter) => chosenBy(candidates, filter.slice(1)));
  return candidates.filter(
    (pkg) =>
      (wanted.length === 0 || wanted.some((chosen) => chosen.includes(pkg))) &&
      !unwanted.includes(pkg),
  );
}

export class Scripts {
  readonly #workspace: PnpmWorkspace;
  readonly #turbo: Turbo;

  constructor(workspace: PnpmWorkspace, turbo: Turbo) {
    this.#workspace = workspace;
    this.#turbo = turbo;
  }

  /** The package whose scripts pnpm runs in a folder. A project outside the workspace has none. */
  packageAt(folder: string): Package | undefined {
    const { files, folders } = this.#workspace;
    const pkg = this.#workspace.ownerOf(folder);
    const nearest = [folder, ...foldersAbove(folder)].find((above) =>
      files.has(joinPath(above, "package.json")),
    );
    return folders.has(folder) && nearest === pkg.folder ? pkg : undefined;
  }

  /** The commands of a script, with those of its pre and post scripts as calls. */
  stepsOf({ pkg, script, args, env }: Call): Step[] {
    const around = (name: string): Step[] =>
      scriptOf(pkg, name) === undefined
        ? []
        : this.stepsOfLine(pkg, scriptOf(pkg, name) ?? "", env);
    const line = [scriptOf(pkg, script), ...args.map(shellQuote)].join(" ");
    return [
      ...around(`pre${script}`),
      ...this.stepsOfLine(pkg, line, env),
      ...around(`post${script}`),
    ];
  }

  stepsOfLine(start: Package, text: string, env: readonly string[] = []): Step[] {
    const { commands, isLiteral, patterns } = parseLine(text);
    let pkg = start;
    return commands.map((words) => {
      if (words[0] === "cd") pkg = this.#workspace.ownerOf(joinPath(pkg.folder, words[1] ?? ""));
      const step = this.stepOf(pkg, words, [...env]);
      const hasPattern = passesPattern(step, patterns);
      const isExact = step.isExact && isLiteral && !(hasPattern && step.calls.length > 0);
      return { ...step, isExact, hasPattern };
    });
  }

  /** The steps of a script and of all that it calls, directly or not. */
  allSteps(steps: readonly Step[]): Step[] {
    const all = [...steps];
    const seen = new Set<string>();
    for (const { calls } of all) {
      for (const call of calls) {
        const key = `${call.pkg.folder}#${call.script}`;
        if (!seen.has(key)) all.push(...this.stepsOf(call));
        seen.add(key);
      }
    }
    return all;
  }

  /** What one simple command does. */
  stepOf(pkg: Package, words: string[], env: string[]): Step {
    const [program = "", ...args] = words;
    if (/^\w+=/.test(program)) return this.stepOf(pkg, args, [...env, program]);
    const installed = /^(?:\.\/)?node_modules\/\.bin\/(.+)/.exec(program)?.[1];
    if (installed) return { ...this.stepOf(pkg, [installed, ...args], env), prefix: "exec" };
    if (program === "nr") return this.stepOf(pkg, ["pnpm", "run", ...args], env);
    if (program === "node" && args[0] === "--run")
      return this.stepOf(pkg, ["npm", "run", ...args.slice(1)], env);
    if (/^(cross-env|env|npx)$/.test(program) && !args[0]?.startsWith("-")) {
      return { ...this.stepOf(pkg, args, env), prefix: program };
    }
    const plain: Step = { words, env, pkg, calls: [], isExact: true, fansOut: false };
    if (/^(p?npm|yarn)$/.test(program)) return this.#packageManager(plain);
    if (/^(turbo|nx|lerna)$/.test(program)) return this.#taskRunner(plain);
    if (/^(run-[sp]|npm-run-all2?)$/.test(program)) return this.#runAll(plain);
    // Another program may start scripts too, as `xvfb-run pnpm test` and `concurrently "pnpm a"` do.
    if (program === "echo") return plain;
    const start = args.findIndex((word) => RUNNER.test(word));
    const quoted = args.filter((word) => RUNNER.test(/^\S+(?= )/.exec(word)?.[0] ?? ""));
    const inner = [
      ...(start < 0 ? [] : [this.stepOf(pkg, args.slice(start), env)]),
      ...quoted.flatMap((line) => this.stepsOfLine(pkg, line, env)),
    ];
    const calls = inner.flatMap((step) => step.calls);
    return { ...plain, calls, isExact: calls.length === 0 };
  }

  #withCalls(
    step: Step,
    packages: readonly Package[],
    names: (pkg: Package) => string[],
    args: string[],
    options: Options["options"],
  ): Step {
    const calls = packages.flatMap((pkg) =>
      names(pkg)
        .filter((script) => scriptOf(pkg, script) !== undefined)
        .map((script) => ({ pkg, script, args: withoutIdleOptions(args), env: step.env })),
    );
    const isExact = [...options.keys()].every((name) => UNDERSTOOD.test(name));
    return { ...step, calls, isExact: isExact && calls.length > 0 };
  }

  #packageManager(step: Step): Step {
    const { packages, root, project } = this.#workspace;
    const [manager, ...words] = step.words;
    const { options, ...first } = takeOptions(words, VALUED);
    let { rest } = first;
    let command = "";
    while (
      /^(run|run-script|exec|recursive|multi|m)$/.test(rest[0] ?? "") &&
      !/^(run|exec)/.test(command)
    ) {
      command = rest[0] ?? "";
      if (!/^(run|exec)/.test(command)) options.set("-r", []);
      ({ rest } = takeOptions(rest.slice(1), VALUED, options));
    }
    const values = (...names: string[]): string[] =>
      names.flatMap((name) => options.get(name) ?? []);
    const has = (...names: string[]): boolean => names.some((name) => options.has(name));
    const [written = "", ...args] = rest;
    const name = /^(t|tst)$/.test(written) && command !== "run" ? "test" : written;
    const [folder] = values("-C", "--dir", "--prefix");
    const isAtRoot = has("-w", "--workspace-root");
    const pkg = isAtRoot ? root : this.packageAt(joinPath(step.pkg.folder, folder ?? ""));
    if (pkg === undefined) return { ...step, isExact: false };
    const filters = values("-F", "--filter", "--filter-prod");
    const fansOut = has("-r", "--recursive") || filters.length > 0;
    const pattern = /^\/(.+)\/$/.exec(name)?.[1];

    const isScript =
      command.startsWith("run") ||
      (command !== "exec" &&
        !BUILT_IN.has(name) &&
        (fansOut || pattern !== undefined || scriptOf(pkg, name) !== undefined));
    if (!isScript) {
      const [place, otherPlace] = fansOut ? filtered(packages, filters) : [pkg];
      const isBuiltIn = command === "" && (BUILT_IN.has(name) || manager === "npm");
      if (!place || otherPlace || isBuiltIn) return { ...step, isExact: false };
      const inner = this.stepOf(place, rest[0] === "--" ? args : rest, step.env);
      const isUnderstood = [...options.keys()].every((option) => UNDERSTOOD.test(option));
      return { ...inner, isExact: inner.isExact && isUnderstood, prefix: command || manager };
    }
    const takesRoot =
      isAtRoot ||
      has("--include-workspace-root") ||
      project.settings.includeWorkspaceRoot === true ||
      filters.some((filter) => filter === root.manifest.name || filter === ".");
    const chosen = fansOut ? filtered(takesRoot ? packages : packages.slice(1), filters) : [pkg];
    const names = (owner: Package): string[] =>
      pattern === undefined
        ? [name]
        : scriptNames(owner).filter((script) => matchesPattern(script, pattern));
    const passed = manager === "npm" && args[0] === "--" ? args.slice(1) : args;
    return {
      ...this.#withCalls(step, chosen, names, passed, options),
      fansOut: fansOut || folder !== undefined,
    };
  }

  #taskRunner(step: Step): Step {
    const { packages, root } = this.#workspace;
    const [program = "", ...words] = step.words;
    const operands: string[] = [];
    const { options, ...first } = takeOptions(words, VALUED);
    let { rest } = first;
    for (
      ;
      rest.length > 0 && rest[0] !== "--";
      { rest } = takeOptions(rest.slice(1), VALUED, options)
    )
      operands.push(rest[0] ?? "");
    const values = (...names: string[]): string[] =>
      names.flatMap((name) => options.get(name) ?? []).flatMap((value) => value.split(","));
    const names = [
      ...values("-t", "--target", "--targets"),
      ...operands.filter((word) => !/^(run|run-many|affected|watch)$/.test(word)),
    ];
    const filters = [
      ...values("-F", "--filter", "--scope", "--projects"),
      ...values("--exclude").map((name) => `!${name}`),
    ];
    const namesOf = (pkg: Package): string[] =>
      names
        .map((name) => name.replace(`${pkg === root ? "//" : pkg.manifest.name}#`, ""))
        .filter((name) => pkg !== root || this.#runsAtRoot(program, name));
    const chosen = filtered(packages, filters);
    const named = this.#withCalls(step, chosen, namesOf, rest.slice(1), options);
    const asked = chosen.flatMap((pkg) =>
      namesOf(pkg).map((name): [Package, string] => [pkg, name]),
    );
    const calls =
      program === "turbo"
        ? this.#turboCalls(asked, named, values("--env-mode")[0])
        : named.calls.map((call): Call => ({ ...call, runner: "nx or lerna" }));
    const isUnderstood =
      named.isExact ||
      (named.calls.length === 0 && [...options.keys()].every((name) => UNDERSTOOD.test(name)));
    const runsMore = operands[0] === "watch" || (program === "nx" && this.#hasNxTargets(names));
    return {
      ...step,
      calls,
      isExact: isUnderstood && calls.length > 0 && !runsMore,
      fansOut: true,
    };
  }

  /** A task runner skips the scripts of the root, unless its configuration makes them tasks. */
  #runsAtRoot(program: string, script: string): boolean {
    if (program === "turbo") return this.#turbo.names.has(`//#${script}`);
    const { root, files } = this.#workspace;
    const nx = root.manifest.nx as { includedScripts?: unknown } | null | undefined;
    if (program !== "nx" || !(nx ?? files.has("project.json"))) return false;
    return !Array.isArray(nx?.includedScripts) || nx.includedScripts.includes(script);
  }

  /** The tasks that Turborepo is asked for, and those that they depend on, which get no arguments. */
  #turboCalls(asked: readonly [Package, string][], { calls, env }: Step, mode?: string): Call[] {
    const isLoose = mode === undefined ? this.#turbo.isLoose : mode === "loose";
    return this.#turbo.withDependencies(asked).map(([pkg, script]) => {
      const named = calls.find((call) => call.pkg === pkg && call.script === script);
      // A variable that turbo.json does not declare for a dependency would not make Turborepo run that again.
      const gets = named ? turboPasses : turboDeclares;
      return {
        pkg,
        script,
        args: named?.args ?? [],
        env: env.filter(
          (entry) => isLoose || gets(this.#turbo, pkg, script, entry.replace(/=.*/s, "")),
        ),
        runner: isLoose ? "turbo loose" : "turbo strict",
      };
    });
  }

  /** Whether Nx may have targets of these names that are no scripts. Plugins and project files add such targets. */
  #hasNxTargets(names: readonly string[]): boolean {
    const workspace = this.#workspace;
    const defines = (text: string): boolean =>
      /"(executor|command)"/.test(text) && names.some((name) => text.includes(`"${name}"`));
    return (
      /"plugins"|"executor"/.test(workspace.read("nx.json")) ||
      workspace.packages.some(({ manifest }) => defines(JSON.stringify(manifest.nx ?? ""))) ||
      [...workspace.files].some(
        (file) => /(^|\/)project\.json$/.test(file) && defines(workspace.read(file)),
      )
    );
  }

  #runAll(step: Step): Step {
    const patterns = step.words.slice(1).filter((word) => !word.startsWith("-"));
    const options = new Map(
      step.words.filter((word) => word.startsWith("-")).map((word) => [word, []]),
    );
    const asPath = (name: string): string => name.replaceAll(":", "/").split(" ")[0] || "-";
    const names = (pkg: Package): string[] =>
      patterns.flatMap((pattern) =>
        scriptNames(pkg).filter((name) => picomatch.isMatch(asPath(name), asPath(pattern))),
      );
    const result = this.#withCalls(step, [step.pkg], names, [], options);
    return {
      ...result,
      isExact: result.isExact && !patterns.some((pattern) => pattern.includes(" ")),
    };
  }
}

function matchesPattern(script: string, pattern: string): boolean {
  try {
    return new RegExp(pattern).test(script);
  } catch {
    // pnpm finds no script for such a pattern either.
    return false;
  }
}

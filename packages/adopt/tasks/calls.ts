// Finds the scripts that a command runs through a package manager or a task runner.
import picomatch from "picomatch";
import { shellQuote } from "../../common/shell.ts";
import { joinPath } from "../workspace/paths.ts";
import type { Package, Workspace } from "../workspace/workspace.ts";
import { parseLine, takeOptions, withoutIdleOptions, type Options } from "./shell.ts";

/** One run of a script. */
export interface Call {
  pkg: Package;
  script: string;
  args: string[];
  /** The variables that the caller sets, as `NAME=value`. */
  env: string[];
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
}

const RUNNER = /^(p?npm|yarn|turbo|nx|lerna|run-[sp]|npm-run-all2?)$/;
const VALUED =
  /^(-[CFt]|--(dir|prefix|filter|filter-prod|reporter|loglevel|(workspace-)?concurrency|cache-dir|output-logs|log-order|ui|targets?|scope|exclude|projects))$/;

/** Options that choose packages, or change only the order, the cache or the log. */
const UNDERSTOOD =
  /^(-[CFrswtpl]|--(dir|prefix|filter|recursive|workspace-root|include-workspace-root|if-present|silent|stream|parallel|sequential|(no-)?(color|bail|sort|cache|daemon)|aggregate-output|reporter.*|loglevel|(workspace-)?concurrency|continue(-on-error)?|force|affected|cache-dir|output-logs|log-.*|ui|summarize|targets?|all|scope|exclude|projects|print-label))$/;

/** pnpm's own commands, which win over a script of the same name. */
const BUILT_IN = /^(add|audit|deploy|dlx|i|install|link|pack|publish|rebuild|remove|update)$/;

export function scriptOf({ manifest }: Package, name: string): string | undefined {
  const text = Object.hasOwn(manifest.scripts ?? {}, name) ? manifest.scripts?.[name] : undefined;
  return typeof text === "string" ? text : undefined;
}

export function scriptNames(pkg: Package): string[] {
  return Object.keys(pkg.manifest.scripts ?? {}).filter(
    (name) => scriptOf(pkg, name) !== undefined,
  );
}

/** The packages that filters choose. One that follows dependencies or Git is taken to choose all. */
function filtered(candidates: readonly Package[], filters: readonly string[]): Package[] {
  const fits = ({ folder, manifest: { name = "" } }: Package, filter: string): boolean => {
    const path = /^\{(.+)\}$|^(\.(?:\/.*)?)$/.exec(filter)?.slice(1).join("");
    if (path !== undefined) return picomatch.isMatch(folder || ".", joinPath(path) || ".");
    return [name, name.replace(/^@.*\//, "")].some((one) =>
      picomatch.isMatch(one, filter || "-", { bash: true }),
    );
  };
  const isVague = (filter: string): boolean => /\.\.\.|\[|\$/.test(filter);
  const wanted = filters.filter((one) => !one.startsWith("!"));
  const unwanted = filters.filter((one) => one.startsWith("!") && !isVague(one));
  return candidates.filter(
    (pkg) =>
      (wanted.length === 0 ||
        wanted.some((one) => (isVague(one) ? pkg.folder !== "" : fits(pkg, one)))) &&
      !unwanted.some((one) => fits(pkg, one.slice(1))),
  );
}

export class Scripts {
  readonly #workspace: Workspace;
  readonly #turboTasks: ReadonlySet<string>;

  /** Turborepo runs a script of the root only if `turboTasks` has it as `//#NAME`. */
  constructor(workspace: Workspace, turboTasks: ReadonlySet<string>) {
    this.#workspace = workspace;
    this.#turboTasks = turboTasks;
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
    const { commands, isLiteral } = parseLine(text);
    let pkg = start;
    return commands.map((words) => {
      if (words[0] === "cd") pkg = this.#workspace.ownerOf(joinPath(pkg.folder, words[1] ?? ""));
      const step = this.#step(pkg, words, [...env]);
      return { ...step, isExact: step.isExact && isLiteral };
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

  #step(pkg: Package, words: string[], env: string[]): Step {
    const [program = "", ...args] = words;
    if (/^\w+=/.test(program)) return this.#step(pkg, args, [...env, program]);
    if (/^(cross-env|env|npx)$/.test(program) && !args[0]?.startsWith("-")) {
      return { ...this.#step(pkg, args, env), prefix: program };
    }
    const plain: Step = { words, env, pkg, calls: [], isExact: true, fansOut: false };
    if (/^(p?npm|yarn)$/.test(program)) return this.#packageManager(plain);
    if (/^(turbo|nx|lerna)$/.test(program)) return this.#taskRunner(plain);
    if (/^(run-[sp]|npm-run-all2?)$/.test(program)) return this.#runAll(plain);
    // Another program may start scripts too, as `xvfb-run pnpm test` and `concurrently "pnpm a"` do.
    const start = args.findIndex((word) => RUNNER.test(word));
    const quoted = args.filter((word) => RUNNER.test(/^\S+(?= )/.exec(word)?.[0] ?? ""));
    const inner = [
      ...(start < 0 ? [] : [this.#step(pkg, args.slice(start), env)]),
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
    // The shell may expand a pattern among the arguments, which would stay text if it were passed on.
    const isExact =
      [...options.keys()].every((name) => UNDERSTOOD.test(name)) &&
      !args.some((word) => /[*?]/.test(word));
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
    const pkg = isAtRoot ? root : this.#workspace.ownerOf(joinPath(step.pkg.folder, folder ?? ""));
    const filters = values("-F", "--filter", "--filter-prod");
    const fansOut = has("-r", "--recursive") || filters.length > 0;
    const pattern = /^\/(.+)\/$/.exec(name)?.[1];

    const isScript =
      command.startsWith("run") ||
      (command !== "exec" &&
        !BUILT_IN.test(name) &&
        (fansOut || pattern !== undefined || scriptOf(pkg, name) !== undefined));
    if (!isScript) {
      if (fansOut || BUILT_IN.test(name) || (manager === "npm" && command === ""))
        return { ...step, isExact: false };
      const inner = this.#step(pkg, rest[0] === "--" ? args : rest, step.env);
      return { ...inner, isExact: inner.isExact && options.size === 0, prefix: command || manager };
    }
    const takesRoot =
      isAtRoot ||
      has("--include-workspace-root") ||
      project.settings.includeWorkspaceRoot === true ||
      filters.some((one) => one === root.manifest.name || one === ".");
    const chosen = fansOut ? filtered(takesRoot ? packages : packages.slice(1), filters) : [pkg];
    const names = (one: Package): string[] =>
      pattern === undefined
        ? [name]
        : scriptNames(one).filter((script) => matchesPattern(script, pattern));
    const passed = manager === "npm" && args[0] === "--" ? args.slice(1) : args;
    return {
      ...this.#withCalls(step, chosen, names, passed, options),
      fansOut: fansOut || folder !== undefined,
    };
  }

  #taskRunner(step: Step): Step {
    const { packages, root, files } = this.#workspace;
    const [program, ...words] = step.words;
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
      ...values("--exclude").map((one) => `!${one}`),
    ];
    const namesOf = (pkg: Package): string[] =>
      names
        .map((name) => name.replace(`${pkg === root ? "//" : pkg.manifest.name}#`, ""))
        .filter(
          (name) => pkg !== root || (program === "turbo" && this.#turboTasks.has(`//#${name}`)),
        );
    const result = this.#withCalls(
      step,
      filtered(packages, filters),
      namesOf,
      rest.slice(1),
      options,
    );
    // Nx has targets that are no scripts, if it has plugins or project files.
    const hasOtherTargets =
      program === "nx" &&
      (/"plugins"|"executor"/.test(this.#workspace.read("nx.json")) ||
        packages.some(
          ({ folder, manifest }) =>
            files.has(joinPath(folder, "project.json")) ||
            /"(executor|command)"/.test(JSON.stringify(manifest.nx ?? "")),
        ));
    return {
      ...result,
      isExact: result.isExact && !hasOtherTargets && operands[0] !== "watch",
      fansOut: true,
    };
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
    return { ...result, isExact: result.isExact && !patterns.some((one) => one.includes(" ")) };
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

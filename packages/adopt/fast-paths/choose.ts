// Gives a task a fast path where every word of it is understood. In any doubt, it runs as written.
import { isDeepStrictEqual } from "node:util";
import { listIn, unique } from "../lists.ts";
import { labelOf, PUBLIC, UNCHECKED, type Context } from "../plan/context.ts";
import { SPAWNS } from "../plan/host-programs.ts";
import type { Libraries } from "../plan/libraries.ts";
import { Needs } from "../plan/needs.ts";
import { library, rootGenerators } from "../plan/package-targets.ts";
import { globalDependencyMatcher } from "../plan/root-needs.ts";
import { timeoutOf } from "../test-timeouts.ts";
import { depsOfTask, lacksBuilds } from "../plan/task-deps.ts";
import type { Target } from "../starlark/target.ts";
import { withoutIdleOptions } from "../tasks/shell.ts";
import type { Task } from "../tasks/task.ts";
import { unbuiltEntryPoints } from "../workspace/entry-points.ts";
import { isCode, isWithin, relativeTo } from "../workspace/paths.ts";
import type { Package } from "../workspace/workspace.ts";
import { checkRunOf, type Check, type CheckRun } from "./checks.ts";
import { isPlainTypecheck, tsProjectOf } from "./tsc.ts";
import { vitestRunOf } from "./vitest.ts";

export interface FastPath {
  kind: "ts_project" | "types" | "vitest" | "checks";
  targets: [Package, Target][];
  /** The tests that together give the task's verdict, where those are not its own target. */
  tests?: [Package, string][];
  /** The attached checks that give its verdict. workspace_package or workspace_root declares their suite. */
  checks?: Check[];
}

export class FastPaths {
  /** The runs of linters and formatters on each package's files. */
  readonly checks = new Map<Package, CheckRun[]>();
  readonly #context: Context;
  readonly #libraries: Libraries;
  readonly #newName: (pkg: Package, wanted: string) => string;

  constructor(
    context: Context,
    libraries: Libraries,
    newName: (pkg: Package, wanted: string) => string,
  ) {
    this.#context = context;
    this.#libraries = libraries;
    this.#newName = newName;
  }

  of(task: Task): FastPath | undefined {
    const command = this.#commandOf(task);
    if (command === undefined) return undefined;
    if (task.kind !== "check") return this.#tsProject(task, command);
    // A fast path always sees the build outputs of dependencies. A linter may read those through
    // imports, so only a formatter can take one before the builds.
    if (lacksBuilds(this.#context, this.#libraries, task)) {
      const run = checkRunOf(this.#context, task.pkg, command);
      return run && !run.checks.includes("lint") ? this.#checks(task, command) : undefined;
    }
    return (
      this.#typecheck(task, command) ?? this.#vitest(task, command) ?? this.#checks(task, command)
    );
  }

  /** The one command that a task comes down to, if it does. */
  #commandOf(task: Task): string | undefined {
    const { scripts, settings, workspace } = this.#context;
    const { pkg } = task;
    const steps = scripts.allSteps(task.steps);
    const last = steps.at(-1);
    const isChain = steps.every(
      (step) =>
        step.isExact &&
        step.pkg === pkg &&
        step.env.length === 0 &&
        step.calls.length === (step === last ? 0 : 1),
    );
    const isPossible =
      !settings.names("as_written", pkg, task.script ?? task.name) &&
      !task.mustChangeNothing &&
      rootGenerators(this.#context).length === 0 &&
      !/\s/.test(pkg.folder);
    const hasNested = pkg !== workspace.root && workspace.packagesInside(pkg).length > 0;
    if (!last || !isChain || !isPossible || hasNested || last.words.some((word) => /\s/.test(word)))
      return undefined;
    return withoutIdleOptions(last.words).join(" ");
  }

  /** Whether every package that a task covers can run its own part of the task. */
  #canDivide(packages: readonly Package[]): boolean {
    const isLinkedByEngine = (pkg: Package): boolean =>
      [...this.#libraries.closureOf(pkg)].every(({ folderLinks }) => folderLinks.size === 0);
    const hasFolderLinks = this.#context.workspace.packages.some(
      ({ folderLinks }) => folderLinks.size > 0,
    );
    return packages.every(
      (pkg) => !/\s/.test(pkg.folder) && (!hasFolderLinks || isLinkedByEngine(pkg)),
    );
  }

  /** On the aspect engine, a ts_project sees only those outputs of its dependencies that are plain files. */
  #hasPlainOutputs(pkg: Package): boolean {
    const [task, other] = this.#context.tasksOf(pkg).filter(({ isExported }) => isExported);
    return this.#libraries.isFullyLinked(pkg, "sources") && !other && task?.kind !== "generator";
  }

  /** What a task sees, without the root's files and npm packages that only a script could load. */
  #narrowDeps(task: Task): string[] {
    const labels = depsOfTask(this.#context, this.#libraries, task);
    return labels.map((label) => (label === ":inputs" ? ":task_deps" : label));
  }

  /** What vitest loads from the root by itself: its plugins, a PostCSS config, and the workspace's file. */
  #rootDepsOfVitest(pkg: Package): string[] {
    const { ofRoot } = this.#libraries;
    const { root } = this.#context.workspace;
    const needs = new Needs(this.#context, pkg).addFiles(ofRoot.configs);
    for (const name of ofRoot.npm) if (/vitest/.test(name)) needs.npm.add(name);
    const files = root.files.filter(globalDependencyMatcher(this.#context));
    return [
      ...ofRoot.labels(pkg, needs),
      ...ofRoot.fileLabels(pkg, files),
      ...(pkg === root ? [] : ["//:pnpm_settings"]),
    ];
  }

  #tsProject(task: Task, command: string): FastPath | undefined {
    const { pkg } = task;
    if (
      task.name !== "build" ||
      pkg.folder === "" ||
      task.after.some((earlier) => earlier.pkg === pkg || !earlier.isExported)
    )
      return undefined;
    const project = tsProjectOf(this.#context, pkg, command);
    if (!project) return undefined;
    const sources = new Set(this.#libraries.sourcesOf(pkg));
    const of = project.files.every((file) => sources.has(file)) ? "sources" : "tasks";
    const seen = [...this.#libraries.closureOf(pkg)];
    if (
      !this.#libraries.isFullyLinked(pkg, of) ||
      !seen.every((other) => this.#hasPlainOutputs(other))
    )
      return undefined;
    const folders = [project.attrs.out_dir, project.attrs.declaration_dir].filter(
      (folder) => typeof folder === "string",
    );
    const isWritten = (path: string): boolean =>
      folders.some((folder) => isWithin(folder, path.slice(0, -1)));
    if (!unbuiltEntryPoints(this.#context.workspace, pkg).every(isWritten)) return undefined;
    const attrs = {
      ...project.attrs,
      deps: [...this.#libraries.depsOf(pkg, of), "//:root_configs"],
      ...UNCHECKED,
      ...PUBLIC,
    };
    return {
      kind: "ts_project",
      targets: [
        [pkg, project.config],
        [pkg, { macro: "ts_project", name: "build", attrs }],
      ],
    };
  }

  /** tsc reads only the declarations of a built dependency, so an edit of a function's body does not run it again. */
  #typecheck(task: Task, command: string): FastPath | undefined {
    const { pkg } = task;
    const isPossible =
      pkg.folder !== "" &&
      !task.env.includes("NODE_OPTIONS") &&
      this.#libraries.isFullyLinked(pkg, "tasks") &&
      this.#canDivide([pkg]);
    if (!isPossible || !isPlainTypecheck(this.#context, pkg, command)) return undefined;
    const attrs = {
      options: command.slice("tsc ".length) || undefined,
      types: this.#narrowDeps(task),
      deps: [":own_files"],
    };
    return { kind: "types", targets: [[pkg, { macro: "tsc_test", name: task.name, attrs }]] };
  }

  #vitest(task: Task, command: string): FastPath | undefined {
    const context = this.#context;
    const { root } = context.workspace;
    const run = vitestRunOf(context, task.pkg, command);
    if (!run || run.packages.length === 0 || !this.#canDivide(run.packages)) return undefined;
    // A test that starts a program may need git or the package manager, which only a script has.
    const startsProgram = (file: string): boolean =>
      isCode(file) && SPAWNS.test(context.workspace.read(file));
    if (run.packages.some((pkg) => pkg.files.some(startsProgram))) return undefined;
    const isDivided = run.packages.some((pkg) => pkg !== task.pkg);
    const config = run.config === undefined ? false : relativeTo(task.pkg.folder, run.config);
    const targets = run.packages.map((pkg): [Package, Target] => {
      // Each part has what a test script of its own package would have.
      const part = {
        ...task,
        pkg,
        after: [...task.after, ...context.tasksOf(pkg).filter(({ isExported }) => isExported)],
      };
      // A set-up file at the root imports and mocks packages through the root's own links.
      const needs = new Needs(context, pkg).addFiles(run.config ? [run.config] : []);
      const ofRoot = [
        ...task.after.map((earlier) => labelOf(pkg, earlier.pkg, earlier.name)),
        ...[...needs.packages.values()]
          .filter((name = "") => root.links.has(name))
          .map((name) => labelOf(pkg, root, `node_modules/${name}`)),
      ];
      const attrs = {
        srcs: [":own_files"],
        config: config && isDivided ? labelOf(pkg, root, "vitest_config") : config,
        chdir: task.pkg.folder || ".",
        discover: true,
        include_types: run.checksTypes || undefined,
        deps: unique(
          task.pkg === root
            ? depsOfTask(context, this.#libraries, pkg === root ? task : part)
            : [...this.#narrowDeps(task), ...this.#rootDepsOfVitest(pkg)],
          pkg === task.pkg ? [] : ofRoot,
          // Without this label, the test would also get the bundled vitest.
          [labelOf(pkg, pkg.npm.has("vitest") ? pkg : root, "node_modules/vitest")],
        ),
        env_inherit: task.env,
        timeout: timeoutOf(context.workspace),
        ...UNCHECKED,
        ...(isDivided ? PUBLIC : {}),
      };
      const name = isDivided ? this.#newName(pkg, task.name) : task.name;
      return [pkg, { macro: "vitest_test", name, attrs }];
    });
    if (!isDivided) return { kind: "vitest", targets };
    const tests = targets.map(([pkg, { name }]): [Package, string] => [pkg, name]);
    if (config) targets.push([root, library("vitest_config", { srcs: [config] })]);
    return { kind: "vitest", targets, tests };
  }

  #checks(task: Task, command: string): FastPath | undefined {
    const { workspace, tasksOf } = this.#context;
    const run = checkRunOf(this.#context, task.pkg, command);
    const packages = task.pkg === workspace.root ? workspace.packages : [task.pkg];
    // `//...` runs the attached checks, so a manual task cannot have them.
    if (!run || task.isManual || !this.#canDivide(packages)) return undefined;
    // ESLint also lints what a generator wrote, and the attached checks take source files alone.
    const isGenerated = (pkg: Package): boolean =>
      run.tool === "eslint" &&
      tasksOf(pkg).some(({ kind, isExported }) => kind === "generator" && isExported);
    // Each package has one test of either kind, which must not fail for another script's findings.
    const isSame = (other: CheckRun): boolean => isDeepStrictEqual(other, run);
    const isTaken = (pkg: Package): boolean =>
      listIn(this.checks, pkg).some(
        (other) => !isSame(other) && other.checks.some((check) => run.checks.includes(check)),
      );
    if (packages.some((pkg) => isGenerated(pkg) || isTaken(pkg))) return undefined;
    for (const runs of packages.map((pkg) => listIn(this.checks, pkg)))
      if (!runs.some(isSame)) runs.push(run);
    const tests = packages.flatMap((pkg) =>
      run.checks.map((check): [Package, string] => [pkg, `files_${check}_test`]),
    );
    return { kind: "checks", targets: [], tests, checks: run.checks };
  }
}

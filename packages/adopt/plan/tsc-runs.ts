// Finds the runs of tsc that the workspace's scripts make, and so which tsconfigs it really checks.
import { folderOf, joinPath } from "../workspace/paths.ts";
import { scriptsOf, type Call } from "../workspace/scripts.ts";
import type { Tsconfig } from "../workspace/tsconfigs.ts";
import type { Package } from "../workspace/workspace.ts";
import type { Context } from "./context.ts";

export interface TscRun {
  program: string;
  config: Tsconfig;
  /** Whether it is `tsc -b`, which also builds the tsconfig's references. */
  isBuild: boolean;
  /** The options that can change the result. */
  flags: string[];
  /** The package that holds the tsconfig. */
  owner: Package;
}

const COMPILERS = /^(tsc|tsgo|tspc|vue-tsc)$/;

const CHECKING_SCRIPT = /type|check|lint|build|compile|tsc|test|verify|validate|^ci$|^prepa/;
const NO_CHECK = /^(-w|--watch|--clean|--init|--dry|--showConfig|--version|-v$|--listFilesOnly)$/;
const ONLY_OUTPUT = /^(--pretty|--verbose|--force|-f|--(extendedD|d)iagnostics)$/;

/** The runs that one call of the compiler makes. It is empty if that is no check of a tsconfig. */
export function runsOfCall({ workspace, tsconfigs }: Context, call: Call): TscRun[] {
  const { program, args } = call;
  if (!COMPILERS.test(program) || args.some((arg) => NO_CHECK.test(arg))) return [];
  const isBuild = args.some((arg) => arg === "-b" || arg === "--build");
  const flags: string[] = [];
  const projects: string[] = [];
  for (const [index, arg] of args.entries()) {
    const before = args[index - 1] ?? "";
    const isSwitchValue = /^(true|false)$/.test(arg);
    if (/^(-b|--build|-p|--project)$/.test(arg) || ONLY_OUTPUT.test(arg)) continue;
    if (isSwitchValue && ONLY_OUTPUT.test(before)) continue;
    const isOperand = !arg.startsWith("-") && !isSwitchValue;
    if (isOperand && (isBuild || /^(-p|--project)$/.test(before))) projects.push(arg);
    else flags.push(arg);
  }
  const folders = call.everywhere
    ? workspace.packages.slice(1).map((one) => one.folder)
    : [call.cwd];
  return folders.flatMap((cwd) => {
    // Without a project, tsc searches the folders above for a tsconfig.json.
    const nearest = (folder: string): Tsconfig | undefined =>
      tsconfigs.find(folder) ?? (folder === "" || isBuild ? undefined : nearest(folderOf(folder)));
    const named = projects.flatMap((path) => expand(workspace.packages, joinPath(cwd, path)));
    const configs =
      projects.length > 0 ? named.map((path) => tsconfigs.find(path)) : [nearest(cwd)];
    return configs.flatMap((config) =>
      config ? { program, config, isBuild, flags, owner: workspace.ownerOf(config.path) } : [],
    );
  });
}

/** The shell turns `tsc -b packages/*` into one argument for each package. */
function expand(packages: readonly Package[], path: string): string[] {
  const [start = "", end] = path.split("*");
  if (end === undefined) return [path];
  const matching = packages.filter(({ folder }) => folderOf(folder) === joinPath(start) && folder);
  return matching.map(({ folder }) => folder + end);
}

/** What is checked where no script runs tsc: each tsconfig.json, but for a mere base of the others. */
function assumedRuns({ workspace, tsconfigs }: Context): TscRun[] {
  const runs = workspace.packages.flatMap((owner) => {
    const config = tsconfigs.find(owner.folder);
    if (!config || workspace.versionOf("typescript", owner) === undefined) return [];
    const program = workspace.versionOf("vue-tsc", owner) === undefined ? "tsc" : "vue-tsc";
    const isBuild = config.references.length > 0;
    return { program, config, isBuild, flags: isBuild ? [] : ["--noEmit"], owner };
  });
  const isBase = ({ config }: TscRun): boolean =>
    !config.choosesFiles &&
    config.references.length === 0 &&
    runs.some((other) => other.config.bases.includes(config.path)) &&
    tsconfigs.filesOf(config).every((file) => {
      const owner = workspace.ownerOf(file);
      return owner === workspace.root || tsconfigs.find(owner.folder) !== undefined;
    });
  return runs.filter((run) => run.owner !== workspace.root || !isBase(run));
}

/** Every distinct run. One of `tsc -b` is divided among the packages that its references reach. */
export function findTscRuns(context: Context): TscRun[] {
  const { workspace, tsconfigs } = context;
  const calls = workspace.packages
    .flatMap((each) => [...scriptsOf(each)])
    .flatMap(([name, inScript]) => (CHECKING_SCRIPT.test(name) ? inScript : []))
    .filter((call) => runsOfCall(context, call).length > 0);
  const scripted = calls.flatMap((call) => (call.mayFail ? [] : runsOfCall(context, call)));
  const runs = new Map<string, TscRun>();
  const add = (run: TscRun): void => {
    // A run that emits finds every error that the same run with --noEmit does.
    const flags = run.flags.filter((flag) => flag !== "--noEmit");
    const key = JSON.stringify([run.program, run.config.path, flags]);
    if (!runs.has(key) || (run.isBuild && !runs.get(key)?.isBuild)) runs.set(key, run);
  };
  (calls.length > 0 ? scripted : assumedRuns(context)).forEach(add);

  const kept: TscRun[] = [];
  for (const run of runs.values()) {
    const isLocal = (path: string): boolean => workspace.ownerOf(path) === run.owner;
    const local = run.isBuild ? tsconfigs.withReferences(run.config, isLocal) : [];
    const foreign = local.flatMap(({ references }) => references).filter((path) => !isLocal(path));
    for (const config of foreign.flatMap((path) => tsconfigs.find(path) ?? [])) {
      add({ ...run, config, owner: workspace.ownerOf(config.path) });
    }
    if (foreign.length === 0 || run.owner !== workspace.root) kept.push(run);
    // The root's own projects are checked one by one, so that no target builds everything again.
    else
      for (const config of local) {
        if (tsconfigs.filesOf(config).length === 0) continue;
        if (config === run.config) kept.push(run);
        else add({ ...run, config });
      }
  }
  return kept;
}

// Decides how each package gets the files that its package.json points to and no checkout has.
import { shellQuote } from "../../common/shell.ts";
import type { Target } from "../starlark/target.ts";
import { entryPoints, outputsFor, type Outputs } from "../workspace/entry-points.ts";
import { isWithin, joinPath, relativeTo } from "../workspace/paths.ts";
import { callsOfScript, scriptsOf, TASK_RUNNERS } from "../workspace/scripts.ts";
import type { Tsconfig } from "../workspace/tsconfigs.ts";
import type { Package } from "../workspace/workspace.ts";
import { describe, type Context } from "./context.ts";
import { tsProjectAttributes } from "./ts-project.ts";
import { filesWritten, foldersWritten, withoutUnwritten } from "./tsc-outputs.ts";
import { runsOfCall, type TscRun } from "./tsc-runs.ts";

export interface Build {
  outputs: Outputs;
  /** The runs of tsc that it makes, which need no check of their own. */
  runs: TscRun[];
  /** The `script` or the `command` of a package_script. */
  runner: { script: string } | { command: string };
  /** Set where a ts_project does exactly what the script does. */
  project?: { config: Tsconfig; srcs: string[]; attrs: Target["attrs"] };
}

/** Bundlers that a script at the root runs for all packages, each with a config of its own. */
const BUNDLERS = /^(tsdown|tsup|unbuild|obuild|rollup|rolldown|vite)$/;
const CLEANERS = /^(rm|rimraf|del|del-cli|premove|echo)$/;

export function commandOf({ program, config, isBuild, flags, owner }: TscRun): string {
  const path = relativeTo(owner.folder, config.path);
  const project = path === "tsconfig.json" ? [] : [...(isBuild ? [] : ["-p"]), path];
  return [program, ...(isBuild ? ["-b"] : []), ...project, ...flags].map(shellQuote).join(" ");
}

/** A package that is published from a folder, and that the workspace itself imports from source. */
function isUsedFromSource({ references }: Context, each: Package): boolean {
  const name = each.manifest.name ?? "";
  return references
    .tsconfigsOf(each)
    .some(({ options: { paths } }) => paths?.[name] ?? paths?.[`${name}/*`]);
}

function neededOutputs(context: Context, each: Package): Outputs {
  const { directory, linkDirectory = true } = each.manifest.publishConfig ?? {};
  const linksToBuild =
    directory !== undefined && linkDirectory && each.isLinked && !isUsedFromSource(context, each);
  const published = linksToBuild ? [joinPath(each.folder, directory, "package.json")] : [];
  return outputsFor(context.workspace, each, [...entryPoints(each), ...published]);
}

function byTsc(context: Context, run: TscRun, pointedTo: Outputs, script?: string): Build {
  const needed = withoutUnwritten(context, run, pointedTo);
  const written = foldersWritten(context, run).map((folder) => `${folder}/*`);
  const { folders } = outputsFor(context.workspace, run.owner, written);
  const files = filesWritten(context, run);
  const isAll =
    needed.files.every((one) => files.includes(one)) &&
    needed.folders.every((one) => folders.includes(one));
  return {
    outputs: {
      folders: [...new Set([...needed.folders, ...folders])].sort(),
      files: [...new Set([...needed.files, ...files])].sort(),
    },
    runs: [run],
    runner: script === undefined ? { command: commandOf(run) } : { script },
    project: isAll ? tsProjectAttributes(context, run) : undefined,
  };
}

function byScript(context: Context, each: Package, needed: Outputs): Build | undefined {
  const scripts = scriptsOf(each);
  const script = ["build", "compile", "bundle", "prepack", "prepare"].find((name) =>
    scripts.has(name),
  );
  const calls = scripts.get(script ?? "") ?? [];
  if (script === undefined || calls.some(({ program }) => TASK_RUNNERS.test(program)))
    return undefined;
  const work = callsOfScript(each, script).filter(({ program }) => !CLEANERS.test(program));
  const runs = work
    .flatMap((call) => runsOfCall(context, call))
    .filter((run) => run.owner === each);
  const [run] = runs;
  if (run && work.length === 1 && runs.length === 1) {
    const build = byTsc(context, run, needed, script);
    return isEmpty(build.outputs) ? undefined : build;
  }
  return isEmpty(needed) ? undefined : { outputs: needed, runs, runner: { script } };
}

/** The package has no script of its own, so look at what the root's scripts do for it. */
function byRoot(
  context: Context,
  each: Package,
  needed: Outputs,
  runs: TscRun[],
): Build | undefined {
  const { workspace, tsconfigs } = context;
  const bundler = (scriptsOf(workspace.root).get("build") ?? []).find(
    ({ program }) =>
      BUNDLERS.test(program) &&
      each.files.some((file) => relativeTo(each.folder, file).startsWith(`${program}.config.`)),
  );
  if (bundler && !isEmpty(needed)) {
    const command =
      bundler.program === "vite"
        ? "vite build"
        : /^roll/.test(bundler.program)
          ? `${bundler.program} -c`
          : bundler.program;
    return { outputs: needed, runs: [], runner: { command } };
  }
  const plain = ["tsconfig.build.json", "tsconfig.json"]
    .flatMap((name) => tsconfigs.find(joinPath(each.folder, name)) ?? [])
    .map((config) => ({
      program: "tsc",
      config,
      isBuild: config.references.length > 0,
      flags: [],
      owner: each,
    }));
  const isNeeded = (folder: string): boolean =>
    needed.folders.some((one) => isWithin(folder, joinPath(each.folder, one)));
  const run =
    [...runs, ...plain].find((one) => foldersWritten(context, one).some(isNeeded)) ??
    runs.find((one) => filesWritten(context, one).length > 0);
  if (run) return byTsc(context, run, needed);
  // The folder that tsc writes to may be set in a base from npm, which cannot be read yet.
  const unknown = runs.find(
    ({ config, flags }) =>
      config.isIncomplete && !config.options.noEmit && !flags.includes("--noEmit"),
  );
  return unknown && byTsc(context, unknown, needed);
}

function isEmpty({ folders, files }: Outputs): boolean {
  return folders.length + files.length === 0;
}

/** Names the imported files that no checkout has and no build writes, as a code generator's are. */
export function reportGeneratedFiles(
  context: Context,
  each: Package,
  outputs: readonly string[],
): void {
  const imported = each.files
    .flatMap((file) => context.references.of(file))
    .flatMap(({ generated }) => generated ?? []);
  const isBuilt = (path: string): boolean =>
    outputs.some((one) => isWithin(path, joinPath(each.folder, one)));
  for (const what of new Set(imported.filter((path) => !isBuilt(path)))) {
    context.omissions.push({
      what,
      why: "A source imports it, but Git ignores it. Write a package_script that generates it, and add that to the deps of `pkg` with `# keep`.",
    });
  }
}

/** `runs` are the runs of tsc on the package's tsconfigs. */
export function planBuild(context: Context, each: Package, runs: TscRun[]): Build | undefined {
  const needed = neededOutputs(context, each);
  // A package.json without entry points means index.js.
  const writesInPlace = each.isLinked && runs.some((run) => filesWritten(context, run).length > 0);
  const build =
    byScript(context, each, needed) ??
    (isEmpty(needed) && !writesInPlace ? undefined : byRoot(context, each, needed, runs));
  if (build) return build;
  if (!isEmpty(needed)) {
    const paths = [...needed.folders, ...needed.files].map((path) => joinPath(each.folder, path));
    context.omissions.push({
      what:
        paths.length > 3 ? `${paths[0]} and ${paths.length - 1} more beside it` : paths.join(", "),
      why: 'The package.json points there, but no script of that package builds it. If others import it, write a package_script named "build".',
    });
  } else if (
    each !== context.workspace.root &&
    scriptsOf(each)
      .get("build")
      ?.some((call) => runsOfCall(context, call).length === 0)
  ) {
    context.omissions.push({
      what: `the build script of ${describe(each)}`,
      why: "No other target needs what it writes. To run it, write a package_script.",
    });
  }
  return undefined;
}

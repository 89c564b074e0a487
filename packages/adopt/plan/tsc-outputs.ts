// Works out from its tsconfig what a run of tsc writes.
import type { Outputs } from "../workspace/entry-points.ts";
import { isDeclaration, isWithin, joinPath, relativeTo } from "../workspace/paths.ts";
import type { Context } from "./context.ts";
import type { TscRun } from "./tsc-runs.ts";

/** The folders of its package into which a run of tsc writes. */
export function foldersWritten({ workspace, tsconfigs }: Context, run: TscRun): string[] {
  const isLocal = (path: string): boolean => run.isBuild && workspace.ownerOf(path) === run.owner;
  return tsconfigs
    .withReferences(run.config, isLocal)
    .filter((config) => !config.options.noEmit && tsconfigs.filesOf(config).length > 0)
    .flatMap(({ options }) => [options.outDir, options.declarationDir])
    .flatMap((folder) =>
      folder && !run.flags.includes("--noEmit") ? tsconfigs.relative(folder) : [],
    )
    .filter((folder) => isWithin(folder, run.owner.folder) && !workspace.folders.has(folder));
}

/** The files that a run of tsc writes beside its sources, where it has no `outDir` and Git ignores them. */
export function filesWritten(
  { workspace, tsconfigs }: Context,
  { config, flags, owner }: TscRun,
): string[] {
  const { outDir, noEmit, declaration, composite, declarationMap, sourceMap } = config.options;
  if (outDir !== undefined || noEmit || config.isIncomplete || flags.length > 0) return [];
  const written = tsconfigs.filesOf(config).flatMap((file) => {
    const [, stem, format = ""] = /^(.*)\.([cm]?)tsx?$/.exec(file) ?? [];
    if (stem === undefined || isDeclaration(file) || workspace.ownerOf(file) !== owner) return [];
    const [js, types] = [`${stem}.${format}js`, `${stem}.d.${format}ts`];
    const declared =
      declaration || composite ? [types, ...(declarationMap ? [`${types}.map`] : [])] : [];
    return [js, ...(sourceMap ? [`${js}.map`] : []), ...declared];
  });
  return written.every(workspace.isIgnored)
    ? written.map((file) => relativeTo(owner.folder, file))
    : [];
}

/** A package.json may point to a file that its build has long stopped writing. */
export function withoutUnwritten({ tsconfigs }: Context, run: TscRun, needed: Outputs): Outputs {
  const { options, isIncomplete, references } = run.config;
  const { outDir, declarationDir = outDir } = options;
  if (options.noEmit && run.flags.length + references.length === 0)
    return { folders: [], files: [] };
  if (isIncomplete || run.flags.length + references.length > 0 || !outDir || !declarationDir)
    return needed;
  const written = [outDir, declarationDir].map((folder) => tsconfigs.relative(folder));
  const mayWrite = (output: string): boolean => {
    const path = joinPath(run.owner.folder, output);
    return written.some((folder) => isWithin(path, folder) || isWithin(folder, path));
  };
  return { folders: needed.folders.filter(mayWrite), files: needed.files.filter(mayWrite) };
}

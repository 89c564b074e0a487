import {
  folderOf,
  foldersAbove,
  isCode,
  isDeclaration,
  isWithin,
  relativeTo,
} from "../workspace/paths.ts";
import type { Tsconfig } from "../workspace/tsconfigs.ts";
import { ts } from "../workspace/typescript.ts";
import type { Build } from "./builds.ts";
import type { Context } from "./context.ts";
import type { TscRun } from "./tsc-runs.ts";

/** The folder whose layout tsc repeats in `outDir`. */
function rootDirOf(
  { tsconfigs }: Context,
  config: Tsconfig,
  files: string[],
  major: number,
): string {
  const { rootDir, composite } = config.options;
  if (rootDir !== undefined) return tsconfigs.relative(rootDir);
  if (composite === true || major >= 6) return folderOf(config.path);
  const emitted = files.filter((file) => !isDeclaration(file));
  const holdsAll = (folder: string): boolean => emitted.every((file) => isWithin(file, folder));
  return foldersAbove(emitted[0] ?? "").find(holdsAll) ?? "";
}

/**
 * The ts_project that writes the same files as a run of tsc. There is none where the run does
 * something that the rule cannot, and then the run itself becomes a package_script.
 */
export function tsProjectAttributes(context: Context, run: TscRun): Build["project"] {
  const { workspace, tsconfigs, references } = context;
  const { config, owner } = run;
  const { options } = config;
  // Both engines compile with the TypeScript of the root.
  const version = workspace.root.npm.get("typescript") ?? "";
  const isPlainRun =
    run.program === "tsc" &&
    run.flags.length === 0 &&
    /^\d/.test(version) &&
    workspace.versionOf("typescript", owner) === version;
  const isPlainConfig =
    !config.isIncomplete &&
    options.outFile === undefined &&
    options.noEmit !== true &&
    config.references.every((path) => workspace.ownerOf(path) !== owner);
  if (!isPlainRun || !isPlainConfig) return undefined;

  const included = tsconfigs.filesOf(config);
  const srcs = new Set(included);
  for (const { path, name, isImport } of included.flatMap((file) => references.of(file))) {
    if (!isImport) continue;
    if (name !== undefined && !owner.links.has(name) && !workspace.root.links.has(name))
      return undefined;
    if (path === undefined || srcs.has(path)) continue;
    if (workspace.ownerOf(path) !== owner || isCode(path)) return undefined;
    if (path.endsWith(".json")) srcs.add(path);
  }
  const files = [...srcs].sort();
  const rootDir =
    options.outDir === undefined
      ? owner.folder
      : rootDirOf(context, config, files, parseInt(version));
  const fits = (file: string): boolean =>
    workspace.ownerOf(file) === owner && (isDeclaration(file) || isWithin(file, rootDir));
  if (!isWithin(rootDir, owner.folder) || !files.every(fits) || files.every(isDeclaration))
    return undefined;

  const inPackage = (folder: string | undefined): string | undefined =>
    folder === undefined ? undefined : relativeTo(owner.folder, tsconfigs.relative(folder));
  const declaration = options.declaration === true || options.composite === true;
  const [outDir, declarationDir] = [options.outDir, options.declarationDir].map(inPackage);
  if (declarationDir?.startsWith("..")) return undefined;
  const flag = (value: boolean | undefined): true | undefined => value || undefined;
  return {
    config,
    srcs: files,
    attrs: {
      allow_js: flag(files.some((file) => /\.[cm]?jsx?$/.test(file))),
      declaration: flag(declaration),
      declaration_dir: declaration && declarationDir !== outDir ? declarationDir : undefined,
      declaration_map: flag(declaration && options.declarationMap),
      emit_declaration_only: flag(options.emitDeclarationOnly),
      out_dir: outDir,
      preserve_jsx: flag(options.jsx === ts.JsxEmit.Preserve),
      resolve_json_module: flag(files.some((file) => file.endsWith(".json"))),
      root_dir: relativeTo(owner.folder, rootDir) || undefined,
      source_map: flag(options.sourceMap),
      transpiler: "tsc",
      // sync_test holds these attributes to the tsconfig, so aspect_rules_ts need not.
      validate: false,
    },
  };
}

import {
  folderOf,
  foldersAbove,
  isCode,
  isDeclaration,
  isWithin,
  joinPath,
  relativeTo,
} from "../workspace/paths.ts";
import type { Tsconfig } from "../workspace/tsconfigs.ts";
import { ts } from "../workspace/typescript.ts";
import type { Context } from "../plan/context.ts";
import { globOf } from "../plan/globs.ts";
import type { Attributes, Target } from "../starlark/target.ts";
import type { Package } from "../workspace/workspace.ts";

const TSC = /^tsc(?: (?:-p|--project) (\S+)| (-b|--build)(?: ([^-\s]\S*))?)?$/;

/** Whether a command runs tsc on one tsconfig of its package, and builds no other project. */
export function isPlainTypecheck(context: Context, pkg: Package, command: string): boolean {
  const [whole, project = "", builds] =
    TSC.exec(command.replace(/ --(noEmit|pretty|skipLibCheck|emitDeclarationOnly false)\b/g, "")) ??
    [];
  const config = context.tsconfigs.find(joinPath(pkg.folder, project));
  if (whole === undefined || builds !== undefined || !config || config.isIncomplete) return false;
  return context.tsconfigs.filesOf(config).every((file) => context.workspace.ownerOf(file) === pkg);
}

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

export interface TsProject {
  files: string[];
  config: Target;
  attrs: Attributes;
}

/** The ts_project that writes the same files as a command, if it is a run of tsc that the rule can make. */
export function tsProjectOf(
  context: Context,
  owner: Package,
  command: string,
): TsProject | undefined {
  const { workspace, tsconfigs, references } = context;
  const [whole, project, , built] = TSC.exec(command) ?? [];
  const config =
    whole === undefined
      ? undefined
      : tsconfigs.find(joinPath(owner.folder, project ?? built ?? ""));
  if (!config || config.isIncomplete || workspace.ownerOf(config.path) !== owner) return undefined;
  const { options } = config;
  const inPackage = (folder: string | undefined): string | undefined =>
    folder === undefined ? undefined : relativeTo(owner.folder, tsconfigs.relative(folder));
  const declaration = options.declaration === true || options.composite === true;
  const [outDir, declarationDir] = [options.outDir, options.declarationDir].map(inPackage);
  const isNewFolder = (folder: string): boolean =>
    !folder.startsWith("..") && !workspace.folders.has(joinPath(owner.folder, folder));

  // Both engines compile with the TypeScript of the root.
  const version = workspace.root.npm.get("typescript") ?? "";
  const hasOneCompiler =
    /^\d/.test(version) &&
    workspace.versionOf("typescript", owner) === version &&
    ![...workspace.root.npm.values()].some((one) => one.startsWith("typescript@"));
  const isPlainConfig =
    options.outFile === undefined &&
    options.noEmit !== true &&
    options.noCheck !== true &&
    // Other targets that check types see only the declarations.
    (declaration || !owner.isLinked) &&
    [outDir ?? "", declarationDir ?? outDir ?? ""].every(isNewFolder) &&
    config.references.every((path) => [...owner.links.values()].includes(workspace.ownerOf(path)));
  if (!hasOneCompiler || !isPlainConfig) return undefined;

  const included = tsconfigs.filesOf(config);
  const srcs = new Set(included);
  for (const { path, name, isImport, generated } of included.flatMap((file) =>
    references.of(file),
  )) {
    if (!isImport) continue;
    if (generated !== undefined) return undefined;
    if (name !== undefined && !owner.links.has(name) && !workspace.root.links.has(name))
      return undefined;
    if (path === undefined || srcs.has(path)) continue;
    if (workspace.ownerOf(path) !== owner || isCode(path)) return undefined;
    if (path.endsWith(".json")) srcs.add(path);
  }
  const files = [...srcs].sort();
  const rootDir = rootDirOf(context, config, files, parseInt(version));
  const fits = (file: string): boolean =>
    workspace.ownerOf(file) === owner && (isDeclaration(file) || isWithin(file, rootDir));
  if (!isWithin(rootDir, owner.folder) || !files.every(fits) || files.every(isDeclaration))
    return undefined;

  const flag = (value: boolean | undefined): true | undefined => value || undefined;
  const ownFile = (path: string): string => relativeTo(owner.folder, path);
  const bases = config.bases.filter((base) => workspace.ownerOf(base) === owner);
  const configAttrs = { src: ownFile(config.path), deps: ["package.json", ...bases.map(ownFile)] };
  const attrs = {
    srcs: globOf(owner, files, "suffix"),
    tsconfig: ":tsconfig",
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
  };
  return { files, config: { macro: "ts_config", name: "tsconfig", attrs: configAttrs }, attrs };
}

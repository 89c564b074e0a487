// Decides whether tsc_test or ts_project gives the verdict of a script that runs tsc.
import type TypeScript from "typescript";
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
  return namesOnlyOwnFiles(context, pkg, config);
}

/** Whether `files` and `include` stay in the package, also where they match what a build writes. */
function namesOnlyOwnFiles(context: Context, pkg: Package, config: Tsconfig): boolean {
  const paths = [...config.patterns, ...context.tsconfigs.filesOf(config)];
  return paths.every((path) => context.workspace.ownerOf(path) === pkg);
}

/**
 * Whether the files that tsc would start from are exactly the checked-in files of `files` and
 * `include`. A ts_project lists those as its `srcs`, and the builtin engine compiles that list.
 */
function hasListableRoots(context: Context, pkg: Package, config: Tsconfig): boolean {
  const { workspace, tsconfigs } = context;
  const { types = [], typeRoots = [] } = config.options;
  const isRefusedByTsc = (pattern: string): boolean =>
    pattern.endsWith("**") ||
    (isCode(pattern) && !/[*?]/.test(pattern) && !workspace.files.has(pattern));
  const readsTypesByPath =
    types.some((name) => name.startsWith(".")) ||
    typeRoots.some((folder) => workspace.folders.has(tsconfigs.relative(folder)));
  // Every package depends on the root's declarations, and the builtin engine adds those of `deps`.
  const getsRootDeclarations = workspace.root.files.some(isDeclaration);
  return (
    namesOnlyOwnFiles(context, pkg, config) &&
    !config.patterns.some(isRefusedByTsc) &&
    !readsTypesByPath &&
    !getsRootDeclarations
  );
}

/**
 * Whether each referenced project is one that tsc accepts, and that a dependency's own `build`
 * compiles. The builtin engine does not read `references`, so nothing else would report its errors.
 */
function referencesOnlyBuilds(context: Context, pkg: Package, config: Tsconfig): boolean {
  return config.references.every((path) => {
    const [other, owner] = [context.tsconfigs.find(path), context.workspace.ownerOf(path)];
    return (
      other?.options.composite === true &&
      other.options.noEmit !== true &&
      [...pkg.links.values()].includes(owner) &&
      other === compiledBy(context, owner, owner.manifest.scripts?.build ?? "")
    );
  });
}

/** The tsconfig that a command compiles, if the command is nothing but a run of tsc. */
function compiledBy({ tsconfigs }: Context, pkg: Package, command: string): Tsconfig | undefined {
  const [whole, project, , built] = TSC.exec(command) ?? [];
  return whole === undefined
    ? undefined
    : tsconfigs.find(joinPath(pkg.folder, project ?? built ?? ""));
}

/**
 * Whether tsc accepts the options for these files. A ts_project sets the options that decide its
 * outputs itself, which would hide an error such as `declarationMap` without `declaration`.
 */
function hasValidOptions(options: TypeScript.CompilerOptions, paths: string[]): boolean {
  // TypeScript 5.5 and older refuse this, and the version that checks below does not.
  if (options.tsBuildInfoFile && !options.incremental && !options.composite) return false;
  const alone = { ...options, ignoreDeprecations: "6.0", noLib: true, lib: undefined, types: [] };
  // Only the names of the files matter, so none is read.
  const host = ts.createCompilerHost(alone);
  host.getSourceFile = (path, target) => ts.createSourceFile(path, "", target);
  const program = ts.createProgram({ rootNames: paths, options: alone, host });
  return program.getOptionsDiagnostics().length === 0;
}

/**
 * Whether the tsconfig lets tsc read the JSON files that the code imports. Where the option is
 * left out, its default depends on the version of TypeScript for all but the `bundler` resolution.
 */
function allowsJson({ options }: Tsconfig, areIncluded: boolean): boolean {
  const resolves =
    options.resolveJsonModule ?? options.moduleResolution === ts.ModuleResolutionKind.Bundler;
  return resolves && (areIncluded || options.composite !== true);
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
  const containsAll = (folder: string): boolean => emitted.every((file) => isWithin(file, folder));
  return foldersAbove(emitted[0] ?? "").find(containsAll) ?? "";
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
  const config = compiledBy(context, owner, command);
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
    ![...workspace.root.npm.values()].some((locked) => locked.startsWith("typescript@"));
  const isPlainConfig =
    options.outFile === undefined &&
    options.noEmit !== true &&
    options.noCheck !== true &&
    // Other targets that check types see only the declarations.
    (declaration || !owner.isLinked) &&
    [outDir ?? "", declarationDir ?? outDir ?? ""].every(isNewFolder) &&
    hasListableRoots(context, owner, config) &&
    referencesOnlyBuilds(context, owner, config);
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

  const hasJson = files.some((file) => file.endsWith(".json"));
  if (hasJson && !allowsJson(config, files.length === included.length)) return undefined;
  // A package.json below the package's own decides whether the files beside it are ES modules.
  const hasInnerManifest = files
    .flatMap(foldersAbove)
    .some(
      (folder) =>
        folder.length > owner.folder.length &&
        workspace.files.has(joinPath(folder, "package.json")),
    );
  const absolute = (path: string): string => joinPath(workspace.path, path);
  // From TypeScript 6 on, leaving `rootDir` out is an error where it once had another default.
  const checked = parseInt(version) >= 6 ? options : { ...options, rootDir: absolute(rootDir) };
  if (hasInnerManifest || !hasValidOptions(checked, included.map(absolute))) return undefined;

  const flag = (value: boolean | undefined): true | undefined => value || undefined;
  const ownFile = (path: string): string => relativeTo(owner.folder, path);
  const bases = config.bases.filter((base) => workspace.ownerOf(base) === owner);
  const configAttrs = { src: ownFile(config.path), deps: ["package.json", ...bases.map(ownFile)] };
  const attrs = {
    srcs: globOf(owner, files, "suffix"),
    tsconfig: ":tsconfig",
    allow_js: flag(options.allowJs ?? options.checkJs),
    declaration: flag(declaration),
    declaration_dir: declaration && declarationDir !== outDir ? declarationDir : undefined,
    declaration_map: flag(declaration && options.declarationMap),
    emit_declaration_only: flag(options.emitDeclarationOnly),
    out_dir: outDir,
    preserve_jsx: flag(options.jsx === ts.JsxEmit.Preserve),
    resolve_json_module: flag(hasJson),
    root_dir: relativeTo(owner.folder, rootDir) || undefined,
    source_map: flag(options.sourceMap),
    transpiler: "tsc",
    // sync_test checks that these attributes match the tsconfig, so aspect_rules_ts need not.
    validate: false,
  };
  return { files, config: { macro: "ts_config", name: "tsconfig", attrs: configAttrs }, attrs };
}

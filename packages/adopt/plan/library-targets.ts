// Writes the targets that hold a package's files and build its outputs.
import type { Target, Value } from "../starlark/target.ts";
import { entryPoints } from "../workspace/entry-points.ts";
import { isCode, relativeTo } from "../workspace/paths.ts";
import type { Package } from "../workspace/workspace.ts";
import type { Build } from "./builds.ts";
import { PUBLIC, UNCHECKED } from "./attributes.ts";
import type { Context } from "./context.ts";
import { globOf } from "./globs.ts";
import type { Library } from "./libraries.ts";

/** What a build writes. A folder ends in a slash. */
export function outputsOf(build: Build | undefined): string[] {
  return build
    ? [...build.outputs.folders.map((folder) => `${folder}/`), ...build.outputs.files]
    : [];
}

export function sourcesTarget(
  each: Package,
  { sources, isInCycle }: Library,
  build: Build | undefined,
): Target {
  const srcs = globOf(each, sources, { by: "folder", outputs: outputsOf(build) });
  return { macro: "filegroup", name: "sources", attrs: { srcs, ...(isInCycle ? PUBLIC : {}) } };
}

/** The `srcs` of the target `files`, for a package that has the target `sources`. */
export function sourcesAndTests(
  each: Package,
  { sources }: Library,
  build: Build | undefined,
): Value {
  const isSource = new Set(sources);
  const tests = each.files.filter((file) => !isSource.has(file));
  if (tests.length === 0) return [":sources"];
  return {
    ...globOf(each, tests, { by: "either", outputs: outputsOf(build) }),
    labels: [":sources"],
  };
}

export function buildTargets(
  context: Context,
  each: Package,
  library: Library,
  build: Build,
): Target[] {
  const { deps } = library;
  const outputs = outputsOf(build);
  if (!build.project) {
    const { folders, files } = build.outputs;
    const attrs = {
      ...build.runner,
      srcs: [":sources"],
      out_dirs: folders,
      outs: files,
      deps: [...new Set([...deps, ...library.cycleDeps])],
    };
    return [{ macro: "package_script", name: "build", attrs }];
  }
  const { config, srcs, attrs } = build.project;
  const inPackage = (path: string): string => relativeTo(each.folder, path);
  const bases = config.bases.filter((base) => context.workspace.ownerOf(base) === each);
  return [
    {
      macro: "ts_config",
      name: "tsconfig",
      attrs: { src: inPackage(config.path), deps: ["package.json", ...bases.map(inPackage)] },
    },
    {
      macro: "ts_project",
      name: "build",
      attrs: {
        srcs: globOf(each, srcs, { by: "suffix", outputs }),
        tsconfig: ":tsconfig",
        deps,
        ...attrs,
        ...UNCHECKED,
      },
    },
  ];
}

/** `hasProjects` says whether any ts_project exists, since that sees only what `types` offers. */
export function pkgTarget(
  context: Context,
  each: Package,
  library: Library,
  build: Build | undefined,
  hasProjects: boolean,
): Target {
  const outputs = outputsOf(build);
  const offersSource =
    !build ||
    entryPoints(each).some(
      (path) => isCode(path) && context.workspace.files.has(path) && !/\.[cm]?js$/.test(path),
    );
  const typed = hasProjects && offersSource && library.isUsed ? library.sources.filter(isCode) : [];
  return {
    macro: "js_library",
    name: "pkg",
    attrs: {
      srcs: [":sources"],
      types: globOf(each, typed, { by: "suffix", outputs }),
      deps: [...(build ? [":build"] : []), ...library.deps],
      ...UNCHECKED,
      visibility: ["//visibility:public"],
    },
  };
}

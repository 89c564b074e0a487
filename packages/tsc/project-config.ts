import { join } from "node:path";
import { workspacePath } from "../input-tree/tree-plan.ts";

/** What a ts_project says about its compilation. Folders are relative to the workspace. */
export interface Project {
  label: string;
  compiler: string;
  tsconfig: string;
  args: string[];
  rootDir: string;
  outDir: string;
  declarationDir: string;
  /** The compiler options that decide which files are written, as Bazel must know them. */
  emit: { declaration: boolean } & Record<string, boolean | string>;
}

/** The user's tsconfig, narrowed to the project's files and to the outputs that Bazel expects. */
export function projectConfig(project: Project, files: readonly string[], root: string): object {
  const inTree = (path: string): string => join(root, workspacePath(path));
  return {
    extends: inTree(project.tsconfig),
    files: files.map(inTree),
    include: [],
    compilerOptions: {
      rootDir: inTree(project.rootDir),
      outDir: inTree(project.outDir),
      declarationDir: project.emit.declaration ? inTree(project.declarationDir) : null,
      // Bazel keeps nothing between two compilations, so build information is wasted work.
      composite: false,
      incremental: false,
      tsBuildInfoFile: null,
      ...project.emit,
      // `checkJs` implies this option, and tsc refuses it beside an explicit `false`.
      allowJs: project.emit.allowJs || null,
    },
  };
}

import * as fs from "node:fs";
import { dirname, join, relative } from "node:path";
import { InputTree, workspacePath } from "../common/input-tree.ts";
import type { Plan } from "./plan.ts";

export interface Workspace {
  root: string;
  /** The folder around the root, for files that the tests should not see. */
  scratch: string;
  /** The folder of the vitest that the tests import. */
  vitest: string;
}

/** Copies the declared files out of the runfiles, whose symlinks Vite would follow to the rest. */
export function layOut(plan: Plan, scratch: string): Workspace {
  const stage = new InputTree(join(scratch, "workspace"), { packages: "link" });
  stage.sync(plan.files);
  const { root } = stage;
  exposeTsconfigs(plan, root);
  // $(rootpath) names a file of another repository as ../REPOSITORY/FILE.
  const external = join(root, "external");
  for (const name of fs.existsSync(external) ? fs.readdirSync(external) : []) {
    fs.symlinkSync(join(external, name), join(scratch, name));
  }

  const theirs = findUp(root, workspacePath(plan.folder), "node_modules/vitest");
  if (theirs !== undefined) return { root, scratch, vitest: theirs };
  if (plan.ownVitest === undefined) {
    throw new Error(
      `${plan.label}: the vitest in its deps is not in a node_modules at or above its package. ` +
        "Depend on that of the nearest package.json, or on none to get ours.",
    );
  }
  const vitest = join(root, "node_modules/vitest");
  fs.mkdirSync(dirname(vitest), { recursive: true });
  fs.symlinkSync(fs.realpathSync(plan.ownVitest), vitest);
  return { root, scratch, vitest };
}

/** The nearest `name` in `folder` or above it, within `root`. */
function findUp(root: string, folder: string, name: string): string | undefined {
  const path = join(root, folder, name);
  if (fs.existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : findUp(root, dirname(folder), name);
}

/** Vite takes JSX and decorator settings from the nearest tsconfig.json; Bazel's may be any file. */
function exposeTsconfigs(plan: Plan, root: string): void {
  const projects = new Map(plan.compiled.map(({ folder, tsconfig }) => [folder, tsconfig]));
  for (const [shortPath, tsconfig] of [...projects].sort()) {
    const folder = workspacePath(shortPath);
    const wanted = join(root, workspacePath(tsconfig));
    const nearest = join(root, folder, "tsconfig.json");
    if (findUp(root, folder, "tsconfig.json") === wanted || fs.existsSync(nearest)) continue;
    const config = { extends: `./${relative(dirname(nearest), wanted)}`, include: ["**/*"] };
    fs.writeFileSync(nearest, JSON.stringify(config));
  }
}

import * as fs from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { writeAtomically } from "../common/files.ts";
import type { InputTree } from "../input-tree/input-tree.ts";
import { linkBins } from "../npm/bins.ts";
import { isInNodeModules, storeOf } from "../npm/npm-store.ts";
import { hoistProjects } from "../npm/pnpm-layout.ts";
import { withAncestors, workspacePath } from "../input-tree/tree-plan.ts";
import { workingFolder, type Plan } from "./plan.ts";

/** The copy of the workspace in which the tests run. Paths are absolute unless said otherwise. */
export interface TestTree {
  root: string;
  /** The folder around the root, for files that the tests should not see. */
  scratch: string;
  /** The working folder, relative to the root. */
  folder: string;
  /** The declared files outside node_modules, relative to the root. */
  files: string[];
  /** The target's srcs, with each compiled file replaced by its source. */
  srcs: string[];
  /** The source of each file that was compiled beside its source. */
  sources: Record<string, string>;
  /** The folder of the vitest that the tests import. */
  vitest: string;
  /** The folders with the programs of npm packages, nearest first. */
  bins: string[];
  /** The folders in which an npm package finds what it imports without depending on it. */
  fallbacks: string[];
}

/** Copies the declared files out of the runfiles, whose symlinks Vite would follow to the rest. */
export function createWorkspace(plan: Plan, scratch: string, tree: InputTree): TestTree {
  const placed = tree.sync(plan.files);
  const { root } = tree;
  for (const [path, link] of plan.links) writeAtomically(join(root, path), fs.readFileSync(link));
  const sourcesAndOutputs = placed.filter((path) => !isInNodeModules(path));
  if (!plan.discover) exposeTsconfigs(plan, root);
  // $(rootpath) names a file of another repository as ../REPOSITORY/FILE.
  const external = join(root, "external");
  for (const name of fs.existsSync(external) ? fs.readdirSync(external) : []) {
    fs.symlinkSync(join(external, name), join(scratch, name));
  }

  const inTree = (path: string): string => join(root, workspacePath(path));
  const declared = new Set(plan.files);
  const compiled = plan.compiled.filter(({ js, source }) => js !== source && declared.has(js));
  const sourceOf = new Map(compiled.map(({ js, source }) => [js, source]));
  const srcs = [...new Set(plan.srcs.map((src) => inTree(sourceOf.get(src) ?? src)))];
  const inPlace = compiled.filter(({ js, source }) => dirname(js) === dirname(source));

  const testPackage = workspacePath(plan.folder);
  const folder =
    plan.chdir ?? workingFolder(testPackage, plan.config && workspacePath(plan.config));
  fs.mkdirSync(join(root, folder), { recursive: true });
  const projects = [join(root, testPackage), ...linkedProjects(root, placed)];
  for (const store of new Set(placed.flatMap((path) => storeOf(path) ?? [])))
    hoistProjects(join(root, store), projects);
  const importers = [...srcs.map((src) => relative(root, dirname(src))), testPackage, folder];
  const nodeModules = [...new Set([testPackage, folder].flatMap(withAncestors))]
    .sort((a, b) => b.length - a.length)
    .map((ancestor) => join(root, ancestor, "node_modules"));
  return {
    root,
    scratch,
    folder,
    files: [...new Set([...sourcesAndOutputs, ...plan.links.keys()])],
    srcs,
    sources: Object.fromEntries(inPlace.map(({ js, source }) => [inTree(js), inTree(source)])),
    vitest: findVitest(plan, root, importers),
    fallbacks: [
      ...nodeModules.flatMap((path) =>
        plan.stores.map((store) => join(path, store, "node_modules")),
      ),
      ...nodeModules,
    ].filter((path) => fs.existsSync(path)),
    bins: nodeModules.flatMap((path) => linkBins(path) ?? []),
  };
}

/** The folders of the workspace to which the links in node_modules lead. */
function linkedProjects(root: string, placed: readonly string[]): string[] {
  return placed
    .filter((path) => isInNodeModules(path) && !storeOf(path) && fs.existsSync(join(root, path)))
    .map((path) => fs.realpathSync(join(root, path)))
    .filter((folder) => !isInNodeModules(relative(root, folder)));
}

/** The user's vitest, as the first of `importers` that has one finds it. Else the bundled one. */
function findVitest(plan: Plan, root: string, importers: string[]): string {
  for (const folder of new Set(importers)) {
    const found = findUp(root, folder, "node_modules/vitest");
    if (found !== undefined) return fs.realpathSync(found);
  }
  if (plan.bundledVitest === undefined) {
    throw new Error(
      `${plan.label}: the vitest in its deps is not in a node_modules at or above its package. ` +
        "Depend on that of the nearest package.json, or on none to get the bundled vitest.",
    );
  }
  const vitest = fs.realpathSync(plan.bundledVitest);
  fs.mkdirSync(join(root, "node_modules"), { recursive: true });
  fs.symlinkSync(vitest, join(root, "node_modules/vitest"));
  return vitest;
}

/** The nearest `name` in `folder` or above it, within `root`. */
function findUp(root: string, folder: string, name: string): string | undefined {
  return withAncestors(folder)
    .map((ancestor) => join(root, ancestor, name))
    .find((path) => fs.existsSync(path));
}

/**
 * Vite takes JSX and decorator settings from the nearest tsconfig.json, but the tsconfig of a
 * ts_project may be any file. This writes a tsconfig.json that extends it.
 */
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

/**
 * Makes a runfiles folder in which the main repository is the input tree. The real one links to
 * the user's source files, so a test that wrote to a file there would change them.
 */
export function mirrorRunfiles({ root, scratch }: TestTree): string {
  const runfiles = dirname(process.cwd());
  const mirror = join(scratch, "test.runfiles");
  fs.mkdirSync(mirror);
  for (const name of fs.readdirSync(runfiles).filter((entry) => entry !== "MANIFEST")) {
    const copy = name === basename(process.cwd()) ? root : join(root, "external", name);
    fs.symlinkSync(fs.existsSync(copy) ? copy : join(runfiles, name), join(mirror, name));
  }
  return mirror;
}

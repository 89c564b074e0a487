// Works out which files and npm packages of the workspace root each package needs. Every input costs
// cache hits, so a package gets only those that it names, and the few that tools find by themselves.
import picomatch from "picomatch";
import { unique } from "../lists.ts";
import { hoistedPackages } from "../setup/aspect.ts";
import { isCode, isDeclaration, isWithin, joinPath } from "../workspace/paths.ts";
import { isConfig } from "../workspace/references.ts";
import type { Package } from "../workspace/workspace.ts";
import { labelOf, type Context } from "./context.ts";
import { Needs } from "./needs.ts";

/** Files that compilers and test runners find by searching the folders above a package. */
const FOUND_FROM_BELOW =
  /^(\.gitignore|\.editorconfig|\.browserslistrc|\.swcrc|\.babelrc.*|\.postcssrc.*|(babel|postcss|tailwind)\.config\.\w+|vitest\.(workspace|projects)\.\w+|[^/]+\.d\.ts|(@?types|typings)\/.*\.d\.ts|__mocks__\/.*)$/;

/** The npm packages that a compiler loads although no file imports them. */
const LOADED_BY_COMPILER = /^(typescript|tslib|@types\/.*|@typescript\/.*)$/;

/** A config at the root names these to say what to ignore, and no task of a package reads them for that. */
const PROSE = /^(docs?|\.github|\.changeset|\.vscode)(\/|$)|\.mdx?$|^(LICEN[CS]E|pnpm-lock\.yaml)/;

export class RootNeeds {
  /** The files of the target `root_configs`, which every target of every package sees. */
  readonly configs: string[];
  /** The root's npm packages, with those that pnpm hoists there. */
  readonly npm: ReadonlySet<string>;
  /** The configs at the top of the workspace. A tool that runs in a package may go up to one of them. */
  readonly toolConfigs: string[];
  readonly #context: Context;
  readonly #tops: ReadonlySet<string>;

  constructor(context: Context) {
    this.#context = context;
    const { root, project } = context.workspace;
    this.npm = new Set([...root.npm.keys(), ...hoistedPackages(project)]);
    this.toolConfigs = root.files.filter((file) => !file.includes("/") && isConfig(file));
    this.#tops = new Set(root.files.map(topOf));
    const tsconfigs = this.#sharedTsconfigs();
    // A declaration file may be ambient, so that no import leads to it.
    const main = context.tsconfigs.find("");
    const ambient = new Set(main ? context.tsconfigs.filesOf(main).filter(isDeclaration) : []);
    this.configs = root.files.filter(
      (file) => tsconfigs.has(file) || ambient.has(file) || FOUND_FROM_BELOW.test(file),
    );
  }

  /** The npm packages of the target `root_configs`. */
  configPackages(): string[] {
    const { root } = this.#context.workspace;
    const imported = new Needs(this.#context, root).addFiles(
      this.configs.filter(isDeclaration),
    ).npm;
    return [...this.npm].filter((name) => LOADED_BY_COMPILER.test(name) || imported.has(name));
  }

  /** The root's files that every script sees besides the top-level ones. */
  scriptFiles(): string[] {
    const { root } = this.#context.workspace;
    const named = new Needs(this.#context, undefined).addFiles(this.toolConfigs);
    const paths = [...named.rootPaths].filter((path) => !PROSE.test(path));
    const isGlobal = globalDependencyMatcher(this.#context);
    return root.files.filter(
      (file) =>
        !this.configs.includes(file) &&
        (isGlobal(file) || (file.includes("/") && paths.some((path) => isWithin(file, path)))),
    );
  }

  /** The label through which a package gets a file or a folder of the root, if it has any files. */
  fileLabel(from: Package | undefined, path: string): string[] {
    const { root } = this.#context.workspace;
    return this.#tops.has(topOf(path)) ? [labelOf(from, root, `root_files/${topOf(path)}`)] : [];
  }

  fileLabels(from: Package, paths: Iterable<string>): string[] {
    if (from === this.#context.workspace.root) return [];
    const needed = [...paths].filter((path) => !this.configs.includes(path));
    // The root's package.json says whether its code is an ES module.
    const manifest = needed.some(isCode) ? ["package.json"] : [];
    return unique([...needed, ...manifest].flatMap((path) => this.fileLabel(from, path)));
  }

  /** The labels of the root's files and npm packages that `needs` names, apart from `root_configs`. */
  labels(from: Package, { npm, npmOfRoot, rootPaths }: Needs): string[] {
    const { root } = this.#context.workspace;
    const names = [...[...npm].filter((name) => !from.npm.has(name)), ...npmOfRoot].filter(
      (name) => this.npm.has(name) && !LOADED_BY_COMPILER.test(name),
    );
    return unique(
      names.map((name) => labelOf(from, root, `node_modules/${name}`)),
      this.fileLabels(from, rootPaths),
    );
  }

  /** The tsconfigs at the top that a package extends, or that a tool takes for a package without one. */
  #sharedTsconfigs(): Set<string> {
    const { workspace, references, tsconfigs } = this.#context;
    const files = workspace.packages.slice(1).flatMap((pkg) => {
      const own = references.tsconfigsOf(pkg).flatMap(({ bases }) => bases);
      const hasOwn = workspace.files.has(joinPath(pkg.folder, "tsconfig.json"));
      if (hasOwn || !pkg.files.some((file) => /\.([cm]?ts|[jt]sx)$/.test(file))) return own;
      return [...own, "jsconfig.json", "tsconfig.json", ...(tsconfigs.find("")?.bases ?? [])];
    });
    return new Set(files.filter((file) => !file.includes("/")));
  }
}

function topOf(path: string): string {
  return path.replace(/\/.*/s, "");
}

/** Tells whether `globalDependencies` of turbo.json names a file. */
export function globalDependencyMatcher({ turbo }: Context): (file: string) => boolean {
  const patterns = (isNegated: boolean): string[] =>
    turbo.globalDependencies
      .filter((pattern) => pattern.startsWith("!") === isNegated)
      .map((pattern) => joinPath(pattern.replace(/^!/, "")))
      .flatMap((pattern) => (pattern === "" ? [] : [pattern, `${pattern}/**`]));
  const matches = picomatch(patterns(false), { dot: true, ignore: patterns(true) });
  return (file) => matches(file);
}

// Finds what a file reaches outside itself. It reads string literals and not a syntax tree, since
// `vi.mock`, `new URL` and a config's paths reach files too. Finding too much only adds an input.
import picomatch from "picomatch";
import type TypeScript from "typescript";
import { unbuiltEntryPoints } from "./entry-points.ts";
import { folderOf, isCode, isWithin, joinPath, nameOf, relativeTo } from "./paths.ts";
import type { Tsconfig, Tsconfigs } from "./tsconfigs.ts";
import type { Package, PnpmWorkspace } from "./workspace.ts";

export interface Reference {
  /** A file or folder that a relative path or a tsconfig's `paths` leads to. */
  path?: string;
  /** The name of a package that is imported, where that is one of the workspace. */
  name?: string;
  /** The name of an npm package that is imported, or that a config names. It may not be installed. */
  npm?: string;
  /** A path that Git ignores, so that something must generate it. */
  generated?: string;
  /** Whether it stands in an import, and is not just a string. */
  isImport: boolean;
}

const LITERAL =
  /(?:\b(from|import|require|resolve|module|[mM]ock|\w+Actual|path=|types=)\s*\(?\s*)?["'`]([^"'`\s]{1,300})["'`]/g;
/** An example in a comment imports nothing, unlike a JSDoc type or a triple-slash reference. */
const COMMENT_LINE = /^[ \t]*(\* |\/\/(?!\/))(?!.*(@import|\bimport\(|\*\/)).*/gm;
/** The arguments of a call such as `join(folder, "..", "other", "file")`. */
const PATH_IN_PARTS = /(?<=\)|\w),\s*["']\.\.[\w./-]*["'](,\s*["'][\w./-]+["'])+(?=,?\s*\))/g;
/**
 * A task usually gets only a slice of this file. pnpm opens it before every script, so `verify` cannot see
 * whether the script needs all of it. A package that mentions the name anywhere therefore gets the whole file.
 */
const CATALOGS = "pnpm-workspace.yaml";
const SCANNED = /\.([cm]?[jt]sx?|vue|svelte|astro)$/;
const ENDINGS = [".ts", ".tsx", ".d.ts", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".json"];

export function isConfig(path: string): boolean {
  return /^\..*rc(\.\w+)?$|\.(config|workspace|projects)\.|^biome\.jsonc?$/.test(nameOf(path));
}

/** The package that a specifier such as `@scope/name/file` leads into. */
export function packageNameOf(specifier: string): string {
  return /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? "";
}

type Alias = (specifier: string) => string[];

export class References {
  readonly #workspace: PnpmWorkspace;
  readonly #tsconfigs: Tsconfigs;
  readonly #byFile = new Map<string, Reference[]>();
  readonly #configs = new Map<Package, Tsconfig[]>();
  readonly #aliases = new Map<object, Alias>();

  constructor(workspace: PnpmWorkspace, tsconfigs: Tsconfigs) {
    this.#workspace = workspace;
    this.#tsconfigs = tsconfigs;
  }

  of(file: string): Reference[] {
    const found = this.#byFile.get(file) ?? this.#scan(file);
    this.#byFile.set(file, found);
    return found;
  }

  /** The files and folders that the words of a command name. */
  ofWords(pkg: Package, words: readonly string[]): string[] {
    return (
      words
        // A path may be the value of an option, and a pattern may reach anything in its first folder.
        .map((word) => word.replace(/^[^=/]*=/, "").replace(/[^/]*[*{$].*/, ""))
        .filter((word) => word !== "" && !word.startsWith("/"))
        .flatMap(
          (word) => this.#resolve(joinPath(pkg.folder, word), pkg, word.startsWith(".")) ?? [],
        )
    );
  }

  /**
   * Whether a package's files refer to something that Git ignores, and that is not its build's output,
   * or one of its tsconfigs would have no files without what Git ignores.
   */
  needsGeneratedFiles(pkg: Package): boolean {
    const hasOnlyIgnored = (config: Tsconfig): boolean =>
      config.patterns.some((pattern) => this.#isIgnored(pattern)) &&
      this.#tsconfigs.filesOf(config).length === 0;
    if (this.tsconfigsOf(pkg).some(hasOnlyIgnored)) return true;
    const built = unbuiltEntryPoints(this.#workspace, pkg).map((path) =>
      joinPath(pkg.folder, path),
    );
    const paths = pkg.files
      .flatMap((file) => this.of(file))
      .flatMap(({ generated }) => generated ?? []);
    return paths.some((path) => !built.some((folder) => isWithin(path, folder)));
  }

  /** The tsconfigs beside a package's package.json. */
  tsconfigsOf(pkg: Package): Tsconfig[] {
    const configs =
      this.#configs.get(pkg) ??
      pkg.files
        .filter((path) => /^tsconfig[^/]*\.json$/.test(relativeTo(pkg.folder, path)))
        .flatMap((path) => this.#tsconfigs.find(path) ?? []);
    this.#configs.set(pkg, configs);
    return configs;
  }

  #scan(file: string): Reference[] {
    const config = isConfig(file);
    if (!SCANNED.test(file) && !config) return [];
    const workspace = this.#workspace;
    const owner = workspace.ownerOf(folderOf(file));
    const found: Reference[] = [];
    const text = workspace
      .read(file)
      .replace(COMMENT_LINE, "")
      .replace(PATH_IN_PARTS, (parts) => parts.replace(/["'],\s*["']/g, "/"));
    const jsxSource = /@jsxImportSource\s+([\w@/.-]+)/.exec(workspace.read(file))?.[1];
    if (jsxSource !== undefined) found.push({ npm: packageNameOf(jsxSource), isImport: true });
    for (const [, keyword, written = ""] of text.matchAll(LITERAL)) {
      // A template such as `../fixtures/${name}` may reach anything in the folder that it starts with.
      const literal = written.replace(/^(\.\.?\/.*?)[^/]*\$\{.*/, "$1");
      const isImport = keyword !== undefined && keyword !== "resolve" && keyword !== "module";
      const isRelative = /^\.\.?(\/|$)/.test(literal);
      const candidates = isRelative || config ? [joinPath(folderOf(file), literal)] : [];
      if (nameOf(literal) === CATALOGS) candidates.push(CATALOGS);
      if (!isRelative && (keyword !== undefined || config)) {
        const name = packageNameOf(literal);
        if (owner.links.has(name) || workspace.root.links.has(name) || this.#isNamed(name, owner)) {
          found.push({ name, isImport });
          // Without `exports`, an import may name any file of the package.
          const linked = workspace.named(name);
          const deep = joinPath(linked?.folder ?? "", `.${literal.slice(name.length)}`);
          if (linked && !linked.manifest.exports && literal !== name) candidates.push(deep);
        } else found.push({ npm: name, isImport });
        if (isImport) candidates.push(...this.#throughPaths(owner, literal));
      }
      const paths = candidates.flatMap(
        (candidate) => this.#resolve(candidate, owner, isRelative) ?? [],
      );
      if (isRelative && !isImport && paths.length === 0) {
        paths.push(
          ...this.#atRunTime(literal, file, owner),
          ...this.#matchesOutside(literal, file, owner),
        );
      }
      found.push(...paths.map((path) => ({ path, isImport })));
      const missing = paths.length === 0 && (isRelative || isImport) ? candidates : [];
      const generated = missing.find((path) => this.#isIgnored(path));
      if (generated !== undefined && (isImport || !config)) found.push({ generated, isImport });
    }
    return found;
  }

  /** A running program may start a path from its working folder, or from its compiled copy one folder down. */
  #atRunTime(literal: string, file: string, owner: Package): string[] {
    const { files, folders } = this.#workspace;
    return [owner.folder, joinPath(folderOf(file), "dist")]
      .map((start) => joinPath(start, literal))
      .filter((path) => files.has(path) || folders.has(path));
  }

  /** The files outside a package that a pattern matches, such as the argument of `import.meta.glob`. */
  #matchesOutside(literal: string, file: string, owner: Package): string[] {
    const { base, glob } = picomatch.scan(literal);
    const start = joinPath(folderOf(file), base);
    if (glob === "" || isWithin(start, owner.folder)) return [];
    const matches = picomatch(glob, { dot: true });
    return [...this.#workspace.files].filter(
      (path) =>
        isWithin(path, start) && !isWithin(path, owner.folder) && matches(relativeTo(start, path)),
    );
  }

  #isIgnored(path: string): boolean {
    const spellings = [path, `${path}/`, `${path.replace(/\.js$/, "")}.ts`];
    return !/^(\.\.|\/|$)|node_modules/.test(path) && spellings.some(this.#workspace.isIgnored);
  }

  /** An alias in a config may lead a name to the workspace's package, with no link to it. */
  #isNamed(name: string, from: Package): boolean {
    const workspace = this.#workspace;
    return workspace.named(name) !== undefined && workspace.versionOf(name, from) === undefined;
  }

  #resolve(written: string, from: Package, isRelative: boolean): string | undefined {
    const workspace = this.#workspace;
    const path = written.replace(/\?.*/, "");
    const stem = isCode(path) ? path.replace(/\.\w+$/, "") : path;
    const file = [path, stem, `${path}/index`]
      .flatMap((start) => [start, ...ENDINGS.map((ending) => start + ending)])
      .find((candidate) => workspace.files.has(candidate));
    if (file !== undefined) return file;
    if (workspace.folders.has(path)) return path;
    // It may be something that another package builds.
    const owner = workspace.ownerOf(path);
    return isRelative && owner !== from && owner !== workspace.root ? path : undefined;
  }

  #throughPaths(owner: Package, specifier: string): string[] {
    const configs = [...this.tsconfigsOf(owner), ...this.tsconfigsOf(this.#workspace.root)];
    return [...new Set(configs.flatMap(({ options }) => this.#aliasOf(options)(specifier)))];
  }

  /** Tsconfigs that extend one base share its `paths` object, so each list is searched once. */
  #aliasOf(options: TypeScript.CompilerOptions): Alias {
    const { paths, baseUrl, pathsBasePath } = options as {
      paths?: Record<string, unknown>;
      baseUrl?: string;
      pathsBasePath?: string;
    };
    const key = paths && baseUrl === undefined ? paths : options;
    let alias = this.#aliases.get(key);
    if (!alias) {
      const base = baseUrl ?? pathsBasePath ?? "/";
      const rules = Object.entries({ ...(baseUrl === undefined ? {} : { "*": ["*"] }), ...paths });
      const known = new Map<string, string[]>();
      const apply = (specifier: string): string[] =>
        rules.flatMap(([pattern, targets]) => {
          const [start = "", end] = pattern.split("*");
          const fits =
            end === undefined
              ? specifier === start
              : specifier.startsWith(start) && specifier.endsWith(end);
          if (!fits || !Array.isArray(targets)) return [];
          const middle = specifier.slice(start.length, specifier.length - (end ?? "").length);
          return targets
            .map((target) => String(target).replace("*", () => middle))
            .map((target) =>
              this.#tsconfigs.relative(target.startsWith("/") ? target : joinPath(base, target)),
            );
        });
      alias = (specifier) => {
        if (!known.has(specifier)) known.set(specifier, apply(specifier));
        return known.get(specifier) ?? [];
      };
      this.#aliases.set(key, alias);
    }
    return alias;
  }
}

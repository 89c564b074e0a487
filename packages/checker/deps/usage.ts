import { isBuiltin } from "node:module";
import { basename, dirname, join, relative, resolve } from "node:path";
import type * as TypeScript from "typescript";
import type { Job } from "../core/job.ts";
import { isAmbient, isDeclaration, readTsconfig, ts } from "../core/typescript.ts";
import { isCode, linkName, type Graph } from "./graph.ts";
import { findReferences, type Import } from "./imports.ts";
import { packageName, typesName } from "./npm-names.ts";
import { declaresGlobals, expectedPackages, HELPERS } from "./packages.ts";

/** An import, and the file or npm link without which it fails. */
export interface Need extends Import {
  source: string;
  provider: string;
}

/** What a ts_project's sources use. Paths are relative to the input tree, which is the working folder. */
export class Usage {
  readonly needs: Need[] = [];
  /** The targets that may well be used, although no import proves it. */
  readonly likely = new Set<string>();
  /** The targets for which the sources do not show whether they are used. */
  readonly unknown = new Set<string>();
  readonly #graph: Graph;
  readonly #tsconfig: string;
  readonly #options: TypeScript.CompilerOptions;
  readonly #links = new Set<string>();

  constructor(job: Job, tsconfig: string, graph: Graph) {
    this.#graph = graph;
    this.#tsconfig = tsconfig;
    this.#options = readTsconfig(resolve(tsconfig)).options;
    for (const path of job.projectFiles) this.#read(path);

    // Bazel's graph does not show the files that an aspect generates, as rules_js's does from a
    // proto_library. So an import of a file that no target lists may need any library.
    const inTarget = new Set([...job.projectFiles, ...job.tsconfigFiles]);
    const isUnlisted = ({ provider }: Need): boolean =>
      !inTarget.has(provider) && graph.owners(provider).length === 0;
    if (this.needs.some(isUnlisted)) for (const label of graph.libraries()) this.unknown.add(label);

    for (const name of this.#options.types ?? []) this.#mention(name, tsconfig);
    for (const path of job.tsconfigFiles.filter((path) => path.endsWith(".json"))) {
      const { config } = ts.readConfigFile(path, (file) => ts.sys.readFile(file)) as {
        config?: { extends?: string | string[] };
      };
      for (const name of [config?.extends ?? []].flat()) this.#mention(name, path);
    }
    for (const link of [...this.#links]) {
      const names = new Set(expectedPackages(link));
      this.#markUnknown((path) => names.has(linkName(path) ?? ""));
    }
    this.#markUnknown((path) => HELPERS.includes(linkName(path) ?? ""));
    // A package.json above the sources says whether they are ES modules.
    const isAbove = (path: string): boolean =>
      job.srcs.some((src) => !relative(dirname(path), src).startsWith(".."));
    this.#markUnknown((path) => basename(path) === "package.json" && isAbove(path));
  }

  /** Whether a target declares names that need no import. This reads files, so ask it last. */
  isAmbient(label: string): boolean {
    return this.#graph.get(label).files.some((path) => {
      if (linkName(path)?.startsWith("@types/")) return declaresGlobals(path);
      return isDeclaration(path) && isAmbient(ts.sys.readFile(path) ?? "export {}");
    });
  }

  /** Whether the compiler may load a target by itself: an `@types` package needs `types` to allow it. */
  isLoaded(label: string): boolean {
    const { types = ["*"] } = this.#options;
    const [path = ""] = this.#graph.get(label).files;
    const name = linkName(path);
    const isVisible =
      name !== undefined && this.#graph.link(name, dirname(this.#tsconfig)) === path;
    return name === undefined || (types.includes("*") && isVisible);
  }

  #read(path: string): void {
    const text = ts.sys.readFile(path) ?? "";
    if (!isCode(path)) {
      // A style sheet or a template can import too.
      for (const [, name = ""] of text.matchAll(/["'(]~?([^"'()\s]+)["')]/g))
        this.#mention(name, path);
      return;
    }
    const { imports, mentions, prefixes } = findReferences(path, text, this.#options);
    for (const imported of imports) this.#import(imported, path);
    for (const name of new Set(mentions)) this.#mention(name, path);
    for (const prefix of prefixes) {
      const start = prefix.startsWith(".")
        ? join(dirname(path), prefix).replace(/^\.\/?$/, "")
        : undefined;
      this.#markUnknown((file) => {
        const name = linkName(file);
        if (name === undefined) return file.startsWith(start ?? "");
        return name.startsWith(prefix) || prefix.startsWith(`${name}/`);
      });
    }
  }

  #import(imported: Import, source: string): void {
    const { specifier, typeOnly } = imported;
    const need = (provider: string): void =>
      void this.needs.push({ ...imported, source, provider });
    const { link, typesLink } = this.#mention(specifier, source);
    if (isBuiltin(specifier)) return void this.#mention("node", source);

    const resolved = this.#resolve(specifier, source);
    const file = resolved && relative(".", resolved.resolvedFileName);
    if (file !== undefined) for (const owner of this.#graph.owners(file)) this.likely.add(owner);

    if (file !== undefined && !resolved?.isExternalLibraryImport) {
      need(file);
    } else if (specifier.startsWith(".")) {
      need(join(dirname(source), specifier.replace(/\?.*/, "")));
    } else if (link !== undefined || typesLink !== undefined) {
      const typedApart = typesLink !== undefined && file?.includes("node_modules/@types/") === true;
      if (typedApart) need(typesLink);
      if (link !== undefined && !(typeOnly && typedApart)) need(link);
    } else if (resolved?.packageId) {
      // `paths` or the `imports` of a package.json lead to a package of another name.
      const { name } = resolved.packageId;
      this.#markUnknown((path) => [linkName(path), typesName(linkName(path) ?? "")].includes(name));
    } else {
      // The specifier may be an alias that only a bundler knows, for any file of the workspace.
      this.#markUnknown((path) => linkName(path) === undefined);
    }
  }

  #resolve(specifier: string, source: string): TypeScript.ResolvedModuleFull | undefined {
    const as = (mode: TypeScript.ResolutionMode): TypeScript.ResolvedModuleFull | undefined =>
      ts.resolveModuleName(
        specifier,
        resolve(source),
        this.#options,
        ts.sys,
        undefined,
        undefined,
        mode,
      ).resolvedModule;
    return as(ts.ModuleKind.ESNext) ?? as(ts.ModuleKind.CommonJS);
  }

  /** Marks as likely the targets that the text would lead to as an import. Returns their npm links. */
  #mention(text: string, source: string): { link?: string; typesLink?: string } {
    const folder = dirname(source);
    const name = packageName(text);
    const link = name && this.#graph.link(name, folder);
    const typesLink = name && this.#graph.link(typesName(name), folder);
    const file = /^\.\.?\/./.test(text) ? join(folder, text.replace(/\?.*/, "")) : undefined;
    for (const path of [link, typesLink, file]) {
      if (path) for (const owner of this.#graph.owners(path)) this.likely.add(owner);
    }
    for (const path of [link, typesLink]) if (path) this.#links.add(path);
    // Bundlers take patterns, as in import.meta.glob.
    if (file?.includes("*"))
      this.#markUnknown((path) => path.startsWith(file.replace(/[*{].*/, "")));
    return { link, typesLink };
  }

  #markUnknown(test: (path: string) => boolean): void {
    for (const label of this.#graph.having(test)) this.unknown.add(label);
  }
}

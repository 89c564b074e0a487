import type TypeScript from "typescript";
import { UserError } from "../errors.ts";
import { folderOf, joinPath, relativeTo } from "./paths.ts";
import { ts } from "./typescript.ts";
import type { PnpmWorkspace } from "./workspace.ts";

export interface Tsconfig {
  path: string;
  /** The paths among these are absolute. */
  options: TypeScript.CompilerOptions;
  /** The tsconfigs of the workspace that it extends, directly or not. */
  bases: string[];
  /** Whether it extends a file of an npm package, whose options are unknown before an installation. */
  isIncomplete: boolean;
  references: string[];
  /** Its `files` and `include`, from the root of the workspace. */
  patterns: string[];
}

/** TypeScript's codes for a file in `extends` that cannot be found or read. */
const MISSING_BASE = [5083, 6053];

/** Reads tsconfigs with TypeScript's own resolution, on the files of the workspace alone. */
export class Tsconfigs {
  readonly #workspace: PnpmWorkspace;
  readonly #bases = new Map<string, TypeScript.ExtendedConfigCacheEntry>();
  readonly #configs = new Map<string, Tsconfig>();
  readonly #files = new Map<string, string[]>();

  constructor(workspace: PnpmWorkspace) {
    this.#workspace = workspace;
  }

  /** The workspace path of an absolute one. */
  relative(absolute: string): string {
    return joinPath(relativeTo(this.#workspace.path.slice(1), absolute.slice(1)));
  }

  /** The tsconfig that `tsc -p` takes a file or folder to mean, if the workspace has it. */
  find(path: string): Tsconfig | undefined {
    const file = [path, joinPath(path, "tsconfig.json")].find((candidate) =>
      this.#workspace.files.has(candidate),
    );
    if (file === undefined) return undefined;
    const config = this.#configs.get(file) ?? this.#read(file);
    this.#configs.set(file, config);
    return config;
  }

  /** The files that its `files` and `include` name. */
  filesOf({ path }: Tsconfig): string[] {
    let files = this.#files.get(path);
    if (!files) {
      const named = this.#parse(path, true).parsed.fileNames.map((name) => this.relative(name));
      files = named.filter((name) => this.#workspace.files.has(name));
      this.#files.set(path, files);
    }
    return files;
  }

  #read(path: string): Tsconfig {
    const { source, parsed } = this.#parse(path, false);
    const bases = (source.extendedSourceFiles ?? []).map((name) => this.#real(name));
    const { files, include } = parsed.raw as { files?: unknown; include?: unknown };
    const patterns = [files, include].flat().filter((pattern) => typeof pattern === "string");
    return {
      path,
      patterns: patterns.map((pattern) => joinPath(folderOf(path), pattern)),
      options: parsed.options,
      bases: bases.filter((base) => this.#workspace.files.has(base)),
      isIncomplete: parsed.errors.some(({ code }) => MISSING_BASE.includes(code)),
      references: (parsed.projectReferences ?? []).map((reference) =>
        this.relative(reference.path),
      ),
    };
  }

  /** Follows the link that pnpm would make for a package of the workspace. */
  #real(absolute: string): string {
    const [, name = "", rest = ""] =
      /\/node_modules\/((?:@[^/]+\/)?[^/]+)(\/.*)?$/.exec(absolute) ?? [];
    const linked = this.#workspace.named(name);
    return linked ? joinPath(linked.folder, `.${rest}`) : this.relative(absolute);
  }

  #parse(
    path: string,
    withFiles: boolean,
  ): { source: TypeScript.TsConfigSourceFile; parsed: TypeScript.ParsedCommandLine } {
    const workspace = this.#workspace;
    const absolute = (relative: string): string => joinPath(workspace.path, relative);
    const host: TypeScript.ParseConfigHost = {
      useCaseSensitiveFileNames: true,
      fileExists: (name) => workspace.files.has(this.#real(name)),
      readFile: (name) => (host.fileExists(name) ? workspace.read(this.#real(name)) : undefined),
      realpath: (name) => absolute(this.#real(name)),
      readDirectory: (folder, extensions, excludes = [], includes) =>
        withFiles
          ? ts.sys.readDirectory(folder, extensions, [...excludes, absolute("bazel-*")], includes)
          : [],
    };
    const name = absolute(path);
    const source = ts.readJsonConfigFile(name, () => workspace.read(path));
    const parsed = ts.parseJsonSourceFileConfigFileContent(
      source,
      host,
      absolute(folderOf(path)),
      undefined,
      name,
      undefined,
      undefined,
      this.#bases,
    );
    const [problem] = ts.getConfigFileParsingDiagnostics(parsed).filter(({ code }) => code < 2000);
    if (problem) {
      const { line } = source.getLineAndCharacterOfPosition(problem.start ?? 0);
      const message = ts.flattenDiagnosticMessageText(problem.messageText, " ");
      throw new UserError(`${path}:${line + 1}: this is not valid JSON. ${message}`);
    }
    return { source, parsed };
  }
}

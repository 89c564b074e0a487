import type * as TypeScript from "typescript";
import { isAmbient, isDeclaration, readTsconfig, ts } from "../core/typescript.ts";
import { Declarations } from "./declarations.ts";

const declarations = new Declarations(ts);

/** The program of one `ts_project`: its sources, and the declarations that they reach. */
export class Project {
  readonly #options: TypeScript.CompilerOptions;
  readonly #roots: string[];
  readonly #sources = new Map<string, TypeScript.SourceFile>();
  /** The texts that ESLint's fixes have made. */
  readonly #edited = new Map<string, string>();
  #program: TypeScript.Program | undefined;

  /** `written` are the inputs that no compiler made. Declarations among them may declare globals. */
  constructor(tsconfig: string, files: readonly string[], written: readonly string[]) {
    const { options, fileNames } = readTsconfig(tsconfig);
    // Before version 6, TypeScript loaded every @types package unless told otherwise.
    this.#options = { types: ["*"], ...options, noEmit: true };
    const ambient = [...fileNames, ...written].filter(
      (path) => isDeclaration(path) && isAmbient(ts.sys.readFile(path) ?? ""),
    );
    const code = files.filter((path) => /\.[cm]?[jt]sx?$/.test(path));
    this.#roots = [...new Set([...code, ...ambient])].sort();
  }

  programWith(path: string, text: string): TypeScript.Program {
    this.#program ??= this.#create();
    // ESLint turns a shebang into a comment before it parses.
    if (this.#program.getSourceFile(path)?.text.replace(/^#!/, "//") !== text) {
      this.#edited.set(path, text);
      this.#program = this.#create();
    }
    return this.#program;
  }

  #create(): TypeScript.Program {
    const host = ts.createCompilerHost(this.#options);
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo;
    host.getSourceFile = (path, how) => {
      const text = this.#edited.get(path) ?? host.readFile(path);
      if (text === undefined) return undefined;
      if (this.#sources.get(path)?.text !== text) {
        this.#sources.set(path, ts.createSourceFile(path, text, how));
      }
      return this.#sources.get(path);
    };
    declarations.serve(host, this.#options, (path) => !this.#edited.has(path));
    return ts.createProgram({ rootNames: this.#roots, options: this.#options, host });
  }
}

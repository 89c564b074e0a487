import type * as TypeScript from "typescript";

type Compiler = typeof TypeScript;

/**
 * Parsed and bound declaration files. The standard library and `@types` are most of a program, so
 * the programs of all jobs share them. An entry serves only while the file has the same text.
 */
export class Declarations {
  readonly #files = new Map<string, TypeScript.SourceFile>();
  readonly #registry: TypeScript.DocumentRegistry;

  constructor(ts: Compiler) {
    this.#registry = ts.createDocumentRegistry();
  }

  /** Makes a host take from here the declaration files that `isShared` accepts. */
  serve(
    host: TypeScript.CompilerHost,
    options: TypeScript.CompilerOptions,
    isShared: (path: string) => boolean,
  ): TypeScript.CompilerHost {
    const settings = this.#registry.getKeyForCompilationSettings(options);
    const parse = host.getSourceFile.bind(host);
    host.getSourceFile = (path, how, ...rest) => {
      if (!/\.d\.[cm]?ts$/.test(path) || !isShared(path)) return parse(path, how, ...rest);
      const mode =
        typeof how === "object"
          ? [how.languageVersion, how.impliedNodeFormat, how.jsDocParsingMode]
          : [how];
      const key = JSON.stringify([settings, mode, path]);
      const known = this.#files.get(key);
      if (known && known.text === host.readFile(path)) return known;
      const parsed = parse(path, how, ...rest);
      if (parsed) this.#files.set(key, parsed);
      return parsed;
    };
    return host;
  }
}

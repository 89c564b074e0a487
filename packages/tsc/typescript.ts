// The parts of the public API of TypeScript 5 and 6 that are used here. The compiler is the user's.

export interface Options {
  project?: string;
  noEmit?: boolean;
  declaration?: boolean;
  composite?: boolean;
}

export interface SourceFile {
  text: string;
  isDeclarationFile: boolean;
}

export interface Host {
  jsDocParsingMode: unknown;
  getCurrentDirectory: () => string;
  getSourceFile: (
    path: string,
    format: { impliedNodeFormat?: number },
    ...rest: unknown[]
  ) => SourceFile | undefined;
  readFile(path: string): string | undefined;
}

interface CommandLine {
  options: Options;
  fileNames: string[];
  projectReferences: unknown;
  errors: unknown[];
}

type Stage = "Syntactic" | "Options" | "Global" | "Semantic" | "Declaration";
type Program = Record<`get${Stage}Diagnostics`, () => unknown[]> & {
  emit(): { diagnostics: unknown[] };
};

export interface TypeScript {
  sys: { directoryExists(path: string): boolean };
  JSDocParsingMode?: { ParseForTypeErrors: unknown };
  parseCommandLine(args: string[]): CommandLine;
  getParsedCommandLineOfConfigFile(
    path: string,
    options: Options,
    host: object,
  ): CommandLine | undefined;
  getConfigFileParsingDiagnostics(config: CommandLine): unknown[];
  createDocumentRegistry(): { getKeyForCompilationSettings(options: Options): string };
  createCompilerHost(options: Options): Host;
  createProgram(settings: object): Program;
  formatDiagnostics(diagnostics: unknown[], host: Host): string;
}

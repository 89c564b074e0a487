// Does the work of tsc through the API of the same TypeScript. For a small project, starting the
// compiler and parsing the declarations of libraries is most of that work, and a worker does both once.
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { readManifest } from "../common/manifest.ts";
import { storeOf } from "../npm/npm-store.ts";
import type { ActionResult } from "../common/worker.ts";
import type { Host, Options, SourceFile, TypeScript } from "./typescript.ts";

/** The options that mean the same to the API as to the program. */
const KNOWN_OPTION = /^(project|noEmit|pretty|skipLibCheck|emitDeclarationOnly)$/;

/** The parsed files are dropped once they have this many characters, so that a worker does not keep growing. */
const MOST_CHARACTERS = 30e6;

interface Compiler {
  code: Buffer;
  ts: TypeScript;
  parsed: Map<string, SourceFile>;
}

const compilers = new Map<string, Compiler>();

/** Loads the TypeScript in a folder again if its code has changed, as after an upgrade. */
function load(folder: string): Compiler | undefined {
  const { name, version } = readManifest(join(folder, "package.json"));
  if (name !== "typescript" || !/^[56]\./.test(String(version))) return undefined;
  const path = fs.realpathSync(join(folder, "lib/typescript.js"));
  const code = fs.readFileSync(path);
  if (!compilers.get(path)?.code.equals(code)) {
    const require = createRequire(path);
    delete require.cache[path];
    compilers.set(path, { code, ts: require(path) as TypeScript, parsed: new Map() });
  }
  return compilers.get(path);
}

/** Whether a file belongs to an npm package. Those lie outside the tree, or in its store. */
function isOfPackage(path: string, tree: string): boolean {
  return !path.startsWith(tree) || storeOf(path) !== undefined;
}

/** A host that parses each file of an npm package once, for as long as its text and the options stay the same. */
function cachingHost({ ts, parsed }: Compiler, options: Options, tree: string, cwd: string): Host {
  const characters = [...parsed.values()].reduce((sum, { text }) => sum + text.length, 0);
  if (characters > MOST_CHARACTERS) parsed.clear();
  // The path of the tree may differ between requests, so it is left out of the settings.
  const settings = ts.createDocumentRegistry().getKeyForCompilationSettings(options);
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  host.jsDocParsingMode = ts.JSDocParsingMode?.ParseForTypeErrors;
  host.getCurrentDirectory = () => cwd;
  host.getSourceFile = (path, format, ...rest) => {
    const key = [settings.replaceAll(tree, ""), format.impliedNodeFormat, path].join(" ");
    const known = parsed.get(key);
    if (known && known.text === host.readFile(path)) return known;
    const file = parse(path, format, ...rest);
    if (file?.isDeclarationFile && isOfPackage(path, tree)) parsed.set(key, file);
    return file;
  };
  return host;
}

/**
 * Gives what the program `tsc` would, if the project has no errors or only type errors. In any other
 * case it gives undefined, and the program itself must run. A compiler that the workspace builds
 * itself is not kept.
 */
export function runInProcess(
  tsc: string,
  args: string[],
  tree: string,
  cwd: string,
): ActionResult | undefined {
  const compiler = isOfPackage(tsc, tree) ? load(join(tsc, "../..")) : undefined;
  if (!compiler) return undefined;
  const { ts } = compiler;
  const { options: given, fileNames: operands, errors } = ts.parseCommandLine(args);
  const isKnown = Object.keys(given).every((name) => KNOWN_OPTION.test(name));
  if (!isKnown || operands.length + errors.length > 0) return undefined;

  const project = resolve(cwd, given.project ?? ".");
  const config = ts.getParsedCommandLineOfConfigFile(
    ts.sys.directoryExists(project) ? join(project, "tsconfig.json") : project,
    given,
    { ...ts.sys, getCurrentDirectory: () => cwd, onUnRecoverableConfigFileDiagnostic() {} },
  );
  if (!config || ts.getConfigFileParsingDiagnostics(config).length > 0) return undefined;
  const { options, fileNames: rootNames, projectReferences } = config;
  const host = cachingHost(compiler, options, tree, cwd);
  const program = ts.createProgram({ rootNames, options, projectReferences, host });
  const before = [
    program.getSyntacticDiagnostics(),
    program.getOptionsDiagnostics(),
    program.getGlobalDiagnostics(),
  ];
  if (before.flat().length > 0) return undefined;
  const typeErrors = program.getSemanticDiagnostics();
  if (typeErrors.length > 0) return { exitCode: 2, output: ts.formatDiagnostics(typeErrors, host) };

  // With `noEmit`, the errors in declarations count from TypeScript 5.6 on.
  const hasDeclarations = options.noEmit && (options.declaration || options.composite);
  const after = hasDeclarations ? program.getDeclarationDiagnostics() : program.emit().diagnostics;
  return after.length > 0 ? undefined : { exitCode: 0, output: "" };
}

import { existsSync } from "node:fs";
import { basename, dirname } from "node:path";
import type * as TypeScript from "typescript";
import { Declarations } from "./declarations.ts";

type Compiler = typeof TypeScript;

/** The internal methods through which TypeScript's project service can be handed parsed files. */
interface DocumentCache {
  jsDocParsingMode?: number;
  getDocument?: (key: string, path: string) => TypeScript.SourceFile | undefined;
  setDocument?: (key: string, path: string, document: TypeScript.SourceFile) => void;
}

let compiler: Compiler | undefined;
let compilerCount = 0;
const configs = new Set<string>();
let linted: ReadonlySet<string> = new Set();
/** The text of each package.json that was read through TypeScript, if there was one. */
const manifests = new Map<string, string | undefined>();

/** The TypeScript that the user's config has loaded, if it has. */
export function userTypeScript(): Compiler | undefined {
  return compiler;
}

/** Call before each job, with the absolute paths of its files. Throws if the job needs a new process. */
export function prepareTypeScript(paths: readonly string[]): void {
  linted = new Set(paths);
  // typescript-eslint's rules remember which package a folder belongs to.
  for (const [path, text] of manifests) {
    if (existsSync(dirname(path)) && compiler?.sys.readFile(path) !== text) {
      throw new Error(`${path} has changed since an earlier job read it.`);
    }
  }
}

/** Call after each job. Throws if `userTypeScript` may have given the compiler of another config. */
export function confirmTypeScript(config: string): void {
  configs.add(config);
  if (compilerCount > 1 && configs.size > 1) {
    throw new Error("The configs of this job and an earlier one load different compilers.");
  }
}

/**
 * The exports of the user's TypeScript, changed so that each job's programs reuse the declaration
 * files that earlier jobs parsed. The originals are getters that cannot be replaced, so this is a copy.
 */
export function adaptTypeScript(ts: Compiler): Compiler {
  const declarations = new Declarations(ts);
  shareWithProjectService(ts);
  const adapted: Compiler = {
    ...ts,
    createCompilerHost: (options, setParentNodes) => {
      const host = ts.createCompilerHost(options, setParentNodes);
      // A rule may write on the tree of the file that it lints.
      return setParentNodes ? declarations.serve(host, options, (path) => !linted.has(path)) : host;
    },
    readConfigFile: (path, readFile) => {
      if (basename(path) === "package.json") manifests.set(path, ts.sys.readFile(path));
      return ts.readConfigFile(path, readFile);
    },
  };
  // Without these two, each of typescript-eslint's modules would make its own copy, of slow getters.
  Object.defineProperties(adapted, { __esModule: { value: true }, default: { value: adapted } });
  compiler ??= adapted;
  compilerCount++;
  return adapted;
}

/** A version of TypeScript without the two methods parses the declarations for each job. */
function shareWithProjectService(ts: Compiler): void {
  const server = ts.server as { ProjectService?: { prototype: DocumentCache } } | undefined;
  const service = server?.ProjectService?.prototype ?? {};
  const { getDocument, setDocument } = service;
  if (getDocument?.length !== 2 || setDocument?.length !== 3) return;

  const documents = new Map<string, TypeScript.SourceFile>();
  service.getDocument = function (key, path) {
    const current = getDocument.call(this, key, path);
    const shared = current ? undefined : documents.get(`${this.jsDocParsingMode} ${key} ${path}`);
    return shared && shared.text === ts.sys.readFile(shared.fileName) ? shared : current;
  };
  service.setDocument = function (key, path, document) {
    setDocument.call(this, key, path, document);
    if (document.isDeclarationFile && document.fileName.includes("/node_modules/")) {
      documents.set(`${this.jsDocParsingMode} ${key} ${path}`, document);
    }
  };
}

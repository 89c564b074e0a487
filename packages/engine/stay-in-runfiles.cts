// Preloaded into every js_binary and js_test of the builtin engine, with --preserve-symlinks.
// Runfiles are symlinks, and Node would follow them to folders that contain undeclared files. But it
// must follow the relative links in node_modules, or a package would not find its dependencies.
// This file runs on the user's Node, which may be much older than ours.
import type { ResolveFnOutput, ResolveHookContext } from "node:module";

/* eslint-disable @typescript-eslint/no-require-imports -- Node 18 has no getBuiltinModule. */
const fs = require("node:fs") as typeof import("node:fs");
const Module = require("node:module") as Partial<typeof import("node:module")> & {
  _resolveFilename?: (
    request: string,
    parent?: { filename?: string },
    ...rest: unknown[]
  ) => string;
};
const paths = require("node:path") as typeof import("node:path");
const { fileURLToPath, pathToFileURL } = require("node:url") as typeof import("node:url");
/* eslint-enable @typescript-eslint/no-require-imports */

const runfiles = `${process.env.TSMONO_RUNFILES}/`;
const packageFolders = new Map<string, string>();

function followPackageLink(folder: string): string {
  let followed = packageFolders.get(folder);
  if (followed === undefined) {
    const link = fs.lstatSync(folder).isSymbolicLink() ? fs.readlinkSync(folder) : "/";
    followed = link.startsWith("/") ? folder : paths.join(paths.dirname(folder), link);
    packageFolders.set(folder, followed);
  }
  return followed;
}

/** The path under which Node should load the file that it found for an import. */
function correctPath(path: string, specifier: string, importer: string, code: string): string {
  if (path.startsWith(runfiles)) {
    return path.replace(/^.*\/node_modules\/(@[^/]+\/)?[^/]+(?=\/)/, followPackageLink);
  }
  // The runfiles lie in Bazel's output tree, where the folders above have node_modules too.
  if (!/^([./]|file:)/.test(specifier) && importer.startsWith(runfiles)) {
    const message =
      `Cannot find package '${specifier}' imported from ${importer.slice(runfiles.length)}. ` +
      "Add its node_modules target to the deps or data of the target that has this file.";
    throw Object.assign(new Error(message), { code });
  }
  return fs.realpathSync(path);
}

function correct(
  resolved: ResolveFnOutput,
  specifier: string,
  { conditions, parentURL }: ResolveHookContext,
): ResolveFnOutput {
  if (!resolved.url.startsWith("file:")) return resolved;
  const importer = parentURL?.startsWith("file:") ? fileURLToPath(parentURL) : "";
  const code = [...conditions].includes("require") ? "MODULE_NOT_FOUND" : "ERR_MODULE_NOT_FOUND";
  const path = correctPath(fileURLToPath(resolved.url), specifier, importer, code);
  const { search, hash } = new URL(resolved.url);
  return { ...resolved, url: pathToFileURL(path).href + search + hash };
}

function failAsTooOld(): never {
  console.error(
    `js_binary and js_test need Node 18.19 or newer, but ${process.execPath} is ` +
      `${process.versions.node}. Name a newer one with tsmono.node(path = ...) in MODULE.bazel.`,
  );
  process.exit(1);
}

/** Registers the hook, and says whether `require.resolve` passes through it, as it does not in Node 22. */
function hookSynchronously(registerHooks: NonNullable<typeof Module.registerHooks>): boolean {
  let wasCalled = false;
  registerHooks({
    resolve(specifier, context, nextResolve) {
      wasCalled = true;
      return correct(nextResolve(specifier, context), specifier, context);
    },
  });
  require.resolve(__filename);
  return wasCalled;
}

/** Before 22.15, Node's hooks see `import` alone, and run in a thread that loads this file too. */
function hookImports(): void {
  const threads = module.require("node:worker_threads") as typeof import("node:worker_threads");
  const isHooksThread = !threads.isMainThread && threads.parentPort === null;
  if (!isHooksThread) (Module.register ?? failAsTooOld())(pathToFileURL(__filename));
}

/** Older versions of Node have no public hook for this, and their internals no longer change. */
function hookRequire(): void {
  const resolveFilename = Module._resolveFilename ?? failAsTooOld();
  Module._resolveFilename = (request, parent, ...rest) => {
    const path = resolveFilename.call(Module, request, parent, ...rest);
    if (!paths.isAbsolute(path)) return path;
    return correctPath(path, request, parent?.filename ?? "", "MODULE_NOT_FOUND");
  };
}

type NextResolve = (specifier: string, context: ResolveHookContext) => Promise<ResolveFnOutput>;

// `Module.register` looks for this export.
(module.exports as { resolve: unknown }).resolve = async (
  specifier: string,
  context: ResolveHookContext,
  nextResolve: NextResolve,
): Promise<ResolveFnOutput> => correct(await nextResolve(specifier, context), specifier, context);

if (!Module.registerHooks) hookImports();
if (!Module.registerHooks || !hookSynchronously(Module.registerHooks)) hookRequire();

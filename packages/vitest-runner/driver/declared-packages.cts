// Preloaded into vitest and its workers. npm packages run from Bazel's output tree, where the
// folders above them hold whatever else was built. So when a package imports what it does not depend
// on, as vitest does jsdom, that is looked up among the test's declared packages instead.
const { existsSync } = module.require("node:fs") as typeof import("node:fs");
const modules = module.require("node:module") as typeof import("node:module");
const paths = module.require("node:path") as typeof import("node:path");
const { fileURLToPath, pathToFileURL } = module.require("node:url") as typeof import("node:url");

const { TSMONO_VITEST_PACKAGE = "", TSMONO_VITEST_STORES = "" } = process.env;
const testPackage = pathToFileURL(paths.join(TSMONO_VITEST_PACKAGE, "BUILD")).href;
const stores = TSMONO_VITEST_STORES.split(",");

// VITEST is set before the workers start. A process that a test starts in turn is left alone.
if (process.env.VITEST !== undefined) {
  process.env.NODE_OPTIONS = process.env.NODE_OPTIONS?.replace(/^--require "(\\.|[^"])*" ?/, "");
}

function isUndeclared(specifier: string, importer: string): boolean {
  const name = /^(@[^/]+\/)?[^./#:][^/:]*(?=\/|$)/.exec(specifier)?.[0];
  if (name === undefined || modules.isBuiltin(specifier) || !importer.startsWith("file:")) {
    return false;
  }
  const path = fileURLToPath(importer);
  const [stored = "", store = ""] = /^.*\/node_modules\/(\.[^/]+)\/[^/]+/.exec(path) ?? [];
  if (stored === "" || !stores.includes(store)) return false;
  for (let folder = stored; ;) {
    if (existsSync(paths.join(folder, "node_modules", name))) return false;
    folder = paths.dirname(folder === stored ? path : folder);
    if (folder === stored) return true;
  }
}

modules.registerHooks?.({
  resolve(specifier, context, nextResolve) {
    if (!isUndeclared(specifier, context.parentURL ?? "")) return nextResolve(specifier, context);
    if (![...context.conditions].includes("require")) {
      return nextResolve(specifier, { ...context, parentURL: testPackage });
    }
    const url = pathToFileURL(modules.createRequire(testPackage).resolve(specifier)).href;
    return { url, shortCircuit: true };
  },
});

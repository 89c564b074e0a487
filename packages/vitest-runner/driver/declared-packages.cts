// npm packages run from Bazel's output tree, where the folders above them contain whatever else was
// built. So when a package imports what it does not depend on, as vitest does jsdom, that is looked
// up among the test's declared packages instead.
const { existsSync } = module.require("node:fs") as typeof import("node:fs");
const modules = module.require("node:module") as typeof import("node:module");
const paths = module.require("node:path") as typeof import("node:path");
const { fileURLToPath, pathToFileURL } = module.require("node:url") as typeof import("node:url");

const { TSMONO_VITEST_FALLBACKS = "", TSMONO_VITEST_STORES = "" } = process.env;
/** node_modules folders of the input tree: those with hoisted packages, then those of the test. */
const fallbacks = TSMONO_VITEST_FALLBACKS.split(paths.delimiter);
const stores = TSMONO_VITEST_STORES.split(",");

/** Whether the importer lies in an npm store, and has no dependency of this name. */
function isUndeclared(name: string, importer: string): boolean {
  if (!importer.startsWith("file:")) return false;
  const path = fileURLToPath(importer);
  const [stored = "", store = ""] = /^.*\/node_modules\/(\.[^/]+)\/[^/]+/.exec(path) ?? [];
  if (stored === "" || !stores.includes(store)) return false;
  for (let folder = stored; ;) {
    if (existsSync(paths.join(folder, "node_modules", name))) return false;
    folder = paths.dirname(folder === stored ? path : folder);
    if (folder === stored) return true;
  }
}

// Node has these hooks from 22.15 on. An older one searches Bazel's output tree and NODE_PATH.
modules.registerHooks?.({
  resolve(specifier, context, nextResolve) {
    const name = /^(@[^/]+\/)?[^./#:][^/:]*(?=\/|$)/.exec(specifier)?.[0];
    if (!name || modules.isBuiltin(specifier) || !isUndeclared(name, context.parentURL ?? "")) {
      return nextResolve(specifier, context);
    }
    const folder =
      fallbacks.find((fallback) => existsSync(paths.join(fallback, name))) ?? fallbacks.at(-1);
    const importer = pathToFileURL(paths.join(folder ?? "", "../BUILD")).href;
    if (![...context.conditions].includes("require")) {
      return nextResolve(specifier, { ...context, parentURL: importer });
    }
    const url = pathToFileURL(modules.createRequire(importer).resolve(specifier)).href;
    return { url, shortCircuit: true };
  },
});

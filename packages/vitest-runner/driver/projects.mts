// A root config lists the projects of the whole workspace, but a target has the files of only a
// few packages. The projects of the other packages are taken off the list before vitest loads them.
import { existsSync, writeFileSync } from "node:fs";
import { dirname, extname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { ViteUserConfig } from "vitest/config";
import type { TestConfig } from "./config.mts";
import type { Settings } from "./messages.mts";
import { asPattern } from "./selection.mts";

type Definition = string | { root?: string; extends?: string | boolean; test?: object } | object;

interface Scope extends Pick<Settings, "packages" | "srcs"> {
  /** The folder to which the definitions are relative. */
  base: string;
}

/** In the order in which vitest 2 and 3 look for them. */
const WORKSPACE_FILES = ["vitest.workspace", "vitest.projects"].flatMap((name) =>
  ["ts", "mts", "cts", "js", "mjs", "cjs", "json"].map((extension) => `${name}.${extension}`),
);

const contains = (folder: string, path: string): boolean => `${path}/`.startsWith(`${folder}/`);

/** The definitions without those of projects that are absent, or that lie in another package. */
export function presentProjects(definitions: Definition[], scope: Scope): Definition[] {
  const { base, srcs } = scope;
  const holdsSrcs = (folder: string): boolean => srcs.some((src) => contains(folder, src));
  const others = scope.packages.filter((folder) => !holdsSrcs(folder) && !contains(folder, base));
  const isForeign = (folder: string): boolean =>
    !existsSync(folder) || others.some((other) => contains(other, folder));
  const isGlob = (path: string): boolean => /^!|[*?{}[\]()]/.test(path);

  const kept = definitions.filter((definition) => {
    if (typeof definition === "string") {
      if (isGlob(definition)) return true;
      const path = resolve(base, definition.replace("<rootDir>", base));
      // A missing config file beside files of this target stays, so that vitest reports it.
      return !isForeign(/^\.[cm]?[jt]s$/.test(extname(path)) ? dirname(path) : path);
    }
    const inline = definition as { root?: string; extends?: unknown; test?: { root?: string } };
    const root = inline.test?.root ?? inline.root;
    if (root !== undefined && isForeign(resolve(base, root))) return false;
    if (typeof inline.extends !== "string") return true;
    const parent = resolve(base, inline.extends);
    return root !== undefined || existsSync(parent) || !isForeign(dirname(parent));
  });
  const hasGlob = kept.some((definition) => typeof definition === "string" && isGlob(definition));
  return [
    ...kept,
    ...(hasGlob ? others.map((folder) => `!${asPattern(relative(base, folder))}/**`) : []),
    // vitest refuses a list in which it finds no project.
    { extends: false, test: { name: "(no project)", include: [] } },
  ];
}

/** Applies `presentProjects` to the list in the root config, or to that of a workspace file. */
export function keepPresentProjects(
  config: ViteUserConfig,
  settings: Settings,
  major: number,
): void {
  const test = config.test as TestConfig;
  const base = resolve(test.root ?? config.root ?? ".");
  const scope: Scope = { base, packages: settings.packages, srcs: settings.srcs };
  const key = test.projects ? "projects" : "workspace";
  const listed = test[key];
  if (Array.isArray(listed)) {
    Object.assign(test, { [key]: presentProjects(listed as Definition[], scope) });
    return;
  }
  if (major >= 4) return;

  const folder = settings.config === undefined ? base : dirname(settings.config);
  const file =
    typeof listed === "string"
      ? resolve(base, listed)
      : WORKSPACE_FILES.map((name) => join(folder, name)).find((path) => existsSync(path));
  if (file === undefined) return;
  // Paths in a workspace file are relative to that file, so its wrapper stands beside it.
  test.workspace = join(dirname(file), ".rules_tsmono.workspace.mjs");
  const lines = [
    `import { presentProjects } from ${JSON.stringify(fileURLToPath(import.meta.url))};`,
    `import definitions from ${JSON.stringify(file)};`,
    `export default presentProjects(definitions, ${JSON.stringify({ ...scope, base: dirname(file) })});`,
  ];
  writeFileSync(test.workspace as string, lines.join("\n"));
}

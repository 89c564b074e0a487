// Attaches the workspace's linters and formatters to each package's files.
import { EMPTY_LIST, type Target } from "../starlark/target.ts";
import { isCode, relativeTo } from "../workspace/paths.ts";
import type { Package } from "../workspace/workspace.ts";
import { UNCHECKED } from "./attributes.ts";
import { labelOf, type Context } from "./context.ts";
import { globOf } from "./globs.ts";
import { labelsOf, SHARED } from "./libraries.ts";
import { Needs } from "./needs.ts";
import type { Tool, Tools } from "./tools.ts";

function allOf({ linters, formatters }: Tools): Tool[] {
  return [...new Set([...linters, ...formatters])];
}

/** A config that may load other files or packages must be a library that has them. */
function loadsFiles({ workspace }: Context, config: string): boolean {
  return isCode(config) || /extends|[pP]lugins|^\s*"[^"]*"\s*$/.test(workspace.read(config));
}

/** The attributes of `tsmono.checks`. */
export function checksAttributes(context: Context, tools: Tools): Target["attrs"] {
  const names = tools.linters.map(({ name }) => name);
  const attrs: Target["attrs"] = {
    linters: names.length > 0 ? names : EMPTY_LIST,
    formatter: tools.formatters[0]?.name ?? "none",
    max_warnings: tools.maxWarnings,
  };
  for (const { name, configs } of allOf(tools)) {
    const config = configs.get(context.workspace.root);
    if (config === undefined) continue;
    attrs[`${name}_config`] = `//:${loadsFiles(context, config) ? `${name}_config` : config}`;
  }
  return attrs;
}

/** The libraries at the root that `tsmono.checks` names. */
export function rootConfigTargets(context: Context, tools: Tools): Target[] {
  const { root } = context.workspace;
  return allOf(tools).flatMap(({ name, configs }) => {
    const config = configs.get(root);
    if (config === undefined || !loadsFiles(context, config)) return [];
    const needs = new Needs(context, root).addFiles([config]);
    const srcs = new Set([config]);
    for (const file of srcs) {
      for (const { path, isImport } of context.references.of(file)) {
        const isAtRoot =
          path !== undefined &&
          context.workspace.files.has(path) &&
          context.workspace.ownerOf(path) === root;
        if (isAtRoot && (isImport || !isCode(path))) srcs.add(path);
      }
    }
    const deps = [`:${SHARED}`, ...labelsOf(context, root, needs.addFiles([...srcs]))];
    const attrs = { srcs: [...srcs], deps, ...UNCHECKED, visibility: ["//visibility:public"] };
    return { macro: "js_library", name: `${name}_config`, attrs } satisfies Target;
  });
}

/** A package's own config, if it loads other files and the plain tool would use it. */
function packageConfig(
  context: Context,
  each: Package,
  { name, configs, calls }: Tool,
): string | undefined {
  const { root } = context.workspace;
  const config = each === root ? undefined : configs.get(each);
  if (config === undefined) return undefined;
  if (name !== "eslint")
    return (name === "prettier" ? loadsFiles(context, config) : isCode(config))
      ? config
      : undefined;
  // Before version 10, ESLint takes the config of the folder in which it runs for all files.
  const looksUp = !(parseInt(context.workspace.versionOf("eslint", root) ?? "") < 10);
  const runsHere = calls.some(({ cwd, everywhere }) => everywhere || cwd === each.folder);
  return looksUp || runsHere || !configs.has(root) ? config : undefined;
}

/**
 * What a package's linters read besides its dependencies. eslint-plugin-pnpm compares the root's
 * pnpm-workspace.yaml with the package.json of every package, though no import leads there.
 */
export function lintDeps({ workspace }: Context, each: Package, tools: Tools): string[] {
  const usesPlugin =
    workspace.installed.has("eslint-plugin-pnpm") &&
    tools.linters.some(({ name }) => name === "eslint");
  if (each !== workspace.root || !usesPlugin) return [];
  const others = workspace.packages.filter((other) => other !== each);
  return others.map((other) => labelOf(each, other, "pkg"));
}

export interface Checks {
  /** The attributes that say which tools check the target `files`. */
  attrs: Target["attrs"];
  targets: Target[];
}

/** `deps` are those of the package's target `files`, and `outputs` what its build writes. */
export function planChecks(
  context: Context,
  each: Package,
  tools: Tools,
  deps: string[],
  outputs: string[],
): Checks {
  const targets: Target[] = [];
  const configs: Target["attrs"] = {};
  for (const tool of allOf(tools)) {
    const { name } = tool;
    const config = packageConfig(context, each, tool);
    if (config === undefined) continue;
    const attrs = { srcs: [relativeTo(each.folder, config)], deps, ...UNCHECKED };
    targets.push({ macro: "js_library", name: `${name}_config`, attrs });
    configs[`${name}_config`] = `:${name}_config`;
  }

  const takesAll = ({ covers }: Tool): boolean => !covers || each.files.every(covers);
  const linters = tools.linters.filter(takesAll);
  const [first] = tools.formatters;
  const formatter = first && takesAll(first) ? first : undefined;
  for (const tool of allOf(tools)) {
    const lints = tools.linters.includes(tool) && !linters.includes(tool);
    const formats = tools.formatters.includes(tool) && tool !== formatter;
    const files = lints || formats ? each.files.filter((file) => tool.covers?.(file) ?? true) : [];
    if (files.length === 0) continue;
    const attrs: Target["attrs"] = {
      srcs: globOf(each, files, { by: "suffix", outputs }),
      linters: lints ? [tool.name] : EMPTY_LIST,
      formatter: formats ? tool.name : "none",
      deps: [":files"],
      ...configs,
    };
    targets.push({ macro: "file_checks", name: tool.name, attrs });
  }
  if (linters.length === 0 && !formatter && allOf(tools).length > 0)
    return { attrs: UNCHECKED, targets };
  const fewer = linters.length > 0 ? linters.map(({ name }) => name) : EMPTY_LIST;
  return {
    attrs: {
      linters: linters.length < tools.linters.length ? fewer : undefined,
      formatter: formatter === first ? undefined : "none",
      ...configs,
    },
    targets,
  };
}

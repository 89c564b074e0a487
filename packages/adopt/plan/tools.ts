// Finds the linters and formatters that the workspace uses, and the files that it gives them.
import { relativeTo } from "../workspace/paths.ts";
import type { Call } from "../workspace/scripts.ts";
import type { Package } from "../workspace/workspace.ts";
import type { Context } from "./context.ts";
import { callsOf, configOf, coverage, optionsOf, type Scope } from "./tool-calls.ts";
import { reportToolOmissions } from "./tool-omissions.ts";
import { isForEditors, isNamedInAutomation, stagedScope } from "./unscripted-tools.ts";

interface Description {
  name: string;
  npmPackage: string;
  configs: RegExp;
}

const ESLINT = { name: "eslint", npmPackage: "eslint", configs: /^eslint\.config\.[cm]?[jt]s$/ };
const OXLINT = {
  name: "oxlint",
  npmPackage: "oxlint",
  configs: /^(\.oxlintrc\.jsonc?|oxlint\.config\.m?ts)$/,
};
const BIOME = { name: "biome", npmPackage: "@biomejs/biome", configs: /^\.?biome\.jsonc?$/ };
const OXFMT = {
  name: "oxfmt",
  npmPackage: "oxfmt",
  configs: /^(\.oxfmtrc\.jsonc?|oxfmt\.config\.m?ts)$/,
};
const PRETTIER = {
  name: "prettier",
  npmPackage: "prettier",
  configs: /^(\.prettierrc(\.\w+)?|prettier\.config\.[cm]?[jt]s)$/,
};

export interface Tool {
  name: string;
  /** The config of each package that has one beside its package.json. */
  configs: Map<Package, string>;
  /** Whether the workspace's scripts give it a file. It is undefined where they give it all. */
  covers: Scope | undefined;
  calls: Call[];
}

export interface Tools {
  linters: Tool[];
  /** The first is the workspace's formatter. A further one is run by a script on some files. */
  formatters: Tool[];
  maxWarnings: number | undefined;
}

function find(
  context: Context,
  { name, npmPackage, configs: pattern }: Description,
): Tool | undefined {
  const { packages, root, files } = context.workspace;
  const calls = callsOf(context, name);
  const configs = new Map<Package, string>();
  for (const each of packages) {
    const config = each.files.find((file) => pattern.test(relativeTo(each.folder, file)));
    if (config !== undefined) configs.set(each, config);
  }
  for (const named of calls
    .filter(({ cwd }) => cwd === "")
    .flatMap((call) => configOf(call) ?? [])) {
    if (files.has(named)) configs.set(root, named);
    else {
      const why = `Its script names ${named}, which is no file of the workspace. Write a config at the root that extends it.`;
      context.omissions.push({ what: name, why });
      return undefined;
    }
  }
  const isInManifest = name === "prettier" && root.manifest.prettier !== undefined;
  const isInstalled = packages.some((each) => each.npm.has(npmPackage));
  const needsNoConfig =
    name !== "eslint" && (calls.length > 0 || (name !== "prettier" && isInstalled));
  if (configs.size === 0 && !isInManifest && !needsNoConfig) return undefined;

  // Without a config at the root, the tool checks only the packages that have one.
  const isEverywhere = configs.has(root) || isInManifest || needsNoConfig;
  const scripted = coverage(context, calls);
  const covers = (file: string): boolean =>
    configs.has(context.workspace.ownerOf(file)) && (scripted?.(file) ?? true);
  return { name, configs, calls, covers: isEverywhere ? scripted : covers };
}

function maxWarningsOf(linters: readonly Tool[]): number | undefined {
  const limits = linters
    .flatMap(({ calls }) => calls)
    .map((call) => {
      const options = optionsOf(call);
      const denies = options.has("--deny-warnings") || options.has("--error-on-warnings");
      return denies ? 0 : Number(options.get("--max-warnings") ?? NaN);
    });
  return limits.length > 0 && limits.every((limit) => limit >= 0) ? Math.max(...limits) : undefined;
}

/** Beside the linter that the scripts run, another may be there only for editors or for tests. */
function withoutUnusedLinters({ workspace, omissions }: Context, linters: Tool[]): Tool[] {
  if (linters.every(({ calls }) => calls.length === 0)) return linters;
  const unused = linters.filter(
    ({ name, calls }) => calls.length === 0 && !isNamedInAutomation(workspace, name),
  );
  for (const { name } of unused) {
    omissions.push({
      what: name,
      why: "No script or workflow runs it. To enforce it, call it from a lint script, and add it to the `linters` of `tsmono.checks`.",
    });
  }
  return linters.filter((tool) => !unused.includes(tool));
}

export function findTools(context: Context): Tools {
  const [eslint, oxlint, biome, oxfmt, prettier] = [ESLINT, OXLINT, BIOME, OXFMT, PRETTIER].map(
    (one) => find(context, one),
  );
  const biomeDoes = (command: string): boolean =>
    biome?.calls.length === 0 ||
    biome?.calls.some(({ args }) => [command, "check", "ci"].includes(args[0] ?? "")) === true;
  const linters = withoutUnusedLinters(
    context,
    [eslint, oxlint, biomeDoes("lint") ? biome : undefined].filter((tool) => tool !== undefined),
  );
  const candidates = [oxfmt, biomeDoes("format") ? biome : undefined, prettier].filter(
    (tool) => tool !== undefined,
  );
  const scripted = candidates.filter(({ calls }) => calls.length > 0);
  const formatters =
    scripted.length > 0
      ? scripted
      : candidates.filter(({ name }) => !isForEditors(context.workspace, name)).slice(0, 1);
  for (const tool of formatters.filter((one) => one.calls.length === 0 && !linters.includes(one))) {
    const { covers } = tool;
    const isStaged = stagedScope(context.workspace, tool.name);
    if (isStaged) tool.covers = (file) => isStaged(file) && (covers?.(file) ?? true);
  }
  for (const { name } of candidates.filter(
    (tool) => !formatters.includes(tool) && (tool !== biome || formatters.length === 0),
  )) {
    context.omissions.push({
      what: name,
      why: "No script or workflow runs it. To enforce it, name it as the `formatter` of `tsmono.checks`.",
    });
  }
  reportToolOmissions(context, [...linters, ...formatters]);
  return { linters, formatters, maxWarnings: maxWarningsOf(linters) };
}

// Finds the linters and formatters that the workspace uses, and the files that it gives them.
import picomatch from "picomatch";
import { foldersAbove, joinPath, relativeTo } from "../workspace/paths.ts";
import { scriptsOf, splitArguments, TASK_RUNNERS, type Call } from "../workspace/scripts.ts";
import type { Package } from "../workspace/workspace.ts";
import type { Context } from "./context.ts";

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

/** Checkers that have no rule here, but that the `checker` rule can run. */
const OTHERS =
  /^(stylelint|dprint|xo|standard|tslint|cspell|knip|sherif|syncpack|publint|attw|madge)$/;

/** Programs in a lint script that check nothing, or that other targets stand for. */
const NO_CHECKERS =
  /^(echo|exit|true|rm|rimraf|tsc|tsgo|vue-tsc|vitest|eslint|oxlint|biome|oxfmt|prettier)$/;

const VALUED =
  /^(-[cfADW]|--(config|config-path|ext|format|max-warnings|ignore-path|ignore-pattern|cache-location|cache-strategy|log-?level|plugin|parser|rule|tsconfig|concurrency|threads|deny|allow|warn|reporter))$/;
/** Options that the checks have an equal of, or that do not change a verdict. */
const CARRIED =
  /^(-[cflwu]|--(config|config-path|check|write|fix.*|unsafe|list-different|cache.*|max-warnings|deny-warnings|error-on-warnings|quiet|format|log-?level|ignore-unknown|no-error-on-unmatched.*|concurrency|threads|reporter|colors?|experimental-cli))$/;

export interface Tool {
  name: string;
  /** The config of each package that has one beside its package.json. */
  configs: Map<Package, string>;
  /** Whether the workspace's scripts give it a file. It is undefined where they give it all. */
  covers: ((file: string) => boolean) | undefined;
  calls: Call[];
}

export interface Tools {
  linters: Tool[];
  /** The first is the workspace's formatter. A further one is run by a script on some files. */
  formatters: Tool[];
  maxWarnings: number | undefined;
}

function callsOf({ workspace }: Context, name: string): Call[] {
  const calls = workspace.packages
    .flatMap((each) => [...scriptsOf(each)])
    .filter(([script]) => /lint|format|fmt|check|prettier|biome|style|test|fix|^ci$/.test(script))
    .filter(([script]) => !/staged|changed|inspect/.test(script))
    .flatMap(([, each]) => each.filter(({ program }) => program === name));
  const checking = calls.filter(
    ({ args }) => !args.some((arg) => /^(-w|--write|--fix)$/.test(arg)),
  );
  return name !== "biome" && checking.length > 0 ? checking : calls;
}

/** The files that one call names. It is undefined if the call takes the whole workspace. */
function scopeOf({ workspace }: Context, call: Call): Tool["covers"] {
  const { operands } = splitArguments(call.args, VALUED);
  const written = call.program === "biome" ? operands.slice(1) : operands;
  const named = written.filter((word) => !/^[!$]/.test(word));
  const folders = call.everywhere
    ? workspace.packages.slice(1).map((one) => one.folder)
    : [call.cwd];
  const patterns = (words: string[]): string[] =>
    folders.flatMap((cwd) => words.map((word) => joinPath(cwd, word)));
  const included = patterns(named.length > 0 ? named : ["."]);
  const excluded = patterns(written.flatMap((word) => (word.startsWith("!") ? word.slice(1) : [])));
  if (excluded.length === 0 && included.some((one) => /^(\*\*(\/\*)?)?$/.test(one)))
    return undefined;
  const matcher = (list: string[]): ((file: string) => boolean) => {
    const matches = picomatch(list.filter(Boolean), { dot: true });
    const named = new Set(list);
    return (file) => [file, ...foldersAbove(file)].some((one) => named.has(one) || matches(one));
  };
  const [isIncluded, isExcluded] = [matcher(included), matcher(excluded)];
  return (file) => isIncluded(file) && !isExcluded(file);
}

function coverage(context: Context, calls: readonly Call[]): Tool["covers"] {
  const byFolder = new Map<Package, NonNullable<Tool["covers"]>[]>();
  const { workspace } = context;
  for (const call of calls) {
    const scope = scopeOf(context, call);
    if (!scope) return undefined;
    const owner = workspace.ownerOf(call.cwd);
    byFolder.set(owner, [...(byFolder.get(owner) ?? []), scope]);
  }
  if (calls.length === 0) return undefined;
  return (file) =>
    [workspace.ownerOf(file), workspace.root].some((each) =>
      byFolder.get(each)?.some((scope) => scope(file)),
    );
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
  for (const { args, cwd } of calls.filter((call) => call.cwd === "")) {
    const { options } = splitArguments(args, VALUED);
    const short = name === "prettier" ? undefined : options.get("-c");
    const named = joinPath(cwd, options.get("--config") ?? short ?? "");
    if (files.has(named)) configs.set(root, named);
    else if (named !== "") {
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

/** Names the checker that a call runs, if no target runs it. In a lint script, any unknown program is one. */
function otherChecker(script: string, { program, args }: Call): string | undefined {
  if (program === "next") return args[0] === "lint" ? "next lint" : undefined;
  if (OTHERS.test(program)) return program;
  const isLintScript = /^(lint|format|fmt)\b(?!.*(staged|changed|inspect))/.test(script);
  if (!isLintScript || NO_CHECKERS.test(program) || TASK_RUNNERS.test(program)) return undefined;
  return /^(node|tsx|bun|sh|bash)$/.test(program) ? [program, ...args].join(" ") : program;
}

function reportWhatIsNotCarried(context: Context, tools: readonly Tool[]): void {
  const { workspace, omissions } = context;
  for (const { name, calls } of new Set(tools)) {
    const options = calls.flatMap(({ args }) => [...splitArguments(args, VALUED).options.keys()]);
    const lost = [...new Set(options.filter((option) => !CARRIED.test(option)))];
    if (lost.length > 0) {
      omissions.push({
        what: `${name} ${lost.join(" ")}`,
        why: "The checks take no options from scripts. Move these into the tool's config.",
      });
    }
  }
  const legacy = [...workspace.files].find((file) => /(^|\/)\.eslintrc(\.\w+)?$/.test(file));
  if (legacy !== undefined && !tools.some(({ name }) => name === "eslint")) {
    omissions.push({
      what: "ESLint",
      why: `Only flat configs work. Convert ${legacy} with \`npx @eslint/migrate-config\`.`,
    });
  }
  const others = workspace.packages
    .flatMap((each) => [...scriptsOf(each)])
    .flatMap(([script, calls]) => calls.flatMap((call) => otherChecker(script, call) ?? []));
  if (others.length > 0) {
    omissions.push({
      what: [...new Set(others)].sort().join(", "),
      why: "To run such a tool, declare a `checker` or a package_script_test.",
    });
  }
}

function maxWarningsOf(linters: readonly Tool[]): number | undefined {
  const limits = linters
    .flatMap(({ calls }) => calls)
    .map(({ args }) => {
      const { options } = splitArguments(args, VALUED);
      const denies = options.has("--deny-warnings") || options.has("--error-on-warnings");
      return denies ? 0 : Number(options.get("--max-warnings") ?? NaN);
    });
  return limits.length > 0 && limits.every((limit) => limit >= 0) ? Math.max(...limits) : undefined;
}

/** A formatter may be set up for editors alone. That shows where a workspace has CI, and nothing runs it. */
function isForEditors({ workspace }: Context, { name, calls }: Tool): boolean {
  const { files } = workspace.root;
  const workflows = files.filter((file) =>
    /^(\.github\/workflows\/|\.gitlab-ci|\.circleci\/)/.test(file),
  );
  if (calls.length > 0 || workflows.length === 0) return false;
  const hooks = files.filter((file) =>
    /^[^/]*(husky|staged|lefthook|pre-commit|git-hooks)/.test(file),
  );
  const manifests = workspace.packages.map(({ manifest }) =>
    JSON.stringify([
      manifest.scripts,
      manifest["lint-staged"],
      manifest["nano-staged"],
      manifest["simple-git-hooks"],
    ]),
  );
  const mention = new RegExp(`${name}|\\b(format|fmt|ultracite)\\b(?![=(])`);
  return ![...manifests, ...[...workflows, ...hooks].map((file) => workspace.read(file))].some(
    (text) => mention.test(text),
  );
}

export function findTools(context: Context): Tools {
  const [eslint, oxlint, biome, oxfmt, prettier] = [ESLINT, OXLINT, BIOME, OXFMT, PRETTIER].map(
    (one) => find(context, one),
  );
  const biomeDoes = (command: string): boolean =>
    biome?.calls.length === 0 ||
    biome?.calls.some(({ args }) => [command, "check", "ci"].includes(args[0] ?? "")) === true;
  const linters = [eslint, oxlint, biomeDoes("lint") ? biome : undefined].filter(
    (tool) => tool !== undefined,
  );
  const candidates = [oxfmt, biomeDoes("format") ? biome : undefined, prettier].filter(
    (tool) => tool !== undefined,
  );
  const scripted = candidates.filter(({ calls }) => calls.length > 0);
  const formatters =
    scripted.length > 0
      ? scripted
      : candidates.filter((tool) => !isForEditors(context, tool)).slice(0, 1);
  for (const { name } of candidates.filter(
    (tool) => !formatters.includes(tool) && (tool !== biome || formatters.length === 0),
  )) {
    context.omissions.push({
      what: name,
      why: "No script or workflow runs it. To enforce it, name it as the `formatter` of `tsmono.checks`.",
    });
  }
  reportWhatIsNotCarried(context, [...linters, ...formatters]);
  return { linters, formatters, maxWarnings: maxWarningsOf(linters) };
}

// Lists what the workspace's lint and format scripts check, and no target does.
import { relativeTo } from "../workspace/paths.ts";
import { scriptsOf, TASK_RUNNERS, type Call } from "../workspace/scripts.ts";
import type { Package } from "../workspace/workspace.ts";
import type { Context } from "./context.ts";
import { callsOf, configOf, optionsOf } from "./tool-calls.ts";
import type { Tool } from "./tools.ts";

/** Checkers that have no rule here, but that the `checker` rule can run. */
const OTHERS =
  /^(stylelint|dprint|xo|standard|tslint|cspell|knip|sherif|syncpack|publint|attw|madge)$/;

/** Programs in a lint script that check nothing, or that other targets stand for. */
const NO_CHECKERS =
  /^(echo|exit|true|rm|rimraf|tsc|tsgo|vue-tsc|vitest|eslint|oxlint|biome|oxfmt|prettier)$/;

/** Options that the checks have an equal of, or that do not change a verdict. */
const CARRIED =
  /^(-[cflwu]|--(config|config-path|check|write|fix.*|unsafe|list-different|cache.*|max-warnings|deny-warnings|error-on-warnings|quiet|format|log-?level|ignore-unknown|no-error-on-unmatched.*|concurrency|threads|reporter|colors?|experimental-cli))$/;

/** Names the checker that a call runs, if no target runs it. In a lint script, any unknown program is one. */
function otherChecker(script: string, { program, args }: Call): string | undefined {
  if (program === "next") return args[0] === "lint" ? "next lint" : undefined;
  if (OTHERS.test(program)) return program;
  const isLintScript = /^(lint|format|fmt)\b(?!.*(staged|changed|inspect))/.test(script);
  if (!isLintScript || NO_CHECKERS.test(program) || TASK_RUNNERS.test(program)) return undefined;
  return /^(node|tsx|bun|sh|bash)$/.test(program) ? [program, ...args].join(" ") : program;
}

function reportOptions({ omissions }: Context, { name, calls }: Tool): void {
  const options = calls.flatMap((call) => [...optionsOf(call).keys()]);
  const lost = [...new Set(options.filter((option) => !CARRIED.test(option)))];
  if (lost.length === 0) return;
  omissions.push({
    what: `${name} ${lost.join(" ")}`,
    why: "The checks take no options from scripts. Move these into the tool's config.",
  });
}

/** A script may name a config other than the one with which its package is checked. */
function reportOtherConfigs(
  { workspace, omissions }: Context,
  { name, calls, configs }: Tool,
): void {
  const unused = calls.flatMap((call) => {
    const named = configOf(call);
    const used = configs.get(workspace.ownerOf(call.cwd)) ?? configs.get(workspace.root);
    return named === undefined || named === used ? [] : named;
  });
  for (const config of new Set(unused)) {
    omissions.push({
      what: `${name} with ${config}`,
      why: "A package is checked with the config beside its package.json, or else with the root's. Write one there that extends this one.",
    });
  }
}

function legacyEslintConfig({ folder, files, manifest }: Package): string | undefined {
  const file = files.find((path) => /(^|\/)\.eslintrc(\.\w+)?$/.test(path));
  const manifestPath = files.find((path) => relativeTo(folder, path) === "package.json");
  return file ?? (manifest.eslintConfig ? `the key eslintConfig of ${manifestPath}` : undefined);
}

/** ESLint checks nothing without a flat config, whatever the scripts say. */
function reportUnconfiguredEslint(context: Context, eslint: Tool | undefined): void {
  const { workspace, omissions } = context;
  const isReported = omissions.some(({ what }) => what === "eslint");
  if (isReported || eslint?.configs.has(workspace.root)) return;
  const scripted = callsOf(context, "eslint").map(({ cwd }) => workspace.ownerOf(cwd));
  const unchecked = workspace.packages
    .filter((each) => scripted.includes(each) || legacyEslintConfig(each) !== undefined)
    .filter((each) => !eslint?.configs.has(each));
  if (unchecked.length === 0) return;
  const legacy = unchecked.map(legacyEslintConfig).find(Boolean);
  const folders = unchecked.map(({ folder }) => folder || "the root").join(", ");
  omissions.push({
    what: eslint ? `ESLint in ${folders}` : "ESLint",
    why: legacy
      ? `Only flat configs work. Convert ${legacy}, as \`npx @eslint/migrate-config\` does for an .eslintrc file.`
      : "A script runs it, but no eslint.config.js lies beside that package.json or at the root. Write one there.",
  });
}

/** `tools` are those that targets run. */
export function reportToolOmissions(context: Context, tools: readonly Tool[]): void {
  for (const tool of new Set(tools)) {
    reportOptions(context, tool);
    reportOtherConfigs(context, tool);
  }
  reportUnconfiguredEslint(
    context,
    tools.find(({ name }) => name === "eslint"),
  );
  const others = context.workspace.packages
    .flatMap((each) => [...scriptsOf(each)])
    .flatMap(([script, calls]) => calls.flatMap((call) => otherChecker(script, call) ?? []));
  if (others.length > 0) {
    context.omissions.push({
      what: [...new Set(others)].sort().join(", "),
      why: "To run such a tool, declare a `checker` or a package_script_test.",
    });
  }
}

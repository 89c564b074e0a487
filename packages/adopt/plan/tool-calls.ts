// Reads how the workspace's scripts call a linter or a formatter.
import picomatch from "picomatch";
import { foldersAbove, joinPath } from "../workspace/paths.ts";
import { scriptsOf, splitArguments, type Call } from "../workspace/scripts.ts";
import type { Package } from "../workspace/workspace.ts";
import type { Context } from "./context.ts";

/** Says whether a file is given to a tool. */
export type Scope = (file: string) => boolean;

/** The options that take a value. */
const VALUED =
  /^(-[cfADW]|--(config|config-path|ext|format|max-warnings|ignore-path|ignore-pattern|cache-location|cache-strategy|log-?level|plugin|parser|rule|tsconfig|concurrency|threads|deny|allow|warn|reporter))$/;

export function optionsOf({ args }: Call): ReadonlyMap<string, string> {
  return splitArguments(args, VALUED).options;
}

/** The workspace path of the config that a call names, if it names one. */
export function configOf(call: Call): string | undefined {
  const options = optionsOf(call);
  // For Prettier, -c stands for --check.
  const short = call.program === "prettier" ? undefined : options.get("-c");
  const named = options.get("--config") ?? short;
  return named ? joinPath(call.cwd, named) : undefined;
}

export function callsOf({ workspace }: Context, name: string): Call[] {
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
function scopeOf({ workspace }: Context, call: Call): Scope | undefined {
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

/** The files that any of the calls names. It is undefined if they take the whole workspace. */
export function coverage(context: Context, calls: readonly Call[]): Scope | undefined {
  const byFolder = new Map<Package, Scope[]>();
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

// Decides whether a build sees its package's tests. One that does runs again after each edit of a test.
import type { Task } from "../tasks/task.ts";
import { isCode, isWithin, joinPath, nameOf } from "../workspace/paths.ts";
import type { Tsconfig } from "../workspace/tsconfigs.ts";
import type { Package } from "../workspace/workspace.ts";
import type { Context } from "./context.ts";
import { SPAWNS } from "./host-programs.ts";

/** Programs that read only the paths that they are given, and what those import. */
const FOLLOWS_IMPORTS =
  /^(node|tsx|esbuild|rolldown|rollup|tsdown|tsup|vite|webpack|chmod|cp|echo|mkdir|mv|rimraf|rm|touch|true)$/;

/** Plugins with which a bundler checks or declares the types of a whole tsconfig. */
const RUNS_COMPILER = /-(dts|checker|typescript2?)$|^ts-loader$|ts-checker/;

/** Whether a build may read one of `tests`. Unless every command is known not to, it may. */
export function readsTests(
  context: Context,
  { pkg, steps, inputs }: Task,
  tests: readonly string[],
): boolean {
  const { workspace, scripts, references, tsconfigs } = context;
  const hasTest = (path: string): boolean => tests.some((test) => isWithin(test, path));
  const compiles = (config: Tsconfig, seen = new Set<Tsconfig>()): boolean =>
    !seen.has(config) &&
    (config.isIncomplete && config.patterns.length === 0
      ? true
      : tsconfigs.filesOf(config).some(hasTest) ||
        config.references
          .flatMap((path) => tsconfigs.find(path) ?? [])
          .some((other) => compiles(other, seen.add(config))));

  const stepReadsTests = (owner: Package, [program = "", ...args]: readonly string[]): boolean => {
    const named = references.ofWords(owner, args);
    if (/^(tsc|tsgo|vue-tsc)$/.test(program)) {
      const configs = named.flatMap((path) => tsconfigs.find(path) ?? []);
      const chosen = configs.length > 0 ? configs : [tsconfigs.find(owner.folder)];
      return chosen.some((config) => !config || compiles(config));
    }
    if (!FOLLOWS_IMPORTS.test(program) || args.includes("--test") || named.some(hasTest))
      return true;
    const ownConfigs = owner.files.filter(
      (file) =>
        file === joinPath(owner.folder, nameOf(file)) &&
        nameOf(file).startsWith(`${program}.config.`),
    );
    return [...named.filter(isCode), ...ownConfigs].some((file) => {
      const text = workspace.read(file);
      const patterns = [...text.matchAll(/["'`]([\w./-]+\/\*[^"'`\s]*)["'`]/g)].map(
        ([, pattern = ""]) => pattern,
      );
      const imported = references.of(file).flatMap(({ npm }) => npm ?? []);
      return (
        SPAWNS.test(text) ||
        imported.some((name) => name === "typescript" || RUNS_COMPILER.test(name)) ||
        references.ofWords(owner, patterns).some(hasTest)
      );
    });
  };
  return (
    inputs.some((path) => tests.includes(path)) ||
    scripts
      .allSteps(steps)
      .some(
        (step) => step.pkg === pkg && step.calls.length === 0 && stepReadsTests(pkg, step.words),
      )
  );
}

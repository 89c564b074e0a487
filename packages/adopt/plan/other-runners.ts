// Plans the `test` scripts that no vitest_test can stand for.
import type { Target } from "../starlark/target.ts";
import { scriptsOf, TASK_RUNNERS } from "../workspace/scripts.ts";
import type { Package } from "../workspace/workspace.ts";
import { describe, type Context } from "./context.ts";

const OTHER_RUNNERS = /^(jest|mocha|ava|uvu|tap|tape|jasmine|c8|nyc|node|tsx|bun|borp|tstyche)$/;
const BROWSER_RUNNERS = /^(playwright|cypress|karma|wdio|web-test-runner|wtr)$/;

/** A vitest_test needs vitest 2.1. An older one counts as another runner. */
export function hasOldVitest({ workspace }: Context, each: Package): boolean {
  return /^([01]|2\.0)\./.test(workspace.versionOf("vitest", each) ?? "");
}

export function usesOtherRunner(context: Context, each: Package): boolean {
  const isOther = (program: string): boolean =>
    program === "vitest" ? hasOldVitest(context, each) : OTHER_RUNNERS.test(program);
  return (scriptsOf(each).get("test") ?? []).some(({ program }) => isOther(program));
}

/** A test for a `test` script that uses another runner than vitest. */
export function planTestScript(
  context: Context,
  each: Package,
  hasVitestTarget: boolean,
): Target[] {
  const { packages, root } = context.workspace;
  const calls = scriptsOf(each).get("test") ?? [];
  const runs = (pattern: RegExp): boolean => calls.some(({ program }) => pattern.test(program));
  const leaveOut = (why: string): [] => {
    context.omissions.push({ what: `the test script of ${describe(each)}`, why });
    return [];
  };
  if (runs(BROWSER_RUNNERS)) return leaveOut("It needs a browser, which no target provides.");
  if (!usesOtherRunner(context, each)) return [];
  if (runs(/^vitest$/) && !hasOldVitest(context, each)) return [];
  if (runs(TASK_RUNNERS)) return leaveOut("It also runs the scripts of other packages.");
  const covered = each === root ? packages : [each];
  const deps = covered.map((one) => (one === each ? ":files" : `//${one.folder}:files`));
  return [
    {
      macro: "package_script_test",
      name: hasVitestTarget ? "test_script" : "test",
      attrs: { script: "test", deps },
    },
  ];
}

// Without Bazel a script has no time limit, so its test needs a long one. But Bazel warns on every
// run about a quick test whose `timeout` is long. So the tests are "short", and .bazelrc raises that limit.
import type { PnpmWorkspace } from "./workspace/workspace.ts";

const SETTING = "test --test_timeout=900,900,900,3600";

function usersSetting(workspace: PnpmWorkspace): string | undefined {
  return /^[^#\n]*--test_timeout\b.*/m.exec(workspace.read(".bazelrc"))?.[0].trim();
}

/** The `timeout` of a generated test. It stays "long" where .bazelrc has limits of the user's own. */
export function timeoutOf(workspace: PnpmWorkspace): string {
  return (usersSetting(workspace) ?? SETTING) === SETTING ? "short" : "long";
}

/** The lines that .bazelrc lacks. */
export function timeoutLines(workspace: PnpmWorkspace): string[] {
  const reason = "# Allow each test 15 minutes, or an hour if its timeout is eternal.";
  return usersSetting(workspace) === undefined ? ["", reason, SETTING] : [];
}

// The mount that only the runner and its script see. launcher.sh gives them the namespace for that.
import { spawnSync } from "node:child_process";

const mayMount = process.env.TSMONO_MAY_MOUNT === "1";
// A script may start another runner, which must not take this one's namespace for its own.
delete process.env.TSMONO_MAY_MOUNT;

/** Makes a folder appear at another path too, and says whether it could. The mount ends with the namespace. */
export function bindMount(folder: string, mountPoint: string): boolean {
  return mayMount && spawnSync("mount", ["-n", "--bind", folder, mountPoint]).status === 0;
}

/** Makes a command run without the powers that the namespace gave to the runner. */
export function withoutCapabilities(argv: string[]): string[] {
  return mayMount ? ["setpriv", "--inh-caps=-all", "--ambient-caps=-all", "--", ...argv] : argv;
}

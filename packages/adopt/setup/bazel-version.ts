// Chooses the .bazelversion of a workspace that is new to Bazel.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import semver from "semver";
import { linesOf } from "../changes.ts";

const NEWEST_TESTED_BAZEL = "9.0.0";

const SIGNS_OF_BAZEL = [".bazelversion", "MODULE.bazel", "WORKSPACE", "WORKSPACE.bazel"];

/**
 * Gives undefined for a workspace that already uses Bazel. init runs on the Bazel of the clone,
 * which says nothing about the workspace's own, so any pin could be a downgrade.
 */
export function chooseBazel(
  root: string,
  clone: string,
  isOffline: boolean,
): { version: string; notes: string[] } | undefined {
  const hasPin = linesOf(root, ".bazeliskrc").some((line) => line.startsWith("USE_BAZEL_VERSION"));
  if (hasPin || SIGNS_OF_BAZEL.some((name) => existsSync(join(root, name)))) return undefined;

  const { TSMONO_BAZEL = "bazel", BAZELISK } = process.env;
  const { stdout } = spawnSync(TSMONO_BAZEL, ["--version"], { cwd: clone, encoding: "utf8" });
  const running = /^bazel (\d+\.\d+\.\d+)/m.exec(String(stdout))?.[1] ?? NEWEST_TESTED_BAZEL;
  if (semver.gte(running, NEWEST_TESTED_BAZEL)) return { version: running, notes: [] };
  // Bazelisk fetches the pinned version, and the Bazel that bazelw unpacks does not read the file.
  const note =
    `.bazelversion names Bazel ${NEWEST_TESTED_BAZEL}, the newest that rules_tsmono is tested on, but you ran ${running}. ` +
    `Install Bazelisk, which fetches the version in that file, or write ${running} there.`;
  return { version: NEWEST_TESTED_BAZEL, notes: BAZELISK || isOffline ? [] : [note] };
}

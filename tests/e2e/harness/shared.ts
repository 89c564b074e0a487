// The one consumer that all suites of a test target share. vitest calls `setup` and `teardown`.
import * as fs from "node:fs";
import { join } from "node:path";
import { bazel } from "./bazel.ts";
import {
  ASPECT_MODULES,
  consumerFiles,
  engine,
  engineSettings,
  localOverride,
} from "./consumer.ts";
import { cacheFolder, listFiles, unpack, type Files } from "./files.ts";
import { BazelWorkspace } from "./workspace.ts";

const { env } = process;
const WEEK = 7 * 24 * 3600 * 1000;

export { engine };

const folder = join(env.TSMONO_E2E_KEEP ?? env.TEST_TMPDIR ?? "", engine + bazel.suffix);
const skipFile = join(folder, "why-skipped");
const diskCache = cacheFolder("e2e-disk-cache");

/** The unpacked release archive. */
export const rulesPath = join(folder, "rules_tsmono");

export const consumer = new BazelWorkspace(folder, "consumer", [
  `build --disk_cache=${JSON.stringify(diskCache)}`,
  ...engineSettings,
]);

export function baseFiles(): Files {
  return consumerFiles({ engine, override: localOverride(rulesPath) });
}

export function reasonToSkip(): string | undefined {
  return fs.existsSync(skipFile) ? fs.readFileSync(skipFile, "utf8") : undefined;
}

export async function setup(): Promise<void> {
  for (const path of [rulesPath, skipFile]) fs.rmSync(path, { recursive: true, force: true });
  unpack("release", rulesPath);
  const reason = bazel.whyMissing ?? (await bazel.install().then(whyEngineIsMissing));
  if (reason !== undefined) fs.writeFileSync(skipFile, reason);
}

async function whyEngineIsMissing(): Promise<string | undefined> {
  // A user who names a bazelrc expects the suites to run, so missing modules then fail them.
  if (engine === "builtin" || env.TSMONO_E2E_BAZELRC) return undefined;
  consumer.reset({ "MODULE.bazel": ASPECT_MODULES });
  const packages = "@aspect_rules_js//js:all + @aspect_rules_ts//ts:all";
  if ((await consumer.bazel("query", packages)).status === 0) return undefined;
  return (
    "aspect_rules_js and aspect_rules_ts do not resolve here. " +
    "Reach the Bazel Central Registry, or name a bazelrc that provides them in TSMONO_E2E_BAZELRC"
  );
}

export async function teardown(): Promise<void> {
  if (!env.TSMONO_E2E_KEEP && bazel.whyMissing === undefined) await consumer.dispose();
  // Bazel removes old files from a disk cache only while it is idle, and these servers never are.
  for (const file of fs.existsSync(diskCache) ? listFiles(diskCache) : []) {
    const used = fs.statSync(join(diskCache, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - used > WEEK) fs.rmSync(join(diskCache, file), { force: true });
  }
}

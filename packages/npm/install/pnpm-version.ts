import type { Semver } from "../libraries.ts";
import type { LockedWorkspace } from "./workspace.ts";

/** The major versions that are pinned, in the order in which they are preferred. */
const MAJORS = [10, 11, 12, 9];

/**
 * The major version of pnpm that installs a workspace. The versions read settings from different
 * files and hash them differently, so only the one that wrote a lockfile is sure to accept it.
 */
export function choosePnpm(workspace: LockedWorkspace, semver: Semver): number {
  let candidates = MAJORS;
  for (const range of versionRanges(workspace).filter((text) => semver.validRange(text))) {
    const allowed = candidates.filter((major) => semver.intersects(range, `${major}.x`));
    // Evidence that contradicts stronger evidence is ignored.
    if (allowed.length > 0) candidates = allowed;
  }
  return candidates[0] ?? 10;
}

/** The ranges of pnpm versions that a workspace points to, the strongest evidence first. */
export function versionRanges(workspace: LockedWorkspace): string[] {
  return [...statedRanges(workspace), ...lockfileRanges(workspace)];
}

function statedRanges({ manifest }: LockedWorkspace): string[] {
  const newest = Math.max(...MAJORS);
  const major = /^pnpm@\D?(\d+)/.exec(manifest.packageManager ?? "")?.[1];
  return [
    major && `${Math.min(Number(major), newest)}.x`,
    [manifest.devEngines?.packageManager].flat().find((manager) => manager?.name === "pnpm")
      ?.version,
    manifest.engines?.pnpm,
  ].flatMap((range) => (typeof range === "string" ? range : []));
}

/** What the form of the lockfile tells about the pnpm that wrote it. */
function lockfileRanges(workspace: LockedWorkspace): string[] {
  const { lockfile, environmentLockfile, hasModulePnpmfile } = workspace;
  const checksums = [lockfile.packageExtensionsChecksum, lockfile.pnpmfileChecksum];
  return [
    ...(environmentLockfile || hasModulePnpmfile ? [">=11"] : []),
    ...checksums.flatMap((sum) => (sum ? (sum.startsWith("sha256-") ? ">=10" : "9.x") : [])),
    ...Object.values(lockfile.patchedDependencies ?? {}).map((patch) => {
      if (typeof patch === "string") return ">=11";
      return patch.hash.length === 64 ? "10.x" : "9.x";
    }),
  ];
}

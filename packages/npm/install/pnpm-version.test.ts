import { expect, test } from "vitest";
import { versionRanges } from "./pnpm-version.ts";
import type { LockedWorkspace } from "./workspace.ts";

const lockfile = (parts: object = {}) => ({ lockfileVersion: "9.0", importers: {}, ...parts });
const patched = (patch: unknown) => ({ lockfile: lockfile({ patchedDependencies: { x: patch } }) });
const managers = [
  { name: "npm", version: "11" },
  { name: "pnpm", version: "^12" },
];

test.for<[Partial<LockedWorkspace>, string[]]>([
  [{}, []],
  [
    { manifest: { packageManager: "pnpm@11.1.0+sha512.1", engines: { pnpm: ">=8" } } },
    ["11.x", ">=8"],
  ],
  [{ manifest: { packageManager: "pnpm@99.0.0" } }, ["12.x"]],
  [{ manifest: { packageManager: "yarn@4.0.0" } }, []],
  [{ manifest: { devEngines: { packageManager: managers } } }, ["^12"]],
  [{ environmentLockfile: lockfile() }, [">=11"]],
  [{ hasModulePnpmfile: true }, [">=11"]],
  [{ lockfile: lockfile({ packageExtensionsChecksum: "0a1b" }) }, ["9.x"]],
  [{ lockfile: lockfile({ pnpmfileChecksum: "sha256-0a1b" }) }, [">=10"]],
  [patched({ path: "x.patch", hash: "a".repeat(26) }), ["9.x"]],
  [patched({ path: "x.patch", hash: "a".repeat(64) }), ["10.x"]],
  [patched("a".repeat(64)), [">=11"]],
])("%j asks for pnpm %j", ([parts, ranges]) => {
  const plain = {
    folder: "",
    lockfile: lockfile(),
    hasModulePnpmfile: false,
    manifest: {},
    settings: {},
  };
  expect(versionRanges({ ...plain, ...parts })).toEqual(ranges);
});

import { expect, test } from "vitest";
import {
  importerDependencies,
  lockedPackage,
  packageName,
  withoutRuntimes,
  type Lockfile,
} from "./lockfile.ts";

test.for([
  ["1.0.0(peer@2.0.0)", { key: "x@1.0.0(peer@2.0.0)" }],
  ["@scope/other@1.0.0", { key: "@scope/other@1.0.0" }],
  ["git+ssh://git@example.com/x.git#1a", { key: "x@git+ssh://git@example.com/x.git#1a" }],
  ["link:../lib/", { folder: "apps/lib" }],
  ["link:../..", { folder: "." }],
  ["link:", { folder: "apps/web" }],
  ["link:/opt/x", { folder: "/opt/x" }],
] as const)("the version %s leads to %j", ([version, target]) => {
  const lockfile: Lockfile = {
    lockfileVersion: "9.0",
    importers: { "apps/web": { devDependencies: { x: { version } } } },
    snapshots: { "x@1.0.0(peer@2.0.0)": {}, "x@git+ssh://git@example.com/x.git#1a": {} },
  };
  expect(importerDependencies(lockfile, "apps/web").get("x")).toEqual(target);
});

test("finds the package of a snapshot, also in a folder with brackets", () => {
  const packages = { "@s/x@file:(old)/x": { os: ["linux"] } };
  const key = "@s/x@file:(old)/x(peer@1.0.0(other@1.0.0))";
  expect(lockedPackage({ lockfileVersion: "9.0", importers: {}, packages }, key).os).toEqual([
    "linux",
  ]);
  expect(packageName(key)).toBe("@s/x");
});

test("drops a runtime, but not the npm package of the same name", () => {
  const node = (version: string) => ({ dependencies: { node: { specifier: version, version } } });
  expect(
    withoutRuntimes({
      importers: { a: node("runtime:24.1.0"), b: node("24.1.0") },
      snapshots: { "node@runtime:24.1.0": {}, "x@1": { dependencies: { node: "runtime:24.1.0" } } },
    }),
  ).toEqual({
    importers: { a: { dependencies: {} }, b: node("24.1.0") },
    snapshots: { "x@1": { dependencies: {} } },
  });
});

import { expect, test } from "vitest";
import { findCompiler } from "./compiler.ts";
import { PackageGraph } from "./graph.ts";
import { describeLayout, storeId } from "./layout.ts";
import type { Importer, Lockfile, Target } from "../lockfile.ts";
import { isInstalledOn, parsePlatform, withoutOtherPlatforms } from "./platforms.ts";

const HOST = parsePlatform("linux_x64");

function uses(versions: Record<string, string>): Importer {
  const entries = Object.entries(versions).map(([name, version]) => [name, { version }] as const);
  return { dependencies: Object.fromEntries(entries) };
}

interface Install {
  hoisted?: Record<string, Target>;
  rootLinks?: Record<string, Target>;
  imports?: Record<string, string[]>;
  skipped?: string[];
  scripted?: string[];
}

function folders(lockfile: Lockfile, skipped: string[] = []) {
  const keys = Object.keys(lockfile.snapshots ?? {}).filter(
    (key) => isInstalledOn(lockfile, key, HOST) && !skipped.includes(key),
  );
  return new Map(keys.map((key) => [key, key]));
}

function layoutOf(parts: Omit<Lockfile, "lockfileVersion">, install: Install = {}) {
  const lockfile = { lockfileVersion: "9.0", ...parts };
  const installed = {
    folders: folders(lockfile, install.skipped),
    hoisted: new Map(Object.entries(install.hoisted ?? {})),
    links: new Map([[".", new Map(Object.entries(install.rootLinks ?? {}))]]),
  };
  const imports = Object.entries(install.imports ?? {}).map(
    ([key, names]) => [key, new Set(names)] as const,
  );
  const graph = new PackageGraph(lockfile, installed, new Map(imports));
  return describeLayout(graph, "/shop", ["darwin_arm64", "linux_arm64"], new Set(install.scripted));
}

test("the install scripts of a dependency run first, unless it is in a cycle", () => {
  const { packages } = layoutOf(
    {
      importers: { app: uses({ a: "1" }) },
      snapshots: {
        "a@1": { dependencies: { cyclic: "1", plain: "1" } },
        "cyclic@1": { dependencies: { a: "1" } },
        "plain@1": { dependencies: { below: "1" } },
        "below@1": {},
      },
    },
    { scripted: ["a@1", "cyclic@1", "below@1"] },
  );
  const inputs = packages["a@1"]?.install?.packages.host ?? [];
  expect(inputs.map(({ id, isBuiltFirst }) => [id, isBuiltFirst])).toEqual([
    ["a@1", false],
    ["cyclic@1", false],
    ["plain@1", false],
    ["below@1", true],
  ]);
  expect(packages["plain@1"]?.install).toBeUndefined();
});

test("follows cycles, scopes and aliases", () => {
  const { closures, packages, projects } = layoutOf({
    importers: { app: uses({ alias: "a@1" }) },
    snapshots: {
      "a@1": { dependencies: { "@s/b": "1" } },
      "@s/b@1": { dependencies: { a: "1" } },
      "unused@1": {},
    },
  });
  expect(projects.app?.alias?.text).toEqual({
    host: "../../node_modules/.pnpm/a@1/node_modules/a",
  });
  expect(closures).toEqual({ "a@1": { host: ["a@1", "@s+b@1"] } });
  expect(packages["a@1"]?.links.host).toEqual({ "@s/b": "../../../@s+b@1/node_modules/@s/b" });
});

test("a package gets what it imports from the hoisted packages and from the root's", () => {
  const names = ["a", "b", "c", "d", "root", "unused"];
  const { closures, packages } = layoutOf(
    {
      importers: { ".": uses({ root: "1" }), app: uses({ a: "1", unused: "1" }) },
      snapshots: {
        ...Object.fromEntries(names.map((name) => [`${name}@1`, {}])),
        "a@1": { dependencies: { d: "1" } },
        "d@2": {},
      },
    },
    {
      hoisted: { b: { key: "b@1" }, c: { key: "c@1" }, d: { key: "d@2" }, app: { folder: "app" } },
      rootLinks: { root: { key: "root@1" } },
      imports: { "a@1": ["a", "absent", "app", "b", "d", "root"], "b@1": ["c"] },
    },
  );
  expect(closures["a@1"]?.host).toEqual(["a@1", "b@1", "d@1", "root@1", "c@1"]);
  expect(packages["b@1"]?.hoistedAs).toEqual(["b"]);
  expect(packages["d@1"]?.hoistedAs).toEqual([]);
});

test("a project's dependency brings the version of it that is hoisted", () => {
  const { closures, packages } = layoutOf(
    {
      importers: { app: uses({ a: "1" }) },
      snapshots: { "a@1": {}, "a@2": { dependencies: { b: "1" } }, "b@1": {} },
    },
    { hoisted: { a: { key: "a@2" } } },
  );
  expect(closures["a@1"]?.host).toEqual(["a@1", "a@2", "b@1"]);
  expect(packages["a@2"]?.hoistedAs).toEqual(["a"]);
});

test("what is hoisted publicly is linked at the root", () => {
  const { projects } = layoutOf(
    { importers: { ".": {}, lib: uses({ a: "1" }) }, snapshots: { "a@1": {} } },
    { rootLinks: { a: { key: "a@1" }, lib: { folder: "lib" } } },
  );
  expect(projects["."]).toMatchObject({ a: { id: "a@1" }, lib: { project: "lib", hoisted: true } });
});

test("a link to a publishConfig.directory stands for its project", () => {
  const { projects } = layoutOf({
    importers: { app: uses({ lib: "link:../lib/dist" }), lib: { publishDirectory: "./dist" } },
  });
  expect(projects.app?.lib).toMatchObject({ project: "lib", text: { host: "../../lib/dist" } });
});

test("an injected project is copied only where its peers differ from its own", () => {
  const { projects, packages } = layoutOf({
    importers: {
      lib: uses({ peer: "1" }),
      same: uses({ lib: "file:lib(peer@1)" }),
      other: uses({ lib: "file:lib(peer@2)" }),
    },
    packages: { "lib@file:lib": { resolution: { directory: "lib" } } },
    snapshots: {
      "lib@file:lib(peer@1)": { dependencies: { peer: "1" } },
      "lib@file:lib(peer@2)": { dependencies: { peer: "2" } },
      "peer@1": {},
      "peer@2": {},
    },
  });
  expect(projects.same?.lib).toMatchObject({ project: "lib", text: { host: "../../lib" } });
  expect(packages[projects.other?.lib?.id ?? ""]).toMatchObject({
    copyOf: { project: "lib" },
    links: { host: { peer: "../../peer@2/node_modules/peer" } },
  });
});

const native: Lockfile = {
  lockfileVersion: "9.0",
  importers: { ".": uses({ tool: "1" }) },
  packages: {
    "tool@1": {},
    "helper@1": {},
    "x64@1": { os: ["linux"], cpu: ["x64"] },
    "musl@1": { os: ["linux"], libc: ["musl"] },
    "mac@1": { os: ["!linux", "!win32"] },
  },
  snapshots: {
    "tool@1": { optionalDependencies: { x64: "1", musl: "1", mac: "1" } },
    "x64@1": { optional: true },
    "musl@1": { optional: true },
    "mac@1": { optional: true, dependencies: { helper: "1" } },
    "helper@1": { optional: true },
  },
};

test("each platform gets its native packages, and what only those need", () => {
  const { closures, packages } = layoutOf(native, { skipped: ["helper@1"] });
  expect(closures["tool@1"]).toEqual({
    host: ["tool@1", "x64@1"],
    darwin_arm64: ["tool@1", "mac@1", "helper@1"],
    linux_arm64: ["tool@1"],
  });
  expect(packages["helper@1"]?.platforms).toEqual(["darwin_arm64"]);
  expect(packages["x64@1"]?.platforms).toBeUndefined();
});

test("an optional package that pnpm could not fetch is not linked", () => {
  expect(layoutOf(native, { skipped: ["x64@1"] }).packages["tool@1"]?.links.host).toEqual({});
});

test("pnpm is not shown the packages of other platforms", () => {
  const { packages, snapshots } = withoutOtherPlatforms(native, HOST);
  expect(Object.keys(packages ?? {})).toEqual(["tool@1", "x64@1"]);
  expect(snapshots?.["tool@1"]?.optionalDependencies).toEqual({ x64: "1" });
});

test("store ids are distinct also where case is ignored, and fit in a label", () => {
  const keys = [
    "a@1",
    "A@1",
    "a@1(b@1)",
    "a@1(b@2)",
    "a@file:é/a",
    `a@https://${"x/".repeat(200)}`,
  ];
  const ids = keys.map(storeId);
  expect(new Set(ids.map((id) => id.toLowerCase())).size).toBe(keys.length);
  for (const id of ids) expect(id).toMatch(/^[\w@+.-]{1,100}$/);
});

const NATIVE = "@typescript/typescript-linux-x64";

test.for([
  [{ typescript: "6" }, "bin/tsc"],
  [{ typescript: "6", next: "typescript@7" }, "lib/tsc"],
  [{ tool: "1" }, undefined],
] as const)("with %j at the root, the compiler is %s", ([versions, entry]) => {
  const lockfile = {
    lockfileVersion: "9.0",
    importers: { ".": uses(versions) },
    snapshots: {
      "tool@1": { dependencies: { typescript: "6" } },
      "typescript@6": {},
      "typescript@7": { optionalDependencies: { [NATIVE]: "7" } },
      [`${NATIVE}@7`]: {},
    },
  };
  expect(findCompiler(lockfile, folders(lockfile), "linux-x64")?.entry).toBe(entry);
});

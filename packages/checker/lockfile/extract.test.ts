import { expect, test } from "vitest";
import { extract } from "./extract.ts";

const lockfile = (version: string) => ({
  importers: {
    ".": { devDependencies: { lint: { version }, other: { version: "1.0.0" } } },
    app: { dependencies: { peer: { version: "9.0.0" } } },
  },
  packages: {
    "lint@2.0.0": { a: 1 },
    "@s/peer@1.0.0": { b: 2 },
    "native@1.0.0": { c: 3 },
    "other@1.0.0": {},
  },
  snapshots: {
    "lint@2.0.0(@s/peer@1.0.0)": {
      dependencies: { alias: "@s/peer@1.0.0" },
      optionalDependencies: { native: "1.0.0" },
    },
    "lint@2.0.0(patch_hash=abc)": {},
    "@s/peer@1.0.0": {},
    "native@1.0.0": {},
    "other@1.0.0": {},
  },
});

test("a tool comes with all that it depends on, and with nothing else", () => {
  const { names, project } = extract(lockfile("2.0.0(@s/peer@1.0.0)"), ["lint", "peer"]);
  expect(names).toEqual(["lint"]);
  expect(project?.manifest).toEqual({ private: true, dependencies: { lint: "2.0.0" } });
  expect(project?.lockfile).toHaveProperty("packages", {
    "lint@2.0.0": { a: 1 },
    "@s/peer@1.0.0": { b: 2 },
    "native@1.0.0": { c: 3 },
  });
});

test("an alias keeps the package that it stands for", () => {
  expect(extract(lockfile("other@1.0.0"), ["lint"]).project?.manifest).toMatchObject({
    dependencies: { lint: "npm:other@1.0.0" },
  });
});

test.for(["2.0.0(patch_hash=abc)", "link:tools/lint"])(
  "the version %s cannot be cut out",
  (version) => {
    expect(extract(lockfile(version), ["lint"])).toEqual({ names: ["lint"] });
  },
);

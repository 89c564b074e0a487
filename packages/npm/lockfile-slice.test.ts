import { expect, test } from "vitest";
import { slicer } from "./lockfile-slice.ts";

const on = (versions) => ({
  dependencies: Object.fromEntries(
    Object.entries(versions).map(([name, version]) => [name, { version }]),
  ),
});

const sliceOf = slicer({
  lockfileVersion: "9.0",
  importers: {
    ".": on({ knip: "5.0.0", web: "link:apps/web" }),
    "apps/api": on({ debug: "4.0.0(peer@1.0.0)", lib: "link:../../lib/dist" }),
    "apps/web": on({ react: "19.0.0" }),
    lib: on({ alias: "zod@4.0.0" }),
    ms: {},
  },
  packages: { "debug@4.0.0": {}, "knip@5.0.0": {}, "react@19.0.0": {}, "zod@4.0.0": {} },
  snapshots: {
    "debug@4.0.0(peer@1.0.0)": { dependencies: { ms: "link:ms" } },
    "knip@5.0.0": {},
    "react@19.0.0": {},
    "zod@4.0.0": {},
  },
});

test("a slice has a project's own packages, those of the projects that it links, and the root's", () => {
  expect(sliceOf("apps/api")).toEqual({
    importers: [".", "apps/api", "lib", "ms"],
    packages: ["debug@4.0.0", "knip@5.0.0", "zod@4.0.0"],
    snapshots: ["debug@4.0.0(peer@1.0.0)", "knip@5.0.0", "zod@4.0.0"],
  });
});

test("a project that only the root links stays out of the other slices", () => {
  expect(sliceOf("ms").importers).toEqual([".", "ms"]);
  expect(sliceOf(".").snapshots).toContain("react@19.0.0");
});

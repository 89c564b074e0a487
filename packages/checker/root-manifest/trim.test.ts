import { expect, test } from "vitest";
import { trimManifest } from "./trim.ts";

const base = { name: "shop", type: "module", prettier: { semi: false }, engines: { node: "22" } };
const manifest = (more = {}) => JSON.stringify({ ...base, ...more });

test("a tool, a script or a version that no source mentions leaves the copy the same", () => {
  const changed = manifest({
    version: "2.0.0",
    scripts: { a: "b" },
    devDependencies: { knip: "5" },
  });
  for (const readers of [[], ['import "zod";']]) {
    expect(trimManifest(changed, readers)).toBe(trimManifest(manifest(), readers));
    expect(JSON.parse(trimManifest(changed, readers))).toEqual(base);
  }
});

test("a package that a source imports stays in its own field, and so do @types", () => {
  const text = manifest({ devDependencies: { "@types/node": "24", knip: "5", vitest: "4" } });
  expect(JSON.parse(trimManifest(text, ['import "vitest/config";']))).toEqual({
    ...base,
    devDependencies: { "@types/node": "24", vitest: "4" },
  });
});

test("a source that imports a package.json gets the whole file", () => {
  const text = manifest({ version: "2.0.0" });
  expect(trimManifest(text, ['import { version } from "../../package.json";'])).toBe(text);
});

test.for(["", "{", "null", "\ufeff{}"])("%j is left for the tool to judge", (text) => {
  expect(trimManifest(text, [])).toBe(text);
});

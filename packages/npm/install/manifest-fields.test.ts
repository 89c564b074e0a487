import { expect, test } from "vitest";
import { manifestTrimmer } from "./manifest-fields.ts";

const manifest = { name: "lib", version: "1.2.0", description: "A library", dependencies: {} };

function trimmed(specifier, version = "link:../lib", packages = {}) {
  const importers = { app: { dependencies: { lib: { specifier, version } } }, lib: {} };
  return manifestTrimmer({ lockfileVersion: "9.0", importers, packages })("lib", manifest);
}

test.for(["workspace:*", "workspace:^", "workspace:~", "link:../lib"])(
  "the install does not see the version of a project that is linked as %s",
  (specifier) => expect(trimmed(specifier)).toEqual({ name: "lib", dependencies: {} }),
);

test.for([
  ["workspace:^1.0.0", "link:../lib"],
  ["^1.0.0", "link:../lib/dist"],
  ["catalog:", "link:../lib"],
])("pnpm checks the version against %s, so it stays", ([specifier, version]) => {
  expect(trimmed(specifier, version).version).toBe("1.2.0");
});

test("a project that pnpm copies keeps its version", () => {
  const packages = { "lib@file:lib": { resolution: { directory: "lib" } } };
  expect(trimmed("workspace:*", "file:lib", packages).version).toBe("1.2.0");
});

// Small workspaces, and their plans, for the tests of vitest targets and of checks.
import { fixture } from "./fixture.ts";

export const plan = (files) => fixture(files).plan();
export const root = (scripts, ...packages) => ({
  "package.json": {
    scripts,
    devDependencies: Object.fromEntries(packages.map((name) => [name, "4.0.0"])),
  },
});
export const A = {
  "packages/a/package.json": { name: "a" },
  "packages/a/src/a.ts": "",
  "packages/a/src/a.test.ts": "",
};

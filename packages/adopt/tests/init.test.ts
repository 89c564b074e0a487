import { expect, test } from "vitest";
import { fixture } from "./fixture.ts";

const SINGLE = { "pnpm-workspace.yaml": undefined, "index.ts": "" };
const LISTS_BUILDS = { "pnpm-workspace.yaml": "allowBuilds: {}\n" };

test("of the user's files it changes .gitignore alone, and a second run changes nothing", () => {
  const workspace = fixture({ ...SINGLE, ".gitignore": "dist\r\nx" });
  const paths = workspace.init().changes.map(({ path }) => path);
  expect(paths).toEqual([".bazelrc", ".gitignore", ".bazelignore", "BUILD.bazel", "MODULE.bazel"]);
  expect(workspace.read(".gitignore")).toBe("dist\r\nx\r\n/bazel-*\r\n");
  expect(workspace.read("MODULE.bazel")).toContain('path = "/clone"');
  expect(workspace.init().changes).toEqual([]);
});

test("a workspace that had no .gitignore is in sync afterwards", () => {
  const workspace = fixture({ ...SINGLE, ".gitignore": undefined });
  workspace.init();
  expect(workspace.pending().changes).toEqual([]);
});

test("an existing MODULE.bazel and .bazelrc gain only what they lack", () => {
  const module =
    'module(name="shop")\nn = use_extension("@aspect_rules_js//npm:extensions.bzl", "npm")\nn.npm_translate_lock(name="npm")\nbazel_dep(name="aspect_rules_js")';
  const workspace = fixture({ "MODULE.bazel": module, ".bazelrc": "test --test_output=all\n" });
  expect(workspace.init().engine).toBe("aspect");
  const added = workspace.read("MODULE.bazel").replace(module, "");
  expect(added).toMatch(/^\n\nbazel_dep\(name = "rules_tsmono"[^]*aspect_rules_ts/);
  expect(added).not.toContain("aspect_rules_js");
  expect(workspace.read(".bazelrc")).toMatch(/^test --test_output=all\n/);
  expect(workspace.read(".bazelrc")).not.toMatch(/errors|symlink/);
  expect(() => workspace.init({ engine: "builtin" })).toThrow("set up for the aspect engine");
});

test.each([
  [LISTS_BUILDS, { isOffline: false }, "aspect"],
  [LISTS_BUILDS, { isOffline: true }, "builtin"],
  [LISTS_BUILDS, { isOffline: true, engine: "aspect" }, "aspect"],
  [{}, { isOffline: false }, "builtin"],
])("the engine is one that can work (%j, %j)", (files, options, engine) => {
  expect(fixture(files).init(options).engine).toBe(engine);
});

test.each([
  [{ "pnpm-lock.yaml": undefined, "package-lock.json": "{}" }, /uses npm[^]*`pnpm import`/],
  [{ "pnpm-lock.yaml": undefined, "yarn.lock": "" }, /uses Yarn[^]*`pnpm import`/],
  [{ "pnpm-lock.yaml": undefined, "bun.lock": "" }, /uses Bun[^]*`pnpm import`/],
  [{ "pnpm-lock.yaml": undefined }, "Run `pnpm install --lockfile-only`"],
  [{ "pnpm-lock.yaml": "lockfileVersion: '6.0'\nimporters: {}" }, "pnpm 9 or newer"],
  [{ "pnpm-workspace.yaml": "packages: [" }, "pnpm-workspace.yaml is not valid YAML"],
  [{ "pnpm-workspace.yaml": "packages: a" }, "must be a list"],
  [{ "packages/a/package.json": "{" }, "packages/a/package.json cannot be read"],
  [{ "package.json": undefined }, "has no package.json"],
])("%j is refused with the remedy", (files, message) => {
  expect(fixture(files).init).toThrow(message);
});

test("install scripts that the builtin engine skips are listed", () => {
  const files = { "pnpm-workspace.yaml": "allowBuilds: { sharp: true, core-js: false }" };
  expect(fixture(files).init().omissions[0].what).toBe("the install scripts of sharp");
  expect(fixture(files).init({ engine: "aspect" }).omissions).toEqual([]);
});

test("the aspect engine skips an install script that only downloads", () => {
  const workspace = fixture({
    "pnpm-workspace.yaml": "allowBuilds: { sharp: true, oxc-resolver: true }",
  });
  workspace.init({ engine: "aspect" });
  expect(workspace.read("MODULE.bazel")).toContain('lifecycle_hooks_exclude = ["oxc-resolver"]');
});

test("the aspect engine is refused where it could not read the workspace", () => {
  expect(() => fixture({}).init({ engine: "aspect" })).toThrow("needs `allowBuilds`");
});

test("a lockfile of two documents and negated package patterns are read as pnpm does", () => {
  const workspace = fixture({
    "pnpm-workspace.yaml": 'packages: ["./apps/**", "!**/fixtures/**"]',
    "pnpm-lock.yaml":
      "---\nlockfileVersion: '9.0'\n---\nlockfileVersion: '9.0'\nimporters:\n  .: {}\n  apps/x/y: {}\n",
    "apps/x/y/package.json": "{}",
    "apps/x/y/fixtures/z/package.json": "{}",
  });
  expect(workspace.init().workspace.packages.map(({ folder }) => folder)).toEqual(["", "apps/x/y"]);
});

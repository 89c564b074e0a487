import { expect, test } from "vitest";
import { Execroot } from "../tests/execroot.ts";
import { unnamedConfigAdvice } from "./unnamed-config.ts";

const manifest = (...names: string[]) =>
  JSON.stringify({ devDependencies: Object.fromEntries(names.map((name) => [name, "1"])) });

function advice(path: string, files: Record<string, string>, useExtension?: string) {
  const target = { label: "//apps/web:web", useExtension };
  return unnamedConfigAdvice({ path, attribute: "x_config" }, target, new Execroot(files).path);
}

test("a plain file at the root needs one line, and another if MODULE.bazel lacks the extension", () => {
  const files = { ".prettierrc": "{}" };
  const call = '  tsmono.checks(x_config = "//:.prettierrc")';
  expect(advice(".prettierrc", files).split("\n").slice(1)).toEqual(["Add to MODULE.bazel:", call]);
  expect(advice(".prettierrc", files, "tsmono = use")).toContain(`:\n  tsmono = use\n${call}`);
});

test("a script becomes a library with the files and the packages that it imports", () => {
  const text = advice("apps/web/src/x.config.js", {
    "package.json": manifest("eslint", "knip", "react", "globals"),
    "apps/web/package.json": manifest("globals"),
    "apps/web/src/x.config.js": `
      import { defineConfig } from "eslint/config";
      import globals from 'globals';
      import rules from "../rules.js";
      export default [{ ignores: ["./dist/a.js"] }]; // knip`,
  });
  expect(text).toContain("Add to the BUILD file in apps/web:");
  expect(text).toContain('srcs = ["src/x.config.js", "rules.js"],');
  expect(text).toContain('deps = ["//:node_modules/eslint", "//apps/web:node_modules/globals"],');
  expect(text).toContain('Add to //apps/web:web:\n  x_config = ":x_config",');
});

test.for(['{ "plugins": ["plugin-a"] }', "plugins:\r\n  - plugin-a\r\n"])(
  "the plugin in %j makes a library of a plain file",
  (config) => {
    const files = { ".prettierrc": config, "package.json": manifest("plugin-a", "plugin") };
    expect(advice(".prettierrc", files)).toContain('deps = ["//:node_modules/plugin-a"],');
  },
);

test("a plain file in another package has to be exported", () => {
  const text = advice("apps/.markdownlint.json", { "apps/.markdownlint.json": "{}" });
  expect(text).toContain('in apps:\n  exports_files([".markdownlint.json"])');
  expect(text).toContain('x_config = "//apps:.markdownlint.json",');
});

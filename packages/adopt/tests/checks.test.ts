import { describe, expect, test } from "vitest";
import { A, plan, root } from "./plan-fixture.ts";

describe("the checkers", () => {
  test.each([
    ["nothing", {}, undefined, "none"],
    ["Biome", { "biome.jsonc": "{}" }, ["biome"], "biome"],
    [
      "Biome as a linter",
      {
        "biome.json": "{}",
        ".prettierrc": "{}",
        ...root({ lint: "biome lint", format: "prettier -c ." }),
      },
      ["biome"],
      "prettier",
    ],
    ["oxlint and oxfmt", root({}, "oxlint", "oxfmt"), ["oxlint"], "oxfmt"],
    [
      "two linters",
      { "eslint.config.mjs": "", ".oxlintrc.json": "{}" },
      ["eslint", "oxlint"],
      "none",
    ],
    [
      "a linter that only tests use",
      { ...root({ lint: "eslint" }, "oxlint"), "eslint.config.js": "" },
      ["eslint"],
      "none",
    ],
    [
      "a second linter that only CI runs",
      {
        ...root({ lint: "eslint" }, "oxlint"),
        "eslint.config.js": "",
        ".github/workflows/ci.yml": "run: npx oxlint",
      },
      ["eslint", "oxlint"],
      "none",
    ],
    ["Prettier as a mere library", root({}, "prettier"), undefined, "none"],
    [
      "a config inside node_modules",
      root({ format: "oxfmt -c node_modules/x/a.json" }),
      undefined,
      "none",
    ],
    [
      "a formatter that CI never runs",
      { ".prettierrc": "", ".github/workflows/ci.yml": "run: pnpm test" },
      undefined,
      "none",
    ],
    [
      "a formatter that only CI runs",
      { ".prettierrc": "", ".github/workflows/ci.yml": "run: npx prettier -c ." },
      undefined,
      "prettier",
    ],
    ["Prettier's key", { "package.json": { prettier: {} } }, undefined, "prettier"],
  ])("are found for %s", (_, files, linters, formatter) => {
    const { checks } = plan(files);
    expect(Array.isArray(checks.linters) ? checks.linters : undefined).toEqual(linters);
    expect(checks.formatter).toBe(formatter);
  });

  test("a config that is code becomes a library with what it imports", () => {
    const { targets, checks } = plan({
      "package.json": {
        scripts: { lint: "eslint --max-warnings 0" },
        devDependencies: { rules: "workspace:*" },
      },
      "packages/rules/package.json": { name: "rules" },
      "eslint.config.js": 'import "rules"; import "./tools/local.js";',
      "tools/local.js": "",
    });
    expect(checks).toMatchObject({ eslint_config: "//:eslint_config", max_warnings: 0 });
    expect(targets["//:eslint_config"]).toMatchObject({
      srcs: ["eslint.config.js", "tools/local.js"],
      deps: [":shared", ":node_modules/rules"],
    });
  });

  test("ESLint gets the tsconfigs that the root's refers to, for its import resolvers", () => {
    const { targets } = plan({
      "eslint.config.js": "",
      "tsconfig.json": { files: [], references: [{ path: "packages/a" }] },
      "packages/a/tsconfig.json": { extends: "./base.json" },
      "packages/a/base.json": {},
      ...A,
    });
    expect(targets["//:eslint_config"].deps).toContain(":tsconfigs");
    expect(targets["//:tsconfigs"].deps).toEqual(["//packages/a:tsconfigs"]);
    expect(targets["//packages/a:tsconfigs"].srcs).toEqual(["tsconfig.json", "base.json"]);
  });

  test("a script that names paths limits the check to them", () => {
    const { targets } = plan({
      ...root({ lint: 'eslint "packages/*/src"' }),
      "eslint.config.js": "",
      ...A,
    });
    expect(targets["//packages/a:eslint"].srcs).toEqual({ include: ["src/**/*.ts"], exclude: [] });
    expect(targets["//:files"].tags).toEqual(["no-checks"]);
  });

  test("a formatter that runs only before a commit checks the files that it gets there", () => {
    const files = {
      "package.json": { prettier: {}, "lint-staged": { "*.ts": ["prettier -w"], "*": "cspell" } },
      "packages/a/README.md": "",
      ...A,
    };
    const { targets } = plan(files);
    expect(targets["//packages/a:prettier"].srcs.include).toEqual(["src/**/*.ts"]);
    expect(targets["//packages/a:files"].tags).toEqual(["no-checks"]);
    const inCi = plan({ ...files, ".github/workflows/ci.yml": "run: npx prettier -c ." });
    expect(inCi.targets["//packages/a:files"].tags).toBeUndefined();
  });

  test("the root's linter sees every package.json if eslint-plugin-pnpm is installed", () => {
    const files = { ...root({ lint: "eslint ." }), ...A, "eslint.config.js": "" };
    const depsWith = (name) => {
      const importers = { ".": {}, "packages/a": {} };
      const lockfile = { lockfileVersion: "9.0", importers, packages: { [`${name}@1.0.0`]: {} } };
      return plan({ ...files, "pnpm-lock.yaml": lockfile }).targets["//:files"].deps;
    };
    expect(depsWith("eslint-plugin-pnpm")).toContain("//packages/a:pkg");
    expect(depsWith("@other/eslint-plugin-pnpm")).not.toContain("//packages/a:pkg");
  });

  test("what cannot be carried over is listed", () => {
    const { leftOut } = plan({
      ...root({ lint: "oxlint -D perf && stylelint ." }),
      ".eslintrc.json": "{}",
    });
    expect(leftOut).toMatch(/oxlint -D: .*\nESLint: Only flat configs.*\nstylelint: /);
  });

  const lints = (lint) => ({ "packages/b/package.json": { name: "b", scripts: { lint } } });

  test.each([
    [
      "a config in package.json",
      { "package.json": { scripts: { lint: "eslint ." }, eslintConfig: { root: true } } },
      /^ESLint: Only flat configs work. Convert the key eslintConfig of package.json/m,
    ],
    ["no config", root({ lint: "eslint ." }), /^ESLint: A script runs it, but no eslint.config/m],
    [
      "an old config in one package",
      { ...A, "packages/a/eslint.config.js": "", ...lints("eslint ."), "packages/b/.eslintrc": "" },
      /^ESLint in packages.b: Only flat configs work. Convert packages.b..eslintrc/m,
    ],
    [
      "a config that only a package's script names",
      { "eslint.config.js": "", "strict.js": "", ...lints("eslint -c ../../strict.js .") },
      /^eslint with strict.js: /m,
    ],
    [
      "a second config at the root",
      { ...root({ lint: "oxlint -c a.json && oxlint -c b.json" }), "a.json": "", "b.json": "" },
      /^oxlint with a.json: /m,
    ],
  ])("a lint script with %s is listed", (_, files, expected) => {
    expect(plan(files).leftOut).toMatch(expected);
  });

  test("a package's script that names the root's config is not listed", () => {
    const files = { "eslint.config.js": "", ...lints("eslint -c ../../eslint.config.js .") };
    expect(plan(files).leftOut).toBe("");
  });

  test("any unknown program of a lint or format script is listed", () => {
    const { leftOut } = plan(
      root({
        lint: "echo start && tsslint --project . && pnpm -r lint",
        "format:docs": "node scripts/format.js",
        release: "bumpp",
      }),
    );
    expect(leftOut).toMatch(/^node scripts\/format.js, tsslint: To run such a tool/m);
  });
});

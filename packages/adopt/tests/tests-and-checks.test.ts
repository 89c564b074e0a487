import { describe, expect, test } from "vitest";
import { fixture } from "./fixture.ts";

const plan = (files) => fixture(files).plan();
const root = (scripts, ...packages) => ({
  "package.json": {
    scripts,
    devDependencies: Object.fromEntries(packages.map((name) => [name, "4.0.0"])),
  },
});
const A = {
  "packages/a/package.json": { name: "a" },
  "packages/a/src/a.ts": "",
  "packages/a/src/a.test.ts": "",
};

describe("vitest", () => {
  test.each([
    ["a template", "`../../b/data/${name}.json`"],
    ["the working folder", '"../b/data"'],
    ["the test's compiled copy", "`../../../b/data/${name}`"],
  ])("a path that starts from %s leads to the other package", (_, literal) => {
    const { targets } = plan({
      ...root({ test: "vitest run" }, "vitest"),
      ...A,
      "packages/a/src/a.test.ts": `read(${literal})`,
      "packages/b/package.json": {},
      "packages/b/data/one.json": "",
    });
    expect(targets["//packages/a:files"].deps.join(" ")).toMatch(/\/\/packages\/b:/);
  });

  test("a run at the root is divided among the packages", () => {
    const { targets } = plan({
      ...root(
        { test: "cross-env TZ=UTC pnpm unit --globals", unit: "vitest run --reporter dot" },
        "vitest",
      ),
      "vitest.config.ts":
        'export default { test: { setupFiles: ["setup/all.ts"], include: ["**/checks/*.ts"] } }',
      "setup/all.ts": 'import "../packages/b/src/b.ts"',
      "packages/b/package.json": {},
      "packages/b/src/b.ts": "",
      ...A,
      "packages/a/checks/loop.ts": "",
    });
    expect(targets["//packages/a:test"]).toMatchObject({
      config: "//:vitest_config",
      chdir: ".",
      args: ["--globals"],
      env: new Map([["TZ", "UTC"]]),
      srcs: { include: ["checks/**/*.ts", "src/**/*.test.ts"] },
    });
    expect(targets["//:shared"].srcs).toContain("setup/all.ts");
    expect(targets["//packages/a:files"].deps).toContain("//packages/b:pkg");
    expect(targets["//packages/b:test"]).toBeUndefined();
  });

  test("a package's own script runs in its folder", () => {
    const manifest = { scripts: { test: "vitest" }, devDependencies: { vitest: "4.0.0" } };
    const { targets } = plan({
      ...root({ test: "pnpm -r test" }),
      ...A,
      "packages/a/package.json": manifest,
    });
    expect(targets["//packages/a:test"]).toMatchObject({ config: false, chdir: "packages/a" });
  });

  test("a test that starts a package manager gets the user's programs, and stays in the sandbox", () => {
    const { targets } = plan({
      ...root({ test: "vitest" }, "vitest"),
      ...A,
      "packages/a/src/a.ts": 'import { exec } from "tinyexec"; exec("pnpm", ["pack"]);',
      "packages/b/package.json": {},
      "packages/b/b.test.ts": "",
    });
    const { env, env_inherit, tags } = targets["//packages/a:test"];
    expect(env_inherit).toEqual(expect.arrayContaining(["HOME", "PATH"]));
    expect(env.get("XDG_DATA_HOME")).toMatch(/^\/tmp\//);
    expect(tags).toEqual(["no-checks", "no-remote-exec"]);
    expect(targets["//packages/b:test"].env_inherit).toBeUndefined();
  });

  test("coverage thresholds keep the run in one target", () => {
    const { targets } = plan({
      ...root({ test: "vitest --coverage" }, "vitest"),
      "vitest.config.ts": "export default { test: { coverage: { thresholds: { lines: 90 } } } }",
      ...A,
    });
    expect(targets["//:test"]).toMatchObject({
      srcs: ["//packages/a:tests"],
      args: ["--coverage"],
    });
    expect(targets["//packages/a:test"]).toBeUndefined();
  });

  test("tests get the machine's programs where they or a dependency start git", () => {
    const { targets } = plan({
      ...root({ test: "vitest" }, "vitest"),
      ...A,
      "packages/a/package.json": { devDependencies: { b: "workspace:*" } },
      "packages/b/package.json": { name: "b" },
      "packages/b/index.ts": 'import { x } from "tinyexec"; x("git")',
      "packages/c/package.json": {},
      "packages/c/c.test.ts": "",
      "packages/c/scripts/release.ts": 'import { x } from "tinyexec"; x("git")',
    });
    expect(targets["//packages/a:test"].env_inherit).toContain("PATH");
    expect(targets["//packages/c:test"].env_inherit).toBeUndefined();
  });

  test("a package that is found by require.resolve is a dependency", () => {
    const { targets } = plan({
      "package.json": { devDependencies: { b: "workspace:*" } },
      "packages/b/package.json": { name: "b" },
      ...A,
      "packages/a/src/a.test.ts": 'require.resolve(\n"b/package.json")',
    });
    expect(targets["//packages/a:files"].deps).toContain("//:node_modules/b");
  });

  test("a vitest before 2.1 runs as the test script", () => {
    const manifest = { scripts: { test: "vitest" }, devDependencies: { vitest: "2.0.5" } };
    const { targets, leftOut } = plan({ "package.json": manifest, ...A });
    expect(targets["//:test"]).toEqual({
      macro: "package_script_test",
      script: "test",
      deps: [":files", "//packages/a:files"],
    });
    expect(targets["//packages/a:test"]).toBeUndefined();
    expect(leftOut).toBe("");
  });

  test("each call of vitest in the test script gets a target", () => {
    const scripts = { test: "vitest run && vitest run -c ssr.config.ts" };
    const own = plan({
      ...A,
      "packages/a/package.json": { scripts, devDependencies: { vitest: "4.0.0" } },
      "packages/a/ssr.config.ts": "",
    }).targets;
    expect(own["//packages/a:test"].config).toBe(false);
    expect(own["//packages/a:test_2"].config).toBe("ssr.config.ts");

    const atRoot = plan({ ...root(scripts, "vitest"), "ssr.config.ts": "", ...A }).targets;
    expect(atRoot["//packages/a:test"].config).toBe(false);
    expect(atRoot["//packages/a:test_2"].config).toBe("//:ssr_config");
    expect(atRoot["//packages/a:test_3"]).toBeUndefined();
  });

  test("another test script is listed if it has a config of its own", () => {
    const scripts = { test: "vitest", "test:watch": "vitest -w", "test:ssr": "vitest -c ssr.ts" };
    const { leftOut } = plan({ ...root(scripts, "vitest"), "ssr.ts": "", ...A });
    expect(leftOut).toMatch(/^the script test:ssr of .*, which runs ssr.ts: [^\n]*$/);
  });

  test.each([
    ["an option", root({ test: "vitest --typecheck" }, "vitest"), true],
    [
      "a project's config",
      {
        "packages/a/vitest.config.ts": "export default { test: { typecheck: { enabled: true } } }",
      },
      true,
    ],
    ["nothing", {}, undefined],
  ])("include_types follows type tests, which %s turns on", (_, files, expected) => {
    const { targets } = plan({ ...root({ test: "vitest" }, "vitest"), ...A, ...files });
    expect(targets["//packages/a:test"].include_types).toBe(expected);
  });

  test("a test file that the script passes over is listed", () => {
    const { leftOut } = plan({ ...root({ test: "vitest --dir tests" }, "vitest"), ...A });
    expect(leftOut).toMatch("packages/a/src/a.test.ts: The workspace's test script does not");
  });

  test("another runner becomes a script test, and one that needs a browser is listed", () => {
    const { targets, leftOut } = plan({
      ...A,
      "packages/a/package.json": { scripts: { test: "node --test" } },
      "packages/b/package.json": { scripts: { test: "playwright test" } },
    });
    expect(targets["//packages/a:test"]).toMatchObject({
      macro: "package_script_test",
      script: "test",
    });
    expect(leftOut).toMatch("the test script of packages/b: It needs a browser");
  });
});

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

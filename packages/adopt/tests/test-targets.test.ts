import { describe, expect, test } from "vitest";
import { A, plan, root } from "./plan-fixture.ts";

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

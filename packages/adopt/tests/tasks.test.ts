import { expect, test } from "vitest";
import { describeScripts } from "../summary.ts";
import { fixture, withScripts } from "./fixture.ts";

const plan = (scripts, files = {}) => fixture({ ...withScripts(scripts), ...files }).plan();
const workflow = (...steps) => ({
  ".github/workflows/ci.yml": { on: ["pull_request"], jobs: { ci: { env: { TZ: "UTC" }, steps } } },
});

test("any runner and any build get a target that runs the script as written", () => {
  const { runs } = plan({
    "": { test: "pnpm -r test", "check:versions": "node versions.js" },
    a: { build: "vite build", test: "./run.sh", "test:integration": "jest && node x.js" },
  });
  expect(runs).toEqual({
    "//:check_versions": "check:versions",
    "//packages/a:build": "build",
    "//packages/a:test": "test",
    "//packages/a:test_integration": "test:integration",
  });
});

test.each([
  "pnpm -r unit",
  "pnpm --filter a run unit",
  "pnpm run -r --if-present unit",
  "pnpm -F './packages/*' -F '!b' unit",
  "pnpm -C packages/a unit",
  "pnpm exec turbo run unit --continue",
  "turbo unit --filter=a",
  "lerna run unit",
  "nx run-many -t unit",
])("`%s` only fans out, so the package's script has the target", (line) => {
  const { runs } = plan({ "": { test: line }, a: { unit: "node a.js" }, b: { other: "x" } });
  expect(runs).toEqual({ "//packages/a:unit": "unit" });
});

test.each([
  "pnpm -r unit && node more.js",
  "pnpm -r unit || true",
  "pnpm -r unit $MORE",
  "pnpm --shell-emulator -r unit",
  "dotenv -- turbo run unit",
  "pnpm -r exec node a.js",
  "pnpm setup:db && pnpm -r unit",
  "pnpm -r absent",
])("`%s` does more than fan out, and runs as written", (line) => {
  const { runs } = plan({ "": { test: line, "setup:db": "x" }, a: { unit: "node a.js" } });
  expect(runs).toEqual({ "//:test": "test" });
});

test("a script of an unusual name is left out only if part of its work has no target", () => {
  const root = { ci: "pnpm -r test && pnpm e2e", e2e: "pnpm -r lint", verify: "pnpm -r audit:x" };
  const { leftOut } = plan({ "": root, a: { test: "x", lint: "y", "audit:x": "z" } });
  expect(leftOut.match(/\S+#\S+/g)).toEqual(["//#verify", "packages/a#audit:x"]);
});

test("what the root passes down reaches the package's script, and stays text", () => {
  const { runs } = plan({
    "": { test: "MODE='a b' pnpm -r test", lint: `turbo run lint -- --cache --rule "it's"` },
    a: { test: "vitest run", lint: "eslint ." },
  });
  expect(runs).toEqual({
    "//packages/a:test": "MODE='a b' pnpm run test",
    "//packages/a:lint": `pnpm run lint --rule 'it'\\''s'`,
  });
});

test("a script that another is sure to run has no target, and one that it may skip has", () => {
  const { runs, reasons } = plan({
    a: { test: "run-s test:*", "test:a": "x", "test:b": "y", pretest: "z" },
    b: { test: "pnpm test:a || true", "test:a": "x" },
    c: { check: "pnpm lint && pnpm test", lint: "x", test: "y", ci: "pnpm check" },
  });
  expect(Object.keys(runs).map((label) => label.slice("//packages/".length))).toEqual([
    "a:test",
    "b:test",
    "b:test_a",
    "c:lint",
    "c:test",
  ]);
  expect(reasons["packages/a#test:b"]).toBe("packages/a#test runs it.");
  expect(reasons["packages/a#pretest"]).toBe("pnpm runs it with test.");
});

test.each([
  ["test:watch", "vitest", "watches"],
  ["test:x", "jest --watchAll", "watches"],
  ["test:ui", "vitest --ui", "watches"],
  ["test:cf", "wrangler dev test/cf.ts", "serves"],
  ["browsers", "playwright install chromium", "installs"],
  ["test:lib:dev", "true && runner watch --all", "watches"],
  ["lint:fix", "eslint . --fix", "fixes"],
  ["test:x", "vitest -u", "updates"],
  ["build:clean", "rm -r dist", "cleans"],
  ["build", "tsc && wrangler deploy", "releases"],
  ["test", "pnpm db && jest", "releases"],
  ["build:release", "x", "releases"],
])("%s as `%s` gets no target, even if turbo.json names it", (name, text, why) => {
  const { runs, reasons } = plan(
    { "": { [name]: `turbo run ${name}` }, a: { [name]: text, db: "prisma migrate reset" } },
    { "turbo.json": { tasks: { [name]: {} } } },
  );
  expect(runs).toEqual({});
  expect(reasons[`packages/a#${name}`]).toContain(why);
});

test("`test:dev` is listed as left out, unless a workflow shows that it is a check", () => {
  const scripts = { a: { test: "runner --once", "test:dev": "runner" } };
  const alone = plan(scripts);
  expect(Object.values(alone.runs)).toEqual(["test"]);
  expect(alone.leftOut).toMatch(/packages\/a#test:dev[^]*suggests that it watches/);
  const inCi = plan(scripts, workflow({ run: "pnpm -r test:dev" }));
  expect(Object.values(inCi.runs).sort()).toEqual(["test", "test:dev"]);
});

test("a name that only mentions such a word is still a check or a build", () => {
  const { runs } = plan({ a: { "build:ui": "x", "test:dev-server": "y", lint: "eslint --fix" } });
  expect(Object.values(runs)).toEqual(["build:ui", "test:dev-server", "lint"]);
});

test("a pull request's workflow adds its scripts, its commands and its variables", () => {
  const { runs, targets, raw } = plan(
    { "": { knip: "knip", test: "x" }, a: { e2e: "y", size: "z", nightly: "w" } },
    {
      "package.json": {
        scripts: { knip: "knip", test: "x" },
        devDependencies: { "@biomejs/biome": "2.0.0" },
      },
      ...workflow(
        { run: "pnpm install\npnpm knip\nbiome lint .\nnode tools/compare.js" },
        { run: "xvfb-run pnpm e2e --shard ${{ matrix.shard }}", "working-directory": "packages/a" },
        { run: "pnpm test --coverage", env: { MODE: "strict", TOKEN: "${{ secrets.X }}" } },
        { uses: "./.github/actions/size" },
      ),
      ".github/actions/size/action.yml": { runs: { steps: [{ run: "pnpm -F a size" }] } },
      ".github/workflows/nightly.yml": {
        on: { schedule: [] },
        jobs: { a: { steps: [{ run: "pnpm -r nightly" }] } },
      },
    },
  );
  expect(runs).toEqual({
    "//:knip": "knip",
    "//:biome": "pnpm exec biome lint .",
    "//:test": "MODE=strict pnpm run test --coverage",
    "//packages/a:e2e": "e2e",
    "//packages/a:size": "size",
  });
  expect(targets["//:test"].env_inherit).toEqual(["TOKEN", "TZ"]);
  expect(raw.ci.notCovered.join()).toMatch(/node tools\/compare.js.*xvfb-run/);
});

test("sync_test adds and skips scripts, and a check is named until it has a target", () => {
  const workspace = fixture(withScripts({ "": { knip: "knip", deploy: "x" }, a: { test: "y" } }));
  workspace.init();
  expect(workspace.plan().leftOut).toMatch(/the script \/\/#knip/);
  workspace.choose('scripts = ["//#knip", "deploy"], skip_scripts = ["packages/a#test"]');
  expect(workspace.plan()).toMatchObject({
    runs: { "//:knip": "knip", "//:deploy": "deploy" },
    leftOut: "",
  });
  expect(workspace.plan().reasons["packages/a#test"]).toContain("skip_scripts");
  workspace.choose('scripts = ["kinp"]');
  expect(workspace.plan().leftOut).toMatch(/"kinp" in `scripts`[^]*no such script/);
});

test.each([
  ["", "prepare", "husky", false],
  ["", "prepare", "node scripts/hooks.js", false],
  ["", "postinstall", "prisma generate", true],
  ["a", "postinstall", "node make.js", true],
  ["a", "postinstall", "playwright install", false],
])("in package '%s', %s as `%s` is a generator: %s", (folder, name, text, isTask) => {
  expect(Object.values(plan({ [folder]: { [name]: text } }).runs)).toEqual(isTask ? [name] : []);
});

test("generators come first, then the build, then the rest", () => {
  const { targets } = plan({ a: { test: "x", "build:docs": "y", build: "z", codegen: "w" } });
  const earlier = (name) => targets[`//packages/a:${name}`].deps.slice(1).sort();
  expect(["codegen", "build", "build_docs", "test"].map(earlier)).toEqual([
    [],
    [":codegen"],
    [":build", ":codegen"],
    [":build", ":codegen"],
  ]);
  expect(targets["//packages/a:workspace_package"].builds.sort()).toEqual([":build", ":codegen"]);
});

test.for([
  [{ files: ["dist/made.ts"] }, true],
  [{ include: ["dist/**/*"] }, true],
  [{ include: ["dist", "src"] }, false],
  [{ include: ["absent", "../../../outside"] }, false],
])("with the tsconfig %j, a generator that no workflow runs comes first: %s", ([config, first]) => {
  const { targets } = plan(
    { a: { generate: "x", "build:bench": "y" }, b: { test: "z" } },
    {
      ".github/workflows/ci.yml": "on: pull_request\njobs: { a: { steps: [run: pnpm -r test] } }",
      "packages/a/src/a.ts": "",
      "packages/a/tsconfig.bench.json": config,
    },
  );
  expect(targets["//packages/a:build_bench"].deps.includes(":generate")).toBe(first);
});

test.for([
  ["a: { steps: [run: pnpm generate, run: pnpm -r test] }", true],
  ["a: { steps: [run: pnpm generate && pnpm -r test] }", true],
  ["a: { steps: [run: pnpm -r test, run: pnpm generate] }", false],
  ["a: { steps: [run: pnpm generate] }, b: { steps: [run: pnpm -r test] }", false],
])("with the jobs { %s }, the root's generator comes before the tests: %s", ([jobs, first]) => {
  const { targets } = plan(
    { "": { generate: "x" }, a: { test: "y" } },
    { ".github/workflows/ci.yml": `on: pull_request\njobs: { ${jobs} }` },
  );
  expect(targets["//:workspace_root"].generators.includes(":generate")).toBe(first);
});

test.for(["vite preview & playwright test", "start-server-and-test dev 3000 e2e"])(
  "`%s` starts a server, and is a test all the same",
  (text) => expect(Object.values(plan({ a: { "test:e2e": text } }).runs)).toEqual(["test:e2e"]),
);

test("a test that is taken for a server by its words alone is named in the summary", () => {
  const { leftOut } = plan({ a: { "test:cf": "wrangler dev", "test:watch": "vitest" } });
  expect(leftOut).toContain("test:cf");
  expect(leftOut).not.toContain("test:watch");
});

test("a generator that a workflow starts through a tool's own script comes before the checks", () => {
  const { targets } = plan(
    { a: { astro: "astro", lint: "x" } },
    workflow({ run: "pnpm -C packages/a astro sync && pnpm -r lint" }),
  );
  expect(targets["//packages/a:astro"].macro).toBe("package_script");
  expect(targets["//packages/a:lint"].deps).toContain(":astro");
});

test("scripts that another runs by a pattern get no second target", () => {
  const { runs } = plan({
    a: { test: 'pnpm run "/^test:v[0-9]$/"', "test:v1": "x", "test:v2": "y" },
  });
  expect(runs).toEqual({ "//packages/a:test": "test" });
});

test("turbo.json gives the order, the variables and further inputs, in packages too", () => {
  const { targets } = plan(
    { a: { prep: "x", build: "y", test: "z", lint: "w" }, b: { fixtures: "v" }, c: {} },
    {
      "turbo.json": `{ // A comment.
        "globalEnv": ["TZ", "CI"],
        "tasks": { "prep": {}, "fixtures": {}, "lint": {}, "build": { "dependsOn": ["prep"], "env": ["VITE_*"] },
          "test": { "dependsOn": ["build"], "inputs": ["!x", "$TURBO_DEFAULT$", "../c/data/**"] } } }`,
      "packages/a/turbo.json": {
        tasks: { test: { dependsOn: ["$TURBO_EXTENDS$", "b#fixtures"] } },
      },
      "packages/a/main.ts": "import.meta.env.VITE_URL",
      "packages/c/data/x.json": "",
    },
  );
  expect(targets["//packages/a:prep"].macro).toBe("package_script");
  expect(targets["//packages/a:build"].env_inherit).toEqual(["TZ", "VITE_URL"]);
  expect(targets["//packages/a:lint"].deps).toEqual([":inputs"]);
  expect(targets["//packages/a:test"].deps).toEqual(
    expect.arrayContaining([":build", ":prep", "//packages/b:fixtures"]),
  );
  expect(targets["//packages/a:workspace_package"].task_deps).toContain("//packages/c:pkg");
});

test.each([
  [{}, "package_script_test", [":build"]],
  [{ outputs: ["out/**"] }, "package_script", [":build", ":bench"]],
])(
  "a task that waits for its namesakes is a build only if it has outputs: %j",
  (more, macro, builds) => {
    const scripts = { build: "x", bench: "y" };
    const { targets } = plan(
      { a: scripts, b: scripts },
      {
        "turbo.json": { tasks: { build: {}, bench: { dependsOn: ["^bench"], ...more } } },
        "packages/b/package.json": { name: "b", scripts, dependencies: { a: "workspace:*" } },
      },
    );
    expect(targets["//packages/a:bench"].macro).toBe(macro);
    expect(targets["//packages/a:workspace_package"].builds).toEqual(builds);
  },
);

test("a generator that waits for its namesakes keeps that order, even without outputs", () => {
  const scripts = { models: "orm generate" };
  const { raw } = plan(
    { a: scripts, b: scripts },
    {
      "turbo.json": { tasks: { models: { dependsOn: ["a#models"] }, "a#models": {} } },
    },
  );
  const later = [...raw.tasks.keys()].find(({ pkg }) => pkg.folder === "packages/b");
  expect(later.after.map(({ pkg, script }) => `${pkg.folder}#${script}`)).toEqual([
    "packages/a#models",
  ]);
});

test("servers and packages that ship get targets for `bazel run` alone", () => {
  const { targets } = plan({
    "": { dev: "pnpm -r dev" },
    a: { build: "x", dev: "vite", start: "node ." },
  });
  expect(targets["//:dev"]).toBeUndefined();
  expect(targets["//packages/a:dev"]).toMatchObject({ deps: [":inputs"], tags: ["manual"] });
  expect(targets["//packages/a:start"]).toMatchObject({
    deps: [":inputs", ":pkg"],
    tags: ["manual"],
  });
  expect(targets["//packages/a:deploy"]).toMatchObject({
    macro: "package_deploy",
    tags: ["manual"],
  });
});

test("every script of a random workspace has a target or a reason, and the targets form a sound graph", () => {
  let seed = 19;
  const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
  const names = [
    "build",
    "build:x",
    "test",
    "test:a",
    "pretest",
    "lint",
    "lint:fix",
    "codegen",
    "prepare",
    "dev",
    "deploy",
    "knip",
    "files",
    "a b",
    "ci",
  ];
  const line = () =>
    pick([
      () => pick(["tsc", "vitest run", "eslint .", "node x.js", "npm publish", "", "'", "$(x"]),
      () =>
        `${pick(["pnpm", "pnpm -r", "pnpm -w run", "turbo run", "run-s", "A=b pnpm -F b"])} ${pick(names)}`,
      () => `${line()} ${pick(["&&", "&&", ";", "||", "--"])} ${line()}`,
    ])();
  for (let round = 0; round < 60; round++) {
    const files = {};
    for (const name of ["", "a", "b", "c"]) {
      const links = ["root", "a", "b", "c"].filter(
        (other) => other !== (name || "root") && pick([true, false, false]),
      );
      files[name ? `packages/${name}/package.json` : "package.json"] = {
        name: name || "root",
        main: pick(["dist/index.js", undefined]),
        scripts: Object.fromEntries(Array.from({ length: 6 }, () => [pick(names), line()])),
        dependencies: Object.fromEntries(links.map((other) => [other, "workspace:*"])),
      };
    }
    if (pick([true, false]))
      files["turbo.json"] = {
        tasks: {
          build: { dependsOn: ["^build", pick(["codegen", "b#knip", "//#codegen"])] },
          test: { dependsOn: ["build"] },
        },
      };
    const { raw, targets, runs, graphFaults } = fixture(files).plan();
    const given = JSON.stringify(files);
    const scripts = Object.values(files).flatMap((manifest) => Object.keys(manifest.scripts ?? {}));
    expect(
      describeScripts(raw).filter((row) => /^\S+#/.test(row)),
      given,
    ).toHaveLength(scripts.length);
    for (const { labels, reason } of raw.accounts) {
      expect(labels.length > 0, given).toBe(reason === undefined);
      for (const label of labels) expect(targets[label], given).toBeDefined();
    }
    expect(Object.values(runs), given).not.toContain("deploy");
    expect(graphFaults(), given).toEqual([]);
  }
});

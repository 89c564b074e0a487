import { expect, test } from "vitest";
import { readTasks } from "../index.ts";
import { describeManual, describeSteps, describeVariables } from "../summary.ts";
import { fixture, withScripts } from "./fixture.ts";

const CI = ".github/workflows/ci.yml";
const asSteps = (steps) => steps.map((step) => (typeof step === "string" ? { run: step } : step));
const job = (...steps) => ({ steps: asSteps(steps) });
const jobs = (all, more = {}) => ({ [CI]: { on: "pull_request", jobs: all, ...more } });
const workflow = (...steps) => jobs({ ci: job(...steps) });
const plan = (scripts, files) => fixture({ ...withScripts(scripts), ...files }).plan();
const notCovered = ({ raw }) => raw.ci.notCovered.map((line) => line.replace("ci.yml: ci: ", ""));
const tasksOf = ({ raw }) =>
  Object.fromEntries([...raw.tasks].map(([task, { label }]) => [label, task]));
/** The tasks that `//...` runs. */
const active = (planned) =>
  Object.entries(tasksOf(planned))
    .flatMap(([label, { isManual }]) => (isManual ? [] : label))
    .sort();

test("every step is in one group, and the uncovered steps stand in the root's BUILD file", () => {
  const workspace = fixture({
    ...withScripts({ a: { test: "x" } }),
    ...workflow(
      { uses: "actions/checkout@v4" },
      'echo "STORE=$(pnpm store path --silent)" >> $GITHUB_ENV',
      "corepack enable\npnpm env use --global 22\npnpm install --frozen-lockfile",
      "pnpm -r test",
      "docker compose up -d",
      { uses: "codecov/codecov-action@0123abc" },
    ),
  });
  const printed = describeSteps(workspace.init().plan, true).flat().join("\n");
  expect(printed).toContain("1 covered by targets, 3 to set up the machine, 2 not covered");
  expect(printed).toMatch(/pnpm -r test\n +\/\/packages\/a:test/);
  const lines = ["ci.yml: ci: codecov/codecov-action", "ci.yml: ci: docker compose up -d"];
  expect(readTasks(workspace.root).notCovered).toEqual(lines);
  for (const line of lines) expect(workspace.read("BUILD.bazel")).toContain(`"${line}"`);
});

test.for([
  ["pnpm registry:dry", "releases"],
  ["pnpm -r lint --fix", "fixes"],
  ["pnpm -r test -u", "updates"],
  ["pnpm changes", "Git history"],
  ["pnpm advisories", "registry"],
  ["pnpm exec commitlint --from HEAD~1", "Git history"],
  ["pnpm nx affected -t test contract", "not a plain call"],
  ["pnpm add -w typescript@next", "not a plain call"],
  ["pnpm dedupe --check", "not a plain call"],
  ["pnpm doctor", "not a plain call"],
  ["ls dist/index.js", "not a plain call"],
  ["pnpm flaky ../created", "not a plain call"],
  ["pnpm -r ${{ inputs.script }}", "not a plain call"],
  ["pnpm -r test --base ${{ github.sha }}", "not a plain call"],
  ["pnpm -r test || true", "not a plain call"],
  ["pnpm exec publint packages/*", "not a plain call"],
  ["export MODE=1\npnpm -r test", "not a plain call"],
  ["cd examples/outside && pnpm lint", "not a plain call"],
  ["cat > x <<EOF\npnpm exec semver\nEOF", "not a plain call"],
  ["case ${{ matrix.part }} in\n  semver)\n    pnpm -r test\n  ;;\nesac", "not a plain call"],
  ["node .github/canary.js", "not a plain call"],
  ["pnpm tsx .github/canary.ts", "not a plain call"],
  ["./fetch-reports.sh\npnpm exec semver", "not a plain call"],
  ["pnpm flaky\ngit commit -am fix", "not a plain call"],
  ["git diff --exit-code", "changed files"],
  [{ run: "pnpm exec semver", shell: "pwsh" }, "not a plain call"],
  [{ run: "pnpm exec semver", "continue-on-error": true }, "does not fail the job"],
  [{ run: "pnpm exec semver", if: "github.ref == 'refs/heads/main'" }, "part of a release"],
  [{ run: "pnpm exec semver", env: { KEY: "${{ secrets.KEY }}" } }, "secret"],
  [{ uses: "nick-fields/retry@v3", with: { command: "pnpm run flaky" } }, "action"],
  [{ uses: "actions/checkout@v4", with: { repository: "other/project" } }, "action"],
])("%j is not covered, and gets no target of its own", ([step, why]) => {
  const planned = plan(
    { a: { test: "x", lint: "y", registry: "jsr publish" } },
    {
      "package.json": {
        scripts: {
          lint: "pnpm -r lint",
          flaky: "x",
          changes: "changeset status",
          advisories: "pnpm audit --prod",
          "registry:dry": "pnpm --filter a registry --dry-run",
        },
        devDependencies: { semver: "7.6.3", "@types/node": "24.0.0" },
      },
      "packages/a/project.json": { targets: { contract: { command: "x" } } },
      "examples/outside/package.json": '{ "scripts": { "lint": "z" } }',
      ...workflow("pnpm lint", "pnpm -r test", step),
    },
  );
  expect(planned.raw.ci.steps.map(({ group }) => group)).toEqual([
    "covered",
    "covered",
    "not covered",
  ]);
  expect(planned.raw.ci.steps[2].why).toContain(why);
  expect(Object.keys(tasksOf(planned)).sort()).toEqual(["//packages/a:lint", "//packages/a:test"]);
});

test.for(["test-start", "test-dev", "test:watch", "build:release", "lint:fix", "seed"])(
  "a pull request's %s is not refused for its name",
  (name) => {
    const planned = plan({ a: { [name]: "node x.js" } }, workflow(`pnpm --filter a ${name}`));
    expect(Object.values(planned.runs)).toEqual([name]);
    expect(notCovered(planned)).toEqual([]);
  },
);

test("after a merge, only checks and builds get targets", () => {
  const planned = plan(
    { "": { test: "x", ship: "node ship.js", "ci:publish": "node x.js" } },
    jobs(
      { ci: job("pnpm test", "pnpm ship", "pnpm ci:publish") },
      { on: { push: { branches: ["main"] } } },
    ),
  );
  expect(active(planned)).toEqual(["//:test"]);
  expect(notCovered(planned)).toEqual(["pnpm ci:publish", "pnpm ship"]);
});

test("matrices, local actions and reusable workflows are followed", () => {
  const matrix = { task: ["one", "two"], exclude: [{ task: "two" }], include: [{ task: "three" }] };
  const planned = plan(
    { a: { one: "x", two: "x", three: "x", four: "x", e2e: "x" } },
    {
      ...jobs({
        ci: { strategy: { matrix }, ...job("pnpm -r ${{ matrix.task }}") },
        shards: {
          strategy: { matrix: { n: [1, 2] } },
          ...job("pnpm -r e2e --shard=${{ matrix.n }}/2"),
        },
        called: { uses: "./.github/workflows/called.yml", with: { script: "four" } },
      }),
      ".github/workflows/called.yml": {
        on: "workflow_call",
        jobs: { a: job({ uses: "./.github/run", with: { name: "${{ inputs.script }}" } }) },
      },
      ".github/run/action.yml": { runs: job("cd packages/a", "pnpm -F a ${{ inputs.name }}") },
    },
  );
  expect(Object.values(planned.runs).sort()).toEqual(["e2e", "four", "one", "three"]);
  expect(planned.raw.ci.otherWorkflows).toEqual([]);
  expect(notCovered(planned)).toEqual([]);
});

test("services, other systems, other versions and unreadable files are listed", () => {
  const matrix = { os: ["ubuntu-latest", "windows-latest"], node: [22, 24] };
  const ci = { "runs-on": "${{ matrix.os }}", strategy: { matrix }, services: { postgres: {} } };
  const planned = plan(
    { "": { test: "x" } },
    {
      ...jobs({
        ci: { ...ci, ...job("pnpm test") },
        far: { uses: "a/b/.github/workflows/c.yml@v1" },
      }),
      ".github/workflows/broken.yml": "on: [",
      ".gitlab-ci.yml": "",
    },
  );
  expect(notCovered(planned)).toEqual([
    ".github/workflows/broken.yml: all steps",
    ".gitlab-ci.yml: all steps",
    "matrix node = 22, 24",
    "runs-on windows-latest",
    "service postgres",
    "ci.yml: far: a/b/.github/workflows/c.yml",
  ]);
});

test.for([
  ["pnpm --filter web... unit", ["lib", "web"]],
  ["pnpm --filter web^... unit", ["lib"]],
  ["pnpm --filter ...lib unit", ["lib", "web"]],
  ["pnpm --filter '...[origin/main]' unit", ["lib", "other", "web"]],
  ["turbo run web#unit", ["web"]],
  [{ run: 'pnpm --filter "$NAME^..." unit', env: { NAME: "web" } }, ["lib"]],
  ["turbo run all --filter=other", ["other"]],
])("%j runs the script in %j", ([line, names]) => {
  const scripts = { unit: "x" };
  const planned = plan(
    { lib: scripts, other: scripts },
    {
      "packages/web/package.json": { name: "web", scripts, dependencies: { lib: "workspace:*" } },
      "turbo.json": { tasks: { all: { dependsOn: ["unit"] } } },
      ...workflow(line),
    },
  );
  expect(active(planned)).toEqual(names.map((name) => `//packages/${name}:unit`));
});

test("a script that CI does not run is manual until `scripts` names it", () => {
  const workspace = fixture({
    ...withScripts({
      "": { "test:all": "pnpm -r test --all" },
      a: { test: "x", "test:live": "y" },
    }),
    ...workflow("pnpm -r test"),
  });
  expect(describeManual(workspace.init().plan).slice(1)).toEqual([
    "  - //#test:all",
    "  - packages/a#test:live",
  ]);
  expect(active(workspace.plan())).toEqual(["//packages/a:test"]);
  expect(Object.keys(workspace.plan().runs)).not.toContain("//packages/a:test_2");
  expect(workspace.read("packages/a/BUILD.bazel")).toMatch(/"test:live",\s+tags = \["manual"\]/);
  const text = workspace.read("BUILD.bazel");
  workspace.write({
    "BUILD.bazel": text.replace('scripts = ["test"]', 'scripts = ["test", "test:live"]'),
  });
  workspace.sync();
  expect(workspace.read("packages/a/BUILD.bazel")).not.toContain("manual");
  expect(workspace.pending().changes).toEqual([]);
});

test.for([[workflow("pnpm check")], [{}]])(
  "a script behind a launcher gets no second test",
  ([files]) => {
    const planned = plan(
      { "": { check: "dotenv -e .env.test -- pnpm -r test" }, a: { test: "x" } },
      files,
    );
    expect(active(planned)).toEqual(["//:check"]);
  },
);

test.for([
  [["pnpm -r lint", "pnpm -r build"], true],
  [["pnpm -r lint"], true],
  [["pnpm all"], true],
  [["pnpm -r build", "pnpm -r lint"], false],
  [["turbo run lint build"], false],
  [["./prepare.sh", "pnpm -r lint", "pnpm -r build"], false],
  [[{ uses: "actions/download-artifact@v4" }, "pnpm -r lint", "pnpm -r build"], false],
])("with the steps %j, lint comes before the build: %s", ([steps, isBefore]) => {
  const scripts = { "": { all: "pnpm -r lint && pnpm -r build" }, a: { build: "x", lint: "y" } };
  const { isBeforeBuilds, after } = tasksOf(plan(scripts, workflow(...steps)))["//packages/a:lint"];
  expect([isBeforeBuilds, after.length]).toEqual([isBefore, isBefore ? 0 : 1]);
});

test.for([
  ["docs", "fumadocs-mdx", true],
  ["docs", "node make.js", true],
  ["a", "prisma generate", true],
  ["", "prisma generate", true],
  ["", "husky && manypkg check", true],
  ["", "pnpm lint:ws", true],
  ["docs", "pnpm --filter a build", false],
  ["docs", "tsc -b", false],
  ["", "pnpm -r build", false],
  ["", "husky && node setup.js", false],
])("if installing %j runs `%s`, lint comes before the build: %s", ([name, hook, isBefore]) => {
  const scripts = { "": { "lint:ws": "z" }, a: { build: "x", lint: "y" } };
  scripts[name] = { ...scripts[name], postinstall: hook };
  const planned = plan(scripts, workflow("pnpm install", "pnpm -r lint", "pnpm -r build"));
  const { isBeforeBuilds, after } = tasksOf(planned)["//packages/a:lint"];
  expect(isBeforeBuilds).toBe(isBefore);
  expect(after.some(({ script }) => script === "build")).toBe(!isBefore);
  expect(after.some(({ script }) => script === "postinstall")).toBe(name === "a");
});

test.for([
  ["codegen", "git diff --exit-code"],
  ["codegen", 'test -z "$(git status --porcelain)"'],
  [
    "docs",
    'if [ -n "$(git status --porcelain)" ]; then\n  echo "Run it..."\n  git diff\n  exit 1\nfi',
  ],
  ["format", "git diff --quiet || (echo 'Run it' && exit 1)"],
])("%s followed by `%s` becomes a generated_files_test", ([name, check]) => {
  const scripts = {
    codegen: "node gen.js",
    docs: "typedoc",
    format: "prettier --write .",
    test: "x",
  };
  const planned = plan({ "": scripts }, workflow(`pnpm ${name}`, check, "pnpm test"));
  expect(planned.targets[`//:${name}_test`]).toEqual({
    macro: "generated_files_test",
    generator: `:${name}`,
  });
  expect(planned.targets[`//:${name}`].macro).toBe("package_script");
  expect(tasksOf(planned)["//:test"].after).toEqual([]);
  expect(notCovered(planned)).toEqual([]);
});

test.for([
  [["pnpm codegen", "node more.js", "git diff --exit-code"]],
  [["pnpm codegen", "git diff --exit-code origin/main"]],
  [["pnpm codegen", "git diff --quiet || git commit -am update"]],
])("the last of the steps %j is not covered", ([steps]) => {
  expect(notCovered(plan({ "": { codegen: "x" } }, workflow(...steps)))).toContain(steps.at(-1));
});

test("the build of an application that CI never builds is manual, and that of a library is not", () => {
  const planned = plan(
    { lib: { build: "x" }, site: { "build:site": "y", test: "w" } },
    {
      "packages/web/package.json": {
        name: "web",
        scripts: { test: "z" },
        dependencies: { lib: "workspace:*" },
      },
      ...workflow("./prepare.sh", "pnpm -r test"),
    },
  );
  expect(active(planned)).toEqual([
    "//packages/lib:build",
    "//packages/site:test",
    "//packages/web:test",
  ]);
});

test("an argument that only the workflow knows does not widen a filter", () => {
  const scripts = { "": { test: "turbo run test" }, a: { test: "x" }, b: { test: "y" } };
  const planned = plan(scripts, workflow("pnpm test ${{ inputs.force }} --filter a"));
  expect(active(planned)).toEqual(["//packages/a:test"]);
});

test("a check behind an unknown launcher gets a target, and its step stays uncovered", () => {
  const retry = {
    uses: "nick-fields/retry@v3",
    with: { command: "pnpm e2e --shard=${{ matrix.n }}/2" },
  };
  const planned = plan(
    { "": { lint: "x", e2e: "y", "test:report": "z" } },
    jobs({ ci: { strategy: { matrix: { n: [1, 2] } }, ...job("bun run lint", retry) } }),
  );
  expect(active(planned)).toEqual(["//:e2e", "//:lint"]);
  expect(notCovered(planned)).toContain("bun run lint");
});

test("a variable that Turborepo only passes through gives no second build", () => {
  const planned = plan(
    { a: { build: "x", test: "y" } },
    {
      "turbo.json": { tasks: { test: { dependsOn: ["build"] } } },
      ...workflow("turbo build", { run: "turbo test", env: { TZ: "UTC", HIDDEN: "1" } }),
    },
  );
  expect(planned.runs).toEqual({
    "//packages/a:build": "build",
    "//packages/a:test": "TZ=UTC pnpm run test",
  });
});

test.for([
  [undefined, []],
  [{}, ["//:knip", "//:unit"]],
  [{ includedScripts: ["knip"] }, ["//:knip"]],
])("with the setting %j at the root, Nx also runs %j", ([nx, ofRoot]) => {
  const planned = plan(
    { a: { unit: "x" } },
    {
      "package.json": { nx, scripts: { knip: "y", unit: "z" } },
      ...workflow("nx run-many -t unit,knip"),
    },
  );
  expect(active(planned)).toEqual([...ofRoot, "//packages/a:unit"]);
});

test("a release and another operating system add no variants of a script", () => {
  const matrix = { os: ["ubuntu-latest", "windows-latest"] };
  const planned = plan(
    { "": { build: "x", ship: "y", browsers: "playwright install" } },
    {
      ...jobs({
        ci: {
          "runs-on": "${{ matrix.os }}",
          strategy: { matrix },
          ...job("pnpm browsers", "pnpm build ${{ matrix.os }}"),
        },
      }),
      ".github/workflows/merged.yml": {
        on: { pull_request: { types: ["closed"] } },
        jobs: { ci: job("pnpm build --minify", "pnpm ship") },
      },
    },
  );
  expect(planned.runs).toEqual({ "//:build": "pnpm run build ubuntu-latest" });
  expect(planned.raw.ci.steps[0].group).toBe("setup");
  expect(notCovered(planned)).toEqual([
    "runs-on windows-latest",
    "merged.yml: ci: pnpm build --minify",
    "merged.yml: ci: pnpm ship",
  ]);
});

test("a job that does not check out this repository runs the scripts of another project", () => {
  const planned = plan(
    { "": { test: "x", lint: "y" } },
    jobs({
      ours: job({ uses: "actions/checkout@v4" }, "pnpm test"),
      ci: job({ uses: "actions/checkout@v4", with: { repository: "a/b" } }, "pnpm lint"),
      created: job({ uses: "actions/setup-node@v4" }, "npm run lint"),
    }),
  );
  expect(active(planned)).toEqual(["//:test"]);
  expect(notCovered(planned)).toEqual([
    "actions/checkout",
    "pnpm lint",
    "ci.yml: created: npm run lint",
  ]);
});

test.for([
  ['pnpm -r unit "src/*"', "covered"],
  ["pnpm -r unit src/*", "not covered"],
  ["pnpm -r unit --only=src/*", "covered"],
  ["pnpm --filter ./packages/* unit", "covered"],
])("`%s` is %s, since a target passes a pattern on as text", ([line, group]) => {
  expect(plan({ a: { unit: "x" } }, workflow(line)).raw.ci.steps[0].group).toBe(group);
});

test("a chain is split if every command is understood, and its name stands for the parts", () => {
  const chain = (line) => plan({ "": { check: line }, a: { build: "x" } }, {});
  const split = chain("pnpm -r build && eslint . && prettier --check . && vitest run");
  expect(active(split)).toEqual(["//:eslint", "//:prettier", "//:vitest", "//packages/a:build"]);
  expect(split.targets["//:check"]).toMatchObject({
    macro: "test_suite",
    tests: [":eslint", ":prettier", ":vitest"],
  });
  for (const line of [
    "node seed.js && vitest run",
    "eslint . --fix && vitest run",
    "eslint *.js && jest",
  ])
    expect(chain(line).runs["//:check"]).toBe("check");
});

test("a script of `scripts` that is split keeps the name of its earlier target", () => {
  const workspace = fixture(withScripts({ "": { every: "node all.js" }, a: { unit: "x" } }));
  workspace.init();
  workspace.choose('scripts = ["//#every"]');
  workspace.sync();
  workspace.write(withScripts({ "": { every: "pnpm -r unit" } }));
  expect(workspace.plan().targets["//:every"].tests).toEqual(["//packages/a:unit"]);
  expect(workspace.plan().targets["//packages/a:unit"].visibility).toBeDefined();
});

test("a target that gets a secret is never cached, also after the workflow is deleted", () => {
  const env = { TOKEN: "${{ secrets.TOKEN }}" };
  const workspace = fixture({
    ...withScripts({ a: { build: "x", test: "y", lint: "z", e2e: "w" } }),
    "turbo.json": { tasks: { build: { env: ["UPLOAD_KEY"] } } },
    ...workflow(
      { run: "turbo build", env },
      { run: "pnpm -r test", env },
      "pnpm -r lint",
      "KEY=${{ secrets.KEY }} pnpm -r e2e",
    ),
    ".github/workflows/release.yml": {
      on: "release",
      jobs: { a: { env: { UPLOAD_KEY: "${{ secrets.UPLOAD_KEY }}" }, ...job("./release.sh") } },
    },
  });
  const printed = describeVariables(workspace.init().plan).flat().join("\n");
  expect(printed).toContain("TOKEN: //packages/a:test");
  workspace.write({ ".github": undefined });
  const { targets } = workspace.plan();
  const tags = ["no-cache", "no-remote-exec"];
  expect(targets["//packages/a:build"]).toMatchObject({ env_inherit: ["UPLOAD_KEY"], tags });
  expect(targets["//packages/a:test"]).toMatchObject({ env_inherit: ["TOKEN"], tags });
  expect(targets["//packages/a:e2e"]).toMatchObject({ env_inherit: ["KEY"], tags });
  expect(targets["//packages/a:lint"]).toMatchObject({ env_inherit: [], tags: [] });
});

test("a secret leaves the BUILD file when its task no longer gets it", () => {
  const env = { TOKEN: "${{ secrets.TOKEN }}" };
  const workspace = fixture({
    ...withScripts({ a: { test: "x" } }),
    ...workflow({ run: "pnpm -r test", env }),
  });
  workspace.init();
  expect(workspace.read("packages/a/BUILD.bazel")).toContain("TOKEN");
  workspace.write(workflow("pnpm -r test"));
  workspace.sync();
  expect(workspace.read("packages/a/BUILD.bazel")).not.toContain("TOKEN");
});

test("the first sync takes back the variables that an earlier release gave to every task", () => {
  const workspace = fixture({
    ...withScripts({ a: { test: "x" } }),
    "turbo.json": { tasks: { build: { env: ["FOR_BUILD"] }, test: { env: ["FOR_TEST"] } } },
    "packages/a/BUILD.bazel": [
      "# `bazel run @rules_tsmono//:sync` maintains these targets: test",
      'load("@rules_tsmono//tools/scripts:defs.bzl", "package_script_test")',
      'package_script_test(name = "test", script = "test", env_inherit = ["FOR_BUILD", "FOR_TEST", "MINE"])',
    ].join("\n"),
  });
  workspace.sync();
  expect(workspace.read("packages/a/BUILD.bazel").match(/FOR_\w+|MINE/g)).toEqual([
    "FOR_TEST",
    "MINE",
  ]);
});

test("a filter that also matches the root gives the root no second test", () => {
  const planned = plan(
    { a: { test: "x" } },
    {
      "package.json": { name: "a", scripts: { test: "pnpm --filter a test" } },
      ...workflow("pnpm test"),
    },
  );
  expect(active(planned)).toEqual(["//packages/a:test"]);
});

const variablesWith = (turbo, line) => {
  const planned = plan(
    { "": { lint: "x" } },
    {
      "packages/web/package.json": {
        name: "web",
        scripts: { build: "x", test: "y" },
        dependencies: { next: "16.0.0", vite: "8.0.0", ui: "workspace:*" },
      },
      "packages/web/page.ts":
        "process.env.NEXT_PUBLIC_A; env.NEXT_PUBLIC_NO; VITE_B; process.env.READ",
      "packages/ui/package.json": { name: "ui", scripts: { build: "x" } },
      "packages/ui/button.ts": "process.env.NEXT_PUBLIC_UI; // Names start with NEXT_PUBLIC_.",
      "turbo.json": {
        globalEnv: ["ALL"],
        tasks: { build: { env: ["!NEXT_PUBLIC_NO"] }, test: { passThroughEnv: ["PASS"] } },
        ...turbo,
      },
      ...jobs(
        { ci: job(line, "pnpm lint") },
        { env: { TZ: "UTC", OTHER: "1", NEXT_PUBLIC_CI: "1" } },
      ),
    },
  );
  return Object.fromEntries(
    Object.entries(tasksOf(planned)).map(([label, { env }]) => [label, env.join(" ")]),
  );
};

test("a task gets the variables that Turborepo gives it, with those of its framework", () => {
  expect(variablesWith({}, "turbo run build test")).toEqual({
    "//:lint": "NEXT_PUBLIC_CI OTHER TZ",
    "//packages/ui:build": "ALL NEXT_PUBLIC_CI TZ",
    "//packages/web:build": "ALL NEXT_PUBLIC_A NEXT_PUBLIC_CI NEXT_PUBLIC_UI TZ",
    "//packages/web:test": "ALL NEXT_PUBLIC_A NEXT_PUBLIC_CI NEXT_PUBLIC_NO NEXT_PUBLIC_UI PASS TZ",
  });
});

test("in Turborepo's loose mode, a task also gets the workflow's variables and those that it reads", () => {
  const variables = variablesWith({ envMode: "loose" }, "turbo run build");
  expect(variables["//packages/web:build"]).toMatch(/OTHER READ/);
  expect(variablesWith({}, "turbo run build --env-mode=loose")["//packages/web:build"]).toMatch(
    /OTHER/,
  );
});

test("after the workflow has moved to Bazel, a new package and a new script are tested", () => {
  const workspace = fixture({
    ...withScripts({ a: { unit: "x", "test:live": "y" } }),
    ...workflow("pnpm -r unit"),
  });
  workspace.init();
  workspace.write({
    ...withScripts({ b: { unit: "x", "test:new": "y" } }),
    ...workflow("bazel test //..."),
  });
  expect(active(workspace.plan())).toEqual([
    "//packages/a:unit",
    "//packages/b:test_new",
    "//packages/b:unit",
  ]);
});

test("no step of a random workflow is lost, and deleting the workflow changes no file", () => {
  let seed = Number(process.env.TSMONO_SEED ?? 31);
  const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
  const names = [
    "build",
    "test",
    "test:live",
    "lint",
    "codegen",
    "e2e",
    "format",
    "release",
    "dev",
    "ci",
    "a b",
  ];
  const call = () =>
    `${pick(["pnpm", "pnpm -r", "pnpm -F a", "turbo run", "A=1 pnpm -r", "nx run-many -t", "xvfb-run pnpm", "dotenv -- pnpm -r"])} '${pick(names)}'${pick(["", "", "", " --fix", " --coverage", " ${{ matrix.x }}"])}`;
  const tool = () =>
    pick(["eslint .", "vitest run", "prettier --write .", "node x.js", "npm publish"]);
  const script = () => pick([tool, tool, () => `${call()} && ${tool()}`, call])();
  const step = () => ({
    ...pick([
      () => ({ run: call() }),
      () => ({ run: `${call()}${pick([" && ", "\n", " || ", "; "])}${call()}` }),
      () => ({ run: `pnpm exec ${tool()}` }),
      () => ({ run: pick(["git diff --exit-code", "pnpm install", "'", "if x; then\n$(", ""]) }),
      () => ({
        uses: pick(["actions/checkout@v4", "a/b@v1", "./absent"]),
        with: { command: call() },
      }),
    ])(),
    env: pick([undefined, undefined, { B: "2" }, { KEY: "${{ secrets.KEY }}" }]),
  });
  for (let round = 0; round < Number(process.env.TSMONO_ROUNDS ?? 25); round++) {
    const scripts = () =>
      Object.fromEntries(Array.from({ length: 6 }, () => [pick(names), script()]));
    const steps = () => Array.from({ length: 5 }, step);
    const files = {
      ...withScripts({ "": scripts(), a: scripts(), b: scripts() }),
      ...pick([
        {},
        { "turbo.json": { tasks: { test: { dependsOn: ["build"] }, build: { env: ["KEY"] } } } },
      ]),
      ...jobs(
        {
          one: { strategy: { matrix: { x: ["", "-x"] } }, steps: steps() },
          two: { env: { C: 3 }, steps: steps() },
        },
        { on: pick(["pull_request", "pull_request", { push: { branches: ["main"] } }]) },
      ),
    };
    const given = JSON.stringify(files);
    const workspace = fixture(files);
    const first = workspace.plan();
    const accounted = first.raw.ci.steps.filter(({ line }) => !line.includes(": matrix x = "));
    expect(accounted, given).toHaveLength(10);
    for (const { group, line, tasks } of accounted) {
      expect(["covered", "setup", "not covered"], given).toContain(group);
      if (group === "not covered")
        expect(first.targets["//:sync_test"].not_covered, given).toContain(line);
      if (group === "covered")
        expect(tasks.length > 0 || line.includes("git diff"), given).toBe(true);
      for (const task of tasks ?? []) expect(task.isManual, given).toBe(false);
    }
    expect(first.graphFaults(), given).toEqual([]);
    workspace.sync();
    expect(workspace.pending().changes, given).toEqual([]);
    workspace.write({ ".github": undefined });
    expect(workspace.plan().targets, given).toEqual(fixtureTargets(first));
  }
});

/** The targets of a plan. Without the workflow's folder, the root's globs differ, so those are left out. */
function fixtureTargets({ targets }) {
  return Object.fromEntries(
    Object.entries(targets).map(([label, { srcs, ...attrs }]) => [
      label,
      srcs ? { ...attrs, srcs: expect.anything() } : attrs,
    ]),
  );
}

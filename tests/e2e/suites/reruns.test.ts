// Counts the actions that Bazel executes after each kind of commit, in a workspace as `init` writes it.
import { beforeAll, expect, test } from "vitest";
import { consumer, suite } from "../suite.ts";
import { buildInit, fixtureFiles, json } from "./adopt-workspace.ts";

const NODE_TEST = 'import test from "node:test";\n\ntest("passes", () => {});\n';
const TSCONFIG = json('{ "extends": "../../tsconfig.base.json", "include": ["src"] }');

function application(folder: string, source: string) {
  return {
    [`${folder}/eslint.config.js`]: "export default [{}];\n",
    [`${folder}/tsconfig.json`]: TSCONFIG,
    [`${folder}/src/main.ts`]: source,
    [`${folder}/test/main.test.js`]: NODE_TEST,
    [`${folder}/make.js`]: `
      import { mkdirSync, writeFileSync } from "node:fs";

      mkdirSync("dist");
      writeFileSync("dist/url.txt", String(process.env.API_URL));
    `,
  };
}

const files = {
  ...fixtureFiles("reruns"),
  ".changeset/first.md": "A change.\n",
  ".github/workflows/release.yml": "on: workflow_dispatch\n",
  ".gitignore": "node_modules\ndist\n",
  ".prettierignore": "pnpm-lock.yaml\n",
  ".prettierrc": json('{ "printWidth": 100 }'),
  "README.md": "# Shop\n",
  "docs/guide.md": "# Guide\n",
  "tsconfig.base.json": json(`{
  "compilerOptions": { "lib": ["es5"], "module": "nodenext", "skipLibCheck": true, "types": [] }
}`),
  "turbo.json": json(`{
  "tasks": {
    "build": { "dependsOn": ["^build"] },
    "web#build": { "dependsOn": ["^build"], "env": ["API_URL"] },
    "web#test": { "dependsOn": ["build"] },
    "lint": { "dependsOn": ["^build"] },
    "test": { "dependsOn": ["^build"] },
    "typecheck": { "dependsOn": ["^build"] }
  }
}`),
  ...application("apps/api", "export const port = 80;\n"),
  ...application("apps/web", 'export { cents } from "money";\n'),
  "packages/money/eslint.config.js": "export default [{}];\n",
  "packages/money/tsconfig.json": TSCONFIG,
  "packages/money/tsconfig.build.json": json(`{
  "extends": "./tsconfig.json",
  "compilerOptions": { "declaration": true, "outDir": "dist", "rootDir": "src" },
  "exclude": ["**/*.test.ts"]
}`),
  "packages/money/src/index.ts": "export const cents = 100;\n",
  "packages/money/src/index.test.ts":
    'import { test } from "vitest";\n\ntest("passes", () => {});\n',
  // The name is in two parts, so that `sync` does not see it.
  "packages/money/src/root.test.js": `
    import { existsSync } from "node:fs";
    import { expect, test } from "vitest";

    test("tools can find the root of the workspace", () => {
      expect(existsSync("../../pnpm-" + "workspace.yaml")).toBe(true);
    });
  `,
};

/** The actions that only move files into place, or that pass on the verdict of a check's report. */
const PLUMBING =
  /^(Copying|Unpacking|Extracting|Installing|Trimming|Testing \S+(_(lint|format)_test|:typecheck|:sync_test)$)/;

/** The tasks whose actions ran, such as `apps/web:build` and `apps/web:lint`. */
async function tasksRun(...flags: string[]): Promise<string[]> {
  const { status, output } = await consumer.test("//...", "--subcommands", ...flags);
  expect(status, output.slice(-5000)).toBe(0);
  const actions = [
    ...output.matchAll(/^SUBCOMMAND: # [\w ]*@*\/\/(\S*):(\S+) \[action '(.*)', config/gm),
  ];
  const tasks = actions
    .filter(([, , , message]) => !PLUMBING.test(message))
    .map(([, folder, target, message]) => {
      const check = /prettier/i.test(message) ? "format" : "lint";
      return `${folder}:${target === "files.checks" ? check : target.replace(/\.run$|_(tsc|typings)$/, "")}`;
    });
  return [...new Set(tasks)].sort();
}

function edit(path: string, from: string | RegExp, to: string): void {
  const before = consumer.read(path);
  expect(before).toMatch(from);
  consumer.write({ [path]: Buffer.from(before.replace(from, to)) });
}

const lockEntry = (name: string, version: string) =>
  `      ${name}:\n        specifier: ${version}\n        version: ${version}\n`;
const outside = (tasks: string[], ...folders: string[]) =>
  tasks.filter((task) => !folders.includes(task.split(":")[0]));

suite("what a commit runs again", {}, () => {
  beforeAll(async () => {
    const init = await buildInit();
    consumer.reset(files);
    const { status, output } = await init();
    expect(status, output).toBe(0);
    const first = await consumer.test("//...");
    expect(first.status, first.output).toBe(0);
  });

  test("every test is short, so that Bazel warns about no quick test", async () => {
    const query = "(tests(//...) intersect //...) - attr(timeout, short, //...)";
    const { status, stdout, output } = await consumer.bazel("query", query);
    expect([status, stdout], output).toEqual([0, ""]);
  });

  test("prose, a changeset and a workflow: only the format check of those files", async () => {
    for (const path of ["README.md", "docs/guide.md", ".changeset/first.md"])
      consumer.append(path, "\nMore.");
    consumer.append(".github/workflows/release.yml", "name: Release");
    consumer.write({ "handbook/new.md": "# New\n" });
    expect(await tasksRun()).toEqual([":format"]);
  });

  test("a version in one package.json: that package and its dependents", async () => {
    edit("packages/money/package.json", "1.0.0", "1.0.1");
    const tasks = await tasksRun();
    expect(tasks).toEqual(expect.arrayContaining(["packages/money:test", "apps/web:build"]));
    expect(outside(tasks, "packages/money", "apps/web")).toEqual([]);
  });

  test("a test file: its package's tests and checks, and no build", async () => {
    consumer.append("packages/money/src/index.test.ts", "// A note.");
    consumer.append("apps/api/test/main.test.js", "// A note.");
    const tasks = await tasksRun();
    expect(tasks).toEqual(expect.arrayContaining(["packages/money:test", "apps/api:test"]));
    expect(outside(tasks, "packages/money", "apps/api")).toEqual([]);
    expect(tasks.filter((task) => task.endsWith(":build"))).toEqual([]);
  });

  test("an npm dependency of one application: that application", async () => {
    edit("apps/api/package.json", /\n}\n$/, ',\n  "dependencies": {\n    "ms": "2.1.3"\n  }\n}\n');
    edit(
      "pnpm-lock.yaml",
      "  apps/api: {}\n",
      `  apps/api:\n    dependencies:\n${lockEntry("ms", "2.1.3")}`,
    );
    edit("apps/api/BUILD.bazel", "    node_modules = [],\n", "");
    const tasks = await tasksRun();
    expect(tasks).toContain("apps/api:build");
    // The lockfile is one of the root's files, although Prettier then ignores it.
    expect(outside(tasks, "apps/api").filter((task) => task !== ":format")).toEqual([]);
  });

  test("a version in a catalog: the application that uses it", async () => {
    const entry = (specifier: string) => `      specifier: ${specifier}\n      version: 2.1.3\n`;
    edit("apps/api/package.json", '"ms": "2.1.3"', '"ms": "catalog:"');
    // pnpm applies a merge key, so the slices must find the catalog behind it.
    edit("pnpm-workspace.yaml", /$/, "<<:\n  catalog:\n    ms: 2.1.3\n");
    edit("pnpm-lock.yaml", "specifier: 2.1.3", "specifier: 'catalog:'");
    edit(
      "pnpm-lock.yaml",
      "importers:",
      `catalogs:\n  default:\n    ms:\n${entry("2.1.3")}\nimporters:`,
    );
    expect(outside(await tasksRun(), "apps/api")).toEqual([":format"]);

    edit("pnpm-workspace.yaml", "ms: 2.1.3", "ms: ^2.1.3");
    edit("pnpm-lock.yaml", entry("2.1.3"), entry("^2.1.3"));
    expect(await tasksRun()).toEqual([":format", "apps/api:build", "apps/api:test"]);
  });

  test("a development tool at the root: only the scripts that run as written", async () => {
    const [entry] = /^ {2}yoctocolors@2.2.0:\n( {4}.*\n)+/m.exec(
      fixtureFiles("adopt")["pnpm-lock.yaml"],
    );
    edit("package.json", '"4.1.12"', '"4.1.12",\n    "yoctocolors": "2.2.0"');
    edit("pnpm-lock.yaml", "\n  apps/api:", `${lockEntry("yoctocolors", "2.2.0")}\n  apps/api:`);
    edit("pnpm-lock.yaml", "\nsnapshots:\n", `\n${entry}\nsnapshots:\n\n  yoctocolors@2.2.0: {}\n`);
    expect(await tasksRun()).toEqual([
      ":format",
      "apps/api:build",
      "apps/api:test",
      "apps/web:build",
      "apps/web:test",
    ]);
  });

  test("a variable of one build: that build, and what uses its outputs", async () => {
    process.env.API_URL = "https://api.example";
    try {
      expect(await tasksRun()).toEqual(["apps/web:build", "apps/web:test"]);
    } finally {
      delete process.env.API_URL;
    }
  });
});

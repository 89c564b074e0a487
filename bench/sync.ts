// How long `sync` takes when it has nothing to change, and how that grows with the workspace.
import { medians, runInit, timed, writeFiles, type Context, type Row } from "./harness.ts";

const FILES_PER_PACKAGE = 10;

/** A chain of packages that tsc builds and vitest tests, each depending on up to three before it. */
function workspaceFiles(size: number): Record<string, string> {
  const json = (value: unknown): string => JSON.stringify(value, undefined, 2);
  const tools = { typescript: { version: "6.0.3" }, vitest: { version: "4.1.12" } };
  const importers: Record<string, unknown> = { ".": { devDependencies: tools } };
  const files: Record<string, string> = {
    "package.json": json({
      scripts: { test: "vitest" },
      devDependencies: { typescript: "6.0.3", vitest: "4.1.12" },
    }),
    "pnpm-workspace.yaml": "packages:\n  - packages/*\n",
    "tsconfig.base.json": json({ compilerOptions: { declaration: true, module: "nodenext" } }),
    ".prettierrc": "{}\n",
  };
  for (let index = 0; index < size; index++) {
    const folder = `packages/p${index}`;
    const used = [1, 2, 7].filter((back) => back <= index).map((back) => `p${index - back}`);
    const each = <Value>(value: (name: string) => Value): Record<string, Value> =>
      Object.fromEntries(used.map((name) => [name, value(name)]));
    importers[folder] = { dependencies: each((name) => ({ version: `link:../${name}` })) };
    files[`${folder}/package.json`] = json({
      name: `p${index}`,
      exports: "./dist/m0.js",
      scripts: { build: "tsc" },
      dependencies: each(() => "workspace:*"),
    });
    files[`${folder}/tsconfig.json`] = json({
      extends: "../../tsconfig.base.json",
      compilerOptions: { outDir: "dist", rootDir: "src" },
      include: ["src"],
    });
    files[`${folder}/test/m0.test.ts`] = 'import "../src/m0.js";\n';
    for (let file = 0; file < FILES_PER_PACKAGE; file++) {
      const imports = [...used, `./m${(file + 1) % FILES_PER_PACKAGE}.js`].map(
        (name) => `import "${name}";\n`,
      );
      const lines = Array.from(
        { length: 50 },
        (_, line) => `export const v${line} = "text ${line}";\n`,
      );
      files[`${folder}/src/m${file}.ts`] = [...imports, ...lines].join("");
    }
  }
  // sync reads only the projects of a lockfile, so nothing needs to be installed.
  return { ...files, "pnpm-lock.yaml": json({ lockfileVersion: "9.0", importers }) };
}

export async function run(context: Context): Promise<Row[]> {
  const [small, large] = context.quick ? [10, 20] : [500, 1000];
  const workspace = context.workspace("sync", workspaceFiles(small));
  const measure = async (): Promise<number> => {
    await runInit(context, workspace.folder);
    await workspace.bazel("run", "@rules_tsmono//:sync");
    const check = async (): Promise<number> =>
      (await workspace.bazel("run", "@rules_tsmono//:sync", "--", "--check")).seconds;
    return (await medians(5, { check })).check;
  };
  await timed("git", ["init", "--quiet"], { cwd: workspace.folder });
  const first = await measure();
  writeFiles(workspace.folder, workspaceFiles(large));
  const second = await measure();
  return [
    { work: `sync with nothing to change, ${small} packages`, unit: "s", ours: first },
    {
      work: `The same, ${large} packages`,
      unit: "s",
      ours: second,
      peer: { name: `${small} packages`, value: first },
    },
  ];
}

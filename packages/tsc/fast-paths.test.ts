// Varies a tsconfig, and compares each fast path that is then chosen with the script's own tsc.
// No Bazel runs: each rule's program gets the files and options that the rule would give it.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { isPlainTypecheck, tsProjectOf } from "../adopt/fast-paths/tsc.ts";
import { planWorkspace } from "../adopt/plan/plan.ts";
import { PnpmWorkspace } from "../adopt/workspace/workspace.ts";
import { writeAtomically } from "../common/files.ts";
import { InputTree } from "../input-tree/input-tree.ts";
import { readManifest } from "../common/manifest.ts";
import { shellQuote } from "../common/shell.ts";
import { check } from "./check.ts";
import { compile } from "./compile.ts";

/** For each major version: where it is, and how many random tsconfigs it gets. 7 starts fastest. */
const COMPILERS = {
  5: ["../../tests/oldest-tools/node_modules/typescript-5", 6],
  6: ["../../tests/node_modules/typescript-6", 6],
  7: ["../node_modules/typescript", 24],
};

const A = "packages/a";
const BASE = { lib: ["es5"], types: [], skipLibCheck: true, strict: true, module: "node16" };
const EMIT = { declaration: true, outDir: "dist", rootDir: "src" };
const WRONG = "export const text: string = 1;\n";
const JSON_IMPORT = { [`${A}/src/d.ts`]: 'import "./d.json";\nexport * as d from "./d.json";\n' };
const withJson = (options, config = {}) => ({
  options,
  config,
  files: { ...JSON_IMPORT, [`${A}/src/d.json`]: "{}" },
});
const reference = (options, files = {}) => ({
  config: { references: [{ path: "../b" }] },
  files: { "packages/b/tsconfig.json": { compilerOptions: { ...BASE, ...options } }, ...files },
});

/** Each changes compiler options, other fields of the tsconfig, or files. */
const VARIATIONS = {
  "a type error": { files: { [`${A}/src/wrong.ts`]: WRONG } },
  "an excluded type error": {
    config: { exclude: ["src/old"] },
    files: { [`${A}/src/old/wrong.ts`]: WRONG },
  },
  "JSON with resolveJsonModule": withJson({ resolveJsonModule: true }),
  "JSON with resolveJsonModule off": withJson({ resolveJsonModule: false }),
  "JSON without resolveJsonModule": withJson({}),
  "JSON that a composite project leaves out": withJson({
    resolveJsonModule: true,
    composite: true,
  }),
  "JSON that a composite project includes": withJson(
    { resolveJsonModule: true, composite: true },
    { include: ["src", "src/*.json"] },
  ),
  composite: { options: { composite: true } },
  "composite without declaration": { options: { composite: true, declaration: false } },
  "composite without incremental": { options: { composite: true, incremental: false } },
  incremental: { options: { incremental: true } },
  tsBuildInfoFile: { options: { tsBuildInfoFile: "dist/info" } },
  "no declaration": { options: { declaration: false } },
  declarationMap: { options: { declarationMap: true } },
  "declarationMap alone": { options: { declarationMap: true, declaration: false } },
  "declarationDir alone": { options: { declarationDir: "types", declaration: false } },
  emitDeclarationOnly: { options: { emitDeclarationOnly: true } },
  "emitDeclarationOnly alone": { options: { emitDeclarationOnly: true, declaration: false } },
  sourceMap: { options: { sourceMap: true } },
  inlineSourceMap: { options: { inlineSourceMap: true } },
  "no rootDir": { options: { rootDir: undefined } },
  "a file outside rootDir": { config: { include: ["src", "x.ts"] }, files: { [`${A}/x.ts`]: "" } },
  allowJs: { options: { allowJs: true } },
  "checkJs without allowJs": { options: { checkJs: true, allowJs: false } },
  "checked JavaScript": { options: { checkJs: true }, files: { [`${A}/src/j.js`]: "absent();" } },
  isolatedDeclarations: { options: { isolatedDeclarations: true } },
  "an unknown option": { options: { absent: true } },
  "a missing entry of files": { config: { files: ["src/a.ts", "src/absent.ts"] } },
  "an invalid pattern": { config: { include: ["src", "lib/**"] } },
  "an include of another package": {
    config: { include: ["src", "../b/test"] },
    files: { "packages/b/test/wrong.ts": WRONG },
  },
  "a declaration at the root that is not included": {
    files: { "env.d.ts": "declare const x: 1;", [`${A}/src/x.ts`]: "export const y: 1 = x;" },
  },
  "types by path": {
    options: { types: ["./env"] },
    files: { [`${A}/env.d.ts`]: "declare const z: 1;" },
  },
  "an inner package.json": {
    files: {
      [`${A}/src/esm/package.json`]: '{ "type": "module" }',
      [`${A}/src/esm/e.ts`]: 'export * from "../a";',
    },
  },
  "a reference": reference({ composite: true }),
  "a reference that is not composite": reference({}),
  "a reference that emits nothing": reference({ composite: true, noEmit: true }),
  "a missing reference": { config: { references: [{ path: "../b/absent.json" }] } },
};

const newFolder = () => fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "fast-paths-")));

/** Writes a pnpm workspace whose package `a` has those variations, and gives its root. */
function workspaceWith(names, version) {
  const merged = (key) => Object.assign({}, ...names.map((name) => VARIATIONS[name][key]));
  const compilerOptions = { ...BASE, ...EMIT, ...merged("options") };
  const importers = {
    ".": { devDependencies: { typescript: { version } } },
    [A]: { dependencies: { b: { version: "link:../b" } } },
    "packages/b": {},
  };
  const files = {
    "pnpm-workspace.yaml": { packages: ["packages/*"] },
    "pnpm-lock.yaml": { lockfileVersion: "9.0", importers },
    "package.json": { devDependencies: { typescript: version } },
    [`${A}/package.json`]: { name: "a", dependencies: { b: "workspace:*" } },
    [`${A}/tsconfig.json`]: { compilerOptions, include: ["src"], ...merged("config") },
    [`${A}/src/a.ts`]: "export const a: number = 1;\n",
    "packages/b/package.json": { name: "b", scripts: { build: "tsc" } },
    "packages/b/b.ts": "export {};\n",
    ...merged("files"),
  };
  const root = newFolder();
  for (const [path, content] of Object.entries(files))
    writeAtomically(
      join(root, path),
      typeof content === "string" ? content : JSON.stringify(content),
    );
  return root;
}

const newTree = () => InputTree.within(newFolder(), { packages: "link" });

const commandOf = (tsc) => (tsc.endsWith("/bin/tsc") ? [process.execPath, tsc] : [tsc]);

function passes(tsc, args, cwd) {
  const [program, ...rest] = [...commandOf(tsc), ...args];
  return spawnSync(program, rest, { cwd }).status === 0;
}

/** The verdict of the builtin ts_project, with the request that ts_project.bzl makes. */
async function builtinBuild(tsc, { files, attrs }, inputs) {
  const inPackage = (folder = "") => join(A, folder);
  const project = {
    label: "//packages/a:build",
    compiler: tsc,
    tsconfig: inPackage("tsconfig.json"),
    args: [],
    rootDir: inPackage(attrs.root_dir),
    outDir: inPackage(attrs.out_dir),
    declarationDir: inPackage(attrs.declaration_dir ?? attrs.out_dir),
    emit: {
      allowJs: Boolean(attrs.allow_js),
      declaration: Boolean(attrs.declaration ?? attrs.emit_declaration_only),
      declarationMap: Boolean(attrs.declaration_map),
      emitDeclarationOnly: Boolean(attrs.emit_declaration_only),
      noEmit: false,
      sourceMap: Boolean(attrs.source_map),
      resolveJsonModule: attrs.resolve_json_module,
    },
  };
  const roots = [...files, ...inputs].filter((file) => !file.endsWith(".json"));
  const args = [
    `--project=${JSON.stringify(project)}`,
    ...[...new Set(roots)].map((file) => `--root=${file}`),
    ...[...files, ...inputs].map((file) => `--input=${file}`),
  ];
  return (await compile(args, newTree())).exitCode === 0;
}

/** The verdict of the command that aspect_rules_ts runs, among the declared files alone. */
function aspectBuild(tsc, { files, attrs }, inputs) {
  const tree = newTree();
  tree.sync([...files, ...inputs]);
  const args = [
    ...["--project", A, "--rootDir", join(A, attrs.root_dir ?? "")],
    ...["--outDir", join(A, attrs.out_dir)],
    ...(attrs.declaration
      ? ["--declarationDir", join(A, attrs.declaration_dir ?? attrs.out_dir)]
      : ["--declaration", "false"]),
  ];
  return passes(tsc, args, tree.root);
}

/** The verdict of tsc_test, which is the same program on both engines. */
async function typecheck(tsc, inputs) {
  const report = join(newFolder(), "report");
  // This package only starts the real compiler, which would take long to copy.
  const start = `#!/bin/sh\nexec ${commandOf(tsc).map(shellQuote).join(" ")} "$@"\n`;
  writeAtomically("node_modules/typescript/package.json", '{ "bin": { "tsc": "start" } }');
  fs.writeFileSync("node_modules/typescript/start", start, { mode: 0o755 });
  const request = { label: "//packages/a:typecheck", folder: A, options: ["--noEmit"], report };
  await check([JSON.stringify(request), ...inputs, "node_modules/typescript"], newTree());
  return fs.readFileSync(report, "utf8").startsWith("0\n");
}

/** Compares the fast paths that are chosen, and gives their names. */
async function compare(names, major, { checksTypes }) {
  const { version, tsc } = compilerOf(major);
  const root = workspaceWith(names, version);
  const { context } = planWorkspace(new PnpmWorkspace(root));
  const pkg = context.workspace.named("a");
  const ofRoot = context.workspace.root.files.filter((file) => /\.(d\.ts|json)$/.test(file));
  const ofDependency = context.workspace.named("b").files;
  process.chdir(root);
  const chosen = [];

  // The script runs last, since it writes into the workspace.
  const verdicts = [];
  if (checksTypes && isPlainTypecheck(context, pkg, "tsc --noEmit")) {
    const tscTest = await typecheck(tsc, [...pkg.files, ...ofRoot, ...ofDependency]);
    verdicts.push([["--noEmit"], { tscTest }]);
    chosen.push("tsc_test");
  }
  const project = tsProjectOf(context, pkg, "tsc");
  if (project) {
    const inputs = [`${A}/package.json`, `${A}/tsconfig.json`, ...ofRoot];
    const builtin = await builtinBuild(tsc, project, inputs);
    verdicts.push([
      [],
      { builtin, aspect: aspectBuild(tsc, project, [...inputs, ...ofDependency]) },
    ]);
    chosen.push("ts_project");
  }
  for (const [args, ours] of verdicts) {
    const script = passes(tsc, args, join(root, A));
    for (const [name, verdict] of Object.entries(ours))
      expect(verdict, `whether ${name} passes`).toBe(script);
  }
  return chosen;
}

/** Lists of two or three variations. The same seed gives the same lists. */
function combinations(seed, count) {
  const names = Object.keys(VARIATIONS);
  let state = seed;
  const next = (limit) => (state = (state * 48271) % 2147483647) % limit;
  return Array.from({ length: count }, () =>
    Array.from({ length: 2 + next(2) }, () => names[next(names.length)]),
  );
}

/** From TypeScript 7 on, `bin/tsc` only starts a native program, which is much quicker to start directly. */
function compilerOf(major) {
  const folder = fs.realpathSync(resolve(import.meta.dirname, COMPILERS[major][0]));
  const { version } = readManifest(join(folder, "package.json"));
  if (major < 7) return { version, tsc: join(folder, "bin/tsc") };
  const native = `../@typescript/typescript-${process.platform}-${process.arch}/lib/tsc`;
  return { version, tsc: fs.realpathSync(join(folder, native)) };
}

describe("each variation alone gives the script's verdict, or runs as written", () => {
  test.for(Object.keys(VARIATIONS))("%s", async (name) => {
    await compare([name], 7, { checksTypes: true });
  });
});

describe.for(Object.keys(COMPILERS))("random tsconfigs on TypeScript %s", (major) => {
  const lists = combinations(Number(major), COMPILERS[major][1]);
  test.for(lists.map((names) => [names.join(", "), names]))("%s", async ([, names]) => {
    await compare(names, major, { checksTypes: major === "7" });
  });
});

test.for([
  ["a type error", "5", true],
  ["JSON with resolveJsonModule", "5", true],
  ["JSON that a composite project includes", "6", true],
  ["no rootDir", "5", true],
  ["no rootDir", "6", false],
  ["tsBuildInfoFile", "5", false],
])("with %s on TypeScript %s, the build is a ts_project: %s", async ([name, major, isFast]) => {
  const chosen = await compare([name], major, { checksTypes: false });
  expect(chosen).toEqual(isFast ? ["ts_project"] : []);
});

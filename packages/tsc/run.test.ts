// Compares what a worker compiles in its own process with the result of the program tsc.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { writeAtomically } from "../common/files.ts";
import { InputTree } from "../input-tree/input-tree.ts";
import { check } from "./check.ts";
import { runInProcess } from "./in-process.ts";
import { runTsc } from "./run.ts";

const COMPILERS = {
  "5.0": "../../tests/oldest-tools/node_modules/typescript-5",
  "6.0": "../../tests/node_modules/typescript-6",
};
const OPTIONS = { lib: ["es5"], types: [], strict: true, skipLibCheck: true, module: "node16" };
const EMITS = { declaration: true, outDir: "dist", rootDir: ".", sourceMap: true };
const WRONG = 'export const a: number = "one";';
const PRIVATE_NAME = "export const A = class { private a = 1; };";

function folderWith(files) {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "project-")));
  for (const [path, text] of Object.entries(files)) writeAtomically(join(root, path), text);
  return root;
}

const project = (source, options = {}) =>
  folderWith({
    "a.ts": source,
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...OPTIONS, ...options } }),
  });

function written(root) {
  const names = fs.existsSync(join(root, "dist")) ? fs.readdirSync(join(root, "dist")) : [];
  return names.map((name) => [name, fs.readFileSync(join(root, "dist", name), "utf8")]);
}

describe.each(Object.entries(COMPILERS))("TypeScript %s", (_, path) => {
  const folder = fs.realpathSync(resolve(import.meta.dirname, path));
  const tsc = join(folder, "bin/tsc");

  test.each([
    ["a build", true, "/** One. */\nexport const a = [1, 'b', null];", EMITS, []],
    ["a type error", true, WRONG, {}, ["--noEmit"]],
    ["an unused name", true, "const a = 1;\nexport {};", { noUnusedLocals: true }, ["--noEmit"]],
    ["a missing import", true, 'export * from "absent";', {}, ["-p", "tsconfig.json"]],
    ["a syntax error", false, `${WRONG} const = ;`, {}, ["--noEmit"]],
    ["an unknown option", false, "export {};", { absent: true }, []],
    ["missing types", false, "export {};", { types: ["absent"] }, []],
    ["an error in a declaration", false, PRIVATE_NAME, EMITS, []],
    ["the same with --noEmit", false, PRIVATE_NAME, EMITS, ["--noEmit"]],
    ["another argument", false, "export {};", {}, ["--version"]],
    ["a missing project", false, "export {};", {}, ["-p", "absent"]],
  ])("%s gives the verdict, output and files of tsc", async (_, isWarm, source, options, args) => {
    const [plain, ours, probe] = [0, 1, 2].map(() => project(source, options));
    const { status, stdout } = spawnSync(process.execPath, [tsc, ...args], {
      cwd: plain,
      encoding: "utf8",
    });
    const { exitCode, output } = await runTsc(tsc, args, ours);
    expect([exitCode === 0, output.replaceAll(ours, plain)]).toEqual([status === 0, stdout]);
    if (status === 0) expect(written(ours)).toEqual(written(plain));
    expect(runInProcess(tsc, args, probe, probe) !== undefined).toBe(isWarm);
  });

  test("a library's declarations are parsed again when they change", async () => {
    const library = folderWith({ "index.d.ts": "export declare const b: number;" });
    const exitCode = async () => {
      const root = project('import { b } from "b";\nexport const a: number = b;');
      fs.mkdirSync(join(root, "node_modules"));
      fs.symlinkSync(library, join(root, "node_modules/b"));
      return (await runTsc(tsc, ["--noEmit"], root)).exitCode;
    };
    expect(await exitCode()).toBe(0);
    fs.writeFileSync(join(library, "index.d.ts"), "export declare const b: string;");
    expect(await exitCode()).toBe(2);
  });

  test("what one project adds to a global type does not reach the next", async () => {
    const use = "export const a = [1].extra;";
    const adding = project(`declare global { interface Array<T> { extra: T } }\n${use}`);
    expect((await runTsc(tsc, ["--noEmit"], adding)).exitCode).toBe(0);
    expect((await runTsc(tsc, ["--noEmit"], project(use))).output).toContain("TS2339");
  });

  test.each([
    [["node_modules/typescript"], /^2\npkg\/a\.ts\(1,14\): error TS2322/],
    [[], /^1\n\/\/pkg:typecheck has no tsc/],
  ])("a check with %j reports what is wrong, from the root", async (packages, report) => {
    const tsconfig = JSON.stringify({ compilerOptions: OPTIONS });
    process.chdir(folderWith({ "pkg/a.ts": WRONG, "pkg/tsconfig.json": tsconfig }));
    fs.mkdirSync("node_modules");
    fs.symlinkSync(folder, "node_modules/typescript");
    const request = { label: "//pkg:typecheck", folder: "pkg", options: [], report: "report" };
    const args = [JSON.stringify(request), "pkg/a.ts", "pkg/tsconfig.json", ...packages];
    expect((await check(args, new InputTree("tree", { packages: "link" }))).exitCode).toBe(0);
    expect(fs.readFileSync("report", "utf8")).toMatch(report);
  });
});

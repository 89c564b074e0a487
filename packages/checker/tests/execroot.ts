// A stand-in for Bazel: a folder of inputs, and the tools started on it as actions or as workers.
import { spawn, spawnSync, type ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";
import type { Report } from "../core/report.ts";
import { sha256 } from "../shared/fixes.ts";

export type Files = Record<string, string | Buffer>;

/** The options of a job. Those that name inputs are filled in: every file is one. */
export type Options = Record<string, string | string[]>;

/** What an action writes. `unused` lists the inputs whose change does not repeat it. */
type Outputs = Report & { unused: string };

const CHECKER = dirname(import.meta.dirname);
/** The project whose lockfile has older versions of the tools. */
export const OLDER = join(CHECKER, "../../tests");
const ENV = { PATH: process.env.PATH, TMPDIR: tmpdir() };

export function installed(name: string, project = CHECKER): string {
  return fs.realpathSync(join(project, "node_modules", name));
}

export class Execroot {
  readonly #base = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "base-")));
  readonly path = join(this.#base, "execroot/_main");
  readonly #outputs = fs.mkdtempSync(join(tmpdir(), "outputs-"));
  readonly #inputs = new Set<string>();

  constructor(files: Files) {
    fs.mkdirSync(this.path, { recursive: true });
    this.write(files);
    onTestFinished(() => {
      for (const folder of [this.#base, this.#outputs]) fs.rmSync(folder, { recursive: true });
    });
  }

  write(files: Files): void {
    for (const [path, content] of Object.entries(files)) {
      fs.writeFileSync(this.#declare(path), content);
    }
  }

  /** A relative link, as in pnpm's layout, that leads to the package from an input tree too. */
  link(name: string, folder = installed(name), importer = "."): void {
    const link = this.#declare(join(importer, "node_modules", name));
    fs.symlinkSync("../".repeat(40) + folder.slice(1), link);
  }

  /** A package in pnpm's store, which is one input, with its link at the root. */
  store(name: string, code: string): void {
    const folder = `.pnpm/${name}@1/node_modules/${name}`;
    // Each test has its own configuration, so that tests do not replace each other's copies in the pool.
    const modules = `bazel-out/${basename(this.#base)}/bin/node_modules`;
    const path = this.#declare(`${modules}/${folder}`);
    fs.rmSync(path, { recursive: true, force: true });
    fs.mkdirSync(path, { recursive: true });
    fs.writeFileSync(join(path, "package.json"), JSON.stringify({ name, version: "1.0.0" }));
    fs.writeFileSync(join(path, "index.js"), code);
    const link = `${modules}/${name}`;
    if (!this.#inputs.has(link)) fs.symlinkSync(folder, this.#declare(link));
  }

  /** The file stays on disk, as an output of an earlier build does. */
  undeclare(path: string): void {
    this.#inputs.delete(path);
  }

  read(path: string): string {
    return fs.readFileSync(join(this.path, path), "utf8");
  }

  /** Runs a tool as a process of its own. */
  run(tool: string, options: Options): Outputs {
    const { status, output } = this.node(main(tool), ...this.args(options));
    if (status !== 0) throw new Error(output);
    return this.takeReport();
  }

  node(...args: string[]): { status: number | null; stdout: string; output: string } {
    const options = { cwd: this.path, env: ENV, encoding: "utf8" } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
    return { status, stdout, output: stdout + stderr };
  }

  args(options: Options): string[] {
    const isConfig = (path: string): boolean =>
      /node_modules\/|config\.[cm]?[jt]s$|plugin/.test(path);
    const inputs = [...this.#inputs];
    const all: Options = {
      label: "//pkg:lib",
      check: "lint",
      output: join(this.#outputs, "report"),
      input: inputs.filter((path) => !isConfig(path)),
      "config-input": inputs.filter(isConfig),
      ...options,
    };
    return Object.entries(all).flatMap(([name, values]) =>
      [values].flat().map((value) => `--${name}=${value}`),
    );
  }

  digests(): { path: string; digest: string }[] {
    const filesOf = (path: string): string[] =>
      fs.lstatSync(join(this.path, path)).isDirectory()
        ? fs.readdirSync(join(this.path, path)).map((name) => join(path, name))
        : [path];
    return [...this.#inputs].flatMap(filesOf).map((path) => {
      const file = join(this.path, path);
      const isLink = fs.lstatSync(file).isSymbolicLink();
      return { path, digest: isLink ? fs.readlinkSync(file) : sha256(fs.readFileSync(file)) };
    });
  }

  takeReport(): Outputs {
    const take = (kind: string): [string, string] => {
      const file = join(this.#outputs, `report.${kind}`);
      const text = fs.readFileSync(file, "utf8");
      fs.rmSync(file);
      return [kind, text];
    };
    return Object.fromEntries(
      ["status", "log", "xml", "sarif", "fixes", "checked", "unused"].map(take),
    ) as never;
  }

  #declare(path: string): string {
    this.#inputs.add(path);
    fs.mkdirSync(dirname(join(this.path, path)), { recursive: true });
    return join(this.path, path);
  }
}

export class Worker {
  readonly #root: Execroot;
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #responses: AsyncIterator<string, undefined>;
  readonly #ended: Promise<unknown>;

  constructor(tool: string, root: Execroot) {
    this.#root = root;
    this.#child = spawn(process.execPath, [main(tool), "--persistent_worker"], {
      cwd: root.path,
      env: ENV,
    });
    this.#responses = createInterface({ input: this.#child.stdout })[Symbol.asyncIterator]();
    this.#ended = once(this.#child, "close");
    onTestFinished(() => this.close());
  }

  async close(): Promise<void> {
    this.#child.stdin.end();
    await this.#ended;
  }

  async run(options: Options): Promise<Outputs> {
    const request = {
      arguments: this.#root.args(options),
      inputs: this.#root.digests(),
      requestId: 1,
    };
    this.#child.stdin.write(`${JSON.stringify(request)}\n`);
    const { value = "{}" } = await this.#responses.next();
    const { exitCode, output } = JSON.parse(value) as { exitCode?: number; output?: string };
    if (exitCode !== 0) throw new Error(output);
    return this.#root.takeReport();
  }
}

/** The compiled program that Bazel starts, which also starts sooner than its sources would. */
function main(tool: string): string {
  return join(CHECKER, "code.packed/checker", tool, "main.js");
}

/** A tsconfig with a small standard library, which is most of what a small program costs. */
export const TSCONFIG = JSON.stringify({
  compilerOptions: {
    strict: true,
    lib: ["es2015"],
    types: [],
    module: "preserve",
    jsx: "preserve",
  },
});

export const TYPED_CONFIG = `
import tseslint from "typescript-eslint";
import plugin from "./plugin.mjs";

export default [
  { ignores: ["**/ignored.ts"] },
  {
    files: ["**/*.{ts,tsx,mts,cts}"],
    languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } },
    plugins: { ts: tseslint.plugin },
    rules: { "ts/no-floating-promises": "error", "ts/no-unsafe-call": "error" },
  },
  { plugins: { own: plugin }, rules: { "own/banned": "error", "prefer-const": "error", eqeqeq: "warn" } },
];
`;

export function banning(word: string): string {
  const listener = `"Identifier[name=${word}]": (node) => context.report({ node, message: "No ${word}." })`;
  return `export default { rules: { banned: { create: (context) => ({ ${listener} }) } } };\n`;
}

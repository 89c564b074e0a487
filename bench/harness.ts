import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { dirname, join } from "node:path";

/** One figure, beside what it is measured against in the same run. */
export interface Row {
  work: string;
  unit: "s" | "MB";
  ours: number;
  /** Left out for a figure that stands alone, such as memory. */
  peer?: { name: string; value: number };
}

/** How a benchmark brings a pnpm workspace under Bazel. */
export interface Setup {
  /** The checkout of rules_tsmono. */
  checkout: string;
  engine: "aspect" | "builtin";
  /** A file that the workspace's .bazelrc imports, such as one that provides the Aspect modules. */
  bazelrc: string | undefined;
}

export interface Context extends Setup {
  /** An empty folder, removed afterwards. */
  scratch: string;
  /** Whether to use small sizes, which show that a benchmark runs but give no figures to quote. */
  quick: boolean;
  /** Writes a consumer module, whose Bazel server is shut down afterwards. */
  workspace(name: string, files: Record<string, string>): BenchWorkspace;
}

export interface BenchWorkspace {
  folder: string;
  /** Runs a Bazel command there, and throws if it fails. */
  bazel(...args: string[]): Promise<Timed>;
}

export interface Timed {
  seconds: number;
  status: number;
  output: string;
}

export const BAZEL = process.env.TSMONO_BAZEL ?? "bazel";

/** For every child. Extra certificates slow each start of Node, which would flatter the workers. */
export const QUIET_ENV: NodeJS.ProcessEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(NODE_EXTRA_CA_CERTS|RUNFILES_.*|TSMONO_RUNFILES|BUILD_WORK.*)$/.test(name),
  ),
);

/** Runs a program to its end, and throws unless its exit code is among `statuses`. */
export async function timed(
  program: string,
  args: readonly string[],
  {
    cwd,
    env = QUIET_ENV,
    statuses = [0],
  }: { cwd?: string; env?: NodeJS.ProcessEnv; statuses?: number[] | "any" } = {},
): Promise<Timed> {
  const start = performance.now();
  const child = spawn(program, args, { cwd, env, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (output += data));
  const [status] = (await once(child, "close")) as [number];
  const seconds = (performance.now() - start) / 1000;
  if (statuses !== "any" && !statuses.includes(status)) {
    throw new Error(
      `${[program, ...args].join(" ")} exited with ${status}:\n${output.slice(-4000)}`,
    );
  }
  return { seconds, status, output };
}

export async function runInit({ checkout, engine, bazelrc }: Setup, folder: string): Promise<void> {
  const env = { ...QUIET_ENV, NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS };
  await timed(BAZEL, ["run", "//:init", "--", folder, `--engine=${engine}`], {
    cwd: checkout,
    env,
  });
  if (bazelrc) fs.appendFileSync(join(folder, ".bazelrc"), `import ${JSON.stringify(bazelrc)}\n`);
}

/** The medians of several measurements, taken in turns so that a slow spell hits all alike. */
export async function medians<Name extends string>(
  rounds: number,
  measurements: Record<Name, (round: number) => Promise<number>>,
): Promise<Record<Name, number>> {
  const names = Object.keys(measurements) as Name[];
  const samples = new Map<Name, number[]>(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const name of names) samples.get(name)?.push(await measurements[name](round));
  }
  const median = (values: number[]): number =>
    values.sort((a, b) => a - b)[values.length >> 1] ?? NaN;
  return Object.fromEntries([...samples].map(([name, values]) => [name, median(values)])) as Record<
    Name,
    number
  >;
}

/** The real folder of a package in bench/package.json, from which its programs run as installed. */
export function packageFolder(name: string): string {
  return dirname(fs.realpathSync(join(import.meta.dirname, "node_modules", name, "package.json")));
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
    fs.writeFileSync(join(folder, path), content);
  }
}

/** The start of a MODULE.bazel that loads this checkout on the builtin engine. */
export function moduleHeader(checkout: string): string {
  return [
    'bazel_dep(name = "rules_tsmono", version = "0.1.0")',
    `local_path_override(module_name = "rules_tsmono", path = ${JSON.stringify(checkout)})`,
    'tsmono = use_extension("@rules_tsmono//:extensions.bzl", "tsmono")',
    'tsmono.engine(name = "builtin")',
    "",
  ].join("\n");
}

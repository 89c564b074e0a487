// Runs the benchmarks, and prints a table for each. docs/benchmarks.md describes the options.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { cpus, tmpdir, totalmem } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import {
  BAZEL,
  QUIET_ENV,
  timed,
  writeFiles,
  type Context,
  type Row,
  type Setup,
  type BenchWorkspace,
} from "./harness.ts";
import { replay } from "./replay.ts";
import { table } from "./table.ts";

const USAGE = `Usage:
  bazel run //bench -- [--quick] [TOPIC]...
  bazel run //bench -- replay FOLDER [--commits N] [--tasks A,B] [--filter FILTER]...
                              [--prepare COMMAND] [--keep-server] [--logs FOLDER]
shop, shop-large and replay also take [--engine builtin|aspect] [--bazelrc FILE].`;

const OPTIONS = {
  quick: { type: "boolean", default: false },
  engine: { type: "string", default: "builtin" },
  bazelrc: { type: "string" },
  commits: { type: "string", default: "15" },
  tasks: { type: "string" },
  filter: { type: "string", multiple: true },
  prepare: { type: "string" },
  "keep-server": { type: "boolean", default: false },
  logs: { type: "string" },
} as const;

/** These run on what `init` writes, so they can use either engine. */
const SHOP_TOPICS = ["shop", "shop-large"];

const TOPICS = [
  ...SHOP_TOPICS,
  "turborepo",
  "checks",
  "checks-oxc",
  "checks-scale",
  "sync",
  "loop",
  "diagrams",
  "image-diff",
];

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

function parse(): ReturnType<
  typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>
> {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    refuse(`${(error as Error).message.split(". ")[0]}.\n${USAGE}`);
  }
}

const { values, positionals } = parse();

/** `bazel run` starts a program in another folder than the one where the user typed the path. */
const usersPath = (path: string): string =>
  resolve(process.env.BUILD_WORKING_DIRECTORY ?? ".", path);

function chooseSetup(): Setup {
  const { engine, bazelrc } = values;
  if (engine !== "aspect" && engine !== "builtin")
    refuse(`There is no engine "${engine}". Choose aspect or builtin.`);
  if (engine === "aspect" && process.env.TSMONO_BAZELW_OFFLINE === "1" && !bazelrc) {
    refuse(
      "This Bazel does not use the Bazel Central Registry, so it has no Aspect modules. " +
        "Pass --bazelrc with a file that provides them.",
    );
  }
  const checkout = process.env.BUILD_WORKSPACE_DIRECTORY ?? ".";
  return { checkout, engine, bazelrc: bazelrc && usersPath(bazelrc) };
}

function printMachine({ engine }: Setup): void {
  const memory = Math.round(totalmem() / 2 ** 30);
  console.log(`${cpus().length} cores of ${cpus()[0]?.model}, ${memory} GB, ${engine} engine`);
}

async function inScratch<Result>(work: (scratch: string) => Promise<Result>): Promise<Result> {
  const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "tsmono-bench-")));
  try {
    return await work(scratch);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

async function measure(topic: string, setup: Setup, scratch: string): Promise<Row[]> {
  const { run } = (await import(`./${topic}.js`)) as { run: (context: Context) => Promise<Row[]> };
  const workspaces: BenchWorkspace[] = [];
  const workspace = (name: string, files: Record<string, string>): BenchWorkspace => {
    const folder = join(scratch, name);
    writeFiles(folder, files);
    // Bazel itself may need the certificates to fetch. It does not pass them on to actions.
    const env = { ...QUIET_ENV, NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS };
    const made: BenchWorkspace = {
      folder,
      bazel: (...args) => timed(BAZEL, args, { cwd: folder, env }),
    };
    workspaces.push(made);
    return made;
  };
  try {
    return await run({ ...setup, scratch, quick: values.quick, workspace });
  } finally {
    for (const made of workspaces) await made.bazel("clean", "--expunge");
  }
}

async function runTopics(named: readonly string[], setup: Setup): Promise<void> {
  const offered = setup.engine === "aspect" ? SHOP_TOPICS : TOPICS;
  const unknown = named.filter((topic) => !offered.includes(topic));
  if (unknown.length > 0) {
    refuse(
      `There is no benchmark "${unknown.join('", "')}" on the ${setup.engine} engine. Choose from: ${offered.join(", ")}.`,
    );
  }
  printMachine(setup);
  for (const topic of named.length > 0 ? named : offered) {
    const rows = await inScratch((scratch) => measure(topic, setup, scratch));
    console.log(`\n## ${topic}\n\n${table(rows)}`);
  }
}

async function runReplay([folder, ...others]: readonly string[], setup: Setup): Promise<void> {
  if (folder === undefined || others.length > 0) refuse(USAGE);
  if (!/^[1-9]\d*$/.test(values.commits)) refuse("--commits needs a number, such as 15.");
  const repository = usersPath(folder);
  if (spawnSync("git", ["ls-remote", "--exit-code", repository, "HEAD"]).status !== 0)
    refuse(`${repository} is not the root of a Git repository with commits.`);
  const options = {
    ...setup,
    repository,
    commits: Number(values.commits),
    tasks: values.tasks?.split(",") ?? [],
    filters: values.filter ?? [],
    prepare: values.prepare,
    keepsServer: values["keep-server"],
    logs: values.logs && usersPath(values.logs),
  };
  printMachine(setup);
  if (!(await inScratch((scratch) => replay({ ...options, scratch })))) process.exitCode = 1;
}

if (positionals[0] === "replay") await runReplay(positionals.slice(1), chooseSetup());
else await runTopics(positionals, chooseSetup());

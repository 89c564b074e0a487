// Runs one commit of a replay with the repository's own pnpm and Turborepo.
import * as fs from "node:fs";
import { join } from "node:path";
import { timed, type Timed } from "./harness.ts";
import type { Checkout } from "./replay-checkout.ts";
import type { SideResult } from "./replay-report.ts";

/** Tasks such as `dev` and `deploy` must never run by accident, so the default is a fixed list. */
const USUAL_TASKS = ["build", "check", "check-types", "lint", "test", "type-check", "typecheck"];

/** The parts of the file that `turbo run --summarize` writes which are read here. */
interface Summary {
  tasks: {
    task: string;
    directory?: string;
    command: string;
    cache: { status: string };
    execution?: { exitCode?: number | null };
  }[];
}

export interface TurborepoOptions {
  /** Without any, the usual tasks that turbo.json defines run. */
  tasks: readonly string[];
  filters: readonly string[];
  cache: string;
  env: NodeJS.ProcessEnv;
}

export type TurborepoResult = SideResult & { labels: string[] };

export function usualTasks(turboJson: string): string[] {
  return USUAL_TASKS.filter((task) => new RegExp(`["#]${task}"\\s*:\\s*\\{`).test(turboJson));
}

/** Names each task that has a script by the label that `init` gives to its target. */
export function readSummary({ tasks }: Summary): Omit<TurborepoResult, "seconds"> {
  const labelsOf = (test: (task: Summary["tasks"][number]) => boolean): string[] =>
    tasks
      .filter((task) => task.command !== "<NONEXISTENT>" && test(task))
      .map(({ directory = "", task }) => `//${directory}:${task.replace(/[^\w-]/g, "_")}`)
      .sort();
  return {
    labels: labelsOf(() => true),
    ran: labelsOf(({ cache }) => cache.status !== "HIT"),
    failed: labelsOf(({ execution }) => Boolean(execution?.exitCode)),
  };
}

/** Installs and runs the tasks. It throws if either cannot start, and a task that fails is a result. */
export async function runTurborepo(
  checkout: Checkout,
  { tasks, filters, cache, env }: TurborepoOptions,
): Promise<TurborepoResult & Timed> {
  const cwd = checkout.folder;
  const config = checkout.read("turbo.json") || checkout.read("turbo.jsonc");
  const names = tasks.length > 0 ? tasks : usualTasks(config);
  if (config === "") throw new Error("It has no turbo.json.");
  if (names.length === 0) throw new Error("turbo.json has none of the usual tasks. Pass --tasks.");

  const install = await timed("pnpm", ["install", "--frozen-lockfile"], { cwd, env });
  const args = [
    ...["run", ...names, ...filters.map((filter) => `--filter=${filter}`)],
    ...["--continue", "--summarize", "--output-logs=errors-only", `--cache-dir=${cache}`],
  ];
  const run = await timed(join(cwd, "node_modules/.bin/turbo"), args, {
    cwd,
    env,
    statuses: "any",
  });
  const summaries = join(cwd, ".turbo/runs");
  const [file] = fs.existsSync(summaries) ? fs.readdirSync(summaries) : [];
  if (file === undefined) throw new Error(`Turborepo did not start:\n${run.output}`);
  const result = readSummary(JSON.parse(checkout.read(".turbo/runs", file)) as Summary);
  if (result.labels.length === 0) throw new Error(`No package has the tasks ${names.join(", ")}.`);
  const output = install.output + run.output;
  return { ...result, status: run.status, output, seconds: install.seconds + run.seconds };
}

// Replays the last commits of a repository under its own Turborepo and under Bazel.
import * as fs from "node:fs";
import { join } from "node:path";
import { BAZEL, runInit, timed, type Setup, type Timed } from "./harness.ts";
import { ownDownloads, pnpmEnvironment } from "./pnpm.ts";
import { hasTarget, runBazel } from "./replay-bazel.ts";
import { Checkout, type Commit } from "./replay-checkout.ts";
import { describeCommit, replayTable, warnings, type CommitResult } from "./replay-report.ts";
import { runTurborepo } from "./replay-turborepo.ts";

export interface ReplayOptions extends Setup {
  repository: string;
  commits: number;
  tasks: readonly string[];
  filters: readonly string[];
  /** A shell command to run in both checkouts before each commit is timed. */
  prepare: string | undefined;
  keepsServer: boolean;
  /** A folder for the output of each run. */
  logs: string | undefined;
  /** An empty folder, for the checkouts and the caches. */
  scratch: string;
}

/** The workflow in docs/remote.md gives these to a server that runs only one command. */
const SHORT_LIVED_SERVER = [
  "quiet",
  "MaxNodeLimit,*.*,1",
  "MaxNodeLimit,sun.security.provider.*::*,80000",
]
  .map((command) => `startup --host_jvm_args=-XX:CompileCommand=${command}\n`)
  .join("");

class Replay {
  readonly peer: Checkout;
  readonly ours: Checkout;
  readonly #options: ReplayOptions;
  readonly #env: NodeJS.ProcessEnv;
  #hasStartedBazel = false;

  constructor(options: ReplayOptions) {
    this.#options = options;
    this.peer = new Checkout(join(options.scratch, "turborepo"));
    this.ours = new Checkout(join(options.scratch, "bazel"));
    this.#env = {
      ...pnpmEnvironment(options.scratch),
      CI: "true",
      // A remote cache would have results that this replay did not compute.
      TURBO_CACHE: "local:rw",
      TURBO_TOKEN: undefined,
    };
  }

  async run(commit: Commit, kind: "warm-up" | "measured"): Promise<CommitResult> {
    const { tasks, filters, scratch } = this.#options;
    let failure: "skipped" | "broken" = "skipped";
    try {
      await this.peer.reset(commit);
      await this.#prepare(this.peer);
      const cache = join(scratch, "turborepo-cache");
      const env = this.#envOf(this.peer);
      const turborepo = await runTurborepo(this.peer, { tasks, filters, cache, env });
      this.#keepLog(commit, "turborepo", turborepo);

      failure = "broken";
      await this.ours.reset(commit);
      await runInit(this.#options, this.ours.folder);
      if (!this.#options.keepsServer)
        fs.appendFileSync(join(this.ours.folder, ".bazelrc"), SHORT_LIVED_SERVER);
      await this.#prepare(this.ours);
      // A team would have checked the generated files in.
      await this.ours.git("add", "--all");
      const labels = turborepo.labels.filter((label) => hasTarget(this.ours, label));
      const withoutTarget = turborepo.labels.filter((label) => !labels.includes(label));
      this.#hasStartedBazel = true;
      const bazel = await runBazel(this.ours, labels, scratch, this.#envOf(this.ours));
      this.#keepLog(commit, "bazel", bazel);
      return { commit, kind, turborepo, bazel, labels, withoutTarget };
    } catch (error) {
      return { commit, kind: failure, reason: (error as Error).message };
    } finally {
      if (failure === "broken" && !this.#options.keepsServer) await this.bazel("shutdown");
    }
  }

  /** Runs a command that cleans up after Bazel, unless Bazel has never run. */
  async bazel(...args: string[]): Promise<void> {
    if (!this.#hasStartedBazel) return;
    // Bazel finds its server by the workspace, which has no MODULE.bazel after an init that failed.
    fs.appendFileSync(join(this.ours.folder, "MODULE.bazel"), "");
    await timed(BAZEL, args, { cwd: this.ours.folder, env: this.#env, statuses: "any" });
  }

  #envOf({ folder }: Checkout): NodeJS.ProcessEnv {
    return { ...this.#env, ...ownDownloads(`${folder}-downloads`) };
  }

  async #prepare(side: Checkout): Promise<void> {
    const { prepare } = this.#options;
    if (prepare) await timed("sh", ["-c", prepare], { cwd: side.folder, env: this.#envOf(side) });
  }

  #keepLog({ hash }: Commit, side: string, { output }: Timed): void {
    const { logs } = this.#options;
    if (logs === undefined) return;
    fs.mkdirSync(logs, { recursive: true });
    fs.writeFileSync(join(logs, `${hash.slice(0, 7)}-${side}.log`), output);
  }
}

/** Prints each commit as it ends, and then the totals. Gives whether both sides did the same work. */
export async function replay(options: ReplayOptions): Promise<boolean> {
  const sides = new Replay(options);
  for (const checkout of [sides.peer, sides.ours]) await checkout.cloneFrom(options.repository);
  console.log(
    options.keepsServer
      ? "Bazel's server keeps running between commits.\n"
      : "Bazel's server starts anew for each commit.\n",
  );
  const results: CommitResult[] = [];
  try {
    for (const commit of await sides.peer.lastCommits(options.commits + 1)) {
      const isWarm = results.some(({ kind }) => kind === "warm-up");
      const result = await sides.run(commit, isWarm ? "measured" : "warm-up");
      console.log(`${describeCommit(result)}\n`);
      results.push(result);
    }
  } finally {
    await sides.bazel("clean", "--expunge");
  }
  const problems = warnings(results);
  console.log([replayTable(results), ...problems].join("\n\n"));
  return problems.length === 0;
}

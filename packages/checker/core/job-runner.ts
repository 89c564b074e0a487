import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { InputTree, workspacePath } from "../../common/input-tree.ts";
import { explain, missingImportHint, scrub } from "./explain.ts";
import { findUnusedInputs } from "./unused-inputs.ts";
import { parseJob, type Job } from "./job.ts";
import type { Check, FileOutcome, Workspace } from "./outcome.ts";
import { brokenReport, report, type Report } from "./report.ts";

export interface JobRequest {
  args: string[];
  digests: Map<string, string> | undefined;
}

export type JobReply =
  | { kind: "done"; report: Report; unusedInputs: string[]; residentBytes: number }
  /** The config changed after this process had loaded it, or the tool threw. A new process must try. */
  | { kind: "stale" };

/** Faults of the machine, which must fail the action: Bazel would cache them in a report. */
const TRANSIENT = new Set(["EAGAIN", "EIO", "EMFILE", "ENFILE", "ENOMEM", "ENOSPC"]);

/** The child process that runs a tool, one job at a time, in an input tree of its own under `folder`. */
export function serveJobs(tool: string, load: () => Promise<Check>, folder: string): void {
  const runner = new JobRunner(tool, load(), folder);
  process.on("message", (request: JobRequest) => {
    // Should a plugin wait for ever on nothing, the process ends, and with it the wait.
    process.channel?.unref();
    void runner.run(request).then((reply) => {
      process.channel?.ref();
      process.send?.(reply, undefined, undefined, () => {});
    });
  });
  // The worker is gone, perhaps killed with no chance to tidy up.
  process.on("disconnect", () => {
    fs.rmSync(folder, { recursive: true, force: true });
    process.exit();
  });
}

class JobRunner {
  readonly #tool: string;
  readonly #check: Promise<Check>;
  readonly #tree: InputTree;
  readonly #workspace: Workspace;
  #rootFiles: string[] = [];
  #used = false;

  constructor(tool: string, check: Promise<Check>, folder: string) {
    // Tools search upwards for these, and must find nothing of the machine's.
    fs.writeFileSync(join(folder, ".editorconfig"), "root = true\n");
    fs.writeFileSync(join(folder, ".prettierrc"), "{}\n");
    fs.writeFileSync(join(folder, "package.json"), "{}\n");
    this.#tool = tool;
    this.#check = check;
    this.#tree = new InputTree(join(folder, "workspace"), { packages: "copy" });
    this.#workspace = { root: this.#tree.root, execRoot: process.cwd() };
    process.chdir(this.#tree.root);
  }

  async run({ args, digests }: JobRequest): Promise<JobReply> {
    const job = parseJob(args);
    const unusedInputs = findUnusedInputs(job);
    const changed = new Set(this.#prepare(job, new Set(unusedInputs), digests));
    if (this.#used && job.configInputs.some((path) => changed.has(workspacePath(path)))) {
      return { kind: "stale" };
    }
    const wasUsed = this.#used;
    this.#used = true;
    const report = await this.#judge(job, wasUsed);
    if (!report) return { kind: "stale" };
    return { kind: "done", report, unusedInputs, residentBytes: process.memoryUsage.rss() };
  }

  #prepare(job: Job, unused: Set<string>, digests: JobRequest["digests"]): string[] {
    const { root, execRoot } = this.#workspace;
    for (const path of this.#rootFiles) fs.rmSync(path, { force: true });
    process.chdir(execRoot);
    const inputs = [...job.configInputs, ...job.inputs.filter((path) => !unused.has(path))];
    const changed = this.#tree.sync(inputs, digests);
    this.#rootFiles = [];
    for (const { path, execPath } of job.rootFiles) {
      const destination = join(root, path);
      if (fs.existsSync(destination)) continue;
      fs.mkdirSync(dirname(destination), { recursive: true });
      fs.writeFileSync(destination, fs.readFileSync(execPath));
      this.#rootFiles.push(destination);
    }
    process.chdir(root);
    return changed;
  }

  async #judge(job: Job, wasUsed: boolean): Promise<Report | undefined> {
    const { root } = this.#workspace;
    const check = await this.#check;
    const undeclared = job.foundConfigs.filter(({ path }) => !isDeclared(path, job));
    if (undeclared.length > 0) {
      const lines = undeclared.map(
        ({ path, remedy }) => `${path} exists, but the checks were not told of it. ${remedy}`,
      );
      return brokenReport(this.#tool, job, lines.join("\n"));
    }
    try {
      return report(this.#tool, job, scrubbed(await check(job, this.#workspace), root));
    } catch (error) {
      if (TRANSIENT.has((error as NodeJS.ErrnoException | undefined)?.code ?? "")) throw error;
      // The cause may lie in what an earlier job left behind, so only a new process is believed.
      if (wasUsed) return undefined;
      const cause = explain(error, root);
      const config = job.config === undefined ? "" : `Its config is ${job.config}.\n`;
      return brokenReport(this.#tool, job, config + cause + missingImportHint(cause, job.config));
    }
  }
}

function isDeclared(path: string, job: Job): boolean {
  return (
    job.rootFiles.some((file) => file.path === path) ||
    job.configInputs.some((input) => workspacePath(input) === path)
  );
}

function scrubbed(outcomes: FileOutcome[], root: string): FileOutcome[] {
  for (const { findings, fixed } of outcomes) {
    for (const finding of [...findings, ...(fixed?.findings ?? [])]) {
      finding.message = scrub(finding.message, root);
    }
  }
  return outcomes;
}

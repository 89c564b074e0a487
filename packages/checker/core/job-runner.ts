import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { removeFile } from "../../common/files.ts";
import { InputTree } from "../../input-tree/input-tree.ts";
import { workspacePath } from "../../input-tree/tree-plan.ts";
import { isInNodeModules } from "../../npm/npm-store.ts";
import { removePath } from "../../common/private-folders.ts";
import { explain, missingImportHint, scrub } from "./explain.ts";
import { reportAfterFixes } from "./fix-chain.ts";
import { parseJob, type Job } from "./job.ts";
import type { Check, FileOutcome, ToolFolder } from "./outcome.ts";
import { brokenReport, report, type Report } from "./report.ts";
import { legacyConfigAdvice, unnamedConfigAdvice } from "./unnamed-config.ts";
import { findUnusedInputs } from "./unused-inputs.ts";

/** It travels as JSON, since the tool process may run on another version of Node than the worker. */
export interface JobRequest {
  args: string[];
  digests: [string, string][] | undefined;
}

/** The message that asks a tool process to end. */
export const STOP = "stop";

export type JobReply =
  | { kind: "done"; report: Report; unusedInputs: string[]; isTooLarge: boolean }
  /** An npm package changed after this process had loaded it, or the tool threw. A new process must try. */
  | { kind: "stale" };

/** A tool process that has grown past this is replaced, since loaded modules are never freed. */
const MAX_RESIDENT_BYTES = 1100 * 2 ** 20;

/** These faults of the machine fail the action, because Bazel would cache them if they were in a report. */
const TRANSIENT = new Set(["EAGAIN", "EIO", "EMFILE", "ENFILE", "ENOMEM", "ENOSPC"]);

/** The main function of a tool process. It runs one job at a time, in an input tree under `folder`. */
export function serveJobs(tool: string, load: () => Promise<Check>, folder: string): void {
  const runner = new JobRunner(tool, load(), folder);
  const end = (): never => {
    runner.releasePackages();
    removePath(folder);
    process.exit();
  };
  process.on("message", (request: JobRequest | typeof STOP) => {
    if (request === STOP) return end();
    // If a plugin awaits a promise that never settles, Node now exits instead of hanging the build.
    process.channel?.unref();
    void runner.run(request).then((reply) => {
      process.channel?.ref();
      process.send?.(reply, undefined, undefined, () => {});
    });
  });
  // The worker has ended, and may have been killed before it could remove the folder.
  process.on("disconnect", end);
}

class JobRunner {
  readonly #tool: string;
  readonly #check: Promise<Check>;
  readonly #tree: InputTree;
  /** The digest of each npm package and link that a config may have loaded. */
  readonly #loadable = new Map<string, string | undefined>();
  readonly #execRoot = process.cwd();
  /** The absolute paths of the files and links in the tree that `#tree` does not keep track of. */
  readonly #extras: string[] = [];
  #used = false;

  constructor(tool: string, check: Promise<Check>, folder: string) {
    this.#tool = tool;
    this.#check = check;
    // This process's TMPDIR is its own folder, so the pool that all runners share lies above that.
    this.#tree = InputTree.within(folder, { packages: "copy", poolParent: dirname(folder) });
    process.chdir(this.#tree.root);
  }

  releasePackages(): void {
    this.#tree.releasePackages();
  }

  async run(request: JobRequest): Promise<JobReply> {
    const job = parseJob(request.args);
    const digests = request.digests && new Map(request.digests);
    const unusedInputs = new Set(findUnusedInputs(job));
    const used = job.inputs.filter((path) => !unusedInputs.has(path));
    this.#removeExtras();
    this.#sync([...job.configInputs, ...used], digests);
    if (this.#havePackagesChanged(job)) return { kind: "stale" };
    this.#placeExtras(job);

    const wasUsed = this.#used;
    this.#used = true;
    const report = await this.#report(job, wasUsed, {
      root: this.#tree.root,
      execRoot: this.#execRoot,
      unusedInputs,
      placeUnusedInputs: () => this.#sync([...job.configInputs, ...job.inputs], digests),
    });
    if (!report) return { kind: "stale" };
    const isTooLarge = process.memoryUsage.rss() > MAX_RESIDENT_BYTES;
    return { kind: "done", report, unusedInputs: [...unusedInputs], isTooLarge };
  }

  /** The workspace's own files are evaluated again for each job, but some npm packages stay loaded. */
  #havePackagesChanged(job: Job): boolean {
    for (const path of job.configInputs.map(workspacePath)) {
      if (!isInNodeModules(path)) continue;
      const digest = this.#tree.digestOf(path) || linkText(join(this.#tree.root, path));
      if (this.#loadable.has(path) && this.#loadable.get(path) !== digest) return true;
      this.#loadable.set(path, digest);
    }
    return false;
  }

  #sync(execPaths: string[], digests: Map<string, string> | undefined): void {
    process.chdir(this.#execRoot);
    this.#tree.sync(execPaths, digests);
    process.chdir(this.#tree.root);
  }

  /** Adds the configs that were found, and links the tool's packages, unless an input is there already. */
  #placeExtras(job: Job): void {
    const place = (path: string, write: (destination: string) => void): void => {
      const destination = join(this.#tree.root, path);
      if (fs.lstatSync(destination, { throwIfNoEntry: false })) return;
      fs.mkdirSync(dirname(destination), { recursive: true });
      this.#extras.push(destination);
      write(destination);
    };
    for (const { path, execPath } of job.rootFiles) {
      place(path, (to) => fs.writeFileSync(to, fs.readFileSync(join(this.#execRoot, execPath))));
    }
    for (const [name, execPath] of job.packages) {
      place(`node_modules/${name}`, (to) => fs.symlinkSync(resolve(this.#execRoot, execPath), to));
    }
  }

  #removeExtras(): void {
    for (const path of this.#extras.splice(0)) {
      removeFile(path);
      let folder = dirname(path);
      while (folder !== this.#tree.root && fs.existsSync(folder)) {
        if (fs.readdirSync(folder).length > 0) break;
        fs.rmdirSync(folder);
        folder = dirname(folder);
      }
    }
  }

  async #report(job: Job, wasUsed: boolean, workspace: ToolFolder): Promise<Report | undefined> {
    const { root } = workspace;
    const tool = job.command?.title ?? this.#tool;
    const check = await this.#check;
    const run = async (): Promise<Report> =>
      report(tool, job, scrubbed(await check({ ...job, after: [] }, workspace), root));
    try {
      const advice = configAdvice(job, root);
      if (advice.length > 0) return brokenReport(tool, job, advice.join("\n\n"));
      return await (job.after.length > 0 ? reportAfterFixes(job, workspace, run) : run());
    } catch (error) {
      if (TRANSIENT.has((error as NodeJS.ErrnoException | undefined)?.code ?? "")) throw error;
      // The cause may be something that an earlier job left behind, so a new process has to confirm it.
      if (wasUsed) return undefined;
      const cause = explain(error, root);
      const config = job.config === undefined ? "" : `Its config is ${job.config}.\n`;
      return brokenReport(tool, job, config + cause + missingImportHint(cause, job.config));
    }
  }
}

/** Says what to do about each config that the tool would use, and that the checks cannot. */
function configAdvice(job: Job, root: string): string[] {
  const declared = new Set(job.configInputs.map(workspacePath));
  return [
    ...job.unnamedConfigs
      .filter(({ path }) => !declared.has(path))
      .map((config) => unnamedConfigAdvice(config, job, root)),
    ...job.legacyConfigs.filter((path) => !declared.has(path)).map(legacyConfigAdvice),
  ];
}

function linkText(path: string): string | undefined {
  return fs.lstatSync(path).isSymbolicLink() ? fs.readlinkSync(path) : undefined;
}

function scrubbed(outcomes: FileOutcome[], root: string): FileOutcome[] {
  for (const { findings, fixed } of outcomes) {
    for (const finding of [...findings, ...(fixed?.findings ?? [])]) {
      finding.message = scrub(finding.message, root);
    }
  }
  return outcomes;
}

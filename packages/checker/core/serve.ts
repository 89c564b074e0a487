import { writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { runAction, type ActionRequest, type ActionResult } from "../../common/worker.ts";
import { serveJobs } from "./job-runner.ts";
import { parseJob, type Job } from "./job.ts";
import type { Check } from "./outcome.ts";
import { Pool } from "./pool.ts";
import { CHILD_FLAG, type ProcessKind } from "./tool-process.ts";

interface ServeOptions {
  /** Whether the check starts a command for each job, and so loads nothing that stays warm. */
  runsCommand?: boolean;
}

/**
 * The main function of every checker. Bazel starts the program as an action or as a worker, and that
 * starts it again as tool processes. Only those load the tool, so the user's plugins cannot
 * disturb the worker protocol, and the process can be replaced when they have changed it for good.
 */
export async function serve(
  tool: string,
  load: () => Promise<Check>,
  { runsCommand = false }: ServeOptions = {},
): Promise<void> {
  const [, , first = ""] = process.argv;
  if (first.startsWith(CHILD_FLAG)) return serveJobs(tool, load, first.slice(CHILD_FLAG.length));

  // A warm tool keeps a second core busy with compiling its hot code and collecting garbage.
  const cores = availableParallelism();
  const pool = new Pool(runsCommand ? cores : Math.max(1, Math.floor(cores / 2)));
  await runAction(
    (request) => handle(tool, pool, request),
    () => pool.close(),
  );
}

async function handle(tool: string, pool: Pool, request: ActionRequest): Promise<ActionResult> {
  const job = parseJob(request.args);
  let reply;
  try {
    const digests = request.digests && [...request.digests];
    reply = await pool.run(processKind(job), { args: request.args, digests });
  } catch (error) {
    const cause = (error as Error).message;
    return { exitCode: 1, output: `${tool} could not check ${job.label}.\n${cause}\n` };
  }
  const unused = reply.unusedInputs.map((path) => `${path}\n`).join("");
  for (const [extension, text] of Object.entries({ ...reply.report, unused })) {
    writeFileSync(`${job.output}.${extension}`, text);
  }
  return { exitCode: 0, output: "" };
}

/** Every job evaluates its config again, so jobs with different configs can share a process. */
function processKind({ node, config }: Job): ProcessKind {
  // A tool's default config may load the bundled packages for good.
  return { key: JSON.stringify([node, config === undefined]), node };
}

import { writeFileSync } from "node:fs";
import { runAction, type ActionRequest, type ActionResult } from "../../common/worker.ts";
import { parseJob, type Job } from "./job.ts";
import { serveJobs } from "./job-runner.ts";
import type { Check } from "./outcome.ts";
import { CHILD_FLAG, Pool } from "./pool.ts";

/**
 * The main function of every tool. Bazel starts the program as an action or a worker, which starts
 * it again as tool processes: only those load the tool, so the user's plugins can neither reach the worker
 * protocol nor outlive a change.
 */
export async function serve(tool: string, load: () => Promise<Check>): Promise<void> {
  const [, , first = ""] = process.argv;
  if (first.startsWith(CHILD_FLAG)) return serveJobs(tool, load, first.slice(CHILD_FLAG.length));

  const pool = new Pool();
  await runAction(
    (request) => handle(tool, pool, request),
    () => pool.close(),
  );
}

async function handle(tool: string, pool: Pool, request: ActionRequest): Promise<ActionResult> {
  const job = parseJob(request.args);
  let reply;
  try {
    reply = await pool.run(processKey(job, request.digests), request);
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

/** Jobs share a process when they load the same code. The process itself sees if a config input changed. */
function processKey(job: Job, digests: ActionRequest["digests"]): string {
  const rootFiles = job.rootFiles.map(({ execPath }) => digests?.get(execPath));
  return JSON.stringify([job.config, job.configInputs, rootFiles]);
}

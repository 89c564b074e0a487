import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";

export interface ActionRequest {
  args: string[];
  /** The digest of each input file by its exec path. Bazel sends them to persistent workers only. */
  digests: Map<string, string> | undefined;
}

export interface ActionResult {
  exitCode: number;
  output: string;
}

export type ActionHandler = (request: ActionRequest) => Promise<ActionResult>;

/** A WorkRequest of Bazel's JSON worker protocol, which leaves out fields at their default. */
interface WorkRequest {
  arguments?: string[];
  inputs?: { path: string; digest?: string }[];
  requestId?: number;
}

/**
 * Runs a build action: once, or for each request when Bazel starts it as a persistent worker.
 * Requests of a multiplex worker overlap, so a handler that cannot share must queue them.
 */
export async function runAction(
  handle: ActionHandler,
  cleanUp: () => Promise<void> = () => Promise.resolve(),
): Promise<void> {
  // Bazel closes a worker's input and also sends a signal. Both must wait for the same clean-up.
  let cleaning: Promise<void> | undefined;
  const finish = async (exitCode: number): Promise<never> => {
    await (cleaning ??= cleanUp());
    process.exit(exitCode);
  };
  process.once("SIGINT", () => void finish(130));
  process.once("SIGTERM", () => void finish(143));

  const args = process.argv.slice(2);
  if (args.includes("--persistent_worker")) {
    await serve(handle);
    await finish(0);
  }
  const result = await attempt(handle, { args: args.flatMap(expandFlagFile), digests: undefined });
  await new Promise((written) => process.stderr.write(result.output, written));
  await finish(result.exitCode);
}

async function serve(handle: ActionHandler): Promise<void> {
  // One stray line on standard output would break the protocol.
  const respond = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);

  const running = new Set<Promise<unknown>>();
  for await (const line of createInterface({ input: process.stdin })) {
    if (line.trim() === "") continue;
    const { arguments: args = [], inputs = [], requestId = 0 } = JSON.parse(line) as WorkRequest;
    const digests = new Map(inputs.map(({ path, digest }) => [asUtf8(path), digest ?? ""]));
    const job: Promise<unknown> = attempt(handle, { args: args.map(asUtf8), digests })
      .then((result) => new Promise((sent) => respond(response(result, requestId), sent)))
      .finally(() => running.delete(job));
    running.add(job);
  }
  await Promise.all(running);
}

function response({ exitCode, output }: ActionResult, requestId: number): string {
  return JSON.stringify({ exitCode, output, requestId }) + "\n";
}

async function attempt(handle: ActionHandler, request: ActionRequest): Promise<ActionResult> {
  try {
    return await handle(request);
  } catch (error) {
    return { exitCode: 1, output: `${(error instanceof Error && error.stack) || String(error)}\n` };
  }
}

function expandFlagFile(argument: string): string[] {
  return argument.startsWith("@") ? readLines(argument.slice(1)) : [argument];
}

/** The lines of a file that Bazel wrote with one value a line. */
export function readLines(path: string): string[] {
  return readFileSync(path, "utf8").split("\n").slice(0, -1);
}

/** Bazel 7 sends each byte of a non-ASCII path as a character of its own; later ones send text. */
function asUtf8(text: string): string {
  if (!/[\u0080-\u00ff]/.test(text) || /[\u0100-\uffff]/.test(text)) return text;
  const decoded = Buffer.from(text, "latin1").toString("utf8");
  return decoded.includes("\ufffd") ? text : decoded;
}

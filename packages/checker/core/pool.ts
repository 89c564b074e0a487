import { fork, type ChildProcess } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import type { JobReply, JobRequest } from "./job-runner.ts";

export const CHILD_FLAG = "--tool-process=";

/** A process that has grown past this is replaced, since loaded modules are never freed. */
const MAX_RESIDENT_BYTES = 1100 * 2 ** 20;
/** How long a process may idle while another could do its work. */
const SPARE_PROCESS_MS = 120_000;
/** Every process pays for start-up and compiles its hot code again, on threads of its own. */
const WIDTH = Math.max(1, Math.floor(availableParallelism() / 2));
/** Enough for packages with configs of their own to take turns without restarts. */
const MAX_IDLE = Math.max(WIDTH, 4);

type Done = Extract<JobReply, { kind: "done" }>;

/** Runs jobs in child processes, each of which serves one config for as long as it is unchanged. */
export class Pool {
  readonly #processes = new Set<ToolProcess>();
  /** The most recently used comes last. */
  #idle: ToolProcess[] = [];
  readonly #waiting: (() => void)[] = [];
  #running = 0;

  async run(key: string, request: JobRequest): Promise<Done> {
    if (this.#running < WIDTH) this.#running++;
    else await new Promise<void>((turn) => this.#waiting.push(turn));
    try {
      // A process that is stale or was killed costs one more try, in a new one.
      const warm = await this.#ask(this.#takeIdle(key) ?? this.#start(key), request);
      const reply = warm.kind === "done" ? warm : await this.#ask(this.#start(key), request);
      if (reply.kind === "done") return reply;
      throw new Error(reply.kind === "died" ? reply.cause : "A new process called itself stale.");
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#running--;
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.#processes].map((tool) => tool.stop()));
  }

  #start(key: string): ToolProcess {
    const tool = new ToolProcess(key);
    this.#processes.add(tool);
    void tool.ended.then(() => {
      this.#processes.delete(tool);
      this.#idle = this.#idle.filter((other) => other !== tool);
    });
    return tool;
  }

  #takeIdle(key: string): ToolProcess | undefined {
    const index = this.#idle.findLastIndex((tool) => tool.key === key);
    const [tool] = index < 0 ? [] : this.#idle.splice(index, 1);
    clearTimeout(tool?.timer);
    return tool;
  }

  async #ask(tool: ToolProcess, request: JobRequest): Promise<JobReply | Died> {
    const reply = await tool.ask(request);
    if (reply.kind === "done" && reply.residentBytes < MAX_RESIDENT_BYTES) this.#park(tool);
    else void tool.stop();
    return reply;
  }

  #park(tool: ToolProcess): void {
    this.#idle.push(tool);
    if (this.#idle.length > MAX_IDLE) void this.#idle.shift()?.stop();
    tool.timer = setTimeout(() => {
      if (this.#idle.at(-1) === tool) return;
      this.#idle = this.#idle.filter((other) => other !== tool);
      void tool.stop();
    }, SPARE_PROCESS_MS).unref();
  }
}

interface Died {
  kind: "died";
  cause: string;
}

class ToolProcess {
  readonly key: string;
  readonly ended: Promise<Died>;
  timer: NodeJS.Timeout | undefined;
  readonly #child: ChildProcess;
  #output = "";
  #answer: (reply: JobReply | Died) => void = () => {};

  constructor(key: string) {
    const folder = mkdtempSync(join(tmpdir(), "tsmono-check-"));
    this.key = key;
    this.#child = fork(process.argv[1] ?? "", [CHILD_FLAG + folder], {
      // Syntax trees die young: a large nursery spares most of them the copy to the old space.
      execArgv: [...process.execArgv, "--max-semi-space-size=64"],
      // No CI, NODE_PATH or locale: tools read them, and they are no inputs of the action.
      env: { PATH: process.env.PATH, TMPDIR: folder, TZ: "UTC", NODE_NO_WARNINGS: "1" },
      serialization: "advanced",
      stdio: ["ignore", "pipe", "pipe", "ipc"],
    });
    const keep = (chunk: Buffer): void => {
      this.#output = (this.#output + chunk.toString()).slice(-8000);
    };
    this.#child.stdout?.on("data", keep);
    this.#child.stderr?.on("data", keep);
    this.#child.on("message", (reply: JobReply) => this.#answer(reply));
    this.#child.on("error", (error) => keep(Buffer.from(`${error.message}\n`)));
    this.ended = new Promise((ended) => {
      this.#child.on("close", (code, signal) => {
        rmSync(folder, { recursive: true, force: true });
        const cause = `The tool ended with ${signal ?? `exit code ${code}`} before it gave a verdict.\n${this.#output}`;
        this.#answer({ kind: "died", cause });
        ended({ kind: "died", cause });
      });
    });
  }

  ask(request: JobRequest): Promise<JobReply | Died> {
    this.#output = "";
    return new Promise((answer) => {
      this.#answer = answer;
      this.#child.send(request);
    });
  }

  async stop(): Promise<void> {
    this.#child.kill("SIGKILL");
    // A process that a plugin started may hold these open.
    this.#child.stdout?.destroy();
    this.#child.stderr?.destroy();
    await this.ended;
  }
}

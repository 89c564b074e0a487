import type { JobReply, JobRequest } from "./job-runner.ts";
import { ToolProcess, type Died, type ProcessKind } from "./tool-process.ts";

/** How long a process may idle while another could do its work. */
const SPARE_PROCESS_MS = 120_000;
/** This many may always idle, so that jobs of different kinds take turns without restarts. */
const MIN_IDLE = 4;

type Done = Extract<JobReply, { kind: "done" }>;

/** Runs jobs in child processes, each of which serves one kind of job for as long as it can. */
export class Pool {
  readonly #processes = new Set<ToolProcess>();
  /** The most recently used comes last. */
  #idle: ToolProcess[] = [];
  readonly #waiting: (() => void)[] = [];
  #running = 0;
  readonly #width: number;

  /** `width` is the number of jobs that may run at once. */
  constructor(width: number) {
    this.#width = width;
  }

  async run(kind: ProcessKind, request: JobRequest): Promise<Done> {
    if (this.#running < this.#width) this.#running++;
    else await new Promise<void>((turn) => this.#waiting.push(turn));
    try {
      // If the process is stale or was killed, the job is tried once more in a new one.
      let [reply, next] = await this.#ask(this.#takeIdle(kind.key) ?? this.#start(kind), request);
      if (reply.kind !== "done")
        [reply, next] = await this.#ask(next ?? this.#start(kind), request);
      if (next) this.#park(next);
      if (reply.kind === "done") return reply;
      throw new Error(reply.kind === "died" ? reply.cause : "A new tool process refused the job.");
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#running--;
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.#processes].map((tool) => tool.stop()));
  }

  #start(kind: ProcessKind): ToolProcess {
    const tool = new ToolProcess(kind);
    this.#processes.add(tool);
    void tool.ended.then(() => {
      this.#processes.delete(tool);
      this.#idle = this.#idle.filter((other) => other !== tool);
    });
    return tool;
  }

  #takeIdle(key: string): ToolProcess | undefined {
    const index = this.#idle.findLastIndex((tool) => tool.kind.key === key);
    const [tool] = index < 0 ? [] : this.#idle.splice(index, 1);
    clearTimeout(tool?.timer);
    return tool;
  }

  /** Gives the reply, and the process that can take the next job: the same one, or its successor. */
  async #ask(tool: ToolProcess, request: JobRequest): Promise<[JobReply | Died, ToolProcess?]> {
    const reply = await tool.ask(request);
    if (reply.kind === "died") return [reply];
    if (reply.kind === "done" && !reply.isTooLarge) return [reply, tool];
    // The successor starts afterwards, so that it finds this process's npm packages in the package pool.
    await tool.stop();
    return [reply, this.#start(tool.kind)];
  }

  #park(tool: ToolProcess): void {
    this.#idle.push(tool);
    if (this.#idle.length > Math.max(this.#width, MIN_IDLE)) void this.#idle.shift()?.stop();
    tool.timer = setTimeout(() => {
      if (this.#idle.at(-1) === tool) return;
      this.#idle = this.#idle.filter((other) => other !== tool);
      void tool.stop();
    }, SPARE_PROCESS_MS).unref();
  }
}

import { fork, type ChildProcess } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { JobReply, JobRequest } from "./job-runner.ts";

export const CHILD_FLAG = "--tool-process=";

/** A tool process that has grown past this is replaced, since loaded modules are never freed. */
const MAX_RESIDENT_BYTES = 1100 * 2 ** 20;
/** How long a process may idle while another could do its work. */
const SPARE_PROCESS_MS = 120_000;
/** This many may always idle, so that packages with different configs take turns without restarts. */
const MIN_IDLE = 4;

/** What a tool process is started with. Jobs share a process only if they agree in both fields. */
export interface ProcessKind {
  key: string;
  /** The exec path of the Node to run on, if it is not the worker's. */
  node: string | undefined;
}

type Done = Extract<JobReply, { kind: "done" }>;

/** Runs jobs in child processes, each of which serves one config for as long as it is unchanged. */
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
      const warm = await this.#ask(this.#takeIdle(kind.key) ?? this.#start(kind), request);
      const reply = warm.kind === "done" ? warm : await this.#ask(this.#start(kind), request);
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
    if (this.#idle.length > Math.max(this.#width, MIN_IDLE)) void this.#idle.shift()?.stop();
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

  constructor({ key, node }: ProcessKind) {
    const folder = mkdtempSync(join(tmpdir(), "tsmono-check-"));
    this.key = key;
    this.#child = fork(process.argv[1] ?? "", [CHILD_FLAG + folder], {
      execPath: node === undefined ? process.execPath : resolve(node),
      // Syntax trees are short-lived, so a large young generation lets V8 free them without copying.
      execArgv: [...process.execArgv, "--max-semi-space-size=64"],
      // Tools read variables such as CI, NODE_PATH and LANG, which are not inputs of the action.
      env: { PATH: process.env.PATH, TMPDIR: folder, TZ: "UTC", NODE_NO_WARNINGS: "1" },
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

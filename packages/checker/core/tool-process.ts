import { fork, type ChildProcess } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { join, resolve } from "node:path";
import { removePath } from "../../common/private-folders.ts";
import { temporaryRoot } from "../../common/scratch-folder.ts";
import { STOP, type JobReply, type JobRequest } from "./job-runner.ts";

export const CHILD_FLAG = "--tool-process=";

/** A process that has not ended this long after it was asked to is killed. */
const GRACE_MILLISECONDS = 2000;

/** What a tool process is started with. Jobs share a process only if they agree in both fields. */
export interface ProcessKind {
  key: string;
  /** The exec path of the Node to run on, if it is not the worker's. */
  node: string | undefined;
}

export interface Died {
  kind: "died";
  cause: string;
}

/** The worker's end of a child process that runs jobs, each in the same temporary folder. */
export class ToolProcess {
  readonly kind: ProcessKind;
  readonly ended: Promise<Died>;
  timer: NodeJS.Timeout | undefined;
  readonly #child: ChildProcess;
  #output = "";
  #answer: (reply: JobReply | Died) => void = () => {};

  constructor(kind: ProcessKind) {
    const { node } = kind;
    const folder = mkdtempSync(join(temporaryRoot(), "tsmono-check-"));
    this.kind = kind;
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
        removePath(folder);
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

  /** Asks the process to end, which lets it move its npm packages back into the package pool. */
  async stop(): Promise<void> {
    this.#child.send(STOP, () => {});
    const timer = setTimeout(() => this.#child.kill("SIGKILL"), GRACE_MILLISECONDS);
    // A process that a plugin started may keep these pipes open.
    this.#child.stdout?.destroy();
    this.#child.stderr?.destroy();
    await this.ended;
    clearTimeout(timer);
  }
}

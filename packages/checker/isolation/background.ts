import { createHook } from "node:async_hooks";
import type { ChildProcess } from "node:child_process";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import type { Worker } from "node:worker_threads";

/**
 * The timers, threads, child processes and file watchers that a job starts. The end of a one-shot
 * process would stop them, so in a worker the end of the job does.
 */
export class BackgroundWork {
  readonly #stops: (() => unknown)[] = [];
  readonly #hook = createHook({
    init: (_id: number, type: string, _trigger: number, resource: object) => {
      if (type === "Timeout") this.#stops.push(() => clearTimeout(resource as NodeJS.Timeout));
      if (type === "Immediate")
        this.#stops.push(() => clearImmediate(resource as NodeJS.Immediate));
      if (type === "FSEVENTWRAP" || type === "STATWATCHER") {
        this.#stops.push(() => (resource as { close(): void }).close());
      }
    },
    ...{ trackPromises: false },
  });
  readonly #onThread = (message: unknown): void => {
    const { worker } = message as { worker: Worker };
    this.#stops.push(() => worker.removeAllListeners().terminate());
  };
  readonly #onProcess = (message: unknown): void => {
    const { process: child } = message as { process: ChildProcess };
    // A plugin's listeners would take the end of its process for a failure, during the next job.
    this.#stops.push(() => child.pid !== undefined && child.removeAllListeners().kill("SIGKILL"));
  };

  constructor() {
    this.#hook.enable();
    subscribe("worker_threads", this.#onThread);
    subscribe("child_process", this.#onProcess);
  }

  async stop(): Promise<void> {
    this.#hook.disable();
    unsubscribe("worker_threads", this.#onThread);
    unsubscribe("child_process", this.#onProcess);
    await Promise.all(this.#stops.map((stop) => stop()));
  }
}

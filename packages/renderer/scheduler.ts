import { join } from "node:path";
import { Browser } from "./browser/browser.ts";
import { CrashError, DiagramError, type Place } from "./errors.ts";
import type { FontSet } from "./fonts/catalog.ts";
import type { Language, Tools } from "./languages/language.ts";
import type { Options } from "./options.ts";
import { openExportTab } from "./picture/export.ts";
import { Pool, type Closable } from "./pool.ts";
import { Queue } from "./queue.ts";

/** Each set of `fonts` needs a separate browser, and a separate Java. This is how many of each stay running. */
const POOL_SIZE = 2;

/** A language first draws a picture as SVG, which is then checked and exported as a file. */
type Phase = "draw" | "export";

class TimeoutError extends DiagramError {}

/** What a task runs with, and the place that is named if it fails. */
export interface TaskContext {
  options: Options;
  fonts: FontSet;
  language: Language;
  place: Place;
}

type Task<T> = (tools: Tools) => Promise<T>;

/**
 * Runs tasks on warm programs, so that a task which hangs or crashes does not harm another. Each
 * phase has a queue: one picture is drawn while the one before it is exported, which uses two cores.
 */
export class Scheduler {
  readonly #browsers = new Pool(POOL_SIZE);
  readonly #otherPrograms = new Pool(POOL_SIZE);
  readonly #queues = { draw: new Queue(), export: new Queue() };
  /** How often a failure has ended the warm programs. */
  #restarts = 0;
  #closed = false;

  /** Runs a task within the time limit, which starts when the task leaves its queue. */
  async run<T>(phase: Phase, context: TaskContext, task: Task<T>): Promise<T> {
    const first = await this.#queues[phase].add(async () => {
      const restarts = this.#restarts;
      try {
        return { result: await this.#runOnce(context, task) };
      } catch (error) {
        const interrupted = this.#restarts !== restarts && !(error instanceof TimeoutError);
        if (interrupted) return undefined;
        if (error instanceof DiagramError) throw error;
        await this.#restart();
        return undefined;
      }
    });
    if (first) return first.result;
    // A task of the other phase may have caused the failure, so the second try blocks both queues.
    return this.#queues.draw.add(() =>
      this.#queues.export.add(() => this.#runAlone(context, task)),
    );
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#restart();
  }

  async #restart(): Promise<void> {
    this.#restarts++;
    await Promise.all([this.#browsers.closeAll(), this.#otherPrograms.closeAll()]);
  }

  async #runAlone<T>(context: TaskContext, task: Task<T>): Promise<T> {
    try {
      return await this.#runOnce(context, task);
    } catch (error) {
      if (error instanceof DiagramError) throw error;
      await this.#restart();
      if (!(error instanceof CrashError)) throw error;
      throw new DiagramError(
        context.place,
        `could not be drawn, in two tries: ${error.message}`,
        'If the diagram is very large, split it or lower `scale`. If no diagram can be drawn, see "The browser" in docs/diagrams.md of rules_tsmono.',
      );
    }
  }

  async #runOnce<T>(context: TaskContext, task: Task<T>): Promise<T> {
    const { options, place } = context;
    const controller = new AbortController();
    let timer: NodeJS.Timeout | undefined;
    const timeout = new Promise<never>((_, reject) => {
      const expire = (): void => {
        const error = new TimeoutError(
          place,
          `was not drawn within ${options.timeoutSeconds} seconds`,
          "Look for an endless loop, split the diagram, or raise `timeout_seconds`.",
        );
        reject(error);
        controller.abort(error);
      };
      timer = setTimeout(expire, Math.min(options.timeoutSeconds * 1000, 2 ** 31 - 1));
    });
    try {
      return await Promise.race([timeout, task(this.#tools(context, controller.signal))]);
    } finally {
      clearTimeout(timer);
      if (controller.signal.aborted) await this.#restart();
    }
  }

  /** `signal` keeps a task that has run out of time from starting another program. */
  #tools({ options, fonts, language }: TaskContext, signal: AbortSignal): Tools {
    const from = async <T extends Closable>(
      pool: Pool,
      key: string,
      start: () => Promise<T>,
    ): Promise<T> => {
      signal.throwIfAborted();
      if (this.#closed) throw new CrashError("the renderer was stopped");
      return pool.get([key, options.assets, fonts.key].join("\n"), start);
    };
    return {
      browser: () =>
        from(this.#browsers, `${options.browser} ${options.serveFonts}`, () =>
          launch(options, fonts),
        ),
      keepWarm: (key, start) => from(this.#otherPrograms, key, start),
      assets: join(options.assets, language.name),
      fonts,
    };
  }
}

function launch(
  { browser: executable, serveFonts }: Options,
  { faces }: FontSet,
): Promise<Browser> {
  const launching = Browser.launch({
    executable,
    serveFonts,
    faces: faces.filter((face) => !face.web),
  });
  // The export tab opens while the language loads. A failure is reported when the tab is first used.
  launching.then((browser) => openExportTab(browser, faces)).catch(() => {});
  return launching;
}

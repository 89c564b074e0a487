import { extname } from "node:path";
import type { Protocol } from "devtools-protocol";
import { CrashError } from "../errors.ts";
import { MATH, MONOSPACE, SANS, SERIF } from "../fonts/families.ts";
import type { Commands, Connection } from "./connection.ts";
import { pinClockAndRandom } from "./pin.ts";

/** Every page lives here. The name never resolves: its requests are answered by `Site.serve`. */
export const ORIGIN = "https://diagram.invalid";

/** What a tab shows. */
export interface Site {
  /** The page. Scripts that it names, modules too, have run when the tab is handed over. */
  html: string;
  /** The content of a path such as `lib/main.js`, or undefined if there is none. */
  serve(path: string): Uint8Array | string | undefined;
}

const CONTENT_TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".avif": "image/avif",
  ".gif": "image/gif",
  ".jpeg": "image/jpeg",
  ".jpg": "image/jpeg",
  ".png": "image/png",
  ".webp": "image/webp",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".mjs": "text/javascript; charset=utf-8",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** A page with a stopped clock, seeded random numbers, and nothing to load but its site. */
export class Tab {
  /** The URLs that were asked for and not served. Empty it to start afresh. */
  readonly refused: string[] = [];
  readonly #connection: Connection;
  readonly #targetId: string;
  readonly #sessionId: string;
  #gone: Error | undefined;

  private constructor(connection: Connection, targetId: string, sessionId: string) {
    this.#connection = connection;
    this.#targetId = targetId;
    this.#sessionId = sessionId;
  }

  static async open(connection: Connection, site: Site): Promise<Tab> {
    const { targetId } = await connection.send("Target.createTarget", {
      url: "about:blank",
      // A tab behind another gets no frames, and a screenshot of it would wait for ever.
      newWindow: true,
    });
    const { sessionId } = await connection.send("Target.attachToTarget", {
      targetId,
      flatten: true,
    });
    const tab = new Tab(connection, targetId, sessionId);
    connection.on(sessionId, "Fetch.requestPaused", (event) => {
      // The answer fails only if the page has gone, and then nobody waits for it.
      tab.#answer(site, event).catch(() => {});
    });
    connection.on(sessionId, "Inspector.targetCrashed", () => tab.#end("the page crashed"));
    await Promise.all([
      tab.send("Page.enable"),
      tab.send("Fetch.enable", { patterns: [{ urlPattern: "*" }] }),
      tab.send("Emulation.setTimezoneOverride", { timezoneId: "UTC" }),
      tab.send("Emulation.setLocaleOverride", { locale: "en-US" }),
      tab.send("Page.setFontFamilies", {
        fontFamilies: {
          standard: SANS,
          sansSerif: SANS,
          cursive: SANS,
          fantasy: SANS,
          serif: SERIF,
          fixed: MONOSPACE,
          math: MATH,
        },
      }),
      tab.send("Emulation.setDefaultBackgroundColorOverride", {
        color: { r: 0, g: 0, b: 0, a: 0 },
      }),
      tab.resize(800, 600),
      tab.send("Page.addScriptToEvaluateOnNewDocument", {
        source: `(${pinClockAndRandom.toString()})()`,
      }),
    ]);
    await tab.reload();
    return tab;
  }

  get closed(): boolean {
    return this.#gone !== undefined || this.#connection.closed;
  }

  send<M extends keyof Commands>(
    method: M,
    params?: Commands[M]["paramsType"][0],
  ): Promise<Commands[M]["returnType"]> {
    if (this.#gone) return Promise.reject(this.#gone);
    return this.#connection.send(method, params, this.#sessionId);
  }

  /**
   * Calls a function in the page, with the random numbers restarted. It travels as text, so it may
   * use nothing from around it; its arguments and result travel as JSON.
   */
  async call<A extends unknown[], R>(run: (...args: A) => R, ...args: A): Promise<Awaited<R>> {
    const { result, exceptionDetails } = await this.send("Runtime.evaluate", {
      expression: `restartRandom(); (${run.toString()})(...${JSON.stringify(args)})`,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) {
      throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
    }
    return result.value as Awaited<R>;
  }

  /** Loads the page anew, which forgets all that its scripts remember. */
  async reload(): Promise<void> {
    await this.send("Page.navigate", { url: `${ORIGIN}/` });
    await this.call(async () => {
      if (document.readyState === "complete") return;
      await new Promise((resolve) => addEventListener("load", resolve));
    });
  }

  async resize(width: number, height: number): Promise<void> {
    const metrics = { width, height, deviceScaleFactor: 1, mobile: false };
    await this.send("Emulation.setDeviceMetricsOverride", metrics);
  }

  async close(): Promise<void> {
    this.#end("the page was closed");
    if (this.#connection.closed) return;
    await this.#connection.send("Target.closeTarget", { targetId: this.#targetId });
  }

  #end(reason: string): void {
    this.#gone ??= new CrashError(reason);
    this.#connection.endSession(this.#sessionId, this.#gone);
  }

  async #answer(site: Site, event: Protocol.Fetch.RequestPausedEvent): Promise<void> {
    const { requestId, request } = event;
    const path = pathOf(request.url);
    const body = path === undefined ? undefined : path === "" ? site.html : site.serve(path);
    if (body === undefined) {
      if (path !== "favicon.ico") this.refused.push(request.url);
      await this.send("Fetch.failRequest", { requestId, errorReason: "BlockedByClient" });
      return;
    }
    const type =
      CONTENT_TYPES[path ? extname(path).toLowerCase() : ".html"] ?? "application/octet-stream";
    await this.send("Fetch.fulfillRequest", {
      requestId,
      responseCode: 200,
      responseHeaders: [{ name: "Content-Type", value: type }],
      body: Buffer.from(body).toString("base64"),
    });
  }
}

function pathOf(url: string): string | undefined {
  try {
    const { origin, pathname } = new URL(url);
    return origin === ORIGIN ? decodeURIComponent(pathname.slice(1)) : undefined;
  } catch {
    return undefined;
  }
}

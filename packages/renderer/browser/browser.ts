import { spawn, type ChildProcess } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { Readable, Writable } from "node:stream";
import { removePath } from "../../common/private-folders.ts";
import type { Connection } from "puppeteer-core";
import { CrashError, UsageError } from "../errors.ts";
import type { Face } from "../fonts/face.ts";
import { writeFontconfig } from "../fonts/fontconfig.ts";
import { connect } from "./connection.ts";
import { Tab, type Site } from "./tab.ts";

interface BrowserOptions {
  /** Its shared libraries may be in a folder `lib` beside it. */
  executable: string;
  /** The only fonts that the browser sees, in the order in which it tries them. */
  faces: Face[];
  /** Whether the tabs get them as web fonts, and not through Fontconfig. */
  serveFonts: boolean;
}

const FLAGS = [
  "--headless",
  "--remote-debugging-pipe",
  "--no-first-run",
  "--no-default-browser-check",
  "--disable-breakpad",
  "--disable-crash-reporter",
  "--disable-dev-shm-usage",
  "--disable-extensions",
  "--password-store=basic",
  "--use-mock-keychain",
  "--mute-audio",
  // These keep the browser off the network.
  "--host-resolver-rules=MAP * ~NOTFOUND",
  "--no-proxy-server",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-pings",
  // These give the same pixels on every machine.
  "--disable-gpu",
  "--disable-software-rasterizer",
  "--disable-lcd-text",
  "--disable-partial-raster",
  "--disable-skia-runtime-opts",
  "--font-render-hinting=none",
  "--force-color-profile=srgb",
  "--blink-settings=imageAnimationPolicy=2",
  "--hide-scrollbars",
  "--lang=en-US",
  // These keep a tab in the background from being slowed down.
  "--disable-background-timer-throttling",
  "--disable-backgrounding-occluded-windows",
  "--disable-renderer-backgrounding",
  "--disable-features=BackForwardCache,SpareRendererForSitePerProcess,Translate",
];

/** A running Chromium that sees neither the network nor the host's fonts, locale and time zone. */
export class Browser {
  readonly #process: ChildProcess;
  /** Resolves to the cause, with the end of the browser's log, once the process has ended. */
  readonly #ended: Promise<string>;
  readonly #connection: Promise<Connection>;
  readonly #tabs = new Map<string, Promise<Tab>>();
  readonly #servedFaces: Face[] | undefined;
  #killed = false;

  private constructor(options: BrowserOptions, sandboxed: boolean) {
    this.#servedFaces = options.serveFonts ? options.faces : undefined;
    const home = mkdtempSync(join(tmpdir(), "tsmono-browser-"));
    const flags = [...FLAGS, `--user-data-dir=${home}`, ...(sandboxed ? [] : ["--no-sandbox"])];
    this.#process = spawn(resolve(options.executable), flags, {
      cwd: home,
      // In a separate process group, `close` also reaches the process of a tab that hangs.
      detached: true,
      stdio: ["ignore", "ignore", "pipe", "pipe", "pipe"],
      env: {
        HOME: home,
        PATH: "/usr/bin:/bin",
        TMPDIR: tmpdir(),
        TZ: "UTC",
        FONTCONFIG_FILE: options.serveFonts ? undefined : writeFontconfig(home, options.faces),
        LD_LIBRARY_PATH: resolve(options.executable, "../lib"),
      },
    });
    const [, , stderr, output, input] = this.#process.stdio;
    let log = "";
    stderr?.on("data", (chunk: Buffer) => (log = (log + chunk.toString()).slice(-2000)));
    this.#ended = new Promise((done) => {
      const end = (cause: string): void => {
        removePath(home);
        done(`the browser ended (${cause})\n${log}`.trim());
      };
      this.#process.on("error", (error) => end(error.message));
      this.#process.on("exit", () => this.#killGroup());
      this.#process.on("close", (code, signal) => end(signal ?? `exit code ${code}`));
    });
    const connecting = connect(input as Readable, output as Writable);
    this.#connection = Promise.race([connecting, this.#ended]).then(
      (result) => (typeof result === "string" ? Promise.reject(new CrashError(result)) : result),
      async (error: Error) => {
        await this.close();
        throw new CrashError(`${await this.#ended}\n${error.message}`);
      },
    );
  }

  /** Starts the browser with Chromium's sandbox, unless that cannot run: as root, or without user namespaces. */
  static async launch(options: BrowserOptions): Promise<Browser> {
    const start = (sandboxed: boolean): Promise<Browser> =>
      new Browser(options, sandboxed).#ready();
    const withoutSandbox = (error: Error): Promise<Browser> =>
      /sandbox|namespace/i.test(error.message) ? start(false) : Promise.reject(error);
    try {
      return await (process.getuid?.() === 0 ? start(false) : start(true).catch(withoutSandbox));
    } catch (error) {
      throw new UsageError(
        `the browser ${options.executable} does not start: ${(error as Error).message}\n` +
          "  The bundled one needs Linux x64 with glibc 2.34. Name a Chrome that runs here with --@rules_tsmono//tools/diagrams:chrome=/path/to/chrome.",
      );
    }
  }

  async #ready(): Promise<Browser> {
    await this.#connection;
    return this;
  }

  /** The warm tab of this name. It is opened on `site()` if there is none or it has been closed. */
  tab(name: string, site: () => Site): Promise<Tab> {
    const open = async (): Promise<Tab> =>
      Tab.open(await this.#connection, site(), this.#servedFaces);
    const tab =
      this.#tabs.get(name)?.then((known) => (known.closed ? open() : known), open) ?? open();
    this.#tabs.set(name, tab);
    return tab;
  }

  /** Ends it at once, whatever its pages are doing. */
  async close(): Promise<void> {
    this.#killGroup();
    await this.#ended;
  }

  #killGroup(): void {
    const { pid } = this.#process;
    if (this.#killed || pid === undefined) return;
    // This is done only once, because the number may later belong to another process group.
    this.#killed = true;
    try {
      process.kill(-pid, "SIGKILL");
    } catch {
      // The whole group has already ended.
    }
  }
}

import { spawn, type ChildProcessByStdio } from "node:child_process";
import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { Readable, Writable } from "node:stream";
import { removePath } from "../../../../common/private-folders.ts";
import { CrashError } from "../../../errors.ts";
import type { Face } from "../../../fonts/face.ts";
import { writeFontconfig } from "../../../fonts/fontconfig.ts";
import { MAX_SIDE } from "../../../limits.ts";
import type { JarOptions } from "../../../options.ts";
import { PNG_SIGNATURE } from "../images.ts";
import { GraphvizRelay, type LayOut } from "./graphviz.ts";

const JAVA_FLAGS = [
  "-Djava.awt.headless=true",
  "-Dfile.encoding=UTF-8",
  "-Duser.language=en",
  "-Duser.country=US",
  "-Duser.timezone=UTC",
  // The jar may read no file and no URL. Includes and images are already in the source that it gets.
  "-DPLANTUML_SECURITY_PROFILE=SANDBOX",
  // The jar crops a bitmap at this size without a warning.
  `-DPLANTUML_LIMIT_SIZE=${MAX_SIDE}`,
  // Java hands out identity hashes in sequence, and they decide the order of some sets. This makes
  // them all equal, so that a picture does not depend on those that the process drew before.
  "-XX:+UnlockExperimentalVMOptions",
  "-XX:hashCode=2",
  // These shorten the start, which is most of the time that a build spends in Java.
  "-XX:TieredStopAtLevel=1",
  "-XX:+UseSerialGC",
  "-XX:-UsePerfData",
];

const PLANTUML_FLAGS = [
  "--charset",
  "UTF-8",
  "--disable-metadata",
  "--ignore-startuml-filename",
  "-stdrpt:1",
];

export type Format = "svg" | "png";

export interface JarOutput {
  /** Empty if the jar failed. */
  pages: Buffer[];
  log: string;
}

interface Java {
  child: ChildProcessByStdio<Writable, Readable, null>;
  /** What it has printed and `#read` has not yet returned. */
  unread: Buffer[];
  ended: Promise<unknown>;
}

/** PlantUML's jar, running in a temporary folder with our fonts and our Graphviz. */
export class JarProcess {
  readonly #options: JarOptions;
  readonly #folder = fs.mkdtempSync(join(tmpdir(), "tsmono-jar-"));
  readonly #graphviz = new GraphvizRelay(this.#folder);
  /** The line that the jar prints after each diagram. */
  readonly #delimiter = randomUUID();
  readonly #running = new Set<Java>();
  #warm: Java;

  constructor(options: JarOptions, faces: Face[]) {
    this.#options = options;
    writeFontconfig(this.#folder, faces);
    this.#warm = this.#startPipe();
  }

  /** Draws a diagram of one page in the JVM that stays running. */
  drawPage(source: string, format: Format, layOut: LayOut): Promise<JarOutput> {
    return this.#graphviz.during(layOut, async () => {
      if (!this.#running.has(this.#warm)) this.#warm = this.#startPipe();
      this.#warm.child.stdin.write(`@@@format ${format}\n${source}`);
      const output = await this.#read(this.#warm);
      const starts = [PNG_SIGNATURE, "<?plantuml", "<?xml", "<svg"].map((s) => output.indexOf(s));
      const start = Math.min(output.length, ...starts.filter((index) => index >= 0));
      const log = output.subarray(0, start).toString();
      return { pages: start < output.length ? [output.subarray(start)] : [], log };
    });
  }

  /** Draws every page of a diagram. The jar's pipe gives only the first, so this starts another JVM. */
  drawPages(source: string, format: Format, layOut: LayOut): Promise<JarOutput> {
    return this.#graphviz.during(layOut, async () => {
      const folder = fs.mkdtempSync(join(this.#folder, "pages-"));
      fs.writeFileSync(join(folder, "d.puml"), source);
      const java = this.#start([`--${format}`, join(folder, "d.puml")]);
      const log = (await this.#read(java)).toString();
      const names = fs.readdirSync(folder).filter((name) => name.endsWith(`.${format}`));
      const pages = names.sort().map((name) => fs.readFileSync(join(folder, name)));
      removePath(folder);
      return { pages: java.child.exitCode === 0 ? pages : [], log };
    });
  }

  async close(): Promise<void> {
    this.#graphviz.close();
    for (const { child } of this.#running) child.kill("SIGKILL");
    await Promise.all([...this.#running].map(({ ended }) => ended));
    removePath(this.#folder);
  }

  /** The JVM ends when its standard input closes, so it cannot outlive the renderer. */
  #startPipe(): Java {
    return this.#start(["-pipe", "-pipeNoStderr", "-pipedelimitor", this.#delimiter]);
  }

  #start(args: string[]): Java {
    const [folder, jar] = [this.#folder, resolve(this.#options.file)];
    const command = [
      resolve(this.#options.java),
      ...JAVA_FLAGS,
      ...["user.home", "java.io.tmpdir"].map((name) => `-D${name}=${folder}`),
      `-Dsun.java2d.fontpath=${join(folder, "fonts")}`,
      ...["-jar", jar, ...PLANTUML_FLAGS, ...args],
    ];
    // With both outputs in one stream, a log message cannot be attributed to the wrong diagram.
    const child = spawn("/bin/sh", ["-c", 'exec "$@" 2>&1', "sh", ...command], {
      cwd: folder,
      stdio: ["pipe", "pipe", "ignore"],
      env: {
        FONTCONFIG_FILE: join(folder, "fonts.conf"),
        GRAPHVIZ_DOT: resolve(jar, "../dot"),
        HOME: folder,
        LC_ALL: "C.UTF-8",
        PATH: "/usr/bin:/bin",
        RELAY_PID: String(process.pid),
      },
    });
    // A write fails only if Java has ended, and `#read` then returns what it printed.
    child.stdin.on("error", () => {});
    const closed = new Promise((done) => child.on("close", done).on("error", done));
    const java: Java = { child, unread: [], ended: closed.then(() => this.#running.delete(java)) };
    // Node discards the output of a process that ends while nobody listens, such as why it did not start.
    child.stdout.on("data", (chunk: Buffer) => java.unread.push(chunk));
    this.#running.add(java);
    return java;
  }

  /** What a JVM prints up to the next delimiter, or up to its end. */
  async #read({ child, unread, ended }: Java): Promise<Buffer> {
    const end = Buffer.from(`${this.#delimiter}\n`);
    let tail = Buffer.alloc(0);
    let watchForEnd: (chunk: Buffer) => void = () => {};
    const delimited = new Promise((done) => {
      watchForEnd = (chunk) => {
        tail = Buffer.concat([tail, chunk]).subarray(-end.length);
        if (tail.equals(end)) done(undefined);
      };
    });
    child.stdout.on("data", watchForEnd);
    await Promise.race([delimited, ended]);
    child.stdout.off("data", watchForEnd);
    const output = Buffer.concat(unread.splice(0));
    if (child.signalCode !== null) throw new CrashError(`Java ended (${child.signalCode})`);
    return output.subarray(0, tail.equals(end) ? -end.length : undefined);
  }
}

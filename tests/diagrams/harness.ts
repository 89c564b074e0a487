import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { createInterface } from "node:readline";

/** The packed renderer with the bundled browser, as `//tests/diagrams:renderer` provides it. */
export const ASSETS = resolve("packages/renderer/assets");

export type Files = Record<string, string | Uint8Array>;

export interface Result {
  exitCode: number;
  output: string;
  /** What was written, by its path in the output folder. */
  files: Record<string, Buffer>;
}

export interface Drawn extends Result {
  picture: Buffer | undefined;
}

type Response = Pick<Result, "exitCode" | "output"> & { requestId: number };

/** The real renderer in a separate process and folder, driven as Bazel drives it. */
export class Worker {
  readonly folder = fs.mkdtempSync(join(tmpdir(), "worker-"));
  readonly #env: NodeJS.ProcessEnv;
  readonly #oneShot: boolean;
  readonly #waiting = new Map<number, (response: Response) => void>();
  #process: ChildProcessWithoutNullStreams | undefined;
  #requests = 0;

  /** With `oneShot`, each request gets a new process, as in a sandbox. */
  constructor(options: { env?: NodeJS.ProcessEnv; oneShot?: boolean } = {}) {
    this.#env = options.env ?? {};
    this.#oneShot = options.oneShot ?? false;
  }

  get pid(): number {
    return this.#process!.pid!;
  }

  /** Draws the first of `files`, as `diagram` does. Those that no flag names are its `deps`. */
  async draw(files: Files, flags: string[] = []): Promise<Drawn> {
    const result = await this.#run(files, [`--src=${Object.keys(files)[0]}`, ...flags], (out) => [
      `--out=${out}/picture.png`,
    ]);
    return { ...result, picture: result.files["picture.png"] };
  }

  /** The picture of a source that must draw. */
  async picture(files: Files, flags: string[] = []): Promise<Buffer> {
    const { picture, output } = await this.draw(files, flags);
    if (!picture) throw new Error(`nothing was drawn:\n${output}`);
    return picture;
  }

  /** The message for a source that must be refused, and must leave nothing behind. */
  async refusal(files: Files, flags: string[] = []): Promise<string> {
    const { exitCode, output, picture } = await this.draw(files, flags);
    if (exitCode === 0 || picture) throw new Error(`it was drawn, with exit code ${exitCode}`);
    return output;
  }

  /** Draws `srcs` into a folder, as `diagrams` does. */
  drawAll(srcs: Files, flags: string[] = [], deps: Files = {}): Promise<Result> {
    const named = Object.keys(srcs).map((name) => `--src=${name}`);
    return this.#run({ ...srcs, ...deps }, [...named, ...flags], (out) => [`--out-dir=${out}`]);
  }

  async close(): Promise<void> {
    const child = this.#process;
    child?.stdin.end();
    if (child && child.exitCode === null && child.signalCode === null) await once(child, "exit");
    fs.rmSync(this.folder, { recursive: true, force: true });
  }

  async #run(files: Files, flags: string[], to: (out: string) => string[]): Promise<Result> {
    const requestId = ++this.#requests;
    // As generated files, those of each request have a folder that no message mentions.
    const root = `bazel-out/${requestId}/bin`;
    for (const [name, content] of Object.entries(files)) {
      const path = join(this.folder, root, name);
      fs.mkdirSync(dirname(path), { recursive: true });
      fs.writeFileSync(path, content);
    }
    const valueOf = (flag: string): string => flag.slice(flag.indexOf("=") + 1);
    const deps = Object.keys(files).filter((name) => !flags.map(valueOf).includes(name));
    const out = join(this.folder, `out/${requestId}`);
    const args = [...flags, ...deps.map((name) => `--dep=${name}`)]
      .map((flag) => (valueOf(flag) in files ? flag.replace("=", `=${root}/`) : flag))
      .concat(`--assets=${ASSETS}`, to(out));
    const response = await (this.#oneShot ? this.#runOnce(args) : this.#send(args, requestId));
    return { exitCode: response.exitCode, output: response.output, files: readFolder(out) };
  }

  #start(args: string[]): ChildProcessWithoutNullStreams {
    const options = { cwd: this.folder, env: this.#env };
    return spawn(process.execPath, [join(ASSETS, "program/main.js"), ...args], options);
  }

  async #runOnce(args: string[]): Promise<Omit<Response, "requestId">> {
    const child = this.#start(args);
    let output = "";
    child.stderr.on("data", (chunk: Buffer) => (output += chunk.toString()));
    const [exitCode] = (await once(child, "close")) as [number];
    return { exitCode, output };
  }

  #send(args: string[], requestId: number): Promise<Response> {
    if (!this.#process) {
      this.#process = this.#start(["--persistent_worker"]);
      this.#process.stderr.pipe(process.stderr);
      createInterface({ input: this.#process.stdout }).on("line", (line) => {
        const response = JSON.parse(line) as Response;
        this.#waiting.get(response.requestId)!(response);
      });
    }
    this.#process.stdin.write(`${JSON.stringify({ arguments: args, requestId })}\n`);
    return new Promise((respond) => this.#waiting.set(requestId, respond));
  }
}

/** The files below a folder, by their sorted paths in it. None if it is missing. */
export function readFolder(folder: string): Record<string, Buffer> {
  if (!fs.existsSync(folder)) return {};
  const paths = fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    paths.sort().map((path) => [relative(folder, path), fs.readFileSync(path)]),
  );
}

/** The width and height of a PNG. */
export function sizeOf(png: Buffer): [number, number] {
  return [png.readUInt32BE(16), png.readUInt32BE(20)];
}

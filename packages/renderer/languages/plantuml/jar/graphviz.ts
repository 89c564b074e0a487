import { execFileSync } from "node:child_process";
import { closeSync, constants, openSync, readFileSync, writeFileSync, writeSync } from "node:fs";
import { Socket } from "node:net";
import { join } from "node:path";

/** Gives the SVG that Graphviz draws for a graph. */
export type LayOut = (dot: string) => Promise<string>;

/**
 * The jar runs this script as Graphviz's `dot`. It hands the graph to `GraphvizRelay` through files
 * and named pipes in the jar's working directory, so nobody has to install Graphviz. The version
 * is that of the Graphviz in @plantuml/core; if the jar cannot read it, it falls back on Smetana.
 */
export const DOT_SCRIPT = `#!/bin/sh
if [ "$1" = -V ]; then echo 'dot - graphviz version 14.1.1'; exit; fi
kill -0 "$RELAY_PID" && cat > graph.dot && echo > request && read -r _ < reply && exec cat graph.out
`;

/** Answers the `dot` script of a jar that runs in `folder`. */
export class GraphvizRelay {
  readonly #requests: Socket;
  readonly #replies: number;
  #layOut: LayOut | undefined;
  #errors: unknown[] = [];

  constructor(folder: string) {
    execFileSync("mkfifo", ["request", "reply"], { cwd: folder, env: { PATH: "/usr/bin:/bin" } });
    // A named pipe that is opened for both reading and writing does not wait for its other end.
    const open = (name: string): number =>
      openSync(join(folder, name), constants.O_RDWR | constants.O_NONBLOCK);
    this.#replies = open("reply");
    this.#requests = new Socket({ fd: open("request"), writable: false });
    this.#requests.on("data", () => {
      this.#answer(folder).catch((error: unknown) => this.#errors.push(error));
    });
  }

  /** Lays out with `layOut` while `work` runs. A failure of `layOut` is thrown in place of the result. */
  async during<T>(layOut: LayOut, work: () => Promise<T>): Promise<T> {
    [this.#layOut, this.#errors] = [layOut, []];
    const result = await work();
    if (this.#errors.length > 0) throw this.#errors[0];
    return result;
  }

  close(): void {
    if (this.#requests.destroyed) return;
    this.#requests.destroy();
    closeSync(this.#replies);
  }

  async #answer(folder: string): Promise<void> {
    let svg = "";
    try {
      svg = await this.#layOut!(readFileSync(join(folder, "graph.dot"), "utf8"));
    } finally {
      if (!this.#requests.destroyed) {
        writeFileSync(join(folder, "graph.out"), svg);
        writeSync(this.#replies, "\n");
      }
    }
  }
}

import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

/** An npm registry on loopback that serves one tarball, and fails on demand. */
export class Registry {
  /** What every request gets: these bytes, a broken connection, or no answer. */
  answer: Buffer | "hang up" | "stall" = "hang up";
  requests = 0;

  readonly #server = createServer((request, response) => {
    this.requests++;
    if (this.answer === "hang up") request.socket.destroy();
    else if (this.answer !== "stall") response.end(this.answer);
  });

  /** Gives the registry's URL. */
  async listen(): Promise<string> {
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}/`;
  }

  close(): void {
    this.#server.close().closeAllConnections();
  }
}

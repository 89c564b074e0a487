import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { PAGE, type State } from "./page.ts";
import type { Picture } from "./pictures.ts";

/** Serves a page on loopback that shows the latest pictures, and reloads them after each build. */
export class Preview {
  readonly #server = createServer((request, response) => this.#answer(request, response));
  readonly #pages = new Set<ServerResponse>();
  readonly #title: string;
  #pictures: Picture[] = [];
  #status: State["status"] = "ready";

  constructor(title: string, pictures: Picture[]) {
    this.#title = title;
    this.show(pictures);
  }

  /** Starts to listen, on a free port if `port` is 0, and gives the page's URL. */
  async listen(port: number): Promise<string> {
    await once(this.#server.listen(port, "127.0.0.1"), "listening");
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}/`;
  }

  show(pictures: Picture[]): void {
    this.#pictures = pictures;
    this.report(pictures.length > 0 ? "ready" : "empty");
  }

  report(status: State["status"]): void {
    this.#status = status;
    for (const page of this.#pages) this.#tell(page);
  }

  close(): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  #tell(page: ServerResponse): void {
    const pictures = this.#pictures.map(({ name, url }) => ({ name, url }));
    const state: State = { title: this.#title, status: this.#status, pictures };
    page.write(`data: ${JSON.stringify(state)}\n\n`);
  }

  #answer({ url, headers }: IncomingMessage, response: ServerResponse): void {
    const picture = this.#pictures.find((picture) => picture.url === url);
    // Any web site could point one of its host names at loopback, and would then be able to read the pictures.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? "")) {
      response.writeHead(403).end("Open this preview as 127.0.0.1 or localhost.\n");
    } else if (url === "/") {
      response.writeHead(200, { "Content-Type": "text/html; charset=utf-8" }).end(PAGE);
    } else if (url === "/events") {
      response.writeHead(200, { "Content-Type": "text/event-stream" });
      this.#pages.add(response.on("close", () => this.#pages.delete(response)));
      this.#tell(response);
    } else if (picture) {
      response.writeHead(200, { "Content-Type": picture.type }).end(picture.bytes);
    } else {
      response.writeHead(404).end();
    }
  }
}

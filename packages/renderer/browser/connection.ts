import type { Readable, Writable } from "node:stream";
import type { Connection, ConnectionTransport } from "puppeteer-core";

/** Connects Puppeteer to a Chromium that was started with --remote-debugging-pipe. */
export async function connect(input: Readable, output: Writable): Promise<Connection> {
  // Puppeteer loads while the browser starts.
  const puppeteer = await import("puppeteer-core");
  const browser = await puppeteer.connect({
    transport: pipeTransport(input, output),
    // The scheduler sets the time limits.
    protocolTimeout: 0,
    // Tabs are driven through protocol sessions, because Puppeteer's pages watch much that we do not need.
    targetFilter: (target) => target.type() === puppeteer.TargetType.BROWSER,
  });
  return (await browser.target().createCDPSession()).connection()!;
}

/**
 * Carries Puppeteer's messages over a pair of pipes, each ended by a NUL. Unlike a port, pipes are
 * open to nobody else, and Chromium exits when they close, so it cannot outlive this process.
 */
function pipeTransport(input: Readable, output: Writable): ConnectionTransport {
  const transport: ConnectionTransport = {
    send: (message) => void output.write(`${message}\0`),
    close: () => void output.end(),
  };
  let parts: Buffer[] = [];
  input.on("data", (chunk: Buffer) => {
    for (let end = chunk.indexOf(0); end >= 0; end = chunk.indexOf(0)) {
      transport.onmessage?.(Buffer.concat([...parts, chunk.subarray(0, end)]).toString());
      parts = [];
      chunk = chunk.subarray(end + 1);
    }
    parts.push(chunk);
  });
  input.on("close", () => transport.onclose?.());
  // A broken pipe means that the browser has ended, which `Browser` reports with the cause.
  input.on("error", () => {});
  output.on("error", () => {});
  return transport;
}

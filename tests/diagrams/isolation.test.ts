import { once } from "node:events";
import * as fs from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Worker } from "./harness.ts";
import { descendants, isRunning, readProc } from "./processes.ts";

const PIE = { "pie.mmd": 'pie\n  "a": 1\n' };
const PATIENCE = { timeout: 60_000 };

let worker: Worker;
beforeEach(() => void (worker = new Worker()));
afterEach(() => worker.close());

const pages = () =>
  descendants(worker.pid).filter((pid) => readProc(pid, "cmdline").includes("--type=renderer"));

test("a diagram that hangs is refused, and those beside and after it are drawn", async () => {
  const expected = await worker.picture(PIE);
  const stopped = pages();
  for (const pid of stopped) process.kill(pid, "SIGSTOP");
  const [message, beside] = await Promise.all([
    worker.refusal({ "slow.mmd": PIE["pie.mmd"] }, ["--timeout=1"]),
    worker.picture(PIE),
  ]);
  expect(message).toMatch(/^slow.mmd:1: was not drawn within 1 seconds\n.*`timeout_seconds`/);
  expect(beside).toEqual(expected);
  expect(stopped.filter(isRunning)).toEqual([]);
});

test("a crash of a page or of the browser harms no diagram", async () => {
  const expected = await worker.picture(PIE);
  for (const victims of [pages, () => descendants(worker.pid).slice(0, 1)]) {
    for (const pid of victims()) process.kill(pid, "SIGKILL");
    const pictures = await Promise.all([worker.picture(PIE), worker.picture(PIE)]);
    expect(pictures).toEqual([expected, expected]);
  }
});

test.each(["SIGTERM", "SIGKILL"])("no browser outlives a worker that gets %s", async (signal) => {
  await worker.picture(PIE);
  const started = descendants(worker.pid);
  expect(started.length).toBeGreaterThan(2);
  process.kill(worker.pid, signal);
  await vi.waitFor(() => expect(started.filter(isRunning)).toEqual([]), PATIENCE);
});

test("a browser that cannot start is reported with its cause", async () => {
  expect(await worker.refusal(PIE, ["--browser=/no/such/chrome"])).toMatch(
    /the browser \/no\/such\/chrome does not start: .*ENOENT.*chrome=/s,
  );
});

test("nothing is loaded from the network or left in the working directory", async () => {
  let connections = 0;
  const server = createServer((socket) => socket.destroy(void connections++));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/a.png`;
  const flow = "flowchart LR\n  a\n";
  for (const [files, flags] of [
    [{ "a.mmd": `${flow}  b@{ img: "${url}" }` }, []],
    [{ "a.mmd": `${flow}  b["<img src='${url}'>"]` }, []],
    [{ "a.mmd": flow, "a.css": `.nodeLabel { background: url(${url}) }` }, ["--css=a.css"]],
    [{ "a.puml": `@startuml\nA -> B : <img:${url}>\n@enduml` }, []],
  ] as const) {
    expect(await worker.refusal(files, [...flags])).toContain(url);
  }
  server.close();
  expect(connections).toBe(0);
  expect(fs.readdirSync(join(worker.folder))).toEqual(["bazel-out"]);
});

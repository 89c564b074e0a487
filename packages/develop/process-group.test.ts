import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test, vi } from "vitest";

const PATIENCE = { timeout: 60_000, interval: 20 };

/** On Ctrl-C it cleans up until its standard input ends. */
const SERVER = `
  process.on("SIGINT", () => console.log("cleaning"));
  process.on("SIGTERM", () => console.log("terminated"));
  process.stdin.resume().on("end", () => console.log("closed"));
  console.log("up");
`;

/** Runs a command through `runInGroup`, with a grace period of one millisecond. */
async function start(program: string, ...args: string[]) {
  const script = `
    const { runInGroup } = await import(${JSON.stringify(new URL("process-group.ts", import.meta.url))});
    const [program, ...args] = ${JSON.stringify([program, ...args])};
    process.exit(await runInGroup(program, args, { stdio: "inherit" }, 1));
  `;
  const runner = spawn(process.execPath, ["--input-type=module", "-e", script]);
  onTestFinished(() => void runner.kill());
  let output = "";
  for (const stream of [runner.stdout, runner.stderr])
    stream.on("data", (text) => (output += text));
  const closed = once(runner, "close");
  const prints = (text: string) => vi.waitFor(() => expect(output).toContain(text), PATIENCE);
  await prints("up");
  return { runner, prints, ended: async () => ({ code: (await closed)[0], output }) };
}

test("after Ctrl-C a server takes as long as it needs", async () => {
  const { runner, prints, ended } = await start(process.execPath, "-e", SERVER);
  runner.kill("SIGINT");
  await prints("Press Ctrl-C again");
  runner.stdin.end();
  const { code, output } = await ended();
  expect(code).toBe(130);
  expect(output).toContain("closed");
  expect(output).not.toContain("terminated");
});

test("a second Ctrl-C kills it", async () => {
  const { runner, prints, ended } = await start(process.execPath, "-e", SERVER);
  runner.kill("SIGINT");
  await prints("cleaning");
  runner.kill("SIGINT");
  expect(await ended()).toEqual({ code: 130, output: expect.not.stringContaining("closed") });
});

test("a background program that ignores Ctrl-C is ended too", async () => {
  const { runner, ended } = await start("/bin/sh", "-c", "(echo up; exec sleep 600) & wait");
  runner.kill("SIGINT");
  // The runner's pipes close only when `sleep`, which inherited them, has exited.
  expect((await ended()).code).toBe(130);
});

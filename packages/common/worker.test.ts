import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";

const PROGRAM = `
  import { runAction } from ${JSON.stringify(join(import.meta.dirname, "worker.ts"))};
  await runAction(async ({ args, digests }) => {
    console.log("stray");
    if (args[0] === "crash") throw new Error("on purpose");
    return { exitCode: args.length - 1, output: JSON.stringify([args, digests && [...digests]]) };
  });
`;

function run(args: string[], requests: object[] = [], program = PROGRAM) {
  const cwd = fs.mkdtempSync(join(tmpdir(), "worker-"));
  fs.writeFileSync(join(cwd, "main.mjs"), program);
  fs.writeFileSync(join(cwd, "flags"), "a b\n\nc\n");
  const input = requests.map((request) => `${JSON.stringify(request)}\n`).join("");
  const options = { cwd, input, encoding: "utf8" as const };
  return { cwd, ...spawnSync(process.execPath, ["main.mjs", ...args], options) };
}

test("runs once with the lines of a flag file", () => {
  expect(run(["@flags"])).toMatchObject({ status: 2, stderr: '[["a b","","c"],null]' });
}, 60_000);

test("as a worker, outlives a crash, keeps standard output clean and reads Bazel 7's bytes as UTF-8", () => {
  const asBytes = Buffer.from("é.ts").toString("latin1");
  const { stdout } = run(
    ["--persistent_worker"],
    [
      { arguments: ["crash"] },
      { arguments: ["é.ts"], inputs: [{ path: asBytes, digest: "d" }], requestId: 7 },
    ],
  );
  const [crashed, served] = stdout
    .trimEnd()
    .split("\n")
    .map((line): unknown => JSON.parse(line));
  expect(crashed).toMatchObject({ exitCode: 1, requestId: 0 });
  expect(crashed).toHaveProperty("output", expect.stringContaining("on purpose"));
  expect(served).toEqual({ exitCode: 0, requestId: 7, output: '[["é.ts"],[["é.ts","d"]]]' });
}, 60_000);

// Bazel stops a worker in both ways at once: it closes the worker's input, and sends a signal.
const SLOW_CLEAN_UP = `
  import { writeFileSync } from "node:fs";
  import { setTimeout } from "node:timers/promises";
  import { runAction } from ${JSON.stringify(join(import.meta.dirname, "worker.ts"))};
  let hasStarted = false;
  await runAction(undefined, async () => {
    if (hasStarted) return;
    hasStarted = true;
    process.kill(process.pid, "SIGTERM");
    await setTimeout(200);
    writeFileSync("cleaned", "");
  });
`;

test("finishes cleaning up when a signal follows the end of its input", () => {
  const { cwd, status } = run(["--persistent_worker"], [], SLOW_CLEAN_UP);
  expect(fs.readdirSync(cwd)).toContain("cleaned");
  expect(status).toBe(0);
}, 60_000);

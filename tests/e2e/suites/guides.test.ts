// Follows each guide in docs/guides as a reader would, in an empty workspace.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bazel } from "../harness/bazel.ts";
import { temporaryFolder, writeFiles } from "../harness/files.ts";
import { start, usersEnvironment } from "../harness/process.ts";
import { baseFiles } from "../harness/shared.ts";
import { consumer, engine, suite } from "../suite.ts";
import { buildInit } from "./adopt-workspace.ts";
import { missingLines, stepsOf } from "./guide-steps.ts";

const INIT = "(cd ../rules_tsmono && bazel run //:init -- ../shop --engine builtin)";

/** Runs a command in the consumer, where `bazel` talks to the server that all suites use. */
function shell(command: string) {
  const bin = temporaryFolder();
  const { PATH, ...rest } = usersEnvironment();
  const line = [bazel.path, ...consumer.startupOptions].map((word) => JSON.stringify(word));
  writeFiles(bin, { bazel: `#!/bin/sh\nPATH=\${PATH#*:} exec ${line.join(" ")} "$@"\n` });
  const env = { ...rest, PATH: `${bin}:${PATH}`, TSMONO_BAZEL: bazel.path };
  return start("bash", ["-ec", command], { cwd: consumer.path, env }).finished;
}

async function follow(guide: string, run = shell) {
  const steps = stepsOf(readFileSync(`../../docs/guides/${guide}.md`, "utf8"));
  expect(steps.filter((step) => "command" in step).length).toBeGreaterThan(3);
  consumer.reset({});
  for (const step of steps) {
    if ("path" in step) {
      const { path, content, appends } = step;
      const before = appends && existsSync(join(consumer.path, path)) ? consumer.read(path) : "";
      consumer.write({ [path]: before + content });
      continue;
    }
    const { status, output: printed } = await run(step.command);
    const output = printed.replaceAll(consumer.path, "/home/you/shop");
    const context = `$ ${step.command}\n${output}`;
    expect(status !== 0, context).toBe(step.shown.some((line) => line.includes("FAILED")));
    expect(missingLines(step.shown, output), context).toEqual([]);
  }
}

test("a guide is wrong if it shows a line that is not printed, or a file without a name", () => {
  const shown = ["...", "//:a   PASSED in 0.1s", "//:b   PASSED in 0.1s"];
  expect(missingLines(shown, "//:a PASSED in 2.0s\n//:b FAILED in 0.1s")).toEqual([shown[2]]);
  expect(() => stepsOf("Write this:\n\n```ts\na\n```\n")).toThrow("names no file");
});

suite(
  "the guides",
  {},
  () => {
    test("add checks and a diagram", () => follow("add-checks"));

    test("move a Turborepo workspace to Bazel", async () => {
      consumer.reset(baseFiles());
      // The same program as in the clone, without a second Bazel server to build it.
      const init = await buildInit();
      await follow("from-turborepo", (command) => (command === INIT ? init() : shell(command)));
    });
  },
  () => (engine === "builtin" ? undefined : "The guides choose the builtin engine"),
);

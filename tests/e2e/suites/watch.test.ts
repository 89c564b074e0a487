import { setTimeout } from "node:timers/promises";
import { afterEach, expect, test, vi } from "vitest";
import type { Running } from "../harness/process.ts";
import { consumer, projectBuild, suite } from "../suite.ts";
import { processesWith } from "./processes.ts";

const WATCH = "@rules_tsmono//:watch";
const VERDICT = /Executed \d+ out of \d+ tests?: .*|ERROR: .*/g;
const PATIENCE = { timeout: 180_000, interval: 100 };

const greeting = (word: string) => `export const greeting = (): string => "${word}";\n`;
const check = (word: string) => `import { expect, test } from "vitest";
import { greeting } from "./greeting.js";

test("greets", () => expect(greeting()).toBe("${word}"));
`;

const build = projectBuild(
  "loop",
  ["greeting.ts"],
  [],
  `
  load("@rules_tsmono//tools/diagrams:defs.bzl", "diagram")
  load("@rules_tsmono//tools/vitest:defs.bzl", "vitest_test")

  vitest_test(name = "test", srcs = glob(["*.test.ts"]), deps = [":loop"])

  diagram(name = "flow", src = "flow.mmd", format = "svg")

  js_binary(name = "server", entry_point = "server.mjs", data = [":loop", "//:package_json"])
  `,
);

const files = {
  "loop/BUILD.bazel": build,
  "loop/greeting.ts": greeting("hello"),
  "loop/greeting.test.ts": check("hello"),
  "loop/flow.mmd": "flowchart LR\n  cart --> paid\n",
  "loop/server.mjs": `
    import { setInterval } from "node:timers";
    import { stdout } from "node:process";
    import { greeting } from "./greeting.js";

    stdout.write(\`serving \${greeting()}\\n\`);
    setInterval(() => {}, 1000);
  `,
};

suite("the watch loop", files, () => {
  let loop: Running;
  const watch = (verb: string, target: string) =>
    (loop = consumer.start("run", WATCH, "--", verb, ...consumer.startupOptions, target));
  const runs = () => loop.output().match(VERDICT)?.length ?? 0;

  /** Makes a change, and waits for new output that matches. */
  async function after(change: () => unknown, expected: RegExp): Promise<void> {
    const seen = loop.output().length;
    await change();
    await vi.waitFor(() => expect(loop.output().slice(seen)).toMatch(expected), PATIENCE);
  }
  const saving = (path: string, text: string) => () => consumer.write({ [path]: text });

  async function interruptLeaves(...names: string[]): Promise<string[]> {
    const ours = () =>
      names.flatMap(processesWith).filter((line) => line.includes(consumer.outputBase));
    expect(ours()).not.toEqual([]);
    loop.child.kill("SIGINT");
    await loop.finished;
    return ours();
  }

  afterEach(() => void loop.child.kill("SIGTERM"));

  test("follows sources, diagrams, new files, BUILD files and the fixer", async () => {
    const green = /Executed .*: \d+ tests pass\./;
    // A failure's log is named on standard error. Lines of the summary can be split by other output.
    const red = (name: string) => new RegExp(`//loop:${name} \\(see [^]*Build error`);
    await consumer.build("//loop/...");
    watch("test", "//loop/...");
    await after(() => {}, green);

    await after(saving("loop/greeting.ts", greeting("bye")), red("test"));
    await after(saving("loop/greeting.ts", greeting("hello")), green);

    await after(saving("loop/flow.mmd", "flowchart LR\n  cart --> refunded\n"), green);
    expect(consumer.read("bazel-bin/loop/flow.svg")).toContain("refunded");

    await after(saving("loop/new.test.ts", check("wrong")), /loop\/new\.test\.ts[^]*Executed/);
    await after(saving("loop/new.test.ts", check("hello")), green);

    await after(saving("loop/BUILD.bazel", `${build}(`), /query failed[^]*Build error/);
    await after(saving("loop/BUILD.bazel", build), green);

    const untidy = greeting("hello").replaceAll(" => ", "=>");
    await after(saving("loop/greeting.ts", untidy), red("loop_format_test"));
    await after(() => consumer.bazel("run", "//loop:loop.fix"), green);
    const settled = runs();
    expect((await consumer.bazel("run", "//loop:loop.fix")).status).toBe(0);
    consumer.write({ "loop/notes.log": "not a target" });
    await setTimeout(2000);
    expect(runs(), loop.output()).toBe(settled);

    expect(await interruptLeaves("/ibazel ")).toEqual([]);
  });

  test("starts a program again with the new code, and ends it on Ctrl-C", async () => {
    watch("run", "//loop:server");
    await after(() => {}, /serving hello/);
    await after(saving("loop/greeting.ts", greeting("again")), /serving again/);
    expect(await interruptLeaves("/ibazel ", "loop/server.mjs")).toEqual([]);
  });
});

import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Execroot, type Options } from "../tests/execroot.ts";
import { findings, fixedTexts } from "./tools.ts";

function run(script: string, options: Options = {}) {
  const root = new Execroot({
    "tool.sh": `#!/bin/sh\n${script}\n`,
    "a b.css": "TODO\n",
    "b.css": "",
  });
  chmodSync(join(root.path, "tool.sh"), 0o755);
  const command = { title: "todo", executable: "tool.sh", report: "text", args: "[]" };
  return root.run("command", { ...command, src: ["a b.css", "b.css"], ...options });
}

const sarif = (...results: object[]) => `echo '${JSON.stringify({ runs: [{ results }] })}'`;
const result = (more: object) => ({
  ruleId: "no-todo",
  message: { text: "Do it." },
  locations: [
    { physicalLocation: { artifactLocation: { uri: "a%20b.css" }, region: { startLine: 2 } } },
  ],
  ...more,
});

test("the exit code is the verdict, the output is shown, and arguments arrive whole", () => {
  const failed = run('printf "<%s>" "$@"; exit 3', { args: JSON.stringify(["$x y", "a\nb"]) });
  expect(failed.status).toBe("1\n");
  expect(failed.log).toContain("exit code 3. [todo]\n<$x y><a\nb><a b.css><b.css>");
  const passed = run("echo careful >&2", { "max-warnings": "0" });
  expect([passed.status, passed.log]).toEqual(["0\n", expect.stringContaining("careful")]);
});

test("with fix_args, what the tool writes becomes a fix", () => {
  const script = 'if [ "$1" = --fix ]; then echo done >"$2"; else ! grep TODO "$@"; fi';
  const report = run(script, { "fix-args": '["--fix"]' });
  expect(report.status).toBe("1\n");
  expect(fixedTexts(report)).toEqual({ "a b.css": "done\n" });
  expect(report.fixes).toContain('"remaining":[]');
});

test("SARIF results become findings, but for those that are suppressed or passed", () => {
  const log = sarif(
    result({ level: "error" }),
    result({ suppressions: [{}] }),
    result({ kind: "pass" }),
  );
  const report = run(log, { report: "sarif" });
  expect([report.status, ...findings(report)]).toEqual(["1\n", "a b.css:2:1 error no-todo"]);
  expect(run(sarif(result({})), { report: "sarif" }).status).toBe("0\n");
});

test.for([
  ["output that is not SARIF", "echo oops"],
  ["a failure with no results", `${sarif()}; exit 2`],
  ["a failure with warnings alone", `${sarif(result({}))}; exit 1`],
  ["a crash", "kill -SEGV $$"],
] as const)("%s is red", ([, script]) => {
  const { status, log } = run(script, { report: "sarif" });
  expect([status, log]).toEqual(["1\n", expect.stringContaining("todo")]);
});

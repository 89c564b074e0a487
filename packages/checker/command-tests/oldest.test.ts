// The oldest version of each tool that docs/checks-reference.md promises.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { installed, OLDER, type Files } from "../tests/execroot.ts";
import { check, findings, fixedTexts, PNG } from "./tools.ts";

const CONFIGS = {
  ".oxlintrc.json": '{"rules": {"no-debugger": "error"}}',
  ".oxfmtrc.json": '{"useTabs": true}',
};
const SOURCE = "export function f(){debugger}\n";

describe.for([
  ["oxlint", "oxlint", "lint", "error eslint(no-debugger)"],
  ["biome", "@biomejs/biome", "lint", "error lint/suspicious/noDebugger"],
  ["biome", "@biomejs/biome", "format", "error format"],
  ["oxfmt", "oxfmt", "format", "error oxfmt"],
] as const)("the oldest %s (%s) in the %s check", ([tool, name, kind, finding]) => {
  const run = (files: Files) => {
    const folder = installed(name, join(OLDER, "oldest-tools"));
    return check(tool, { ...CONFIGS, ...files }, { check: kind, package: `${name}\t${folder}` });
  };

  test("fails for the target's files alone", () => {
    const report = run({ "pkg/a.ts": SOURCE, "pkg/b.ts": "export {};\n", "other/c.ts": SOURCE });
    expect(findings(report), report.log).toEqual([expect.stringContaining("pkg/a.ts:1:")]);
    expect([report.status, findings(report)[0]]).toEqual(["1\n", expect.stringContaining(finding)]);
    if (kind !== "format") return;
    expect(fixedTexts(report)).toEqual({ "pkg/a.ts": "export function f() {\n\tdebugger;\n}\n" });
  });

  test("passes where it takes no file", () => {
    const report = run({ "pkg/logo.png": PNG });
    expect(report.status, report.log).toBe("0\n");
  });
});

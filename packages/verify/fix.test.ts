import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { formatStarlark } from "../adopt/index.ts";
import { add, asWritten, withAddition } from "./fix.ts";

const addition = {
  target: "//a:test",
  attribute: "deps",
  entries: new Map([["//b:sources", "keep: b/x\ny"]]),
};
const format = (text: string) =>
  formatStarlark(new Map([["BUILD.bazel", text]])).get("BUILD.bazel");

test.for([
  "",
  ", deps = []",
  ', deps = [":a"]',
  ", deps = DEPS",
  ', deps = DEPS + [\n# Why.\n":a"  # keep\n]',
])("a label is added once, with its comment, to rule(name%s)", (rest) => {
  const source = `rule(name = "test"${rest})\n`;
  const text = format(withAddition("BUILD.bazel", source, addition));
  expect(text).toContain('"//b:sources",  # keep: b/x y\n');
  for (const word of source.match(/DEPS|# Why.\n\s*":a"|":a"/g) ?? []) {
    expect(text.replace(/\n +/g, "\n")).toContain(word);
  }
  expect(withAddition("BUILD.bazel", text, addition)).toBe(text);
});

test("a target that no call names is left to a person", () => {
  expect(withAddition("BUILD.bazel", 'rule(name = "other")', addition)).toBeUndefined();
});

test("as_written names a script by its folder, and a workflow's command by its target", () => {
  const tasks = [
    { folder: "", script: "test:unit", label: "//:test_unit" },
    { folder: "apps/web", script: undefined, label: "//apps/web:tsc" },
  ];
  expect([...asWritten(tasks).entries.keys()]).toEqual(["//#test:unit", "apps/web#tsc"]);
});

test("an addition keeps the encoding and the line ends of the BUILD file", () => {
  const root = mkdtempSync(join(tmpdir(), "fix-"));
  writeFileSync(join(root, "BUILD"), '# Caf\xe9.\r\nrule(name = "test")\r\n', "latin1");
  expect(add(root, { ...addition, target: "//:test" })).toBe(true);
  const text = readFileSync(join(root, "BUILD"), "latin1");
  expect(text).toMatch(/^# Caf\xe9\.\r\n[^]*b:sources/);
  expect(text).not.toMatch(/[^\r]\n/);
});

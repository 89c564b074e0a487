import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { sha256, type Fixes } from "../shared/fixes.ts";
import { applyFixes } from "./apply.ts";

let workspace: string;
let file: string;

beforeEach(() => {
  workspace = fs.mkdtempSync(join(tmpdir(), "fix-"));
  file = join(workspace, "a.ts");
  fs.writeFileSync(file, "old", { mode: 0o750 });
  return () => fs.rmSync(workspace, { recursive: true });
});

const to = (text: string): Fixes => ({
  files: [{ path: "a.ts", before: sha256(Buffer.from("old")), text }],
  remaining: [],
});

test("the last text of a file is written, and its mode is kept", () => {
  expect(applyFixes(workspace, [to("linted"), to("formatted")])).toEqual({
    written: ["a.ts"],
    failures: [],
  });
  expect(fs.readFileSync(file, "utf8")).toBe("formatted");
  expect(fs.statSync(file).mode & 0o777).toBe(0o750);
  expect(fs.readdirSync(workspace)).toEqual(["a.ts"]);
});

test("a file that is already fixed is not touched", () => {
  fs.writeFileSync(file, "new");
  const { ino, mtimeMs } = fs.statSync(file);
  expect(applyFixes(workspace, [to("new")])).toEqual({ written: [], failures: [] });
  expect(fs.statSync(file)).toMatchObject({ ino, mtimeMs });
});

test("a file that was edited or deleted meanwhile is left so", () => {
  fs.writeFileSync(file, "mine");
  expect(applyFixes(workspace, [to("new")]).failures.join()).toContain(
    "a.ts changed after it was checked",
  );
  expect(fs.readFileSync(file, "utf8")).toBe("mine");
  fs.rmSync(file);
  expect(applyFixes(workspace, [to("new")]).failures).toHaveLength(1);
  expect(fs.existsSync(file)).toBe(false);
});

test("a finding that cannot be fixed is a failure", () => {
  expect(applyFixes(workspace, [{ ...to("new"), remaining: ["a.ts:1:1: error"] }])).toEqual({
    written: ["a.ts"],
    failures: ["a.ts:1:1: error"],
  });
});

test("the edits of two targets in one BUILD file add up, and can be applied twice", () => {
  const build = join(workspace, "BUILD.bazel");
  fs.writeFileSync(build, 'r(name = "a", deps = [":x"])\n\nr(name = "b")\n');
  const edit = (label: string, command: string): Fixes => ({
    files: [],
    remaining: [],
    buildFile: { path: "BUILD.bazel", label, edits: [command] },
  });
  const fixes = [edit("//:a", "remove deps :x"), edit("//:b", "add deps :y")];
  expect(applyFixes(workspace, fixes).failures).toEqual([]);
  expect(fs.readFileSync(build, "utf8")).toBe(
    'r(name = "a")\n\nr(\n    name = "b",\n    deps = [":y"],\n)\n',
  );
  expect(applyFixes(workspace, fixes)).toEqual({ written: [], failures: [] });
});

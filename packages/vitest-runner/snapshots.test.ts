import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeAtomically } from "../common/files.ts";
import { readContents, writeBack, type Contents } from "./snapshots.ts";

type Files = Record<string, string>;

const contents = (files: Files): Contents =>
  new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]));

function update(before: Files, after: Files, inWorkspace = before) {
  const workspace = fs.mkdtempSync(join(tmpdir(), "workspace-"));
  for (const [path, text] of Object.entries(inWorkspace))
    writeAtomically(join(workspace, path), text);
  const outcome = writeBack(contents(before), contents(after), workspace);
  const files = [...readContents(workspace)].map(
    ([path, data]) => [path, data.toString()] as const,
  );
  return { ...outcome, files: Object.fromEntries(files) };
}

test("writes new, changed and inline snapshots, and removes those that vitest removed", () => {
  const after = {
    "a.test.ts": "new",
    "__snapshots__/a.snap": "new",
    "__snapshots__/c.snap": "new",
  };
  const before = {
    "a.test.ts": "old",
    "__snapshots__/a.snap": "old",
    "__snapshots__/b.snap": "old",
  };
  expect(update(before, after).files).toEqual(after);
});

test("leaves what else a test wrote or deleted out of the workspace", () => {
  const before = { "a.test.ts": "test", "data.csv": "1", "b.ts": "" };
  const { files, done } = update(before, { "a.test.ts": "test", "data.csv": "2", "out.log": "" });
  expect({ files, done }).toEqual({ files: before, done: [] });
});

test("writes a file snapshot of any name", () => {
  const before = { "a.test.ts": "toMatchFileSnapshot('page.html')" };
  expect(update(before, { ...before, "page.html": "<p>" }).done).toEqual(["Wrote page.html"]);
});

test("never overwrites a file that was edited meanwhile", () => {
  const { files, conflicts } = update({ "a.ts": "old" }, { "a.ts": "new" }, { "a.ts": "edited" });
  expect({ files, conflicts }).toEqual({ files: { "a.ts": "edited" }, conflicts: ["a.ts"] });
});

import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { unpack, writeFiles } from "../e2e/harness/files.ts";

const script = join(unpack("shell"), "tools/engine/npm/cache.sh");
const newFolder = () => fs.mkdtempSync(join(tmpdir(), "cache-"));
let cache;

beforeEach(() => void (cache = newFolder()));

/** Runs the script in a new repository that has these files. */
function run(command, files) {
  const folder = newFolder();
  writeFiles(folder, files);
  const env = { PATH: process.env.PATH, npm_config_cache: cache };
  const { status } = spawnSync("sh", [script, command], { cwd: folder, env });
  return { status, folder, names: fs.readdirSync(folder) };
}

const entries = () =>
  fs.readdirSync(join(cache, "_rules_tsmono")).map((name) => join(cache, "_rules_tsmono", name));

test("a repository is restored under its own key alone, and as a copy", () => {
  expect(run("save", { "cache-key": "a", "store/a.tar": "bytes" }).status).toBe(0);
  expect(run("restore", { "cache-key": "b" })).toMatchObject({ status: 1, names: ["cache-key"] });
  for (let round = 0; round < 2; round++) {
    const { status, folder } = run("restore", { "cache-key": "a" });
    expect([status, fs.readFileSync(join(folder, "store/a.tar"), "utf8")]).toEqual([0, "bytes"]);
    fs.writeFileSync(join(folder, "store/a.tar"), "edited");
  }
});

test("an entry whose key only has the same checksum is not taken", () => {
  run("save", { "cache-key": "a", file: "" });
  fs.writeFileSync(join(entries()[0], "cache-key"), "another");
  expect(run("restore", { "cache-key": "a" })).toMatchObject({ status: 1, names: ["cache-key"] });
});

test("an entry that has lost a file is dropped", () => {
  run("save", { "cache-key": "a", kept: "", lost: "" });
  fs.rmSync(join(entries()[0], "lost"));
  expect(run("restore", { "cache-key": "a" })).toMatchObject({ status: 1, names: ["cache-key"] });
  expect(entries()).toEqual([]);
});

test.for(["file", "cache-key", "cache-listing"])(
  "an entry with a truncated %s is replaced",
  (name) => {
    const files = { "cache-key": "key", file: "bytes" };
    run("save", files);
    fs.truncateSync(join(entries()[0], name), 2);
    expect(run("restore", { "cache-key": "key" })).toMatchObject({
      status: 1,
      names: ["cache-key"],
    });
    run("save", files);
    expect(
      fs.readFileSync(join(run("restore", { "cache-key": "key" }).folder, "file"), "utf8"),
    ).toBe("bytes");
  },
);

test("saving removes the entries that nothing has used for a month", () => {
  for (const key of ["used", "unused"]) run("save", { "cache-key": key });
  for (const entry of entries()) fs.utimesSync(entry, 0, 0);
  run("restore", { "cache-key": "used" });
  run("save", { "cache-key": "new" });
  const keys = entries().map((entry) => fs.readFileSync(join(entry, "cache-key"), "utf8"));
  expect(keys.sort()).toEqual(["new", "used"]);
});

import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { beforeEach, expect, test, vi } from "vitest";
import { writeOutputArchive, type Change } from "../input-tree/output-archive.ts";
import { copyOutputs, describeCopy } from "./copy.ts";
import { builtLists } from "./events.ts";
import { readOutputs, type Outputs } from "./outputs.ts";

vi.mock("node:fs", async (importOriginal) => {
  const original = await importOriginal();
  return { ...original, readdirSync: vi.fn(original.readdirSync) };
});

let workspace: string;

const temporaryFolder = () => fs.mkdtempSync(join(tmpdir(), "copy-"));
const git = (...args: string[]) => execFileSync("git", args, { cwd: workspace, stdio: "pipe" });
const read = (path: string) => fs.readFileSync(join(workspace, path), "utf8");

function write(files: Record<string, string>, root = workspace): void {
  for (const [path, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    fs.writeFileSync(join(root, path), text);
  }
}

/** The outputs of one build. A text that starts with `->` stands for a symlink. */
function built(files: Record<string, string>, label = "//:build"): Outputs {
  const outputs = Object.entries(files).map(([path, text]) => {
    const mode = text.startsWith("->") ? undefined : 0o644;
    const read = () => [Buffer.from(text.replace("->", ""))];
    return [path, { label, mode, read, isAlwaysWritten: path.startsWith("dist/") }] as const;
  });
  return { labels: new Set([label]), files: new Map(outputs) };
}

beforeEach(() => {
  workspace = temporaryFolder();
  git("init");
  write({ ".gitignore": "dist/\n.env\n" });
});

test("writes only paths that Git ignores, and names the others", () => {
  write({ "dist/tracked.js": "mine", "same.js": "same" });
  git("add", "--force", "dist/tracked.js");
  const odd = ':(top)"é"\n/dist/a.js';
  const result = copyOutputs(
    workspace,
    built({ [odd]: "a", "dist/tracked.js": "b", "src/c.js": "c", "same.js": "same" }),
  );
  expect(result.written).toEqual([odd]);
  expect(describeCopy(result)).toContain("in their way: dist/tracked.js, src/c.js.");
  expect(read("dist/tracked.js")).toBe("mine");
  expect(fs.existsSync(join(workspace, "src"))).toBe(false);
});

test("leaves an equal file untouched, and gives a changed one a new inode", () => {
  const inodes = () => ["a", "b"].map((name) => fs.statSync(join(workspace, "dist", name)).ino);
  copyOutputs(workspace, built({ "dist/a": "1", "dist/b": "1" }));
  const [a, b] = inodes();
  const result = copyOutputs(workspace, built({ "dist/a": "1", "dist/b": "2" }));
  expect(result).toEqual({ written: ["dist/b"], removed: [], refused: [], kept: [] });
  expect(inodes()[0]).toBe(a);
  expect(inodes()[1]).not.toBe(b);
});

test("removes only the stale files that it wrote, and that are still as it wrote them", () => {
  write({ "dist/foreign": "x", "dist/equal": "x" });
  const names = ["old/a", "edited", "added", "equal"].map((name) => [`dist/${name}`, "x"] as const);
  copyOutputs(workspace, built(Object.fromEntries(names)));
  copyOutputs(workspace, built({ "dist/other": "x" }, "//:other"));
  write({ "dist/edited": "mine" });
  git("add", "--force", "dist/added");
  expect(copyOutputs(workspace, built({})).removed).toEqual(["dist/old/a"]);
  const left = fs.readdirSync(join(workspace, "dist")).sort();
  expect(left).toEqual(["added", "edited", "equal", "foreign", "other"]);
  const isGone = (label: string) => label === "//:other";
  expect(copyOutputs(workspace, built({}), isGone).removed).toEqual(["dist/other"]);
});

test("leaves a hand-made file alone on every run, and names it", () => {
  for (const text of ["TOKEN=mine", "TOKEN=mine\nMORE=1"]) {
    write({ ".env": text });
    const result = copyOutputs(workspace, built({ ".env": "TOKEN=changeme" }));
    expect(describeCopy(result)).toContain("Kept your version of .env.");
    expect(read(".env")).toBe(text);
  }
  expect(copyOutputs(workspace, built({})).removed).toEqual([]);
});

test("updates a file that it wrote or found equal, until the user edits it", () => {
  for (const before of [{}, { ".env": "A=1" }]) {
    fs.rmSync(join(workspace, ".env"), { force: true });
    write(before);
    copyOutputs(workspace, built({ ".env": "A=1" }));
    expect(copyOutputs(workspace, built({ ".env": "A=2" })).written).toEqual([".env"]);
    write({ ".env": "A=mine" });
    expect(copyOutputs(workspace, built({ ".env": "A=3" })).kept).toEqual([".env"]);
  }
});

test("backs up each file that it replaces and did not write, and overwrites no backup", () => {
  const backups = ["first", "second"].map((text) => {
    write({ "dist/a": text });
    return copyOutputs(workspace, built({ "dist/a": "built" })).backups;
  });
  expect(read("dist/a")).toBe("built");
  const texts = backups.map((folder) => fs.readFileSync(join(folder, "dist/a"), "utf8"));
  expect(texts).toEqual(["first", "second"]);
});

test.for(["nowhere", "."])("backs up a symlink to %s as a symlink", (target) => {
  fs.mkdirSync(join(workspace, "dist"));
  fs.symlinkSync(target, join(workspace, "dist/a"));
  const { backups } = copyOutputs(workspace, built({ "dist/a": "built" }));
  expect(read("dist/a")).toBe("built");
  expect(fs.readlinkSync(join(backups, "dist/a"))).toBe(target);
});

test("after a run was killed, the next run knows what it wrote", () => {
  copyOutputs(workspace, built({ "dist/late": "old" }));
  // The process kills itself between writing its third temporary file and renaming it.
  const script = `
    import fs from "node:fs";
    import { syncBuiltinESMExports } from "node:module";
    const { renameSync } = fs;
    fs.renameSync = (from, to) =>
      to.endsWith("/c") ? process.kill(process.pid, "SIGKILL") : renameSync(from, to);
    syncBuiltinESMExports();
    const { copyOutputs } = await import(${JSON.stringify(new URL("copy.ts", import.meta.url))});
    const output = { label: "//:build", mode: 0o644, read: () => [Buffer.from("new")] };
    const files = new Map(["dist/1/a", "dist/1/b", "dist/c", "dist/late"].map((path) => [path, output]));
    copyOutputs(".", { labels: new Set(), files });
  `;
  const run = spawnSync(process.execPath, ["--input-type=module", "-e", script], {
    cwd: workspace,
  });
  expect(run.signal, String(run.stderr)).toBe("SIGKILL");
  expect(fs.readdirSync(join(workspace, "dist"))).toHaveLength(3);
  const { removed } = copyOutputs(workspace, built({ "dist/main.js": "1" }));
  expect(removed.sort()).toEqual(["dist/1/a", "dist/1/b", "dist/late"]);
  expect(fs.readdirSync(join(workspace, "dist"))).toEqual(["main.js"]);
});

test("removes stale files without listing their folder again for each", () => {
  const names = Array.from({ length: 50 }, (_, index) => [`dist/${index}`, ""]);
  copyOutputs(workspace, built(Object.fromEntries(names)));
  vi.mocked(fs.readdirSync).mockClear();
  expect(copyOutputs(workspace, built({})).removed).toHaveLength(50);
  expect(vi.mocked(fs.readdirSync).mock.calls.length).toBeLessThan(5);
  expect(fs.existsSync(join(workspace, "dist"))).toBe(false);
});

test("makes symlinks, lets a folder take their place, and writes through none of the user's", () => {
  const elsewhere = temporaryFolder();
  copyOutputs(workspace, built({ "dist/a": "->missing" }));
  expect(fs.readlinkSync(join(workspace, "dist/a"))).toBe("missing");
  fs.symlinkSync(elsewhere, join(workspace, "dist/b"));
  const result = copyOutputs(workspace, built({ "dist/a/file": "1", "dist/b/file": "1" }));
  expect(result).toEqual({
    written: ["dist/a/file"],
    removed: ["dist/a"],
    refused: ["dist/b/file"],
    kept: [],
  });
  expect(fs.readdirSync(elsewhere)).toEqual([]);
});

test("outside a Git repository it writes nothing, and says why", () => {
  fs.rmSync(join(workspace, ".git"), { recursive: true });
  write({ ".git": "gitdir: missing" });
  expect(() => copyOutputs(workspace, built({ "dist/a": "1" }))).toThrow("a Git repository");
  expect(fs.existsSync(join(workspace, "dist"))).toBe(false);
});

test("a later script's archive wins, and nothing is copied into node_modules", () => {
  const root = temporaryFolder();
  const bin = "bazel-out/k8/bin";
  const file = (path: string): Change => ({ kind: "file", path, mode: 0o644 });
  const list = (label: string, path: string) =>
    JSON.stringify({ label, paths: [`${bin}/${path}`] });
  write({ [`${bin}/lib/deep/a.js`]: "", "gen/a": "", b: "", "node_modules/.cache/c": "" }, root);
  write({ 1: list("//:a", "a.script-outputs"), 2: list("//:b", "b.script-outputs") }, root);
  write({ 3: list("//:folder", "lib") }, root);
  const archive = (name: string, depth: number, changes: Change[]) =>
    writeOutputArchive(join(root, bin, name), root, { depth, offered: [], changes });
  archive("a.script-outputs", 2, [{ kind: "deleted", path: "gen" }, file("b")]);
  archive("b.script-outputs", 1, ["gen/a", "b", "node_modules/.cache/c"].map(file));
  const { files } = readOutputs(root, ["1", "2", "3"]);
  expect([...files].map(([path, { label }]) => [path, label])).toEqual([
    ["lib/deep/a.js", "//:folder"],
    ["b", "//:a"],
  ]);
});

test("only a declared output, or a file in a folder that the build made, is always written", () => {
  const root = temporaryFolder();
  const paths = [".env", "dist/deep/a.js", "src/declared.ts", "src/local.json"];
  write(Object.fromEntries(paths.map((path) => [path, ""])), root);
  write({ list: JSON.stringify({ label: "//:a", paths: ["a.script-outputs"] }) }, root);
  const changes = [
    { kind: "folder", path: "dist" },
    ...paths.map((path) => ({ kind: "file", path })),
  ];
  const offered = ["src/declared.ts"];
  writeOutputArchive(join(root, "a.script-outputs"), root, { depth: 1, offered, changes });
  const { files } = readOutputs(root, ["list"]);
  const always = paths.filter((path) => files.get(path).isAlwaysWritten);
  expect(always).toEqual(["dist/deep/a.js", "src/declared.ts"]);
});

test("the outputs of a target that failed are not read", () => {
  const set = (id: string, more: object = {}) => ({
    id: { namedSet: { id } },
    namedSetOfFiles: { files: [{ name: `${id}.build-outputs`, pathPrefix: ["bin"] }], ...more },
  });
  const target = (id: string, success?: true) => ({
    id: {},
    completed: { success, outputGroup: [{ fileSets: [{ id }] }] },
  });
  const events = [set("a"), set("b", { fileSets: [{ id: "a" }] }), set("c")];
  const lines = [...events, target("b", true), target("c")].map((event) => JSON.stringify(event));
  expect([...builtLists(lines.join("\n"))]).toEqual(["bin/b.build-outputs", "bin/a.build-outputs"]);
});

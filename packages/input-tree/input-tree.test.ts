import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { writeAtomically as write } from "../common/files.ts";
import { InputTree } from "./input-tree.ts";
import { workspacePath } from "./tree-plan.ts";
import { writeOutputArchive } from "./output-archive.ts";

const BIN = "bazel-out/k8-fastbuild/bin";
const STORED = "node_modules/.pnpm/x@1/node_modules/x";

beforeEach(() => process.chdir(fs.mkdtempSync(join(tmpdir(), "execroot-"))));

const listing = ({ root }: InputTree) => fs.readdirSync(root, { recursive: true }).sort();
const digests = (entries: Record<string, string>) => new Map(Object.entries(entries));

test.for([
  ["a/b.ts", "a/b.ts"],
  [`${BIN}/a/b.js`, "a/b.js"],
  [`${BIN}/external/repo/a.js`, "external/repo/a.js"],
  ["../repo/a.js", "external/repo/a.js"],
])("%s stands at %s", ([path = "", expected]) => {
  expect(workspacePath(path)).toBe(expected);
});

test("contains sources and outputs side by side, as real and writable files, and nothing else", () => {
  for (const path of ["real.ts", "a/undeclared.ts", `${BIN}/a/out.js`]) write(path, path);
  fs.symlinkSync(fs.realpathSync("real.ts"), "a/source.ts");
  fs.chmodSync(`${BIN}/a/out.js`, 0o555);
  const tree = new InputTree("tree", { packages: "link" });
  tree.sync(["a/source.ts", `${BIN}/a/out.js`]);
  expect(listing(tree)).toEqual(["a", "a/out.js", "a/source.ts"]);
  expect(fs.lstatSync("tree/a/source.ts").isFile()).toBe(true);
  expect(fs.statSync("tree/a/out.js").mode & 0o200).toBe(0o200);
});

test("takes an output folder that has a file which is a source too", () => {
  for (const path of ["dist/a.js", `${BIN}/dist/a.js`]) write(path, path);
  new InputTree("tree", { packages: "link" }).sync(["dist/a.js", `${BIN}/dist`]);
  expect(fs.readFileSync("tree/dist/a.js", "utf8")).toBe(`${BIN}/dist/a.js`);
});

test("gives sources and outputs one time, and tsc's state file an earlier one", () => {
  const paths = [`${BIN}/dist/a.js`, "a.ts", "tsconfig.tsbuildinfo"];
  for (const path of paths) write(path, path);
  new InputTree("tree", { packages: "link" }).sync([`${BIN}/dist`, ...paths.slice(1)]);
  const time = (path: string) => fs.statSync(join("tree", path)).mtimeMs;
  expect(time("dist/a.js")).toBe(time("a.ts"));
  expect(time("tsconfig.tsbuildinfo")).toBeLessThan(time("a.ts"));
});

test.for(["large.bin", "fixtures/node_modules/x", "../local/large.bin"])(
  "a write to %s does not reach the source tree",
  (path) => {
    const inside = path.endsWith("/x") ? "/large.bin" : "";
    write(`source${inside}`, Buffer.alloc(5_000_000));
    fs.chmodSync(`source${inside}`, 0o755);
    const source = fs.realpathSync("source");
    fs.mkdirSync(join("main", path, ".."), { recursive: true });
    fs.symlinkSync(source, join("main", path));
    fs.mkdirSync("main", { recursive: true });
    process.chdir("main");
    const tree = new InputTree("../tree", { packages: "link" });
    tree.sync([path]);
    fs.writeFileSync(join(tree.root, workspacePath(path) + inside), "");
    expect(fs.statSync(source + inside).size).toBe(5_000_000);
  },
);

test("writes what has a new digest, and removes what is no longer declared", () => {
  for (const path of ["same.ts", "edited.ts", "gone/c.ts"]) write(path, "old");
  const tree = new InputTree("tree", { packages: "link" });
  const first = digests({ "same.ts": "1", "edited.ts": "2", "gone/c.ts": "3" });
  tree.sync(first.keys(), first);
  write("edited.ts", "new");
  const second = digests({ "same.ts": "1", "edited.ts": "4" });
  expect(tree.sync(second.keys(), second)).toEqual(["gone/c.ts", "edited.ts"]);
  expect(listing(tree)).toEqual(["edited.ts", "same.ts"]);
  expect(fs.readFileSync("tree/edited.ts", "utf8")).toBe("new");
});

test.for(["copy", "link"] as const)(
  "a %s of a package is gone with its node_modules link",
  (packages) => {
    write(`${BIN}/${STORED}/index.js`, "code");
    fs.symlinkSync(".pnpm/x@1/node_modules/x", `${BIN}/node_modules/x`);
    const tree = new InputTree("tree", { packages });
    tree.sync([`${BIN}/${STORED}`, `${BIN}/node_modules/x`]);
    const real = fs.realpathSync("tree/node_modules/x/index.js");
    expect(real.startsWith(tree.root)).toBe(packages === "copy");
    tree.sync([]);
    expect(fs.existsSync("tree/node_modules/x")).toBe(false);
  },
);

/** Writes an archive. A text stands for a file, and any other value contains the fields of a change. */
function archive(name: string, depth: number, contents: object, offered: string[] = []): string {
  const changes = Object.entries(contents).map(([path, content]) => {
    if (typeof content !== "string") return { path, ...content };
    write(join("written", path), content);
    return { kind: "file", path, mode: 0o644 };
  });
  const file = `${BIN}/${name}.script-outputs`;
  fs.mkdirSync(BIN, { recursive: true });
  writeOutputArchive(file, "written", { depth, offered, changes });
  return file;
}

const read = (path: string) => fs.readFileSync(join("tree", path), "utf8");

test("an output wins over a source, and the later of two builds wins, in any order of inputs", () => {
  for (const path of ["a.txt", "b.txt", `${BIN}/b.txt`]) write(path, path);
  const inputs = [archive("a", 2, { "a.txt": "later" }), archive("z", 1, { "a.txt": "earlier" })];
  inputs.push(`${BIN}/b.txt`, "a.txt", "b.txt");
  for (const order of [inputs, inputs.toReversed()]) {
    fs.rmSync("tree", { recursive: true, force: true });
    new InputTree("tree", { packages: "link" }).sync(order);
    expect([read("a.txt"), read("b.txt")]).toEqual(["later", `${BIN}/b.txt`]);
  }
});

test("a named output that the script did not write is absent", () => {
  write(`${BIN}/unwritten.txt`, "");
  const tree = new InputTree("tree", { packages: "link" });
  tree.sync([`${BIN}/unwritten.txt`, archive("a", 1, {}, ["unwritten.txt"])]);
  expect(listing(tree)).toEqual([]);
});

test("a kept tree equals a new one, whichever archives come and go", () => {
  const sources = ["a/source.txt", "gone/old.txt", `${BIN}/dist`];
  for (const path of ["a/source.txt", "gone/old.txt", `${BIN}/dist/x.js`]) write(path, path);
  const archives = [
    archive("one", 1, { "a/source.txt": "one", gone: { kind: "deleted" }, "dist/y.js": "y" }),
    archive("two", 2, { "gone/new.txt": "two", "a/empty": { kind: "folder", mode: 0o755 } }),
    archive("three", 3, {
      a: { kind: "symlink", target: "none" },
      "dist/x.js": { kind: "deleted" },
    }),
  ];
  const known = new Map([...sources, `${BIN}/dist/x.js`].map((path) => [path, "1"]));
  const contents = (tree: InputTree) =>
    listing(tree).map((path) => {
      const file = join(tree.root, path);
      return [path, fs.lstatSync(file).isFile() && fs.readFileSync(file, "utf8")];
    });
  const kept = new InputTree("tree", { packages: "copy" });
  for (let pair = 0; pair < 64; pair++) {
    for (const bits of [pair >> 3, pair & 7]) {
      const inputs = [...sources, ...archives.filter((_, index) => bits & (1 << index))];
      const fresh = new InputTree(fs.mkdtempSync("fresh-"), { packages: "copy" });
      for (const tree of [kept, fresh]) tree.sync(inputs, known);
      expect(contents(kept), `archives ${bits} of pair ${pair}`).toEqual(contents(fresh));
    }
  }
  expect(listing(kept)).toEqual(["a", "dist", "dist/y.js", "gone", "gone/new.txt"]);
});

test("what a generator wrote into an npm package never reaches Bazel's copy of it", () => {
  write(`${BIN}/${STORED}/index.js`, "stub");
  const generated = archive("a", 1, { [`${STORED}/index.js`]: "generated" });
  new InputTree("tree", { packages: "link" }).sync([`${BIN}/${STORED}`, generated]);
  expect(read(`${STORED}/index.js`)).toBe("generated");
  expect(fs.readFileSync(`${BIN}/${STORED}/index.js`, "utf8")).toBe("stub");
});

test("only the packages that need a generator's files or a workspace's package are copied", () => {
  const folderOf = (id, name = id) => `node_modules/.pnpm/${id}@1/node_modules/${name}`;
  const ids = ["x", "uses-x", "has-peer", "uses-peer", "other", "uses-other"];
  for (const id of ids) write(`${BIN}/${folderOf(id)}/index.js`, "");
  const links = {
    [folderOf("uses-x", "x")]: "../../x@1/node_modules/x",
    [folderOf("uses-other", "other")]: "../../other@1/node_modules/other",
    [folderOf("uses-peer", "has-peer")]: "../../has-peer@1/node_modules/has-peer",
    [folderOf("has-peer", "ours")]: "../../../../packages/ours",
  };
  for (const [path, text] of Object.entries(links)) fs.symlinkSync(text, `${BIN}/${path}`);
  const inputs = [...ids.map((id) => folderOf(id)), ...Object.keys(links)];
  new InputTree("tree", { packages: "link", onlyForImports: true }).sync([
    ...inputs.map((path) => `${BIN}/${path}`),
    archive("a", 1, { [`${STORED}/generated.js`]: "" }),
  ]);
  const copied = ids.filter((id) => fs.lstatSync(`tree/${folderOf(id)}`).isDirectory());
  expect(copied).toEqual(["x", "uses-x", "has-peer", "uses-peer"]);
  const placed = Object.keys(links).filter((path) =>
    fs.lstatSync(`tree/${path}`, { throwIfNoEntry: false }),
  );
  expect(placed).toEqual(Object.keys(links).filter((path) => !path.includes("other")));
});

import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { beforeEach, describe, expect, test } from "vitest";
import { writeAtomically } from "../common/files.ts";
import { InputTree } from "./input-tree.ts";
import { writeArchive } from "../npm/package-archive.ts";

const STORE = "node_modules/.pnpm";
const X = `${STORE}/x@1/node_modules/x`;
let folder, pool;

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "pool-"));
  pool = join(folder, `tsmono-packages-${process.getuid()}`);
});

function archive(name, { text = name, into = ".", ...place } = {}) {
  const source = fs.mkdtempSync(join(folder, "source-"));
  writeAtomically(join(source, "lib/index.js"), text);
  const file = join(folder, into, `${name}@1.npm-package`);
  fs.mkdirSync(join(folder, into), { recursive: true });
  const tar = execFileSync("tar", ["-czf", "-", "-C", source, "lib/index.js"]);
  writeArchive(file, tar, {
    store: STORE,
    id: `${name}@1`,
    name,
    links: {},
    hoistedAt: [],
    ...place,
  });
  return file;
}

function treeOf(...inputs) {
  const tree = new InputTree(fs.mkdtempSync(join(folder, "tree-")), {
    packages: "copy",
    poolParent: folder,
  });
  tree.sync(inputs);
  return tree;
}

const read = (tree, path) => fs.readFileSync(join(tree.root, path, "lib/index.js"), "utf8");
const inode = (tree) => fs.statSync(join(tree.root, X)).ino;

test("a package is linked to the dependencies that are there, and hoisted", () => {
  const links = { y: "../../y@1/node_modules/y", mac: "../../mac@1/node_modules/mac" };
  const tree = treeOf(
    archive("x", { links }),
    archive("y", { hoistedAt: ["node_modules/y", "../y"] }),
  );
  expect(fs.readdirSync(join(tree.root, X, ".."))).toEqual(["x", "y"]);
  for (const path of [`${X}/../y`, `${STORE}/node_modules/y`, "node_modules/y"])
    expect(read(tree, path)).toBe("y");
});

test("a folder of archives adds packages, but a declared archive wins over it", () => {
  for (const name of ["x", "y"]) archive(name, { into: "a.npm-packages" });
  const folders = ["a", "absent"].map((name) => join(folder, `${name}.npm-packages`));
  const tree = treeOf(archive("x", { text: "built" }), ...folders);
  expect([read(tree, X), read(tree, `${STORE}/y@1/node_modules/y`)]).toEqual(["built", "y"]);
});

test("a tree that is kept follows a changed archive, and says that it changed", () => {
  const tree = treeOf(archive("x"));
  const file = archive("x", { text: "new" });
  const before = tree.digestOf(file);
  expect(tree.sync([file])).toEqual([X]);
  expect([read(tree, X), tree.digestOf(file) === before]).toEqual(["new", false]);
  expect(tree.sync([file])).toEqual([]);
});

test("an archive is unpacked once for runners that take turns, and no two runners have one copy", () => {
  const file = archive("x");
  const first = treeOf(file);
  const copy = inode(first);
  first.releasePackages();
  // Only its first line is read from now on.
  const bytes = fs.readFileSync(file);
  fs.writeFileSync(file, bytes.fill("!", bytes.indexOf("\n") + 1, bytes.length - 4));
  expect(inode(treeOf(file))).toBe(copy);
  expect(() => treeOf(file)).toThrow("incorrect header check");
});

test.for([
  ["written to", (path) => fs.writeFileSync(join(path, "lib/index.js"), "edited")],
  ["added to", (path) => fs.writeFileSync(join(path, "added"), "")],
  ["emptied", (path) => fs.rmSync(join(path, "lib"), { recursive: true })],
])("a copy that was %s is never used again", ([, change]) => {
  const file = archive("x");
  const first = treeOf(file);
  change(join(first.root, X));
  first.releasePackages();
  const second = treeOf(file);
  expect([read(second, X), fs.readdirSync(join(second.root, X))]).toEqual(["x", ["lib"]]);
});

describe("beside a copy from the pool, a runner finds only its own links", () => {
  const links = { "@s/y": "../../../y@1/node_modules/y", z: "../../z@1/node_modules/z" };
  const beside = (tree, name) => join(tree.root, X, "..", name);
  const listing = (tree) =>
    fs
      .readdirSync(beside(tree, "."), { recursive: true })
      .map((name) => [name, fs.realpathSync(beside(tree, name)).slice(tree.root.length)])
      .sort();
  const relink = (text, path) => (fs.rmSync(path, { recursive: true }), fs.symlinkSync(text, path));

  test.for([
    ["changed nothing", () => {}],
    ["added a folder", (tree) => writeAtomically(beside(tree, ".generated/index.js"), "")],
    ["added a file to a scope", (tree) => writeAtomically(beside(tree, "@s/added"), "")],
    ["removed a link", (tree) => fs.rmSync(beside(tree, "z"))],
    ["changed a link", (tree) => relink("elsewhere", beside(tree, "z"))],
    ["made a scope a link", (tree) => relink(join(tree.root, STORE), beside(tree, "@s"))],
  ])("after the last runner %s", ([, change]) => {
    const inputs = [archive("x", { links }), archive("y"), archive("z")];
    const first = treeOf(...inputs);
    const [copy, expected] = [inode(first), listing(first)];
    change(first);
    first.releasePackages();
    const second = treeOf(...inputs);
    expect([inode(second), listing(second)]).toEqual([copy, expected]);
  });

  test("after a runner that had more packages", () => {
    const file = archive("x", { links });
    treeOf(file, archive("y"), archive("z")).releasePackages();
    expect(fs.readdirSync(beside(treeOf(file), "."))).toEqual(["x"]);
  });
});

test("a symlink that a script put in place of a copy is never followed", () => {
  const [file, mine] = [archive("x"), join(folder, "mine/notes.txt")];
  writeAtomically(mine, "");
  const first = treeOf(file);
  fs.rmSync(join(first.root, STORE, "x@1"), { recursive: true });
  fs.symlinkSync(join(folder, "mine"), join(first.root, STORE, "x@1"));
  first.releasePackages();
  expect([read(treeOf(file), X), fs.existsSync(mine)]).toEqual(["x", true]);
});

test("a pool that other users can write to is not used", () => {
  fs.mkdirSync(pool);
  fs.chmodSync(pool, 0o777);
  treeOf(archive("x")).releasePackages();
  expect(fs.readdirSync(pool)).toEqual([]);
});

test("the pool keeps four copies of a package, and none that has been unused for days", () => {
  const file = archive("x");
  for (const tree of Array.from({ length: 5 }, () => treeOf(file))) tree.releasePackages();
  const [copies] = fs.readdirSync(pool).map((name) => join(pool, name));
  expect(fs.readdirSync(copies)).toHaveLength(4);
  fs.utimesSync(copies, 0, 0);
  treeOf(archive("y")).releasePackages();
  expect([fs.existsSync(copies), fs.readdirSync(pool).length]).toEqual([false, 1]);
});

test("the pool keeps one copy of a package with large files", () => {
  const file = archive("x", { text: "x".repeat(5_000_000) });
  for (const tree of [treeOf(file), treeOf(file)]) tree.releasePackages();
  const [copies] = fs.readdirSync(pool).map((name) => join(pool, name));
  expect(fs.readdirSync(copies)).toHaveLength(1);
});

describe("a package that is a folder in Bazel's output tree", () => {
  const BIN = "bazel-out/k8-fastbuild/bin";
  const inputs = [`${BIN}/${X}`, `${BIN}/${STORE}/x@1/node_modules/y`];

  /** Writes the folder anew, as Bazel does, and makes its execution root the working directory. */
  function build(text, root = "base/execroot/_main") {
    fs.rmSync(join(folder, root, BIN), { recursive: true, force: true });
    writeAtomically(join(folder, root, BIN, X, "package.json"), "{}");
    writeAtomically(join(folder, root, BIN, X, "lib/index.js"), text);
    process.chdir(join(folder, root));
    fs.symlinkSync("../../y@1/node_modules/y", inputs[1]);
  }

  function use() {
    const tree = treeOf(...inputs);
    const link = join(tree.root, X, "../y");
    const madeAt = [join(tree.root, X, "package.json"), link].map(
      (path) => fs.lstatSync(path).ctimeMs,
    );
    const found = { text: read(tree, X), link: fs.readlinkSync(link), madeAt };
    tree.releasePackages();
    return found;
  }

  const keptCopies = () => fs.readdirSync(pool).flatMap((key) => fs.readdirSync(join(pool, key)));

  test("is copied once for runners that take turns, with the links beside it", async () => {
    build("x");
    const first = use();
    await setTimeout(20);
    expect(first).toMatchObject({ text: "x", link: "../../y@1/node_modules/y" });
    expect(use()).toEqual(first);
  });

  test.for([
    ["was built again", "base/execroot/_main"],
    ["is another workspace's", "other/execroot/_main"],
  ])("replaces the pool's copy if it %s", async ([, root]) => {
    build("old");
    use();
    await setTimeout(20);
    build("new", root);
    expect([use().text, keptCopies().length]).toEqual(["new", 1]);
  });

  test("is never pooled on a remote executor", () => {
    build("old", "executor/input-root");
    use();
    fs.writeFileSync(`${BIN}/${X}/lib/index.js`, "new");
    expect(use().text).toBe("new");
  });
});

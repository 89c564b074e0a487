import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { writeAtomically as write } from "./files.ts";
import { InputTree, workspacePath } from "./input-tree.ts";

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

test("holds sources and outputs side by side, as real and writable files, and nothing else", () => {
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

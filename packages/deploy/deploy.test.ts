import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { writeArchive } from "./archive.ts";
import { layOut, type Entry } from "./layout.ts";
import { checkPlatform } from "./native.ts";
import { selectPackages, type Lockfile } from "./select.ts";

let root: string;
beforeEach(() => void (root = fs.mkdtempSync(join(tmpdir(), "deploy-"))));

function write(path: string, text: string | Buffer = ""): void {
  fs.mkdirSync(dirname(join(root, path)), { recursive: true });
  fs.writeFileSync(join(root, path), text);
}

function links(modules: string, targets: Record<string, string>): void {
  for (const [name, to] of Object.entries(targets)) {
    const path = join(modules, name);
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    fs.symlinkSync(relative(dirname(path), to), join(root, path));
  }
}

function project(folder: string, manifest: object, targets: Record<string, string> = {}): string {
  write(`${folder}/package.json`, JSON.stringify({ name: folder, ...manifest }));
  links(`${folder}/node_modules`, targets);
  return folder;
}

function stored(id: string, targets: Record<string, string> = {}, manifest = {}): string {
  const [name = ""] = id.split("@");
  const modules = `node_modules/.pnpm/${id}/node_modules`;
  write(`${modules}/${name}/package.json`, JSON.stringify({ name, ...manifest }));
  links(modules, targets);
  return `${modules}/${name}`;
}

const selected = (lockfile: Lockfile = {}) =>
  selectPackages(root, "app", lockfile).map(({ storeId, folder }) => storeId ?? folder);

function laidOut({ generated = [], symlinks = [], lockfile = {} } = {}) {
  const origins = { generated: new Set(generated), symlinks: new Set(symlinks) };
  return layOut(root, selectPackages(root, "app", lockfile), origins);
}

const linesOf = (entries: Entry[]) =>
  entries
    .filter(({ path }) => !path.includes(".pnpm/node_modules"))
    .map((entry) => ("linkpath" in entry ? `${entry.path} -> ${entry.linkpath}` : entry.path))
    .sort();

/** Writes archives of the entries, and unpacks them into one new folder. */
function unpack(...archives: Entry[][]): string {
  const folder = fs.mkdtempSync(join(tmpdir(), "unpacked-"));
  for (const entries of archives) {
    writeArchive(join(root, "out.tar"), entries);
    execFileSync("tar", ["-xf", join(root, "out.tar"), "-C", folder]);
  }
  return folder;
}

const run = (folder: string) => String(execFileSync(process.execPath, [join(folder, "main.js")]));

test("takes production dependencies as the lockfile has them, and nothing else that is linked", () => {
  const jest = stored("jest@1");
  const a = stored("a@1", { extended: stored("extended@1"), jest });
  const lib = project("lib", { devDependencies: { jest: "1" } }, { jest });
  project(
    "app",
    {
      dependencies: { alias: "npm:a@1", lib: "workspace:*" },
      devDependencies: { jest: "1" },
      optionalDependencies: { fsevents: "2" },
    },
    { alias: a, jest, lib },
  );
  const snapshots = { "a@1": { dependencies: { extended: "1" } } };
  expect(selected({ snapshots })).toEqual(["app", "a@1", "lib", "extended@1"]);
  // Without a lockfile that knows the package, every link beside it counts.
  expect(selected()).toContain("jest@1");
});

test("a project's peer is the application's copy, and an optional peer is not added", () => {
  const peers = {
    peerDependencies: { react: "*", vue: "*" },
    peerDependenciesMeta: { vue: { optional: true } },
  };
  const ui = project("ui", peers, { react: stored("react@18"), vue: stored("vue@3") });
  project("app", { dependencies: { react: "19", ui: "*" } }, { react: stored("react@19"), ui });
  expect(selected()).toEqual(["app", "react@19", "ui"]);
});

test("a dependency that is not among the inputs is an error", () => {
  expect(selected).toThrow("must be a library that contains app/package.json");
  project("app", { dependencies: { zod: "4" } });
  expect(selected).toThrow('Add ":node_modules/zod"');
});

test("puts the package at the top, with the files that it would publish and relative links", async () => {
  const tool = stored("tool@1", {}, { bin: "cli.js" });
  const lib = project("lib", { dependencies: { app: "*" } }, { app: "app" });
  project("app", { files: ["dist"], dependencies: { lib: "*", tool: "1" } }, { lib, tool });
  for (const path of [`${tool}/cli.js`, "app/dist/main.js", "app/src/main.ts"]) write(path);
  const lines = linesOf((await laidOut()).entries);
  expect(lines).toEqual([
    "dist/main.js",
    "node_modules/.bin/tool -> ../.pnpm/tool@1/node_modules/tool/cli.js",
    "node_modules/.pnpm/tool@1/node_modules/tool/cli.js",
    "node_modules/.pnpm/tool@1/node_modules/tool/package.json",
    "node_modules/.pnpm/workspace+lib/node_modules/app -> ../../../..",
    "node_modules/.pnpm/workspace+lib/node_modules/lib/package.json",
    "node_modules/lib -> .pnpm/workspace+lib/node_modules/lib",
    "node_modules/tool -> .pnpm/tool@1/node_modules/tool",
    "package.json",
  ]);
});

test("leaves out what lies behind a source symlink, unless a script replaced it", async () => {
  const [lib, copied] = [project("lib", {}), stored("copied@file+vendor")];
  project("app", { dependencies: { lib: "*", copied: "*" } }, { lib, copied });
  const secrets = ["lib/.env", "app/keys/deep/key", `${copied}/.env`];
  for (const path of [...secrets, "app/replaced", "app/keys.js"]) write(path);
  const { entries, skipped } = await laidOut({
    symlinks: ["lib/.env", "app/keys", "app/replaced", "vendor/.env", "app"],
    generated: ["app/replaced"],
    lockfile: { packages: { "copied@file:vendor": { resolution: { directory: "vendor" } } } },
  });
  expect(skipped.sort()).toEqual(["app/keys", "lib/.env", "vendor/.env"]);
  expect(linesOf(entries).filter((line) => /env|key|replaced/.test(line))).toEqual([
    "keys.js",
    "replaced",
  ]);
});

test.for([
  "node_modules/.pnpm/orm@1/node_modules",
  "node_modules/.pnpm/node_modules",
  "node_modules",
])("the code that a generator wrote into %s runs from the archive", async (modules) => {
  const orm = stored("orm@1");
  project(
    "app",
    { dependencies: { db: "*" } },
    { db: project("db", { dependencies: { orm: "1" } }, { orm }) },
  );
  write("app/main.js", 'console.log(require("db"));');
  write("db/index.js", 'module.exports = require("orm") + require(".own/client");');
  write(`${orm}/index.js`, 'module.exports = require(".orm/client");');
  const generated = [`${modules}/.orm/client.js`, "db/node_modules/.own/client.js"];
  const unused = [`${dirname(stored("jest@1"))}/.orm/client.js`, "app/node_modules/.bin/made"];
  for (const path of [...generated, ...unused]) write(path, 'module.exports = "ok";');
  const { entries } = await laidOut({ generated: [...generated, ...unused] });
  expect(run(unpack(entries))).toBe("okok\n");
  expect(linesOf(entries).join()).not.toMatch(/jest|made/);
});

test("follows an override from an npm package to the workspace, or says what to add", async () => {
  const debug = stored("debug@4", {}, { dependencies: { ms: "2" } });
  project("app", { dependencies: { debug: "4" } }, { debug });
  write("app/main.js", 'console.log(require("debug"));');
  write(`${debug}/index.js`, 'module.exports = require("ms");');
  const lockfile = { snapshots: { "debug@4": { dependencies: { ms: "link:packages/ms" } } } };
  expect(() => selected(lockfile)).toThrow('Add "//packages/ms:pkg" to the deps');
  project("packages/ms", { name: "ms" });
  write("packages/ms/index.js", 'module.exports = "ticks";');
  expect(run(unpack((await laidOut({ lockfile })).entries))).toBe("ticks\n");
});

test("the two layers make the whole, and the npm layer keeps its bytes when code changes", async () => {
  const [orm, copied] = [stored("orm@1"), stored("copied@file+vendor")];
  project("app", { dependencies: { copied: "*", orm: "1" } }, { copied, orm });
  write("app/main.js", 'console.log(require("orm"));');
  write(`${orm}/index.js`, 'module.exports = require("./made");');
  const generated = [`${orm}/made.js`, `${dirname(orm)}/.orm/client.js`];
  const lockfile = { packages: { "copied@file:vendor": { resolution: { directory: "vendor" } } } };
  const npmLayers = [];
  for (const version of [1, 2]) {
    for (const path of [...generated, `${copied}/index.js`, `app/${version}.js`])
      write(path, `module.exports = "v${version}";`);
    const { entries } = await laidOut({ generated, lockfile });
    const [npm, app] = ["npm", "app"].map((name) => entries.filter(({ layer }) => layer === name));
    expect(run(unpack(npm, app))).toBe(`v${version}\n`);
    expect(fs.readdirSync(join(unpack(npm), "node_modules/.pnpm"))).toEqual(["orm@1"]);
    npmLayers.push(fs.readFileSync(join(root, "out.tar")));
  }
  expect(npmLayers[0].equals(npmLayers[1])).toBe(true);
});

test("a server without npm packages has an empty npm layer", () => {
  expect(fs.readdirSync(unpack([]))).toEqual([]);
});

const HEADERS = {
  linux_x64: "7f454c46020101000000000000000000" + "03003e00",
  linux_arm64: "7f454c46020101000000000000000000" + "0300b700",
  darwin_arm64: "cffaedfe0c000001",
  darwin_x64: "cffaedfe07000001",
  universal: "cafebabe00000002",
  java: "cafebabe00000041",
};

test.for([
  [["darwin_arm64"], "darwin_arm64", "linux_x64", false],
  [["universal"], "darwin_arm64", "linux_arm64", false],
  [["linux_x64", "darwin_x64"], "linux_x64", "linux_arm64", false],
  [["linux_x64"], "linux_x64", "", false],
  [["darwin_arm64", "linux_x64"], "darwin_arm64", "linux_x64", true],
  [["linux_x64", "universal"], "linux_x64", "darwin_x64", true],
  [["linux_x64"], "linux_x64", "linux_x64", true],
  [["java"], "darwin_arm64", "linux_x64", true],
])(
  "code for %j, packed on %s for %j, is accepted: %j",
  async ([kinds, machine, target, isAccepted]) => {
    const addon = stored("addon@1");
    project("app", { dependencies: { addon: "1" } }, { addon });
    for (const kind of kinds) write(`${addon}/${kind}.node`, Buffer.from(HEADERS[kind], "hex"));
    const { entries } = await laidOut();
    const check = expect(() => checkPlatform(entries, target, machine));
    if (isAccepted) check.not.toThrow();
    else check.toThrow(new RegExp(`native code for ${machine} instead:\n  addon \\(`));
  },
);

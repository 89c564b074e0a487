import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { unpackTar } from "modern-tar";
import { beforeAll, expect, test } from "vitest";
import { BLANK, enterFolder, SPOTTED } from "../fixtures/folder.ts";

const HERE = dirname(import.meta.dirname);
const INSTALLED = "node_modules/@rules-tsmono/image-diff";
let folder: string;
let manifest: { version: string; bin: { "image-diff": string }; dependencies: object };

// Installs as npm would, with the lockfile's copies of the dependencies that the tarball names.
beforeAll(async () => {
  const entries = await unpackTar(gunzipSync(fs.readFileSync(join(HERE, "image-diff.tgz"))));
  const files = entries.map(
    ({ header, data }) => [header.name.replace("package", INSTALLED), data!] as const,
  );
  folder = enterFolder({ ...Object.fromEntries(files), "a.png": BLANK, "b.png": SPOTTED });
  manifest = JSON.parse(
    fs.readFileSync(join(INSTALLED, "package.json"), "utf8"),
  ) as typeof manifest;
  for (const name of Object.keys(manifest.dependencies)) {
    fs.symlinkSync(join(HERE, "node_modules", name), join("node_modules", name));
  }
});

function node(args: string[], options = {}) {
  return spawnSync(process.execPath, args, { encoding: "utf8", env: {}, ...options });
}
const command = (line: string, options = {}) =>
  node([join(folder, INSTALLED, manifest.bin["image-diff"]), ...line.split(" ")], options);

test("the command runs, with a tolerance, the decoder and a report", () => {
  expect(
    command("a.png b.png --threshold 0.1 --diff d.png --report r.html --junit j.xml").status,
  ).toBe(1);
  expect(fs.readFileSync("j.xml", "utf8")).toContain('failures="1"');
  expect(fs.readFileSync("r.html", "utf8")).toContain("color-scheme");
  expect(command("a.png d.png").stdout).toMatch(/^different/);
});

test("the bundled command finds its version, and names no folder of the build", () => {
  expect(command("--version").stdout).toBe(`${manifest.version}\n`);
  const bundle = fs.readFileSync(join(INSTALLED, manifest.bin["image-diff"]), "utf8");
  expect(bundle).toMatch(/^#!\/usr\/bin\/env node\n/);
  expect(bundle).not.toMatch(/bazel-out|execroot/);
});

test("the library is imported by its name, and has its types", () => {
  const script = `import { compareFiles } from "@rules-tsmono/image-diff";
    console.log((await compareFiles("a.png", "b.png", { junit: "library.xml" })).differentPixels)`;
  expect(node(["--input-type=module", "--eval", script]).stdout).toBe("6\n");
  expect(fs.readFileSync(join(INSTALLED, "index.d.ts"), "utf8")).toContain("compareFiles");
});

test("started in its runfiles by bazel run, it takes paths from where the user is", () => {
  const cwd = join(folder, "image-diff.runfiles/_main");
  fs.mkdirSync(cwd, { recursive: true });
  const env = { BUILD_WORKING_DIRECTORY: folder };
  expect(command("a.png b.png --diff mine.png", { cwd, env }).status).toBe(1);
  expect(fs.existsSync("mine.png")).toBe(true);
});

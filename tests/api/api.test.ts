import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { unpack } from "../e2e/harness/files.ts";
import { definitionsOf, EXTENSION, labelOf, PUBLIC_FILES, reference } from "./reference.ts";

const release = unpack("release", join(tmpdir(), "release"));
const read = (path: string) => readFileSync(join(release, path), "utf8");
const linesOf = (name: string) => readFileSync(`tests/api/${name}`, "utf8").split("\n");
const promised = linesOf("public-api.txt").filter((line) => !/^(#|$)/.test(line));
const definitions = [EXTENSION, ...PUBLIC_FILES].flatMap((path) =>
  definitionsOf(read, path).map((definition) => ({ ...definition, path })),
);

const macros = definitions.flatMap(({ path, name, parameters }) => [
  `${labelOf(path)} has ${name}`,
  ...parameters.map((parameter) => `${name} takes ${parameter.name}`),
]);

function imageDiff(...args: string[]): string {
  const program = join(process.env.RUNFILES_DIR ?? "", process.env.IMAGE_DIFF ?? "");
  return execFileSync(program, args, { encoding: "utf8" });
}

function commandLine(): string[] {
  const pixel = join(tmpdir(), "pixel.png");
  writeFileSync(pixel, Buffer.from(PIXEL, "base64"));
  const flags = imageDiff("--help").match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm) ?? [];
  const fields = Object.keys(JSON.parse(imageDiff(pixel, pixel, "--json")) as object);
  return [
    ...flags.map((flag) => `image-diff takes ${flag}`),
    ...fields.map((field) => `image-diff --json gives ${field}`),
  ];
}

function labels(): string[] {
  return ["", "packages/image-diff", "tools/diagrams", "tools/vitest"].flatMap((folder) => {
    const names = read(join(folder, "BUILD.bazel")).match(/(?<=name = ")[^"]+/g) ?? [];
    return names.map((name) => `//${folder} has ${name}`);
  });
}

const PIXEL =
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==";

test("everything in public-api.txt is still there, and new macros, arguments and flags are in it", () => {
  const named = [...macros, ...commandLine()];
  const present = new Set([...named, ...labels(), ...linesOf("targets.txt")]);
  expect(
    promised.filter((line) => !present.has(line)),
    "removed or renamed",
  ).toEqual([]);
  expect(
    named.filter((line) => !promised.includes(line)),
    "to be added",
  ).toEqual([]);
}, 60_000);

test("every macro opens with an example, and explains each argument", () => {
  const lacking = definitions.flatMap(({ path, name, doc, parameters }) => [
    ...(path === EXTENSION || doc.includes("```starlark") ? [] : [name]),
    ...parameters
      .filter((parameter) => parameter.doc === "")
      .map((parameter) => `${name}: ${parameter.name}`),
  ]);
  expect(lacking).toEqual([]);
});

test("docs/api.md says what the docstrings say", async () => {
  await expect(reference(read)).toMatchFileSnapshot("../../docs/api.md");
});

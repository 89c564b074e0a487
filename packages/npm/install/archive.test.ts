import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeAtomically } from "../../common/files.ts";
import { loadLibrary } from "../libraries.ts";
import { readPackageArchive, unpack, writeArchive } from "../package-archive.ts";
import { pack, packageFiles, packNothing } from "./archive.ts";

const library = loadLibrary(join(import.meta.dirname, "../../deploy"), "tar");
const PLACE = { store: "node_modules/.pnpm", id: "x@1", name: "x", links: {}, hoistedAt: [] };
const newFolder = () => fs.mkdtempSync(join(tmpdir(), "archive-"));

function archiveOf(gzipped, place = PLACE) {
  const file = join(newFolder(), "x@1.npm-package");
  writeArchive(file, gzipped, place);
  return file;
}

function unpacked(file) {
  const folder = join(newFolder(), "x");
  unpack(file, folder);
  return folder;
}

const contents = (folder) =>
  packageFiles(folder).map((path) => ({
    path,
    isExecutable: Boolean(fs.statSync(join(folder, path)).mode & 0o100),
    text: fs.readFileSync(join(folder, path), "latin1"),
  }));

test("a package comes out of its archive with the same paths, modes and bytes", async () => {
  const folder = newFolder();
  // tar stores a path in one of three ways, depending on its length, and pads each file to 512 bytes.
  for (let length = 1; length < 200; length++) {
    const bytes = Buffer.alloc(400 + length, length - 1);
    writeAtomically(join(folder, "a".repeat(length)), bytes);
    writeAtomically(join(folder, "b".repeat(length), "c".repeat(length)), bytes);
  }
  for (const name of ["empty", "with space", "é/日本語.js", "é\n20 path=elsewhere", "-x"])
    writeAtomically(join(folder, name), "");
  fs.writeFileSync(join(folder, "cli.js"), "#!/bin/sh\n", { mode: 0o755 });
  expect(contents(unpacked(archiveOf(await pack(library, folder))))).toEqual(contents(folder));
});

test("a package without files is an empty folder", async () => {
  expect(fs.readdirSync(unpacked(archiveOf(await packNothing())))).toEqual([]);
});

test("the place of a package is read back, however many dependencies it has", async () => {
  const links = Object.fromEntries(Array.from({ length: 3000 }, (_, n) => [`é${n}`, `../${n}`]));
  expect(readPackageArchive(archiveOf(await packNothing(), { ...PLACE, links }))).toMatchObject({
    ...PLACE,
    links,
    path: "node_modules/.pnpm/x@1/node_modules/x",
  });
});

import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PreviousInstall } from "./previous-install.ts";

const PLACE = { store: "node_modules/.pnpm", id: "x@1", name: "x", links: {}, hoistedAt: [] };

/** Gives a function that installs one package, and lists the work that it had to do. */
function installer() {
  const folder = fs.mkdtempSync(join(tmpdir(), "previous-"));
  const file = join(folder, "x.npm-package");
  const install = async ({
    key = "x@1",
    resolution = { integrity: "a" },
    place = PLACE,
    version = "1",
  }) => {
    const work = [];
    const lockfile = { importers: {}, packages: { "x@1": { resolution } } };
    const previous = new PreviousInstall(join(folder, "kept"), lockfile, version);
    fs.rmSync(file, { force: true });
    const imports = previous.imports(key, () => (work.push("scan"), new Set(["y"])));
    await previous.archive(
      key,
      place,
      file,
      () => (work.push("write"), fs.writeFileSync(file, "tar")),
    );
    previous.save();
    expect([[...imports], fs.readFileSync(file, "utf8")]).toEqual([["y"], "tar"]);
    return work;
  };
  return { install, file, kept: () => fs.readdirSync(join(folder, "kept")) };
}

test.for([
  ["nothing", {}, []],
  ["a peer", { key: "x@1(react@19.0.0)" }, []],
  ["a link", { place: { ...PLACE, links: { y: "../../y@2" } } }, ["write"]],
  ["the checksum", { resolution: { integrity: "b" } }, ["scan", "write"]],
  ["a patch", { key: "x@1(patch_hash=abc)" }, ["scan", "write"]],
  ["the installer", { version: "2" }, ["scan", "write"]],
])("after a change of %s, only the affected work is done again", async ([, change, work]) => {
  const { install, kept } = installer();
  expect(await install({})).toEqual(["scan", "write"]);
  expect(await install(change)).toEqual(work);
  expect(kept()).toHaveLength(2);
});

test("a package without a checksum is read every time", async () => {
  const { install } = installer();
  const folder = { resolution: { directory: "x" } };
  expect([await install(folder), await install(folder)].flat()).toEqual([
    "scan",
    "write",
    "scan",
    "write",
  ]);
});

test("an archive that was damaged in the output tree is written again", async () => {
  const { install, file } = installer();
  await install({});
  fs.truncateSync(file);
  expect(await install({})).toEqual(["write"]);
});

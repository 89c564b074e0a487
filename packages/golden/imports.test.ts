import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

test("the sources import image-diff through its public entry alone", () => {
  const sources = [".", "explain"].flatMap((folder) =>
    fs
      .readdirSync(join(import.meta.dirname, folder))
      .filter((name) => /(?<!\.test|\.d)\.ts$/.test(name))
      .map((name) => fs.readFileSync(join(import.meta.dirname, folder, name), "utf8")),
  );
  const imported = sources.flatMap((text) => text.match(/(?<=\.\.\/)image-diff\/[^"]*/g) ?? []);
  expect([...new Set(imported)]).toEqual(["image-diff/index.ts"]);
});

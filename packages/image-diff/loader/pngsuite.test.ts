import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { compare } from "../differ/compare.ts";
import { compareFiles } from "../index.ts";
import { decode } from "./decoder.ts";
import { decodePngPair } from "./png-pair.ts";
import { inspect } from "./source.ts";

const corpus = process.env.TSMONO_CORPUS;
const folder = join(corpus ?? "", "pngsuite");
const names = (pattern: RegExp) => readdirSync(folder).filter((name) => pattern.test(name));
const load = (name: string) => inspect(readFileSync(join(folder, name)), name);
const areEqual = async (a: string, b: string) =>
  (await compareFiles(join(folder, a), join(folder, b))).equal;

beforeEach(({ skip }) => skip(!corpus, "TSMONO_CORPUS does not name the folder with pngsuite"));

test("every image decodes, and the fast path reads the same pixels wherever it applies", async () => {
  const all = names(/\.png$/);
  let fastPaths = 0;
  for (const name of all) {
    const source = await load(name);
    const decoded = await decode(source, source.sixteenBits);
    expect([decoded.width, decoded.height], name).toEqual([source.width, source.height]);
    if (!source.plain) continue;
    const images = await decodePngPair(source.plain, source.plain, "all");
    expect(compare(decoded, images![0], {}).comparison.equal, name).toBe(true);
    fastPaths++;
  }
  expect(all).toHaveLength(161);
  expect(fastPaths).toBeGreaterThan(20);
});

test("each interlaced image equals its plain form", async () => {
  const interlaced = names(/^(basi|s\d\di)/);
  expect(interlaced).toHaveLength(33);
  for (const name of interlaced) {
    expect(await areEqual(name, `${name.slice(0, 3)}n${name.slice(4)}`), name).toBe(true);
  }
});

test.each([/^oi\dn0g16/, /^oi\dn2c16/, /^z0\d/])("all of %s are equal", async (pattern) => {
  const group = names(pattern);
  expect(group).toHaveLength(4);
  for (const name of group) expect(await areEqual(group[0]!, name), name).toBe(true);
});

test("the basic images all differ from each other", async () => {
  const basic = names(/^basn/);
  for (const [index, a] of basic.entries()) {
    for (const b of basic.slice(index + 1)) expect(await areEqual(a, b), `${a} ${b}`).toBe(false);
  }
});

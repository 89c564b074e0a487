import { expect, test } from "vitest";
import { chooseFaces, type TextRun } from "./choose.ts";
import { coverageOf, type Face } from "./face.ts";

function face(family: string, characters: string, weight = 400): Face {
  const codePoints = [...` ${characters}`].map((character) => character.codePointAt(0)!);
  const coverage = coverageOf(codePoints.sort((a, b) => a - b));
  return { file: `${family} ${weight}`, family, weight: [weight, weight], italic: false, coverage };
}

const FACES = [
  face("Noto Sans", "ab"),
  face("Noto Sans", "ab", 700),
  face("Noto Color Emoji", "📦"),
  face("Noto Sans SC", "a直"),
  face("Noto Sans JP", "直"),
  face("Noto Sans Mono", "a"),
];

function choose(text: string, run: Partial<TextRun> = {}, language: "en" | "ja" = "en") {
  const runs = [{ families: "Unknown", weight: 400, italic: false, texts: [text], ...run }];
  const choice = chooseFaces(runs, FACES, language);
  return { ...choice, files: choice.stacks[0]!.map(({ file }) => file) };
}

test("a family that is not there is stood in for", () => {
  expect(choose("a").files).toEqual(["Noto Sans 400"]);
  expect(choose("a", { families: '"Courier New", serif' }).files).toEqual(["Noto Sans Mono 400"]);
});

test("the nearest weight is taken", () => {
  expect(choose("a", { weight: 600 }).files).toEqual(["Noto Sans 700"]);
  expect(choose("a", { weight: 500 }).files).toEqual(["Noto Sans 400"]);
});

test("the language decides between Chinese and Japanese shapes", () => {
  expect(choose("直").files).toEqual(["Noto Sans 400", "Noto Sans SC 400"]);
  expect(choose("直", {}, "ja").files).toEqual(["Noto Sans 400", "Noto Sans JP 400"]);
});

test("emoji are listed, and visible characters that no face has", () => {
  expect(choose("a📦\uFE0F ก\u200Bก")).toMatchObject({ emoji: ["📦\uFE0F"], missing: ["ก"] });
});

import { afterAll, describe, expect, test } from "vitest";
import { Worker } from "../diagrams/harness.ts";
import { contentsOf } from "./contents.ts";
import { say, uml } from "./helpers.ts";

const worker = new Worker();
afterAll(() => worker.close());
const svg = async (...lines: string[]) =>
  (await worker.picture({ "a.puml": uml(...lines) }, ["--format=svg"])).toString();

test.each([
  ["an activity", ["#pink:Wash;", ":Dry;"]],
  ["one before a condition", ["#pink:Wash;", "if (Dry) then", "endif"]],
  ["one of two lines", ["#pink:Wash", "Dry;"]],
  ["a condition", ["#pink:if (Wash) then", ":Dry;", "endif"]],
  ["a further condition", ["if () then", "#pink:elseif (Wash) then", ":Dry;", "endif"]],
  ["a comparison", ["#pink:if (Wash) is (Dry) then", "endif"]],
  ["a repeat", ["#pink:repeat :Wash;", ":Dry;", "repeat while"]],
  ["a switch", ["#pink:switch (Wash)", "case ()", ":Dry;", "endswitch"]],
])("a colour before %s is drawn", async (_, lines) => {
  const { words, colours } = contentsOf(await svg("start", ...lines));
  expect(words).toEqual(["Dry", "Wash"]);
  expect(colours).toContain("#ffc0cb");
});

test("a socket opens towards its element", async () => {
  const [, from, to] = /d="M([\d.,]+) A9,9 0 0 0 ([\d.,]+)"/.exec(await svg("[A] --( [B]"))!;
  const [[x1, y1], [x2, y2]] = [from!, to!].map((point) => point.split(",").map(Number)) as [
    number[],
    number[],
  ];
  // Counterclockwise from right to left is the upper half.
  expect(x1! - x2!).toBeGreaterThan(15);
  expect(y1).toBeCloseTo(y2!, 0);
});

test("a colour mode ends with its diagram", async () => {
  const before = await svg("participant A #red");
  await svg("skinparam monochrome true", "skin rose", "participant A #red/blue");
  expect(await svg("participant A #red")).toBe(before);
});

test("a link runs no script", async () => {
  expect(await svg("class A [[javascript:alert(1)]]")).not.toMatch(/href="javascript/);
});

test("a control character is refused at its line", async () => {
  const files = { "a.puml": uml("!include b"), b: `\n${say("x\u0007y")}` };
  expect(await worker.refusal(files)).toMatch(/^b:2: .*control character U\+0007/);
});

describe("a setting without effect is a warning", () => {
  const output = async (line: string) => {
    const result = await worker.draw({ "a.puml": uml(line, say("x")) });
    expect(result.exitCode, result.output).toBe(0);
    return result.output;
  };

  test.each([
    ["skinparam reverseColor dark", /^a.puml:2: warning: .*reversed colours.*renderer = "jar"/],
    ["skinparam diagramBorderColor red", /^a.puml:2: warning: .*border.*renderer = "jar"/],
    ['skinparam defaultFontName "Nonesuch Sans"', /^a.puml:2: warning: .*font "Nonesuch Sans"/],
    ["skin nonesuch", /^a.puml:2: warning: there is no skin "nonesuch"/],
  ])("%s", async (line, message) => {
    expect(await output(line)).toMatch(message);
  });

  test.each(["skinparam defaultFontName Arial", "!theme sketchy"])("%s is none", async (line) => {
    expect(await output(line)).toBe("");
  });
});

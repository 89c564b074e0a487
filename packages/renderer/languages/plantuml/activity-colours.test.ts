import { expect, test } from "vitest";
import { moveActivityColours } from "./activity-colours.ts";
import { linesOf } from "./lines.ts";

const moved = (text: string) =>
  moveActivityColours(linesOf({ file: "a", text, firstLine: 1 }))
    .map((line) => line.text)
    .join("\n");

test.each([
  ["  #pink:Wash;", "  :Wash; <<#pink>>"],
  ["#AABBCC:a: b; c;", ":a: b; c; <<#AABBCC>>"],
  ["#red/white:Wash\n#blue: well\nnow;", ":Wash\n#blue: well\nnow; <<#red/white>>"],
  ["#pink:Wash; <<input>>", ":Wash; <<input>> <<#pink>>"],
  ["#pink<<input>>:Wash;", ":Wash; <<input>><<#pink>>"],
  ["[[https://a.example]]#pink:Wash;", ":Wash; <<#pink>> [[https://a.example]]"],
  ["#pink:if (a) then (b)", "if (a) then (b) <<#pink>>"],
  ["partition P {\n#pink:Wash;\n}", "partition P {\n:Wash; <<#pink>>\n}"],
  ["note right: n\n-> x;\n#pink:Wash;", "note right: n\n-> x;\n:Wash; <<#pink>>"],
  [":a; <<input>>\n#pink:Wash;", ":a; <<input>>\n:Wash; <<#pink>>"],
])("%j becomes %j", (old, current) => expect(moved(old)).toBe(current));

test.each([
  "class A {\n  #count: int;\n}",
  "class A {\n  #first: int;\n  #second: int;\n}",
  "note right\n#first: wash;\nend note",
  "note right of A::b\n#first: wash;\nend note",
  "legend left\n#first: wash;\nendlegend",
  ":Steps\n#first: wash;",
  "node N [\n#first: wash;\n]",
  "#pink:(A)",
])("%j is left as it is", (text) => expect(moved(text)).toBe(text));

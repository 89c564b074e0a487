import { expect, test } from "vitest";
import { junitXml } from "./junit.ts";

test("counts failures and skips, and gives a failure's first line as its message", () => {
  const xml = junitXml("//a:test", [
    { name: "passes", file: "a.ts", seconds: 0.25 },
    { name: "fails", failure: "first\nsecond" },
    { name: "waits", skipped: "" },
  ]);
  expect(xml).toContain('tests="3" failures="1" errors="0" skipped="1"');
  expect(xml).toContain('<testcase name="passes" classname="a.ts" time="0.250"></testcase>');
  expect(xml).toContain('<failure message="first">first\nsecond</failure>');
});

test("stays XML whatever a name contains", () => {
  const xml = junitXml("s", [{ name: '<a b="c">&\u001b\ud800😀' }]);
  expect(xml).toContain('name="&#60;a b=&#34;c&#34;&#62;&#38;\ufffd\ufffd😀"');
});

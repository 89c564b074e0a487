import { afterAll, expect, test } from "vitest";
import { Worker, type Files } from "../diagrams/harness.ts";
import { descendants, readProc } from "../diagrams/processes.ts";
import { FEATURES } from "./features.ts";
import { jarFlags, say, textsOf, uml } from "./helpers.ts";

const JAR = jarFlags();
const worker = new Worker();
afterAll(() => worker.close());

test("includes, defines, the library and pages work as in the browser", async () => {
  const files = {
    "a.puml": uml("!include b.iuml", "newpage", say("$x %percent()true() größe <$Lambda>")),
    "b.iuml": `!theme sketchy\n!include <awslib/AWSCommon>\n!include <awslib/Compute/Lambda>\n${say("first")}`,
  };
  const flags = [...JAR, "--define=$x=/'y'/", "--page=2"];
  expect((await textsOf(worker, files, flags)).join(" ")).toBe("/'y'/ %true() größe");
});

test("a diagram within a diagram is laid out, as text", async () => {
  const source = uml("note as N", "{{", "class Inner", "Inner --> Other", "}}", "end note");
  expect(await textsOf(worker, { "a.puml": source }, JAR)).toEqual(["Inner", "Other"]);
});

test("`listsprites` draws a sheet, which the browser build refuses with that reason", async () => {
  const library = ["!include <azure/AzureCommon>", "!include <azure/Networking/AzureDNS>"];
  const files = { "a.puml": uml(...library, "listsprites") };
  expect(await textsOf(worker, files, JAR)).toEqual(["AzureDNS"]);
  expect(await worker.refusal(files)).toMatch(/^a.puml:4: .*sheet of `listsprites`\n.*"jar"/);
});

test("a picture contains no metadata, and is the same elsewhere", async () => {
  const files = { "secret-name.puml": uml("' a remark", "class A", "A --> B") };
  const flags = [...JAR, "--format=svg"];
  const svg = (await worker.picture(files, flags)).toString();
  expect(svg).not.toMatch(/plantuml|1\.2026|secret-name|remark|tsmono|source-line/i);
  const other = new Worker({
    env: { TZ: "Asia/Tokyo", LANG: "tr_TR.UTF-8", JAVA_TOOL_OPTIONS: "-bad" },
    oneShot: true,
  });
  try {
    expect((await other.picture(files, flags)).toString()).toBe(svg);
  } finally {
    await other.close();
  }
});

test("a warm jar gives the bytes of a cold one, in any order and after a failure", async () => {
  const names = ["sockets", "concurrent states", "the Smetana layout", "a theme with gradients"];
  const sources = [
    ...names.map((name) => uml(FEATURES[name]!)),
    "@startditaa\n+--+\n|a |\n+--+\n@endditaa",
    uml(say("<math>a/b</math>")),
  ];
  const draw = async (on: Worker, order: string[]) => {
    const pictures: string[] = [];
    for (const source of order) {
      pictures.push((await on.picture({ "a.puml": source }, [...JAR, "--format=svg"])).toString());
    }
    return pictures;
  };
  await worker.refusal({ "a.puml": uml("class A", "??") }, JAR);
  const fresh = new Worker();
  try {
    expect(await draw(worker, sources)).toEqual(
      (await draw(fresh, sources.toReversed())).reverse(),
    );
  } finally {
    await fresh.close();
  }
});

test("one Java draws diagram after diagram, and is replaced if it dies", async () => {
  const files = { "a.puml": uml("class A", "A --> B") };
  const javas = () =>
    descendants(worker.pid).filter((pid) => readProc(pid, "cmdline").includes("-pipedelimitor"));
  const expected = await worker.picture(files, JAR);
  const started = javas();
  expect(started).toHaveLength(1);
  await worker.picture({ "a.puml": uml(say("x")) }, JAR);
  expect(javas()).toEqual(started);
  process.kill(started[0]!, "SIGKILL");
  expect(await worker.picture(files, JAR)).toEqual(expected);
});

test("a line that looks like the end of a diagram stays text", async () => {
  const source = uml("note as N", "%chr(64)enduml", "@@@format png", "end note");
  expect((await textsOf(worker, { "a.puml": source }, JAR)).join(" ")).toBe(
    "@enduml @@@format png",
  );
});

test.each<[string, Files, RegExp]>([
  [
    "a syntax error in an include",
    { "a.puml": uml("!include b"), b: "class A\n\n??" },
    /^b:3: syntax error/,
  ],
  [
    "one in an inner diagram",
    { "a.puml": uml("note as N", "{{", "??", "}}", "end note") },
    /^a.puml:1: PlantUML says: Syntax Error/,
  ],
  [
    "a bad formula",
    { "a.puml": "@startlatex\n\\nope{\n@endlatex" },
    /^a.puml:2: the formula cannot be set: .*nope/,
  ],
  ["a page about PlantUML", { "a.puml": uml("license") }, /^a.puml:1: [^]*not a diagram/],
  [
    "a banner",
    { "a.puml": uml("start", "partition P", ":step;", "end group") },
    /^a.puml:1: PlantUML says: You should use a bracket/,
  ],
  [
    "a missing glyph in a bitmap",
    { "a.puml": "@startditaa\n+-+\n\u{13000}\n@endditaa" },
    /^a.puml:3: .*U\+13000/,
  ],
])("%s is refused", async (_, files, message) => {
  expect(await worker.refusal(files, JAR)).toMatch(message);
});

test("a Java that does not start is named as the cause", async () => {
  // The process may end before or after the diagram is sent to it, so this tries several times.
  for (let round = 0; round < 20; round++) {
    const args = [...JAR, `--java=absent-${round}`];
    const output = await worker.refusal({ "a.puml": uml(say("x")) }, args);
    expect(output).toMatch(/jar failed: .*not found[^]*--tool_java_runtime_version/);
  }
});

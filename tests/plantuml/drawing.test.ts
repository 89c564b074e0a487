import { readFileSync, readdirSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { Worker, sizeOf, type Files } from "../diagrams/harness.ts";
import { say, textsOf, uml } from "./helpers.ts";

const worker = new Worker();
afterAll(() => worker.close());
const texts = (source: string, flags?: string[]) => textsOf(worker, { "a.puml": source }, flags);

describe("a source", () => {
  test("may have text around the diagram, and a name", async () => {
    const source = `' a comment\nProse.\n  @startuml other/name.png\n${say("x")}\n@enduml\nMore.`;
    expect(await worker.picture({ "a.puml": source })).toEqual(
      await worker.picture({ "a.puml": uml(say("x")) }),
    );
  });

  test("may continue a line with a backslash", async () => {
    expect(await texts(uml(say("one \\"), "two"))).toEqual(["one two"]);
  });

  test("may contain a network diagram inside @startuml", async () => {
    expect(await texts(uml("title T", "nwdiag {", "network n {", "host;", "}", "}"))).toContain(
      "host",
    );
  });

  test("may quote PlantUML's own messages", async () => {
    const words = [
      "Syntax Error?",
      "An error has occurred!",
      "Your data does not sound like JSON data",
    ];
    expect(await texts(uml(...words.map(say)))).toEqual(words);
  });

  test("is expanded once", async () => {
    expect(await texts(uml(say("%percent()true()")))).toEqual(["%true()"]);
  });

  test("may be wider than PlantUML's own limit", async () => {
    const picture = await worker.picture({ "a.puml": uml(say("wide ".repeat(300))) });
    expect(sizeOf(picture)[0]).toBeGreaterThan(9000);
  });

  test("gets a warning in the log, not in the picture", async () => {
    const source = uml("start", "partition P", ":step;", "end group");
    expect((await worker.draw({ "a.puml": source })).output).toMatch(
      /^a.puml:1: warning: You should use a bracket/,
    );
    expect(await texts(source)).toEqual(["P", "step"]);
  });

  test("may set its density and a transparent background", async () => {
    const draw = (line: string, flags?: string[]) =>
      worker.picture({ "a.puml": uml(line, say("x")) }, flags);
    expect(sizeOf(await draw("skinparam dpi 192"))).toEqual(sizeOf(await draw("", ["--scale=2"])));
    expect(await draw("skinparam backgroundColor transparent")).toEqual(
      await draw("", ["--background=transparent"]),
    );
  });
});

describe("pages", () => {
  const source =
    uml("title First", "autonumber", say("p"), "newpage Second", say("q")) +
    uml("class R", "newpage", "class S") +
    uml(say("t"), "note left", "newpage", "end note");

  test("are counted across diagrams", async () => {
    expect(await worker.refusal({ "a.puml": source })).toContain("contains 5 diagrams or pages");
  });

  test.each([
    [1, ["First", "1", "p"]],
    [2, ["Second", "2", "q"]],
    [3, ["C", "R"]],
    [4, ["C", "S"]],
    [5, ["t", "newpage"]],
  ])("page %i shows its own part", async (page, expected) => {
    expect(await texts(source, [`--page=${page}`])).toEqual(expected);
  });

  test("are counted after includes and conditions", async () => {
    const files = {
      "a.puml": uml(say("p"), "!if 0", "newpage", "!endif", "!include b"),
      b: `newpage\n${say("q")}`,
    };
    expect(await worker.refusal(files)).toContain("contains 2 diagrams or pages");
  });
});

describe("bad input is refused at its line", () => {
  const one = (source: string): Files => ({ "a.puml": source });
  const typed = (type: string, body: string) => one(`\n@start${type}\n${body}\n@end${type}`);

  test.each<[string, Files, RegExp]>([
    [
      "a format of numbers that Java refuses",
      one(uml('autonumber "0.0."', say("x"))),
      /^a.puml:2: Error in pattern/,
    ],
    [
      "a syntax error",
      one(`Prose\n\n${uml(say("x"), "A -> ?? B")}`),
      /^a.puml:5: syntax error.*: A -> \?\? B/,
    ],
    ["one after a continued line", one(uml(say("x \\"), "y", "??")), /^a.puml:4: /],
    [
      "one in an include",
      { "a.puml": uml("!include b"), b: "!include c", c: `${say("x")}\n??` },
      /^c:2: /,
    ],
    [
      "one after an include",
      { "a.puml": uml("!include b", "??"), b: `${say("x")}\n`.repeat(5) },
      /^a.puml:3: /,
    ],
    ["one in Markdown", { "a.md": `# T\n\n\`\`\`plantuml\n${say("x")}\n??\n\`\`\`` }, /^a.md:5: /],
    [
      "a library's macro, misused",
      one(uml("!include <azure/AzureCommon>", "", 'AzureEntity(??, "a", "b", red, s, t)')),
      /^a.puml:4: /,
    ],
    ["an unknown function", one(uml("", "!$x = $nope(1)")), /^a.puml:3: .*\$nope/],
    ["a failed assertion", one(uml('!assert 1 == 2 : "two"')), /^a.puml:2: Assertion error : two/],
    [
      "endless recursion",
      one(uml("!procedure $p()", "$p()", "!endprocedure", "$p()")),
      /^a.puml:3: .*calls itself without end/,
    ],
    ["an unknown theme", one(uml("!theme nope", say("x"))), /^a.puml:2: there is no theme nope/],
    ["an open comment", one(uml(say("x"), "/' open")), /^a.puml:4: .*still open/],
    ["an open condition", one(uml(say("x"), "!if 0")), /^a.puml:4: .*still open/],
    ["an open note", one(uml(say("x"), "note left", "text")), /^a.puml:3: /],
    ["no end", one("\n@startuml\nA -> B"), /^a.puml:2: @startuml has no @enduml/],
    ["no diagram", one(say("x")), /^a.puml: contains no diagram/],
    ["an empty diagram", one(uml()), /^a.puml:\d: the diagram is empty/],
    ["settings alone", one(uml("skinparam shadowing false")), /^a.puml:\d: .*(empty|blank)/],
    ["a page about PlantUML", one(uml("version")), /^a.puml:1: .*\n.*not a diagram/],
    ["an unknown type", typed("foo", "x"), /^a.puml:2: PlantUML knows no diagram/],
    ["bad JSON", typed("json", '{"a": '), /^a.puml:2: .*does not sound like JSON/],
    ["bad YAML", typed("yaml", "just words"), /^a.puml:2: .*does not sound like YAML/],
    ["bad EBNF", typed("ebnf", "a = ( b ;"), /^a.puml:\d: /],
    ["a bad regular expression", typed("regex", "(a"), /^a.puml:\d: /],
    ["bad Graphviz", typed("dot", "digraph {\na -> -> b\n}"), /^a.puml:4: syntax error/],
    [
      "an undefined sprite",
      one(uml("", say("<$nope>"))),
      /^a.puml:3: the sprite \$nope is not defined/,
    ],
    ["an unknown icon", one(uml("", say("<&nope>"))), /^a.puml:3: there is no icon <&nope>/],
    ["an unknown emoji", one(uml("", say("<:nope:>"))), /^a.puml:3: .*\n.*No emoji/],
    [
      "an undeclared image",
      one(uml("", say("<img:x.png>"))),
      /^a.puml:3: uses x.png, which is not in `deps`/,
    ],
    [
      "a remote image",
      one(uml(say("<img:https://example.invalid/x.png>"))),
      /^a.puml:2: .*no network/,
    ],
    [
      "a file that is no image",
      { "a.puml": uml(say("<img:x.png>")), "x.png": "text" },
      /^a.puml:2: x.png is not a PNG/,
    ],
    [
      "a broken inline image",
      one(uml(say("<img:data:image/png;base64,AAAA>"))),
      /^a.puml:\d: .*Invalid PNG/,
    ],
  ])("%s", async (_, files, message) => {
    expect(await worker.refusal(files)).toMatch(message);
  });

  test("one in the preamble", async () => {
    const files = { "a.puml": uml(say("x")), "pre.iuml": "\n??" };
    expect(await worker.refusal(files, ["--config=pre.iuml"])).toMatch(/^pre.iuml:2: /);
  });

  test.each<[string, Files]>([
    ["salt", typed("salt", "{ [OK] }")],
    ["salt inside @startuml", one(`\n${uml("salt", "{ [OK] }")}`)],
    ["ditaa", typed("ditaa", "+-+")],
    ["math", typed("math", "a/b")],
    ["inline math", one(uml(say("<math>a/b</math>")))],
    ["a diagram within a diagram", one(uml("{{", say("x"), "}}"))],
    ["a QR code", one(uml(say("<qrcode:x>")))],
    ["ArchiMate", one(uml('archimate #Business "x" <<business-service>>'))],
  ])("%s names the attribute that draws it", async (_, files) => {
    expect(await worker.refusal(files)).toMatch(/^a.puml:2: .*\n.*renderer = "jar"/);
  });
});

describe("no picture depends on the one before", () => {
  test("a text that fits several types keeps its own", async () => {
    const files = { "a.puml": uml("!theme cerulean", "A -> B") };
    await worker.picture({ "a.puml": uml("participant A") });
    const sequence = await worker.picture(files);
    await worker.picture({ "a.puml": uml("class A", ...Array<string>(12).fill("A --> B")) });
    expect(await worker.picture(files)).toEqual(sequence);
  });

  test("each type draws alike first, last and after failures", async () => {
    const folder = "tests/plantuml/browser";
    const names = readdirSync(folder).filter((name) => name !== "c4.puml");
    const draw = async (on: Worker, order: string[]) => {
      const pictures: Record<string, string> = {};
      for (const name of order) {
        const files = { [name]: readFileSync(`${folder}/${name}`) };
        pictures[name] = (await on.picture(files, ["--format=svg", "--page=1"])).toString();
      }
      return pictures;
    };
    const fresh = new Worker();
    try {
      expect(await draw(worker, names)).toEqual(await draw(fresh, names.toReversed()));
    } finally {
      await fresh.close();
    }
  });
});

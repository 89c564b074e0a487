import { afterAll, describe, expect, test } from "vitest";
import { Worker, type Files } from "../diagrams/harness.ts";
import { say, textsOf, uml } from "./helpers.ts";

const worker = new Worker();
afterAll(() => worker.close());
const texts = (files: Files, flags?: string[]) => textsOf(worker, files, flags);

describe("includes", () => {
  test("nest, each relative to the file that contains it", async () => {
    const files = {
      "docs/a.puml": uml("!include parts/One.iuml", "!include two.iuml"),
      "docs/parts/One.iuml": `${say("one")}\n!include two.iuml\n!include ../../top level.iuml`,
      "docs/parts/two.iuml": say("inner two"),
      "docs/two.iuml": say("outer two"),
      "top level.iuml": say("top"),
    };
    expect(await texts(files)).toEqual(["one", "inner two", "top", "outer two"]);
  });

  test("run only under a condition that is true, and may be named by variables", async () => {
    const files = {
      "a.puml": uml(
        "!if $mode == 'x'",
        "!include absent.iuml",
        "!else",
        "!include $mode.iuml",
        "!endif",
      ),
      "y.iuml": say("taken"),
    };
    expect(await texts(files, ["--define=$mode=y"])).toEqual(["taken"]);
  });

  test("do not run in a comment", async () => {
    const source = uml("' !include a", "/'", "!include b", "'/", say("drawn"));
    expect(await texts({ "a.puml": source })).toEqual(["drawn"]);
  });

  test("read a file once, however it is spelt, but for !include_many", async () => {
    const files = {
      "a.puml": uml(
        "!include b.iuml",
        "!include ./x/../b.iuml",
        say("then"),
        "!include_many b.iuml",
      ),
      "b.iuml": say("b"),
    };
    expect(await texts(files)).toEqual(["b", "then", "b"]);
  });

  test("run in loops and procedures", async () => {
    const files = {
      "a.puml": uml("!include lib/p.iuml", "!foreach $i in [1, 2]", "$step($i)", "!endfor"),
      "lib/p.iuml": "!procedure $step($n)\n!include_many step.iuml\n!endprocedure",
      "lib/step.iuml": say("step $n"),
    };
    expect(await texts(files)).toEqual(["step 1", "step 2"]);
  });

  test("take a file's first diagram, or one by its number or id", async () => {
    const files = {
      "a.puml": uml("!include b.puml", "!include b.puml!2", "!include b.puml!MID"),
      "b.puml": `${uml(say("first"))}@startuml(id=MID)\n${say("second")}\n@enduml\n${uml(say("third"))}`,
    };
    expect(await texts(files)).toEqual(["first", "third", "second"]);
  });

  test("take every section of a name, from another file or their own", async () => {
    const sub = (name: string, text: string) => `!startsub ${name}\n${say(text)}\n!endsub`;
    const files = {
      "a.puml": uml(sub("OWN", "own"), "!includesub b.puml!X", "!includesub OWN"),
      "b.puml": uml(sub("X", "x1"), say("between"), sub("Y", "y"), sub("X", "x2")),
    };
    expect(await texts(files)).toEqual(["own", "x1", "x2", "own"]);
  });

  test("take a definition of the same file, which is no picture", async () => {
    const source = `@startdef(id=D)\n${say("defined")}\n@enddef\n${uml("!includedef D")}`;
    expect(await texts({ "a.puml": source })).toEqual(["defined"]);
  });

  test("decode as sources do", async () => {
    const utf16 = Buffer.from(`\ufeff${say("größe")}\r\n`, "utf16le");
    expect(await texts({ "a.puml": uml("!include b.iuml"), "b.iuml": utf16 })).toEqual(["größe"]);
  });

  test("see a file as it is now", async () => {
    for (const text of ["old", "new"]) {
      expect(await texts({ "a.puml": uml("!include b.iuml"), "b.iuml": say(text) })).toEqual([
        text,
      ]);
    }
  });

  test.each<[string, Files, RegExp]>([
    [
      "an undeclared file",
      { "d/a.puml": uml("", "!include b.iuml") },
      /^d\/a.puml:3: uses d\/b.iuml, which is not in `deps`/,
    ],
    [
      "a wrong folder",
      { "d/a.puml": uml("!include f/b.iuml"), "e/b.iuml": "" },
      /write \.\.\/e\/b.iuml/,
    ],
    [
      "an absolute path",
      { "a.puml": uml("!include /nowhere/b.iuml") },
      /^a.puml:2: .*not in `deps`/,
    ],
    [
      "a URL",
      { "a.puml": uml("!includeurl https://example.invalid/b") },
      /^a.puml:2: .*no network/,
    ],
    [
      "a copy of C4 on another host",
      { "a.puml": uml("!include https://example.invalid/C4-PlantUML/master/C4_Context.puml") },
      /urls = \{"https:\/\/example.invalid\/C4-PlantUML\/master\/": /,
    ],
    [
      "a remote theme",
      { "a.puml": uml("!theme x from https://example.invalid") },
      /^a.puml:2: .*no network/,
    ],
    [
      "a cycle",
      { "a.puml": uml("!include b"), b: "!include c", c: "\n!include b" },
      /^c:2: .*cycle: b -> c -> b/,
    ],
    ["the file itself", { "a.puml": uml("!include_many a.puml") }, /^a.puml:2: .*cycle/],
    [
      "a second !include_once",
      { "a.puml": uml("!include b", "!include_once b"), b: "" },
      /^a.puml:3: b has already been included/,
    ],
    [
      "a missing section",
      { "a.puml": uml("!includesub b!X"), b: "" },
      /^a.puml:2: b has no section X/,
    ],
    [
      "a missing diagram",
      { "a.puml": uml("!include b!1"), b: uml() },
      /^a.puml:2: b has no diagram 1/,
    ],
    ["an archive", { "a.puml": uml("!import b.zip") }, /^a.puml:2: !import is not supported/],
    [
      "an unknown library",
      { "a.puml": uml("!include <nope/x>") },
      /^a.puml:2: .*\n.*libraries are .*c4/,
    ],
    [
      "an unknown library file",
      { "a.puml": uml("!include <C4/C4_Contxt>") },
      /^a.puml:2: .*\n.*<c4\/c4_context>/,
    ],
  ])("refuse %s", async (_, files, message) => {
    expect(await worker.refusal(files)).toMatch(message);
  });
});

describe("settings", () => {
  test("come as defines, then the preamble, then the source", async () => {
    const files = {
      "d/a.puml": uml(say("$who $what")),
      "c/pre.iuml": "!include what.iuml",
      "c/what.iuml": '!$what = "and " + $who',
    };
    const flags = ["--config=c/pre.iuml", `--define=$who=it's "me"`];
    expect(await texts(files, flags)).toEqual([`it's "me" and it's "me"`]);
  });

  test.each(["json", "yaml", "mindmap", "dot"])("suit a %s diagram", async (type) => {
    const body = { json: '{"x": "y"}', yaml: "x: y", mindmap: "* y", dot: "digraph { y }" }[type];
    const files = {
      "a.puml": `@start${type}\n${body}\n@end${type}`,
      pre: uml(
        "skinparam shadowing false",
        "skinparam note {",
        "BorderColor red",
        "}",
        "hide empty members",
      ),
    };
    const shown = await texts(files, ["--config=pre", "--theme=cerulean"]);
    expect(shown.filter((text) => text !== "x")).toEqual(["y"]);
  });

  test("give a theme the same look as !theme does", async () => {
    const plain = { "a.puml": uml(say("x")) };
    const themed = await worker.picture({ "a.puml": uml("!theme sketchy", say("x")) });
    expect(await worker.picture(plain, ["--theme=sketchy"])).toEqual(themed);
    expect(await worker.picture(plain)).not.toEqual(themed);
    expect(await texts(plain, ["--theme=sketchy"])).toEqual(["x"]);
  });

  test.each([
    ["!theme ours", "puml-theme-ours.puml"],
    ["!theme ours from looks", "looks/puml-theme-ours.puml"],
  ])("take a theme of one's own with %s", async (line, file) => {
    const files = { "a.puml": uml(line, say("x")), [file]: "---\nname: ours\n---\ntitle themed" };
    expect(await texts(files)).toEqual(["themed", "x"]);
  });
});

describe("built-in functions", () => {
  test("tell neither the time nor the machine", async () => {
    const source = uml(
      say('%date("yyyy-MM-dd HH:mm") %now() [%getenv("HOME")] %filename() %dirpath()'),
    );
    expect(await texts({ "d/a.puml": source })).toEqual(["2000-01-01 00:00 946684800 [] a.puml ."]);
  });

  test("give the same random numbers each time", async () => {
    const files = { "a.puml": uml(say("%random(1000000)"), say("%random(1000000)")) };
    const first = await texts(files);
    expect(first[0]).not.toBe(first[1]);
    expect(await texts(files)).toEqual(first);
  });

  test("see the declared files", async () => {
    const source = uml(
      '!$d = %load_json("d.json")',
      `!$e = %load_json("e.json", '{"k": 2}')`,
      say('$d.k $e.k %file_exists("d.json") %file_exists("e.json")'),
    );
    expect(await texts({ "a.puml": source, "d.json": '{"k": "v"}' })).toEqual(["v 2 1 0"]);
    expect(await worker.refusal({ "a.puml": source })).toMatch(/^a.puml:2: uses d.json/);
    expect(await worker.refusal({ "a.puml": source, "d.json": "{" })).toMatch(
      /^a.puml:2: d.json is not JSON/,
    );
  });
});

describe("images", () => {
  const images = async (files: Files) =>
    (await worker.picture(files, ["--format=svg"])).toString().match(/<image\b/g)?.length;

  test("come from deps, relative to the file that names them", async () => {
    const logo = await worker.picture({ "a.puml": uml(say("logo")) });
    const files = {
      "a.puml": uml("!include art/b.iuml", say("<$logo> <$dot>")),
      "art/b.iuml": `sprite $logo logo.png\nsprite $dot dot.svg\n${say("<img:logo.png{scale=0.5}>")}`,
      "art/logo.png": logo,
      "art/dot.svg":
        '<?xml version="1.0"?>\n<svg width="8" height="8" viewBox="0 0 8 8">\n<circle cx="4" cy="4" r="4" fill="#123456"/>\n</svg>',
    };
    const svg = (await worker.picture(files, ["--format=svg"])).toString();
    // Scaled or not, the very file is there.
    expect(svg.split(` href="data:image/png;base64,${logo.toString("base64")}"`)).toHaveLength(3);
    expect(svg).toContain("#123456");
  });

  test.each([
    [
      "a library that asks for the version",
      "awslib20/AWSCommon",
      "awslib20/Compute/Lambda",
      "Lambda",
    ],
    ["a library without @enduml", "tupadr3/common", "tupadr3/devicons/mysql", "mysql"],
  ])("come from %s", async (_, common, file, sprite) => {
    const source = uml(`!include <${common}>`, `!include <${file}>`, say(`<$${sprite}>`));
    expect(await images({ "a.puml": source })).toBe(1);
  });

  test("come from the standard library, in grey and in colour", async () => {
    const source = uml(
      "!include <awslib/AWSCommon>",
      "!include <awslib/Compute/Lambda>",
      say("<$Lambda> $LambdaIMG()"),
    );
    expect(await images({ "a.puml": source })).toBe(2);
  });
});

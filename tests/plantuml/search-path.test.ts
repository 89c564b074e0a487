import { afterAll, describe, expect, test } from "vitest";
import { Worker, type Files } from "../diagrams/harness.ts";
import { say, textsOf, uml } from "./helpers.ts";

const worker = new Worker();
afterAll(() => worker.close());
const texts = (files: Files, ...flags: string[]) => textsOf(worker, files, flags);

describe("`includes`", () => {
  test("is searched in order, after the including file's folder", async () => {
    const files = {
      "docs/a.puml": uml("!include one", "!include two", "!include lib/three"),
      "docs/one": say("beside"),
      "first/one": say("hidden"),
      "first/two": say("first"),
      "second/two": say("hidden"),
      "lib/three": `${say("root")}\n!include four`,
      "lib/four": say("nested"),
    };
    const flags = ["--include=first", "--include=second", "--include=."];
    expect(await texts(files, ...flags)).toEqual(["beside", "first", "root", "nested"]);
  });

  test("serves themes, data and %file_exists too", async () => {
    const files = {
      "a.puml": uml(
        "!theme house",
        '!$data = %load_json("d.json")',
        say('$data.word %file_exists("d.json")'),
      ),
      "style/puml-theme-house.puml": "title themed",
      "style/d.json": '{"word": "loaded"}',
    };
    expect(await texts(files, "--include=style")).toEqual(["themed", "loaded 1"]);
  });

  test.each([
    ["docs/style/house.iuml", [], '["."]'],
    ["docs/shared/style/house.iuml", ["--include=lib"], '["//lib", "shared"]'],
    ["style/house.iuml", [], '["//"]'],
    ["external/tooling+/uml/style/house.iuml", [], '["@tooling//uml"]'],
  ])("is suggested when %s would match", async (dep, flags, list) => {
    const files = { "docs/flows/a.puml": uml("!include style/house.iuml"), [dep]: say("x") };
    const message = await worker.refusal(files, ["--package=docs", ...flags]);
    expect(message).toMatch(/^docs\/flows\/a.puml:2: /);
    expect(message).toContain(`includes = ${list}`);
  });
});

describe("`urls`", () => {
  const ICONS = "https://example.invalid/icons/";

  test("maps by the longest prefix, and includes go on from that folder", async () => {
    const files = {
      "a.puml": uml(`!include ${ICONS}a%20b.puml?raw=1`, `!includeurl ${ICONS}new/c.puml`),
      "my icons/a b.puml": `${say("one")}\n!include d.puml`,
      "my icons/d.puml": say("two"),
      "newer/c.puml": say("three"),
    };
    const flags = [`--url=${ICONS} my icons`, `--url=${ICONS}new newer`];
    expect(await texts(files, ...flags)).toEqual(["one", "two", "three"]);
  });

  test("is suggested for any other URL", async () => {
    const files = { "a.puml": uml(`!include ${ICONS}b.puml`), "vendor/b.puml": say("x") };
    expect(await worker.refusal(files)).toContain(`urls = {"${ICONS}": "vendor"}`);
  });

  test("still needs the file in `deps`", async () => {
    expect(
      await worker.refusal({ "a.puml": uml(`!include ${ICONS}b.puml`) }, [`--url=${ICONS} v`]),
    ).toMatch(/^a.puml:2: .*maps to v\/b.puml, and that is not in `deps`/);
  });
});

describe("the URL of a library that we ship", () => {
  const RAW = "https://raw.githubusercontent.com";
  const C4 = `${RAW}/plantuml-stdlib/C4-PlantUML/master/`;

  test("draws as the library does", async () => {
    const draw = (line: string) => worker.picture({ "a.puml": uml(line, 'Person(b, "Baker")') });
    expect(await draw(`!includeurl ${C4}C4_Context.puml`)).toEqual(
      await draw("!include <C4/C4_Context>"),
    );
  });

  test("may be built from a variable, with a sprite behind it", async () => {
    const source = uml(
      `!define AWSPuml ${RAW}/awslabs/aws-icons-for-plantuml/v18.0/dist`,
      "!include AWSPuml/AWSCommon.puml",
      "!include AWSPuml/Compute/Lambda.puml",
      'Lambda(f, "Bake", "node")',
    );
    expect((await worker.picture({ "a.puml": source }, ["--format=svg"])).toString()).toMatch(
      /<image[^]*Bake|Bake[^]*<image/,
    );
  });

  test("gives way to the user's copy", async () => {
    const files = { "a.puml": uml(`!include ${C4}C4.puml`), "c4/C4.puml": say("vendored") };
    expect(await texts(files, `--url=${C4} c4`)).toEqual(["vendored"]);
  });
});

import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { ASSETS, Worker, readFolder } from "../diagrams/harness.ts";
import { contentsOf } from "./contents.ts";
import { FEATURES } from "./features.ts";
import { jarFlags, javaPath, uml } from "./helpers.ts";

const { TSMONO_DOT: dot, TSMONO_CORPUS: corpus } = process.env;

/** Files that cannot be compared, and why. */
const LEFT_OUT: [RegExp, string][] = [
  [/^(json|scripts)\.puml/, "we paint emoji as images"],
  [/^handwritten\.puml/, "the jar adds a banner, which we leave out"],
  [/^nwdiag-ex/, "the jar no longer takes nwdiag inside @startuml"],
  [/^(board|salt|wire)-ex/, "only the jar draws these types"],
];

const inFolder = (folder: string) =>
  Object.entries(readFolder(folder))
    .filter(([name]) => name.endsWith(".puml") && !LEFT_OUT.some(([left]) => left.test(name)))
    .map(([name, content]) => [basename(name, ".puml"), content.toString()] as const);
const features = Object.entries(FEATURES).map(([name, body]) => [name, uml(body)] as const);
const sources = [
  ...features,
  ...inFolder("tests/plantuml/browser"),
  ...(corpus ? inFolder(join(corpus, "plantuml/types")) : []),
];

const worker = new Worker();
afterAll(() => worker.close());

async function contentsOfOurs(source: string, flags: string[] = []) {
  const svg = await worker.picture({ "a.puml": source }, ["--format=svg", "--page=1", ...flags]);
  return contentsOf(svg.toString());
}

describe("a picture contains what that of the plain jar on an installed Graphviz contains", () => {
  const folder = join(worker.folder, "reference");
  const reference = (name: string) =>
    contentsOf(fs.readFileSync(join(folder, `${name}.svg`), "utf8"));

  beforeAll(async () => {
    if (!dot) return;
    fs.mkdirSync(folder);
    for (const [name, source] of sources) fs.writeFileSync(join(folder, `${name}.puml`), source);
    const flags = ["--svg", "--ignore-startuml-filename", "--charset", "UTF-8", "."];
    const java = ["-Djava.awt.headless=true", "-XX:TieredStopAtLevel=1"];
    await promisify(execFile)(
      javaPath(),
      [...java, "-jar", join(ASSETS, "jar/plantuml.jar"), ...flags],
      { cwd: folder, env: { GRAPHVIZ_DOT: dot, HOME: folder, LC_ALL: "C.UTF-8" } },
    );
  });
  beforeEach(({ skip }) => skip(!dot, "TSMONO_DOT does not name Graphviz's dot"));

  test.each(sources)("%s", async (name, source) => {
    expect(await contentsOfOurs(source)).toEqual(reference(name));
  });

  test.each(features.slice(0, 3))('%s, with renderer = "jar"', async (name, source) => {
    expect(await contentsOfOurs(source, jarFlags())).toEqual(reference(name));
  });
});

// These need no Graphviz on the machine, so they run everywhere.
test.each(features)("both renderers agree on %s", async (_, source) => {
  expect(await contentsOfOurs(source)).toEqual(await contentsOfOurs(source, jarFlags()));
});

test("the comparison notices a lost word, shape, colour and link", async () => {
  const whole = await contentsOfOurs(uml("[A] #red", "[A] --( [B] : [[https://example.com x]]"));
  const less = await contentsOfOurs(uml("[A] -- [B]"));
  for (const part of ["words", "shapes", "colours", "links"] as const) {
    expect(less[part]).not.toEqual(whole[part]);
  }
});

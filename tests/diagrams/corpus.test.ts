import { join } from "node:path";
import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { jarFlags } from "../plantuml/helpers.ts";
import { Worker, readFolder, sizeOf, type Files } from "./harness.ts";

const corpus = process.env.TSMONO_CORPUS;

const WITHOUT_DIAGRAM = [
  "markdown/mermaidless-markdown-file.md",
  "markdown/no-charts.md",
  "plantuml/includes/alice-with-styles.puml",
  "plantuml/includes/diagrams/hello-with-style.puml",
  "plantuml/includes/hello.puml",
];
const FOR_THE_JAR = ["board", "salt", "wire"].map((type) => `plantuml/types/${type}-ex.puml`);
/** How many pictures the files give that do not give one. */
const COUNTS: Record<string, number> = {
  "markdown/markdown-output.md": 2,
  "markdown/mermaid.md": 11,
  "plantuml/includes/diagrams/id.puml": 2,
  "plantuml/includes/diagrams/index.puml": 2,
};

const files = Object.fromEntries(
  (corpus ? ["mermaid", "markdown", "plantuml"] : []).flatMap((folder) =>
    Object.entries(readFolder(join(corpus!, folder))).map(([name, content]) => [
      `${folder}/${name}`,
      content,
    ]),
  ),
);
const names = Object.keys(files).filter((name) => /\.(mmd|md|markdown|puml)$/.test(name));
const includes = Object.fromEntries(Object.entries(files).filter(([name]) => /\.iuml$/.test(name)));

/** The corpus leaves its icon packs to be downloaded, so each icon that it names becomes a square. */
function iconPacks(source: string): Files {
  const packs: Record<string, Record<string, object>> = {};
  for (const [, pack, icon] of source.matchAll(/\b(azure|logos):([\w-]+)/g)) {
    (packs[pack!] ??= {})[icon!] = { body: '<path d="M2 2h12v12H2z"/>' };
  }
  return Object.fromEntries(
    Object.entries(packs).map(([prefix, icons]) => [
      `${prefix}.json`,
      JSON.stringify({ prefix, icons }),
    ]),
  );
}

const worker = new Worker();
afterAll(() => worker.close());

function draw(name: string, flags: string[] = []) {
  const source = files[name]!;
  return worker.drawAll({ [name]: source }, flags, { ...includes, ...iconPacks(String(source)) });
}

beforeEach(({ skip }) =>
  skip(!corpus, "TSMONO_CORPUS does not name the folder of public test files"),
);

test("the corpus is whole", () => {
  expect(names).toEqual(
    expect.arrayContaining([...WITHOUT_DIAGRAM, ...FOR_THE_JAR, ...Object.keys(COUNTS)]),
  );
});

describe("the corpus", () => {
  test.each(names.filter((name) => !WITHOUT_DIAGRAM.includes(name)))(
    "%s is drawn",
    async (name) => {
      const jar = FOR_THE_JAR.includes(name);
      if (jar) expect((await draw(name)).output).toContain('renderer = "jar"');
      const { exitCode, output, files } = await draw(name, jar ? jarFlags() : []);
      expect(exitCode, output).toBe(0);
      const pictures = Object.entries(files).filter(([path]) => path.endsWith(".png"));
      expect(pictures).toHaveLength(COUNTS[name] ?? 1);
      for (const [, png] of pictures) expect(Math.min(...sizeOf(png))).toBeGreaterThan(30);
    },
  );

  test.each(WITHOUT_DIAGRAM)("%s is refused", async (name) => {
    const { exitCode, output, files } = await draw(name);
    expect({ exitCode, files }).toEqual({ exitCode: 1, files: {} });
    expect(output).toContain(`${name}: contains no diagram`);
  });
});

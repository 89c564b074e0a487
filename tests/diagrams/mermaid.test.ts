import { readFileSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { Worker, sizeOf, type Files } from "./harness.ts";

const worker = new Worker();
afterAll(() => worker.close());

const FLOW = "flowchart LR\n  a --> b\n";
const DOT = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="9"/></svg>';
const PACK = JSON.stringify({ prefix: "shop", icons: { box: { body: '<path d="M1 1h13v9z"/>' } } });

const svg = async (files: Files, ...flags: string[]) =>
  (await worker.picture(files, ["--format=svg", ...flags])).toString();

describe("settings", () => {
  test("a theme, a config and front matter choose alike", async () => {
    const themed = await worker.picture({ "a.mmd": FLOW }, ["--theme=forest"]);
    expect(themed).not.toEqual(await worker.picture({ "a.mmd": FLOW }));
    const config = { "a.mmd": FLOW, "c.json": '{"theme": "forest"}' };
    expect(await worker.picture(config, ["--config=c.json"])).toEqual(themed);
    const front = `---\nconfig:\n  theme: forest\n---\n${FLOW}`;
    expect(await worker.picture({ "a.mmd": front })).toEqual(themed);
  });

  test("css adds to that of the config", async () => {
    const files = {
      "a.mmd": FLOW,
      "a.css": ".node rect { stroke-width: 7px }",
      "c.json": '{"themeCSS": ".node rect { opacity: 0.7 }"}',
    };
    const text = await svg(files, "--css=a.css", "--config=c.json");
    expect(text).toMatch(/stroke-width: ?7px/);
    expect(text).toMatch(/opacity: ?0.7/);
  });

  test("scale multiplies the size", async () => {
    const [width, height] = sizeOf(await worker.picture({ "a.mmd": FLOW }));
    const large = await worker.picture({ "a.mmd": FLOW }, ["--scale=3"]);
    expect(sizeOf(large)).toEqual([3 * width, 3 * height]);
  });

  test("the background is painted, or left out", async () => {
    expect(await svg({ "a.mmd": FLOW }, "--background=#123456")).toContain("fill:rgb(18, 52, 86)");
    const clear = await worker.picture({ "a.mmd": FLOW }, ["--background=transparent"]);
    const RGBA = 6;
    expect(clear[25]).toBe(RGBA);
  });
});

describe("a dark theme", () => {
  const backgroundOf = async (source: string, ...flags: string[]) =>
    /style="fill:([^;]*);stroke:none;opacity:1"/.exec(
      await svg({ "a.mmd": source }, ...flags),
    )?.[1];

  test("brings its background, however it is chosen", async () => {
    const grey = "rgb(51, 51, 51)";
    expect(await backgroundOf(FLOW, "--theme=dark")).toBe(grey);
    expect(await backgroundOf(`---\nconfig:\n  theme: dark\n---\n${FLOW}`)).toBe(grey);
    expect(await backgroundOf(`%%{init: {"flowchart": {"theme": "dark"}}}%%\n${FLOW}`)).toBe(grey);
    expect(await backgroundOf(FLOW, "--theme=redux-dark")).not.toBe("white");
    expect(await backgroundOf(FLOW)).toBe("white");
  });

  test("leaves white behind a type that keeps its dark text", async () => {
    const tree = readFileSync("tests/diagrams/mermaid/tree-view.mmd", "utf8");
    expect(await backgroundOf(tree, "--theme=dark")).toBe("white");
  });

  test("gives way to the background that the user chose", async () => {
    expect(await backgroundOf(FLOW, "--theme=dark", "--background=white")).toBe("white");
    expect(await backgroundOf(FLOW, "--theme=dark", "--background=transparent")).toBeUndefined();
  });
});

describe("a setting that Mermaid ignores is a warning", () => {
  const front = (yaml: string) => `---\nconfig:\n${yaml}\n---\n${FLOW}`;

  test.each<[string, string, RegExp]>([
    [
      "a misspelt key",
      front("  flowchart:\n    nodeSpaceing: 90"),
      /^a.mmd:4: warning: .*"flowchart.nodeSpaceing".*Did you mean "nodeSpacing"/,
    ],
    ["a misplaced key", front("  nodeSpacing: 90"), /^a.mmd:3: warning: .*"nodeSpacing"/],
    [
      "a theme variable",
      `%% note\n%%{init:{'themeVariables':\n  {'primaryColour':'#f00'}}}%%\n${FLOW}`,
      /^a.mmd:3: warning: .*"themeVariables.primaryColour".*"primaryColor"/,
    ],
    [
      "a font",
      front("  fontFamily: Nonesuch Sans, serif"),
      /^a.mmd:3: warning: there is no font "Nonesuch Sans".*fonts =/,
    ],
  ])("%s", async (_, source, message) => {
    const { exitCode, output } = await worker.draw({ "a.mmd": source });
    expect(output).toMatch(message);
    expect(exitCode).toBe(0);
  });

  test("a key of the config", async () => {
    const files = { "a.mmd": FLOW, "c.json": '{\n\t"theme": "base",\n\t"lok": "neo"\n}' };
    expect((await worker.draw(files, ["--config=c.json"])).output).toMatch(/^c.json:3: .*"look"/);
  });

  test("and valid settings are none", async () => {
    const valid = `  fontFamily: '"trebuchet ms", verdana'
  themeVariables: { pie3: "#f00", git0: "#f00", xyChart: { plotColorPalette: "#f00" } }
  sankey: { nodeColors: { any: red } }
  treemap: { padding: 3 }
  flowchart: { useMaxWidth: false, subGraphTitleMargin: { top: 3 } }`;
    expect((await worker.draw({ "a.mmd": front(valid) })).output).toBe("");
  });
});

describe("deps", () => {
  test("an icon pack goes by its prefix and by its file's name", async () => {
    for (const name of ["shop", "mine"]) {
      const source = `flowchart LR\n  a@{ icon: "${name}:box" }`;
      expect(await svg({ "a.mmd": source, "icons/mine.json": PACK })).toContain("M1 1h13v9z");
    }
  });

  test.each([
    ["a shape", 'flowchart LR\n  a@{ img: "../art/dot é.svg" }'],
    ["a label", "flowchart LR\n  a[\"<img src='../art/dot é.svg'>\"]"],
  ])("an image in %s is embedded", async (_, source) => {
    const text = await svg({ "docs/a.mmd": source, "art/dot é.svg": DOT });
    expect(text).toContain(`data:image/svg+xml;base64,${btoa(DOT)}`);
  });

  test("an image is read anew, and not at all once it is undeclared", async () => {
    const source = { "a.mmd": 'flowchart LR\n  a@{ img: "dot.svg" }' };
    const black = await worker.picture({ ...source, "dot.svg": DOT });
    const red = await worker.picture({ ...source, "dot.svg": DOT.replace("r=", 'fill="red" r=') });
    expect(red).not.toEqual(black);
    expect(await worker.refusal(source)).toMatch(/^a.mmd:2: uses dot.svg, which is not in `deps`/);
  });

  test("a brand's icon is found under the prefix fa too", async () => {
    const source = (prefix: string) => ({ "a.mmd": `flowchart LR\n  a[${prefix}:fa-github]` });
    expect(await svg(source("fa"))).toContain("fa-github");
  });
});

describe("bad input", () => {
  const FRONT = "---\ntitle: T\n---\n%%{init: {}}%%\n\n%% note\n";

  test.each([
    ["a syntax error", "flowchart LR\n a --> b\n b -> -> c\n c --> d", /^a.mmd:3: syntax error/],
    ["one below front matter", `${FRONT}sequenceDiagram\n\n A->>B: x\n A=>\n`, /^a.mmd:10: /],
    ["one in a pie", 'pie\n "a": 1\n\n "b" 2\n "c": 3', /^a.mmd:4: syntax error/],
    ["one in ZenUML", "zenuml\n A.b()\n if (((( {\n", /^a.mmd:3: /],
    ["one in front matter", "---\ntitle: T\nconfig: [\n---\npie", /^a.mmd:[34]: /],
    ["one in a directive", `%%{init: {"theme": forest}}%%\n${FLOW}`, /^a.mmd:1: /],
    ["one in mathematics", 'flowchart LR\n a\n b["$$\\frac{$$"]\n c', /^a.mmd:3: KaTeX/],
    ["a fault of meaning", "gitGraph\n commit\n checkout nowhere\n commit", /^a.mmd:3: .*nowhere/],
    ["a task with no start", "gantt\n section S\n Paint :3d", /^a.mmd:3: this task has no start/],
    ["a list of classes", `${FLOW}  classDef a, b fill:#fee`, /^a.mmd:3: a space ends[^]*one,two/],
    ["a control character", `${FLOW}  c["x\u0007y"]`, /^a.mmd:3: .*control character U\+0007/],
    ["an empty file", "", /^a.mmd:1: contains no diagram/],
    ["only comments", "%% soon\n", /^a.mmd:1: contains no diagram/],
    ["an unknown type", "\nflowchat LR\n a", /^a.mmd:2: contains no diagram: "flowchat"/],
    ["fences", "```mermaid\npie\n```", /Remove the fences/],
    ["a message", "info", /^a.mmd:1: "info" draws a message/],
    ["nothing to draw", "flowchart LR\n", /^a.mmd:1: the picture would be blank/],
    ["an unknown layout", `---\nconfig:\n  layout: neat\n---\n${FLOW}`, /^a.mmd:3: .*"neat"/],
    ["an unknown pack", 'flowchart LR\n a@{ icon: "x:y" }', /^a.mmd:2: there is no icon pack "x"/],
    ["an unknown icon", "flowchart LR\n a\n b[fa:fa-nonesuch]", /^a.mmd:3: .*"fa-nonesuch"/],
    ["an icon in a style it lacks", "flowchart LR\n a[far:fa-ban]", /Font Awesome.*prefix/s],
    ["a missing glyph", "flowchart LR\n a\n b[ก]", /^a.mmd:3: .*"ก" \(U\+0E01\)\n.*fonts =/],
    ["too many edges", `flowchart LR\n${"a --> b\n".repeat(2500)}`, /^a.mmd:2002: .*maxEdges/s],
    ["too many bytes", `${FLOW}%%${"x".repeat(3e6)}`, /^a.mmd: has \d+ bytes, and the limit/],
  ])("%s is refused at its line", async (_, source, message) => {
    expect(await worker.refusal({ "a.mmd": source })).toMatch(message);
  });

  test.each([
    ["--theme=neon", /no theme "neon"\n.*forest/],
    ["--background=shiny", /background "shiny"\n.*CSS colour/],
    ["--scale=500", /would be \d+ x \d+ pixels.*\n.*Lower `scale`/],
    ["--page=2", /has no page 2: it contains 1 diagram/],
    ["--config=c.json", /^c.json:3: is not valid JSON/],
    ["--font=c.json", /^c.json: is not a TrueType or OpenType font/],
  ])("%s is refused", async (flag, message) => {
    const files = { "a.mmd": FLOW, "c.json": '{\n  "theme": "dark",\n}' };
    expect(await worker.refusal(files, [flag])).toMatch(message);
  });

  test("a broken image is refused", async () => {
    const files = { "a.mmd": "flowchart LR\n  a[\"<img src='b.png'>\"]", "b.png": "no picture" };
    expect(await worker.refusal(files)).toMatch(/^a.mmd:\d: .*cannot be decoded/);
  });
});

test("labels stay text, whatever the config and the source ask for", async () => {
  const source = `%%{init: {"securityLevel": "loose"}}%%
flowchart LR
  a["<script>document.title = 'ran'</script>one"] --> b["<b onclick='ran()'>two</b>"]
  c["<a href='javascript:ran()'>three</a><iframe srcdoc='ran'></iframe>"]
  click a "javascript:ran()"
  click b call ran()
  click c "https://example.com/page"`;
  const files = { "a.mmd": source, "c.json": '{"securityLevel": "loose"}' };
  const text = await svg(files, "--config=c.json");
  expect(text).not.toMatch(/<script|<iframe|onclick|javascript:|ran\(/);
  for (const kept of [">one<", ">two<", ">three<", "https://example.com/page"]) {
    expect(text).toContain(kept);
  }
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Browser } from "../../packages/renderer/browser/browser.ts";
import { readFace } from "../../packages/renderer/fonts/face.ts";
import { ASSETS, Worker, sizeOf } from "./harness.ts";

const worker = new Worker();
afterAll(() => worker.close());

const fixture = (name: string) => ({ [name]: readFileSync(`tests/diagrams/mermaid/${name}`) });

describe("an SVG looks like its PNG in a browser without our fonts", () => {
  let browser: Browser;
  let shown = "";
  beforeAll(async () => {
    const file = join(ASSETS, "fonts/KaTeX_Fraktur-Regular.ttf");
    const faces = [(await readFace(file, readFileSync(file)))!];
    browser = await Browser.launch({ executable: join(ASSETS, "browser/chromium"), faces });
  });
  afterAll(() => browser.close());

  /** How far each SVG is from the PNG. Blurring forgives text that is placed a pixel aside. */
  async function distances(png: Buffer, svgs: string[]): Promise<number[]> {
    const urls = [`data:image/png;base64,${png.toString("base64")}`];
    const html = '<body style="margin: 0"><img src="/picture.svg">';
    const tab = await browser.tab("viewer", () => ({ html, serve: () => shown }));
    await tab.resize(...sizeOf(png));
    for (shown of svgs) {
      await tab.reload();
      urls.push(`data:image/png;base64,${(await tab.send("Page.captureScreenshot")).data}`);
    }
    return tab.call(async (urls) => {
      const pixels = urls.map(async (src) => {
        const image = Object.assign(new Image(), { src });
        await image.decode();
        const context = new OffscreenCanvas(image.width, image.height).getContext("2d")!;
        context.filter = "blur(3px)";
        context.drawImage(image, 0, 0);
        return context.getImageData(0, 0, image.width, image.height).data;
      });
      const [expected, ...others] = await Promise.all(pixels);
      return others.map((each) => each.reduce((sum, v, i) => sum + (v - expected![i]!) ** 2, 0));
    }, urls);
  }

  const PLANTUML = { "a.puml": "@startuml\nA -> B : **Заказ** //paid// 注文 📦\n@enduml" };

  test.each([
    ["scripts", fixture("scripts.mmd"), []],
    ["emoji", { "a.mmd": "flowchart LR\n  a[⭐ 📦🍋👩🏽‍🚀🇯🇵]" }, []],
    ["emoji as SVG text", { "a.mmd": "flowchart LR\n  a[⭐ 📦🍋👩🏽‍🚀🇯🇵]" }, ["--svg-text"]],
    ["Japanese", fixture("japanese.mmd"), []],
    ["icons", fixture("font-awesome.mmd"), []],
    ["mathematics", fixture("math.mmd"), []],
    ["PlantUML", PLANTUML, []],
    ["SVG text", fixture("class.mmd"), ["--svg-text"]],
    ["icons as SVG text", fixture("font-awesome.mmd"), ["--svg-text"]],
  ])("with %s", async (_, files, flags) => {
    const png = await worker.picture(files);
    const svg = (await worker.picture(files, ["--format=svg", ...flags])).toString();
    const [whole, stripped] = await distances(png, [svg, svg.replaceAll("base64,", "")]);
    expect(whole).toBeLessThan(stripped! / 3);
    if (flags.length > 0) expect(svg).not.toContain("<foreignObject");
  });
});

test("an SVG carries only the glyphs that it uses", async () => {
  const svg = await worker.picture(fixture("scripts.mmd"), ["--format=svg"]);
  // Whole, the Chinese font alone has ten megabytes.
  expect(svg.length).toBeLessThan(200_000);
});

test("Japanese has its own shapes, and leaves Chinese its own", async () => {
  const fontsOf = async (text: string) => {
    const pdf = await worker.picture({ "a.mmd": `flowchart LR\n  a[${text}]` }, ["--format=pdf"]);
    return [...new Set(pdf.toString("latin1").match(/NotoSans(SC|JP|KR)/g))];
  };
  expect(await fontsOf("直")).toEqual(["NotoSansSC"]);
  expect(await fontsOf("直す")).toEqual(["NotoSansJP"]);
  expect(await fontsOf("直 주문")).toEqual(["NotoSansKR"]);
  expect(await fontsOf("直")).toEqual(["NotoSansSC"]);
});

test("mathematics cannot be SVG text", async () => {
  const message = await worker.refusal(fixture("math.mmd"), ["--format=svg", "--svg-text"]);
  expect(message).toMatch(/contains mathematics.*\n.*Remove `svg_text`/);
});

test("`fonts` adds a family and its characters, for that target alone", async () => {
  const font = { "icons.ttf": readFileSync(join(ASSETS, "fonts/fa-brands-400.ttf")) };
  const source = { "a.mmd": "flowchart LR\n  a[\uf09b]" };
  const svg = await worker.picture({ ...source, ...font }, ["--font=icons.ttf", "--format=svg"]);
  expect(svg.toString().match(/@font-face/g)).toHaveLength(2);
  expect(await worker.refusal(source)).toMatch(/^a.mmd:2: no font has a glyph for .*U\+F09B/);
});

test("a picture grows to fit a title that is wider than the diagram", async () => {
  const titled = (title: string) =>
    worker.picture({ "a.mmd": `radar-beta\ntitle ${title}\naxis a` });
  const [narrow] = sizeOf(await titled("Short"));
  const [wide] = sizeOf(await titled("A very long title ".repeat(12)));
  expect(wide).toBeGreaterThan(narrow + 500);
});

test("a very tall PNG is drawn to its end", async () => {
  const tall = (last: string) => ({
    "a.mmd": `sequenceDiagram\n${"A->>B: step\n".repeat(90)}A->>B: ${last}\n`,
  });
  const [a, b] = await Promise.all(["o", "x"].map((l) => worker.picture(tall(l), ["--scale=4"])));
  expect(sizeOf(a!)[1]).toBeGreaterThan(2 ** 14);
  expect(a!.equals(b!)).toBe(false);
});

test("a PDF is one page of the picture's size, with its fonts", async () => {
  const size = sizeOf(await worker.picture(fixture("pie.mmd")));
  const pdf = (await worker.picture(fixture("pie.mmd"), ["--format=pdf"])).toString("latin1");
  const boxes = [...pdf.matchAll(/\/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/g)];
  expect(boxes).toHaveLength(1);
  size.forEach((pixels, i) =>
    expect(Math.abs(Number(boxes[0]![i + 1]) - pixels * 0.75)).toBeLessThan(1.5),
  );
  expect(pdf).toContain("/FontFile2");
});

describe("several diagrams", () => {
  const PIE = 'pie\n  accTitle: Share\n  "a": 1\n';
  const README = `# Shop\n\n\`\`\`mermaid\n${PIE}\`\`\`\n\n- ~~~plantuml\n  A -> B\n  ~~~\n`;

  test("need `page`, which picks one", async () => {
    expect(await worker.refusal({ "a.md": README })).toMatch(/^a.md: contains 2 diagrams or pages/);
    const first = await worker.picture({ "a.md": README }, ["--page=1"]);
    expect(first).toEqual(await worker.picture({ "a.mmd": PIE }));
  });

  test("are all drawn into a folder, with Markdown that links them", async () => {
    const pages = "@startuml\nA -> B\nnewpage\nB -> C\n@enduml";
    const srcs = { "docs/a b.md": README, "docs/x/b.pu": pages, "external/r+/c.mermaid": PIE };
    const { files } = await worker.drawAll(srcs, ["--strip-prefix=docs/"]);
    expect(Object.keys(files)).toEqual([
      ...["a b-1.png", "a b-2.png", "a b.md"],
      ...["c.png", "x/b-1.png", "x/b-2.png"],
    ]);
    expect(files["a b.md"]!.toString()).toBe(
      '# Shop\n\n![Share](a%20b-1.png "Share")\n\n- ![diagram](a%20b-2.png)\n',
    );
  });

  const ADMONITION = '!!! note\n\n    ```mermaid\n    pie\n    "b": 2\n    ```\n\n';

  test("keep their numbers when a site shows more than CommonMark does", async () => {
    const files = { "a.md": `${ADMONITION}\`\`\`mermaid\n${PIE}\`\`\`\n` };
    const pie = await worker.picture({ "a.mmd": PIE });
    const all = await worker.drawAll(files);
    expect(all.files["a-1.png"]).toEqual(pie);
    expect(all.files["a.md"]!.toString()).toMatch(/^!!! note\n\n {4}!\[diagram\]\(a-2.png\)\n/);
    const { picture, output } = await worker.draw(files);
    expect(picture).toEqual(pie);
    expect(output).toMatch(/^a.md: warning: only the first of 2 diagrams is drawn/);
  });

  test("fail at their line in an admonition, in MDX, in AsciiDoc and in an included file", async () => {
    const { output } = await worker.drawAll(
      {
        "a.md": ADMONITION.replace('"b":', '"b"'),
        "b.mdx": `<Tabs>\n  <TabItem>\n    \`\`\`mermaid\n    pie\n    "b" 2\n    \`\`\`\n`,
        "c.adoc": "= C\n\n[plantuml]\n----\nA -> B\n??\n----\n",
        "d.adoc": "mermaid::e.mmd[]\n",
      },
      [],
      { "e.mmd": 'pie\n\n"b" 2\n' },
    );
    expect(output.match(/^\S+(?=: syntax error)/gm)).toEqual([
      "a.md:5",
      "b.mdx:5",
      "c.adoc:6",
      "e.mmd:3",
    ]);
  });

  test("report every bad source at its line, and write nothing", async () => {
    const { output, files } = await worker.drawAll({
      "good.mmd": PIE,
      "good.mermaid": PIE,
      "bad.md": `${README}\n> \`\`\`mermaid\n> pie\n> "a" 1\n> \`\`\`\n`,
      "none.md": "# Nothing\n",
    });
    expect(output).toMatch(/^bad.md:15: syntax error/m);
    expect(output).toMatch(/^none.md: contains no diagram\n.*allow_no_diagram/m);
    expect(output).toMatch(/^good.mermaid: would be written to good.png, as good.mmd is/m);
    expect(files).toEqual({});
  });

  test("may be none in Markdown, if that is allowed", async () => {
    const { files } = await worker.drawAll({ "a.md": "# Nothing\n" }, ["--allow-no-diagram"]);
    expect(files).toEqual({ "a.md": Buffer.from("# Nothing\n") });
  });
});

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { ASSETS, Worker, readFolder } from "./harness.ts";

const sources = Object.entries({
  ...readFolder("tests/diagrams/mermaid"),
  ...readFolder("tests/plantuml/browser"),
}).filter(([name]) => /^[^/]+\.(mmd|puml)$/.test(name));

/** These have a date, random numbers, fallback fonts and both languages among them. */
const SAMPLE: [string, string][] = [
  ["dates.mmd", "gantt\n  axisFormat %a %b %H\n  Ship 注文 : 2031-03-30T01:00, 3d\n"],
  ["random.mmd", "---\nconfig:\n  look: handDrawn\n---\ngitGraph\n  commit\n  commit\n"],
  ["now.puml", "@startuml\nA -> B : %date() %random(1000)\n@enduml\n"],
];
const FORMATS = ["png", "svg", "pdf"];

type Job = [name: string, content: string | Buffer, format: string];

/** An SVG shows any change of layout and of ids; the sample covers how each format is made. */
const JOBS = [
  ...sources.map(([name, content]): Job => [name, content, "svg"]),
  ...SAMPLE.flatMap(([name, content]) => FORMATS.map((format): Job => [name, content, format])),
];

function shuffled<T>(items: T[], seed: number): T[] {
  const rank = (index: number) => createHash("sha1").update(`${seed} ${index}`).digest("hex");
  return items
    .map((item, index) => ({ item, rank: rank(index) }))
    .sort((a, b) => a.rank.localeCompare(b.rank))
    .map(({ item }) => item);
}

async function digests(worker: Worker, jobs: Job[]): Promise<Record<string, string>> {
  const entries = jobs.map(async ([name, content, format]) => {
    const picture = await worker.picture({ [name]: content }, [`--format=${format}`, "--page=1"]);
    return [`${name} ${format}`, createHash("sha1").update(picture).digest("hex")] as const;
  });
  return Object.fromEntries(await Promise.all(entries));
}

const worker = new Worker();
afterAll(() => worker.close());

/** A machine in another place, with a font of its own that wants to replace all others. */
function foreignEnvironment(): NodeJS.ProcessEnv {
  const home = join(worker.folder, "home");
  mkdirSync(join(home, ".fonts"), { recursive: true });
  const font = readFileSync(join(ASSETS, "fonts/NotoSerif_700Bold_Italic.ttf"));
  writeFileSync(join(home, ".fonts/host.ttf"), font);
  writeFileSync(join(home, ".fonts.conf"), `<fontconfig><dir>${home}/.fonts</dir></fontconfig>`);
  return {
    FONTCONFIG_FILE: join(home, ".fonts.conf"),
    HOME: home,
    LANG: "tr_TR.UTF-8",
    LANGUAGE: "ja",
    LC_ALL: "tr_TR.UTF-8",
    TZ: "Pacific/Chatham",
  };
}

describe("the same bytes", () => {
  test("come in any order, from any folder, time zone, locale and host fonts", async () => {
    expect(sources.length).toBeGreaterThan(30);
    const first = await digests(worker, shuffled(JOBS, 1));
    const foreign = new Worker({ env: foreignEnvironment() });
    // Reversed, each pair of diagrams comes in both orders.
    const second = await digests(foreign, shuffled(JOBS, 1).reverse()).finally(() =>
      foreign.close(),
    );
    expect(second).toEqual(first);
  });

  test("come from a warm worker and from a process for each", async () => {
    const jobs = SAMPLE.map(([name, content], index): Job => [name, content, FORMATS[index]!]);
    const alone = new Worker({ oneShot: true });
    const cold = await digests(alone, jobs).finally(() => alone.close());
    expect(await digests(worker, jobs)).toEqual(cold);
  });

  test.each([
    ["a.mmd", "flowchart LR\n  a[Größe] --> b[注文]\n"],
    ["a.puml", "@startuml\nA -> B : Größe 注文\n@enduml\n"],
    ["a.md", '# Title\n\n```mermaid\npie\n  "Größe": 1\n```\n'],
  ])("come from %s with a BOM, CRLF or in UTF-16, under any name", async (name, text) => {
    const clean = await worker.picture({ [name]: text });
    const windows = `\uFEFF${text.replaceAll("\n", "\r\n")}`;
    for (const content of [windows, Buffer.from(windows, "utf16le")]) {
      expect(await worker.picture({ [`other/x${name}`]: content })).toEqual(clean);
    }
  });
});

describe.each([
  ["hidden-path.mmd", '%% hidden comment\nflowchart LR\n  a --> b\n  click a "page.html"\n'],
  ["hidden-path.puml", "@startuml hidden-name\n' hidden comment\nA -> B\n@enduml\n"],
])("no version, date, path or source text hides in %s", (name, text) => {
  const TELLTALE = /hidden|worker-|bazel-out|\.invalid|Chrom|Skia|D:20\d\d|1\.20\d\d\.\d|<!--|<\?/;

  test("as a PNG, which contains pixels alone", async () => {
    const png = await worker.picture({ [name]: text });
    const chunks = new Set<string>();
    for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at)) {
      chunks.add(png.toString("latin1", at + 4, at + 8));
    }
    expect([...chunks]).toEqual(["IHDR", "IDAT", "IEND"]);
  });

  test.each(["svg", "pdf"])("as %s", async (format) => {
    const picture = await worker.picture({ [name]: text }, [`--format=${format}`]);
    const words = picture.toString("latin1").replace(/stream\n[^]*?endstream|base64,[\w+/]*/g, "");
    expect(
      TELLTALE.exec(words.replace(/(visibility|overflow): ?hidden/g, ""))?.[0],
    ).toBeUndefined();
  });
});

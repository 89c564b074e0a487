import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { printCall } from "../starlark/target.ts";
import { fixture } from "../tests/fixture.ts";
import { PnpmWorkspace } from "../workspace/workspace.ts";
import { describeDiagrams, describeGoldens, diagramsOf } from "./diagrams.ts";

const uml = (...lines: string[]): string => ["@startuml", ...lines, "@enduml", ""].join("\n");
const MESSAGE = uml("A -> B");
const FENCE = "```mermaid\ngraph LR\n```\n";
const PLANTUML_PNG = "PNG iTXtplantuml\0";
const PLANTUML_SVG = "<svg><?plantuml 1.2026.8?></svg>";
const MERMAID_SVG = '<svg id="my-svg" aria-roledescription="flowchart-v2"></svg>';

/** Plans the diagrams of a Git repository that tracks `files`, and also has `untracked`. */
function plan(files, untracked = {}, command = "init") {
  const { root, write } = fixture(files);
  execFileSync("sh", ["-c", "git init -q && git add ."], { cwd: root });
  write(untracked);
  const workspace = new PnpmWorkspace(root);
  const context = { workspace, settings: { diagrams: true } };
  const targets = workspace.packages.flatMap((pkg) => diagramsOf(context, pkg).targets);
  return {
    calls: targets.map(({ macro, name, attrs }) => printCall(macro, { name, ...attrs })),
    goldens: targets.flatMap(({ attrs }) => attrs.golden ?? []),
    summary: describeDiagrams(context),
    notes: describeGoldens(context, command).join("\n"),
  };
}

test("a package without diagrams gets no target", () => {
  const files = { "README.md": `\`\`\`\`md\n${FENCE}\`\`\`\`\n`, "logo.png": "", "index.ts": "" };
  expect(plan(files)).toEqual({ calls: [], goldens: [], summary: undefined, notes: "" });
});

test("sources of one name and different languages are drawn apart", () => {
  expect(plan({ "a.mmd": "graph LR", "a.puml": MESSAGE, "b.puml": MESSAGE })).toMatchObject({
    summary: "3 in 3 files",
    calls: [
      'diagrams(name = "diagrams_mmd", srcs = ["a.mmd"], format = "svg")',
      'diagrams(name = "diagrams_puml", srcs = ["a.puml", "b.puml"], format = "svg")',
    ],
  });
});

test("the summary counts the pictures that the renderer draws, and no file may turn out to have none", () => {
  const { summary, calls } = plan({
    "a.md": `!!! note\r\n\r\n    \`\`\`mermaid\r\n    pie\r\n    \`\`\`\r\n\r\n::: mermaid\r\npie\r\n:::`,
    "b.mdx": `<Tabs>\n${FENCE}</Tabs>`,
    "c.adoc": "[plantuml]\n----\nA -> B\nnewpage\nB -> C\n----",
    "commented.md": `<!--\n${FENCE}-->`,
  });
  expect(summary).toBe("5 in 3 files");
  expect(calls).toEqual([
    'diagrams(name = "diagrams_md", srcs = ["a.md"], format = "svg")',
    'diagrams(name = "diagrams_mdx", srcs = ["b.mdx"], format = "svg")',
    'diagrams(name = "diagrams_adoc", srcs = ["c.adoc"], format = "svg")',
  ]);
});

test("a file that a document includes is drawn once, as part of the document", () => {
  const { summary, calls } = plan({
    "modules/m/pages/a.adoc": "plantuml::partial$flow.puml[]",
    "modules/m/partials/flow.puml": uml("!include style.iuml", "A -> B"),
    "modules/m/partials/style.iuml": "skinparam monochrome true",
  });
  expect(summary).toBe("1 in 1 file");
  expect(calls).toEqual([
    'diagrams(name = "diagrams_adoc", srcs = ["modules/m/pages/a.adoc"], format = "svg", deps = ["modules/m/partials/flow.puml", "modules/m/partials/style.iuml"])',
  ]);
});

test("a UTF-16 file is a diagram too", () => {
  const text = Buffer.from(`\uFEFF${MESSAGE}`, "utf16le").toString();
  expect(plan({ "a.puml": text }).summary).toBe("1 in 1 file");
});

test("fragments get no target, and are inputs of the diagrams that reach them", () => {
  const { summary, calls } = plan({
    "a.puml": uml("!theme house", "!include parts/actors.puml", "A -> B: <img:a.png>"),
    "a.png": PLANTUML_PNG,
    "parts/actors.puml": uml("!include colours.iuml", "actor A #$colour"),
    "parts/colours.iuml": '!$colour = "red"',
    "puml-theme-house.puml": "skinparam monochrome true",
    "unused.puml": uml("!procedure $p()", "A -> B", "!endprocedure", "skinparam a {", "b c", "}"),
  });
  expect(summary).toBe("1 in 1 file");
  expect(calls).toEqual([
    'diagrams(name = "diagrams_puml", srcs = ["a.puml"], format = "svg", deps = ["a.png", "parts/actors.puml", "parts/colours.iuml", "puml-theme-house.puml"])',
  ]);
});

test("an include may start from the package, or lie in another", () => {
  const { calls } = plan({
    "packages/p/package.json": {},
    "packages/p/flows/a.puml": uml(
      "!include style/house.iuml",
      "!include ../../../shared.iuml",
      "A -> B",
    ),
    "packages/p/style/house.iuml": "",
    "shared.iuml": "",
  });
  expect(calls[0]).toContain('deps = ["//:sources", "style/house.iuml"], includes = ["."]');
});

describe("a picture with a diagram's name", () => {
  test("is its golden if the diagram's tool drew it, and is listed", () => {
    expect(plan({ "docs/src/a.puml": MESSAGE, "docs/img/a.png": PLANTUML_PNG })).toMatchObject({
      calls: [
        'diagram(name = "docs/img/a_png", src = "docs/src/a.puml", format = "png", golden = "docs/img/a.png")',
      ],
      notes: expect.stringMatching(
        /overwrites them:\n {2}docs\/img\/a.png, from docs\/src\/a.puml$/,
      ),
    });
    expect(plan({ "a.mmd": "graph LR", "a.mmd.png": "" }).goldens).toEqual(["a.mmd.png"]);
    expect(plan({ "a.md": FENCE, "a-1.svg": MERMAID_SVG }).goldens).toEqual(["a-1.svg"]);
  });

  test("is the golden of the page with its number, and the other pages are still drawn", () => {
    const pictures = {
      "a_001.png": PLANTUML_PNG,
      "a-1.svg": PLANTUML_SVG,
      "a-3.svg": PLANTUML_SVG,
    };
    const { calls, summary } = plan({ "a.puml": MESSAGE + MESSAGE, ...pictures });
    expect(summary).toBe("2 in 1 file");
    expect(calls).toEqual([
      expect.stringContaining('page = 1, golden = "a-1.svg"'),
      expect.stringContaining('page = 2, golden = "a_001.png"'),
      expect.stringContaining('srcs = ["a.puml"]'),
    ]);
  });

  test.each([
    ["far from the source", { "docs/cart.puml": MESSAGE, "public/cart.png": PLANTUML_PNG }],
    ["beside two sources", { "a.puml": MESSAGE, "a.mmd": "graph LR", "a.png": PLANTUML_PNG }],
    ["without a document's number", { "a.md": FENCE, "a.svg": MERMAID_SVG }],
    ["with a longer name", { "a.puml": MESSAGE, "about.png": PLANTUML_PNG }],
    ["without a mark", { "a.mmd": "graph LR", "a.png": "", "a.svg": "<svg/>" }],
    ["with the other tool's mark", { "a.mmd": "graph LR", "a.png": PLANTUML_PNG }],
  ])("is no golden %s", (_, files) => expect(plan(files).goldens).toEqual([]));

  test("is no golden if Git could not restore it", () => {
    const { goldens, notes } = plan({ "a.puml": MESSAGE }, { "a.png": PLANTUML_PNG });
    expect(goldens).toEqual([]);
    expect(notes).toContain("a.png is named after a.puml, but Git does not track it.");
  });

  const screenshot = {
    "docs/setup.md": `![Click Settings](images/setup-1.png)\n\n${FENCE}`,
    "docs/images/setup-1.png": "a screenshot",
  };

  test("is no golden if it is a screenshot, and only init says so", () => {
    const { calls, notes } = plan(screenshot);
    expect(calls).toEqual([
      'diagrams(name = "diagrams_md", srcs = ["docs/setup.md"], format = "svg")',
    ]);
    expect(notes).toMatch(/not goldens.*\n {2}docs\/images\/setup-1.png is named after/);
    expect(plan(screenshot, {}, "sync").notes).toBe("");
  });

  test("stays a golden after an update has removed its mark", () => {
    const files = { "a.puml": MESSAGE, "a.png": "", "BUILD.bazel": 'diagram(name = "a_png")' };
    expect(plan(files)).toMatchObject({ goldens: ["a.png"], notes: "" });
  });

  test("is left to the user's own target", () => {
    const BUILD = 'diagram(name = "mine", golden = "a.png")';
    expect(plan({ "a.puml": MESSAGE, "a.png": PLANTUML_PNG, BUILD })).toMatchObject({
      goldens: [],
      notes: "",
    });
  });

  test("stops being a golden if an earlier release took a screenshot for it", () => {
    const workspace = fixture({ ...screenshot, "docs/images/setup-1.png": undefined });
    workspace.init({ diagrams: true });
    const released = workspace
      .read("BUILD.bazel")
      .replace("diagrams_md,", "docs/images/setup-1_png,")
      .replace('"diagrams")', '"diagram")')
      .replace(
        /^diagrams\([^)]*\)/m,
        'diagram(name = "docs/images/setup-1_png", src = "docs/setup.md", format = "png", golden = "docs/images/setup-1.png")',
      );
    const files = { ...screenshot, "BUILD.bazel": released };
    expect(plan(files, {}, "sync").notes).toMatch(/no longer goldens[^]*setup-1.png[^]*git log/);
    workspace.write(files);
    workspace.sync();
    expect(workspace.read("BUILD.bazel")).not.toContain("setup-1");
    expect(workspace.read("BUILD.bazel")).toContain('srcs = ["docs/setup.md"]');
  });
});

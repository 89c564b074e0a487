import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findDiagrams, scanDocuments } from "./index.ts";

/** The diagrams of the first of `files`. */
const find = (files: Record<string, string>) =>
  findDiagrams(Object.keys(files)[0], {
    names: () => Object.keys(files),
    has: (name) => name in files,
    text: (name) => files[name],
  });

/** Each diagram as a list of its lines, each with its place. */
const found = async (files: Record<string, string>) =>
  (await find(files)).map(({ lines }) => lines.map((l) => `${l.file}:${l.line}: ${l.text}`));

const fence = (indent = "", text = "pie") =>
  ["```mermaid", text, "```"].map((line) => indent + line).join("\n");

describe("Markdown", () => {
  test.each([
    ["backticks", `# T\n\n${fence()}\n`, 4],
    ["tildes and a title", '~~~~ Mermaid title="x"\npie\n~~~~', 2],
    ["braces", "```{mermaid}\npie\n```", 2],
    ["a class", "``` { .mermaid }\npie\n```", 2],
    ["colons", "text\n::: mermaid\npie\n:::\nmore", 3],
    ["a list", `1. a\n\n${fence("   ")}`, 4],
    ["a quote", fence("> "), 2],
    ["no closing fence", "```mmd\npie\n", 2],
  ])("has a diagram with %s", async (_, text, line) => {
    expect(await found({ "a.md": text })).toEqual([[`a.md:${line}: pie`]]);
    expect((await find({ "a.md": text }))[0].isSiteOnly).toBeUndefined();
  });

  test.each([
    ["an admonition", `!!! note "Flow"\n\n${fence("    ")}\n`, 4],
    ["an admonition without a blank line", `???+ note\n${fence("    ")}\n`, 3],
    ["a tab, with tabs", `=== "Flow"\n\n${fence("\t")}\n`, 4],
    ["a list in a tab", `=== "A"\n\n    1. a\n\n${fence("        ")}\n`, 6],
    ["an element", `<center>\n${fence()}\n</center>`, 3],
    ["components", `<Tabs>\n  <TabItem>\n\n${fence("    ")}\n\n  </TabItem>\n</Tabs>`, 5],
  ])("has a diagram that only a site shows in %s", async (_, text, line) => {
    expect(await found({ "a.md": text })).toEqual([[`a.md:${line}: pie`]]);
    expect((await find({ "a.md": text }))[0].isSiteOnly).toBe(true);
  });

  test.each([
    ["a longer fence", `\`\`\`\`md\n${fence()}\n\`\`\`\``],
    ["a longer fence in a tab", `=== "A"\n\n    \`\`\`\`md\n${fence("    ")}\n    \`\`\`\``],
    ["an example of colons", "~~~md\n::: mermaid\npie\n:::\n~~~"],
    ["indented code", `Write:\n\n${fence("    ")}`],
    ["a comment", `<!--\n${fence()}\n-->`],
    ["preformatted text", `<pre>\n${fence()}\n</pre>`],
    ["another language", "```mermaid-example\npie\n```"],
  ])("has none in %s", async (_, text) => expect(await found({ "a.md": text })).toEqual([]));

  test("has a diagram after one whose blank line ends the element around it", async () => {
    const text = `<center>\n${fence("", "pie\n\ntitle A")}\n</center>\n\n${fence()}\n`;
    expect((await find({ "a.md": text })).map(({ start }) => start)).toEqual([1, 8]);
  });

  test("includes a snippet, or a section of one", async () => {
    const files = {
      "site/docs/a.md": [fence("", '--8<-- "x/a.mmd"'), fence("", "--8<-- 'b.txt:two'")].join("\n"),
      "site/x/a.mmd": "pie\n",
      "site/docs/b.txt": "no\n%% --8<-- [start:two]\ngraph\n%% --8<-- [end:two]\nno",
    };
    expect(await found(files)).toEqual([["site/x/a.mmd:1: pie"], ["site/docs/b.txt:3: graph"]]);
  });

  test.each([
    ["absent.mmd", "includes absent.mmd, which is not in `deps`"],
    ["b.mmd:1:2", "selects part of b.mmd with :1:2, which is not supported"],
    ["b.mmd:two", "includes a section of b.mmd, which has no line with [start:two]"],
  ])("says why it cannot include %s", async (target, problem) => {
    const [{ failure }] = await find({ "a.md": fence("", `--8<-- "${target}"`), "b.mmd": "pie" });
    expect(failure).toMatchObject({ place: { file: "a.md", line: 2 }, problem });
  });
});

describe("MDX", () => {
  test.each([
    ["components", `<Tabs>\n  <TabItem>\n${fence("    ")}\n  </TabItem>\n</Tabs>`, 4],
    ["any indentation", fence("      "), 2],
    ["a heading ID and a formula", `# A {#a}\n\n$a<b \\{$\n\n${fence()}`, 6],
    ["a closed comment", `{/* a */} \`<!--\`\n\n${fence()}\n\n-->`, 4],
    ["Docusaurus's wrapper", `\`\`\`\`mdx-code-block\n<A>\n${fence()}\n</A>\n\`\`\`\``, 4],
  ])("has a diagram with %s", async (_, text, line) => {
    expect(await found({ "a.mdx": text })).toEqual([[`a.mdx:${line}: pie`]]);
  });

  test("has none in a comment", async () => {
    expect(await found({ "a.mdx": `{/*\n\n${fence()}\n\n*/}` })).toEqual([]);
  });
});

describe("AsciiDoc", () => {
  test.each([
    ["a listing", "= T\n\n[plantuml, flow, svg]\n----\nA -> B\n----\n", 5, 6],
    ["a literal block with a title", '["plantuml"]\n.Title\n....\nA -> B\n....\ntext', 4, 5],
    ["an open block", "[c4plantuml#id]\n--\nA -> B\n--", 3, 4],
    ["a paragraph", "[plantuml]\nA -> B\n\ntext", 2, 2],
    ["a list", "* a\n+\n[plantuml]\n----\nA -> B\n----\n* b", 5, 6],
    ["an admonition", "[NOTE]\n====\n[plantuml]\n----\nA -> B\n----\n====", 5, 6],
    ["a table", "|===\n|a\na|[plantuml]\n----\nA -> B\n----\n|===", 5, 6],
    ["a condition", "[plantuml]\n----\nifdef::x[]\nno\nendif::[]\nA -> B\n----", 6, 7],
    ["attributes", ":to: B\n\n[plantuml,subs=attributes+]\n----\nA -> {to}\n----", 5, 6],
    ["an include before it", "include::b.txt[]\n\n[plantuml]\n----\nA -> B\n----", 5, 6],
  ])("has a diagram in %s", async (_, text, line, end) => {
    expect(await found({ "a.adoc": text })).toEqual([[`a.adoc:${line}: A -> B`]]);
    expect(await find({ "a.adoc": text })).toMatchObject([{ language: "plantuml", end }]);
  });

  test.each([
    ["a listing of source code", "[source,plantuml]\n----\nA -> B\n----"],
    ["an example", "------\n[plantuml]\n----\nA -> B\n----\n------"],
    ["a comment", "////\n[mermaid]\n----\npie\n----\n////"],
    ["a condition that is false", "ifdef::x[]\nplantuml::a.puml[]\nendif::[]"],
  ])("has none in %s", async (_, text) => expect(await found({ "a.adoc": text })).toEqual([]));

  test("leaves the lines of a diagram as they are", async () => {
    const lines = ["[plantuml]", "  {a} <b> // c", "", "// d"];
    const [diagram] = await find({ "a.adoc": `[plantuml]\n----\n${lines.join("\n")}\n----` });
    expect(diagram.lines.map(({ text }) => text)).toEqual(lines);
  });

  test.each([
    ["a macro", "plantuml::../partials/b.puml[svg]"],
    ["an include", "[plantuml]\n....\ninclude::partial$b.puml[]\n...."],
    [
      "an include in an admonition",
      "====\n[plantuml]\n....\ninclude::partial$b.puml[]\n....\n====",
    ],
    ["an include in a table", "|===\na|\n[plantuml]\n....\ninclude::partial$b.puml[]\n....\n|==="],
    ["a module's name", "plantuml::ROOT:partial$b.puml[]"],
    ["a component's name", "plantuml::1.0@shop::partial$b.puml[]"],
    ["Antora's attribute", "plantuml::{partialsdir}/b.puml[]"],
    ["an included attribute", "include::partial$names.adoc[]\n\nplantuml::{flow}[]"],
  ])("reads a file through %s", async (_, text) => {
    const files = {
      "d/modules/ROOT/pages/a.adoc": text,
      "d/modules/ROOT/partials/b.puml": "A -> B\n",
      "d/modules/ROOT/partials/names.adoc": ":flow: partial$b.puml\n\n[mermaid]\npie\n",
      "d/antora.yml": "name: shop\n",
    };
    expect(await found(files)).toEqual([["d/modules/ROOT/partials/b.puml:1: A -> B"]]);
  });

  test("includes a diagram that is stored in an .adoc file", async () => {
    const files = { "a.adoc": "[mermaid]\n----\ninclude::b.adoc[]\n----", "b.adoc": "pie" };
    expect(await found(files)).toEqual([["b.adoc:1: pie"]]);
  });

  test("includes a tagged part, and turns a resource ID in !include into a path", async () => {
    const files = {
      "modules/m/pages/a.adoc":
        "[plantuml]\n----\n!include example$s.puml\ninclude::b.txt[tag=x]\n----",
      "modules/m/pages/b.txt": "no\n' tag::x[]\nA -> B\n' end::x[]\nno",
      "modules/m/examples/s.puml": "",
    };
    expect(await found(files)).toEqual([
      ["modules/m/pages/a.adoc:3: !include ../examples/s.puml", "modules/m/pages/b.txt:3: A -> B"],
    ]);
  });

  test("reads no file that it was not given", async () => {
    const text = `[plantuml]\n----\nA -> B\ninclude::${import.meta.filename}[]\n----`;
    const [{ failure }] = await find({ "a.adoc": text });
    expect(failure).toMatchObject({ place: { line: 4 }, problem: expect.stringMatching(/`deps`/) });
  });
});

test("a scan reads UTF-16 and CRLF, and lists the files that a document needs", () => {
  const root = fs.mkdtempSync(join(tmpdir(), "documents-"));
  fs.writeFileSync(join(root, "a.adoc"), "\uFEFFmermaid::b.mmd[]\r\n", "utf16le");
  fs.writeFileSync(join(root, "b.mmd"), "\uFEFFpie\r\n");
  const scanned = scanDocuments({ root, names: ["a.adoc", "b.mmd"], documents: ["a.adoc"] });
  expect(scanned.get("a.adoc")).toMatchObject({
    inputs: ["b.mmd"],
    diagrams: [{ language: "mermaid", lines: [{ text: "pie" }] }],
  });
  fs.rmSync(root, { recursive: true });
});

import { describe, expect, test } from "vitest";
import { findBlocks, linkPictures, type Link } from "./documents.ts";
import { placeOf } from "./source.ts";

/** The diagrams of the first of `files`. */
const blocksOf = (files: Record<string, string>) =>
  findBlocks(Object.keys(files)[0], {
    names: () => Object.keys(files),
    has: (name) => name in files,
    source: (name) => ({ text: files[name] }),
  });

describe("findBlocks", () => {
  test("completes PlantUML without moving its lines", async () => {
    const [{ source }] = await blocksOf({ "a.md": "```puml\nA -> B\n```" });
    expect(source.text).toBe("@startuml\nA -> B\n@enduml\n");
    expect([1, 2, 3].map((line) => placeOf(source, line).line)).toEqual([1, 2, 3]);
  });

  test("places each line in the file where it was written", async () => {
    const text = "[plantuml]\n----\ninclude::b.txt[]\nC -> D\n----";
    const [{ source }] = await blocksOf({ "a.adoc": text, "b.txt": "A -> B\nB -> C\n" });
    const places = [1, 2, 3, 4, 5].map((line) => Object.values(placeOf(source, line)).join(":"));
    expect(places).toEqual(["a.adoc:1", "b.txt:1", "b.txt:2", "a.adoc:4", "a.adoc:5"]);
  });

  test("refuses a diagram whose include is missing", async () => {
    await expect(blocksOf({ "a.adoc": "\nplantuml::b.puml[]" })).rejects.toThrow(
      "a.adoc:2: includes b.puml, which is not in `deps`",
    );
  });
});

describe("linkPictures", () => {
  const linked = async (text: string, link: Partial<Link> = {}, file = "a.md") => {
    const links = [{ path: "a.png", title: "", description: "", ...link }];
    const blocks = await blocksOf({ [file]: text });
    return linkPictures({ file, text }, new Map(blocks.map(({ diagram }) => [diagram, links])));
  };

  test("separates the picture from the text around it", async () => {
    expect(await linked("a\n```mermaid\npie\n```\nb")).toBe("a\n\n![diagram](a.png)\n\nb");
    expect(await linked("> a\n> ```mermaid\n> pie\n> ```\n")).toBe("> a\n>\n> ![diagram](a.png)\n");
  });

  test("keeps a list tight", async () => {
    expect(await linked("- ```mermaid\n  pie\n  ```\n- b")).toBe("- ![diagram](a.png)\n- b");
  });

  test("keeps a picture inside its admonition", async () => {
    expect(
      await linked("!!! note\n\n    ```mermaid\n    pie\n    ```\n\n::: mmd\npie\n:::\n"),
    ).toBe("!!! note\n\n    ![diagram](a.png)\n\n![diagram](a.png)\n");
  });

  test("escapes the path, the description and the title", async () => {
    const link = { path: "a (1).png", title: 'say "x"', description: "[a]\n<b> {c}" };
    expect(await linked("```mermaid\npie\n```", link)).toBe(
      '![\\[a\\] \\<b> \\{c}](a%20%281%29.png "say \\"x\\"")',
    );
  });

  test("keeps the title and the anchor of an AsciiDoc block", async () => {
    const text = "a\n[mermaid#share]\n.Shares\n----\npie\n----\nb";
    expect(await linked(text, { title: '"x"' }, "a.adoc")).toBe(
      'a\n[.diagram]\n.Shares\n[#share]\nimage::a.png["\\"x\\""]\nb',
    );
  });
});

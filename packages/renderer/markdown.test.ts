import { describe, expect, test } from "vitest";
import { findBlocks, linkPictures, type Link } from "./markdown.ts";

const blocksOf = (text: string) => findBlocks({ file: "a.md", text, firstLine: 1 });
const found = (text: string) =>
  blocksOf(text).map(({ language, source }) => [language.name, source.firstLine, source.text]);

describe("findBlocks", () => {
  test.each([
    ["backticks", "# T\n\n```mermaid\npie\n```\n", 4],
    ["tildes and a title", '~~~~ Mermaid title="x"\npie\n~~~~', 2],
    ["braces", "```{mermaid}\npie\n```", 2],
    ["colons", "text\n::: mermaid\npie\n:::\nmore", 3],
    ["a list", "1. a\n\n   ```mermaid\n   pie\n   ```", 4],
    ["a quote", "> ```mermaid\n> pie\n> ```", 2],
    ["no closing fence", "```mmd\npie\n", 2],
  ])("finds a diagram with %s", (_, text, line) => {
    expect(found(text)).toEqual([["mermaid", line, "pie\n"]]);
  });

  test.each([
    ["a longer fence", "````md\n```mermaid\npie\n```\n````"],
    ["indented code", "    ```mermaid\n    pie\n    ```"],
    ["a comment", "<!--\n```mermaid\npie\n```\n-->"],
    ["another language", "```mermaid-example\npie\n```"],
  ])("finds none in %s", (_, text) => expect(found(text)).toEqual([]));

  test("completes PlantUML without moving its lines", () => {
    expect(found("```puml\nA -> B\n```")).toEqual([
      ["plantuml", 1, "@startuml\nA -> B\n@enduml\n"],
    ]);
  });
});

describe("linkPictures", () => {
  const linked = (text: string, link: Partial<Link> = {}) => {
    const links = [{ path: "a.png", title: "", description: "", ...link }];
    return linkPictures(text, new Map(blocksOf(text).map((block) => [block, links])));
  };

  test("parts the picture from the text around it", () => {
    expect(linked("a\n```mermaid\npie\n```\nb")).toBe("a\n\n![diagram](a.png)\n\nb");
    expect(linked("> a\n> ```mermaid\n> pie\n> ```\n")).toBe("> a\n>\n> ![diagram](a.png)\n");
  });

  test("keeps a list tight", () => {
    expect(linked("- ```mermaid\n  pie\n  ```\n- b")).toBe("- ![diagram](a.png)\n- b");
  });

  test("escapes the path, the description and the title", () => {
    const link = { path: "a (1).png", title: 'say "x"', description: "[a]\n<b>" };
    expect(linked("```mermaid\npie\n```", link)).toBe(
      '![\\[a\\] \\<b>](a%20%281%29.png "say \\"x\\"")',
    );
  });
});

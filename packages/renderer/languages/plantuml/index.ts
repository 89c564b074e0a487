import type { Language } from "../language.ts";

export const plantuml: Language = {
  name: "plantuml",
  extensions: [".puml", ".plantuml", ".pu", ".iuml", ".wsd"],
  // Editors take a block without its @start and @end lines to be a UML diagram.
  completeFence: (block) =>
    /^\s*@start/m.test(block.text) || block.text.trim() === ""
      ? block
      : { ...block, text: `@startuml\n${block.text}@enduml\n`, firstLine: block.firstLine - 1 },
  isConfig: (path) => !/\.json$/i.test(path),
  usesWebFonts: false,
  pages: async (job, tools) => (await import("./draw.ts")).pages(job, tools),
};

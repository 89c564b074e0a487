import { extname } from "node:path";
import type { Language } from "./language.ts";
import { mermaid } from "./mermaid/index.ts";
import { plantuml } from "./plantuml/index.ts";

/** tools/diagrams/private/languages.bzl has the same list, to refuse bad targets at analysis. */
export const LANGUAGES: Language[] = [mermaid, plantuml];

const MARKDOWN = [".md", ".markdown"];

export const EXTENSIONS = [...LANGUAGES.flatMap(({ extensions }) => extensions), ...MARKDOWN];

/** What a file holds, going by its extension. */
export function kindOf(file: string): Language | "markdown" | undefined {
  const extension = extname(file).toLowerCase();
  if (MARKDOWN.includes(extension)) return "markdown";
  return LANGUAGES.find(({ extensions }) => extensions.includes(extension));
}

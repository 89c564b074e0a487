import { extname } from "node:path";
import { DOCUMENT_FORMATS } from "../../documents/index.ts";
import type { Language } from "./language.ts";
import { mermaid } from "./mermaid/index.ts";
import { plantuml } from "./plantuml/index.ts";

/** tools/diagrams/private/languages.bzl has the same list, to refuse bad targets at analysis. */
export const LANGUAGES: Language[] = [mermaid, plantuml];

export const EXTENSIONS = [
  ...LANGUAGES.flatMap(({ extensions }) => extensions),
  ...DOCUMENT_FORMATS.keys(),
];

/** What a file contains, going by its extension. */
export function kindOf(file: string): Language | "document" | undefined {
  const extension = extname(file).toLowerCase();
  if (DOCUMENT_FORMATS.has(extension)) return "document";
  return LANGUAGES.find(({ extensions }) => extensions.includes(extension));
}

import type { Language } from "../language.ts";

export const mermaid: Language = {
  name: "mermaid",
  extensions: [".mmd", ".mermaid"],
  isConfig: (path) => /\.json$/i.test(path),
  usesWebFonts: true,
  pages: async (job) => (await import("./draw.ts")).pages(job),
};

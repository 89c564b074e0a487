import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Choice } from "./choose.ts";
import type { Face } from "./face.ts";

interface EmbeddedFonts {
  /** The `@font-face` rules. */
  css: string;
  /** For each run, the families to put before those that it already has. */
  families: string[][];
}

const UNUSED_TABLES = ["SVG ", "DSIG", "vhea", "vmtx"];

/** Cuts each used face down to the glyphs that it draws. */
export async function embedFonts({ stacks, used }: Choice): Promise<EmbeddedFonts> {
  const { default: subsetFont } = await import("subset-font");
  const names = new Map<Face, string>();
  let css = "";
  for (const [face, characters] of used) {
    const options = { targetFormat: "woff2" as const, noHinting: true, dropTables: UNUSED_TABLES };
    const subset = await subsetFont(readFileSync(face.file), [...characters].join(""), options);
    // The name comes from the content, so that pictures inlined in one page do not take each other's fonts.
    const name = `f${createHash("sha256").update(subset).digest("hex").slice(0, 8)}`;
    names.set(face, name);
    css +=
      `@font-face{font-family:${name};font-weight:${[...new Set(face.weight)].join(" ")};` +
      `font-style:${face.italic ? "italic" : "normal"};` +
      `src:url(data:font/woff2;base64,${subset.toString("base64")})}\n`;
  }
  return { css, families: stacks.map((stack) => stack.map((face) => names.get(face)!)) };
}

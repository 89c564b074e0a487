import type { Line } from "./lines.ts";

const MARGIN = 5;

/** The last value that lines give to a skin parameter. */
function skinparam(lines: Line[], name: string): string | undefined {
  const pattern = new RegExp(`^\\s*skinparam\\s+${name}\\s+(\\S+)`, "i");
  return lines.flatMap(({ text }) => pattern.exec(text)?.[1] ?? []).at(-1);
}

/**
 * Sizes a picture of the browser build as the jar would. That build ignores `dpi`, and leaves out
 * the margin, which cuts the lines that run along an edge.
 */
export function withMargin(svg: string, lines: Line[]): string {
  const size = /viewBox="0 0 (\d+) (\d+)" width="([\d.]+)" height="[\d.]+"/;
  const density = Number(skinparam(lines, "dpi")) / 96 || 1;
  const [, across, down, pixels] = size.exec(svg) ?? [];
  const scale = density * (Number(pixels) / Number(across) || 1);
  const [width, height] = [Number(across) + 2 * MARGIN, Number(down) + 2 * MARGIN];
  const box = [-MARGIN, -MARGIN, width, height].join(" ");
  // A plain background fills the margin through CSS, while a gradient is a rectangle that must grow.
  const gradient = /(?<=<\/defs><rect )x="0" y="0" width="\d+" height="\d+"(?= fill="url)/;
  return svg
    .replace(size, `viewBox="${box}" width="${width * scale}" height="${height * scale}"`)
    .replace(gradient, `x="${-MARGIN}" y="${-MARGIN}" width="${width}" height="${height}"`);
}

/** PlantUML writes a transparent background as none at all, which would be painted white. */
export function withBackground(svg: string, lines: Line[]): string {
  if (skinparam(lines, "backgroundColor")?.toLowerCase() !== "transparent") return svg;
  return svg.replace(/<svg\b[^>]*/, (tag) =>
    tag.includes(' style="')
      ? tag.replace(' style="', "$&background:transparent;")
      : `${tag} style="background:transparent"`,
  );
}

/** The jar draws a diagram within a diagram as an image, where no check or font would reach. */
export function withInnerDiagrams(svg: string): string {
  const image =
    /<image [^>]*?(x="[^"]*" y="[^"]*") xlink:href="data:image\/svg\+xml;base64,([^"]*)"\/>/g;
  return svg.replace(image, (tag, position: string, data: string) => {
    const inner = Buffer.from(data, "base64").toString();
    const isDiagram = inner.includes('lengthAdjust="spacing"');
    return isDiagram ? withInnerDiagrams(inner).replace("<svg", `<svg ${position}`) : tag;
  });
}

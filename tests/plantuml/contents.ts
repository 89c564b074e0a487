/** What a picture contains, whatever its layout. Two programs that draw one diagram agree on this. */
export interface Contents {
  /** The words of its text, sorted. */
  words: string[];
  /** How many shapes of each kind it has. */
  shapes: Record<string, number>;
  /** The colours of its fills, strokes, gradients and background, as sorted hexadecimal codes. */
  colours: string[];
  /** Where its links lead, sorted. */
  links: string[];
}

/** Reads an SVG document that PlantUML's jar or our renderer wrote. */
export function contentsOf(svg: string): Contents {
  const words: string[] = [];
  const shapes: Record<string, number> = {};
  const colours = new Set<string>();
  const links = new Set<string>();
  const count = (kind: string): void => void (shapes[kind] = (shapes[kind] ?? 0) + 1);

  for (const [tag, name = "", attributes = "", text = ""] of svg.matchAll(
    /<(\w+)([^>]*)>([^<]*)/g,
  )) {
    const value = (key: string): string | undefined =>
      new RegExp(`[\\s";]${key}(?:="|:\\s*)([^";]*)`).exec(attributes)?.[1];
    if (name === "text" && text.trim() === "") continue;
    const paints = ["fill", "stroke", "stop-color", "flood-color", "background"].flatMap((key) => {
      const paint = value(key) ?? "none";
      const isClear = /^(none|#0{4}|#\w{6}00)$/.test(paint) || value(`${key}-opacity`) === "0";
      return isClear ? [] : [paint];
    });
    for (const paint of paints) colours.add(hexadecimal(paint) ?? "#000000");
    if (name === "a" && value("(?:xlink:)?href")) links.add(value("(?:xlink:)?href")!);
    // The jar draws the letter in a class's circle as a path.
    if (name === "text" && value("dominant-baseline") === "central") count("path");
    else if (name === "text") words.push(...(unescape(text).match(/\S+/g) ?? []));
    if (!/^(rect|circle|ellipse|polygon|line|path|image)$/.test(name)) continue;
    // The two programs paint the background of the picture, and that of text, in different ways.
    const isBackground =
      /^<rect.* fill="#\w+" stroke="none"|^<rect x="-5" y="-5"|^<path.*;opacity:1"/.test(tag) ||
      (name === "rect" && value("x") === "0" && value("y") === "0" && value("stroke") === "none");
    if (isBackground || (paints.length === 0 && name !== "image")) continue;
    count(name === "circle" ? "ellipse" : name);
    if (value("filter") !== undefined && name !== "line") count("shadow");
    if (value("fill")?.startsWith("url")) count("gradient");
  }
  // White is the default background, and black the default fill, so neither need be written.
  const distinct = [...colours].filter((colour) => !/^#(ffffff|000000)$/.test(colour));
  return { words: words.sort(), shapes, colours: distinct.sort(), links: [...links].sort() };
}

function hexadecimal(colour: string): string | undefined {
  const channels = /^rgb\((\d+), (\d+), (\d+)\)/.exec(colour)?.slice(1).map(Number);
  if (channels) return `#${Buffer.from(channels).toString("hex")}`;
  if (!colour.startsWith("#")) return undefined;
  const long = colour.length === 4 ? colour.replace(/\w/g, "$&$&") : colour;
  return long.slice(0, 7).toLowerCase();
}

function unescape(text: string): string {
  const named: Record<string, string> = { amp: "&", apos: "'", gt: ">", lt: "<", quot: '"' };
  return text.replace(/&(#?)(\w+);/g, (_, isCode: string, name: string) =>
    isCode ? String.fromCodePoint(Number(name.replace(/^x/, "0x"))) : named[name]!,
  );
}

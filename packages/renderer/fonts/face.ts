/** One font file, and what is needed to choose it for a character. */
export interface Face {
  file: string;
  family: string;
  /** The lightest and the heaviest weight, which differ in a variable font. */
  weight: [number, number];
  italic: boolean;
  /** The code points that it has, as sorted pairs of first and last. */
  coverage: number[];
  /** Set on a web font: one that a tab loads by URL, and that is never used as a fallback. */
  web?: { unicodeRange: string };
}

export function covers({ coverage }: Face, codePoint: number): boolean {
  let low = 0;
  let high = coverage.length / 2;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (codePoint < coverage[2 * middle]!) high = middle;
    else if (codePoint > coverage[2 * middle + 1]!) low = middle + 1;
    else return true;
  }
  return false;
}

/** Packs sorted code points into `Face.coverage`. */
export function coverageOf(codePoints: Iterable<number>): number[] {
  const coverage: number[] = [];
  for (const codePoint of codePoints) {
    if (coverage.at(-1) === codePoint - 1) coverage[coverage.length - 1] = codePoint;
    else coverage.push(codePoint, codePoint);
  }
  return coverage;
}

const FAMILY_NAME = 1;
const TYPOGRAPHIC_FAMILY_NAME = 16;

/** Describes a TrueType or OpenType font. Gives undefined for anything else. */
export async function readFace(file: string, bytes: Uint8Array): Promise<Face | undefined> {
  const harfbuzz = await import("harfbuzzjs");
  const font = new harfbuzz.Face(new harfbuzz.Blob(new Uint8Array(bytes).buffer));
  const names = font.listNames();
  const name = (id: number): string | undefined => {
    const entries = names.filter(({ nameId }) => nameId === id);
    const entry = entries.find(({ language }) => language.startsWith("en")) ?? entries[0];
    return entry && font.getName(id, entry.language);
  };
  const family = name(TYPOGRAPHIC_FAMILY_NAME) ?? name(FAMILY_NAME);
  if (!family) return undefined;
  const metrics = Buffer.from(font.referenceTable("OS/2") ?? []);
  const weight = metrics.length >= 64 ? metrics.readUInt16BE(4) : 400;
  const axis = font.getAxisInfos().wght;
  return {
    file,
    family,
    weight: axis ? [axis.min, axis.max] : [weight, weight],
    italic: metrics.length >= 64 && (metrics.readUInt16BE(62) & 1) === 1,
    coverage: coverageOf(font.collectUnicodes()),
  };
}

import { covers, type Face } from "./face.ts";
import { EMOJI, SANS, aliases, fallbackOrder, sameFamily, type TextLanguage } from "./families.ts";

/** All the text of a picture that has the same font family and style. */
export interface TextRun {
  /** The computed `font-family`. */
  families: string;
  weight: number;
  italic: boolean;
  texts: string[];
}

export interface Choice {
  /** For each run, the faces that draw it, in the order in which a browser must try them. */
  stacks: Face[][];
  /** The characters that each face draws. */
  used: Map<Face, Set<string>>;
  /** The clusters of characters that are drawn in colour. */
  emoji: string[];
  /** The characters that no face has. */
  missing: string[];
}

const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{White_Space}\p{Cc}]/u;
const COLOURED = /^(?!.*\uFE0E).*[\p{Emoji_Presentation}\uFE0F]/u;
const graphemes = new Intl.Segmenter("en", { granularity: "grapheme" });

/** Works out which face draws each character, as the browser does. */
export function chooseFaces(runs: TextRun[], faces: Face[], language: TextLanguage): Choice {
  const used = new Map<Face, Set<string>>();
  const missing = new Set<string>();
  const installed = faces.filter((face) => !face.web).map(({ family }) => family);
  const substitutes = aliases(installed);
  // The browser falls back on a family's regular face, and makes it bold or slanted itself.
  const fallbacks = fallbackOrder(installed, language).flatMap((family) =>
    bestOf(faces, family, { weight: 400, italic: false }),
  );
  const colourful = fallbacks.filter(({ family }) => family === EMOJI);
  const emoji = new Set<string>();

  const stacks = runs.map((run) => {
    const named = [...familiesOf(run.families), SANS]
      .map((name) => substitutes.find(([alias]) => sameFamily(alias, name))?.[1] ?? name)
      .flatMap((family) => bestOf(faces, family, run));
    const chain = [...new Set([...named, ...fallbacks])];
    const stack = new Set<Face>();
    const use = (face: Face, characters: string): void => {
      stack.add(face);
      const set = used.get(face) ?? new Set();
      for (const character of characters) set.add(character);
      used.set(face, set);
    };
    // The first face with a space sets the height of the line, whether or not it draws anything.
    use(
      chain.find((face) => has(face, " "))!,
      " ",
    );
    for (const cluster of clustersOf(run.texts)) {
      const visible = [...cluster].filter((character) => !INVISIBLE.test(character));
      const candidates = COLOURED.test(cluster) ? [...colourful, ...chain] : chain;
      const needed = visible.length > 0 ? visible : [...cluster];
      const face = candidates.find((face) => needed.every((character) => has(face, character)));
      if (face) {
        use(face, cluster + cluster.normalize("NFC"));
        if (face.family === EMOJI && visible.length > 0) emoji.add(cluster);
        continue;
      }
      for (const character of visible) {
        const face = candidates.find((face) => has(face, character));
        if (face) use(face, character);
        else missing.add(character);
      }
    }
    return chain.filter((face) => stack.has(face));
  });
  return { stacks, used, emoji: [...emoji], missing: [...missing] };
}

function has(face: Face, character: string): boolean {
  return covers(face, character.codePointAt(0)!);
}

function clustersOf(texts: string[]): Set<string> {
  return new Set(
    texts.flatMap((text) =>
      /^[ -~]*$/.test(text) ? [...text] : Array.from(graphemes.segment(text), (s) => s.segment),
    ),
  );
}

function familiesOf(list: string): string[] {
  return Array.from(list.matchAll(/"([^"]*)"|([^",\s][^,]*)/g), (match) => match[1] ?? match[2]!);
}

/** The faces of a family that CSS picks for a weight and slant: several if it is cut up by script. */
function bestOf(faces: Face[], family: string, wanted: Pick<TextRun, "weight" | "italic">): Face[] {
  const distance = ({ italic, weight: [lightest, heaviest] }: Face): number => {
    const difference = Math.min(Math.max(wanted.weight, lightest), heaviest) - wanted.weight;
    const wrongWay = wanted.weight > 500 ? difference < 0 : wanted.weight + difference > 500;
    return (italic === wanted.italic ? 0 : 1e4) + (wrongWay ? 1e3 : 0) + Math.abs(difference);
  };
  const named = faces.filter((face) => sameFamily(face.family, family));
  const members = named.some((face) => face.web) ? named.filter((face) => face.web) : named;
  const least = Math.min(...members.map(distance));
  // Among web fonts, the one declared last wins.
  const best = members.filter((face) => distance(face) === least);
  return best[0]?.web ? best.reverse() : best.slice(0, 1);
}

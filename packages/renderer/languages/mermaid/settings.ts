import { readFileSync } from "node:fs";
import { join } from "node:path";
import { hasFamily, unknownFamilyWarning } from "../../fonts/families.ts";
import { placeOf, type Source } from "../../source.ts";
import type { Job, Tools } from "../language.ts";
import { SCHEMA_FILE, type Keys, type Schema } from "./schema.ts";

/** A piece of YAML or JSON that contains settings, under one of the keys `under` if those are given. */
interface Section {
  source: Source;
  under?: string[];
}

const schemas = new Map<string, Schema>();

/** Warns of the settings and fonts that Mermaid would ignore: in the config, front matter and directives. */
export async function checkSettings(job: Job, { assets, fonts }: Tools): Promise<void> {
  const sections = [...(job.config ? [{ source: job.config }] : []), ...sectionsOf(job.source)];
  if (sections.length === 0) return;
  const { isMap, isScalar, parseDocument } = (await import("yaml")).default;
  const schema =
    schemas.get(assets) ?? (JSON.parse(readFileSync(join(assets, SCHEMA_FILE), "utf8")) as Schema);
  schemas.set(assets, schema);

  const visit = (source: Source, node: unknown, keys: Keys | null, path: string[]): void => {
    for (const { key, value } of isMap(node) ? node.items : []) {
      if (!isScalar(key)) continue;
      const name = String(key.value);
      const place = placeOf(source, source.text.slice(0, key.range?.[0]).split("\n").length);
      const known =
        path[0] === "themeVariables"
          ? schema.words.includes(name.replace(/\d+$/, ""))
          : keys === null || Object.hasOwn(keys, name);
      if (!known) {
        const guess = nearest(name, keys ? Object.keys(keys) : schema.words);
        const hint = guess === undefined ? "" : ` Did you mean "${guess}"?`;
        const setting = [...path, name].join(".");
        job.warn(place, `Mermaid has no setting "${setting}", and ignores it.${hint}`);
        continue;
      }
      if (/fontFamily$/i.test(name) && isScalar(value)) {
        const family = /[^\s"',;][^"',;]*/.exec(String(value.value))?.[0].trim();
        if (family && !hasFamily(fonts.faces, family))
          job.warn(place, unknownFamilyWarning(family));
      }
      visit(source, value, keys?.[name] ?? null, [...path, name]);
    }
  };
  for (const { source, under } of sections) {
    const document = parseDocument(source.text);
    const nodes = under ? under.map((key) => document.get(key)) : [document.contents];
    // In a directive, `config` stands for the settings of the diagram's type.
    const keys = under?.includes("init") ? { ...schema.keys, config: null } : schema.keys;
    for (const node of nodes) visit(source, node, keys, []);
  }
}

function sectionsOf(source: Source): Section[] {
  const { text } = source;
  const at = (offset: number, part: string): Source => ({
    ...source,
    text: part,
    firstLine: source.firstLine + text.slice(0, offset).split("\n").length - 1,
  });
  const sections: Section[] = [];
  const [, opening, front] = /^(\s*---\s*\n)([^]*?)\n\s*---/.exec(text) ?? [];
  if (front?.includes("config")) {
    sections.push({ source: at(opening!.length, front), under: ["config"] });
  }
  for (const match of text.matchAll(/%%\{\s*(?:init|initialize)\s*:[^]*?\}%%/g)) {
    // Mermaid reads a directive as JSON in which both kinds of quote mean the same.
    const json = match[0].slice(2, -2).replaceAll("'", '"').replace(":", ": ");
    sections.push({ source: at(match.index, json), under: ["init", "initialize"] });
  }
  return sections;
}

/** The candidate that differs from `word` in the fewest letters, if those are at most two. */
function nearest(word: string, candidates: string[]): string | undefined {
  const distances = candidates.map((each) => editDistance(word.toLowerCase(), each.toLowerCase()));
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
  return least <= 2 ? candidates[distances.indexOf(least)] : undefined;
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + Number(a[i] !== b[j])));
    }
    row = next;
  }
  return row.at(-1)!;
}

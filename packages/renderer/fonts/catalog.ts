import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DiagramError } from "../errors.ts";
import type { Inputs } from "../inputs.ts";
import { readFace, type Face } from "./face.ts";

/** The list of the bundled faces, in the folder that contains them. */
export const MANIFEST = "faces.json";

export interface FontSet {
  /** Two sets with the same key can share a browser. */
  key: string;
  /** The user's faces, then the bundled ones, in the order of fallback. */
  faces: Face[];
}

/** Knows the bundled fonts, and remembers the user's by their content. */
export class FontCatalog {
  readonly #bundled: Face[];
  readonly #known = new Map<string, Face>();

  constructor(folder: string) {
    const faces = JSON.parse(readFileSync(join(folder, MANIFEST), "utf8")) as Face[];
    this.#bundled = faces.map((face) => ({ ...face, file: join(folder, face.file) }));
  }

  /** The bundled fonts and the declared files `names`. */
  async with(inputs: Inputs, names: string[]): Promise<FontSet> {
    const keys: string[] = [];
    const faces: Face[] = [];
    for (const name of names) {
      const bytes = inputs.bytes(name);
      const key = `${inputs.path(name)} ${createHash("sha256").update(bytes).digest("hex")}`;
      const face = this.#known.get(key) ?? (await readFace(inputs.path(name), bytes));
      if (!face) {
        throw new DiagramError(
          { file: name },
          "is not a TrueType or OpenType font",
          "Give `fonts` .ttf or .otf files.",
        );
      }
      this.#known.set(key, face);
      keys.push(key);
      faces.push(face);
    }
    return { key: keys.join("\n"), faces: [...faces, ...this.#bundled] };
  }
}

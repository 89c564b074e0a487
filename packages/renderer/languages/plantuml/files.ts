import { posix } from "node:path";
import { DiagramError, type Place } from "../../errors.ts";
import type { Inputs } from "../../inputs.ts";
import type { SearchPath } from "../../options.ts";
import { linesOf, type Line } from "./lines.ts";
import { remedyForPath, remedyForUrl } from "./remedies.ts";
import type { Stdlib } from "./stdlib.ts";
import { isUrl, libraryPathOf, mapUrl } from "./urls.ts";

/** A reference to a file, whose `target` is the name as it is written. */
export interface Reference {
  target: string;
  /** The file that contains it, which may be a library's. */
  from: string;
  /** The nearest line in one of the user's files, where an error is reported. */
  place: Place;
}

const isLibrary = (name: string): boolean => name.startsWith("<");

/** All that a diagram may read: its declared files, and the standard library. */
export class Files {
  readonly inputs: Inputs;
  readonly stdlib: Stdlib;
  readonly #searchPath: SearchPath;

  constructor(inputs: Inputs, stdlib: Stdlib, searchPath: SearchPath) {
    this.inputs = inputs;
    this.stdlib = stdlib;
    this.#searchPath = searchPath;
  }

  /** The name of the file that a reference means. Refuses one that is not declared. */
  find({ target, from, place }: Reference): string {
    if (isUrl(target)) return this.#findUrl(target, place);
    if (isLibrary(target) || isLibrary(from)) {
      const path = isLibrary(target)
        ? target.slice(1).replace(/>$/, "")
        : posix.join(posix.dirname(from.slice(1, -1)), target);
      return `<${path.toLowerCase().replace(/\.puml$/, "")}>`;
    }
    const name = this.#search(target, from);
    if (name !== undefined) return name;
    throw new DiagramError(
      place,
      `uses ${this.inputs.resolve(from, target)}, which is not in \`deps\``,
      remedyForPath(target, from, this.inputs.names(), this.#searchPath),
    );
  }

  exists(target: string, from: string): boolean {
    return this.#search(target, from) !== undefined;
  }

  /** The lines of a name that `find` gave. */
  lines(name: string, place: Place): Line[] {
    if (!isLibrary(name)) return linesOf(this.inputs.source(name));
    const text = this.stdlib.text(name.slice(1, -1));
    if (text === undefined) throw this.#notInLibrary(name, place);
    return linesOf({ file: name, text, firstLine: 1 });
  }

  json(reference: Reference): string {
    const name = this.find(reference);
    if (!isLibrary(name)) return this.inputs.source(name).text;
    const text = this.stdlib.json(name.slice(1, -1).replace(/(\.json)?$/, ".json"));
    if (text === undefined) throw this.#notInLibrary(name, reference.place);
    return text;
  }

  #search(target: string, from: string): string | undefined {
    const { includes, urls } = this.#searchPath;
    const folders = posix.isAbsolute(target) ? [] : includes;
    const candidates = isUrl(target)
      ? [mapUrl(target, urls)]
      : [this.inputs.resolve(from, target), ...folders.map((folder) => posix.join(folder, target))];
    return candidates.find((name) => name !== undefined && this.inputs.has(name));
  }

  /** The `urls` attribute comes first, so that it can pin a library to the user's copy. */
  #findUrl(url: string, place: Place): string {
    const mapped = mapUrl(url, this.#searchPath.urls);
    if (mapped !== undefined) {
      if (this.inputs.has(mapped)) return mapped;
      const problem = `uses ${url}, which \`urls\` maps to ${mapped}, and that is not in \`deps\``;
      throw new DiagramError(place, problem, "List the file in `deps`, or fix `urls`.");
    }
    const path = libraryPathOf(url, this.stdlib);
    if (path !== undefined) return `<${path}>`;
    const remedy = remedyForUrl(url, this.inputs.names(), this.#searchPath);
    throw new DiagramError(place, `uses ${url}, and builds have no network`, remedy);
  }

  #notInLibrary(name: string, place: Place): DiagramError {
    const [library = ""] = name.slice(1, -1).split("/");
    const paths = this.stdlib.paths(library);
    const stem = posix.basename(name.slice(1, -1));
    const similar = paths.filter((path) => posix.basename(path).includes(stem.slice(0, 6)));
    const examples = (similar.length > 0 ? similar : paths).slice(0, 5).map((path) => `<${path}>`);
    return new DiagramError(
      place,
      `uses ${name}, which is not in PlantUML's standard library`,
      paths.length > 0
        ? `Check the name. That library has, for example, ${examples.join(", ")}.`
        : `The libraries are ${this.stdlib.libraries().join(", ")}.`,
    );
  }
}

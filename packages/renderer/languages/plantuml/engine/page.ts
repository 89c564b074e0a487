// These functions are sent to the browser as text, so they can use nothing else from this module.
import type { Place } from "../../../errors.ts";
import type { Internals, List, Located, Pixels } from "./internals.ts";
import type { Line } from "../lines.ts";

/** Why the engine gave no picture. */
export interface Failure {
  kind: "syntax" | "unsupported" | "crash" | "recursion" | "sprite" | "icon";
  message: string;
  line?: Line;
}

/** What the functions in the page share. */
interface Bridge {
  /** Runs one of the packed scripts, once. */
  load(name: string): void;
  /** Waits for the answer of the program that drives the page. */
  ask(question: object): unknown;
  toList(lines: Line[]): List<Located>;
  toArray<T>(list: List<T>): T[];
  placeOf(line: Located): Required<Place>;
  /** Runs the engine on an empty diagram, with some of its internals replaced meanwhile. */
  render(header: string[], replacements: Partial<Internals>): Promise<string | Failure>;
  /** Lays out a graph with Graphviz. */
  dot(source: string): Promise<string>;
}

interface Graphviz {
  instance(): Promise<{ renderString(dot: string, options: object): string }>;
}

declare global {
  var engine: Internals;
  var bridge: Bridge;
  var Viz: Graphviz;
  var PLANTUML_STDLIB_LOADER: (name: string, done: () => void) => void;
  /** The jar's skins in base64, by the names of their files. */
  var PLANTUML_SKINS: Record<string, string | undefined>;
  var _measureCtx: unknown;
}

/** Prepares the engine, and removes the state that would make a picture depend on those before it. */
export function setUpPage(): void {
  const get = (path: string): string => {
    const request = new XMLHttpRequest();
    request.open("GET", path, false);
    request.send();
    return request.responseText;
  };
  const loaded = new Set<string>();
  const load = (name: string): void => {
    if (!loaded.has(name)) (0, eval)(get(`/lib/${name}`));
    loaded.add(name);
  };
  globalThis.PLANTUML_STDLIB_LOADER = (name, done): void => {
    load(name);
    done();
  };
  // Graphviz is loaded when first needed. If it seemed missing, the engine would use another layout.
  globalThis.Viz = { instance: () => (load("viz-global.js"), Viz.instance()) };

  engine.log = engine.embedSource = (): void => {};
  // Identity hashes would be handed out in sequence, and they decide the order in which some things are drawn.
  engine.identityHash = ({ ordinal = -1 }): number => Math.imul(ordinal + 2, 0x9e3779b1) >>> 1;
  // The engine reads the clock around each regular expression, which would take a quarter of its time.
  const now = BigInt(Date.now());
  engine.now = (): bigint => now;

  // The engine's regular expressions get a negated class wrong if it contains letters and digits, which
  // PlantUML writes as %pLN. A link to "a::B" would lead to a new class named `"a`.
  const { compilePattern, toJava, toJs } = engine;
  engine.compilePattern = (pattern): object =>
    compilePattern(toJava(toJs(pattern).replace(/\[\^%pLN([^\]]+)\]/g, "(?:(?![%pLN])[^$1])")));

  // The engine decodes its default skin whichever skin is asked for, so `skin rose` would do nothing.
  const { loadSkin, decodeBase64 } = engine;
  engine.loadSkin = (file): object => {
    if (toJs(file) === "plantuml.skin") return loadSkin(file);
    load("skins.js");
    const skin = PLANTUML_SKINS[toJs(file)];
    engine.decodeBase64 = (decoder, text): object =>
      decodeBase64(decoder, skin === undefined ? text : toJava(skin));
    try {
      return loadSkin(file);
    } finally {
      engine.decodeBase64 = decodeBase64;
    }
  };

  // The engine scales the pixels of a PNG that it has never decoded, which would leave the image blank.
  const { scaledPixels } = engine;
  engine.scaledPixels = (image): Pixels => {
    const { original, factor } = image;
    if (original.dataUrl === null) return scaledPixels(image);
    const scaled = Object.create(original) as Pixels;
    scaled.columns = Math.round(original.columns * factor);
    scaled.rows = Math.round(original.rows * factor);
    return scaled;
  };

  // This keeps Graphviz from being compiled anew for each graph.
  let compiled: WebAssembly.Module | undefined;
  Object.assign(WebAssembly, {
    instantiate(bytes: BufferSource, imports: WebAssembly.Imports) {
      compiled ??= new WebAssembly.Module(bytes);
      return { instance: new WebAssembly.Instance(compiled, imports) };
    },
  });

  let questions = 0;
  globalThis.bridge = {
    load,
    ask: (question): unknown =>
      JSON.parse(get(`/ask/${++questions}/${encodeURIComponent(JSON.stringify(question))}`)),
    toList(lines) {
      const list = engine.newList<Located>();
      for (const { text, file, line } of lines) {
        const location = engine.newLocation(engine.toJava(file), null, line);
        engine.add(list, engine.newLine(engine.toJava(text), location));
      }
      return list;
    },
    toArray: (list) => Array.from({ length: list.listSize() }, (_, index) => list.itemAt(index)),
    placeOf: ({ location }) => ({
      file: engine.toJs(location.description),
      line: location.position,
    }),
    async render(header, replacements) {
      const originals = Object.keys(replacements).map((name) => [name, engine[name as "log"]]);
      Object.assign(engine, replacements);
      // Given a font that it cannot parse, a canvas keeps the one that it had.
      globalThis._measureCtx = undefined;
      try {
        return await new Promise((resolve) => {
          const failed = (message: string): void => resolve({ kind: "crash", message });
          engine.renderToString(["@startuml", ...header, "@enduml"], resolve, failed, {
            maxSvgSize: 0,
          });
        });
      } finally {
        Object.assign(engine, Object.fromEntries(originals));
      }
    },
    // Graphviz orders some things by their address, so each graph gets fresh memory.
    dot: async (source) => (await Viz.instance()).renderString(source, { format: "svg" }),
  };
}

// This function is sent to the browser as text, so it can use nothing else from this module.

export interface ServedFonts {
  faces: { family: string; url: string; coverage: number[]; descriptors: FontFaceDescriptors }[];
  /** Each name in lower case, with the family that is used for it. */
  families: [string, string][];
  /** The family of text that names none of ours. */
  standard: string;
  /** For each language, the order in which families are tried for a character. */
  fallbacks: Record<string, string[]>;
}

declare global {
  /** Sets an element's text in the served fonts, and gives the function that undoes that. */
  var applyServedFonts: ((root: Element, language: string) => () => void) | undefined;
}

/**
 * A web font can replace neither a generic family, such as `monospace`, nor the machine's fallback for
 * a missing character. So whenever text is measured, its families are replaced for that moment by the
 * complete list of ours. The page's own styles stay as they were, and so does the SVG that it makes.
 */
export function installServedFonts({ faces, families, standard, fallbacks }: ServedFonts): void {
  const familyNamed = new Map(families);
  const loaded = new Set<string>();
  const seen = new Set<string>();

  /** A measurement cannot wait, and a font that is given as bytes is ready at once. */
  const load = (family: string): void => {
    if (loaded.has(family)) return;
    loaded.add(family);
    // Among web fonts of one style the last wins, and among our faces the first.
    for (const { url, descriptors } of faces.filter((face) => face.family === family).reverse()) {
      const request = new XMLHttpRequest();
      request.open("GET", url, false);
      // A synchronous request gives only text. This encoding keeps each byte in one character.
      request.overrideMimeType("text/plain; charset=x-user-defined");
      request.send();
      const text = request.responseText;
      const bytes = new Uint8Array(text.length);
      for (let index = 0; index < bytes.length; index++) bytes[index] = text.charCodeAt(index);
      document.fonts.add(new FontFace(family, bytes, descriptors));
    }
  };

  /** The fonts take over 50 MB, so a fallback is loaded only for a character that may need it. */
  const loadFallbacks = (text: string): void => {
    load(standard);
    for (const character of text) {
      if (seen.has(character)) continue;
      seen.add(character);
      const code = character.codePointAt(0)!;
      const covering = faces
        .filter(({ coverage }) =>
          coverage.some((first, at) => at % 2 === 0 && first <= code && code <= coverage[at + 1]!),
        )
        .map(({ family }) => family);
      if (covering[0] !== standard && code > 0x20) covering.forEach(load);
    }
  };

  const listFor = (list: string, language: string): string => {
    const named = Array.from(list.matchAll(/"([^"]*)"|[^",\s][^,]*/g), ([bare, quoted]) =>
      (quoted ?? bare).toLowerCase(),
    );
    const declared = Array.from(document.fonts, ({ family }) =>
      family.replaceAll('"', "").toLowerCase(),
    );
    const known = named.flatMap(
      (name) => familyNamed.get(name) ?? (declared.includes(name) ? name : []),
    );
    known.forEach(load);
    const all = new Set([...known, standard, ...(fallbacks[language] ?? fallbacks.en!)]);
    return Array.from(all, (family) => JSON.stringify(family)).join();
  };

  const apply = (root: Element, language: string): (() => void) => {
    loadFallbacks(root.textContent);
    const lists = new Map<string, string>();
    const changes = [root, ...root.querySelectorAll("*")]
      .filter(
        (element) => !(element instanceof SVGElement) || element instanceof SVGTextContentElement,
      )
      // A size in `ex` is measured in the parent's font.
      .flatMap((element) =>
        element.matches("[font-size$=ex]") ? [element.parentElement!, element] : element,
      )
      .map((element) => {
        const { fontFamily, fontSize } = getComputedStyle(element);
        if (!lists.has(fontFamily)) lists.set(fontFamily, listFor(fontFamily, language));
        // Under exactly this name, text has a smaller default size.
        const size = fontFamily === "monospace" ? `;font-size:${fontSize}!important` : "";
        const ours = `font-family:${lists.get(fontFamily)}!important${size}`;
        return { element, ours, style: element.getAttribute("style") };
      });
    for (const { element, ours, style } of changes)
      element.setAttribute("style", `${style ?? ""};${ours}`);
    return () => {
      for (const { element, style } of changes) {
        if (style === null) element.removeAttribute("style");
        else element.setAttribute("style", style);
      }
    };
  };
  globalThis.applyServedFonts = apply;

  /** Makes methods and getters run between `prepare` and the function that it gives. */
  const wrap = <T>(
    prototype: T,
    names: string[],
    prepare: (self: T, text: unknown) => () => void,
  ): void => {
    for (const name of names) {
      const descriptor = Object.getOwnPropertyDescriptor(prototype, name) as Record<
        string,
        unknown
      >;
      const key = "get" in descriptor ? "get" : "value";
      const original = descriptor[key] as (...args: unknown[]) => unknown;
      descriptor[key] = function (this: T, ...args: unknown[]): unknown {
        const undo = prepare(this, args[0]);
        try {
          return original.apply(this, args);
        } finally {
          undo();
        }
      };
      Object.defineProperty(prototype, name, descriptor);
    }
  };
  // Where a part of a label stands depends on the rest of that label.
  const inLabel = (element: Element): (() => void) =>
    apply(element.closest("text, foreignObject") ?? element, document.documentElement.lang);
  const onCanvas = (context: CanvasTextDrawingStyles, text: unknown): (() => void) => {
    const { font } = context;
    loadFallbacks(String(text));
    context.font = font.replace(/(?<=\dpx ).*/, (list) =>
      listFor(list, document.documentElement.lang),
    );
    return () => (context.font = font);
  };
  const sizes = (kind: string): string[] => [`${kind}Width`, `${kind}Height`];
  const boxes = ["getBoundingClientRect", "getClientRects"];
  wrap(Element.prototype, [...boxes, ...sizes("client"), ...sizes("scroll")], inLabel);
  wrap(HTMLElement.prototype, sizes("offset"), inLabel);
  wrap(SVGGraphicsElement.prototype, ["getBBox"], inLabel);
  wrap(
    SVGTextContentElement.prototype,
    ["getComputedTextLength", "getSubStringLength", "getExtentOfChar"],
    inLabel,
  );
  wrap(Range.prototype, boxes, (range) => inLabel(range.startContainer.parentElement!));
  for (const { prototype } of [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D]) {
    wrap(prototype, ["measureText", "fillText"], onCanvas);
  }
}

// These functions are sent to the browser as text, so they can use nothing else from this module.

/**
 * Shows an SVG document, after removing its scripts and its metadata. Returns what is wrong with the
 * document, if anything.
 */
export async function showSvg(source: string): Promise<string | undefined> {
  const parsed = new DOMParser().parseFromString(source, "image/svg+xml");
  const syntax = parsed.querySelector("parsererror");
  if (syntax) return `is not well-formed XML (${syntax.querySelector("div")?.textContent.trim()})`;

  const active =
    /^(script|iframe|frame|object|embed|link|meta|base|form|audio|video|set|animate.*|handler)$/i;
  const css = Array.from(parsed.querySelectorAll("style"), (style) => style.textContent).join();
  const isSafe = (element: Element, { localName, value }: Attr): boolean => {
    if (/^on|^(srcset|srcdoc|formaction|ping|autofocus|base)$/i.test(localName)) return false;
    // Data attributes contain names and lines of the source. They are kept only if a style selects on them.
    if (localName.startsWith("data-")) return css.includes(`[${localName}`);
    if (!/^(href|src)$/i.test(localName)) return true;
    const scheme = URL.parse(value, document.baseURI)?.protocol ?? "";
    if (scheme === "data:") return /^(img|image|feImage)$/.test(element.localName);
    return !/^(javascript|vbscript|blob):/.test(scheme);
  };
  const clean = (element: Element): void => {
    for (const attribute of [...element.attributes]) {
      if (!isSafe(element, attribute)) element.removeAttributeNode(attribute);
    }
    for (const child of [...element.childNodes]) {
      if (child instanceof CDATASection) child.replaceWith(child.data);
      else if (child instanceof Element && !active.test(child.localName)) clean(child);
      else if (!(child instanceof Text)) child.remove();
    }
  };
  const svg = parsed.documentElement;
  if (!(svg instanceof SVGSVGElement)) return "is not an SVG document";
  clean(svg);
  document.body.replaceChildren(svg);

  for (const image of svg.querySelectorAll<HTMLImageElement | SVGImageElement>("img, image")) {
    const url = image instanceof SVGImageElement ? image.href.baseVal : image.getAttribute("src");
    if (!url?.startsWith("data:")) return `needs the image "${url}" from outside itself`;
    try {
      await (image as HTMLImageElement).decode();
    } catch {
      return `contains an image that cannot be decoded (${url.slice(0, 40)}...)`;
    }
  }
  svg.getBoundingClientRect();
  await document.fonts.ready;
  return undefined;
}

export interface Summary {
  width: number;
  height: number;
  /** The picture's accessible name and description. */
  title: string;
  description: string;
}

/**
 * Gives the picture its size in whole pixels and its background. Where the diagram has drawn past
 * its own edge, as long titles do, the picture grows to fit.
 */
export function fitToContent(scale: number, background: string | null): Summary {
  const svg = document.querySelector("svg")!;
  const absolute = (name: "width" | "height"): number =>
    /^[\d.]+(px|pt)?$/.test(svg.getAttribute(name) ?? "") ? svg[name].baseVal.value : 0;
  const box = svg.viewBox.baseVal;
  const [x, y] = [box.x, box.y];
  const width = box.width || absolute("width");
  const height = box.height || absolute("height");
  const zoom = absolute("width") && absolute("height") ? absolute("width") / width : 1;
  const place = (x: number, y: number, width: number, height: number, zoom: number): void => {
    const pixels = [width, height].map((length) => Math.max(1, Math.ceil(length * zoom - 0.01)));
    const numbers = [x, y, ...pixels.map((length) => length / zoom)];
    svg.setAttribute("viewBox", numbers.map((number) => Number(number.toFixed(4))).join(" "));
    svg.setAttribute("width", String(pixels[0]));
    svg.setAttribute("height", String(pixels[1]));
  };
  for (const property of ["width", "height", "max-width"]) svg.style.removeProperty(property);
  svg.removeAttribute("preserveAspectRatio");
  // A label must not be cut off where it outgrows its box, as it may by a pixel in another viewer.
  for (const label of svg.querySelectorAll("foreignObject")) label.style.overflow = "visible";
  place(x, y, width, height, 1);

  const drawn = { left: 0, top: 0, right: width, bottom: height };
  const include = ({ left, top, right, bottom, width, height }: DOMRect): void => {
    if (width === 0 && height === 0) return;
    // A line of text is taller than its letters, so a little of it may stick out without harm.
    const [slack, margin] = [2, 4];
    if (left < -slack) drawn.left = Math.min(drawn.left, Math.floor(left) - margin);
    if (top < -slack) drawn.top = Math.min(drawn.top, Math.floor(top) - margin);
    if (right > box.width + slack) drawn.right = Math.max(drawn.right, right + margin);
    if (bottom > box.height + slack) drawn.bottom = Math.max(drawn.bottom, bottom + margin);
  };
  const visit = (element: Element): void => {
    if (/^(defs|marker|symbol|clipPath|mask|pattern|style|title|desc)$/.test(element.localName))
      return;
    const style = getComputedStyle(element);
    if (style.display === "none" || style.opacity === "0" || style.clipPath !== "none") return;
    if (/^(g|a|switch)$/.test(element.localName)) {
      for (const child of element.children) visit(child);
    } else if (element instanceof SVGForeignObjectElement) {
      if (element.textContent.trim() !== "") include(element.getBoundingClientRect());
    } else if (style.visibility === "visible") {
      include(element.getBoundingClientRect());
    }
  };
  for (const child of svg.children) visit(child);
  place(
    x + drawn.left,
    y + drawn.top,
    drawn.right - drawn.left,
    drawn.bottom - drawn.top,
    zoom * scale,
  );

  if (background !== null || svg.style.backgroundColor === "") {
    svg.style.backgroundColor = background ?? "white";
  }
  const text = (name: string): string => svg.querySelector(`:scope > ${name}`)?.textContent ?? "";
  return {
    width: Number(svg.getAttribute("width")),
    height: Number(svg.getAttribute("height")),
    title: text("title"),
    description: text("desc"),
  };
}

/** Whether a PNG, in base64, is of one colour. */
export async function isBlank(png: string): Promise<boolean> {
  const bytes = Uint8Array.from(atob(png), (character) => character.charCodeAt(0));
  const image = await createImageBitmap(new Blob([bytes]));
  const { width, height } = image;
  const rows = Math.min(height, 256);
  const context = new OffscreenCanvas(width, rows).getContext("2d", { willReadFrequently: true })!;
  let colour: number | undefined;
  try {
    for (let top = 0; top < height; top += rows) {
      context.clearRect(0, 0, width, rows);
      context.drawImage(image, 0, -top);
      const { data } = context.getImageData(0, 0, width, Math.min(rows, height - top));
      const pixels = new Uint32Array(data.buffer);
      colour ??= pixels[0];
      if (pixels.some((pixel) => pixel !== colour)) return false;
    }
    return true;
  } finally {
    image.close();
  }
}

/** A PDF can only have absolute links, so a relative link would lead to the tab's made-up host. */
export function dropRelativeLinks(): void {
  for (const link of document.querySelectorAll("a")) {
    for (const attribute of [...link.attributes]) {
      if (attribute.localName !== "href" || URL.canParse(attribute.value)) continue;
      link.removeAttributeNode(attribute);
    }
  }
}

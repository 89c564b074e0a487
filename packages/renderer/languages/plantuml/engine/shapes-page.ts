// This function is sent to the browser as text, so it can use nothing else from this module.
import type { Colour, Driver, Graphics, Internals, Mapper, Rgb, Svg } from "./internals.ts";

declare global {
  /** The settings of the diagram being drawn that change all of its colours. */
  var colourMode: { dark: boolean; monochrome: string | null };
  /** The replacements for the engine that complete the next picture. */
  function completeShapes(): Partial<Internals>;
}

/**
 * The browser build of PlantUML lays a diagram out as the jar does, but writes only a part of it
 * into the SVG. This adds the rest as the jar draws it: arcs, gradients, shadows, links, a black
 * background, and the monochrome and dark colour modes.
 */
export function setUpShapes(): void {
  const original = { ...engine };
  const { currentGroup, toJava, toJs } = original;
  const create = (name: string, attributes: Record<string, string | number> = {}): Element => {
    const element = document.createElementNS("http://www.w3.org/2000/svg", name);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
    return element;
  };

  /** The gradients and filters of the picture, by their ids. */
  const definitions = new Map<string, Element>();
  const define = (id: string, make: () => Element): string => {
    if (!definitions.has(id)) definitions.set(id, make());
    definitions.get(id)!.id = id;
    return `url(#${id})`;
  };
  const shadow = (): Element => {
    const filter = create("filter", { x: -1, y: -1, width: 3, height: 3 });
    filter.append(create("feDropShadow", { dx: 4, dy: 4, stdDeviation: 2, "flood-opacity": 0.4 }));
    return filter;
  };
  const gradient = (colour: Colour, mapper: Mapper): string => {
    const direction = String.fromCharCode(colour.direction!);
    const [x1, y1, x2, y2] = { "|": "0010", "-": "0001", "\\": "0110" }[direction] ?? "0011";
    const ends = [colour.firstColour!, colour.secondColour!].map((end) =>
      toJs(original.colourText(end, mapper)),
    );
    // The id describes the whole gradient, so pictures that are inlined in one page agree on it.
    return define(`gradient-${x1}${y1}${x2}${y2}${ends.join("").replaceAll("#", "-")}`, () => {
      const element = create("linearGradient", { x1: x1!, y1: y1!, x2: x2!, y2: y2! });
      element.append(...ends.map((end, offset) => create("stop", { offset, "stop-color": end })));
      return element;
    });
  };

  /** Calls `amend` with the first element that a driver adds to the picture, if it adds any. */
  const amending =
    (driver: Driver, amend: (element: Element, ...args: Parameters<Driver>) => void): Driver =>
    (...args) => {
      const [, shape, , , , , svg] = args;
      const group = currentGroup(svg);
      const last = group.lastElementChild;
      driver(...args);
      const element = last ? last.nextElementSibling : group.firstElementChild;
      if (!element) return;
      // The filter is sized by the shape's box, so it would hide a line that has no width or height.
      if (shape.shadow && element.localName !== "line") {
        element.setAttribute("filter", define("shadow", shadow));
      }
      amend(element, ...args);
    };
  const withShadow = (driver: Driver): Driver => amending(driver, () => {});

  const drawEllipse = amending(original.drawEllipse, (element, _, shape, x, y) => {
    const { arcStart = 0, arcExtent = 0, ellipseWidth = 0, ellipseHeight = 0 } = shape;
    if (arcStart === 0 && arcExtent === 0) return;
    const [rx, ry] = [ellipseWidth / 2, ellipseHeight / 2];
    // Angles are in degrees, and run counterclockwise from three o'clock.
    const [from, to] = [Math.min(0, arcExtent), Math.max(0, arcExtent)].map((turn) => {
      const angle = ((arcStart + turn) * Math.PI) / 180;
      const point = [x + rx + rx * Math.cos(angle), y + ry - ry * Math.sin(angle)];
      return point.map((coordinate) => coordinate.toFixed(2)).join();
    });
    const arc = create("path", { d: `M${from} A${rx},${ry} 0 0 0 ${to}` });
    for (const { name, value } of element.attributes) {
      if (/^(fill|stroke)/.test(name)) arc.setAttribute(name, value);
    }
    element.replaceWith(arc);
  });

  // The engine leaves out a gradient behind text. It is given a plain colour, which is then replaced.
  const drawText: Driver = (...args) => {
    const [, { font }, , , mapper] = args;
    const background = font?.textBackground;
    if (!font || !background?.secondColour) return original.drawText(...args);
    font.textBackground = background.firstColour!;
    amending(original.drawText, (element) => {
      if (element.localName === "rect") element.setAttribute("fill", gradient(background, mapper));
    })(...args);
    font.textBackground = background;
  };

  /** The links that are open, each with the group and the element that were current at its start. */
  const links: { link: Element; group: Element; last: Element | null }[] = [];
  const graphics = original.Graphics.prototype;
  graphics.openLink = function (this: Graphics, { url, tooltip }): void {
    const link = create("a", toJs(url) === "" ? {} : { href: toJs(url) });
    link.appendChild(create("title")).textContent = toJs(tooltip).replaceAll("\\n", "\n");
    const group = currentGroup(this.svg);
    links.push({ link, group, last: group.lastElementChild });
  };
  graphics.closeLink = (): void => {
    const open = links.pop();
    if (!open) return;
    const { link, group, last } = open;
    // Links cannot be nested in SVG, so each shape is wrapped unless an inner link already wraps it.
    let wrapper: Element | undefined;
    const wrapFrom = (first: Element | null): void => {
      const siblings: Element[] = [];
      for (let each = first; each; each = each.nextElementSibling) siblings.push(each);
      for (const element of siblings) {
        if (element.localName === "g") wrapFrom(element.firstElementChild);
        if (/^(g|a|title)$/.test(element.localName)) continue;
        if (element.previousElementSibling !== wrapper) {
          element.before((wrapper = link.cloneNode(true) as Element));
        }
        wrapper.append(element);
      }
    };
    wrapFrom(last ? (last.closest("a") ?? last).nextElementSibling : group.firstElementChild);
  };

  const light = original.LightMapper.prototype;
  const plain = light.mapColour;
  light.mapColour = (colour): Rgb => {
    if (colourMode.dark) return original.DarkMapper.prototype.mapColour(colour);
    const rgb = plain(colour);
    if (!/^(true|reverse)$/.test(colourMode.monochrome ?? "")) return rgb;
    const luma = Math.floor((299 * rgb.red + 587 * rgb.green + 114 * rgb.blue) / 1000);
    const grey = colourMode.monochrome === "true" ? luma : 255 - luma;
    return original.newRgb(grey, grey, grey);
  };

  let background = "";
  const finish = (svg: Svg, ...size: number[]): void => {
    original.setSize(svg, ...size);
    const { root } = svg;
    // A gradient is spread over a shape's box, which a straight line does not have. Like the jar,
    // lines and text take its first colour.
    for (const element of root.querySelectorAll("line, text, path[fill=none]")) {
      for (const name of ["fill", "stroke"]) {
        const first = /^url\(#gradient-\d+-(\w+)/.exec(element.getAttribute(name) ?? "")?.[1];
        if (first !== undefined) element.setAttribute(name, `#${first}`);
      }
    }
    root.querySelector("defs")!.append(...definitions.values());
    if (background === "#000000") root.setAttribute("style", "background-color:#000000;");
    if (background.startsWith("url")) root.removeAttribute("style");
  };

  globalThis.completeShapes = (): Partial<Internals> => {
    definitions.clear();
    links.length = 0;
    globalThis.colourMode = { dark: false, monochrome: null };
    return {
      colourText: (colour, mapper) =>
        colour.secondColour
          ? toJava(gradient(colour, mapper))
          : original.colourText(colour, mapper),
      drawEllipse,
      drawPath: withShadow(original.drawPath),
      drawPolygon: withShadow(original.drawPolygon),
      drawRectangle: withShadow(original.drawRectangle),
      drawText,
      newGraphics(colour, mapper, ...rest) {
        background = toJs(engine.colourText(colour, mapper));
        return original.newGraphics(colour, mapper, ...rest);
      },
      setSize: finish,
    };
  };
  globalThis.colourMode = { dark: false, monochrome: null };
}

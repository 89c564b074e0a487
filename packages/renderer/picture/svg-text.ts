/**
 * Runs in the page. Replaces each HTML label with SVG text, rectangles and images in the very
 * places where the browser laid it out. Returns false if a label contains mathematics, which has no such form.
 */
export function replaceHtmlLabels(): boolean {
  const svg = document.querySelector("svg")!;
  if (svg.querySelector("math, .katex")) return false;
  const measure = new OffscreenCanvas(1, 1).getContext("2d")!;
  const graphemes = new Intl.Segmenter("en", { granularity: "grapheme" });

  /** The lines into which a text was broken, each with its box. */
  const linesOf = (node: Text): { text: string; box: DOMRect }[] => {
    const range = new Range();
    const boxOf = (start: number, end: number): DOMRect => {
      range.setStart(node, start);
      range.setEnd(node, end);
      return range.getBoundingClientRect();
    };
    const lines: { start: number; end: number; top: number }[] = [];
    for (const { segment, index } of graphemes.segment(node.data)) {
      if (segment.trim() === "") continue;
      const end = index + segment.length;
      const { top, height } = boxOf(index, end);
      const last = lines.at(-1);
      if (last && Math.abs(top - last.top) < height / 2) last.end = end;
      else if (height > 0) lines.push({ start: index, end, top });
    }
    return lines.map(({ start, end }) => ({
      text: node.data.slice(start, end),
      box: boxOf(start, end),
    }));
  };

  const convert = (label: SVGForeignObjectElement): Element => {
    const group = document.createElementNS(svg.namespaceURI, "g");
    const transform = label.getAttribute("transform");
    if (transform !== null) group.setAttribute("transform", transform);
    const toLabel = label.getScreenCTM()!.inverse();
    const local = ({ left, top, right, bottom }: DOMRect): DOMRect => {
      const a = new DOMPoint(left, top).matrixTransform(toLabel);
      const b = new DOMPoint(right, bottom).matrixTransform(toLabel);
      return new DOMRect(
        Math.min(a.x, b.x),
        Math.min(a.y, b.y),
        Math.abs(a.x - b.x),
        Math.abs(a.y - b.y),
      );
    };
    const add = (parent: Element, element: Element, numbers: Record<string, number>): Element => {
      for (const [name, value] of Object.entries(numbers)) {
        element.setAttribute(name, String(Number(value.toFixed(2))));
      }
      return parent.appendChild(element);
    };
    const create = (name: string, style: Record<string, string> = {}): Element => {
      const element = document.createElementNS(svg.namespaceURI, name);
      // The diagram's style sheet is written for the shapes that Mermaid drew, and must not apply to these.
      const all = Object.entries({ ...style, stroke: "none", filter: "none", opacity: "1" });
      element.setAttribute(
        "style",
        all.map(([key, value]) => `${key}:${value}!important`).join(";"),
      );
      return element;
    };
    const addBox = (parent: Element, element: Element, box: DOMRect): Element => {
      const { x, y, width, height } = local(box);
      return add(parent, element, { x, y, width, height });
    };
    const addText = (
      parent: Element,
      text: string,
      box: DOMRect,
      style: CSSStyleDeclaration,
    ): void => {
      const { x, y, width, height } = local(box);
      measure.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
      const { fontBoundingBoxAscent, fontBoundingBoxDescent } = measure.measureText(text);
      const element = create("text", {
        fill: style.color,
        "font-family": style.fontFamily,
        "font-size": style.fontSize,
        "font-style": style.fontStyle,
        "font-weight": style.fontWeight,
        "text-anchor": "middle",
        "text-decoration": style.textDecorationLine,
        "dominant-baseline": "auto",
      });
      element.textContent = text;
      const baseline = y + (height + fontBoundingBoxAscent - fontBoundingBoxDescent) / 2;
      add(parent, element, { x: x + width / 2, y: baseline });
    };
    const visit = (parent: Element, element: Element): void => {
      const style = getComputedStyle(element);
      const box = element.getBoundingClientRect();
      if (style.display === "none" || style.visibility !== "visible") return;
      if (element instanceof HTMLAnchorElement && element.hasAttribute("href")) {
        parent = add(parent, create("a"), {});
        parent.setAttribute("href", element.getAttribute("href")!);
      }
      const isBlock = style.display !== "inline";
      if (isBlock && style.backgroundColor !== "rgba(0, 0, 0, 0)" && box.width * box.height > 0) {
        addBox(parent, create("rect", { fill: style.backgroundColor }), box);
      }
      if (element instanceof HTMLImageElement) {
        addBox(parent, create("image"), box).setAttribute("href", element.src);
      } else if (element instanceof SVGSVGElement) {
        const icon = addBox(parent, element.cloneNode(true) as Element, box);
        icon.setAttribute("color", style.color);
        return;
      }
      const before = getComputedStyle(element, "::before");
      const icon = /^"([^"]+)"/.exec(before.content)?.[1];
      if (icon !== undefined) addText(parent, icon, box, before);
      for (const child of element.childNodes) {
        if (child instanceof Element) visit(parent, child);
        if (!(child instanceof Text)) continue;
        for (const line of linesOf(child)) addText(parent, line.text, line.box, style);
      }
    };
    visit(group, label);
    return group;
  };

  const labels = [...svg.querySelectorAll("foreignObject")];
  const groups = labels.map(convert);
  labels.forEach((label, index) => {
    const parent = label.parentElement;
    (parent?.localName === "switch" ? parent : label).replaceWith(groups[index]!);
  });
  return true;
}

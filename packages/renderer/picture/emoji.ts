/**
 * Runs in the page. Lays a picture over each of the given emoji. A subset of a font loses its
 * colours, and no format of colour font works in every viewer. The subset still gives their widths.
 */
export function paintEmoji(emoji: string[]): void {
  const SIZE = 96;
  const graphemes = new Intl.Segmenter("en", { granularity: "grapheme" });
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d", { willReadFrequently: true })!;

  /** A picture of the box that the text takes up in its line. */
  const pictureOf = (text: string, element: Element): string => {
    const font = `${SIZE}px ${getComputedStyle(element).fontFamily}`;
    context.font = font;
    const { width, fontBoundingBoxAscent, fontBoundingBoxDescent } = context.measureText(text);
    canvas.width = Math.max(1, Math.round(width));
    canvas.height = fontBoundingBoxAscent + fontBoundingBoxDescent;
    context.font = font;
    context.fillText(text, 0, fontBoundingBoxAscent);
    return canvas.toDataURL();
  };

  const paint = (node: Text, parent: Element): void => {
    const text = parent.closest("text");
    const wrapper = text
      ? document.createElementNS("http://www.w3.org/2000/svg", "tspan")
      : document.createElement("span");
    node.replaceWith(wrapper);
    wrapper.append(node);
    wrapper.style.cssText =
      "font: inherit !important; color: #0000 !important; fill: #0000 !important";
    const url = pictureOf(node.data, wrapper);
    if (!text || !(wrapper instanceof SVGTSpanElement)) {
      wrapper.style.setProperty("background", `url(${url}) 0 0 / 100% 100%`, "important");
    } else if (wrapper.getNumberOfChars() > 0) {
      const { x, y, width, height } = wrapper.getExtentOfChar(0);
      const image = document.createElementNS(text.namespaceURI, "image");
      for (const [name, value] of Object.entries({ x, y, width, height })) {
        image.setAttribute(name, value.toFixed(2));
      }
      image.setAttribute("href", url);
      const { transform } = getComputedStyle(text);
      image.setAttribute(
        "transform",
        text.getAttribute("transform") ?? transform.replace("none", ""),
      );
      (text.closest("switch") ?? text).after(image);
    }
  };

  for (const element of elementsOfRuns.flat()) {
    for (const node of [...element.childNodes].filter((child) => child instanceof Text)) {
      for (const { segment, index } of [...graphemes.segment(node.data)].reverse()) {
        if (!emoji.includes(segment)) continue;
        const cluster = node.splitText(index);
        cluster.splitText(segment.length);
        paint(cluster, element);
      }
    }
  }
}

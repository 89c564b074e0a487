import { crc32, deflateSync } from "node:zlib";
import { DiagramError } from "../../errors.ts";
import type { Files } from "./files.ts";
import type { Line } from "./lines.ts";
import type { Bitmap, Stdlib } from "./stdlib.ts";

const IMG = /(?<!~)<img(?:\s+src\s*=\s*|[\s:]+)["']?([^>{}"']+?)["']?(\{scale=[^}]*\})?\s*\/?>/g;
const SPRITE_FILE = /^(\s*sprite\s+\$?[-.\p{L}\p{N}_]+\s+)([^<>%#:[\s][^<>]*\.(?:png|svg))\s*$/iu;
const LIBRARY_SPRITE = /^\s*sprite\s+\$?(\S+)\s+([#:])([^#:\s]+)\2(.+?)\s*$/;
const LIBRARY_IMAGE = /data:image\/png;spm ([^/]+)\/(\d+)/g;
export const PNG_SIGNATURE = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");

/** Puts the images and sprites that lines name as files into those lines. */
export function withLocalImages(lines: Line[], files: Files): Line[] {
  return lines.map((line) => {
    const read = (target: string): { png: string } | { svg: string } => {
      const name = files.find({ target: target.trim(), from: line.file, place: line });
      if (/\.svg$/i.test(name)) return { svg: oneLine(files.inputs.source(name).text) };
      const bytes = files.inputs.bytes(name);
      if (isPng(bytes)) return { png: dataUrl("png", bytes) };
      throw new DiagramError(line, `${name} is not a PNG or SVG image`, "Convert it to PNG.");
    };
    const text = line.text
      .replace(SPRITE_FILE, (_, head: string, target: string) => {
        const image = read(target);
        return head + ("png" in image ? image.png : image.svg);
      })
      .replace(IMG, (tag, target: string, scale: string | undefined) => {
        if (target.startsWith("data:")) return tag;
        const image = read(target);
        const url = "png" in image ? image.png : dataUrl("svg+xml", Buffer.from(image.svg));
        return `<img:${url}${scale ?? ""}>`;
      });
    return { ...line, text };
  });
}

/**
 * The library's files only point to their sprites and images, and the browser build cannot load those.
 * This writes out those that are used: one `all.puml` points to hundreds.
 */
export function withLibraryImages(lines: Line[], stdlib: Stdlib): Line[] {
  const mentions = lines
    .flatMap(({ text }) => (LIBRARY_SPRITE.test(text) ? [] : [text]))
    .join("\n");
  return lines.flatMap((line) => {
    const [, name, kind, library = "", key = ""] = LIBRARY_SPRITE.exec(line.text) ?? [];
    if (name === undefined) {
      const text = line.text.replace(LIBRARY_IMAGE, (pointer, library: string, number: string) => {
        const image = stdlib.image(library, number);
        return image ? dataUrl("png", encodePng(image)) : pointer;
      });
      return [{ ...line, text }];
    }
    if (!mentions.includes(name)) return [];
    const sprite = kind === "#" ? stdlib.sprite(library, key) : stdlib.svg(library, key);
    if (sprite === undefined) return [line];
    const texts = typeof sprite === "string" ? [oneLine(sprite)] : hexadecimal(sprite);
    return texts.map((text, index) => ({
      ...line,
      text: index ? text : `sprite $${name} ${text}`,
    }));
  });
}

function hexadecimal({ width, height, data }: Bitmap): string[] {
  const digits = Array.from(data, (level) => level.toString(16).toUpperCase()).join("");
  const rows = Array.from({ length: height }, (_, y) => digits.slice(y * width, (y + 1) * width));
  return [`[${width}x${height}/16] {`, ...rows, "}"];
}

/** The root element of an SVG file, on one line. */
function oneLine(svg: string): string {
  return svg
    .replace(/<!--.*?-->/gs, "")
    .replace(/^.*?(?=<svg\b)/s, "")
    .replace(/\s*\n\s*/g, " ")
    .trim();
}

export function isPng(bytes: Buffer): boolean {
  return bytes.subarray(0, 8).equals(PNG_SIGNATURE);
}

export function dataUrl(type: string, bytes: Buffer): string {
  return `data:image/${type};base64,${bytes.toString("base64")}`;
}

function encodePng({ width, height, data }: Bitmap): Buffer {
  const int = (value: number): Buffer => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
  const chunk = (type: string, ...parts: Buffer[]): Buffer => {
    const body = Buffer.concat([Buffer.from(type), ...parts]);
    return Buffer.concat([int(body.length - 4), body, int(crc32(body))]);
  };
  const rows = Array.from({ length: height }, (_, y) => [
    Buffer.of(0),
    data.subarray(4 * width * y, 4 * width * (y + 1)),
  ]);
  return Buffer.concat([
    PNG_SIGNATURE,
    chunk("IHDR", int(width), int(height), Buffer.of(8, 6, 0, 0, 0)),
    chunk("IDAT", deflateSync(Buffer.concat(rows.flat()))),
    chunk("IEND"),
  ]);
}

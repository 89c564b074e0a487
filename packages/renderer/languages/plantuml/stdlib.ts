import { readFileSync } from "node:fs";
import { brotliDecompressSync } from "node:zlib";
import { unzipSync } from "fflate";

/** Rows of pixels. */
export interface Bitmap {
  width: number;
  height: number;
  data: Buffer;
}

/** An unpacked part of a library can take 20 MB, so only this many are kept. */
const KEPT_PARTS = 16;

/**
 * PlantUML's standard library, in the jar's format: `LIBRARY/PART.spm` is a Brotli stream that
 * contains a count and then that many entries, as Java's `DataOutput` writes them.
 */
export class Stdlib {
  readonly #archive: string;
  readonly #parts = new Map<string, Map<string, unknown>>();

  /** `archive` is a zip of those files. */
  constructor(archive: string) {
    this.#archive = archive;
  }

  /** The text of a path such as `c4/c4_container`, in lower case and without `.puml`. */
  text(path: string): string | undefined {
    return this.#file("puml", path);
  }

  /** The text of a path such as `azure/all.json`, in lower case. */
  json(path: string): string | undefined {
    return this.#file("json", path);
  }

  /** The paths that `text` knows in a library. */
  paths(library: string): string[] {
    return Array.from(this.#files("puml", library).keys(), (name) => `${library}/${name}`);
  }

  libraries(): string[] {
    const names = new Set<string>();
    const filter = ({ name }: { name: string }): boolean => !names.add(name.split("/")[0]!);
    unzipSync(readFileSync(this.#archive), { filter });
    return [...names].sort();
  }

  /** A sprite with one byte for each pixel, from 0 to 15. */
  sprite(library: string, name: string): Bitmap | undefined {
    const packed = this.#part(library, "sprite", (input) =>
      repeat(input.int(), () => {
        const [key, width, height] = [input.text(), input.int(), input.int()];
        return [key, { width, height, data: input.bytes(width * Math.ceil(height / 2)) }];
      }),
    ).get(name);
    if (!packed) return undefined;
    // A byte contains a pixel and the one below it.
    const { width, height } = packed;
    const data = Buffer.alloc(width * height).map((_, index) => {
      const y = Math.floor(index / width);
      return (packed.data[(y >> 1) * width + (index % width)]! >> (y % 2 ? 0 : 4)) & 15;
    });
    return { width, height, data: Buffer.from(data) };
  }

  svg(library: string, name: string): string | undefined {
    return this.#part(library, "svg", (input) =>
      repeat(input.int(), () => [input.text(), input.text()]),
    ).get(name);
  }

  /** An image in RGBA. */
  image(library: string, number: string): Bitmap | undefined {
    const image = this.#part(library, "image", (input) => {
      const count = input.int();
      const palette = input.bytes(4 * input.short());
      return repeat(count, (index) => {
        const [width, height] = [input.int(), input.int()];
        return [
          String(index),
          { width, height, palette, indices: input.bytes(2 * width * height) },
        ];
      });
    }).get(number);
    if (!image) return undefined;
    const { width, height, palette, indices } = image;
    const data = Buffer.alloc(4 * width * height);
    for (let pixel = 0; pixel < width * height; pixel++) {
      const argb = palette.readUInt32BE(4 * indices.readUInt16BE(2 * pixel));
      data.writeInt32BE((argb << 8) | (argb >>> 24), 4 * pixel);
    }
    return { width, height, data };
  }

  #file(part: string, path: string): string | undefined {
    const [library = "", ...rest] = path.split("/");
    return this.#files(part, library).get(rest.join("/"))?.toString().replace(/\r\n?/g, "\n");
  }

  #files(part: string, library: string): Map<string, Buffer> {
    return this.#part(library, part, (input) =>
      repeat(input.int(), () => [input.text().toLowerCase(), input.bytes(input.int())]),
    );
  }

  #part<T>(library: string, part: string, read: (input: Input) => [string, T][]): Map<string, T> {
    const key = `${library}/${part}`;
    const known = this.#parts.get(key);
    if (known) return known as Map<string, T>;
    // A name without a version, such as `awslib`, stands for a name with a version.
    const link = /^link=(.+)$/m.exec(this.#unpack(`${library}/info`)?.toString() ?? "")?.[1];
    const bytes = this.#unpack(`${link ?? library}/${part}`);
    const entries = new Map(bytes && read(new Input(bytes)));
    if (this.#parts.size >= KEPT_PARTS) this.#parts.clear();
    this.#parts.set(key, entries);
    return entries;
  }

  #unpack(path: string): Buffer | undefined {
    const filter = ({ name }: { name: string }): boolean => name === `${path}.spm`;
    const [packed] = Object.values(unzipSync(readFileSync(this.#archive), { filter }));
    return packed && brotliDecompressSync(packed);
  }
}

function repeat<T>(count: number, entry: (index: number) => [string, T]): [string, T][] {
  return Array.from({ length: count }, (_, index) => entry(index));
}

class Input {
  readonly #buffer: Buffer;
  #offset = 0;

  constructor(buffer: Buffer) {
    this.#buffer = buffer;
  }

  bytes(length: number): Buffer {
    return this.#buffer.subarray(this.#offset, (this.#offset += length));
  }

  short(): number {
    return this.bytes(2).readUInt16BE();
  }

  int(): number {
    return this.bytes(4).readInt32BE();
  }

  text(): string {
    return this.bytes(this.short()).toString();
  }
}

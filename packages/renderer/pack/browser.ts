import { createReadStream, createWriteStream } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createBrotliDecompress } from "node:zlib";
import { unpackTar } from "modern-tar/fs";

/** Unpacks the bundled Chromium into `out`: `chromium`, and its shared libraries in `lib`. */
export async function pack(nodeModules: string, out: string): Promise<void> {
  const archives = join(nodeModules, "@sparticuz/chromium/bin");
  await pipeline(
    createReadStream(join(archives, "chromium.br"), { highWaterMark: 1 << 20 }),
    createBrotliDecompress({ chunkSize: 1 << 20 }),
    createWriteStream(join(out, "chromium"), { mode: 0o755 }),
  );
  await pipeline(
    createReadStream(join(archives, "al2023.tar.br")),
    createBrotliDecompress(),
    unpackTar(out, { filter: ({ name }) => name.includes("lib/") }),
  );
}

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
// The package's own entry point is for browsers: it fetches its WebAssembly and needs ImageData.
import { initSync, optimise } from "@jsquash/oxipng/codec/pkg/squoosh_oxipng.js";
import { compareFiles, ImageDiffError, inspectImage } from "../image-diff/index.ts";

const WASM = "@jsquash/oxipng/codec/pkg/squoosh_oxipng_bg.wasm";
/** This is oxipng's default level. */
const LEVEL = 2;

/** Compresses a PNG without changing a pixel. WebAssembly makes the result the same on every machine. */
export async function optimizePng(bytes: Buffer, file: string): Promise<Uint8Array> {
  const { format, animated } = await inspectImage(bytes, file);
  if (format !== "png") throw new ImageDiffError(`is a ${format} image, not a PNG`, file);
  if (animated) throw new ImageDiffError("animated; only still images can be optimized", file);

  initSync(readFileSync(createRequire(import.meta.url).resolve(WASM)));
  let optimized: Uint8Array;
  try {
    optimized = optimise(bytes, LEVEL, false, false);
  } catch {
    throw new ImageDiffError("oxipng could not read it; it is corrupt, or too large", file);
  }
  if (optimized.length >= bytes.length) return bytes;
  if (!(await compareFiles(bytes, optimized)).equal) {
    throw new ImageDiffError("oxipng changed its pixels, so use it as it is", file);
  }
  return optimized;
}

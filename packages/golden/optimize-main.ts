import { writeFileSync } from "node:fs";
import { ImageDiffError, readInput } from "../image-diff/index.ts";
import { optimizePng } from "./optimize.ts";

const [source = "", output = ""] = process.argv.slice(2);
try {
  writeFileSync(output, await optimizePng(readInput(source), source));
} catch (error) {
  if (!(error instanceof ImageDiffError)) throw error;
  process.stderr.write(`${error.message}\n`);
  process.exitCode = 2;
}

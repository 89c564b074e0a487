import {
  ImageDiffError,
  readInput,
  hasImageExtension,
  type Attachment,
  type Outcome,
  type PathPair,
} from "../image-diff/index.ts";
import { formatOf } from "./pairs.ts";

const SVG = { name: "an SVG", mediaType: "image/svg+xml", mark: /<([\w-]+:)?svg[\s>/]/ };
const PDF = { name: "a PDF", mediaType: "application/pdf", mark: /%PDF-/ };

/** The `compare` option for golden tests: an SVG or PDF is compared by its bytes. */
export function compareAnyPicture(
  pair: PathPair,
  compareImages: () => Promise<Outcome>,
): Promise<Outcome> {
  return hasImageExtension(pair.name) ? compareImages() : compareDocuments(pair);
}

async function compareDocuments(pair: PathPair): Promise<Outcome> {
  const { name } = pair;
  const kind = formatOf(name) === "svg" ? SVG : PDF;
  const [expected, actual] = [pair.expected, pair.actual].map((path) =>
    path === undefined ? undefined : readDocument(path, kind),
  );
  const sides = { expected, actual };
  if (!expected || !actual) {
    return { entry: { name, status: actual ? "added" : "removed" }, ...sides };
  }
  if (expected.bytes.equals(actual.bytes)) return { entry: { name, status: "equal" }, ...sides };
  const { explainPdf, explainSvg } = await import("./explain/explain.ts");
  const message = (kind === SVG ? explainSvg : explainPdf)(expected.bytes, actual.bytes);
  return { entry: { name, status: "changed", message }, ...sides };
}

function readDocument(path: string, { name, mediaType, mark }: typeof SVG): Attachment {
  const bytes = readInput(path);
  // Dropping the zero bytes lets the pattern match a file in UTF-16 too.
  const text = bytes.toString("latin1").replaceAll("\0", "");
  if (!mark.test(text)) throw new ImageDiffError(`not ${name} file`, path);
  return { mediaType, bytes };
}

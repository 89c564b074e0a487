import { existsSync, statSync } from "node:fs";
import { basename, dirname, extname, join, relative } from "node:path";
import {
  hasImageExtension,
  ImageDiffError,
  listFiles,
  pairByName,
  type PathPair,
} from "../image-diff/index.ts";
import type { GoldenRequest } from "./request.ts";

interface Pairing {
  /** Each is named by the path of its golden in the workspace. */
  pairs: PathPair[];
  /** The files under test that are not pictures. */
  skipped: string[];
}

export function isPicture(path: string): boolean {
  return hasImageExtension(path) || /\.(svg|pdf)$/i.test(path);
}

/** Returns the format that an extension stands for, such as "jpeg" for "a.JPG". */
export function formatOf(path: string): string {
  return extname(path).slice(1).toLowerCase().replace("jpg", "jpeg");
}

/** Matches the pictures under test with the goldens that lie below `root`. */
export function findPairs(request: GoldenRequest, root: string): Pairing {
  const { golden, actualLabel } = request;
  const files = request.actual.flatMap((path) =>
    isFolder(path) ? listFiles(path).map((name) => join(path, name)) : [path],
  );
  const stored = join(root, golden);
  if (isPicture(golden)) {
    const expected = existsSync(stored) ? stored : undefined;
    return { pairs: [{ name: golden, expected, actual: choose(files, request) }], skipped: [] };
  }

  const pictures = files.filter(isPicture);
  if (pictures.length === 0) {
    throw new ImageDiffError(`${actualLabel} gives no PNG, JPEG, WebP, SVG or PDF file`);
  }
  if (existsSync(stored) && !isFolder(stored)) {
    throw new ImageDiffError("a golden file must end in .png, .jpg, .webp, .svg or .pdf", golden);
  }
  const base = commonFolder(request.actual.filter((path) => isFolder(path) || isPicture(path)));
  const goldens = isFolder(stored) ? listFiles(stored).filter(isPicture) : [];
  return {
    pairs: pairByName(
      goldens.map((name) => [join(golden, name), join(stored, name)]),
      pictures.map((path) => [join(golden, relative(base, path)), path]),
    ),
    skipped: files.filter((path) => !isPicture(path)),
  };
}

/** Chooses the file to compare with a single golden: the only file, or the only one of its format. */
function choose(files: readonly string[], { golden, actualLabel }: GoldenRequest): string {
  const fitting =
    files.length === 1 ? files : files.filter((file) => formatOf(file) === formatOf(golden));
  const [file] = fitting;
  if (file === undefined || fitting.length > 1) {
    throw new ImageDiffError(
      `the golden is one file, but ${actualLabel} gives ${fitting.length} of its format. ` +
        "Name one file in `actual`, or a folder in `golden`",
      golden,
    );
  }
  const comparable = hasImageExtension(file) && hasImageExtension(golden);
  if (isPicture(file) && !comparable && formatOf(file) !== formatOf(golden)) {
    throw new ImageDiffError(
      `${actualLabel} gives ${basename(file)}, so the golden must end in ${extname(file)}`,
      golden,
    );
  }
  return file;
}

function commonFolder(paths: readonly string[]): string {
  const folders = paths.map((path) => (isFolder(path) ? path : dirname(path)));
  return folders.reduce((common, folder) => {
    const climbs = relative(common, folder).split("/");
    return join(common, ...climbs.filter((part) => part === ".."));
  });
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

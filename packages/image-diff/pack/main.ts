// Writes the npm tarball: main.js OUTPUT FILE...
import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { gzipSync } from "node:zlib";
import { packTar, type TarEntry } from "modern-tar";

const FOLDER = "packages/image-diff/";
const ONLY_FOR_THE_CHECKOUT = ["private", "scripts", "devDependencies"];

/** The JUnit writer of packages/common goes into the tarball's own `common` folder. */
const isShared = (path: string): boolean => path.includes("packages/common/");
const isPacked = (path: string): boolean => !isShared(path) || basename(path) === "junit.js";

function entryOf(path: string): TarEntry {
  const at = path.lastIndexOf(FOLDER);
  const outside = isShared(path) ? `common/${basename(path)}` : basename(path);
  const name = at === -1 ? outside : path.slice(at + FOLDER.length);
  const text = name === "package.json" ? manifest(path) : readFileSync(path, "utf8");
  const body = Buffer.from(text.replace('"../../common/', '"../common/'));
  const mode = name === "main.js" ? 0o755 : 0o644;
  // A fixed time makes the tarball the same on every build.
  const mtime = new Date(Date.UTC(2000, 0, 1));
  return { header: { name: `package/${name}`, size: body.length, mode, mtime }, body };
}

function manifest(path: string): string {
  const fields = JSON.parse(readFileSync(path, "utf8")) as Record<string, unknown>;
  for (const field of ONLY_FOR_THE_CHECKOUT) delete fields[field];
  return `${JSON.stringify(fields, undefined, 2)}\n`;
}

const [output = "", ...files] = process.argv.slice(2);
writeFileSync(output, gzipSync(await packTar(files.filter(isPacked).sort().map(entryOf))));

// Usage: main.js OUTPUT FILE...
// Writes the npm tarball, which contains the library as it was compiled and the command as a bundle.
import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { gzipSync } from "node:zlib";
import { packTar, type TarEntry } from "modern-tar";
import { bundleCommand } from "./bundle.ts";

const FOLDER = "packages/image-diff/";
const COMMAND = "bin/image-diff.cjs";
const ONLY_FOR_THE_CHECKOUT = ["private", "scripts", "devDependencies"];

/** The JUnit writer of packages/common goes into the `common` folder of the tarball. */
const isShared = (path: string): boolean => path.includes("packages/common/");
const isPacked = (path: string): boolean =>
  isShared(path) ? basename(path) === "junit.js" : !path.includes(`${FOLDER}cli/`);

async function entryOf(path: string): Promise<TarEntry> {
  const at = path.lastIndexOf(FOLDER);
  const outside = isShared(path) ? `common/${basename(path)}` : basename(path);
  const name = at === -1 ? outside : path.slice(at + FOLDER.length);
  if (name === "main.js") return entry(COMMAND, await bundleCommand(path), 0o755);
  const text = name === "package.json" ? manifest(path) : readFileSync(path, "utf8");
  return entry(name, text.replace('"../../common/', '"../common/'), 0o644);
}

function entry(name: string, text: string, mode: number): TarEntry {
  const body = Buffer.from(text);
  // A fixed time makes the tarball the same on every build.
  const mtime = new Date(Date.UTC(2000, 0, 1));
  return { header: { name: `package/${name}`, size: body.length, mode, mtime }, body };
}

function manifest(path: string): string {
  const fields = JSON.parse(readFileSync(path, "utf8")) as Record<string, unknown>;
  for (const field of ONLY_FOR_THE_CHECKOUT) delete fields[field];
  fields.bin = { "image-diff": COMMAND };
  return `${JSON.stringify(fields, undefined, 2)}\n`;
}

const [output = "", ...files] = process.argv.slice(2);
const entries = await Promise.all(files.filter(isPacked).sort().map(entryOf));
writeFileSync(output, gzipSync(await packTar(entries)));

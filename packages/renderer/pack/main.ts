/**
 * `pack NODE_MODULES FOLDER` fills FOLDER with the part of the renderer's assets that it is named
 * after. The npm packages contain tens of thousands of files, while the assets are under a hundred.
 */
import { mkdirSync } from "node:fs";
import { basename, resolve } from "node:path";
import { LANGUAGES } from "../languages/index.ts";

interface Part {
  pack(nodeModules: string, out: string): Promise<void> | void;
}

const PARTS: Record<string, () => Promise<Part>> = {
  browser: () => import("./browser.ts"),
  fonts: () => import("./fonts.ts"),
  jar: () => import("../languages/plantuml/jar/pack.ts"),
  program: () => import("./program.ts"),
};
for (const { name } of LANGUAGES) {
  PARTS[name] = () => import(`../languages/${name}/pack.js`) as Promise<Part>;
}

const [nodeModules = "", out = ""] = process.argv.slice(2);
const load = PARTS[basename(out)];
if (!load) throw new Error(`usage: pack NODE_MODULES FOLDER/{${Object.keys(PARTS).join()}}`);
mkdirSync(out, { recursive: true });
const part = await load();
await part.pack(resolve(nodeModules), resolve(out));

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { rulesPath } from "../harness/shared.ts";

const publicFile = (area: string): string => join(rulesPath, "tools", area, "defs.bzl");

/** The folders of tools/ that have a defs.bzl for users to load. */
export function publicAreas(): string[] {
  return readdirSync(join(rulesPath, "tools")).filter((area) => existsSync(publicFile(area)));
}

/** The names that users can load from an area's defs.bzl. */
export function publicNames(area: string): string[] {
  const definitions = /^(?:def ([a-z]\w*)\(|([a-z]\w*) = )/gm;
  const source = readFileSync(publicFile(area), "utf8").replace(/"""[^]*?"""/g, "");
  return Array.from(source.matchAll(definitions), (match) => match[1] ?? match[2] ?? "");
}

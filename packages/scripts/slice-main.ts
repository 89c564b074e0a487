// Writes slices/FOLDER/pnpm-lock.slice for each project of a lockfile:
//   slice-main.ts LIBRARIES LOCKFILE
// It runs while Bazel fetches, so it loads `yaml` from LIBRARIES, the folder in which npm put it.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Lockfile } from "../common/lockfile.ts";
import { SLICE_NAME, slicer, type Slice } from "./lockfile-slice.ts";

interface Yaml {
  parseAllDocuments(text: string): { errors: Error[]; toJS(): unknown }[];
  stringify(value: unknown, options: { lineWidth: number; singleQuote: boolean }): string;
}

const [libraries = "", path = ""] = process.argv.slice(2);
const yaml = createRequire(join(libraries, "package.json"))("yaml") as Yaml;
const print = (value: unknown): string =>
  yaml.stringify(value, { lineWidth: 0, singleQuote: true });

// From pnpm 11 on, a first document may lock the package manager itself.
const document = yaml.parseAllDocuments(readFileSync(path, "utf8")).at(-1);
if (document?.errors[0]) {
  console.error(`${document.errors[0].message}\nRun \`pnpm install --lockfile-only\` to fix it.`);
  process.exit(1);
}
const lockfile: Lockfile & { settings?: unknown } = {
  lockfileVersion: "9.0",
  importers: {},
  ...(document?.toJS() as object),
};
const header = print({ lockfileVersion: lockfile.lockfileVersion, settings: lockfile.settings });

// Most entries are in many slices, and printing them is the slow part.
const printed = new Map<string, string>();
function printEntry(section: keyof Slice, key: string): string {
  const id = `${section} ${key}`;
  const text =
    printed.get(id) ?? print({ [key]: lockfile[section]?.[key] }).replace(/^(?=.)/gm, "  ");
  printed.set(id, text);
  return text;
}

const sliceOf = slicer(lockfile);
for (const project of Object.keys(lockfile.importers).filter((name) => !name.startsWith("../"))) {
  const slice = sliceOf(project);
  const sections = (["importers", "packages", "snapshots"] as const)
    .filter((section) => slice[section].length > 0)
    .flatMap((section) => [
      `${section}:\n`,
      ...slice[section].map((key) => printEntry(section, key)),
    ]);
  mkdirSync(join("slices", project), { recursive: true });
  writeFileSync(join("slices", project, SLICE_NAME), [header, ...sections].join("\n"));
}

// Writes slices/FOLDER/pnpm-lock.slice for each project of a lockfile:
//   slice-main.ts LIBRARIES LOCKFILE
// LIBRARIES is the folder in which npm put the installer's libraries.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SLICE_NAME, slicer, type Slice } from "../lockfile-slice.ts";
import type { Lockfile } from "../lockfile.ts";
import { loadLibrary } from "../libraries.ts";
import { readLockfileOrExit } from "../read-lockfile.ts";

const [libraries = "", path = ""] = process.argv.slice(2);
const yaml = loadLibrary(libraries, "js-yaml");
const print = (value: unknown): string => yaml.dump(value, { lineWidth: -1, noRefs: true });

const lockfile: Lockfile & { settings?: unknown } = readLockfileOrExit(yaml, path);
const header = print({
  lockfileVersion: lockfile.lockfileVersion,
  settings: lockfile.settings ?? {},
});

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

// Cuts a lockfile, and the pnpm-workspace.yaml beside it, into a slice for each project:
//   slice-main.ts LIBRARIES LOCKFILE
// LIBRARIES is the folder in which npm put the installer's libraries. It writes these files:
//   slices/FOLDER/pnpm-lock.slice        the lockfile of the project in FOLDER
//   slices/FOLDER/pnpm-workspace.slice   its settings, with its entries of the catalogs
//   pnpm-workspace.slice                 the settings without any catalog
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { slicer, type Slice } from "../lockfile-slice.ts";
import type { Lockfile } from "../lockfile.ts";
import { loadLibrary } from "../libraries.ts";
import { readLockfileOrExit, readYamlOrExit } from "../read-lockfile.ts";
import { settingsFor, withoutVersions, type WorkspaceSettings } from "../settings-slice.ts";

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

const settingsFile = join(dirname(path), "pnpm-workspace.yaml");
const settings: WorkspaceSettings | undefined = existsSync(settingsFile)
  ? { ...readYamlOrExit(yaml, settingsFile) }
  : undefined;
if (settings) writeFileSync("pnpm-workspace.slice", print(withoutVersions(settings)));

const sliceOf = slicer(lockfile);
for (const project of Object.keys(lockfile.importers).filter((name) => !name.startsWith("../"))) {
  const slice = sliceOf(project);
  const sections = (["importers", "packages", "snapshots"] as const)
    .filter((section) => slice[section].length > 0)
    .flatMap((section) => [
      `${section}:\n`,
      ...slice[section].map((key) => printEntry(section, key)),
    ]);
  const folder = join("slices", project);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "pnpm-lock.slice"), [header, ...sections].join("\n"));
  if (settings) {
    const own = settingsFor(settings, lockfile, slice.importers);
    writeFileSync(join(folder, "pnpm-workspace.slice"), print(own));
  }
}

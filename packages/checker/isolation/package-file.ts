import { readFileSync } from "node:fs";

/** A file as part of an npm package. A file of the workspace has an empty `name`. */
export interface PackageFile {
  /** The name in the package.json, which an alias does not change. */
  name: string;
  major: number;
  /** Relative to the package. */
  path: string;
}

const packages = new Map<string, Omit<PackageFile, "path">>();

export function packageFile(path: string): PackageFile {
  const [folder = ""] = /^.*\/node_modules\/(@[^/]+\/)?[^/]+\//.exec(path) ?? [];
  const identity = packages.get(folder) ?? identify(folder);
  packages.set(folder, identity);
  return { ...identity, path: path.slice(folder.length) };
}

function identify(folder: string): Omit<PackageFile, "path"> {
  try {
    const text = folder === "" ? "{}" : readFileSync(`${folder}package.json`, "utf8");
    const { name = "", version = "" } = JSON.parse(text) as { name?: string; version?: string };
    return { name, major: Number.parseInt(version) };
  } catch {
    // Node loads a package without a package.json too.
    return { name: "", major: NaN };
  }
}

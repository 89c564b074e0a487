// The installer runs while Bazel fetches, before anything is linked. So it loads its libraries from
// the folder in which npm put them, and declares here the parts of them that it uses.
import { createRequire } from "node:module";
import { join } from "node:path";

export interface Yaml {
  CORE_SCHEMA: { withTags(tag: object): object };
  mergeTag: object;
  loadAll(text: string, options: { schema: object }): unknown[];
  dump(value: unknown, options?: { lineWidth?: number; noRefs?: boolean }): string;
}

export interface Tar {
  createSync(options: object, sources: Iterable<object>[]): Iterable<Uint8Array>;
  WriteEntry: new (header: { path: string; mode: number }, body: Uint8Array) => object;
}

export interface Semver {
  validRange(range: string): string | null;
  intersects(range: string, other: string): boolean;
}

interface Libraries {
  "js-yaml": Yaml;
  semver: Semver;
  tar: Tar;
}

export function loadLibrary<Name extends keyof Libraries>(
  folder: string,
  name: Name,
): Libraries[Name] {
  return createRequire(join(folder, "package.json"))(name) as Libraries[Name];
}

/** The documents of a YAML text. Like pnpm, this applies merge keys such as `<<: *defaults`. */
export function parseYaml(yaml: Yaml, text: string): unknown[] {
  return yaml.loadAll(text, { schema: yaml.CORE_SCHEMA.withTags(yaml.mergeTag) });
}

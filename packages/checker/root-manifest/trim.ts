const DEPENDENCY_FIELDS = [
  "dependencies",
  "devDependencies",
  "optionalDependencies",
  "peerDependencies",
];

/** These fields change often, and no linter or formatter reads them for the files of another package. */
const UNREAD_FIELDS = ["description", "packageManager", "pnpm", "scripts", "version"];

/**
 * Removes from the root package.json what cannot affect a check, so that changing it does not repeat the check.
 *
 * `readers` are the texts of the check's sources and configs. A dependency stays if one of them mentions
 * it, since a rule such as import/no-extraneous-dependencies may look it up. `@types` packages stay with
 * any reader, because TypeScript loads them without an import. A reader that names a package.json keeps everything.
 */
export function trimManifest(text: string, readers: readonly string[]): string {
  const manifest = parse(text);
  if (!manifest || readers.some((reader) => /["'`/]package\.json["'`]/.test(reader))) return text;

  const isNeeded = (name: string): boolean =>
    readers.some((reader) => name.startsWith("@types/") || reader.includes(name));
  const fields = Object.entries(manifest).flatMap(([field, value]): [string, unknown][] => {
    if (UNREAD_FIELDS.includes(field)) return [];
    if (!DEPENDENCY_FIELDS.includes(field)) return [[field, value]];
    const needed = Object.entries(value ?? {}).filter(([name]) => isNeeded(name));
    return needed.length > 0 ? [[field, Object.fromEntries(needed)]] : [];
  });
  return `${JSON.stringify(Object.fromEntries(fields), undefined, 2)}\n`;
}

/** A file that is not plain JSON is passed on as it is, so that each tool treats it as it would without Bazel. */
function parse(text: string): Record<string, object | null> | null {
  try {
    return JSON.parse(text) as Record<string, object | null> | null;
  } catch {
    return null;
  }
}

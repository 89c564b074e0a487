import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";

/**
 * Gitignore patterns that leave a tool which walks the whole input tree with `srcs` alone. oxlint
 * and oxfmt apply `.gitignore` only to what they find by walking, and not to files that they are given.
 */
export function patternsForOtherFiles(root: string, srcs: readonly string[]): string[] {
  const folders = new Set(["."]);
  for (const src of srcs) for (let up = dirname(src); up !== "."; up = dirname(up)) folders.add(up);
  const kept = new Set([...folders, ...srcs]);
  return [...folders]
    .flatMap((folder) => readdirSync(join(root, folder)).map((name) => join(folder, name)))
    .filter((path) => !kept.has(path))
    .map((path) => `/${path.replace(/[\\*?[\]{}!# ]/g, "\\$&")}`)
    .sort();
}

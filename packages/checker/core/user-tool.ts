import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** The entry point of the user's copy of an npm package, as their config would import it. */
export function findUserTool(name: string, root: string, config = "."): string | undefined {
  for (let folder = dirname(config); ; folder = dirname(folder)) {
    const link = join(root, folder, "node_modules", name);
    if (existsSync(link)) {
      return createRequire(join(realpathSync(link), "package.json")).resolve(name);
    }
    if (folder === ".") return undefined;
  }
}

/** Whether a tool that searches upwards from `path` comes by the folder of `config`. */
export function appliesTo(config: string, path: string): boolean {
  return dirname(config) === "." || path.startsWith(`${dirname(config)}/`);
}

import { posix } from "node:path";
import { withoutStoreFolders } from "../npm/npm-store.ts";

/** The lines in which vitest names a file: results, failures and the frames of a trace. */
const NAMES_A_FILE = /^(\s*(?:❯|✓|×|↓|FAIL|stdout \||stderr \|) .*?)$/gm;

/**
 * Makes the paths in vitest's output relative to the workspace, so that an editor can open them.
 * vitest gives them in full, or relative to `folder`, its working folder in the input tree.
 */
export function withWorkspacePaths(
  text: string,
  root: string,
  folder: string,
  files: readonly string[],
): string {
  const short = withoutStoreFolders(
    text.replaceAll(`file://${root}/`, "").replaceAll(`${root}/`, "").replaceAll(root, "."),
  );
  if (folder === ".") return short;
  return short.replace(NAMES_A_FILE, (line) => {
    for (const file of files) {
      const shown = ` ${posix.relative(folder, file)}`;
      const at = line.indexOf(shown);
      if (at === -1 || /[^\s:]/.test(line.charAt(at + shown.length))) continue;
      return `${line.slice(0, at)} ${file}${line.slice(at + shown.length)}`;
    }
    return line;
  });
}

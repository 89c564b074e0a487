import * as fs from "node:fs";
import { join } from "node:path";

/** The wait after a change. It gives an editor time to remove the temporary files of a save. */
const SETTLE_MILLISECONDS = 100;

interface Folder {
  watcher: fs.FSWatcher;
  names: Set<string>;
}

/**
 * Watches each folder of a workspace. After a burst of changes, it calls `onChange` with the new
 * files, relative to the workspace. Returns a function that stops watching.
 */
export function watchWorkspace(root: string, onChange: (added: string[]) => void): () => void {
  const ignored = ignoredFolders(root);
  const folders = new Map<string, Folder>();
  const touched = new Set<string>();
  let timer: NodeJS.Timeout | undefined;

  const settle = (): void => {
    const added = [...touched].flatMap(scan);
    touched.clear();
    onChange(added);
  };

  // The watcher is replaced each time, since a folder of this name may have been deleted and remade.
  const scan = (path: string): string[] => {
    const before = folders.get(path);
    let folder: Folder;
    let entries: fs.Dirent[];
    try {
      const watcher = fs.watch(join(root, path), () => {
        touched.add(path);
        clearTimeout(timer);
        timer = setTimeout(settle, SETTLE_MILLISECONDS);
      });
      folder = { watcher, names: new Set() };
      folders.set(path, folder);
      entries = fs.readdirSync(join(root, path), { withFileTypes: true });
    } catch (error) {
      if (!/^(ENOENT|ENOTDIR|EACCES)$/.test((error as NodeJS.ErrnoException).code ?? ""))
        throw error;
      folders.get(path)?.watcher.close();
      folders.delete(path);
      return [];
    } finally {
      before?.watcher.close();
    }
    return entries.flatMap((entry) => {
      const child = join(path, entry.name);
      folder.names.add(entry.name);
      if (before?.names.has(entry.name)) return [];
      if (!entry.isDirectory()) return [child];
      return /^(\.git|node_modules)$/.test(entry.name) || ignored.has(child) ? [] : scan(child);
    });
  };

  scan(".");
  return () => {
    clearTimeout(timer);
    for (const { watcher } of folders.values()) watcher.close();
  };
}

function ignoredFolders(root: string): Set<string> {
  const file = join(root, ".bazelignore");
  const lines = fs.existsSync(file) ? fs.readFileSync(file, "utf8").split("\n") : [];
  return new Set(lines.map((line) => line.trim().replace(/\/$/, "")));
}

// Scripts have this store mounted into their trees, so that none of them copies or unpacks a package.
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { packageFiles } from "./archive.ts";
import { storeId, type Layout } from "./layout.ts";

const FOLDER = "unpacked";

/** Writes each package as its archive contains it, beside the links to its dependencies. */
export function writeUnpackedStore(layout: Layout, folders: ReadonlyMap<string, string>): void {
  for (const [key, folder] of folders) {
    const stored = layout.packages[storeId(key)];
    if (!stored) continue;
    const modules = join(FOLDER, storeId(key), "node_modules");
    for (const path of packageFiles(folder)) {
      const copy = join(modules, stored.name, path);
      fs.mkdirSync(dirname(copy), { recursive: true });
      // A hard link would share its bytes with the user's own node_modules, where they may be edited.
      const flags = fs.constants.COPYFILE_EXCL | fs.constants.COPYFILE_FICLONE;
      fs.copyFileSync(join(folder, path), copy, flags);
      fs.chmodSync(copy, (fs.statSync(copy).mode | 0o600) & 0o755);
    }
    for (const [name, text] of Object.entries(stored.links.host)) {
      fs.mkdirSync(dirname(join(modules, name)), { recursive: true });
      fs.symlinkSync(text, join(modules, name));
    }
  }
}

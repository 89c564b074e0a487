// The layout of an npm store, which both engines share. STORE is a hidden folder, such as `.pnpm`.
//   node_modules/STORE/ID/node_modules/NAME   a package, beside the links to its dependencies
//   node_modules/STORE/node_modules/NAME      a link to a hoisted package

/** Whether a path lies below a node_modules folder, in a store or not. */
export function isInNodeModules(path: string): boolean {
  return /(^|\/)node_modules\//.test(path);
}

/** The outermost node_modules folder in which a path lies, if it lies in one. */
export function nodeModulesOf(path: string): string | undefined {
  return /^(.*?\/)??node_modules(?=\/)/.exec(path)?.[0];
}

/** The folder of the store in which a path lies, if it lies in one. */
export function storeOf(path: string): string | undefined {
  return /^(.*?\/)??node_modules\/\.[^/]+(?=\/([^/]+\/)?node_modules\/)/.exec(path)?.[0];
}

/** Whether a text names a path in a store. Unlike `storeOf`, it also takes a folder above a package. */
export function namesStore(text: string): boolean {
  return /\/node_modules\/\.[^/]+\//.test(text);
}

/** The ID of the package at or beside which a path lies. That of every hoisted link is `node_modules`. */
export function storeIdOf(path: string): string | undefined {
  const store = storeOf(path);
  return store && path.slice(store.length + 1).split("/")[0];
}

/** Whether a path is that of a package in a store, or of a link beside one. */
export function isStoreEntry(path: string): boolean {
  const store = storeOf(path);
  if (store === undefined) return false;
  return /^\/[^/]+\/node_modules\/(@[^/]+\/)?[^/@][^/]*$/.test(path.slice(store.length));
}

/** Whether a folder may be a store, as far as its own path tells. Tools keep their caches in `.cache`. */
export function mayBeStore(folder: string): boolean {
  return /(^|\/)node_modules\/\.(?!cache$)[^/]+$/.test(folder);
}

/** Whether a path is one of the caches and records that tools keep beside a store. */
export function isToolState(path: string): boolean {
  return /(^|\/)node_modules\/\.(cache|tmp|temp|vite|vite-temp|vitest|modules\.yaml|pnpm-[^/]*)$/.test(
    path,
  );
}

/** Takes the store and the ID out of each path in a text, since pnpm and each engine have their own. */
export function withoutStoreIds(text: string): string {
  return text.replace(/node_modules\/\.[\w-]+\/[^/\s"']+\/(?=node_modules\/)/g, "");
}

/** Shortens each absolute path or URL of a stored package in a text, so that it starts at node_modules. */
export function withRelativeStorePaths(text: string): string {
  return text.replace(/(?<=^|[\s('"])(file:\/\/)?\/[^\n'"()]*?\/(?=node_modules\/\.)/g, "");
}

/** Shortens each path of a stored package in a text to `node_modules/NAME/...`. */
export function withoutStoreFolders(text: string): string {
  return text.replace(/(?<=\s)\S*\/node_modules\/\.[^/\s]+\/[^/\s]+\/(?=node_modules\/)/g, "");
}

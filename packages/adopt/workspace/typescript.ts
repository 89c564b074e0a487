import { createRequire, enableCompileCache } from "node:module";
import type TypeScript from "typescript";

// sync_test runs after every edit, and compiling TypeScript itself would be a third of its time.
enableCompileCache();

/** `import` would first search all nine megabytes of the compiler for its exports. */
export const ts = createRequire(import.meta.url)("typescript") as typeof TypeScript;

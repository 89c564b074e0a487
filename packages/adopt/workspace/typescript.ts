import { createRequire } from "node:module";
import type TypeScript from "typescript";

/** `import` would first search all nine megabytes of the compiler for its exports. */
export const ts = createRequire(import.meta.url)("typescript") as typeof TypeScript;

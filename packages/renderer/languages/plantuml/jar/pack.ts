import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { JAR } from "../pack.ts";
import { DOT_SCRIPT } from "./graphviz.ts";

/** Fills `out` with the jar and its `dot`. They are a separate part, since few diagrams need them. */
export function pack(nodeModules: string, out: string): void {
  copyFileSync(join(nodeModules, JAR), join(out, "plantuml.jar"));
  writeFileSync(join(out, "dot"), DOT_SCRIPT, { mode: 0o755 });
}

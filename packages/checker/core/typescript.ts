import { createRequire } from "node:module";
import { dirname } from "node:path";
import type * as TypeScript from "typescript";
import { SetupError } from "./outcome.ts";

/** The compiler is required, because an import would have Node scan its nine megabytes for exports. */
export const ts = createRequire(import.meta.url)("typescript") as typeof TypeScript;

/** These codes say that the tsconfig, or a file that it extends, is missing. The compiler reports other faults. */
const UNREADABLE = new Set([5083, 6053]);

export function readTsconfig(path: string): TypeScript.ParsedCommandLine {
  const source = ts.readJsonConfigFile(path, (file) => ts.sys.readFile(file));
  const parsed = ts.parseJsonSourceFileConfigFileContent(source, ts.sys, dirname(path), {}, path);
  const fault = parsed.errors.find(({ code }) => UNREADABLE.has(code));
  if (fault) {
    const message = ts.flattenDiagnosticMessageText(fault.messageText, "\n");
    throw new SetupError(`${path}: ${message} Name it in the target's "extends" attribute.`);
  }
  return parsed;
}

/** Whether a declaration file can add to a program that never imports it. */
export function isAmbient(text: string): boolean {
  return /\bdeclare\s+(global|module\s+["'])/.test(text) || !/^\s*(import|export)\b/m.test(text);
}

export function isDeclaration(path: string): boolean {
  return /\.d\.([^./]+\.)?[cm]?ts$/.test(path);
}

// The findings of a check and of ESLint's command line, in one form.
import { join, relative } from "node:path";
import type { ESLint } from "eslint";
import type { Report } from "../core/report.ts";
import type { Execroot } from "./execroot.ts";

/** What the ESLint in `folder` finds below pkg, with every file there to be seen. */
export function plainFindings(root: Execroot, folder: string): string[] {
  const plain = root.node(join(folder, "bin/eslint.js"), "--format=json", "pkg");
  if (plain.status !== 0 && plain.status !== 1) throw new Error(plain.output);
  return (JSON.parse(plain.stdout) as ESLint.LintResult[])
    .flatMap(({ filePath, messages }) =>
      messages.map(({ line, column, severity, message }) => {
        const level = severity === 2 ? "error" : "warning";
        return `${relative(root.path, filePath)}:${line}:${column}: ${level}: ${message}`;
      }),
    )
    .sort();
}

export function findingsIn({ log }: Report): string[] {
  return [...(log.match(/^pkg\/.*(?= \[[^\]]+\]$)/gm) ?? [])].sort();
}

import type { CommandResult } from "../core/command.ts";
import type { Finding } from "../core/outcome.ts";

interface Diagnostic {
  message: string;
  code?: string;
  severity: string;
  url?: string;
  help?: string;
  filename?: string;
  labels?: { span: { line: number; column: number } }[];
}

export interface Output {
  findings: Finding[];
  fileCount: number;
}

const SEVERITIES: Record<string, Finding["severity"]> = { warning: "warning", advice: "note" };

/** Reads the output of `oxlint --format=json`, or returns nothing if it does not explain the exit code. */
export function readOutput(
  { status, stdout }: CommandResult,
  srcs: readonly string[],
  root: string,
): Output | undefined {
  // oxlint and the user's plugins may print other lines first.
  const start = stdout.search(/^\{\s*"diagnostics":/m);
  let parsed;
  try {
    parsed = JSON.parse(stdout.slice(start)) as {
      diagnostics: Diagnostic[];
      number_of_files: number;
    };
  } catch {
    return undefined;
  }
  if (start < 0) return undefined;

  const findings = parsed.diagnostics.map((diagnostic) => toFinding(diagnostic, srcs, root));
  // Newer versions fail when they find no file, and older ones refuse the flag that prevents this.
  const foundNoFile = parsed.number_of_files === 0 && findings.length === 0;
  if (status !== 0 && !foundNoFile && !findings.some(({ severity }) => severity === "error")) {
    const [path] = findings
      .filter(({ severity }) => severity === "warning")
      .map((finding) => finding.path)
      .sort();
    if (path === undefined) return undefined;
    const message =
      "There are more warnings than denyWarnings or maxWarnings in the oxlint config allows.";
    findings.push({ path, line: 1, column: 1, severity: "error", rule: "max-warnings", message });
  }
  return { findings, fileCount: parsed.number_of_files };
}

function toFinding(diagnostic: Diagnostic, srcs: readonly string[], root: string): Finding {
  const { message, code, severity, url, help, filename, labels } = diagnostic;
  const [summary = "", ...rest] = message.replaceAll(`${root}/`, "").trim().split("\n");
  // A file that cannot be read, or on which a plugin throws, is named in the message alone.
  const named = (): string | undefined =>
    srcs.findLast((src) => message.includes(`${root}/${src}`));
  const detail = [...rest, ...(help ? [help.replaceAll(`${root}/`, "")] : [])]
    .filter((line) => !/^\s+at .*(node_modules\/|node:)/.test(line))
    .map((line) => `  ${line}`);
  if (code?.includes("tsconfig-error")) {
    detail.push(
      "  Checks see declared files only. If the tsconfig names a file that exists, add it to the target's deps.",
    );
  }
  return {
    path: filename?.replace(`${root}/`, "") || named() || (srcs[0] ?? ""),
    line: labels?.[0]?.span.line ?? 1,
    column: labels?.[0]?.span.column ?? 1,
    severity: SEVERITIES[severity] ?? "error",
    rule: code ?? (labels?.length ? "syntax" : "oxlint"),
    message: summary,
    detail: detail.join("\n") || undefined,
    helpUri: url,
  };
}

import type { Finding } from "../core/outcome.ts";

const ANNOTATION =
  /^::(error|warning|notice) title=(.*?),file=(.*),line=(\d+),endLine=(\d+),col=(\d+),endColumn=(\d+)::(.*)$/gm;

const SEVERITIES: Record<string, Finding["severity"]> = { warning: "warning", notice: "note" };

/** Reads the output of `--reporter=github`. */
export function readAnnotations(stdout: string, root: string): Finding[] {
  return [...stdout.matchAll(ANNOTATION)].map((match) => {
    const [, level = "", rule = "", file = "", line, endLine, column, endColumn, text = ""] = match;
    const [message = "", ...rest] = unescape(text).split("\n");
    return {
      path: relative(unescape(file), root),
      line: Number(line) || 1,
      column: Number(column) || 1,
      endLine: Number(endLine) || undefined,
      endColumn: Number(endColumn) || undefined,
      severity: SEVERITIES[level] ?? "error",
      rule,
      message,
      detail: rest.map((line) => `  ${line}`).join("\n") || undefined,
      helpUri: helpUri(rule),
    };
  });
}

/** Reads the list of files that `--verbose` prints, or returns nothing if Biome did not get that far. */
export function readProcessedFiles(stdout: string, root: string): Set<string> | undefined {
  const [, list] = /Files processed:\n(.*?)(?:━|$)/s.exec(stdout) ?? [];
  if (list === undefined) return undefined;
  return new Set([...list.matchAll(/^ {2}- (.*)$/gm)].map(([, path = ""]) => relative(path, root)));
}

/** Whether the output for people has the heading of a diagnostic. */
export function hasDiagnostics(output: string): boolean {
  return output.split("\n").some((line) => line.includes("━") && !/ VERBOSE +━/.test(` ${line}`));
}

/** Later versions print absolute paths. */
function relative(path: string, root: string): string {
  return path.replace(`${root}/`, "").replace(/^\.\//, "");
}

function unescape(text: string): string {
  return text.replace(/%(0A|0D|25|2C|3A)/g, decodeURIComponent);
}

function helpUri(rule: string): string | undefined {
  const [, kind, name] = /^(lint|assist)\/\w+\/(\w+)$/.exec(rule) ?? [];
  const page = name?.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return (
    page && `https://biomejs.dev/${kind === "lint" ? "linter/rules" : "assist/actions"}/${page}`
  );
}

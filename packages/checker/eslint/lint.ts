import { join } from "node:path";
import type { ESLint, Linter } from "eslint";
import type { Job } from "../core/job.ts";
import { NestedConfigError, type FileOutcome, type Finding } from "../core/outcome.ts";
import { checkSource, type Source } from "../core/source.ts";
import type { Linters } from "./linters.ts";
import { Suppressions } from "./suppressions.ts";

/** `requiresTypeChecking` is typescript-eslint's convention, which other plugins follow. */
interface RuleDocs {
  url?: string | undefined;
  requiresTypeChecking?: boolean;
}

interface Linted {
  findings: Finding[];
  output: string | undefined;
}

/** Gives the findings and the fixed text of each file that ESLint does not ignore. */
export async function lintFiles(
  { srcs: paths, listOnly }: Job,
  root: string,
  linters: Linters,
): Promise<FileOutcome[]> {
  if (listOnly) return listFiles(paths, linters);
  const suppressions = new Suppressions(root, linters.version);
  const lint = async (eslint: ESLint, { path, text }: Source): Promise<Linted> => {
    // Unlike ESLint's lintFiles, lintText never takes the path for a pattern.
    const results = await eslint.lintText(text, { filePath: join(root, path) });
    const messages = results.flatMap((result) => result.messages);
    const rules = messages.length > 0 ? eslint.getRulesMetaForResults(results) : {};
    const findings = messages.map((message) =>
      finding(path, message, rules[message.ruleId ?? ""]?.docs),
    );
    return { findings: suppressions.apply(path, findings), output: results[0]?.output };
  };

  const outcomes: FileOutcome[] = [];
  const fixable = new Map<FileOutcome, Source>();
  for (const path of paths) {
    const eslint = await linters.reporter(path);
    if (!eslint) continue;
    const outcome = await checkSource(root, path, async (source) => {
      const outcome = { path, findings: (await lint(eslint, source)).findings };
      if (outcome.findings.some(({ fixable }) => fixable)) fixable.set(outcome, source);
      return outcome;
    });
    outcomes.push(outcome);
  }

  // Fixing comes last, because the type checker goes on to see each fixed text.
  let current = "";
  const fix = ({ ruleId }: Linter.LintMessage): boolean => !suppressions.has(current, ruleId);
  for (const [outcome, source] of fixable) {
    current = source.path;
    const { findings, output } = await lint(await linters.fixer(current, fix), source);
    if (output !== undefined) outcome.fixed = { ...source, text: output, findings };
  }
  return outcomes;
}

async function listFiles(paths: readonly string[], linters: Linters): Promise<FileOutcome[]> {
  const outcomes: FileOutcome[] = [];
  for (const path of paths) {
    const isLinted = await linters.reporter(path).catch((error: unknown) => {
      // No target has declared that config's plugins, so assume that it covers every script.
      if (error instanceof NestedConfigError) return isScript(path);
      throw error;
    });
    if (isLinted) outcomes.push({ path, findings: [] });
  }
  return outcomes;
}

function isScript(path: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(path);
}

function finding(path: string, message: Linter.LintMessage, docs: RuleDocs | undefined): Finding {
  return {
    path,
    // A message about a whole file comes with no line and column, or with zeros.
    line: message.line || 1,
    column: message.column || 1,
    endLine: message.endLine,
    endColumn: message.endColumn,
    severity: message.severity === 2 ? "error" : "warning",
    rule: message.ruleId ?? (message.fatal ? "syntax" : "directive"),
    message: message.message,
    helpUri: docs?.url,
    usesTypes: docs?.requiresTypeChecking,
    fixable: message.fix !== undefined,
  };
}

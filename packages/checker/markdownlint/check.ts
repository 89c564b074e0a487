import * as fs from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import ignore from "ignore";
import { load as parseYaml } from "js-yaml";
import { parse, printParseErrorCode, type ParseError } from "jsonc-parser";
import { applyFixes, type Configuration, type LintError } from "markdownlint";
import { extendConfig, lint, readConfig } from "markdownlint/promise";
import type { Job } from "../core/job.ts";
import { SetupError, type FileOutcome, type Finding, type ToolFolder } from "../core/outcome.ts";
import { checkSource, type Source } from "../core/source.ts";

/** markdownlint's preset that leaves layout to the formatter, so that the two do not disagree. */
const DEFAULTS = createRequire(import.meta.url)("markdownlint/style/prettier") as Configuration;
const PARSERS = [parseJsonc, (text: string) => parseYaml(text) as Configuration];

export async function check(job: Job, { root }: ToolFolder): Promise<FileOutcome[]> {
  const { config, ignores } = await settings(root, job.config ?? foundConfig(job));
  const ignoreFile = join(root, ".markdownlintignore");
  const ignored = ignore().add(
    fs.existsSync(ignoreFile) ? fs.readFileSync(ignoreFile, "utf8") : "",
  );
  ignored.add(ignores);

  const outcomes: FileOutcome[] = [];
  for (const path of job.srcs.filter((path) => !ignored.ignores(path))) {
    outcomes.push(await checkSource(root, path, (source) => lintAndFix(source, config)));
  }
  return outcomes;
}

/** The config at the workspace root. As in markdownlint-cli2, one of rules alone is preferred. */
function foundConfig({ rootFiles }: Job): string | undefined {
  const paths = rootFiles.map(({ path }) => path);
  const kinds = [/^\.markdownlint\.\w+$/, /^\.markdownlint-cli2\.\w+$/, /^\.markdownlintrc$/];
  return kinds.flatMap((kind) => paths.filter((path) => kind.test(path)))[0];
}

async function settings(
  root: string,
  file: string | undefined,
): Promise<{ config: Configuration; ignores: string[] }> {
  if (file === undefined) return { config: DEFAULTS, ignores: [] };
  if (/\.[cm]?js$/.test(file)) {
    throw new SetupError("A markdownlint config must be JSON, JSONC or YAML.");
  }
  const path = join(root, file);
  const content = await readConfig(path, PARSERS);
  if (!basename(file).startsWith(".markdownlint-cli2.")) return { config: content, ignores: [] };

  const options = content as { config?: Configuration; ignores?: string[]; customRules?: unknown };
  if (options.customRules) throw new SetupError("Checks cannot load markdownlint's customRules.");
  const config = await extendConfig(options.config ?? {}, path, PARSERS, fs as never);
  return { config, ignores: options.ignores ?? [] };
}

function parseJsonc(text: string): Configuration {
  const errors: ParseError[] = [];
  const value = parse(text, errors, { allowTrailingComma: true }) as Configuration;
  if (errors[0]) throw new Error(`${printParseErrorCode(errors[0].error)} at ${errors[0].offset}`);
  return value;
}

async function lintAndFix(source: Source, config: Configuration): Promise<FileOutcome> {
  const { path } = source;
  const run = async (text: string): Promise<LintError[]> => {
    const { text: errors = [] } = await lint({ strings: { text }, config, configParsers: PARSERS });
    return errors.sort((a, b) => a.lineNumber - b.lineNumber);
  };
  const describe = (errors: LintError[]): Finding[] => errors.map((error) => finding(path, error));

  // markdownlint counts columns after the byte-order mark.
  const mark = source.text.startsWith("\ufeff") ? "\ufeff" : "";
  const text = source.text.slice(mark.length);
  const errors = await run(text);
  const findings = describe(errors);
  if (!errors.some((error) => error.fixInfo)) return { path, findings };

  const fixed = applyFixes(text, errors);
  const left = describe(await run(fixed));
  return { path, findings, fixed: { ...source, text: mark + fixed, findings: left } };
}

function finding(path: string, error: LintError): Finding {
  const context = error.errorContext && `"${error.errorContext}"`;
  const particulars = [error.errorDetail, context].filter(Boolean).join("; ");
  return {
    path,
    line: error.lineNumber,
    column: error.errorRange?.[0] ?? 1,
    severity: error.severity === "warning" ? "warning" : "error",
    rule: error.ruleNames.slice(0, 2).join("/"),
    message: error.ruleDescription + (particulars && `: ${particulars}`),
    helpUri: error.ruleInformation ?? undefined,
    fixable: Boolean(error.fixInfo),
  };
}

import { junitXml, type TestCase } from "../../common/junit.ts";
import { shellQuote } from "../../common/shell.ts";
import type { Fixes } from "../shared/fixes.ts";
import type { Job } from "./job.ts";
import type { FileOutcome, Finding } from "./outcome.ts";
import { sarif } from "./sarif.ts";

/** The text of each output of an action, by its extension. */
export interface Report {
  /** The test's exit code. */
  status: string;
  log: string;
  /** One `<testsuite>` element. The test wraps the elements of all its tools in `<testsuites>`. */
  xml: string;
  sarif: string;
  fixes: string;
  /** The files that the tool examined and did not ignore, one on each line. //:unchecked reads this. */
  checked: string;
}

type Subject = Pick<Job, "label" | "check" | "maxWarnings" | "srcs"> & { nameTool?: boolean };

export function report(tool: string, job: Subject, outcomes: readonly FileOutcome[]): Report {
  const findings = outcomes.flatMap((outcome) => outcome.findings);
  const failing = new Set(failures(findings, job.maxWarnings));
  const line = (finding: Finding): string => describe(finding, job.nameTool ? tool : undefined);
  const checked = new Set(outcomes.map(({ path }) => path));
  const cases: TestCase[] = [
    ...outcomes.map(({ path, findings }) => ({
      name: path,
      failure: findings.some((finding) => failing.has(finding))
        ? findings.map(line).join("\n")
        : undefined,
    })),
    ...job.srcs
      .filter((path) => !checked.has(path))
      .map((name) => ({ name, skipped: `${tool} ignores this file or does not know its kind` })),
  ];
  return {
    status: failing.size > 0 ? "1\n" : "0\n",
    log: [...findings.map(line), ...summary(tool, job, outcomes), ""].join("\n"),
    xml: suite(tool, job, cases),
    sarif: sarif(tool, job, findings),
    fixes: fixesText(fixes(job, outcomes)),
    checked: outcomes.map(({ path }) => `${path}\n`).join(""),
  };
}

/** The report of a tool that could not give a verdict. */
export function brokenReport(tool: string, job: Subject, cause: string): Report {
  const text = `${tool} could not check ${job.label}.\n${cause}`;
  return {
    status: "1\n",
    log: `${text}\n`,
    xml: suite(tool, job, [{ name: tool, failure: text }]),
    sarif: sarif(tool, job, [], text),
    fixes: fixesText({ files: [], remaining: [text] }),
    checked: "",
  };
}

function failures(findings: readonly Finding[], maxWarnings: number): Finding[] {
  const warnings = findings.filter(({ severity }) => severity === "warning").length;
  const tooMany = maxWarnings >= 0 && warnings > maxWarnings;
  return findings.filter(
    ({ severity }) => severity === "error" || (tooMany && severity === "warning"),
  );
}

function describe(finding: Finding, tool?: string): string {
  const { path, line, column, severity, message, rule, detail } = finding;
  const source = tool === undefined ? "" : ` (${tool})`;
  const head = `${path}:${line}:${column}: ${severity}: ${message} [${rule}]${source}`;
  return detail === undefined ? head : `${head}\n${detail}`;
}

function summary(tool: string, job: Subject, outcomes: readonly FileOutcome[]): string[] {
  const findings = outcomes.flatMap((outcome) => outcome.findings);
  const checked = new Set(outcomes.map(({ path }) => path));
  const left = job.srcs.filter((path) => !checked.has(path)).length;
  const files = count(outcomes.length, "file");
  const scope = left > 0 ? `${files} (${left} more ignored, or not of its kinds)` : files;
  if (findings.length === 0) return [`${tool}: no problems in ${scope}.`];

  const errors = findings.filter(({ severity }) => severity === "error").length;
  const warnings = findings.filter(({ severity }) => severity === "warning").length;
  const fixable = findings.filter((finding) => finding.fixable).length;
  const lines = [
    "",
    `${tool}: ${count(errors, "error")} and ${count(warnings, "warning")} in ${scope}.`,
  ];
  if (job.maxWarnings >= 0 && warnings > job.maxWarnings) {
    lines.push(`That is more warnings than max_warnings = ${job.maxWarnings} allows.`);
  }
  if (fixable > 0) {
    const which = findings.length === 1 ? "it" : fixable === findings.length ? "them" : fixable;
    lines.push(
      `To fix ${typeof which === "number" ? `${which} of them` : which}, run:`,
      `  bazel run ${shellQuote(`${job.label}.fix`)}`,
    );
  }
  return lines;
}

function fixes(job: Subject, outcomes: readonly FileOutcome[]): Fixes {
  const edited = outcomes.find(({ edits }) => edits !== undefined && edits.length > 0);
  const left = outcomes.flatMap(
    ({ findings, fixed, remaining }) =>
      fixed?.findings ?? remaining ?? findings.filter(({ fixable }) => !(edited && fixable)),
  );
  return {
    files: outcomes.flatMap(({ fixed }) =>
      fixed ? [{ path: fixed.path, before: fixed.before, text: fixed.text }] : [],
    ),
    buildFile: edited && { path: edited.path, label: job.label, edits: edited.edits ?? [] },
    remaining: failures(left, job.maxWarnings).map((finding) => describe(finding)),
  };
}

export function fixesText(fixes: Fixes): string {
  const idle = fixes.files.length === 0 && fixes.remaining.length === 0 && !fixes.buildFile;
  return idle ? "" : JSON.stringify(fixes);
}

function suite(tool: string, job: Subject, cases: readonly TestCase[]): string {
  const xml = junitXml(`${job.label} ${tool}`, cases);
  return xml.slice(xml.indexOf("  <testsuite "), xml.lastIndexOf("</testsuites>"));
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

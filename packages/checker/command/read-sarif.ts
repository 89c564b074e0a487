import { relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Finding } from "../core/outcome.ts";

/** The parts of SARIF 2.1.0 that make a finding. */
interface SarifRun {
  tool?: { driver?: { rules?: Rule[] } };
  invocations?: { executionSuccessful?: boolean }[];
  results?: Result[];
}

interface Rule {
  id: string;
  helpUri?: string;
  defaultConfiguration?: { level?: string };
}

interface Result {
  ruleId?: string;
  ruleIndex?: number;
  kind?: string;
  level?: string;
  message?: { text?: string };
  suppressions?: { status?: string }[];
  locations?: {
    physicalLocation?: {
      artifactLocation?: { uri?: string };
      region?: { startLine?: number; startColumn?: number; endLine?: number; endColumn?: number };
    };
  }[];
}

/** Reads the findings of a SARIF log, or returns nothing if the text is not the log of a successful run. */
export function readSarif(text: string, root: string, defaultPath: string): Finding[] | undefined {
  try {
    const { runs } = JSON.parse(text) as { runs: SarifRun[] };
    const failed = runs.some((run) =>
      run.invocations?.some((invocation) => invocation.executionSuccessful === false),
    );
    const findings = runs.flatMap((run) =>
      (run.results ?? [])
        .filter(isProblem)
        .map((result) => toFinding(result, run, root, defaultPath)),
    );
    return failed && !findings.some(({ severity }) => severity === "error") ? undefined : findings;
  } catch {
    return undefined;
  }
}

function isProblem({ kind = "fail", suppressions }: Result): boolean {
  return kind === "fail" && !suppressions?.some(({ status = "accepted" }) => status === "accepted");
}

function toFinding(result: Result, run: SarifRun, root: string, defaultPath: string): Finding {
  const rules = run.tool?.driver?.rules ?? [];
  const rule = rules[result.ruleIndex ?? -1] ?? rules.find(({ id }) => id === result.ruleId);
  const level = result.level ?? rule?.defaultConfiguration?.level ?? "warning";
  const { artifactLocation, region } = result.locations?.[0]?.physicalLocation ?? {};
  return {
    path: artifactLocation?.uri ? workspacePathOf(artifactLocation.uri, root) : defaultPath,
    line: region?.startLine ?? 1,
    column: region?.startColumn ?? 1,
    endLine: region?.endLine,
    endColumn: region?.endColumn,
    severity: level === "error" || level === "warning" ? level : "note",
    rule: result.ruleId ?? rule?.id ?? "unnamed",
    message: result.message?.text ?? "",
    helpUri: rule?.helpUri,
  };
}

function workspacePathOf(uri: string, root: string): string {
  try {
    return relative(root, fileURLToPath(new URL(uri, pathToFileURL(`${root}/`))));
  } catch {
    // Some tools write a path that is no valid URI, such as one with a bare percent sign.
    return relative(root, resolve(root, uri));
  }
}

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { SetupError, type Finding } from "../core/outcome.ts";

const FILE = "eslint-suppressions.json";

/** By file and then by rule, how many errors are suppressed. */
type Counts = Record<string, Record<string, { count: number }> | undefined>;

/** ESLint's bulk suppressions. Its command line applies them, but before version 10 its API does not. */
export class Suppressions {
  readonly #counts: Counts = {};

  constructor(root: string, eslintVersion: string) {
    const path = join(root, FILE);
    const isKnown = eslintVersion.localeCompare("9.24", "en", { numeric: true }) >= 0;
    if (!isKnown || !existsSync(path)) return;
    try {
      this.#counts = { ...(JSON.parse(readFileSync(path, "utf8")) as Counts) };
    } catch (error) {
      throw new SetupError(`${FILE} is not valid JSON: ${(error as Error).message}`);
    }
  }

  /** Whether a rule is suppressed in a file. Its findings there are never fixed. */
  has(path: string, rule: string | null): boolean {
    return rule !== null && Object.hasOwn(this.#counts[path] ?? {}, rule);
  }

  /** Drops a rule's errors if there are no more than recorded. Having fewer is an error itself. */
  apply(path: string, findings: Finding[]): Finding[] {
    let kept = findings.map((finding) =>
      this.has(path, finding.rule) ? { ...finding, fixable: false } : finding,
    );
    for (const [rule, { count }] of Object.entries(this.#counts[path] ?? {})) {
      const others = kept.filter(
        (finding) => finding.rule !== rule || finding.severity !== "error",
      );
      const found = kept.length - others.length;
      if (found <= count) kept = others;
      if (found >= count) continue;
      const message = `${FILE} suppresses ${count} of ${rule} here, but there are ${found}. Run eslint --prune-suppressions.`;
      kept.push({ path, line: 1, column: 1, severity: "error", rule: "suppressions", message });
    }
    return kept;
  }
}

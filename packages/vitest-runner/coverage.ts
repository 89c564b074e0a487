import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { workspacePath } from "../input-tree/tree-plan.ts";
import { readLines } from "../common/worker.ts";
import type { Plan } from "./plan.ts";

/** What `bazel coverage` asks of a test. */
export interface CoverageRequest {
  /** The exec path of each file to measure, by its path in the input tree. */
  files: Map<string, string>;
  /** Those files and what they were compiled to, which source maps lead back from. */
  loaded: string[];
  /** Where Bazel collects lcov files. */
  folder: string;
  /** Where vitest writes its report. */
  reportFolder: string;
}

export function requestedCoverage(
  plan: Plan,
  root: string,
  reportFolder: string,
): CoverageRequest | undefined {
  const { COVERAGE_DIR: folder, COVERAGE_MANIFEST: manifest } = process.env;
  if (!folder || !manifest) return undefined;
  const files = readLines(manifest)
    .filter((path) => /(?<!\.d)\.[cm]?[jt]sx?$/.test(path))
    .map((path) => [join(root, workspacePath(path)), path] as const)
    .filter(([copy]) => fs.existsSync(copy));
  if (files.length === 0) return undefined;
  const measured = new Map(files);
  const inTree = (path: string): string => join(root, workspacePath(path));
  const compiled = plan.compiled
    .filter(({ js, source }) => dirname(js) !== dirname(source) && measured.has(inTree(source)))
    .map(({ js }) => inTree(js));
  return { files: measured, loaded: [...measured.keys(), ...compiled], folder, reportFolder };
}

/** Hands vitest's report, whose paths are relative to `/`, to Bazel. */
export function deliverCoverage(request: CoverageRequest): void {
  const report = join(request.reportFolder, "lcov.info");
  if (!fs.existsSync(report)) return;
  const lcov = fs
    .readFileSync(report, "utf8")
    .replace(/^SF:(.*)$/gm, (_, path: string) => `SF:${request.files.get(`/${path}`) ?? path}`);
  fs.writeFileSync(join(request.folder, "vitest.dat"), lcov);
}

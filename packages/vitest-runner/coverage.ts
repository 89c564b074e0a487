import * as fs from "node:fs";
import { join } from "node:path";
import { workspacePath } from "../common/input-tree.ts";
import { readLines } from "../common/worker.ts";

/** What `bazel coverage` asks of a test. */
export interface CoverageRequest {
  /** The exec path of each file to measure, by its path in the stage. */
  files: Map<string, string>;
  /** Where Bazel collects lcov files. */
  folder: string;
  /** Where vitest writes its report. */
  reportFolder: string;
}

export function requestedCoverage(
  stage: string,
  reportFolder: string,
): CoverageRequest | undefined {
  const { COVERAGE_DIR: folder, COVERAGE_MANIFEST: manifest } = process.env;
  if (!folder || !manifest) return undefined;
  const files = readLines(manifest)
    .filter((path) => /(?<!\.d)\.[cm]?[jt]sx?$/.test(path))
    .map((path) => [join(stage, workspacePath(path)), path] as const)
    .filter(([staged]) => fs.existsSync(staged));
  return files.length > 0 ? { files: new Map(files), folder, reportFolder } : undefined;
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

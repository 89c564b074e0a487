import { beforeAll, describe, test } from "vitest";
import type { Files } from "./harness/files.ts";
import { baseFiles, consumer, engine, reasonToSkip } from "./harness/shared.ts";

export { projectBuild } from "./harness/consumer.ts";
export { until } from "./harness/process.ts";
export type { Build } from "./harness/workspace.ts";
export { consumer, engine };

/**
 * Declares tests that find `consumer` with its root package and `files`, and nothing else.
 * If `whySkipped` gives a reason, the suite is reported as one skipped test.
 */
export function suite(
  name: string,
  files: Files,
  declareTests: () => void,
  whySkipped?: () => string | undefined,
): void {
  const reason = reasonToSkip() ?? whySkipped?.();
  describe(`${name}, on the ${engine} engine`, () => {
    if (reason !== undefined) {
      test("runs", ({ skip }) => skip(reason));
      return;
    }
    beforeAll(() => consumer.reset({ ...baseFiles(), ...files }));
    declareTests();
  });
}

import { expect, test } from "vitest";
import { bazel } from "../harness/bazel.ts";
import { examplesFiles, localOverride } from "../harness/consumer.ts";
import { rulesPath } from "../harness/shared.ts";
import { consumer, engine, suite } from "../suite.ts";

const whySkipped = () =>
  engine === "builtin" && bazel.suffix === ""
    ? "//tests/e2e/release:test runs the examples on this engine and this Bazel"
    : undefined;

function declareTests(): void {
  test("pass with their BUILD files unchanged", async () => {
    const run = await consumer.test("//examples/...");
    expect(run.status, run.output).toBe(0);
    expect(run.targets["//examples/cart:test"]?.status).toBe("passed");
  });
}

const files = examplesFiles({ engine, override: localOverride(rulesPath) });
suite("the examples", files, declareTests, whySkipped);

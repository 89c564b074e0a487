import { readFileSync } from "node:fs";
import { ImageDiffError } from "../image-diff/index.ts";
import { check } from "./check.ts";
import type { CheckRequest, UpdateRequest } from "./request.ts";

const request = JSON.parse(readFileSync(process.argv[2]!, "utf8")) as CheckRequest | UpdateRequest;
const { BUILD_WORKSPACE_DIRECTORY, TEST_UNDECLARED_OUTPUTS_DIR, XML_OUTPUT_FILE } = process.env;

try {
  if (request.command === "check") {
    const environment = { outputs: TEST_UNDECLARED_OUTPUTS_DIR, junit: XML_OUTPUT_FILE };
    const { passed, log } = await check(request, environment);
    process.stdout.write(`${log}\n`);
    process.exitCode = passed ? 0 : 1;
  } else if (BUILD_WORKSPACE_DIRECTORY) {
    const { update } = await import("./update.ts");
    process.stdout.write(`${await update(request, BUILD_WORKSPACE_DIRECTORY)}\n`);
  } else {
    throw new ImageDiffError(
      `writes to the workspace, so start it with: bazel run ${request.label}`,
    );
  }
} catch (error) {
  if (!(error instanceof ImageDiffError)) throw error;
  process.stderr.write(`${request.label}: ${error.message}\n`);
  process.exitCode = 2;
}

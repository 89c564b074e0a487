// Node runs this first in vitest, in its workers and in its type checker.
module.require("./declared-packages.cjs");

// VITEST is set before vitest starts those. A process that a test starts in turn is left alone.
if (process.env.VITEST !== undefined) {
  process.env.NODE_OPTIONS = process.env.NODE_OPTIONS?.replace(/^--require "(\\.|[^"])*" ?/, "");
}

// vitest tells the type checker to keep its state inside vitest's own npm package. That is one of
// Bazel's outputs, which the sandbox makes read-only and which other tests share.
const stateFile = process.argv.indexOf("--tsBuildInfoFile") + 1;
if (stateFile > 0)
  process.argv[stateFile] = `${process.env.TSMONO_VITEST_SCRATCH}/${process.pid}.tsbuildinfo`;

import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** The executable for this machine, among those in the npm package. */
export function buildtool(name: "buildifier" | "buildozer"): string {
  const folder = dirname(createRequire(import.meta.url).resolve(`@bazel/${name}/package.json`));
  return join(folder, `${name}-${process.platform}_${process.arch.replace("x64", "amd64")}`);
}

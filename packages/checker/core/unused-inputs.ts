import { workspacePath } from "../../input-tree/tree-plan.ts";
import type { Job } from "./job.ts";

/**
 * Finds the inputs that change with the body of a dependency's function: source maps, and code that has
 * declarations beside it. They stay out of the input tree, and Bazel is told not to run the action
 * again for them.
 */
export function findUnusedInputs(
  job: Pick<Job, "inputs" | "configInputs" | "srcs" | "projectFiles">,
): string[] {
  const paths = new Set(job.inputs.map(workspacePath));
  const needed = new Set([
    ...job.configInputs.map(workspacePath),
    ...job.srcs,
    ...job.projectFiles,
  ]);
  return job.inputs.filter((input) => {
    const path = workspacePath(input);
    if (needed.has(path) || /(^|\/)node_modules\//.test(path)) return false;
    const declaration = path.replace(/\.([cm]?)[jt]sx?$/, ".d.$1ts");
    return path.endsWith(".map") || (declaration !== path && paths.has(declaration));
  });
}

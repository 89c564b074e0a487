// Compiles one ts_project with tsc, in an input tree that contains only its declared inputs.
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import type { InputTree } from "../input-tree/input-tree.ts";
import { workspacePath } from "../input-tree/tree-plan.ts";
import type { ActionResult } from "../common/worker.ts";
import { explainDiagnostics, explainMissingOutputs } from "./compile-errors.ts";
import { projectConfig, type Project } from "./project-config.ts";
import { runTsc } from "./run.ts";

const LIST = { type: "string", multiple: true, default: [] as string[] } as const;
const OPTIONS = {
  project: { type: "string", default: "" },
  marker: { type: "string" },
  root: LIST,
  input: LIST,
  output: LIST,
} as const;

export async function compile(args: string[], tree: InputTree): Promise<ActionResult> {
  const { values } = parseArgs({ args, options: OPTIONS });
  const { root: roots, input: inputs, output: outputs, marker } = values;
  const project = JSON.parse(values.project) as Project;
  tree.sync(inputs);

  // The generated tsconfig lies beside the user's, so that `types` and `${configDir}` mean what they mean there.
  const config = join(dirname(workspacePath(project.tsconfig)), "tsconfig.bazel-generated.json");
  const content = projectConfig(project, roots, tree.root);
  fs.writeFileSync(join(tree.root, config), JSON.stringify(content));

  const tscArgs = ["--project", config, "--pretty", "false", ...project.args];
  const run = await runTsc(fs.realpathSync(project.compiler), tscArgs, tree.root);
  const output = run.output
    .replaceAll(`${tree.root}/`, "")
    .replaceAll(config, workspacePath(project.tsconfig));
  if (run.exitCode !== 0) return { exitCode: 1, output: explainDiagnostics(output, project.label) };

  const missing = outputs
    .map(workspacePath)
    .filter((path) => !fs.existsSync(join(tree.root, path)));
  if (missing.length > 0) {
    const isWritten = (path: string): boolean => fs.existsSync(join(tree.root, path));
    return { exitCode: 1, output: explainMissingOutputs(missing, isWritten, project.label) };
  }
  for (const file of outputs) fs.copyFileSync(join(tree.root, workspacePath(file)), file);
  if (marker !== undefined) fs.writeFileSync(marker, "");
  return { exitCode: 0, output };
}

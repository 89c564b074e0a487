import semver from "semver";
import type { ModuleFile } from "../module-file.ts";
import type { Project } from "../workspace/pnpm.ts";
import { patchesByRange } from "./aspect.ts";
import { allowsInstallScripts } from "./install-scripts.ts";
import { chooseNode, DEFAULT_NODE, describeDefault, nodeAttributes } from "./node-version.ts";

function nodeDrift(project: Project, module: ModuleFile): string[] {
  const engine = module.engine ?? "aspect";
  const current = module.nodeVersion(engine);
  if (current === "unknown") return [];
  // Workflows are left out here, so that editing or deleting a workflow never changes the Node.
  const { version, requirements } = chooseNode(project, engine);
  const unmet = requirements.find(
    ({ range }) => !semver.subset(current ?? DEFAULT_NODE[engine], range),
  );
  if (!unmet) return [];
  const gives = current ?? describeDefault(engine);
  const remedy = version
    ? `Write this in MODULE.bazel, in place of the call that chooses Node now:\n\n${module.printNode(engine, nodeAttributes(engine, version))}`
    : "Remove its call of tsmono.node.";
  return [
    `${unmet.source} asks for Node ${unmet.range}, but MODULE.bazel gives ${gives}. ${remedy}`,
  ];
}

function patchDrift(project: Project, module: ModuleFile): string[] {
  const listed = module.patchedPackages;
  return [...(listed ? patchesByRange(project) : [])]
    .filter(([key]) => !listed?.includes(key) && !listed?.includes(key.replace(/@[^@]*$/, "")))
    .map(
      ([key, labels]) =>
        `pnpm patches ${key}, but aspect_rules_js would not. In MODULE.bazel, give npm_translate_lock ` +
        `patches = ${JSON.stringify({ [key]: labels })} and patch_args = {"*": ["-p1"]}.`,
    );
}

function installScriptDrift(project: Project, module: ModuleFile): string[] {
  if (!module.omitsInstallScripts || !allowsInstallScripts(project)) return [];
  return [
    "pnpm runs install scripts in this workspace, but Bazel does not. In MODULE.bazel, add " +
      "`install_scripts = True` to tsmono.npm. To build without them, add `install_scripts = False`.",
  ];
}

/** The ways in which MODULE.bazel no longer matches the project, each with its remedy. */
export function driftOf(project: Project, module: ModuleFile): string[] {
  return [nodeDrift, patchDrift, installScriptDrift].flatMap((drift) => drift(project, module));
}

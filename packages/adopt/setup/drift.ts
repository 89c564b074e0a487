import semver from "semver";
import type { ModuleFile } from "../module-file.ts";
import type { Project } from "../workspace/pnpm.ts";
import { patchesByRange } from "./aspect.ts";
import { chooseNode, DEFAULT_NODE, describeDefault, nodeAttributes } from "./node-version.ts";

function nodeDrift(project: Project, module: ModuleFile): string[] {
  const engine = module.engine ?? "aspect";
  const current = module.nodeVersion(engine);
  if (current === "unknown") return [];
  const { version, requirements } = chooseNode(project, engine);
  const unmet = requirements.find(
    ({ range }) => !semver.subset(current ?? DEFAULT_NODE[engine], range),
  );
  if (!unmet) return [];
  const gives = current ?? describeDefault(engine);
  const remedy = version
    ? `Write this there, in place of any such call:\n\n${module.printNode(engine, nodeAttributes(engine, version))}`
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

/** The ways in which MODULE.bazel no longer matches the project, each with its remedy. */
export function driftOf(project: Project, module: ModuleFile): string[] {
  return [...nodeDrift(project, module), ...patchDrift(project, module)];
}

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { appendLines, linesOf } from "./changes.ts";
import { UserError } from "./errors.ts";
import { ModuleFile, type Engine, type ModuleSettings } from "./module-file.ts";
import { planWorkspace, type Plan } from "./plan/plan.ts";
import { aspectObstacles, lockAttributes, nodeGypNotes } from "./setup/aspect.ts";
import { chooseBazel } from "./setup/bazel-version.ts";
import { driftOf } from "./setup/drift.ts";
import { allowsInstallScripts } from "./setup/install-scripts.ts";
import { chooseNode, describeNode, nodeAttributes } from "./setup/node-version.ts";
import { workflowNodes } from "./setup/workflow-node.ts";
import { syncChanges, type Sync } from "./sync.ts";
import { poolLines } from "./setup/package-pool.ts";
import { timeoutLines } from "./test-timeouts.ts";
import { PnpmWorkspace } from "./workspace/workspace.ts";

export interface InitOptions {
  /** The root of the pnpm workspace. */
  root: string;
  /** The clone of rules_tsmono. */
  clone: string;
  engine: Engine | undefined;
  git: string | undefined;
  diagrams: boolean | undefined;
  /** Whether the running Bazel has only empty stand-ins for the Aspect modules. */
  isOffline: boolean;
}

export interface Init extends Sync {
  workspace: PnpmWorkspace;
  plan: Plan;
  engine: Engine;
  /** Why that engine was chosen, where the user did not name it. */
  engineReason: string | undefined;
  /** The Node that runs the user's programs, and why. */
  node: string;
  /** What the user should know before checking the files in. */
  notes: string[];
}

const PATH_NOTE =
  "MODULE.bazel names rules_tsmono by its path on this machine, so it cannot be checked in yet. " +
  "Run init again with --git URL, for a repository that your team can reach.";
const TELEMETRY_NOTE =
  "Aspect's modules send usage data to Aspect. To turn that off, add `common --repo_env=DO_NOT_TRACK=1` to .bazelrc.";
const CATALOG_NOTE =
  "A package's tasks see only the catalog entries that the package uses. If one of them runs a tool that checks " +
  'every catalog, add "//:root_files/pnpm-workspace.yaml" to its deps, or it will skip the other entries.';
const CHECKSUM_NOTE =
  "rules_nodejs has no checksums for this Node. Until you copy them from the release's SHASUMS256.txt " +
  "to the empty strings of `node_repositories` in MODULE.bazel, its download is not verified.";

function chooseEngine(
  options: InitOptions,
  module: ModuleFile,
  obstacles: readonly string[],
): Pick<Init, "engine" | "engineReason"> {
  if (module.engine && options.engine && module.engine !== options.engine) {
    throw new UserError(
      `MODULE.bazel is set up for the ${module.engine} engine. Leave --engine out, or change that file first.`,
    );
  }
  if (module.engine) return { engine: module.engine, engineReason: "MODULE.bazel has chosen it" };
  if (options.engine === "aspect" && obstacles.length > 0) {
    const list = obstacles.map((obstacle) => `  - ${obstacle}.\n`).join("");
    throw new UserError(
      `The aspect engine cannot install this workspace:\n${list}Change that, or pass --engine builtin.`,
    );
  }
  if (options.engine) return { engine: options.engine, engineReason: undefined };
  if (options.isOffline)
    return {
      engine: "builtin",
      engineReason: "this Bazel does not use the Bazel Central Registry",
    };
  return obstacles.length > 0
    ? { engine: "builtin", engineReason: obstacles.join(", and ") }
    : { engine: "aspect", engineReason: "it is the default" };
}

function sourceOf({ clone, git }: InitOptions): ModuleSettings["source"] {
  if (git === undefined) return { path: clone };
  if (git.trim() === "") throw new UserError("--git needs the URL of a repository.");
  const { status, stdout } = spawnSync("git", ["rev-parse", "HEAD"], {
    cwd: clone,
    encoding: "utf8",
  });
  if (status !== 0)
    throw new UserError(`--git takes its commit from ${clone}, which is not a Git clone.`);
  return { commit: stdout.trim(), remote: git };
}

/** Each setting with its reason, and a pattern for the lines that would already decide it. */
function bazelrcLines(root: string, engine: Engine, isNewToBazel: boolean): string[] {
  const settings: [boolean, RegExp, string, string][] = [
    [true, /--test_output/, "Print the log of a test that fails.", "test --test_output=errors"],
    [
      true,
      /strict_action_env/,
      "Give actions the same environment on every machine, so that caches are shared.",
      "common --incompatible_strict_action_env",
    ],
    [
      isNewToBazel,
      /symlink/,
      "Put the links to Bazel's outputs where tsc, vitest and the linters do not look.",
      "build --symlink_prefix=node_modules/.bazel/",
    ],
    [
      engine === "aspect",
      /ts:skipLibCheck/,
      "Let each tsconfig decide whether tsc checks declaration files.",
      "common --@aspect_rules_ts//ts:skipLibCheck=honor_tsconfig",
    ],
  ];
  const present = linesOf(root, ".bazelrc").filter((line) => line !== "" && !line.startsWith("#"));
  const lines = settings
    .filter(([isWanted, pattern]) => isWanted && !present.some((line) => pattern.test(line)))
    .flatMap(([, , reason, line]) => ["", `# ${reason}`, line]);
  return present.length > 0 ? lines : lines.slice(1);
}

/**
 * Everything that `init` would write. An existing file only gains lines, and a BUILD file gains targets.
 * The only exception is the override of rules_tsmono, which `--git` replaces.
 */
export function initChanges(options: InitOptions): Init {
  const { root, clone, git } = options;
  const workspace = new PnpmWorkspace(root, [".gitignore"]);
  const [project, module] = [workspace.project, new ModuleFile(root)];
  const obstacles = aspectObstacles(project);
  const { engine, engineReason } = chooseEngine(options, module, obstacles);
  if (engine === "aspect" && module.aspectUpgrades.length > 0) {
    throw new UserError(
      "init needs newer Aspect modules than MODULE.bazel has. Change their versions there to these, and run init again:\n" +
        module.aspectUpgrades.map((line) => `  ${line}`).join("\n"),
    );
  }
  const plan = planWorkspace(workspace, options.diagrams);
  const node = chooseNode(project, engine, workflowNodes(workspace));
  const present = module.nodeVersion(engine);
  const nodeTag = node.version && !present ? nodeAttributes(engine, node.version) : undefined;
  const builtinNpm = {
    pnpm_lock: "//:pnpm-lock.yaml",
    install_scripts: allowsInstallScripts(project) || undefined,
  };
  const moduleChanges = module.changes({
    engine,
    source: sourceOf(options),
    checks: plan.checks,
    npm: engine === "aspect" ? lockAttributes(project) : builtinNpm,
    node: nodeTag,
    hasTypeScript: project.rootDependencies.has("typescript"),
  });
  const isNewToBazel = !existsSync(join(root, "MODULE.bazel"));
  const bazel = chooseBazel(root, clone, options.isOffline);
  const { changes, omissions, removals } = syncChanges(workspace, plan, module.rulesName);
  const ignoresLinks = linesOf(root, ".gitignore").some((line) => /^\/?bazel-\*$/.test(line));
  // MODULE.bazel comes last: after an interrupted run, the next run still sees a workspace new to Bazel.
  const all = [
    ...appendLines(root, ".bazelrc", [
      ...bazelrcLines(root, engine, isNewToBazel),
      ...poolLines(workspace),
      ...timeoutLines(workspace),
    ]),
    ...appendLines(root, ".bazelversion", bazel ? [bazel.version] : []),
    ...appendLines(root, ".gitignore", ignoresLinks ? [] : ["/bazel-*"]),
    ...changes.filter(({ path }) => path !== ".bazelrc"),
    ...moduleChanges,
  ];
  const decidesTelemetry = linesOf(root, ".bazelrc").some((line) =>
    /^[^#]*(DO_NOT_TRACK|ASPECT_TOOLS_TELEMETRY)/.test(line),
  );
  const notes = [
    ...node.notes,
    ...(bazel?.notes ?? []),
    ...driftOf(project, new ModuleFile(root, moduleChanges[0]?.after)),
    ...(engine === "aspect" ? obstacles.map((obstacle) => `Note that ${obstacle}.`) : []),
    ...(engine === "aspect" && !module.providesNodeGyp ? nodeGypNotes(project) : []),
    ...((project.settings.catalog ?? project.settings.catalogs) ? [CATALOG_NOTE] : []),
    ...(nodeTag?.node_repositories ? [CHECKSUM_NOTE] : []),
    ...(engine === "aspect" && !decidesTelemetry ? [TELEMETRY_NOTE] : []),
    ...(git === undefined && (!module.hasRules || module.hasAbsolutePath) ? [PATH_NOTE] : []),
  ];
  return {
    workspace,
    plan,
    engine,
    engineReason,
    node: describeNode(node, engine, present),
    notes,
    changes: all,
    omissions,
    removals,
  };
}

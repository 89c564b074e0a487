import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { appendLines, linesOf, type Change } from "./changes.ts";
import { UserError, type Omission } from "./errors.ts";
import { ModuleFile, type Engine, type ModuleSettings } from "./module-file.ts";
import { planWorkspace, type Plan } from "./plan/plan.ts";
import { formatStarlark } from "./starlark/buildifier.ts";
import { syncChanges, type Sync } from "./sync.ts";
import { Workspace } from "./workspace/workspace.ts";

export interface InitOptions {
  /** The root of the pnpm workspace. */
  root: string;
  /** The clone of rules_tsmono. */
  clone: string;
  engine: Engine | undefined;
  git: string | undefined;
  /** Whether the running Bazel has only empty stand-ins for the Aspect modules. */
  isOffline: boolean;
}

export interface Init extends Sync {
  workspace: Workspace;
  plan: Plan;
  engine: Engine;
  /** Why that engine was chosen, where the user did not name it. */
  engineReason: string | undefined;
}

const NO_BUILD_LIST =
  "aspect_rules_js needs `allowBuilds` in pnpm-workspace.yaml, even if it is `{}`";

/** The npm packages whose install scripts pnpm may run, if the workspace has such a list. */
function allowedBuilds({ root, settings }: Workspace): string[] | undefined {
  const { allowBuilds, onlyBuiltDependencies } = {
    ...(root.manifest.pnpm as object),
    ...settings,
  } as {
    allowBuilds?: Record<string, unknown>;
    onlyBuiltDependencies?: string[];
  };
  return allowBuilds
    ? Object.keys(allowBuilds).filter((name) => allowBuilds[name] === true)
    : onlyBuiltDependencies;
}

function skippedInstallScripts(workspace: Workspace, engine: Engine): Omission[] {
  const names = engine === "builtin" ? (allowedBuilds(workspace) ?? []) : [];
  const why =
    "The builtin engine runs none. Most packages work without theirs. If one does not, use the aspect engine.";
  return names.length > 0 ? [{ what: `the install scripts of ${names.join(", ")}`, why }] : [];
}

function chooseEngine(
  options: InitOptions,
  workspace: Workspace,
  module: ModuleFile,
): Pick<Init, "engine" | "engineReason"> {
  const listsBuilds = allowedBuilds(workspace) !== undefined;
  if (module.engine && options.engine && module.engine !== options.engine) {
    throw new UserError(
      `MODULE.bazel is set up for the ${module.engine} engine. Leave --engine out, or change that file first.`,
    );
  }
  if (module.engine) return { engine: module.engine, engineReason: "MODULE.bazel has chosen it" };
  if (options.engine === "aspect" && !listsBuilds) {
    throw new UserError(`${NO_BUILD_LIST}. Add it there, or pass --engine builtin.`);
  }
  if (options.engine) return { engine: options.engine, engineReason: undefined };
  if (options.isOffline)
    return {
      engine: "builtin",
      engineReason: "this Bazel does not use the Bazel Central Registry",
    };
  return listsBuilds
    ? { engine: "aspect", engineReason: "it is the default" }
    : { engine: "builtin", engineReason: NO_BUILD_LIST };
}

function overrideFor({ clone, git }: InitOptions): ModuleSettings["override"] {
  if (git === undefined) return { callee: "local_path_override", attrs: { path: clone } };
  const { status, stdout } = spawnSync("git", ["rev-parse", "HEAD"], {
    cwd: clone,
    encoding: "utf8",
  });
  if (status !== 0)
    throw new UserError(`--git takes its commit from ${clone}, which is not a Git clone.`);
  return { callee: "git_override", attrs: { commit: stdout.trim(), remote: git } };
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

function moduleChanges(root: string, groups: string[][]): Change[] {
  const text = groups.map((group) => group.join("\n")).join("\n\n");
  const formatted = formatStarlark(new Map([["MODULE.bazel", text]])).get("MODULE.bazel") ?? "";
  const isEmpty = linesOf(root, "MODULE.bazel").join("") === "";
  const lines =
    groups.length > 0 ? [...(isEmpty ? [] : [""]), ...formatted.trimEnd().split("\n")] : [];
  return appendLines(root, "MODULE.bazel", lines);
}

/** All that `init` would write. Files that exist only gain lines, or targets in the case of BUILD files. */
export function initChanges(options: InitOptions): Init {
  const { root } = options;
  const workspace = new Workspace(root, [".gitignore"]);
  const module = new ModuleFile(root);
  const choice = chooseEngine(options, workspace, module);
  const plan = planWorkspace(workspace);
  const missing = module.missing({
    engine: choice.engine,
    override: overrideFor(options),
    checks: plan.checks,
    hasTypeScript: workspace.root.npm.has("typescript"),
    allowedBuilds: allowedBuilds(workspace) ?? [],
    hasNpmrc: workspace.files.has(".npmrc"),
  });
  const isNewToBazel = !existsSync(join(root, "MODULE.bazel"));
  const { changes, omissions } = syncChanges(workspace, plan, module.rulesName);
  const ignoresLinks = linesOf(root, ".gitignore").some((line) => /^\/?bazel-\*$/.test(line));
  // MODULE.bazel comes last: after an interrupted run, the next one still sees a workspace new to Bazel.
  const all = [
    ...appendLines(root, ".bazelrc", bazelrcLines(root, choice.engine, isNewToBazel)),
    ...appendLines(root, ".gitignore", ignoresLinks ? [] : ["/bazel-*"]),
    ...changes,
    ...moduleChanges(root, missing),
  ];
  return {
    workspace,
    plan,
    ...choice,
    changes: all,
    omissions: [...omissions, ...skippedInstallScripts(workspace, choice.engine)],
  };
}

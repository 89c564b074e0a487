// An earlier release copied a script's options and variables into `args` and `env`, where the user's
// own entries stand too. The script now passes them itself, so the first sync takes the copies out.
import { SOURCE_GLOB_FILE } from "./plan/ignored.ts";
import type { IsGenerated } from "./starlark/merge-attributes.ts";
import type { Package, PnpmWorkspace } from "./workspace/workspace.ts";

/** What that release gave to tests that start git or a package manager. */
const FOR_HOST_PROGRAMS =
  /^(env \w+=\/tmp(\/bazel-test\/\w+)?|env_inherit (HOME|HTTPS_PROXY|NODE_EXTRA_CA_CERTS|PATH)|tags no-remote-exec)$/;

/** What sync gives to scripts that download or that start another toolchain. */
const HOST_VARIABLE = /^(HTTPS_PROXY|NODE_EXTRA_CA_CERTS|NO_PROXY|PATH)$/;

/** Whether sync may have put a variable into an `env_inherit`, because turbo.json or a workflow names it. */
export function declaredVariables(workspace: PnpmWorkspace): (name: string) => boolean {
  const files = [...workspace.files].filter((path) =>
    /^\.github\/|(^|\/)turbo\.jsonc?$/.test(path),
  );
  return (name) =>
    HOST_VARIABLE.test(name) || files.some((path) => workspace.read(path).includes(name));
}

export function generatedEntries(workspace: PnpmWorkspace, pkg: Package): IsGenerated {
  const isOld = workspace.read(SOURCE_GLOB_FILE) === "";
  const scripts = [pkg, workspace.root]
    .flatMap(({ manifest }) => Object.values(manifest.scripts ?? {}))
    .join("\n");
  const hasHostPrograms = workspace
    .read(workspace.buildFileOf(pkg))
    .includes('"/tmp/bazel-test/cache"');
  // Until workspace_package, sync gave each script a long timeout.
  const hadLongTimeouts = !workspace
    .read(workspace.buildFileOf(pkg))
    .includes("workspace_package(");
  const isDeclared = declaredVariables(workspace);
  return (attribute, entry) => {
    // It also gave each task the variables of other tasks, which made Bazel run them all again.
    if (
      attribute === "env_inherit" &&
      hadLongTimeouts &&
      !HOST_VARIABLE.test(entry) &&
      isDeclared(entry)
    )
      return true;
    if (attribute === "timeout") return entry === "long" && hadLongTimeouts;
    if (attribute === "tags" && entry === "no-checks") return true;
    if (!isOld) return false;
    if (hasHostPrograms && FOR_HOST_PROGRAMS.test(`${attribute} ${entry}`)) return true;
    if (attribute === "env") return scripts.includes(entry.replace(/=.*/s, "="));
    return attribute === "args" && entry.split("=").every((part) => scripts.includes(part));
  };
}

// Bazel's Linux sandbox hides /tmp, where the builtin engine keeps unpacked npm packages between actions.
import type { PnpmWorkspace } from "../workspace/workspace.ts";

/** The lines that .bazelrc lacks. They are added once, so a user who deletes them is not overruled. */
export function poolLines(workspace: PnpmWorkspace): string[] {
  const wasOffered = workspace
    .read(workspace.buildFileOf(workspace.root))
    .includes("workspace_root(");
  const isPresent = /^[^#\n]*sandbox_add_mount_pair[= ](\S+:)?\/tmp(\s|$)/m.test(
    workspace.read(".bazelrc"),
  );
  if (wasOffered || isPresent) return [];
  return [
    "",
    "# Let sandboxed actions reuse the npm packages that other actions have left in /tmp.",
    "build --sandbox_add_mount_pair=/tmp",
  ];
}

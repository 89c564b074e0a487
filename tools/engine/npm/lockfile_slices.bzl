"""The repository that has a part of pnpm-lock.yaml and of pnpm-workspace.yaml for each project.

A repository cuts these files, and not a build action, so that a change of one project's
dependencies runs nothing at all in the other projects.
"""

load("//tools/engine/node:repository.bzl", "host_node")

_BUILD = """\
package(default_visibility = ["//visibility:public"])

filegroup(name = "slices", srcs = glob(["slices/**"], allow_empty = True))

# This is among the runfiles alone, since the aspect engine cannot copy another repository's file.
filegroup(name = "settings", data = glob(["pnpm-workspace.slice"], allow_empty = True))
"""

def _lockfile_slices_repository_impl(rctx):
    rctx.file("BUILD.bazel", _BUILD)
    lockfile = rctx.workspace_root.get_child("pnpm-lock.yaml")
    program = rctx.path(Label("//packages/npm/install:slice-main.ts"))
    imported = [Label("//packages/npm:" + name) for name in ["libraries.ts", "lockfile-slice.ts", "lockfile.ts", "read-lockfile.ts", "settings-slice.ts"]]
    for path in [lockfile, rctx.workspace_root.get_child("pnpm-workspace.yaml"), program] + imported:
        rctx.watch(path)
    if not lockfile.exists:
        return
    libraries = rctx.path(Label("@tsmono_installer//:package.json")).dirname
    result = rctx.execute([host_node(rctx), "--no-warnings", program, libraries, lockfile])
    if result.return_code != 0:
        fail("rules_tsmono cannot read " + result.stderr)

lockfile_slices_repository = repository_rule(implementation = _lockfile_slices_repository_impl)

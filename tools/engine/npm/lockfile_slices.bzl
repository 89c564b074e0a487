"""The repository that has a part of the workspace's lockfile for each of its projects.

A repository cuts the lockfile, and not a build action, so that a change of one project's
dependencies runs nothing at all in the other projects.
"""

load("//tools/engine/node:repository.bzl", "host_node")

_BUILD = 'filegroup(name = "slices", srcs = glob(["slices/**"], allow_empty = True), visibility = ["//visibility:public"])\n'

def _lockfile_slices_repository_impl(rctx):
    rctx.file("BUILD.bazel", _BUILD)
    lockfile = rctx.workspace_root.get_child("pnpm-lock.yaml")
    program = rctx.path(Label("//packages/npm/install:slice-main.ts"))
    imported = [Label("//packages/npm:" + name) for name in ["libraries.ts", "lockfile-slice.ts", "lockfile.ts", "read-lockfile.ts"]]
    for path in [lockfile, program] + imported:
        rctx.watch(path)
    if not lockfile.exists:
        return
    libraries = rctx.path(Label("@tsmono_installer//:package.json")).dirname
    result = rctx.execute([host_node(rctx), "--no-warnings", program, libraries, lockfile])
    if result.return_code != 0:
        fail("rules_tsmono cannot read {}:\n{}".format(lockfile, result.stderr))

lockfile_slices_repository = repository_rule(implementation = _lockfile_slices_repository_impl)

"""The repository that offers, as `pnpm`, the pinned pnpm of the workspace's own major version."""

load("//tools/engine/node:repository.bzl", "host_node")

_DEFAULT_MAJOR = 10

_LIBRARIES = Label("@tsmono_installer//:package.json")

# pnpm's package has about a thousand files, and runs scripts with these alone. The first is its program.
_FILES = {
    9: ["pnpm.cjs", "pnpmrc", "worker.js"],
    10: ["pnpm.cjs", "pnpmrc", "worker.js"],
    11: ["pnpm.mjs", "worker.js"],
}

# No setting turns these off, and editing the user's files would change what scripts read.
_EDITS = {
    # Before version 12, pnpm refuses to run a script if `engines.pnpm` names another release than the pinned one.
    "if (currentEngine.pnpm && wantedEngine.pnpm &&": "if (false &&",
    # Before version 11, it downloads the Node of `useNodeVersion` or `executionEnv`.
    "if (!executionEnv?.nodeVersion ||": "if (true ||",
}

_BUILD = """\
exports_files(["pnpm-lock.yaml"])

filegroup(name = "pnpm", srcs = {}, data = {}, visibility = ["//visibility:public"])
"""

def _major(rctx, lockfile):
    inspect = rctx.path(Label("//packages/npm/install:inspect.ts"))
    for path in [lockfile, inspect.dirname.get_child("pnpm-version.ts")] + [lockfile.dirname.get_child(name) for name in ["package.json", ".pnpmfile.mjs"]]:
        rctx.watch(path)
    if not lockfile.exists:
        return _DEFAULT_MAJOR
    result = rctx.execute([host_node(rctx), "--no-warnings", inspect, rctx.path(_LIBRARIES).dirname, lockfile])
    if result.return_code != 0:
        fail("rules_tsmono cannot tell which pnpm runs the scripts of this workspace:\n" + result.stderr)
    return json.decode(result.stdout)["major"]

def _pnpm_repository_impl(rctx):
    lockfile = rctx.path(rctx.attr.pnpm_lock) if rctx.attr.pnpm_lock else rctx.workspace_root.get_child("pnpm-lock.yaml")
    major = _major(rctx, lockfile)
    manifest = _LIBRARIES if major == _DEFAULT_MAJOR else Label("@tsmono_pnpm_{}//:package.json".format(major))
    modules = rctx.path(manifest).dirname.get_child("node_modules")
    if major in _FILES:
        files = {name: modules.get_child("pnpm-{}".format(major), "dist", name) for name in _FILES[major]}
    else:
        # From version 12 on, pnpm is a native program. npm installs only the one for this machine.
        files = {"pnpm": modules.get_child("@pnpm").readdir(watch = "no")[0].get_child("pnpm")}
    for name, path in files.items():
        if name.startswith("pnpm."):
            rctx.template("dist/" + name, path, _EDITS)
        else:
            rctx.symlink(path, "dist/" + name)
    paths = ["dist/" + name for name in files]

    # package_deploy reads this copy, so that the user need not export the lockfile.
    rctx.file("pnpm-lock.yaml", rctx.read(lockfile) if lockfile.exists else "", executable = False, legacy_utf8 = False)
    rctx.file("BUILD.bazel", _BUILD.format(paths[:1], paths[1:]))

pnpm_repository = repository_rule(
    implementation = _pnpm_repository_impl,
    attrs = {"pnpm_lock": attr.label(doc = "The workspace's lockfile. Without it, the one at the root counts.")},
)

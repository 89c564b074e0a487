"""Fetches the npm packages of a checker's tool, in the version of the user's lockfile if it has them.

The user's own `//:node_modules/NAME` cannot serve for this. Whether that target exists depends on
their BUILD file and on options such as `no_dev`, and a rule cannot ask whether a target exists.
"""

load("//tools/engine/node:repository.bzl", "host_node")
load("//tools/engine/npm:lockfile_repository.bzl", "lockfile_repositories")

visibility("//tools/lint/...")

_LINK = """\
load("@{}//:defs.bzl", "npm_link_all_packages")

npm_link_all_packages(name = "node_modules")
"""

_TOOL = """
filegroup(name = "tool", data = {}, visibility = ["//visibility:public"])
"""

def _read(rctx, path):
    rctx.watch(path)
    return rctx.read(path) if path.exists else ""

def _user_packages(rctx):
    """Cuts the tool out of the root lockfile. Returns what packages/checker/lockfile/main.ts prints."""
    manifest = json.decode(_read(rctx, rctx.workspace_root.get_child("package.json")).removeprefix("\357\273\277"), default = {})
    groups = [manifest.get(group, {}) for group in ["dependencies", "devDependencies", "optionalDependencies"]]
    lockfile = rctx.workspace_root.get_child("pnpm-lock.yaml")
    if not [group for group in groups if rctx.attr.packages[0] in group] or not _read(rctx, lockfile):
        return None

    node = host_node(rctx)
    scripts = [rctx.path(Label("//packages/checker:lockfile/" + name)) for name in ["main.ts", "extract.ts"]]
    for script in scripts + [Label("//packages/npm:" + name) for name in ["libraries.ts", "lockfile.ts", "read-lockfile.ts"]]:
        rctx.watch(script)
    libraries = rctx.path(Label("@tsmono_installer//:package.json")).dirname
    result = rctx.execute([node, "--no-warnings", scripts[0], libraries, lockfile] + rctx.attr.packages)
    if result.return_code != 0:
        fail("The version of {} could not be read from {}:\n{}".format(rctx.attr.packages[0], lockfile, result.stderr))
    return json.decode(result.stdout)

def _lockfile_repository_impl(rctx):
    user = _user_packages(rctx)
    pinned = rctx.path(rctx.attr.description).dirname
    if user and not user["extracted"]:
        rctx.file("BUILD.bazel", _TOOL.format(["@@//:node_modules/" + name for name in user["names"]]))
        return
    if not user:
        for name in ["package.json", "pnpm-lock.yaml"]:
            rctx.file(name, _read(rctx, pinned.get_child(name)), executable = False)
        if not pinned.get_child("pnpm-lock.yaml").exists:
            rctx.file("BUILD.bazel", _TOOL.format([]))
            return
    rctx.file("BUILD.bazel", _LINK.format(rctx.attr.npm_repository) + _TOOL.format([":node_modules"]))

_lockfile_repository = repository_rule(
    implementation = _lockfile_repository_impl,
    attrs = {
        "description": attr.label(doc = "The checker.json, beside which the lockfile of the bundled version may stand."),
        "npm_repository": attr.string(),
        "packages": attr.string_list(doc = "The tool's package, and then the packages that go with it."),
    },
)

def tool_repositories(checker, *, description, packages):
    """Creates the repositories for one checker's tool. Bazel fetches them only if the checker is chosen.

    Args:
        checker: The checker's name.
        description: The Label of its checker.json.
        packages: The `tool_packages` of its description.

    Returns:
        The label of the target whose runfiles are the packages, as the extension's repositories write it.
    """
    name, npm = "tsmono_tool_" + checker, "tsmono_npm_" + checker
    _lockfile_repository(name = name, description = description, npm_repository = npm, packages = packages)
    lockfile_repositories(npm, "@{}//:pnpm-lock.yaml".format(name), bundled = True)
    return "@{}//:tool".format(name)

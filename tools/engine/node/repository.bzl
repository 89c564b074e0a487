"""The repository that says which Node runs our programs, and which the user's.

Its targets are `tool_node` and `user_node`. Its file `node` is the host's `tool_node`, which runs
the installer while Bazel fetches.
"""

load("@bazel_skylib//lib:shell.bzl", "shell")
load("//tools/engine/platforms:platforms.bzl", "PLATFORMS", "host_platform", "other_platforms")

_BUILD = """\
load("{lazy_alias}", "platform_alias")
load("{toolchain_node}", "toolchain_node")

package(default_visibility = ["//visibility:public"])

{tool_node}

{user_node}
"""

# Any version of Node must be able to run this. Our programs need two features that came with 22.18.
# Debian and conda-forge keep most of Node in libnode, so that is part of the digest.
_PROBE = """
const libraries = process.report.getReport().sharedObjects.filter((path) => /libnode/.test(path));
const files = [process.execPath, ...libraries].map((path) => require("fs").realpathSync(path));
const hash = require("crypto").createHash("sha256");
if (process.argv[1]) files.forEach((path) => hash.update(require("fs").readFileSync(path)));
const runsTools = Boolean(process.features.typescript && require("module").registerHooks);
console.log(JSON.stringify({ files, digest: hash.digest("hex"), version: process.version, runsTools }));
"""

# The comment changes with the binary, so that Bazel runs again whatever ran on the old binary.
_WRAPPER = """\
#!/bin/sh
# Node {version}, SHA-256 {digest}
exec {path} "$@"
"""

def host_node(rctx):
    """The path of the Node that runs our programs while Bazel fetches."""

    # A repository is fetched again when a file that it names by label changes. This file never does,
    # so another Node does not install every npm package again.
    return rctx.path(Label("@tsmono_node//:empty")).dirname.get_child("node")

def _probe(rctx, node, *args):
    rctx.watch(node)
    result = rctx.execute([node, "-e", _PROBE] + list(args), environment = {"NODE_OPTIONS": ""})
    info = json.decode(result.stdout, default = None) if result.return_code == 0 else None
    return info if type(info) == "dict" else None

def _platform_alias(rctx, name, labels):
    """The call that declares a Node, given its label by platform name."""
    others = {platform: str(labels[platform]) for platform in other_platforms(rctx)}
    return 'platform_alias(name = "{}", host = "{}", others = {})'.format(name, labels[host_platform(rctx)], repr(others))

def _require_known_host(rctx):
    if host_platform(rctx) not in PLATFORMS:
        fail(("rules_tsmono has no Node for {} on {}, only for Linux and macOS on x64 and arm64. " +
              "Name a Node 22.18 or newer in MODULE.bazel with tsmono.node(path = ...).").format(rctx.os.name, rctx.os.arch))

def _npm_node(rctx):
    """Uses the pinned Node that is packaged on npm, and returns its labels."""
    _require_known_host(rctx)
    labels = {name: Label("@tsmono_node_{}//:node".format(name)) for name in PLATFORMS}
    rctx.symlink(labels[host_platform(rctx)], "node")
    return labels

def _named_node(rctx):
    """Writes `user/node` for the Node of `tsmono.node`. Returns whether it can run our programs."""
    path = rctx.attr.path
    if "/" not in path:
        rctx.getenv("PATH")
    node = rctx.workspace_root.get_child(path) if "/" in path else rctx.which(path)
    if not node or not node.exists:
        fail('tsmono.node(path = "{}"): there is no such program. Install Node there, or correct the path in MODULE.bazel.'.format(path))
    info = _probe(rctx, node, "digest")
    if not info:
        fail('tsmono.node(path = "{}"): this is not a working Node. Check that `{} --version` runs.'.format(path, node))
    for file in info["files"]:
        rctx.watch(file)
    wrapper = _WRAPPER.format(version = info["version"], digest = info["digest"], path = shell.quote(info["files"][0]))
    rctx.file("user/node", wrapper, legacy_utf8 = False)
    return info["runsTools"]

def _release_node(rctx):
    """Uses the release of `tsmono.node` and returns its labels, or None if it cannot run our programs."""
    _require_known_host(rctx)
    node = rctx.path(rctx.attr.release[host_platform(rctx)])
    info = _probe(rctx, node)
    if not info:
        fail("tsmono.node(version = ...): that Node does not run on this machine. `{} --version` shows why.".format(node))
    if not info["runsTools"]:
        return None
    rctx.symlink(node, "node")
    return rctx.attr.release

def _default_toolchain_node(rctx):
    """Uses the default Node of rules_nodejs and returns its labels, or None if it cannot run our programs."""
    extension = rctx.path(Label("@rules_nodejs//:BUILD.bazel")).dirname.get_child("nodejs/extensions.bzl")
    rctx.watch(extension)
    if not extension.exists or host_platform(rctx) not in PLATFORMS:
        return None
    labels = {name: Label("@nodejs_{}//:node_bin".format(name.replace("x64", "amd64"))) for name in PLATFORMS}
    folder = rctx.path(labels[host_platform(rctx)].same_package_label("BUILD.bazel")).dirname
    node = folder.get_child("bin/nodejs/bin/node")
    info = _probe(rctx, node)
    if not info or not info["runsTools"]:
        return None
    rctx.symlink(node, "node")
    return labels

def _node_repository_impl(rctx):
    if rctx.os.name.startswith("windows"):
        fail("rules_tsmono does not run on Windows, so run Bazel inside WSL: https://learn.microsoft.com/windows/wsl/install")
    labels = None
    if rctx.attr.engine == "aspect":
        user_node = 'toolchain_node(name = "user_node")'
        labels = _default_toolchain_node(rctx) or _npm_node(rctx)
    elif rctx.attr.release:
        labels = _release_node(rctx) or _npm_node(rctx)
        user_node = _platform_alias(rctx, "user_node", rctx.attr.release)
    elif rctx.attr.path:
        user_node = 'alias(name = "user_node", actual = "user/node")'
        if _named_node(rctx):
            rctx.symlink("user/node", "node")
        else:
            labels = _npm_node(rctx)
    else:
        user_node = 'alias(name = "user_node", actual = "tool_node")'
        labels = _npm_node(rctx)

    rctx.file("empty")
    rctx.file("BUILD.bazel", _BUILD.format(
        lazy_alias = Label("//tools/engine/platforms:lazy_alias.bzl"),
        tool_node = _platform_alias(rctx, "tool_node", labels) if labels else 'alias(name = "tool_node", actual = "user/node")',
        toolchain_node = Label(":toolchain_node.bzl"),
        user_node = user_node,
    ))

node_repository = repository_rule(
    implementation = _node_repository_impl,
    attrs = {
        "engine": attr.string(mandatory = True),
        "path": attr.string(doc = "The path that `tsmono.node` gives, if any."),
        "release": attr.string_keyed_label_dict(doc = "The Node of the version that `tsmono.node` gives, by platform name."),
    },
)

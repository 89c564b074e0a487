"""The repository that says which engine is in use, since a `load` cannot be conditional."""

load("//tools/engine/node:repository.bzl", "host_node")

_UNAVAILABLE = """\
rules_tsmono uses the aspect engine by default, but {module} is empty here, as it is where \
the Bazel Central Registry cannot be reached. To use the builtin engine, which needs only an npm \
registry, add to MODULE.bazel:

    tsmono = use_extension("@rules_tsmono//:extensions.bzl", "tsmono")
    tsmono.engine(name = "builtin")
"""

_ASPECT = """\
load("{aspect}", _engine = "engine")

engine = _engine
"""

_BUILTIN = """\
load("{builtin}", "builtin_engine")

engine = builtin_engine(compiler = Label("{compiler}"))
"""

_BUILD = """\
load("{bzl_library}", "bzl_library")

package(default_visibility = ["//visibility:public"])

bzl_library(name = "engine", srcs = ["engine.bzl"], deps = ["{library}"])
"""

_ASPECT_MODULES = {
    "aspect_rules_js": (Label("@aspect_rules_js//:BUILD.bazel"), "js/defs.bzl"),
    "aspect_rules_ts": (Label("@aspect_rules_ts//:BUILD.bazel"), "ts/defs.bzl"),
}

def _engine_repository_impl(rctx):
    if rctx.attr.engine == "builtin":
        content = _BUILTIN.format(builtin = Label("//tools/engine/builtin:engine.bzl"), compiler = rctx.attr.compiler)
    else:
        for module, (root, definitions) in _ASPECT_MODULES.items():
            path = rctx.path(root).dirname.get_child(definitions)
            rctx.watch(path)
            if not path.exists:
                fail(_UNAVAILABLE.format(module = module))
        content = _ASPECT.format(aspect = Label(":aspect.bzl"))

    # Every macro needs Node. Asking for it here lets Bazel fetch it beside the installer, and not after it.
    host_node(rctx)
    rctx.file("BUILD.bazel", _BUILD.format(
        bzl_library = Label("@bazel_skylib//:bzl_library.bzl"),
        library = Label("//tools/engine/builtin:engine" if rctx.attr.engine == "builtin" else ":aspect"),
    ))
    rctx.file("engine.bzl", content)

engine_repository = repository_rule(
    implementation = _engine_repository_impl,
    attrs = {
        "compiler": attr.string(doc = "The label of the builtin engine's tsc."),
        "engine": attr.string(mandatory = True),
    },
)

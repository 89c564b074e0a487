"""Rules that run a program on Node."""

load("@bazel_skylib//lib:paths.bzl", "paths")
load("@bazel_skylib//lib:shell.bzl", "shell")
load("//tools/engine:providers.bzl", "runfiles_with_packages")

def _runfiles_path(ctx, file):
    return shell.quote(paths.normalize(paths.join(ctx.workspace_name, file.short_path)))

def _expand(ctx, attribute, value):
    return ctx.expand_make_variables(attribute, ctx.expand_location(value, ctx.attr.data), {})

def _words(ctx, attribute):
    return " ".join([shell.quote(_expand(ctx, attribute, word)) for word in getattr(ctx.attr, attribute)])

def _js_binary_impl(ctx):
    setup = ["export {}={}".format(name, shell.quote(_expand(ctx, "env", value))) for name, value in ctx.attr.env.items()]
    if ctx.attr.chdir:
        setup.append("cd {} || exit".format(shell.quote(_expand(ctx, "chdir", ctx.attr.chdir))))

    # The launcher gets a folder to itself, so that a program can have the name of a folder in its package.
    launcher = ctx.actions.declare_file("{}_/{}".format(ctx.label.name, paths.basename(ctx.label.name)))
    ctx.actions.expand_template(
        template = ctx.file._launcher,
        output = launcher,
        substitutions = {
            "__ENTRY_POINT__": _runfiles_path(ctx, ctx.file.entry_point),
            "__FIXED_ARGS__": _words(ctx, "fixed_args"),
            "__NODE_OPTIONS__": _words(ctx, "node_options"),
            "__NODE__": _runfiles_path(ctx, ctx.file.node),
            "__PRELOAD__": _runfiles_path(ctx, ctx.file._preload),
            "__SETUP__": "\n".join(setup),
        },
        is_executable = True,
    )
    runfiles = ctx.runfiles([ctx.file.entry_point, ctx.file.node, ctx.file._preload] + ctx.files.data)
    runfiles = runfiles.merge_all([runfiles_with_packages(each) for each in ctx.attr.data + [ctx.attr.entry_point]])
    return [
        DefaultInfo(executable = launcher, runfiles = runfiles),
        RunEnvironmentInfo(inherited_environment = getattr(ctx.attr, "env_inherit", [])),
    ]

JS_BINARY_ATTRS = {
    "chdir": attr.string(),
    "data": attr.label_list(allow_files = True),
    "entry_point": attr.label(allow_single_file = True, mandatory = True),
    "env": attr.string_dict(),
    "fixed_args": attr.string_list(),
    "node_options": attr.string_list(),
}

JS_TEST_ATTRS = JS_BINARY_ATTRS | {"env_inherit": attr.string_list()}

_TOOLS = {
    "node": attr.label(allow_single_file = True, mandatory = True),
    "_launcher": attr.label(default = ":launcher.sh", allow_single_file = True),
    "_preload": attr.label(default = "//packages/engine:stay-in-runfiles.cjs", allow_single_file = True),
}

js_binary = rule(implementation = _js_binary_impl, attrs = JS_BINARY_ATTRS | _TOOLS, executable = True)
js_test = rule(implementation = _js_binary_impl, attrs = JS_TEST_ATTRS | _TOOLS, test = True)

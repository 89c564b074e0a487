"""An alias that `bazel query` does not follow.

A query follows every branch of a `select`, so `deps(...)`, which ibazel asks for, would fetch Node
and the npm packages of every platform. Here the label is a string, which a transition turns into a
dependency only when the target is analysed.
"""

load(":platforms.bzl", "platform_select")

_FLAG = str(Label(":lazy_target"))

def _set_flag_impl(_settings, attr):
    return {_FLAG: attr.actual}

_set_flag = transition(implementation = _set_flag_impl, inputs = [], outputs = [_FLAG])

def _lazy_alias_impl(ctx):
    info = ctx.attr._flag[0][DefaultInfo]
    return [DefaultInfo(files = info.files, runfiles = info.default_runfiles)]

lazy_alias = rule(
    implementation = _lazy_alias_impl,
    attrs = {
        "actual": attr.string(doc = "A canonical label, of source files.", mandatory = True),
        "_flag": attr.label(default = _FLAG, allow_files = True, cfg = _set_flag),
    },
)

def platform_alias(name, host, others):
    """Declares an alias that fetches another platform's files only when they are built for.

    Args:
        name: The alias.
        host: Its target on the host.
        others: Its target on each other platform, by the platform's name.
    """
    for platform, label in others.items():
        lazy_alias(name = name + "_" + platform, actual = str(native.package_relative_label(label)), tags = ["manual"])
    native.alias(
        name = name,
        actual = platform_select({"host": host} | {platform: name + "_" + platform for platform in others}),
    )

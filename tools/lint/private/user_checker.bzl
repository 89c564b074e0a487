"""The rule behind the public `checker`."""

load("//tools/engine:providers.bzl", "runfiles_with_packages")
load(":actions.bzl", "CheckerInfo")
load(":commands.bzl", "label_text", "option")
load(":descriptions.bzl", "describe")

visibility("//tools/lint/...")

def _words(ctx, name, words):
    # JSON keeps a line end or a tab within one line of the file of arguments.
    return option(name, json.encode([ctx.expand_location(word, ctx.attr.data) for word in words]))

def _user_checker_impl(ctx):
    for extension in ctx.attr.extensions:
        if not extension or [mark for mark in ["*", "{", "/"] if mark in extension]:
            fail('{}: extensions takes the endings of file names, such as ".css", and not {}.'.format(label_text(ctx.label), repr(extension)))
    program = ctx.attr._program[CheckerInfo]
    runfiles = [runfiles_with_packages(target) for target in ctx.attr.data]
    return [CheckerInfo(
        arguments = [
            option("title", ctx.label.name),
            option("executable", ctx.executable.tool.path),
            option("report", ctx.attr.report),
            _words(ctx, "args", ctx.attr.arguments),
        ] + ([_words(ctx, "fix-args", ctx.attr.fix_arguments)] if ctx.attr.can_fix else []),
        data = depset(transitive = [target[DefaultInfo].files for target in ctx.attr.data] + [each.files for each in runfiles if each]),
        description = describe(ctx.label.name, {
            "checks": ["lint"],
            "files": ["*" + extension for extension in ctx.attr.extensions],
            "mnemonic": "Checker",
            "role": "user",
        }),
        executable = ctx.attr.tool[DefaultInfo].files_to_run,
        files = program.files,
        main = program.main,
        node = program.node,
        user_node = program.user_node,
    )]

# The checks depend on a checker in the exec configuration, so its attributes need no transition of their own.
user_checker = rule(
    implementation = _user_checker_impl,
    attrs = {
        "arguments": attr.string_list(),
        "can_fix": attr.bool(),
        "data": attr.label_list(allow_files = True),
        "extensions": attr.string_list(allow_empty = False, mandatory = True),
        "fix_arguments": attr.string_list(),
        "report": attr.string(values = ["sarif", "text"]),
        "tool": attr.label(allow_files = True, cfg = "target", executable = True, mandatory = True),
        "_program": attr.label(default = "//packages/checker:command"),
    },
    provides = [CheckerInfo],
)

"""Tells packages/unchecked how to ask the workspace's tools which files they would check."""

load("@tsmono_checks//:settings.bzl", "SETTINGS")
load(":actions.bzl", "CheckerInfo")
load(":commands.bzl", "option")
load(":configs.bzl", "CONFIG_ATTRS", "config_options", "gather_configs")
load(":descriptions.bzl", "coverage_kind")
load(":files.bzl", "folders_above")
load(":index.bzl", "ConfigIndexInfo")

visibility("//tools/lint/...")

ProbeInfo = provider(
    doc = "Read with `bazel cquery` by packages/unchecked/bazel.ts, which describes the fields.",
    fields = ["excluded", "tools"],
)

def _tool(checker, check, configs):
    description = checker.description
    if not configs.config:
        description = description | description["without_config"]

    # The user's own checkers take every file with one of their extensions, so they need not be asked.
    is_bundled = checker.executable == None
    args = checker.arguments + [option("check", check)] + config_options(checker, configs, configs.files)
    return struct(
        args = args + [option("config-input", file.path) for file in configs.code.to_list()],
        command = [checker.node.path, checker.main] if is_bundled else None,
        kind = coverage_kind(description, check),
        name = description["mnemonic"] if is_bundled else description["name"],
        patterns = description["files"],
    )

def _probe_impl(ctx):
    folders = folders_above(ctx.attr._index[ConfigIndexInfo].files)
    tools, inputs = [], []
    for checker in [target[CheckerInfo] for target in ctx.attr.checkers]:
        description = checker.description

        # markdownlint and Buildifier count as chosen once the root has a config for them.
        if description["role"] == "documents" and not gather_configs(ctx, description, [""]).exists:
            continue
        configs = gather_configs(ctx, description, folders, must_name = ["root"])
        checks = [check for check, names in ctx.attr.chosen.items() if description["name"] in names]
        tools += [_tool(checker, check, configs) for check in (["lint"] if description["role"] == "user" else checks)]
        inputs += [depset([checker.node] + configs.files.values()), checker.files, configs.code]
    return [ProbeInfo(excluded = SETTINGS.exclude, tools = tools), OutputGroupInfo(checked = depset(transitive = inputs))]

probe = rule(
    implementation = _probe_impl,
    attrs = CONFIG_ATTRS | {
        "checkers": attr.label_list(cfg = "exec", providers = [CheckerInfo]),
        "chosen": attr.string_list_dict(doc = "The names of the bundled checkers of each check."),
    },
)

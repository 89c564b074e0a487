"""The `checks` tag of the `tsmono` extension, and the repositories that carry it to the macros."""

load("//tools/lint/private:descriptions.bzl", "choice_error", "describe")
load("//tools/lint/private:files.bzl", "BUILD_FILES")
load("//tools/lint/private:registry.bzl", "CHECKERS", "CONFIGURABLE")
load("//tools/lint/private:scan.bzl", "config_repositories", "source_path")
load("//tools/lint/private:selection.bzl", "exclude_error")
load("//tools/lint/private:tool_packages.bzl", "tool_repositories")

visibility("//")

# An attribute cannot default to None, and `linters = []` is a choice.
_UNSET = {"checkers": [], "exclude": [], "folder_configs": [], "formatter": "", "linters": ["default"], "max_warnings": -1}

_ATTRS = {
    "checkers": attr.label_list(doc = "Your own `checker` targets, which report through `NAME_lint_test`. They must be public."),
    "exclude": attr.string_list(doc = "Folders whose checks `//...` leaves out, as paths from the workspace root. Naming such a check still runs it."),
    "folder_configs": attr.label_list(doc = "Configs such as `//apps/web:eslint_config`, each for the targets in and below its own package. A target that names no config takes the nearest."),
    "formatter": attr.string(doc = "`prettier` (the default), `oxfmt`, `biome` or `none`."),
    "linters": attr.string_list(doc = "Any of `eslint` (the default), `oxlint` and `biome`, or `[]` for none.", default = _UNSET["linters"]),
    "max_warnings": attr.int(doc = "How many warnings a target may have and pass. The default allows any number.", default = _UNSET["max_warnings"]),
} | {name + "_config": attr.label(doc = CHECKERS[name]) for name in CONFIGURABLE}

checks_tag = tag_class(
    doc = "Chooses the workspace's checkers and names their configs. Only the root module's call counts.",
    attrs = _ATTRS,
)

# A vitest_test that cannot call glob() finds these in a second index, so that a new snapshot does
# not make Bazel analyse every check again.
_VITEST_FILES = ["*.snap", "vite.config.*", "vitest.config.*", "vitest.projects.*", "vitest.workspace.*"]

_SETTINGS = """\
SETTINGS = struct(
    index = Label("@tsmono_configs//:index"),
    vitest_index = Label("@tsmono_vitest_files//:index"),
    tools = {{name: Label(label) for name, label in {tools}.items()}},
    **{values}
)
"""

_USE_EXTENSION = 'tsmono = use_extension("@rules_tsmono//:extensions.bzl", "tsmono")  # Add this line only once.'

_BUILD = """\
load("{}", "bzl_library")

bzl_library(name = "settings", srcs = ["settings.bzl"], visibility = ["//visibility:public"])
"""

def _settings_repository_impl(rctx):
    # A config that is a plain file is reached through the index, so that it needs no exports_files.
    files = {name: source_path(rctx, label) for name, label in rctx.attr.configs.items()}
    values = json.decode(rctx.attr.values) | {
        "config_files": {name: path for name, path in files.items() if path},
        "config_targets": {name: label for name, label in rctx.attr.configs.items() if not files[name]},
    }
    rctx.file("BUILD.bazel", _BUILD.format(Label("@bazel_skylib//:bzl_library.bzl")))
    rctx.file("settings.bzl", _SETTINGS.format(tools = rctx.attr.tools, values = values), legacy_utf8 = False)

_settings_repository = repository_rule(
    implementation = _settings_repository_impl,
    attrs = {"configs": attr.string_dict(), "tools": attr.string_dict(), "values": attr.string()},
)

def _merged_tags(module_ctx):
    """The attributes that the root module gave, in one call of `tsmono.checks` or in several."""
    given = {}
    for tag in [tag for module in module_ctx.modules if module.is_root for tag in module.tags.checks]:
        for name in _ATTRS:
            value = getattr(tag, name)
            if value != _UNSET.get(name) and given.setdefault(name, value) != value:
                fail("MODULE.bazel gives tsmono.checks two values of {}: {} and {}. Keep one.".format(name, given[name], value))
    return given

def _folder_configs(labels):
    """The options that the packages of `labels` give to their targets, by package."""
    by_package = {}
    options = [name + "_config" for name in CONFIGURABLE]
    for label in labels:
        if label.name not in options:
            fail("In MODULE.bazel, tsmono.checks: the name of //{}:{} in folder_configs does not say which tool it configures. Use one of: {}.".format(label.package, label.name, ", ".join(options)))
        by_package.setdefault(label.package, {})[label.name] = str(label)
    return by_package

def checks_repository(module_ctx):
    """Creates `@tsmono_checks`, and the repositories that its settings lead to.

    Args:
        module_ctx: The extension's context.

    Returns:
        The labels of the files that list the workspace's configs and BUILD files.
    """
    given = _merged_tags(module_ctx)
    files = {name: Label("//packages/checker:{}/checker.json".format(name)) for name in CHECKERS}
    descriptions = {name: describe(name, json.decode(module_ctx.read(file))) for name, file in files.items()}
    exclude = [folder.removeprefix("./").removesuffix("/") for folder in given.get("exclude", [])]
    error = choice_error(descriptions, given.get("linters"), given.get("formatter")) or exclude_error(exclude)
    if error:
        fail("In MODULE.bazel, tsmono.checks: " + error)

    configs = {name: str(given[name + "_config"]) for name in CONFIGURABLE if name + "_config" in given}
    names = [name for description in descriptions.values() for name in description["configs"] + description["legacy_configs"] + description["reads"]]
    listings = config_repositories("tsmono_configs", names = names + BUILD_FILES, named = configs.values())
    config_repositories("tsmono_vitest_files", names = _VITEST_FILES, folders = ["__snapshots__"])
    _settings_repository(
        name = "tsmono_checks",
        configs = configs,
        tools = {
            name: tool_repositories(name, description = files[name], packages = description["tool_packages"])
            for name, description in descriptions.items()
            if description["tool_packages"]
        },
        values = json.encode({
            "checkers": [str(label) for label in given.get("checkers", [])],
            "descriptions": descriptions,
            "exclude": exclude,
            "folder_configs": _folder_configs(given.get("folder_configs", [])),
            "formatter": given.get("formatter"),
            "linters": given.get("linters"),
            "max_warnings": given.get("max_warnings", -1),
            # Messages that suggest a call of `tsmono.checks` start with this line.
            "use_extension": None if any([module.is_root for module in module_ctx.modules]) else _USE_EXTENSION,
        }),
    )
    return listings

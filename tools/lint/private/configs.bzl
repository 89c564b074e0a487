"""Works out, for one checked target, which config a checker gets and which files come with it."""

load("@bazel_skylib//lib:paths.bzl", "paths")
load("@tsmono_checks//:settings.bzl", "SETTINGS")
load("//tools/engine:providers.bzl", "PlainFilesInfo")
load(":commands.bzl", "label_text", "option")
load(":files.bzl", "is_code", "main_config")
load(":index.bzl", "ConfigIndexInfo")
load(":registry.bzl", "CONFIGURABLE")

visibility("//tools/lint/...")

CONFIG_ATTRS = {"_index": attr.label(default = SETTINGS.index, providers = [ConfigIndexInfo])} | {
    name + suffix: attribute
    for name in CONFIGURABLE
    for suffix, attribute in {
        "_config": attr.label(doc = "The config that the target names.", allow_files = True),
        "_default": attr.label(doc = "The config that `tsmono.checks` names, unless that is a source file.", allow_files = True),
        "_files": attr.label(doc = "Both configs with what they import.", providers = [PlainFilesInfo]),
    }.items()
}

def _named_config(ctx, description, suffix):
    target = getattr(ctx.attr, description["name"] + suffix, None)
    if not target:
        return None
    files = [file.short_path.replace("../", "external/") for file in target[DefaultInfo].files.to_list()]
    if not files:
        fail('{}_config = "{}" has no files. Put the config file in its srcs.'.format(description["name"], label_text(target.label)))
    return main_config(description["configs"], files)

def _found(index, checker, folders):
    by_folder = index.by_checker[checker]
    return [path for folder in folders for path in by_folder.get(folder, [])]

_NO_CONFIGS = struct(code = depset(), config = None, exists = False, files = {}, legacy = [], loads_code = False, named_files = [], overridden = False, unnamed = [], workspace_config = None)

def _place(path):
    return "nested" if "/" in path else "root"

def gather_configs(ctx, description, folders, must_name = ["root", "nested"]):
    """Gathers the configs that a checker needs for the sources in some folders.

    Args:
        ctx: The context of a rule with CONFIG_ATTRS.
        description: The checker's description.
        folders: Every folder from the workspace root down to each source.
        must_name: The places at which a config that the user should have named is reported.

    Returns:
        A struct with these fields:
        - `config`, `workspace_config`: the workspace paths of the configs named for the target and for the workspace.
        - `overridden`: whether the target names a config itself.
        - `named_files`: the Files of the named config targets, and `code`: a depset of those with all that they import.
        - `loads_code`: whether the tool may run the user's code.
        - `files`: the Files that were found, by workspace path.
        - `exists`: whether any config was named or found.
        - `unnamed`, `legacy`: the paths of found configs that the user has to name, or to convert to a newer format.
    """
    if description["role"] == "user":
        return _NO_CONFIGS
    name = description["name"]
    index = ctx.attr._index[ConfigIndexInfo]
    override = _named_config(ctx, description, "_config")
    workspace_config = _named_config(ctx, description, "_default") or SETTINGS.config_files.get(name)
    config = override or workspace_config

    found = _found(index, name, folders)
    configs = [path for path in found if paths.basename(path) in description["configs"]]
    reported = [path for path in found if _place(path) in must_name]
    unnamed = [path for path in reported if path in configs and path != config and _place(path) in description["must_name"]]
    legacy = [path for path in reported if paths.basename(path) in description["legacy_configs"]]

    checkers = [name] + description["runs"]
    if not config and not configs and description["without_config"]:
        checkers, found = [name], []
    found += [path for other in checkers[1:] for path in _found(index, other, folders)]
    found += [SETTINGS.config_files[checker] for checker in checkers if checker in SETTINGS.config_files]
    imported = [getattr(ctx.attr, checker + "_files", None) for checker in checkers]
    imported = [target[PlainFilesInfo] for target in imported if target]
    named = [getattr(ctx.attr, checker + suffix, None) for checker in checkers for suffix in ["_config", "_default"]]
    return struct(
        code = depset(transitive = [files for info in imported for files in [info.runtime, info.types, info.originals]]),
        config = config,
        exists = bool(config or configs),
        files = {path: index.files[path] for path in found},
        legacy = [] if config else legacy,
        loads_code = bool(imported) or any([is_code(path) for path in found]),
        named_files = [file for target in named if target for file in target[DefaultInfo].files.to_list()],
        overridden = override != None,
        unnamed = [] if override else unnamed,
        workspace_config = workspace_config,
    )

def config_options(checker, configs, found):
    """The arguments that tell a checker about its configs, except for the files in `configs.code`.

    Args:
        checker: A CheckerInfo.
        configs: The result of `gather_configs`.
        found: The Files to place in the tool's input tree, by their workspace paths.

    Returns:
        A list of strings.
    """
    values = {
        "config": configs.config,
        "config-overridden": configs.overridden,
        "node": checker.user_node.path if configs.loads_code and checker.description["tool_packages"] else None,
        "use-extension": SETTINGS.use_extension if configs.unnamed else None,
        "workspace-config": configs.workspace_config,
    }
    return (
        [option(name, value) for name, value in values.items() if value] +
        [option("root-file", path, file.path) for path, file in found.items()] +
        [option("unnamed-config", path, checker.description["name"] + "_config") for path in configs.unnamed] +
        [option("legacy-config", path) for path in configs.legacy]
    )

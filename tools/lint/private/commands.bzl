"""Builds the command line that packages/checker/core/job.ts reads."""

visibility("//tools/lint/...")

def option(name, *parts):
    """One argument. No path or label holds a tab, so tabs can join the parts of a value."""
    return "--{}={}".format(name, "\t".join([str(part) for part in parts]))

def label_text(label):
    """A label as its own workspace writes it."""
    return str(label) if label.repo_name else "//{}:{}".format(label.package, label.name)

def check_command(*, label, check, output, srcs, config = None, workspace_config = None, overridden = False, max_warnings = -1, root_files = {}, found_configs = {}):
    """The arguments that every check has.

    Args:
        label: The checked target.
        check: "lint", "format" or "deps".
        output: The path of the report's files, less their extensions.
        srcs: Workspace paths of the files to check.
        config: The workspace path of the config that the user named for the target, if any.
        workspace_config: The workspace path of the config that `tsmono.checks` names, if any.
        overridden: Whether the target names a config itself.
        max_warnings: How many warnings pass; negative for any number.
        root_files: The exec paths of the config files that were found, by their workspace paths.
        found_configs: The remedy for each config file that exists, should it not be declared.

    Returns:
        A list of strings.
    """
    return (
        [option("label", label), option("check", check), option("output", output)] +
        ([option("config", config)] if config else []) +
        ([option("workspace-config", workspace_config)] if workspace_config else []) +
        ([option("config-overridden", 1)] if overridden else []) +
        ([option("max-warnings", max_warnings)] if max_warnings >= 0 else []) +
        [option("root-file", *entry) for entry in root_files.items()] +
        [option("found-config", *entry) for entry in found_configs.items()] +
        [option("src", src) for src in srcs]
    )

_AS_LIBRARY = """\
Declare it in the BUILD file beside it, with the packages that it imports:
  js_library(name = "{tool}_config", srcs = ["{file}"], deps = [...], visibility = ["//visibility:public"])
Then add"""

def remedy(tool, path, package, is_legacy = False):
    """Says how to declare a config file.

    Args:
        tool: The checker's name.
        path: The file's workspace path.
        package: The package of the checked target.
        is_legacy: Whether it is an `.eslintrc`, which must be converted first.

    Returns:
        Text with "\\n" written for each line end, since an argument is one line of a file.
    """
    if is_legacy:
        text = ("Only flat configs work. Convert it with `npx @eslint/migrate-config {}`, and add to MODULE.bazel:\n" +
                '  tsmono.checks(eslint_config = "//:eslint_config")').format(path)
        return text.replace("\n", "\\n")

    at_root = "/" not in path
    in_package = not at_root and (not package or path.startswith(package + "/"))
    folder, _, name = path.rpartition("/")
    file = path.removeprefix(package + "/") if in_package else name
    imports = path.endswith(("js", "ts"))
    setting = '{}_config = "{}:{}"'.format(tool, "" if in_package else "//" + folder, tool + "_config" if imports else file)
    start = _AS_LIBRARY.format(tool = tool, file = file) if imports else "Add"
    if not (imports or at_root or in_package):
        start = 'Put exports_files(["{}"]) in a BUILD file beside it. Then add'.format(name)
    end = " to MODULE.bazel:\n  tsmono.checks({})" if at_root else " to the target:\n  {},"
    return (start + end.format(setting)).replace("\n", "\\n")

"""Sorts the workspace's config files by checker and folder, once for all targets."""

load("@tsmono_checks//:settings.bzl", "SETTINGS")
load(":descriptions.bzl", "choice_hint")
load(":files.bzl", "matcher")

# The repository that scan.bzl generates loads this file, and no narrower visibility can name it.
visibility("public")

ConfigIndexInfo = provider(
    doc = "The files of the workspace that checkers read without being told to.",
    fields = {
        "by_checker": "dict from a checker's name to a dict from a folder to the workspace paths of what it reads there",
        "files": "dict from a workspace path to its File",
        "hints": "dict from a check to the text that suggests another choice of checkers",
    },
)

def _config_index_impl(ctx):
    files = {file.owner.name.removeprefix("files/").removesuffix(".link"): file for file in ctx.files.srcs}
    by_name = {}
    for path in files:
        folder, _, name = path.rpartition("/")
        by_name.setdefault(name, []).append((folder, path))

    by_checker = {}
    for checker, description in SETTINGS.descriptions.items():
        is_read = matcher(description["configs"] + description["legacy_configs"] + description["reads"])
        by_checker[checker] = {}
        for name in sorted(by_name):
            for folder, path in by_name[name] if is_read(name) else []:
                by_checker[checker].setdefault(folder, []).append(path)
    hints = choice_hint(SETTINGS.descriptions, files, linters = SETTINGS.linters, formatter = SETTINGS.formatter, use_extension = SETTINGS.use_extension)
    return [ConfigIndexInfo(by_checker = by_checker, files = files, hints = hints)]

config_index = rule(implementation = _config_index_impl, attrs = {"srcs": attr.label_list(allow_files = True)})

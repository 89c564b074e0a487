"""Keeps a linter from waiting for build outputs that its sources only need when they run.

A smoke test has `data = [":bundle"]`. Linting its script must not build that bundle, or fail when the
bundle does. But `data` is also where a program names the libraries that it imports, and those stay.
"""

load("//tools/engine/npm:npm_store.bzl", "is_npm_store_label")

visibility("//tools/lint/...")

_GeneratorsInfo = provider(
    doc = "The generators at and below a target. A generator is any rule that is not a library, such as a bundler or a genrule.",
    fields = {
        "imported": "depset of Label: the generators that a library below has in its `deps` or `srcs`",
        "own": "depset of Label: the target and the generators directly behind it, if the target is a generator",
        "run_only": "depset of Label: the generators that a library below has in its `data`",
    },
)

_IMPORT_EDGES = ["deps", "src", "srcs"]

# The rules that only copy, group or compile sources. Their names vary in a prefix or suffix between releases.
_LIBRARY_KINDS = ["copy_to_bin", "js_library", "plain_files", "ts_config", "ts_project"]

def _is_library(ctx):
    is_npm_package = ctx.label.name.startswith("node_modules") or is_npm_store_label(ctx.label)
    return is_npm_package or any([kind in ctx.rule.kind for kind in _LIBRARY_KINDS])

def _below(ctx, edges):
    values = [getattr(ctx.rule.attr, edge, None) for edge in edges]
    targets = [item for value in values for item in (value if type(value) == "list" else [value])]
    return [target[_GeneratorsInfo] for target in targets if type(target) == "Target" and _GeneratorsInfo in target]

def _generators_aspect_impl(_target, ctx):
    data, imports = _below(ctx, ["data"]), _below(ctx, _IMPORT_EDGES)
    imported = [info.imported for info in data + imports]
    run_only = [info.run_only for info in data + imports]
    if _is_library(ctx):
        own = depset()
        imported += [info.own for info in imports]
        run_only += [info.own for info in data]
    else:
        own = depset([ctx.label], transitive = [info.own for info in data + imports])
    return [_GeneratorsInfo(imported = depset(transitive = imported), own = own, run_only = depset(transitive = run_only))]

generators_aspect = aspect(
    implementation = _generators_aspect_impl,
    attr_aspects = ["data"] + _IMPORT_EDGES,
    apply_to_generating_rules = True,
)

def without_run_only_outputs(plain_files, files):
    """Removes the outputs of the generators that are reached through `data` alone.

    Args:
        plain_files: A `plain_files` target with `generators_aspect`.
        files: A depset of its Files.

    Returns:
        A depset of File. It is flattened only if there is something to remove.
    """
    info = plain_files[_GeneratorsInfo]
    if not info.run_only:
        return files
    removed = {label: None for label in info.run_only.to_list()}
    for label in info.imported.to_list():
        removed.pop(label, None)
    return depset([file for file in files.to_list() if file.is_source or file.owner not in removed]) if removed else files

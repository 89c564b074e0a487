"""Gives a check a trimmed copy of the root package.json.

Every tool reads that file, so upgrading any development tool at the root would otherwise repeat every
check in the workspace. packages/checker/root-manifest/trim.ts says what the copy keeps.
"""

load("@bazel_skylib//lib:paths.bzl", "paths")
load("@tsmono_checks//:settings.bzl", "SETTINGS")
load(":actions.bzl", "CheckerInfo", "run_in_worker")
load(":files.bzl", "folders_above", "is_code")
load(":index.bzl", "ConfigIndexInfo")

visibility("//tools/lint/...")

_MANIFEST = "package.json"

_TRIMMER = {"_trimmer": attr.label(default = "//packages/checker:root-manifest", cfg = "exec", providers = [CheckerInfo])}

ROOT_MANIFEST_ATTRS = _TRIMMER | {"_root_manifest": attr.label(default = "//packages/checker:trimmed_root_manifest", cfg = "exec")}

def _trim(ctx, name, manifest, readers):
    trimmed = ctx.actions.declare_file(name)
    run_in_worker(
        ctx,
        ctx.attr._trimmer[CheckerInfo],
        args = ctx.actions.args().add_all([manifest, trimmed] + readers),
        inputs = depset([manifest] + readers),
        outputs = [trimmed],
        mnemonic = "RootManifest",
        progress_message = "Trimming the root package.json for %{label}",
    )
    return trimmed

def _trimmed_root_manifest_impl(ctx):
    manifest = ctx.attr._index[ConfigIndexInfo].files.get(_MANIFEST)
    return [DefaultInfo(files = depset([_trim(ctx, ctx.label.name + ".json", manifest, [])] if manifest else []))]

trimmed_root_manifest = rule(
    doc = "The copy that all checks use whose tool looks at no dependency.",
    implementation = _trimmed_root_manifest_impl,
    attrs = _TRIMMER | {"_index": attr.label(default = SETTINGS.index, providers = [ConfigIndexInfo])},
)

def _belongs_to_root_project(src, found):
    return not any([folder + "/" + _MANIFEST in found for folder in folders_above([src.short_path])[1:]])

def with_trimmed_root_manifest(ctx, name, *, configs, context, srcs):
    """Replaces the root package.json among the files that were found for a check.

    Args:
        ctx: The context of a rule with ROOT_MANIFEST_ATTRS.
        name: A path for the copy, if the check needs its own.
        configs: The result of `gather_configs`.
        context: The `context` of the checker's description.
        srcs: The Files to check.

    Returns:
        A dict of Files by their workspace paths.
    """
    found = configs.files

    # The advice for a config that was not named takes its plugins from the full list of dependencies.
    if _MANIFEST not in found or configs.unnamed:
        return found
    if context != "imports" and not configs.loads_code:
        return found | {_MANIFEST: ctx.files._root_manifest[0]}

    # A rule may draw conclusions from any dependency in a source's own package.json.
    if any([_belongs_to_root_project(src, found) for src in srcs]):
        return found
    settings = [file for path, file in found.items() if is_code(path) or paths.basename(path).startswith("tsconfig")]
    readers = [file for file in srcs + settings + configs.named_files if not file.is_directory]
    return found | {_MANIFEST: _trim(ctx, name, found[_MANIFEST], readers)}

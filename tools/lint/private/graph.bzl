"""Reads a ts_project and the libraries below it. Both engines name these attributes alike."""

load("//tools/engine:wrapped_project.bzl", "wrapped_project")
load("//tools/engine/npm:npm_store.bzl", "is_npm_store_label", "is_npm_store_path")
load(":commands.bzl", "label_text", "option")

visibility("//tools/lint/...")

GraphInfo = provider(
    doc = "A target as the checks see it.",
    fields = {
        "assets": "list of File",
        "deps": "list of Label: its direct dependencies",
        "libraries": "depset of struct(label, deps, embeds, files): it, and all that is below it",
        "srcs": "list of File, with the defaults filled in and the selects resolved",
    },
)

def _targets(ctx, attribute):
    value = getattr(ctx.rule.attr, attribute, None)
    return [item for item in value if type(item) == "Target" and GraphInfo in item] if type(value) == "list" else []

def _graph_aspect_impl(target, ctx):
    deps = _targets(ctx, "deps")
    embeds = _targets(ctx, "srcs")
    groups = target[OutputGroupInfo] if OutputGroupInfo in target else None
    library = struct(
        label = target.label,
        deps = tuple([dep.label for dep in deps]),
        embeds = tuple([embed.label for embed in embeds]),
        files = depset(
            getattr(ctx.rule.files, "types", []) + [src for src in getattr(ctx.rule.files, "srcs", []) if ".d." in src.basename],
            transitive = [target[DefaultInfo].files, getattr(groups, "types", depset())],
        ),
    )
    in_store = is_npm_store_label(target.label)
    wrapped = wrapped_project(ctx)
    project = wrapped[GraphInfo] if wrapped else ctx.rule.files
    return [GraphInfo(
        assets = getattr(project, "assets", []),
        deps = library.deps,
        libraries = depset([] if in_store else [library], transitive = [child[GraphInfo].libraries for child in deps + embeds]),
        srcs = getattr(project, "srcs", []),
    )]

graph_aspect = aspect(implementation = _graph_aspect_impl, attr_aspects = ["deps", "srcs"])

def library_options(library):
    """The arguments that describe one entry of `GraphInfo.libraries`.

    Args:
        library: The entry.

    Returns:
        A list of strings.
    """
    label = label_text(library.label)
    return [
        option("library", label, *[file.short_path for file in library.files.to_list() if not is_npm_store_path(file.short_path)]),
        option("depends", label, *[label_text(dep) for dep in library.deps]),
        option("embeds", label, *[label_text(embed) for embed in library.embeds]),
    ]

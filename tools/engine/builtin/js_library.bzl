"""Rules that group files without compiling them."""

load("//tools/engine:outputs.bzl", "is_declaration")
load(":providers.bzl", "ConfigInfo", "LibraryInfo", "library")

def _js_library_impl(ctx):
    srcs = ctx.files.srcs
    return library(
        ctx,
        runtime = [src for src in srcs if not is_declaration(src.path)],
        types = ctx.files.types + [
            src
            for src in srcs
            if is_declaration(src.path) or src.extension == "json" or src.is_directory
        ],
        deps = ctx.attr.srcs + ctx.attr.types + ctx.attr.deps,
        data = ctx.attr.data,
        offers_folders = ctx.attr.offers_folders,
    ) + [coverage_common.instrumented_files_info(ctx, source_attributes = ["srcs"], dependency_attributes = ["srcs", "deps"])]

JS_LIBRARY_ATTRS = {
    "data": attr.label_list(allow_files = True),
    "deps": attr.label_list(providers = [LibraryInfo]),
    "srcs": attr.label_list(allow_files = True),
    "types": attr.label_list(allow_files = True),
}

js_library = rule(implementation = _js_library_impl, attrs = JS_LIBRARY_ATTRS | {"offers_folders": attr.bool(doc = "Set for `:node_modules` and its scopes. See `library`.")})

def config_files(targets):
    """The files of tsconfigs, given as files, ts_config targets or npm packages."""
    return depset(transitive = [target[DefaultInfo].files for target in targets] + [
        target[ConfigInfo].files if ConfigInfo in target else target[LibraryInfo].types
        for target in targets
        if ConfigInfo in target or LibraryInfo in target
    ])

def _ts_config_impl(ctx):
    return library(ctx, runtime = [ctx.file.src], types = [], deps = ctx.attr.deps) + [
        ConfigInfo(files = config_files([ctx.attr.src] + ctx.attr.deps)),
    ]

TS_CONFIG_ATTRS = {
    "deps": attr.label_list(allow_files = True),
    "src": attr.label(allow_single_file = True, mandatory = True),
}

ts_config = rule(implementation = _ts_config_impl, attrs = TS_CONFIG_ATTRS)

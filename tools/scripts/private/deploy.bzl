"""The macro package_deploy and its rule. packages/deploy/main.ts reads its arguments."""

load("//tools/engine:providers.bzl", "PlainFilesInfo")
load("//tools/engine:selected.bzl", "engine")
load("//tools/engine/platforms:platforms.bzl", "PLATFORMS", "platform_select")
load(":attributes.bzl", "common_attributes", "helper_attributes", "with_manual_tag")
load(":sources.bzl", "SourcesInfo", "sources_aspect")

visibility("//tools/scripts")

# For each file in the list $1, this prints the symlink that it is or lies behind. The entries at the
# top of the execution root are Bazel's own links into the workspace.
_FIND_SYMLINKS = """\
while IFS= read -r path; do
  : "${workspace:=$(dirname "$(readlink "./${path%%/*}")")}"
  while [[ $path == */* && ! -L $workspace/$path ]]; do path=${path%/*}; done
  if [[ -L $workspace/$path ]]; then printf '%s\\n' "$path"; fi
done <"$1" >"$2"
"""

def _lines(ctx):
    return ctx.actions.args().use_param_file("%s", use_always = True).set_param_file_format("multiline")

def _find_symlinks(ctx, inputs):
    """Lists the symlinks among the sources. A sandbox or a remote executor sees only the content behind them."""
    candidates = depset(transitive = [inputs, ctx.attr.files[SourcesInfo].files]).to_list()
    sources = [file for file in candidates if file.is_source and not file.owner.repo_name]
    symlinks = ctx.actions.declare_file(ctx.label.name + "_/symlinks")
    ctx.actions.run_shell(
        command = _FIND_SYMLINKS,
        arguments = [_lines(ctx).add_all(sources), symlinks.path],
        inputs = sources,
        outputs = [symlinks],
        execution_requirements = {"local": "1"},
        mnemonic = "FindSymlinks",
        progress_message = "Looking for symlinks in the sources of %{label}",
    )
    return symlinks

def _deploy_impl(ctx):
    files = ctx.attr.files[PlainFilesInfo]
    inputs = depset(transitive = [files.runtime, files.types, files.originals])
    symlinks = _find_symlinks(ctx, inputs)

    # The layers have an action of their own, so that nobody waits for an archive that they do not use.
    for archives in [{"whole": ctx.outputs.out}, {"app": ctx.outputs.app_layer, "npm": ctx.outputs.npm_layer}]:
        args = _lines(ctx).add(json.encode({
            "archives": {name: file.path for name, file in archives.items()},
            "folder": ctx.attr.folder,
            "label": "//{}:{}".format(ctx.label.package, ctx.label.name),
            "lockfile": ctx.file._lockfile.path,
            "platform": ctx.attr.platform,
            "symlinks": symlinks.path,
        }))
        ctx.actions.run(
            executable = ctx.executable._packer,
            arguments = [args.add_all(inputs, expand_directories = False)],
            inputs = depset([ctx.file._lockfile, symlinks], transitive = [inputs]),
            outputs = archives.values(),
            mnemonic = "PackageDeploy",
            progress_message = "Packing %{output}",
        )
    return [DefaultInfo(files = depset([ctx.outputs.out]))]

deploy = rule(
    implementation = _deploy_impl,
    attrs = {
        "app_layer": attr.output(),
        "files": attr.label(providers = [PlainFilesInfo], aspects = [sources_aspect]),
        "folder": attr.string(doc = "The folder of the package.json, relative to the workspace root."),
        "npm_layer": attr.output(),
        "out": attr.output(),
        "platform": attr.string(doc = "The platform that the archive is for. Empty if it is not one of PLATFORMS."),
        "_lockfile": attr.label(default = "@tsmono_pnpm//:pnpm-lock.yaml", allow_single_file = True),
        "_packer": attr.label(default = "//packages/deploy", executable = True, cfg = "exec"),
    },
)

def package_deploy(name, package = None, deps = [], **kwargs):
    """Packs a package with its production dependencies into NAME.tar, which runs with plain Node.

    ```starlark
    load("@rules_tsmono//tools/scripts:defs.bzl", "package_deploy")

    package_deploy(
        name = "deploy",
        package = ":pkg",
    )
    ```

    The archive contains what `pnpm deploy --prod` selects, with the package at its top, and the code that
    generators wrote into `node_modules`. The target `NAME.layers` offers the same files as two layers for a
    container image: `NAME.npm.tar` has the npm packages, and `NAME.app.tar` has the rest.

    Args:
        name: The name of the target.
        package: The library beside the package.json that contains that file, the built files and the dependencies.
            Without it, the `pkg` of `workspace_package` is packed, and the target is tagged `manual`.
        deps: Further targets whose files the archive needs, such as another package's build that writes into this package.
        **kwargs: Common attributes, such as `tags` and `visibility`.
    """
    if not package:
        package, kwargs = ":pkg", with_manual_tag(kwargs)
    engine.plain_files(name = name + ".files", srcs = [package], deps = deps, **helper_attributes(kwargs))
    deploy(
        name = name,
        app_layer = name + ".app.tar",
        files = name + ".files",
        folder = native.package_relative_label(package).package,
        npm_layer = name + ".npm.tar",
        out = name + ".tar",
        platform = platform_select({platform: platform for platform in PLATFORMS} | {"host": ""}),
        **kwargs
    )
    native.filegroup(
        name = name + ".layers",
        srcs = [name + "." + layer + ".tar" for layer in ("npm", "app")],
        tags = ["manual"],
        **common_attributes(kwargs, ["compatible_with", "target_compatible_with", "testonly", "visibility"])
    )

"""The macro package_deploy and its rule. packages/deploy/main.ts reads its arguments."""

load("//tools/engine:providers.bzl", "PlainFilesInfo")
load("//tools/engine:selected.bzl", "engine")
load(":attributes.bzl", "helper_attributes")

visibility("//tools/scripts")

def _deploy_impl(ctx):
    files = ctx.attr.files[PlainFilesInfo]
    inputs = depset(transitive = [files.runtime, files.types, files.originals])
    args = ctx.actions.args().use_param_file("%s", use_always = True).set_param_file_format("multiline")
    args.add(json.encode({
        "folder": ctx.attr.folder,
        "label": "//{}:{}".format(ctx.label.package, ctx.label.name),
        "lockfile": ctx.file._lockfile.path,
        "output": ctx.outputs.out.path,
    }))
    args.add_all(inputs, expand_directories = False)
    ctx.actions.run(
        executable = ctx.executable._packer,
        arguments = [args],
        inputs = depset([ctx.file._lockfile], transitive = [inputs]),
        outputs = [ctx.outputs.out],
        mnemonic = "PackageDeploy",
        progress_message = "Packing %{output}",
    )

deploy = rule(
    implementation = _deploy_impl,
    attrs = {
        "files": attr.label(providers = [PlainFilesInfo]),
        "folder": attr.string(doc = "The folder of the package.json, relative to the workspace root."),
        "out": attr.output(),
        "_lockfile": attr.label(default = "@tsmono_pnpm//:pnpm-lock.yaml", allow_single_file = True),
        "_packer": attr.label(default = "//packages/deploy", executable = True, cfg = "exec"),
    },
)

def package_deploy(name, package, **kwargs):
    """Packs a package with its production dependencies into NAME.tar, which runs with plain Node.

    ```starlark
    load("@rules_tsmono//tools/scripts:defs.bzl", "package_deploy")

    package_deploy(
        name = "deploy",
        package = ":pkg",
    )
    ```

    The archive holds what `pnpm deploy --prod` selects, with the package at its top.

    Args:
        name: The name of the target.
        package: The library beside the package.json that holds that file, the built files and the dependencies.
        **kwargs: Common attributes, such as `tags` and `visibility`.
    """
    engine.plain_files(name = name + ".files", deps = [package], **helper_attributes(kwargs))
    deploy(name = name, files = name + ".files", folder = native.package_relative_label(package).package, out = name + ".tar", **kwargs)

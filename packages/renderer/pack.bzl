"""Packs the renderer into few files, which are what Bazel hashes and sandboxes for each diagram."""

visibility("//packages/renderer")

def _part_impl(ctx):
    out = ctx.actions.declare_directory("assets/" + ctx.label.name)
    ctx.actions.run(
        executable = ctx.executable._pack,
        arguments = [out.dirname.removesuffix("assets") + "node_modules", out.path],
        inputs = depset(transitive = [dep[DefaultInfo].default_runfiles.files for dep in ctx.attr.deps]),
        outputs = [out],
        # The inputs are pinned, and so many that a sandbox would cost more than the work.
        execution_requirements = {"no-sandbox": "1"},
        mnemonic = "RendererPack",
        progress_message = "Packing the diagram renderer: " + ctx.label.name,
    )
    return [DefaultInfo(files = depset([out]))]

part = rule(
    doc = "The folder that pack/main.ts fills with the part of this name.",
    implementation = _part_impl,
    attrs = {
        "deps": attr.label_list(),
        "_pack": attr.label(cfg = "exec", default = ":packer", executable = True),
    },
)

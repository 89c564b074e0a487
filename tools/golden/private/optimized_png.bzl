"""The rule behind `optimized_png`."""

visibility("//tools/golden/...")

def _optimized_png_impl(ctx):
    ctx.actions.run(
        executable = ctx.executable._optimizer,
        arguments = [ctx.actions.args().add(ctx.file.src).add(ctx.outputs.out)],
        inputs = [ctx.file.src],
        outputs = [ctx.outputs.out],
        mnemonic = "OptimizePng",
        progress_message = "Optimizing %{input}",
        use_default_shell_env = True,
    )
    return [DefaultInfo(runfiles = ctx.runfiles([ctx.outputs.out]))]

optimized_png = rule(
    implementation = _optimized_png_impl,
    attrs = {
        "out": attr.output(mandatory = True),
        "src": attr.label(allow_single_file = [".png", ".PNG"], mandatory = True),
        "_optimizer": attr.label(default = "//packages/golden:optimize_png", executable = True, cfg = "exec"),
    },
)

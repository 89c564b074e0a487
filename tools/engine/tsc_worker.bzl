"""Starts packages/tsc, in whose workers the builtin engine compiles and tsc_test checks types."""

TSC_WORKER_ATTRS = {
    "_node": attr.label(default = "//tools/engine:tool_node", allow_single_file = True, cfg = "exec"),
    "_runner": attr.label(default = "//packages/tsc", allow_single_file = True, cfg = "exec"),
}

def run_tsc(ctx, args, is_native = False, **kwargs):
    """Registers an action of packages/tsc/main.ts.

    Args:
        ctx: The context of a rule that has TSC_WORKER_ATTRS.
        args: The Args of the request.
        is_native: Whether the compiler is known to run as a process of its own. Any other keeps its worker busy.
        **kwargs: The other arguments of `ctx.actions.run`.
    """
    ctx.actions.run(
        executable = ctx.file._node,
        arguments = [ctx.file._runner.path, args.use_param_file("@%s", use_always = True).set_param_file_format("multiline")],
        tools = [ctx.file._node, ctx.file._runner, ctx.attr._runner[DefaultInfo].default_runfiles.files],
        execution_requirements = {
            "requires-worker-protocol": "json",
            "supports-multiplex-workers": "1" if is_native else "0",
            "supports-workers": "1",
            "worker-key-mnemonic": "TsCompile",
        },
        **kwargs
    )

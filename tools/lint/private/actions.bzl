"""What every checker provides, bundled or the user's, and how an action runs it."""

visibility("//tools/lint/...")

CheckerInfo = provider(
    doc = "A checker: its description, and the program of packages/checker that runs it.",
    fields = {
        "arguments": "list of string: the options that every job of this checker has",
        "data": "depset of File: what every job has in its input tree",
        "description": "dict: see descriptions.bzl",
        "executable": "FilesToRunProvider or None: the tool of a user's checker",
        "files": "depset of File: the program, its npm packages and those of its tool",
        "main": "string: the exec path of the program's entry point",
        "node": "File: the Node that runs the program",
        "user_node": "File: the Node that runs the tool when it loads the user's code",
    },
)

_WORKER = {
    "requires-worker-protocol": "json",
    "supports-multiplex-workers": "1",
    "supports-workers": "1",
}

def run_in_worker(ctx, program, *, args, **kwargs):
    """Registers an action that runs in a persistent worker, or by itself with the same result.

    Args:
        ctx: The rule's context.
        program: A CheckerInfo.
        args: An Args.
        **kwargs: Further arguments of `ctx.actions.run`.
    """

    # We cannot know what a user's executable reads, so it needs the sandbox, which a worker lacks.
    is_bundled = program.executable == None
    ctx.actions.run(
        executable = program.node,
        arguments = [program.main, args.use_param_file("@%s", use_always = True).set_param_file_format("multiline")],
        tools = [program.files] + ([] if is_bundled else [program.executable]),
        execution_requirements = _WORKER if is_bundled else {},
        use_default_shell_env = not is_bundled,
        **kwargs
    )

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

def run_checker(ctx, checker, *, args, inputs, outputs, unused_inputs_list):
    """Registers an action that runs in a persistent worker, or by itself with the same result.

    Args:
        ctx: The rule's context.
        checker: A CheckerInfo.
        args: An Args.
        inputs: A depset of File.
        outputs: A list of File.
        unused_inputs_list: One of the outputs, or None.
    """

    # Nothing is known of what a user's executable reads, so it runs in the sandbox that a worker lacks.
    is_bundled = checker.executable == None
    mnemonic = checker.description["mnemonic"]
    ctx.actions.run(
        executable = checker.node,
        arguments = [checker.main, args.use_param_file("@%s", use_always = True).set_param_file_format("multiline")],
        inputs = inputs,
        tools = [checker.files] + ([] if is_bundled else [checker.executable]),
        outputs = outputs,
        unused_inputs_list = unused_inputs_list,
        execution_requirements = _WORKER if is_bundled else {},
        use_default_shell_env = not is_bundled,
        mnemonic = mnemonic,
        progress_message = "Checking %{label} with " + (mnemonic if is_bundled else checker.description["name"]),
    )

"""How a program of packages/checker is packed, and how an action runs it."""

load("@bazel_skylib//lib:paths.bzl", "paths")

ToolInfo = provider(
    doc = "A program that Node runs where it lies. A runfiles tree would cost every action time.",
    fields = {"files": "depset of File", "main": "the exec path of its entry point", "node": "File"},
)

_COPY = """\
out=$1 base=$2
shift 2
for file; do
  path=$out/${file#"$base"/}
  mkdir -p "${path%/*}" && cp "$file" "$path" || exit
done
echo '{"type": "module"}' >"$out/package.json"
"""

def _checker_tool_impl(ctx):
    # In the output tree, the nearest package.json is the user's, which may say "commonjs".
    folder = ctx.actions.declare_directory(ctx.label.name + ".tool")
    base = paths.dirname(paths.dirname(folder.path))
    ctx.actions.run_shell(
        command = _COPY,
        arguments = [ctx.actions.args().add_all([folder.path, base]).add_all(ctx.files.code)],
        inputs = ctx.files.code,
        outputs = [folder],
        mnemonic = "CheckerTool",
        progress_message = "Packing %{label}",
    )
    packages = [package[DefaultInfo].default_runfiles.files for package in ctx.attr.packages]
    return [
        DefaultInfo(files = depset([folder])),
        ToolInfo(
            files = depset([folder], transitive = packages),
            main = paths.join(folder.path, paths.basename(ctx.label.package), ctx.attr.entry_point),
            node = ctx.file._node,
        ),
    ]

checker_tool = rule(
    implementation = _checker_tool_impl,
    attrs = {
        "code": attr.label_list(doc = "The ts_projects of this package and of its siblings."),
        "entry_point": attr.string(doc = "A compiled file, relative to this package.", mandatory = True),
        "packages": attr.label_list(doc = "The npm packages that it imports."),
        "_node": attr.label(default = "//tools/engine:tool_node", allow_single_file = True),
    },
)

def run_tool(ctx, tool, *, mnemonic, args, inputs, outputs, unused_inputs_list):
    """Registers an action that runs in a persistent worker, or by itself with the same result.

    Args:
        ctx: The rule's context.
        tool: A ToolInfo.
        mnemonic: The tool's name for `--strategy`.
        args: An Args.
        inputs: A depset of File.
        outputs: A list of File.
        unused_inputs_list: One of the outputs, or None.
    """
    ctx.actions.run(
        executable = tool.node,
        arguments = [tool.main, args.use_param_file("@%s", use_always = True).set_param_file_format("multiline")],
        inputs = inputs,
        tools = [tool.files],
        outputs = outputs,
        unused_inputs_list = unused_inputs_list,
        execution_requirements = {
            "requires-worker-protocol": "json",
            "supports-multiplex-workers": "1",
            "supports-workers": "1",
        },
        mnemonic = mnemonic,
        progress_message = "Checking %{label} with " + mnemonic,
    )

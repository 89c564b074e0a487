"""Packs the programs of packages/checker, and makes a checker of each bundled one."""

load("@bazel_skylib//lib:paths.bzl", "paths")
load("@tsmono_checks//:settings.bzl", "SETTINGS")
load("//tools/engine/npm:npm_store.bzl", "is_npm_store_path")
load("//tools/lint/private:actions.bzl", "CheckerInfo")
load("//tools/lint/private:commands.bzl", "option")
load("//tools/lint/private:root_manifest.bzl", "trimmed_root_manifest")

visibility("//packages/checker")

_COPY = """\
out=$1 base=$2
shift 2
for file; do
  path=$out/${file#"$base"/}
  mkdir -p "${path%/*}" && cp "$file" "$path" || exit
done
echo '{"type": "module"}' >"$out/package.json"
"""

def _checker_code_impl(ctx):
    # In the output tree, the nearest package.json is the user's, which may say "commonjs".
    folder = ctx.actions.declare_directory(ctx.label.name + ".packed")
    base = paths.dirname(paths.dirname(folder.path))
    ctx.actions.run_shell(
        command = _COPY,
        arguments = [ctx.actions.args().add_all([folder.path, base]).add_all(ctx.files.srcs)],
        inputs = ctx.files.srcs,
        outputs = [folder],
        mnemonic = "CheckerTool",
        progress_message = "Packing %{label}",
    )
    return [DefaultInfo(files = depset([folder]))]

_checker_code = rule(implementation = _checker_code_impl, attrs = {"srcs": attr.label_list()})

def _checker_program_impl(ctx):
    description = SETTINGS.descriptions.get(ctx.label.name)
    tool = ctx.attr.tool[DefaultInfo].default_runfiles.files if ctx.attr.tool else depset()
    links = [file.path for file in tool.to_list() if not is_npm_store_path(file.short_path)]
    packages = description["tool_packages"] if description else []
    return [CheckerInfo(
        arguments = [option("package", name, link) for name in packages for link in links if link.endswith("/node_modules/" + name)],
        data = depset(),
        description = description,
        executable = None,
        files = depset(
            [ctx.file.code, ctx.file._user_node],
            transitive = [tool] + [package[DefaultInfo].default_runfiles.files for package in ctx.attr.imports],
        ),
        main = paths.join(ctx.file.code.path, paths.basename(ctx.label.package), ctx.label.name, "main.js"),
        node = ctx.file._node,
        user_node = ctx.file._user_node,
    )]

_checker_program = rule(
    implementation = _checker_program_impl,
    attrs = {
        "code": attr.label(allow_single_file = True),
        "imports": attr.label_list(doc = "The npm packages that the program imports."),
        "tool": attr.label(doc = "The npm packages of the tool that the program runs."),
        "_node": attr.label(default = "//tools/engine:tool_node", allow_single_file = True),
        "_user_node": attr.label(default = "//tools/engine:user_node", allow_single_file = True),
    },
)

def checker_programs(name, srcs):
    """Declares a target for each bundled checker, `command`, which runs the user's checkers, and `root-manifest`.

    Node runs these programs where they lie, since a runfiles tree would cost every action time.

    Args:
        name: The name of the target that packs their code.
        srcs: The ts_projects of this package and of its siblings.
    """
    _checker_code(name = name, srcs = srcs)
    _checker_program(name = "command", code = name)
    _checker_program(name = "root-manifest", code = name)
    trimmed_root_manifest(name = "trimmed_root_manifest")

    # Bazel names every file of a program in every request to it, so each has only the packages that it needs.
    for checker, description in SETTINGS.descriptions.items():
        _checker_program(
            name = checker,
            code = name,
            imports = [":node_modules/" + package for package in description["imports"]],
            tool = SETTINGS.tools.get(checker),
        )

    # These let the tests of a checker depend on its tool.
    for checker, tool in SETTINGS.tools.items():
        native.alias(name = checker + "_tool", actual = tool, tags = ["manual"])

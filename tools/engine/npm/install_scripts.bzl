"""Runs the install scripts of an npm package. The result is an archive, like that of any other package."""

load("//tools/engine:providers.bzl", "PACKAGE_ARCHIVE_SUFFIX")
load("//tools/engine/platforms:platforms.bzl", "PLATFORMS", "platform_select")

def _install_scripts_impl(ctx):
    output = ctx.actions.declare_file(ctx.label.name + PACKAGE_ARCHIVE_SUFFIX)
    request = ctx.actions.args().use_param_file("%s", use_always = True).set_param_file_format("multiline")
    request.add(json.encode({
        "dependencies": [file.path for file in ctx.files.archives[1:] + ctx.files.undeclared],
        "libraries": ctx.file.libraries.path,
        "major": ctx.attr.major,
        "node": ctx.file._user_node.path,
        "optional": ctx.attr.optional,
        "output": output.path,
        "package": ctx.files.archives[0].path,
        "platform": ctx.attr.platform,
    }))
    ctx.actions.run(
        executable = ctx.file._tool_node,
        arguments = ["--no-warnings", ctx.file._runner.path, request],
        inputs = ctx.files.archives + ctx.files.undeclared + [ctx.file.libraries],
        tools = [ctx.file._user_node, ctx.file._runner, ctx.attr._runner[DefaultInfo].default_runfiles.files],
        outputs = [output],
        use_default_shell_env = True,
        mnemonic = "NpmInstallScripts",
        progress_message = "Running the install scripts of " + ctx.attr.id,
    )
    return [DefaultInfo(files = depset([output]))]

_install_scripts = rule(
    implementation = _install_scripts_impl,
    attrs = {
        "archives": attr.label_list(doc = "The archive of the package, and then those of all that it can import.", allow_files = True),
        "id": attr.string(),
        "libraries": attr.label(allow_single_file = True),
        "major": attr.int(),
        "optional": attr.bool(),
        "platform": attr.string(),
        "undeclared": attr.label(doc = "In a lazy install, a folder of more archives."),
        "_runner": attr.label(default = "//packages/npm/install:scripts", allow_single_file = True),
        "_tool_node": attr.label(default = "//tools/engine:tool_node", allow_single_file = True, cfg = "exec"),
        "_user_node": attr.label(default = "//tools/engine:user_node", allow_single_file = True, cfg = "exec"),
    },
)

# buildifier: disable=unnamed-macro
def with_install_scripts(packages, sources, prefix, libraries, major, undeclared):
    """Declares a target for each stored package that may have install scripts to run.

    Args:
        packages: The `packages` of the Layout in packages/npm/install/layout.ts.
        sources: For each id, the attributes of npm_package that say where its files come from.
        prefix: The start of the targets' names.
        libraries: The Label of the archive of the installer's libraries.
        major: The major version of pnpm.
        undeclared: For each id, the label of the folder of its undeclared imports, if it has one.

    Returns:
        `sources`, in which those packages have the archives that their scripts give.
    """
    results = {id: {"archive": prefix + id + "/installed"} for id, stored in packages.items() if "install" in stored}
    for id, result in results.items():
        install = packages[id]["install"]
        archives = {
            # A package that a platform does not install needs nothing there, but its action needs its archive.
            platform: [(results if each["isBuiltFirst"] else sources)[each["id"]]["archive"] for each in needed] or [sources[id]["archive"]]
            for platform, needed in install["packages"].items()
        }
        _install_scripts(
            name = result["archive"],
            archives = platform_select(archives),
            id = id,
            libraries = libraries,
            major = major,
            optional = install["optional"],
            platform = platform_select({"host": ""} | {name: name for name in PLATFORMS}),
            undeclared = undeclared.get(id),
            tags = ["manual"],
        )
    return sources | results

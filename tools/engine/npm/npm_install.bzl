"""The build actions of a lazy install. packages/npm/install/action.ts reads their request."""

# pnpm needs the network, its store and the user's credentials, so it runs on this machine. Its result is cached.
_LOCAL = {"no-remote-exec": "1", "no-sandbox": "1", "requires-network": "1"}

_ATTRS = {
    "access": attr.label(doc = "An empty file, beside which lie the Node and the credentials of this machine.", allow_single_file = True),
    "platform": attr.string(doc = "The name of the platform to install for."),
    "workspace": attr.label(doc = "The workspace.json that describe.ts wrote.", allow_single_file = True),
    "_program": attr.label(default = "//packages/npm/install:action", allow_single_file = True),
}

def _run_pnpm(ctx, outputs, progress_message, **request):
    # What lies beside `access` is left undeclared on purpose, so that no token gets into a cache key.
    machine = ctx.file.access.dirname
    file = ctx.actions.declare_file(ctx.label.name + ".json")
    ctx.actions.write(file, json.encode(request | {
        "access": machine + "/access.json",
        "platform": ctx.attr.platform,
        "scratch": "{}/_tsmono_install_{}".format(ctx.bin_dir.path, hash(str(ctx.label))),
        "workspace": ctx.file.workspace.path,
    }))
    ctx.actions.run(
        executable = machine + "/node",
        arguments = ["--no-warnings", ctx.file._program.path, file.path],
        inputs = depset([file, ctx.file.access, ctx.file.workspace, ctx.file._program], transitive = [ctx.attr._program[DefaultInfo].default_runfiles.files]),
        outputs = outputs,
        execution_requirements = _LOCAL,
        mnemonic = "NpmInstall",
        progress_message = progress_message,
    )

def _npm_install_impl(ctx):
    undeclared = {id: ctx.actions.declare_directory(path) for id, path in ctx.attr.undeclared.items()}
    libraries = [ctx.outputs.libraries] if ctx.outputs.libraries else []
    _run_pnpm(
        ctx,
        outputs = ctx.outputs.archives + undeclared.values() + libraries,
        progress_message = "Installing the npm packages of " + ctx.attr.lockfile,
        archives = {file.basename.rpartition(".")[0]: file.path for file in ctx.outputs.archives},
        libraries = libraries[0].path if libraries else "",
        undeclared = {id: folder.path for id, folder in undeclared.items()},
    )
    return [OutputGroupInfo(**{id: [folder] for id, folder in undeclared.items()})]

npm_install = rule(
    doc = "Installs a lockfile, and writes an archive for each of its packages.",
    implementation = _npm_install_impl,
    attrs = _ATTRS | {
        "archives": attr.output_list(doc = "Each is named after the ID of its package."),
        "libraries": attr.output(doc = "The archive of the installer's libraries, for install scripts."),
        "lockfile": attr.string(),
        "undeclared": attr.string_dict(doc = "For each ID, a folder for the archives that the package imports without declaring them. The output group of that name has it."),
    },
)

def _npm_compiler_impl(ctx):
    folder = ctx.actions.declare_directory("compiler")
    _run_pnpm(ctx, [folder], "Installing the TypeScript compiler of %{label}", compiler = folder.path)

    # A File cannot name what lies in a folder, so a symlink stands for the program.
    program = ctx.actions.declare_symlink("program/" + ctx.attr.entry)
    ctx.actions.symlink(output = program, target_path = "../../compiler/" + ctx.attr.entry)
    return [DefaultInfo(files = depset([program]), runfiles = ctx.runfiles([program, folder]))]

npm_compiler = rule(
    doc = "Installs only the compiler of a lockfile. It is built for the execution platform, so it cannot use npm_install's outputs.",
    implementation = _npm_compiler_impl,
    attrs = _ATTRS | {"entry": attr.string(doc = "The program in the compiler's package, such as bin/tsc.")},
)

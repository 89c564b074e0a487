"""The rules behind package_script and package_script_test. packages/scripts/main.ts reads their arguments."""

load("@bazel_skylib//lib:shell.bzl", "shell")
load("//tools/engine:providers.bzl", "OUTPUT_ARCHIVE_SUFFIX", "PlainFilesInfo")
load("//tools/lint:test_runfiles.bzl", "test_runfiles")
load("//tools/scripts:inherited_env.bzl", "value_file_name")
load(":sources.bzl", "SourcesInfo", "sources_aspect")

visibility("//tools/scripts")

# Without this, Bazel kills a cancelled runner at once, which leaves its folder and, on macOS, its script behind.
_GRACEFUL = {"supports-graceful-termination": "1"}

def _short_path(file):
    return file.short_path

def _tracked_line(file):
    return "tracked " + file.short_path if file.is_source else None

def _inputs(ctx):
    files = ctx.attr.files[PlainFilesInfo]
    types = [ctx.attr.types[PlainFilesInfo].types] if getattr(ctx.attr, "types", None) else []
    return depset([ctx.file.manifest], transitive = [files.runtime, files.types, files.originals] + types)

def _arguments(ctx, name, path_of, **more):
    """The runner's arguments. `path_of` gives a file's path where the runner starts."""
    args = ctx.actions.args().set_param_file_format("multiline")

    # JSON keeps a command or a value with several lines on one line of the file.
    args.add(json.encode({
        "command": ctx.attr.command,
        "env": {key: ctx.expand_make_variables("env", ctx.expand_location(value, ctx.attr.data), {}) for key, value in ctx.attr.env.items()},
        "envInherit": ctx.attr.env_inherit,
        "git": bool(ctx.attr.tracked),
        "label": "//{}:{}".format(ctx.label.package, name),
        "manifest": path_of(ctx.file.manifest),
        "node": path_of(ctx.file._node),
        "pnpm": path_of(ctx.file._pnpm),
        "script": ctx.attr.script,
    } | more))
    args.add_all(_inputs(ctx), map_each = path_of, format_each = "input %s", expand_directories = False)
    if ctx.attr.tracked:
        args.add_all(depset(transitive = [_inputs(ctx), ctx.attr.tracked[SourcesInfo].files]), map_each = _tracked_line, expand_directories = False)
    return args

def _tools(ctx):
    return depset([ctx.executable._launcher, ctx.file._node, ctx.file._pnpm], transitive = [ctx.attr._pnpm[DefaultInfo].default_runfiles.files])

def _exec_path(file):
    return file.path

def _inherited_values(ctx):
    files = {file.basename: file for file in ctx.files.env_values}
    for name in ctx.attr.env_inherit:
        if value_file_name(name) not in files:
            fail(('//{}:{}: rules_tsmono finds the names of env_inherit in the text of the BUILD files, and did not find "{name}". ' +
                  'Write it out there, as in package_script(..., env_inherit = ["{name}"]).').format(ctx.label.package, ctx.attr.subject, name = name))
    return {name: files[value_file_name(name)] for name in ctx.attr.env_inherit}

def _script_action_impl(ctx):
    for path in ctx.attr.out_dirs + ctx.attr.outs:
        if path.startswith("/") or [part for part in path.split("/") if part in ("", ".", "..")]:
            fail('{}: "{}" must be a path inside this package, such as "dist".'.format(ctx.label, path))
    outputs = [ctx.actions.declare_directory(path) for path in ctx.attr.out_dirs] + [ctx.actions.declare_file(path) for path in ctx.attr.outs]
    archives = [ctx.actions.declare_file(ctx.attr.subject + OUTPUT_ARCHIVE_SUFFIX)] if ctx.attr.has_archive else []
    values = _inherited_values(ctx)
    args = _arguments(
        ctx,
        ctx.attr.subject,
        _exec_path,
        archive = archives[0].path if archives else "",
        envFiles = {name: file.path for name, file in values.items()},
        outputs = [{"isFolder": file.is_directory, "path": file.path} for file in outputs],
    )
    ctx.actions.run(
        executable = ctx.executable._launcher,
        arguments = [ctx.executable._runner.path, "build", args.use_param_file("%s", use_always = True)],
        inputs = depset(values.values(), transitive = [_inputs(ctx)]),
        tools = [ctx.attr._runner[DefaultInfo].files_to_run, _tools(ctx)],
        outputs = outputs + archives,
        execution_requirements = _GRACEFUL,
        use_default_shell_env = True,
        mnemonic = "PackageScript",
        progress_message = "Running the script of %{label}",
    )
    return [DefaultInfo(files = depset(outputs or archives)), OutputGroupInfo(script_outputs = archives)]

def _script_test_impl(ctx):
    request = ctx.actions.declare_file(ctx.label.name + "_/request")
    ctx.actions.write(request, _arguments(ctx, ctx.label.name, _short_path, archive = "", envFiles = {}, outputs = []))
    launcher = ctx.actions.declare_file(ctx.label.name + "_/test")
    ctx.actions.write(launcher, is_executable = True, content = "\n".join([
        "#!/usr/bin/env bash",
        # `bazel run --run_in_cwd` starts a program outside its runfiles.
        'if [[ -d $0.runfiles ]]; then cd -- "$0.runfiles/_main" || exit; fi',
        'exec ./{} ./{} test {} "$@"\n'.format(*[shell.quote(file.short_path) for file in [ctx.executable._launcher, ctx.executable._runner, request]]),
    ]))
    runfiles = ctx.runfiles([request], transitive_files = depset(transitive = [_inputs(ctx), _tools(ctx)]))
    return [
        DefaultInfo(executable = launcher, runfiles = test_runfiles(ctx, launcher, runfiles.merge(ctx.attr._runner[DefaultInfo].default_runfiles))),
        RunEnvironmentInfo(inherited_environment = ctx.attr.env_inherit),
        testing.ExecutionInfo(_GRACEFUL),
    ]

def _attrs(cfg):
    return {
        "command": attr.string(),
        "data": attr.label_list(allow_files = True),
        "env": attr.string_dict(),
        "env_inherit": attr.string_list(),
        "files": attr.label(providers = [PlainFilesInfo]),
        "manifest": attr.label(allow_single_file = True),
        "script": attr.string(),
        "tracked": attr.label(doc = "With `git`, the target whose source files are committed.", aspects = [sources_aspect]),
        "_launcher": attr.label(default = "//packages/scripts:launcher.sh", allow_single_file = True, executable = True, cfg = cfg),
        "_node": attr.label(default = "//tools/engine:user_node", allow_single_file = True, cfg = cfg),
        "_pnpm": attr.label(default = "@tsmono_pnpm//:pnpm", allow_single_file = True, cfg = cfg),
        "_runner": attr.label(default = "//packages/scripts", executable = True, cfg = cfg),
    }

script_action = rule(
    implementation = _script_action_impl,
    attrs = _attrs("exec") | {
        "env_values": attr.label(doc = "With `env_inherit`, the files of inherited_env.bzl."),
        "has_archive": attr.bool(doc = "Whether it keeps all that the script changed, in an output archive."),
        "out_dirs": attr.string_list(),
        "outs": attr.string_list(),
        "subject": attr.string(doc = "The name of the target that the user declared."),
    },
)

script_test = rule(
    implementation = _script_test_impl,
    attrs = _attrs("target") | {"types": attr.label(providers = [PlainFilesInfo])},
    test = True,
)

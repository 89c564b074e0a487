"""The macro package_script_binary and its rule. packages/develop/run-main.ts reads its request."""

load("@bazel_skylib//lib:shell.bzl", "shell")
load(":attributes.bzl", "task_deps")
load(":build_outputs.bzl", "BuildOutputsInfo", "build_outputs")

visibility("//tools/scripts")

def _script_binary_impl(ctx):
    infos = [dep[BuildOutputsInfo] for dep in ctx.attr.deps if BuildOutputsInfo in dep]
    lines = ctx.actions.args().set_param_file_format("multiline")
    lines.add(json.encode({"folder": ctx.label.package, "script": ctx.attr.script}))
    lines.add_all(depset(transitive = [each.lists for each in infos]))
    request = ctx.actions.declare_file(ctx.label.name + "_/request")
    ctx.actions.write(request, lines)

    launcher = ctx.actions.declare_file(ctx.label.name + "_/run")
    ctx.actions.write(launcher, is_executable = True, content = "\n".join([
        "#!/usr/bin/env bash",
        # `bazel run --run_in_cwd` starts a program outside its runfiles.
        'if [[ -d $0.runfiles ]]; then cd -- "$0.runfiles/_main" || exit; fi',
        'exec ./{} {} "$@"\n'.format(shell.quote(ctx.executable._runner.short_path), shell.quote(request.path)),
    ]))
    runfiles = ctx.runfiles([request], transitive_files = depset(transitive = [each.files for each in infos]))
    return [
        DefaultInfo(executable = launcher, runfiles = runfiles.merge(ctx.attr._runner[DefaultInfo].default_runfiles)),
        RunEnvironmentInfo(environment = ctx.attr.env),
    ]

script_binary = rule(
    implementation = _script_binary_impl,
    attrs = {
        "deps": attr.label_list(aspects = [build_outputs]),
        "env": attr.string_dict(),
        "script": attr.string(mandatory = True),
        "_runner": attr.label(default = "//packages/develop:run", executable = True, cfg = "target"),
    },
    executable = True,
)

def package_script_binary(name, script = None, deps = [], env = {}, tags = [], **kwargs):
    """Lets `bazel run` start a script of this package's package.json in the source tree, such as a dev server.

    ```starlark
    load("@rules_tsmono//tools/scripts:defs.bzl", "package_script_binary")

    package_script_binary(
        name = "dev",
        script = "dev",
        deps = [":node_modules"],
    )
    ```

    It first copies the outputs of the builds in `deps`, direct or not, into the source tree. Under `//:watch` or ibazel
    it copies them again after each build, while the script keeps running.

    Args:
        name: The name of the target.
        script: A key of `scripts` in the package.json. The `pnpm` on your `PATH` runs it. Below a call of `workspace_package` you can
            leave it out: the script then has the target's name, `deps` gains `inputs`, and the target is tagged `manual`.
            A script whose name begins with `start`, `serve` or `preview` also gets the package's own outputs.
        deps: The libraries whose outputs it needs.
        env: Environment variables to add to those of your shell.
        tags: Tags, to which `ibazel_notify_changes` is added.
        **kwargs: Common attributes, such as `visibility`. `args` are added to the script's command.
    """
    if not script:
        built = [":pkg"] if name.startswith(("preview", "serve", "start")) else []
        script, deps, tags = name, task_deps(name, deps, [":inputs"] + built), tags + ["manual"]
    script_binary(name = name, script = script, deps = deps, env = env, tags = depset(tags + ["ibazel_notify_changes"]).to_list(), **kwargs)

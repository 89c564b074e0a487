"""The rule behind sync_test."""

load("@bazel_skylib//lib:shell.bzl", "shell")

visibility("//tools/sync")

def _sync_check_test_impl(ctx):
    launcher = ctx.actions.declare_file(ctx.label.name + ".sh")
    command = "exec ./{} --check".format(shell.quote(ctx.executable._sync.short_path))
    ctx.actions.write(launcher, "#!/usr/bin/env bash\n{}\n".format(command), is_executable = True)
    runfiles = ctx.runfiles([ctx.file.module_file]).merge(ctx.attr._sync[DefaultInfo].default_runfiles)
    return [
        DefaultInfo(executable = launcher, runfiles = runfiles),
        # Git lists the workspace's files, and reads the user's own ignore file from these folders.
        RunEnvironmentInfo(inherited_environment = ["HOME", "PATH", "XDG_CONFIG_HOME"]),
    ]

sync_check_test = rule(
    implementation = _sync_check_test_impl,
    attrs = {
        "module_file": attr.label(doc = "The test finds the workspace through its link to this file.", allow_single_file = True),
        "_sync": attr.label(default = "//packages/adopt:sync", executable = True, cfg = "target"),
    },
    test = True,
)

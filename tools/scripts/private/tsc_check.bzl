"""The macro tsc_test and its rule. The action succeeds whatever tsc finds, and the test reads the report."""

load("@bazel_skylib//lib:shell.bzl", "shell")
load("//tools/engine:outputs.bzl", "package_folder")
load("//tools/engine:providers.bzl", "PlainFilesInfo")
load("//tools/engine:selected.bzl", "engine")
load("//tools/engine:tsc_worker.bzl", "TSC_WORKER_ATTRS", "run_tsc")
load("//tools/lint:test_runfiles.bzl", "test_runfiles")
load(":attributes.bzl", "helper_attributes")

visibility("//tools/scripts")

_VERDICT = """\
#!/usr/bin/env bash
{{ read -r status && cat; }} <{report} && exit "$status"
"""

def _tsc_check_test_impl(ctx):
    files = ctx.attr.files[PlainFilesInfo]
    inputs = depset(transitive = [files.runtime, files.types, files.originals, ctx.attr.types[PlainFilesInfo].types])
    report = ctx.actions.declare_file(ctx.label.name + "_/report")
    args = ctx.actions.args().add("check").add(json.encode({
        "folder": package_folder(ctx.label).rstrip("/") or ".",
        "label": "//{}:{}".format(ctx.label.package, ctx.label.name),
        "options": ctx.attr.options,
        "report": report.path,
    }))
    run_tsc(
        ctx,
        args = args.add_all(inputs, expand_directories = False),
        inputs = inputs,
        outputs = [report],
        env = ctx.attr.env,
        mnemonic = "TsCheck",
        progress_message = "Checking the types of %{label}",
    )
    script = ctx.actions.declare_file(ctx.label.name + "_/test")
    ctx.actions.write(script, _VERDICT.format(report = shell.quote(report.short_path)), is_executable = True)
    return [DefaultInfo(executable = script, runfiles = test_runfiles(ctx, script, ctx.runfiles([report])))]

tsc_check_test = rule(
    implementation = _tsc_check_test_impl,
    attrs = TSC_WORKER_ATTRS | {
        "env": attr.string_dict(),
        "files": attr.label(providers = [PlainFilesInfo]),
        "options": attr.string_list(),
        "types": attr.label(providers = [PlainFilesInfo]),
    },
    test = True,
)

def tsc_test(name, options = "", deps = [], types = [], data = [], args = [], **kwargs):
    """Runs `tsc` in this package's folder as a test, in a worker that keeps the compiler loaded.

    ```starlark
    load("@rules_tsmono//tools/scripts:defs.bzl", "tsc_test")

    tsc_test(
        name = "typecheck",
        options = "--noEmit",
        types = [":node_modules"],
        deps = glob(["src/**"]) + ["package.json", "tsconfig.json"],
    )
    ```

    Args:
        name: The name of the test.
        options: The arguments of `tsc`, with spaces between them.
        deps: The files, filegroups and libraries that it sees whole. Without `deps` and `types`, it checks
            the package that `workspace_package` declares.
        types: Libraries of which it sees only the declarations and npm packages. One of these must have `typescript`.
        data: More files.
        args: More arguments, which may contain spaces.
        **kwargs: The attributes of every test, such as `size` and `tags`. `env` is that of tsc.
    """
    if not deps and not types:
        deps, types = [":own_files"], [":task_deps"]
    helper = helper_attributes(kwargs | {"testonly": True})
    engine.plain_files(name = name + ".files", deps = deps, data = data, **helper)
    engine.plain_files(name = name + ".types", deps = types, **helper)

    # The test only reads a report. With Bazel's default size, every run would end in a warning.
    kwargs = {"size": "small"} | kwargs
    tsc_check_test(name = name, files = name + ".files", options = [word for word in options.split(" ") if word] + args, types = name + ".types", **kwargs)

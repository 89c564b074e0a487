"""The rule behind tsc_test. Its action succeeds whatever tsc finds, and the test reads the report."""

load("@bazel_skylib//lib:shell.bzl", "shell")
load("//tools/engine:outputs.bzl", "package_folder")
load("//tools/engine:providers.bzl", "PlainFilesInfo")
load("//tools/engine:tsc_worker.bzl", "TSC_WORKER_ATTRS", "run_tsc")
load("//tools/lint:test_runfiles.bzl", "test_runfiles")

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

"""The tests that give the verdict of a target's reports, and the program that applies their fixes."""

load("@bazel_skylib//lib:shell.bzl", "shell")
load("//tools/lint:test_runfiles.bzl", "test_runfiles")
load(":commands.bzl", "label_text")
load(":reports.bzl", "ReportsInfo")

visibility("//tools/lint/...")

CoverageInfo = provider(
    doc = "Read with `bazel cquery` by packages/unchecked/bazel.ts, which describes the fields.",
    fields = ["label", "runs"],
)

def _script(ctx, substitutions):
    script = ctx.actions.declare_file(ctx.label.name + ".sh")
    ctx.actions.expand_template(
        template = ctx.file._template,
        output = script,
        substitutions = {key: " ".join([shell.quote(word) for word in words]) for key, words in substitutions.items()},
        is_executable = True,
    )
    return script

def _verdict_test_impl(ctx):
    info = ctx.attr.reports[ReportsInfo]
    reports = info.by_check[ctx.attr.check]
    script = _script(ctx, {
        "__HINT__": [info.hints.get(ctx.attr.check, "")],
        "__REPORTS__": [report.log.short_path.removesuffix(".log") for report in reports],
    })
    read = [file for report in reports for file in [report.status, report.log, report.xml]]
    return [
        DefaultInfo(executable = script, runfiles = test_runfiles(ctx, script, ctx.runfiles(read))),
        OutputGroupInfo(checked = [report.checked for report in reports], sarif = [report.sarif for report in reports]),
        CoverageInfo(label = label_text(ctx.label), runs = [report.coverage for report in reports]),
    ]

verdict_test = rule(
    implementation = _verdict_test_impl,
    attrs = {
        "check": attr.string(),
        "reports": attr.label(providers = [ReportsInfo]),
        "_template": attr.label(default = ":verdict.sh", allow_single_file = True),
    },
    test = True,
)

def _fixer_impl(ctx):
    fixes = ctx.attr.reports[ReportsInfo].fixes
    script = _script(ctx, {
        "__APPLY__": [ctx.executable._apply.short_path],
        "__FIXES__": [file.short_path for file in fixes],
    })
    return [DefaultInfo(executable = script, runfiles = ctx.runfiles(fixes).merge(ctx.attr._apply[DefaultInfo].default_runfiles))]

fixer = rule(
    implementation = _fixer_impl,
    attrs = {
        "reports": attr.label(providers = [ReportsInfo]),
        # The fixer runs on the machine that builds, and shares the checkers' code in the exec configuration.
        "_apply": attr.label(default = "//packages/checker:apply_fixes", executable = True, cfg = "exec"),
        "_template": attr.label(default = ":fix.sh", allow_single_file = True),
    },
    executable = True,
)

"""Tests that drive the real renderer."""

load("//tools/dev:programs.bzl", "vitest_test")

def _as_tools_impl(ctx):
    return [DefaultInfo(files = depset(ctx.files.srcs), runfiles = ctx.runfiles(ctx.files.srcs))]

as_tools = rule(
    doc = "The very files that build actions use, so that nothing is built a second time for tests.",
    implementation = _as_tools_impl,
    attrs = {"srcs": attr.label_list(cfg = "exec")},
)

def renderer_test(name, deps = [], data = [], **kwargs):
    """A vitest_test that can use harness.ts, with time limits that suit a browser."""
    vitest_test(
        name = name,
        args = ["--testTimeout=180000", "--hookTimeout=180000"],
        data = data + [Label(":renderer")],
        deps = deps + [Label(":harness")],
        **kwargs
    )

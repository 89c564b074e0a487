"""Hands the jar to tests that drive the renderer themselves."""

load("//tools/diagrams/jar:jar.bzl", "JarInfo")

def _jar_files_impl(ctx):
    jar = ctx.attr._jar[JarInfo]
    java = ctx.actions.declare_file("java.txt")
    ctx.actions.write(java, jar.java)
    return [DefaultInfo(files = depset([java]), runfiles = ctx.runfiles([java], transitive_files = jar.files))]

jar_files = rule(
    doc = "The jar, its Java, and the path of that Java in java.txt.",
    implementation = _jar_files_impl,
    attrs = {"_jar": attr.label(cfg = "exec", default = "//tools/diagrams/jar")},
)

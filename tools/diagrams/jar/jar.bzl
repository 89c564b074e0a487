"""PlantUML's jar on the Java runtime that Bazel resolves."""

visibility(["//tests/plantuml", "//tools/diagrams/..."])

JarInfo = provider(
    doc = "PlantUML's jar and a Java to run it on.",
    fields = {
        "files": "depset of File: the jar and the Java runtime",
        "jar": "string: the exec path of the jar",
        "java": "string: the exec path of the `java` executable",
    },
)

_RUNTIME = "@bazel_tools//tools/jdk:runtime_toolchain_type"

def _plantuml_jar_impl(ctx):
    toolchain = ctx.toolchains[_RUNTIME]
    if not toolchain:
        fail('renderer = "jar" needs Java, and Bazel has found none. Add this line to .bazelrc:\n' +
             "  common --tool_java_runtime_version=remotejdk_21")
    return [JarInfo(
        files = depset([ctx.file.folder], transitive = [toolchain.java_runtime.files]),
        jar = ctx.file.folder.path + "/plantuml.jar",
        java = str(toolchain.java_runtime.java_executable_exec_path),
    )]

plantuml_jar = rule(
    implementation = _plantuml_jar_impl,
    attrs = {"folder": attr.label(allow_single_file = True)},
    toolchains = [config_common.toolchain_type(_RUNTIME, mandatory = False)],
)

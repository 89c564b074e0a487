"""The macro generated_files_test and its rules. packages/generated-files/main.ts reads their arguments."""

load("@bazel_skylib//lib:shell.bzl", "shell")
load(":attributes.bzl", "common_attributes")

visibility("//tools/scripts")

_ArchivesInfo = provider(doc = "The output archive of a package_script, in a list that is empty if it has none.", fields = ["files"])

def _archives_aspect_impl(_target, ctx):
    actions = [src[OutputGroupInfo] for src in getattr(ctx.rule.attr, "srcs", []) if OutputGroupInfo in src]
    return [_ArchivesInfo(files = [file for groups in actions for file in getattr(groups, "script_outputs", depset()).to_list()])]

# A package_script is a library, whose one source is the action that runs the script.
_archives_aspect = aspect(implementation = _archives_aspect_impl)

def _generated_files_impl(ctx):
    label = "//{}:{}".format(ctx.label.package, ctx.attr.subject)
    archives = ctx.attr.generator[_ArchivesInfo].files
    if len(archives) != 1:
        fail("{}: the generator {} must be a package_script. If it has `outs` or `out_dirs`, add all_outputs = True to it.".format(label, ctx.attr.generator.label))
    words = ["./" + ctx.executable._program.short_path, ctx.attr.mode, label, ctx.file.manifest.short_path, archives[0].short_path]
    launcher = ctx.actions.declare_file(ctx.label.name + "_/run")
    ctx.actions.write(launcher, is_executable = True, content = "\n".join([
        "#!/usr/bin/env bash",
        # `bazel run --run_in_cwd` starts a program outside its runfiles.
        'if [[ -d $0.runfiles ]]; then cd -- "$0.runfiles/_main" || exit; fi',
        "exec {}\n".format(" ".join([shell.quote(word) for word in words])),
    ]))
    runfiles = ctx.runfiles(archives + [ctx.file.manifest]).merge(ctx.attr._program[DefaultInfo].default_runfiles)

    # Git reads the user's own ignore file from these folders.
    inherited = ["HOME", "PATH", "XDG_CONFIG_HOME"] if ctx.attr.mode == "test" else []
    return [DefaultInfo(executable = launcher, runfiles = runfiles), RunEnvironmentInfo(inherited_environment = inherited)]

_ATTRS = {
    "generator": attr.label(aspects = [_archives_aspect], mandatory = True),
    "manifest": attr.label(doc = "The test finds the workspace through its link to this file.", allow_single_file = True),
    "mode": attr.string(values = ["test", "update"]),
    "subject": attr.string(doc = "The name of the test that the user declared."),
    "_program": attr.label(default = "//packages/generated-files", executable = True, cfg = "target"),
}

_generated_files_test = rule(implementation = _generated_files_impl, attrs = _ATTRS, test = True)

_generated_files_update = rule(implementation = _generated_files_impl, attrs = _ATTRS, executable = True)

def generated_files_test(name, generator, tags = [], manifest = "package.json", **kwargs):
    """Fails, with a diff, if a generator would change, add or delete a checked-in file.

    ```starlark
    load("@rules_tsmono//tools/scripts:defs.bzl", "generated_files_test")

    generated_files_test(
        name = "codegen_test",
        generator = ":codegen",
    )
    ```

    `bazel run @rules_tsmono//:update` writes the files, and so does the target `NAME.update`. Files that
    Git ignores are left alone. The generator is cached like any build. The comparison reads the source
    tree itself, so it always runs, on the local machine. The test's package needs a package.json.

    Args:
        name: The name of the test.
        generator: A `package_script`.
        tags: More tags for the test.
        manifest: The package.json beside the BUILD file. Only a symbolic macro must pass it, as a label.
        **kwargs: The attributes of every test, such as `size`.
    """
    shared = {"generator": generator, "manifest": manifest, "subject": name}
    _generated_files_test(name = name, mode = "test", tags = tags + ["external", "local"], **({"size": "small"} | shared | kwargs))
    _generated_files_update(
        name = name + ".update",
        mode = "update",
        tags = ["manual", "tsmono-update"],
        testonly = True,
        **(shared | common_attributes(kwargs, ["target_compatible_with", "visibility"]))
    )

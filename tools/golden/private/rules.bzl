"""The rules that run //packages/golden on a request."""

load("@bazel_skylib//lib:paths.bzl", "paths")
load("@bazel_skylib//lib:shell.bzl", "shell")

visibility("//tools/golden/...")

_LAUNCHER = """\
#!/usr/bin/env bash
if [[ -d $0.runfiles ]]; then cd -- "$0.runfiles"/{workspace} || exit; fi
RUNFILES_DIR=${{PWD%/*}} exec ./{program} {request}
"""

NotComparableInfo = provider(
    doc = "Marks a picture that was drawn by a different browser than its golden. Anything made from the picture is not compared either.",
    fields = {"reason": "string: a sentence"},
)

_OriginInfo = provider(
    doc = "What a picture is made from.",
    fields = {"not_comparable": "string: the reason of a NotComparableInfo, or None", "sources": "list of File"},
)

_SOURCES = ["src", "srcs"]

def _origin_impl(target, ctx):
    named = [file for name in _SOURCES for file in getattr(ctx.rule.files, name, [])]
    pictures = {file: None for file in target[DefaultInfo].files.to_list()}
    reasons = [target[NotComparableInfo].reason] if NotComparableInfo in target else []
    for value in [getattr(ctx.rule.attr, name, None) for name in _SOURCES]:
        below = [each for each in (value if type(value) == "list" else [value]) if type(each) == "Target" and _OriginInfo in each]
        reasons += [each[_OriginInfo].not_comparable for each in below if each[_OriginInfo].not_comparable]
    return [_OriginInfo(
        not_comparable = reasons[0] if reasons else None,
        sources = [file for file in named if file.is_source and file not in pictures],
    )]

_origin = aspect(implementation = _origin_impl, apply_to_generating_rules = True, attr_aspects = _SOURCES)

def _golden_path(ctx):
    """The golden's path in the runfiles, which for the main repository is its path in the workspace."""
    files = ctx.files.golden_files
    if ctx.attr.golden_path:
        repository = "../" + ctx.label.repo_name if ctx.label.repo_name else ""
        path = paths.join(repository, ctx.label.package, ctx.attr.golden_path)
    elif len(files) == 1:
        path = files[0].short_path
    else:
        fail("{}: a golden in another package must be one file, but {} gives {}. Put a golden folder in this package.".format(
            ctx.label,
            ctx.attr.golden_files[0].label,
            len(files),
        ))

    # In the runfiles, an output hides a source file of the same path, so it would be compared with itself.
    for file in ctx.files.actual + [file for file in files if not file.is_source]:
        if paths.starts_with(file.short_path, path) or paths.starts_with(path, file.short_path):
            fail('{}: the golden {} overlaps {}, which is {}. Keep the golden in a folder of its own, as in golden = "golden/{}".'.format(
                ctx.label,
                path,
                file.short_path,
                "what it is compared with" if file in ctx.files.actual else "generated",
                paths.basename(path),
            ))
    return path

def _display(label):
    return str(label) if label.repo_name else "//{}:{}".format(label.package, label.name)

def _run(ctx, goldens, **fields):
    request = ctx.actions.declare_file(ctx.label.name + "_/request.json")
    ctx.actions.write(request, json.encode(fields | {
        "actual": [file.short_path for file in ctx.files.actual],
        "actualLabel": _display(ctx.attr.actual.label),
        "golden": _golden_path(ctx),
        "label": _display(ctx.label),
        "notComparable": ctx.attr.actual[_OriginInfo].not_comparable if _OriginInfo in ctx.attr.actual else None,
        "tolerance": json.decode(ctx.attr.tolerance),
    }))
    launcher = ctx.actions.declare_file(ctx.label.name + "_/run")
    script = _LAUNCHER.format(
        program = shell.quote(ctx.executable._program.short_path),
        request = shell.quote(request.short_path),
        workspace = shell.quote(ctx.workspace_name),
    )
    ctx.actions.write(launcher, script, is_executable = True)
    runfiles = ctx.runfiles([request] + goldens, transitive_files = ctx.attr.actual[DefaultInfo].files)
    return [DefaultInfo(executable = launcher, runfiles = runfiles.merge(ctx.attr._program[DefaultInfo].default_runfiles))]

def _golden_image_test_impl(ctx):
    updater = _display(ctx.label.same_package_label(ctx.attr.updater))
    sources = ctx.attr.actual[_OriginInfo].sources if _OriginInfo in ctx.attr.actual else []
    return _run(
        ctx,
        ctx.files.golden_files,
        command = "check",
        sources = [file.short_path for file in sources],
        updateCommand = "bazel run " + updater,
    )

def _golden_update_impl(ctx):
    return _run(ctx, [], command = "update")

_ATTRS = {
    "actual": attr.label(allow_files = True, aspects = [_origin], mandatory = True),
    "golden_files": attr.label_list(allow_files = True),
    "golden_path": attr.string(doc = "Relative to this package. Empty for a file of another package."),
    "tolerance": attr.string(default = "{}", doc = "JSON, since no type of attribute can store a fraction."),
    "_program": attr.label(default = "//packages/golden", executable = True, cfg = "target"),
}

golden_image_test = rule(
    implementation = _golden_image_test_impl,
    attrs = _ATTRS | {"updater": attr.string(mandatory = True)},
    test = True,
)

golden_update = rule(implementation = _golden_update_impl, attrs = _ATTRS, executable = True)

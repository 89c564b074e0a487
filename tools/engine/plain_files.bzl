"""The `plain_files` rule of an engine, made from the two things that only the engine knows."""

load(":outputs.bzl", "is_compiled", "js_output", "package_folder")
load(":providers.bzl", "PlainFilesInfo")
load(":wrapped_project.bzl", "wrapped_project")

_ProjectsInfo = provider(
    doc = "What the ts_projects at and below a target were made from. See PlainFilesInfo.",
    fields = ["emitted", "originals", "tsconfig", "tsconfig_files"],
)

EDGES = ["data", "deps", "src", "srcs"]

def dependencies(rule_attrs):
    """The targets in those attributes of a rule that pass files on.

    Args:
        rule_attrs: `ctx.attr`, or `ctx.rule.attr` in an aspect.

    Returns:
        A list of Targets.
    """
    targets = []
    for edge in EDGES:
        value = getattr(rule_attrs, edge, None)
        targets += [value] if type(value) == "Target" else list(value) if type(value) == "list" else []
    return [each for each in targets if type(each) == "Target"]

def runfiles_of(target):
    """The depset of the files that a target needs to run."""
    runfiles = target[DefaultInfo].default_runfiles
    return runfiles.files if runfiles else depset()

def _below(rule_attrs):
    return [each[_ProjectsInfo] for each in dependencies(rule_attrs) if _ProjectsInfo in each]

def _emitted(ctx):
    folder = package_folder(ctx.label)
    return [
        struct(
            folder = folder,
            js = folder + js_output(src.short_path.removeprefix(folder), ctx.rule.attr),
            source = src,
            tsconfig = ctx.rule.file.tsconfig,
        )
        for src in ctx.rule.files.srcs
        if is_compiled(src.path, ctx.rule.attr.allow_js)
    ]

def projects_aspect(tsconfig_files):
    """Makes the aspect that finds original sources. Both engines name a ts_project's attributes alike.

    Args:
        tsconfig_files: A function from a ts_project to the depset of its tsconfig and what that
            extends. It gives None for targets that have none.

    Returns:
        An aspect, to be stored in a global.
    """

    def implementation(target, ctx):
        below = _below(ctx.rule.attr)
        wrapped = wrapped_project(ctx)
        if wrapped:
            return [wrapped[_ProjectsInfo]]
        configs = tsconfig_files(target) if hasattr(ctx.rule.attr, "root_dir") else None
        is_project = configs != None
        return [_ProjectsInfo(
            emitted = depset(
                _emitted(ctx) if is_project else [],
                transitive = [each.emitted for each in below],
            ),
            originals = depset(
                ctx.rule.files.srcs + ctx.rule.files.assets if is_project else [],
                transitive = [each.originals for each in below] + ([configs] if is_project else []),
            ),
            tsconfig = ctx.rule.file.tsconfig if is_project else None,
            tsconfig_files = configs or depset(),
        )]

    return aspect(implementation = implementation, attr_aspects = EDGES)

def _other_files(target):
    return struct(runtime = depset(transitive = [target[DefaultInfo].files, runfiles_of(target)]), types = depset())

def plain_files_rule(projects, files_of):
    """Makes an engine's `plain_files` rule.

    Args:
        projects: The engine's aspect from `projects_aspect`.
        files_of: A function from a target to a struct of the depsets `types` and `runtime`. It gives
            None for a target that is not the engine's, such as a file.

    Returns:
        A rule, to be stored in a global.
    """

    def implementation(ctx):
        deps = dependencies(ctx.attr)
        known = [files_of(dep) or _other_files(dep) for dep in deps]
        below = _below(ctx.attr)
        project = ctx.attr.project[_ProjectsInfo] if ctx.attr.project else None
        return [PlainFilesInfo(
            emitted = depset(transitive = [each.emitted for each in below]),
            originals = depset(transitive = [each.originals for each in below]),
            runtime = depset(transitive = [each.runtime for each in known]),
            tsconfig = project.tsconfig if project else None,
            tsconfig_files = project.tsconfig_files if project else depset(),
            types = depset(transitive = [each.types for each in known]),
        )]

    return rule(
        doc = """Offers the files behind `deps` and the tsconfig of `project` as PlainFilesInfo.

`data`, `src` and `srcs` count as `deps`: lists that contain a `select` cannot be joined without duplicates.""",
        implementation = implementation,
        attrs = {edge: attr.label_list(allow_files = True, aspects = [projects]) for edge in EDGES} | {
            "project": attr.label(aspects = [projects]),
        },
        provides = [PlainFilesInfo],
    )

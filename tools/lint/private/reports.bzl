"""The rule whose actions check one target. They succeed whatever they find, and tests read their reports."""

load("@bazel_skylib//lib:paths.bzl", "paths")
load("@tsmono_checks//:settings.bzl", "SETTINGS")
load("//tools/engine:providers.bzl", "PlainFilesInfo")
load(":actions.bzl", "CheckerInfo", "run_in_worker")
load(":commands.bzl", "check_command", "label_text", "option")
load(":configs.bzl", "CONFIG_ATTRS", "config_options", "gather_configs")
load(":descriptions.bzl", "coverage_kind")
load(":files.bzl", "BUILD_FILES", "folders_above", "is_code", "matcher")
load(":graph.bzl", "GraphInfo", "graph_aspect", "library_options")
load(":index.bzl", "ConfigIndexInfo")
load(":root_manifest.bzl", "ROOT_MANIFEST_ATTRS", "with_trimmed_root_manifest")
load(":run_only.bzl", "generators_aspect", "without_run_only_outputs")
load(":selection.bzl", "is_excluded")

visibility("//tools/lint/...")

ReportsInfo = provider(
    doc = "What the checkers made of one target.",
    fields = {
        "by_check": "dict from a check to its list of reports, which are structs of Files by their extensions, with a `coverage` for //:unchecked",
        "fixes": "list of File, in the order in which they apply",
        "hints": "dict from a check to the text that its test prints when it fails",
    },
)

_OUTPUTS = ["status", "log", "xml", "sarif", "fixes", "checked", "unused"]

_is_starlark = matcher(SETTINGS.descriptions["buildifier"]["files"])

def _subject(ctx):
    return label_text(ctx.label.same_package_label(ctx.attr.subject))

def _written_sources(ctx):
    """The target's files that somebody wrote in this workspace."""
    files = ctx.files.srcs + ctx.files.types + ctx.files.entry_point
    if ctx.attr.project:
        files += ctx.attr.project[GraphInfo].srcs + ctx.attr.project[GraphInfo].assets

    # A program lists its other modules in `data`. Scripts that come from a filegroup are taken for fixtures.
    named = [target.label for target in ctx.attr.data]
    files += [file for file in ctx.files.data if is_code(file.path) and file.owner in named]

    # The checks of an excluded package run only when they are named, and then cover all of their files.
    excluded = [] if is_excluded(ctx.label.package, SETTINGS.exclude) else SETTINGS.exclude
    return {file: None for file in files if file.is_source and not file.owner.repo_name and not is_excluded(file.short_path, excluded)}.keys()

def _importable(ctx, *fields):
    """Those depsets of PlainFilesInfo, as a list, without the outputs that the target only needs when it runs."""
    target = ctx.attr.files
    return [without_run_only_outputs(target, getattr(target[PlainFilesInfo], field)) for field in fields] if target else []

def _add_context(ctx, context, args):
    """Adds the options for a description's `context` to `args`, and returns its inputs as a list of depsets."""
    if context == "none":
        return []
    if not ctx.attr.project:
        return [] if context != "imports" else [depset(ctx.files.srcs + ctx.files.types)] + _importable(ctx, "runtime", "types", "originals")

    files, project = ctx.attr.files[PlainFilesInfo], ctx.attr.project[GraphInfo]
    args.add(files.tsconfig, format = option("tsconfig", "%s"))
    args.add_all(project.srcs, format_each = option("project-file", "%s"))
    if context == "graph":
        args.add_all(project.assets, format_each = option("project-file", "%s"))
        args.add_all(files.tsconfig_files, format_each = option("tsconfig-file", "%s"), expand_directories = False)
        args.add_all(project.libraries, map_each = library_options)
    inputs = [depset(project.srcs + project.assets + [files.tsconfig]), files.tsconfig_files, files.types]
    return inputs + (_importable(ctx, "runtime") if context == "imports" else [])

def _candidates(ctx, description, check, sources):
    """The files that a checker gets, as far as their names suit it."""
    if not ctx.attr.project:
        return sources
    project = ctx.attr.project[GraphInfo]

    # The deps check also reads the imports of generated sources.
    if description["context"] == "graph":
        return project.srcs

    # TypeScript among the assets is not part of the program, so rules that need types would fail on it.
    untyped = [file for file in project.assets if file.extension in ("ts", "tsx", "mts", "cts")] if check == "lint" else []
    return [file for file in sources if file not in untyped]

def _plan(ctx, checker, check, sources, folders):
    """Says what one checker has to do for one check, or returns None if that is nothing."""
    description = checker.description
    configs = gather_configs(ctx, description, folders)
    if description["role"] == "documents" and "lint" in ctx.attr.choices and not configs.exists:
        return None
    if not configs.config:
        description = description | description["without_config"]

    candidates = _candidates(ctx, description, check, sources)
    takes = matcher(description["files"])
    srcs = [src for src in candidates if takes(src.basename) and not (description["role"] == "choice" and _is_starlark(src.basename))]
    if not srcs:
        return None
    stem = description["name"] + ("-format" if check == "format" and "lint" in description["checks"] else "")
    if description["role"] == "user":
        stem = "checker-" + stem
    context = description["context"]
    found = with_trimmed_root_manifest(ctx, "{}/{}.package.json".format(ctx.label.name, stem), configs = configs, context = context, srcs = srcs)
    return struct(check = check, checker = checker, configs = configs, context = context, found = found, srcs = srcs, stem = stem)

def _build_file(ctx):
    """The package's BUILD file by its workspace path. The dict is empty if the search for configs did not reach it."""
    indexed = ctx.attr._index[ConfigIndexInfo].files
    candidates = [paths.join(ctx.label.package, name) for name in BUILD_FILES]
    return dict([(path, indexed[path]) for path in candidates if path in indexed][:1])

def _run(ctx, plan, *, name_tool = False, suffix = "", after = [], first_run = None):
    """Registers the action of a plan, and returns its report. With `after`, it checks the texts of those fixes."""
    stem = "{}/{}{}".format(ctx.label.name, plan.stem, suffix)
    outputs = {kind: ctx.actions.declare_file(stem + "." + kind) for kind in _OUTPUTS}
    checker, configs = plan.checker, plan.configs
    args = ctx.actions.args()
    inputs = depset(plan.srcs, transitive = _add_context(ctx, plan.context, args) + [checker.data])

    build_file = _build_file(ctx) if plan.context == "graph" else {}
    found = plan.found | build_file
    args.add_all(build_file.keys(), format_each = option("build-file", "%s"))
    args.add_all(checker.arguments + config_options(checker, configs, found) + check_command(
        label = _subject(ctx),
        check = plan.check,
        output = outputs["log"].path.removesuffix(".log"),
        srcs = [src.short_path for src in plan.srcs],
        max_warnings = ctx.attr.max_warnings,
    ))
    if name_tool:
        args.add(option("name-tool", 1))
    args.add_all(inputs, format_each = option("input", "%s"), expand_directories = False)
    args.add_all(configs.code, format_each = option("config-input", "%s"), expand_directories = False)
    args.add_all(after, format_each = option("after", "%s"))
    earlier = [first_run.fixes] if first_run else []
    args.add_all(earlier, format_each = option("first-run", "%s"))
    description = checker.description
    run_in_worker(
        ctx,
        checker,
        args = args,
        inputs = depset(found.values() + after + earlier, transitive = [inputs, configs.code]),
        outputs = outputs.values(),
        unused_inputs_list = outputs["unused"] if plan.context == "imports" else None,
        mnemonic = description["mnemonic"],
        progress_message = "Checking %{label} with " + description["name" if checker.executable else "mnemonic"],
    )
    has_folder_config = configs.overridden and paths.basename(configs.config) in description["configs"]
    coverage = struct(
        checkedList = outputs["checked"].path,
        hasFolderConfig = has_folder_config,
        kind = coverage_kind(description, plan.check),
        srcs = [src.short_path for src in plan.srcs],
    )
    return struct(coverage = coverage, **outputs)

def _chain_fixes(ctx, runs):
    """Has each checker fix the texts that the checkers before it have made. Only NAME.fix needs these actions."""
    fixes, sources = {}, {}
    for plan, report in runs:
        if plan.check != "deps" and any([src in sources for src in plan.srcs]):
            report = _run(ctx, plan, suffix = "-after-lint", after = fixes.values(), first_run = report)
        fixes[plan.stem] = report.fixes
        sources.update({src: None for src in plan.srcs})

    # Formatting fixes some findings in documents, such as a ragged table, so their linter has the last word.
    for plan, report in runs if "format" in ctx.attr.chosen else []:
        if plan.check == "lint" and plan.checker.description["checks"] == ["lint"] and plan.checker.description["role"] == "documents":
            report = _run(ctx, plan, suffix = "-after-format", after = fixes.values(), first_run = report)
            fixes.pop(plan.stem)
            fixes[plan.stem] = report.fixes
    return fixes.values()

def _check_reports_impl(ctx):
    sources = _written_sources(ctx)
    folders = folders_above([src.short_path for src in sources] + [ctx.label.package + "/"])
    checkers = [target[CheckerInfo] for target in ctx.attr.checkers]
    bundled = {checker.description["name"]: checker for checker in checkers if checker.description["role"] != "user"}
    users = [checker for checker in checkers if checker.description["role"] == "user"]

    by_check, runs = {}, []
    for check in [check for check in ["lint", "format", "deps"] if check in ctx.attr.chosen]:
        chosen = [bundled[name] for name in ctx.attr.chosen[check]] + (users if check == "lint" else [])
        plans = [_plan(ctx, checker, check, sources, folders) for checker in chosen]
        plans = [plan for plan in plans if plan]
        name_tool = len([plan for plan in plans if plan.checker.description["role"] != "documents"]) > 1
        by_check[check] = [_run(ctx, plan, name_tool = name_tool) for plan in plans]
        runs += zip(plans, by_check[check])

    hints = {check: hint for check, hint in ctx.attr._index[ConfigIndexInfo].hints.items() if check not in ctx.attr.choices}
    return [ReportsInfo(by_check = by_check, fixes = _chain_fixes(ctx, runs), hints = hints)]

check_reports = rule(
    implementation = _check_reports_impl,
    attrs = CONFIG_ATTRS | ROOT_MANIFEST_ATTRS | {
        "checkers": attr.label_list(cfg = "exec", providers = [CheckerInfo]),
        "choices": attr.string_list(doc = "The checks for which the user has chosen the checkers."),
        "chosen": attr.string_list_dict(doc = "The names of the bundled checkers of each check."),
        "data": attr.label_list(allow_files = True),
        "entry_point": attr.label(allow_files = True),
        "files": attr.label(doc = "What the sources import.", aspects = [generators_aspect], providers = [PlainFilesInfo]),
        "max_warnings": attr.int(),
        "project": attr.label(aspects = [graph_aspect]),
        "srcs": attr.label_list(allow_files = True),
        "subject": attr.string(doc = "The name of the checked target."),
        "types": attr.label_list(allow_files = True),
    },
)

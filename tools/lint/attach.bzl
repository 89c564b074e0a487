"""Attaches checks to the rules of an engine."""

load("@tsmono_checks//:settings.bzl", "SETTINGS")
load("//tools/lint/private:descriptions.bzl", "choice_error", "choose_checkers")
load("//tools/lint/private:files.bzl", "folders_above")
load("//tools/lint/private:idle.bzl", "declare_idle_check", "idle_reason")
load("//tools/lint/private:index.bzl", "ConfigIndexInfo")
load("//tools/lint/private:probe.bzl", "probe")
load("//tools/lint/private:registry.bzl", "CHECKERS", "CONFIGURABLE")
load("//tools/lint/private:reports.bzl", "check_reports")
load("//tools/lint/private:runners.bzl", "fixer", "verdict_test")
load("//tools/lint/private:selection.bzl", "is_excluded", "selecting_tags")

visibility("//...")

_OPTIONS = [name + "_config" for name in CONFIGURABLE] + ["formatter", "linters", "max_warnings"]

_CHECK_TAGS = ["no-checks", "no-deps", "no-format", "no-lint"]

_PROGRAMS = {name: Label("//packages/checker:" + name) for name in CHECKERS}

# The target that knows the workspace's vitest configs and snapshots.
VITEST_INDEX = SETTINGS.vitest_index

def indexed_files(index):
    """The Files that the target VITEST_INDEX has found, by their workspace paths."""
    return index[ConfigIndexInfo].files

def without_check_options(kwargs):
    """Removes what only the checks take from a macro's arguments.

    Args:
        kwargs: The arguments.

    Returns:
        The arguments for the wrapped rule.
    """
    kept = {key: value for key, value in kwargs.items() if key not in _OPTIONS}

    # Bazel makes each tag that starts with "no-" part of a target's actions. Two Aspect targets that
    # copy one source file would then have conflicting actions, unless they had the same checks.
    if kept.get("tags"):
        kept["tags"] = [tag for tag in kept["tags"] if tag not in _CHECK_TAGS]
    return kept

def _option(kwargs, name):
    value = kwargs.get(name)
    return getattr(SETTINGS, name) if value == None else value

def _with_folder_configs(kwargs):
    """Adds the nearest of the `folder_configs` for each tool whose config the target does not name."""
    configs = {}
    for folder in folders_above([native.package_name() + "/"]):
        configs |= SETTINGS.folder_configs.get(folder, {})
    return kwargs | {name: label for name, label in configs.items() if not kwargs.get(name)}

def _description(checker, kwargs):
    """A checker's description, as it applies to a target with these arguments."""
    description = SETTINGS.descriptions[checker]
    has_config = kwargs.get(checker + "_config") or checker in SETTINGS.config_targets or checker in SETTINGS.config_files
    return description if has_config else description | description["without_config"]

def _configs(engine, prefix, checkers, kwargs, helper):
    """Declares the files behind each config that is a target. Returns the attributes that name them."""
    attrs = {}
    for checker in {other: None for name in checkers for other in [name] + SETTINGS.descriptions[name]["runs"]}:
        override, default = kwargs.get(checker + "_config"), SETTINGS.config_targets.get(checker)
        if override or default:
            name = "{}.{}".format(prefix, checker)

            # A target's config may extend the workspace's. They are two attributes, since they may be one label.
            engine.plain_files(name = name, srcs = [override] if override else [], deps = [default] if default else [], **helper)
            attrs |= {checker + "_config": override, checker + "_default": default, checker + "_files": name}
    return attrs

def attach_checks(engine, name, kwargs, *, deps = None, context = None, readable = None, is_project = False, documents = False, **sources):
    """Declares NAME_lint_test, NAME_format_test, NAME.fix and, for a ts_project, NAME_deps_test.

    Args:
        engine: The engine of the checked target.
        name: The name of the checked target.
        kwargs: Its other arguments, of which the common attributes and the checks' options are read.
        deps: The targets that its sources import.
        context: What it needs when it runs. Linters get the libraries and sources among these, but no other build outputs.
        readable: Further targets whose files the linters get, whatever builds them.
        is_project: Whether it is a ts_project, whose sources are read from the target itself.
        documents: Whether Markdown and Starlark are linted too.
        **sources: Its `srcs`, `types`, `entry_point` or `data`.
    """
    tags = list(kwargs.get("tags") or [])
    checks = [check for check in ["lint", "format"] + (["deps"] if is_project else []) if "no-" + check not in tags]

    # Another module is checked in its workspace, where its configs apply.
    if native.repo_name() or not checks or "no-checks" in tags:
        return

    kwargs = _with_folder_configs(kwargs)
    linters, formatter = _option(kwargs, "linters"), _option(kwargs, "formatter")
    if "linters" in kwargs or "formatter" in kwargs:
        error = choice_error(SETTINGS.descriptions, linters, formatter)
        if error:
            fail("//{}:{}: {}".format(native.package_name(), name, error))
    chosen = choose_checkers(SETTINGS.descriptions, checks = checks, linters = linters, formatter = formatter, documents = documents)
    checkers = {checker: None for names in chosen.values() for checker in names}

    compatible = {"target_compatible_with": kwargs.get("target_compatible_with")}
    public = compatible | {"testonly": True, "visibility": kwargs.get("visibility")}
    helper = compatible | {"tags": ["manual"], "testonly": True, "visibility": ["//visibility:private"]}
    reports = name + ".checks"
    project = name if is_project else None
    files = reports + ".files" if deps or context or readable or project else None
    if files:
        engine.plain_files(name = files, deps = deps, data = context, srcs = readable, project = project, **helper)
    check_reports(
        name = reports,
        subject = name,
        checkers = [_PROGRAMS[checker] for checker in checkers] + (SETTINGS.checkers if "lint" in checks else []),
        chosen = chosen,
        choices = [check for check, option in [("lint", linters), ("format", formatter)] if option != None],
        files = files,
        max_warnings = _option(kwargs, "max_warnings"),
        project = project,
        **(sources | _configs(engine, reports, checkers, kwargs, helper) | helper)
    )
    test_tags = selecting_tags(tags) + (["manual"] if is_excluded(native.package_name(), SETTINGS.exclude) else [])
    for check in checks:
        test = "{}_{}_test".format(name, check)
        idle = idle_reason(
            [_description(checker, kwargs) for checker in chosen[check]],
            has_user_checkers = check == "lint" and bool(SETTINGS.checkers),
            sources = [kwargs.get("srcs") or None, kwargs.get("assets") or []] if is_project else [value for value in sources.values() if value != None],
        )
        if idle:
            declare_idle_check(name = test, check = check, reason = idle, visibility = kwargs.get("visibility"))
        else:
            verdict_test(name = test, check = check, reports = reports, size = "small", tags = depset(test_tags + [check]).to_list(), **public)
    fixer(name = name + ".fix", reports = reports, tags = ["manual", "tsmono-fix"], **public)

def workspace_probe(engine, name):
    """Declares the target through which //:unchecked runs the tools and configs that `tsmono.checks` chose.

    Args:
        engine: The engine of the workspace's config targets.
        name: The name of the target.
    """
    chosen = choose_checkers(SETTINGS.descriptions, checks = ["lint", "format"], linters = SETTINGS.linters, formatter = SETTINGS.formatter, documents = True)
    checkers = {checker: None for names in chosen.values() for checker in names}
    helper = {"tags": ["manual"], "testonly": True}
    probe(
        name = name,
        checkers = [_PROGRAMS[checker] for checker in checkers] + SETTINGS.checkers,
        chosen = chosen,
        **(_configs(engine, name, checkers, {}, helper) | helper)
    )

# buildifier: disable=unnamed-macro
def checked_rules(engine):
    """An engine's rules, each with its checks.

    Args:
        engine: See //tools/engine.

    Returns:
        A struct of the macros `ts_project`, `js_library`, `js_binary`, `js_test` and `file_checks`.
    """

    def ts_project(name, **kwargs):
        # The ts_project of aspect_rules_ts cannot read a select, so a filegroup stands in for it.
        if type(kwargs.get("srcs")) == "select":
            native.filegroup(name = name + ".srcs", srcs = kwargs["srcs"], tags = ["manual"], testonly = kwargs.get("testonly"))
            kwargs["srcs"] = [":{}.srcs".format(name)]
        engine.ts_project(name = name, **without_check_options(kwargs))
        attach_checks(engine, name, kwargs, deps = kwargs.get("deps"), is_project = True)

    def js_library(name, **kwargs):
        engine.js_library(name = name, **without_check_options(kwargs))
        attach_checks(engine, name, kwargs, deps = kwargs.get("deps"), context = kwargs.get("data"), srcs = kwargs.get("srcs"), types = kwargs.get("types"))

    def program(rule):
        def macro(name, **kwargs):
            rule(name = name, **without_check_options(kwargs))
            data = kwargs.get("data")
            attach_checks(engine, name, kwargs, context = data, data = data, entry_point = kwargs.get("entry_point"))

        return macro

    def file_checks(name, srcs, deps = None, **kwargs):
        native.filegroup(name = name, srcs = srcs, **without_check_options(kwargs))
        attach_checks(engine, name, kwargs, deps = deps, readable = kwargs.get("data"), documents = True, srcs = srcs)

    return struct(
        file_checks = file_checks,
        js_binary = program(engine.js_binary),
        js_library = js_library,
        js_test = program(engine.js_test),
        ts_project = ts_project,
    )

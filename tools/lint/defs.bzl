"""The rules of the selected engine, each with tests for lint and formatting and a target that fixes both.

Besides the arguments of the rule that it wraps, every macro here takes `linters`, `formatter`,
`max_warnings`, `biome_config`, `eslint_config`, `markdownlint_config`, `oxfmt_config`,
`oxlint_config` and `prettier_config`, which replace those of `tsmono.checks` for one target. The
tags `no-lint`, `no-format` and `no-deps` each leave a check out, and `no-checks` leaves out all.
"""

load("//tools/engine:selected.bzl", "engine")
load("//tools/lint/private:user_checker.bzl", "user_checker")
load(":attach.bzl", "attach_checks", "checked_rules", "without_check_options")

_checked = checked_rules(engine)

def ts_project(name, **kwargs):
    """Compiles TypeScript, and adds `NAME_lint_test`, `NAME_format_test`, `NAME_deps_test` and `NAME.fix`.

    ```starlark
    load("@rules_tsmono//tools/lint:defs.bzl", "ts_project")

    ts_project(
        name = "cart",
        srcs = ["cart.ts"],
        declaration = True,
        transpiler = "tsc",
        deps = ["//:node_modules/zod"],
    )
    ```

    The checks cover its `srcs` and `assets`.

    Args:
        name: The name of the target.
        **kwargs: The attributes of the engine's `ts_project`, and the options of the checks.
    """
    _checked.ts_project(name, **kwargs)

def js_library(name, **kwargs):
    """Groups JavaScript, and adds `NAME_lint_test`, `NAME_format_test` and `NAME.fix` for its `srcs` and `types`.

    ```starlark
    load("@rules_tsmono//tools/lint:defs.bzl", "js_library")

    js_library(
        name = "legacy",
        srcs = ["legacy.js"],
    )
    ```

    Args:
        name: The name of the target.
        **kwargs: The attributes of the engine's `js_library`, and the options of the checks.
    """
    _checked.js_library(name, **kwargs)

def js_binary(name, **kwargs):
    """Runs a program on Node, and adds `NAME_lint_test`, `NAME_format_test` and `NAME.fix`.

    ```starlark
    load("@rules_tsmono//tools/lint:defs.bzl", "js_binary")

    js_binary(
        name = "cli",
        data = [":cart"],
        entry_point = "main.js",
    )
    ```

    The checks cover the entry point and the scripts that `data` names, unless they are generated.

    Args:
        name: The name of the target.
        **kwargs: The attributes of the engine's `js_binary`, and the options of the checks.
    """
    _checked.js_binary(name, **kwargs)

def js_test(name, **kwargs):
    """Runs a program on Node as a test, and adds the same checks as `js_binary`.

    ```starlark
    load("@rules_tsmono//tools/lint:defs.bzl", "js_test")

    js_test(
        name = "smoke_test",
        data = [":cart"],
        entry_point = "smoke.mjs",
    )
    ```

    Args:
        name: The name of the target.
        **kwargs: The attributes of the engine's `js_test`, and the options of the checks.
    """
    _checked.js_test(name, **kwargs)

def ts_config(name, **kwargs):
    """Names a tsconfig together with what it extends.

    ```starlark
    load("@rules_tsmono//tools/lint:defs.bzl", "ts_config")

    ts_config(
        name = "tsconfig",
        src = "tsconfig.json",
        deps = ["//:tsconfig"],
    )
    ```

    Args:
        name: The name of the target.
        **kwargs: The attributes of the engine's `ts_config`.
    """
    engine.ts_config(name = name, **kwargs)

def file_checks(name, srcs, deps = [], data = [], **kwargs):
    """Adds `NAME_lint_test`, `NAME_format_test` and `NAME.fix` for files that no other rule checks.

    ```starlark
    load("@rules_tsmono//tools/lint:defs.bzl", "file_checks")

    file_checks(
        name = "files",
        srcs = glob(["*.md", "*.json", "BUILD.bazel"]),
    )
    ```

    The linters and the formatter each take the files that they know, and skip the rest.
    Markdown also goes to markdownlint, and Starlark to Buildifier.

    Args:
        name: The name of a filegroup of the files.
        srcs: The files, of any kind.
        deps: What the files import, and their `ts_config` targets, for rules that follow imports or need types.
        data: Further files that the linters may read.
        **kwargs: Common attributes, such as `tags`, and the options of the checks.
    """
    _checked.file_checks(name, srcs, deps = deps, data = data, **kwargs)

def checker(name, tool, extensions, args = [], fix_args = None, data = [], report = "text", **kwargs):
    """Makes a linter of any executable. Name it in `tsmono.checks(checkers = [...])`.

    ```starlark
    load("@rules_tsmono//tools/lint:defs.bzl", "checker")

    checker(
        name = "stylelint",
        data = ["//:.stylelintrc.json"],
        extensions = [".css"],
        fix_args = ["--fix"],
        tool = ":stylelint_bin",
        visibility = ["//visibility:public"],
    )
    ```

    It checks the matching sources of every target, and reports through `NAME_lint_test`.

    Args:
        name: The name of the target, and of the checker in reports.
        tool: An executable. It runs as `tool ARGS... FILES...` at the root of a copy of the
            workspace, which contains the target's sources and `data`.
        extensions: The endings of the names of the files to check, such as `.css`.
        args: The arguments before the files. `$(rootpath LABEL)` gives the path of a file of `data`.
        fix_args: The arguments that, after `args`, make the tool fix the files in place. With
            them, `NAME.fix` runs this checker too.
        data: The tool's configs, and the npm packages that they name.
        report: `text` for a verdict by the exit code, with the output in the log, or `sarif` for
            a SARIF log on standard output.
        **kwargs: Common attributes, such as `visibility`.
    """
    user_checker(
        name = name,
        arguments = args,
        can_fix = fix_args != None,
        data = data,
        extensions = extensions,
        fix_arguments = fix_args,
        report = report,
        tool = tool,
        **kwargs
    )

def _labels(value):
    """Another rule may use an attribute such as `deps` for a dict."""
    return value if type(value) in ("list", "select") else None

# buildifier: disable=unnamed-macro
def with_checks(rule):
    """Gives any rule or macro the checks of `file_checks`. Call it in a `.bzl` file.

    ```starlark
    load("@rules_tsmono//tools/lint:defs.bzl", "with_checks")
    load(":bundle.bzl", _bundle = "bundle")

    bundle = with_checks(_bundle)
    ```

    The checks cover the target's `srcs`. If it has no `srcs`, as with `jest_test`, they cover the scripts in its `data`.

    Args:
        rule: The rule or macro to wrap.

    Returns:
        A macro that takes the arguments of `rule`, and the options of the checks.
    """

    def macro(name, **kwargs):
        rule(name = name, **without_check_options(kwargs))
        deps = _labels(kwargs.get("deps"))
        data = None if "srcs" in kwargs else _labels(kwargs.get("data"))
        attach_checks(engine, name, kwargs, deps = deps, context = data, documents = True, data = data, srcs = kwargs.get("srcs"))

    return macro

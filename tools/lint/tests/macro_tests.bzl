"""Which files the macros hand to which tool."""

load("@bazel_skylib//lib:unittest.bzl", "analysistest", "asserts", "unittest")
load("@bazel_skylib//rules:write_file.bzl", "write_file")
load("//tools/lint:defs.bzl", "file_checks", "js_binary", "js_library", "ts_project", "with_checks")

def _sources_test_impl(ctx):
    env = analysistest.begin(ctx)
    prefix = "--src={}/".format(ctx.label.package)
    found = {
        action.mnemonic: [word.removeprefix(prefix) for word in action.argv if word.startswith("--src=")]
        for action in analysistest.target_actions(env)
        if action.argv and action.mnemonic != "RootManifest"
    }
    asserts.equals(env, ctx.attr.expected, found)
    return analysistest.end(env)

_sources_test = analysistest.make(_sources_test_impl, attrs = {"expected": attr.string_list_dict()})

def _idle_test_impl(ctx):
    env = unittest.begin(ctx)
    asserts.equals(env, ctx.attr.expected, ctx.attr.actual)
    return unittest.end(env)

_idle_test = unittest.make(_idle_test_impl, attrs = {"actual": attr.string_list(), "expected": attr.string_list()})

# Each macro with its arguments, and why its checks have nothing to do.
_IDLE_CASES = {
    "data_with_config": (js_library, {"eslint_config": "e.js", "srcs": ["a.json"]}, []),
    "deps_only": (js_library, {"deps": [":wrapped"]}, ["lint_has_no_files", "format_has_no_files"]),
    "dotted_target": (js_library, {"srcs": ["a.json", "more.files"]}, []),
    "json_only": (js_library, {"srcs": ["a.json"]}, ["lint_has_no_files"]),
    "none_chosen": (js_library, {"formatter": "none", "linters": [], "srcs": ["c.js"]}, ["lint_is_turned_off", "format_is_turned_off"]),
    "unknown_files": (js_library, {"srcs": select({"//conditions:default": ["a.json"]})}, []),
}

def macro_tests(name):
    """Declares the tests. Their subjects are never built, so the sources need not exist.

    Args:
        name: The name of the test suite.
    """
    write_file(name = "generator", out = "generated.ts", tags = ["manual"])
    project = {"tsconfig": {"compilerOptions": {}}}
    cases = {
        "assets": (ts_project, project | {"assets": ["a.css", "b.js", "template.ts"], "srcs": ["d.ts"], "tags": ["no-deps"]}, {
            "ESLint": ["d.ts", "b.js"],
            "Prettier": ["d.ts", "a.css", "b.js", "template.ts"],
        }),
        "binary": (js_binary, {"data": ["helper.cjs", "input.json"], "entry_point": "main.mjs"}, {
            "ESLint": ["main.mjs", "helper.cjs"],
            "Prettier": ["main.mjs", "helper.cjs"],
        }),
        "chosen": (file_checks, {"formatter": "oxfmt", "linters": ["oxlint", "biome"], "srcs": ["a.md", "b.bzl", "c.png"]}, {
            "Biome": ["a.md", "c.png"],
            "Oxfmt": ["a.md", "c.png"],
            "Oxlint": ["a.md", "c.png"],
        }),
        "documents": (file_checks, {"srcs": ["a.md", "b.bzl", "c.yaml"]}, {
            "Buildifier": ["b.bzl"],
            "Markdownlint": ["a.md"],
            "Prettier": ["a.md", "c.yaml"],
        }),
        "emitted_entry": (js_binary, {"entry_point": "generated.ts"}, {}),
        "empty": (js_library, {"srcs": []}, {}),
        "originals": (ts_project, project | {"srcs": ["a.ts", "generated.ts", "data.json"], "tags": ["no-deps"]}, {
            "ESLint": ["a.ts"],
            "Prettier": ["a.ts", "data.json"],
        }),
        "selected": (ts_project, project | {"srcs": select({"//conditions:default": ["b.mts"]}), "tags": ["no-format"]}, {
            "ESLint": ["b.mts"],
            "TsDeps": ["b.mts"],
        }),
        "tests_in_data": (with_checks(native.filegroup), {"data": ["a.test.js", "input.json"]}, {
            "ESLint": ["a.test.js"],
            "Prettier": ["a.test.js"],
        }),
        "turned_off": (file_checks, {"formatter": "none", "linters": [], "srcs": ["a.md", "b.bzl", "c.js"]}, {}),
        "wrapped": (with_checks(native.filegroup), {"max_warnings": 0, "srcs": ["c.jsx"], "tags": ["no-lint"]}, {
            "Prettier": ["c.jsx"],
        }),
    }
    for case, (macro, attrs, expected) in cases.items():
        macro(name = case, **(attrs | {"tags": attrs.get("tags", []) + ["manual"]}))
        _sources_test(name = case + "_sources_test", size = "small", target_under_test = case + ".checks", expected = expected)
    for case, (macro, attrs, expected) in _IDLE_CASES.items():
        macro(name = case, tags = ["manual"], **attrs)
        _idle_test(
            name = case + "_idle_test",
            size = "small",
            actual = [test.rpartition(":")[2] for check in ["lint", "format"] for test in native.existing_rule("{}_{}_test".format(case, check)).get("tests", [])],
            expected = expected,
        )
    native.test_suite(name = name, tests = [case + "_sources_test" for case in cases] + [case + "_idle_test" for case in _IDLE_CASES])

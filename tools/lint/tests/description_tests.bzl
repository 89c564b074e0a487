"""Tests of how the checkers are chosen."""

load("@bazel_skylib//lib:unittest.bzl", "asserts", "unittest")
load("@tsmono_checks//:settings.bzl", "SETTINGS")
load("//tools/lint/private:descriptions.bzl", "choice_error", "choice_hint", "choose_checkers")

def _chosen(linters, formatter, documents):
    return choose_checkers(SETTINGS.descriptions, checks = ["lint", "format"], linters = linters, formatter = formatter, documents = documents)

def _choice_test_impl(ctx):
    env = unittest.begin(ctx)
    asserts.equals(env, {"format": ["prettier"], "lint": ["eslint"]}, _chosen(None, None, False))
    asserts.equals(env, {"format": ["oxfmt", "buildifier"], "lint": ["eslint", "buildifier", "markdownlint"]}, _chosen(None, "oxfmt", True))
    asserts.equals(env, ["oxlint", "biome"], _chosen(["oxlint", "biome", "oxlint"], None, False)["lint"][:2])
    asserts.equals(env, {"format": [], "lint": []}, _chosen([], "none", True))
    return unittest.end(env)

def _error_test_impl(ctx):
    env = unittest.begin(ctx)
    asserts.equals(env, None, choice_error(SETTINGS.descriptions, ["biome"], "none"))
    for linters in [["prettier"], ["markdownlint"], "oxlint"]:
        asserts.true(env, '"biome", "eslint", "oxlint"' in choice_error(SETTINGS.descriptions, linters, None))
    asserts.true(env, '"biome", "oxfmt", "prettier", "none"' in choice_error(SETTINGS.descriptions, None, "oxlint"))
    return unittest.end(env)

def _suggested(root_files, linters = None):
    hints = choice_hint(SETTINGS.descriptions, root_files, linters = linters, formatter = None)
    return {check: hint.partition("tsmono.checks")[2] for check, hint in hints.items()}

def _hint_test_impl(ctx):
    env = unittest.begin(ctx)
    asserts.equals(env, {}, _suggested(["eslint.config.js", ".prettierrc"]))
    asserts.equals(env, {"lint": '(linters = ["biome"])'}, _suggested(["biome.json", ".prettierrc"]))
    asserts.equals(env, {"lint": '(linters = ["eslint", "oxlint"])'}, _suggested([".oxlintrc.json", "eslint.config.js"]))
    asserts.equals(env, {"format": '(formatter = "oxfmt")'}, _suggested([".oxfmtrc.json", "biome.json"], linters = []))
    return unittest.end(env)

_choice_test = unittest.make(_choice_test_impl)
_error_test = unittest.make(_error_test_impl)
_hint_test = unittest.make(_hint_test_impl)

def description_tests(name):
    unittest.suite(name, _choice_test, _error_test, _hint_test)

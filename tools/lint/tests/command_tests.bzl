"""Tests of the pure functions behind the checks."""

load("@bazel_skylib//lib:unittest.bzl", "asserts", "unittest")
load("//tools/lint/private:commands.bzl", "check_command")
load("//tools/lint/private:files.bzl", "expand_braces", "folders_above", "main_config", "matcher")
load("//tools/lint/private:selection.bzl", "exclude_error", "is_excluded", "selecting_tags")

def _command_test_impl(ctx):
    env = unittest.begin(ctx)
    common = ["--label=//a:b", "--check=lint", "--output=out/eslint"]
    asserts.equals(env, common, check_command(label = "//a:b", check = "lint", output = "out/eslint", srcs = []))
    asserts.equals(
        env,
        common + ["--max-warnings=0", "--src=-a [b] (c).ts"],
        check_command(
            label = "//a:b",
            check = "lint",
            output = "out/eslint",
            srcs = ["-a [b] (c).ts"],
            max_warnings = 0,
        ),
    )
    return unittest.end(env)

def _selection_test_impl(ctx):
    env = unittest.begin(ctx)
    scheduling = ["cpu:4", "exclusive", "external", "local", "no-cache", "no-remote-exec", "no-sandbox", "requires-network", "resources:gpu:1"]
    asserts.equals(env, ["manual", "no-ci", "team-web"], selecting_tags(["manual"] + scheduling + ["no-ci", "team-web"]))
    asserts.equals(env, [True, True, False, False], [is_excluded(path, ["a/old"]) for path in ["a/old", "a/old/b", "a/older", ""]])
    asserts.equals(env, None, exclude_error(["a/old", ".github"]))
    for folder in ["", "//old", "old/...", "old/**", "../old", "old:all"]:
        asserts.true(env, repr(folder) in exclude_error([folder]))
    return unittest.end(env)

def _files_test_impl(ctx):
    env = unittest.begin(ctx)
    asserts.equals(env, "eslint.config.js", main_config(["eslint.config.js"], ["rule.js", "a/eslint.config.js", "eslint.config.js"]))
    asserts.equals(env, "strict.js", main_config(["eslint.config.js"], ["strict.js", "rule.js"]))
    asserts.equals(env, None, main_config(["eslint.config.js"], []))
    asserts.equals(env, ["", "a", "a/[id]", "b"], folders_above(["x.ts", "a/[id]/y.ts", "b/z.ts"]))
    asserts.equals(env, ["a.json", "a.jsonc", ".b"], expand_braces(["a.{json,jsonc}", ".b"]))
    names = ["tsconfig.json", "tsconfig.base.json", "tsconfig.json.bak", "BUILD", "BUILD.txt"]
    asserts.equals(env, [True, True, False, True, False], [matcher(["tsconfig*.json", "BUILD"])(name) for name in names])
    return unittest.end(env)

_command_test = unittest.make(_command_test_impl)
_selection_test = unittest.make(_selection_test_impl)
_files_test = unittest.make(_files_test_impl)

def command_tests(name):
    unittest.suite(name, _command_test, _selection_test, _files_test)

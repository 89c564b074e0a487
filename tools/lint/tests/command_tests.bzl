"""Tests of the pure functions behind the checks."""

load("@bazel_skylib//lib:unittest.bzl", "asserts", "unittest")
load("//tools/lint/private:commands.bzl", "check_command", "remedy")
load("//tools/lint/private:files.bzl", "expand_braces", "folders_above", "main_config", "matcher")

def _command_test_impl(ctx):
    env = unittest.begin(ctx)
    common = ["--label=//a:b", "--check=lint", "--output=out/eslint"]
    asserts.equals(env, common, check_command(label = "//a:b", check = "lint", output = "out/eslint", srcs = []))
    asserts.equals(
        env,
        common + ["--config=x.js", "--max-warnings=0", "--root-file=.gitignore\text/.gitignore", "--src=-a [b] (c).ts"],
        check_command(
            label = "//a:b",
            check = "lint",
            output = "out/eslint",
            srcs = ["-a [b] (c).ts"],
            config = "x.js",
            max_warnings = 0,
            root_files = {".gitignore": "ext/.gitignore"},
        ),
    )
    return unittest.end(env)

def _remedy_test_impl(ctx):
    env = unittest.begin(ctx)
    asserts.equals(env, 'Add to MODULE.bazel:\\n  tsmono.checks(prettier_config = "//:.prettierrc")', remedy("prettier", ".prettierrc", "web"))
    nested = remedy("eslint", "web/eslint.config.ts", "web")
    asserts.true(env, 'srcs = ["eslint.config.ts"]' in nested, nested)
    asserts.true(env, nested.endswith('to the target:\\n  eslint_config = ":eslint_config",'), nested)
    asserts.true(env, "migrate-config .eslintrc.json" in remedy("eslint", ".eslintrc.json", "web", is_legacy = True))
    asserts.true(env, 'markdownlint_config = "//apps:.markdownlint.json"' in remedy("markdownlint", "apps/.markdownlint.json", "apps/web"))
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
_remedy_test = unittest.make(_remedy_test_impl)
_files_test = unittest.make(_files_test_impl)

def command_tests(name):
    unittest.suite(name, _command_test, _remedy_test, _files_test)

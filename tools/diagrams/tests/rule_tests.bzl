"""Analysis tests of `diagram` and `diagrams`: inputs, outputs and errors."""

load("@bazel_skylib//lib:unittest.bzl", "analysistest", "asserts")
load("//tools/diagrams:defs.bzl", "diagram", "diagrams")

_CHROME = str(Label("//tools/diagrams:chrome"))

def _action(env):
    return [action for action in analysistest.target_actions(env) if action.mnemonic == "Diagram"][0]

def _draws(ctx):
    env = analysistest.begin(ctx)
    action = _action(env)
    inputs = action.inputs.to_list()
    sources = [file.basename for file in inputs if file.owner.package == ctx.label.package and file.extension != "params"]
    asserts.equals(env, sorted(ctx.attr.inputs), sorted(sources))
    asserts.equals(env, [ctx.attr.output], [file.basename for file in action.outputs.to_list()])
    asserts.equals(env, action.outputs.to_list(), analysistest.target_under_test(env)[DefaultInfo].files.to_list())
    for argument in ctx.attr.arguments:
        asserts.true(env, argument in action.argv, "{} is not in {}".format(argument, action.argv))
    asserts.true(env, "browser" in [file.basename for file in inputs], "the bundled browser is an input")
    asserts.true(env, len(inputs) - len(sources) < 10, "the tools are few files: {}".format(inputs))
    return analysistest.end(env)

draws_test = analysistest.make(
    _draws,
    attrs = {"arguments": attr.string_list(), "inputs": attr.string_list(), "output": attr.string()},
    config_settings = {_CHROME: ""},
)

def _uses_user_chrome(ctx):
    env = analysistest.begin(ctx)
    action = _action(env)
    asserts.true(env, "--browser=/opt/my chrome" in action.argv)
    asserts.false(env, "browser" in [file.basename for file in action.inputs.to_list()], "the bundled browser is not unpacked")
    return analysistest.end(env)

uses_user_chrome_test = analysistest.make(_uses_user_chrome, config_settings = {_CHROME: "/opt/my chrome"})

def _refuses(ctx):
    env = analysistest.begin(ctx)
    asserts.expect_failure(env, ctx.attr.message)
    return analysistest.end(env)

refuses_test = analysistest.make(_refuses, expect_failure = True, attrs = {"message": attr.string()})
refuses_relative_chrome_test = analysistest.make(
    _refuses,
    expect_failure = True,
    attrs = {"message": attr.string()},
    config_settings = {_CHROME: "chromium"},
)

_REFUSED = {
    "css_for_plantuml": ({"css": "a.css", "src": "a.puml"}, "css is for Mermaid, and this target draws only PlantUML"),
    "define_name": ({"defines": {"a b": "1"}, "src": "a.puml"}, 'defines has the name "a b"'),
    "defines_for_mermaid": ({"defines": {"A": "1"}}, "defines is for PlantUML, and this target draws only Mermaid"),
    "extension": ({"src": "a.txt"}, "a.txt is not known as a diagram or as a document. Give it one of the extensions"),
    "format": ({"format": "gif"}, 'format is "gif". Use one of: png, svg, pdf.'),
    "includes_absolute": ({"includes": ["/usr/share"], "src": "a.puml"}, "is an absolute path"),
    "includes_for_mermaid": ({"includes": ["."]}, "includes is for PlantUML"),
    "includes_label": ({"includes": ["//style:all"], "src": "a.puml"}, 'includes has "//style:all", which is a label'),
    "includes_outside": ({"includes": ["../../../.."], "src": "a.puml"}, "leaves the workspace"),
    "json_for_plantuml": ({"config": "a.json", "src": "a.puml"}, "a .json config is for Mermaid"),
    "line_break": ({"theme": "a\n--out=b"}, "theme contains a line break"),
    "scale": ({"scale": 0.0}, "scale is 0.0. Use a number above 0"),
    "svg_text_for_png": ({"svg_text": True}, "svg_text has no effect on a PNG"),
    "two_configs": ({"config": ["a.json", "b.json"]}, "Give one .json file for Mermaid"),
    "urls_key": ({"src": "a.puml", "urls": {"icons/": "."}}, 'urls has the key "icons/"'),
}

# buildifier: disable=function-docstring-args
def rule_tests(name):
    """Declares the tests. Their subjects are only analysed, so the files need not exist."""
    manual = {"tags": ["manual"]}
    tests = []

    def test(rule, subject, **kwargs):
        tests.append(subject + "_test")
        rule(name = tests[-1], size = "small", target_under_test = subject, **kwargs)

    diagram(name = "plain", src = "a.mmd", **manual)
    test(draws_test, "plain", inputs = ["a.mmd"], output = "plain.png", arguments = ["--format=png"])

    diagram(name = "full", src = "a.PUML", format = "svg", config = "b.iuml", deps = ["c.iuml"], fonts = ["d.ttf"], page = 2, scale = 1.5, **manual)
    test(draws_test, "full", inputs = ["a.PUML", "b.iuml", "c.iuml", "d.ttf"], output = "full.svg", arguments = ["--page=2", "--scale=1.5"])

    folders = [".", "../style", "//", "//docs/style", "@bazel_skylib//lib"]
    diagram(name = "searching", src = "a.puml", includes = folders, urls = {"https://a.example/": "icons"}, **manual)
    test(draws_test, "searching", inputs = ["a.puml"], output = "searching.png", arguments = [
        "--include=tools/diagrams/tests",
        "--include=tools/diagrams/style",
        "--include=.",
        "--include=docs/style",
        "--include={}/lib".format(Label("@bazel_skylib//lib").workspace_root),
        "--url=https://a.example/ tools/diagrams/tests/icons",
    ])

    diagrams(name = "many", srcs = ["a.md", "b.mermaid"], config = ["a.json", "b.iuml"], css = "a.css", **manual)
    prefix = "--strip-prefix={}/".format(native.package_name())
    test(draws_test, "many", inputs = ["a.md", "b.mermaid", "a.json", "b.iuml", "a.css"], output = "many", arguments = [prefix])

    diagram(name = "user_chrome", src = "a.mmd", **manual)
    test(uses_user_chrome_test, "user_chrome")

    diagram(name = "relative_chrome", src = "a.mmd", **manual)
    test(refuses_relative_chrome_test, "relative_chrome", message = 'chrome is "chromium". Give the absolute path')

    diagrams(name = "bad_srcs", srcs = [], **manual)
    test(refuses_test, "bad_srcs", message = "there is no source to draw")

    for case, (attrs, message) in _REFUSED.items():
        diagram(name = "bad_" + case, **({"src": "a.mmd"} | attrs | manual))
        test(refuses_test, "bad_" + case, message = message)

    native.test_suite(name = name, tests = tests)

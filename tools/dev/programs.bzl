"""The macros that build the programs of rules_tsmono. They have checks, and always use the builtin engine."""

load("//tools/engine/builtin:engine.bzl", "engine")
load("//tools/lint:attach.bzl", "checked_rules")
load("//tools/vitest:targets.bzl", "vitest_targets")

visibility("//...")

_checked = checked_rules(engine)

def _package_json():
    return [Label("//packages:package_json")] + native.glob(["package.json"], allow_empty = True)

def ts_project(name, data = [], **kwargs):
    _checked.ts_project(name = name, data = data + _package_json(), **({"declaration": True, "tsconfig": Label("//packages:tsconfig")} | kwargs))

file_checks = _checked.file_checks
js_binary = _checked.js_binary
js_library = _checked.js_library
js_test = _checked.js_test

def vitest_test(name, **kwargs):
    vitest_targets(engine = engine, name = name, **kwargs)

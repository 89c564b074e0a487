"""Declares the targets of a vitest_test, on any engine. This file is not part of the public API."""

load("//tools/lint:attach.bzl", "VITEST_INDEX", "attach_checks", "without_check_options")
load("//tools/vitest/private:rules.bzl", "vitest_test", "vitest_update")
load("//tools/vitest/private:search.bzl", "search_package")

visibility("//...")

_BUNDLED_VITEST = Label("//packages/vitest-runner:node_modules/vitest")

_OF_EVERY_TARGET = ["compatible_with", "target_compatible_with"]

def _names_vitest(deps):
    return type(deps) == "list" and any([str(dep).endswith(":node_modules/vitest") for dep in deps])

def _workers(tags):
    """Bazel sets one core aside for a test, or as many as a tag asks for."""
    counts = [tag.split(":")[-1] for tag in tags if tag.startswith(("cpu:", "resources:cpu:"))]
    return counts[0] if counts else "1"

def vitest_targets(name, engine, srcs, deps = [], config = None, data = [], env = {}, chdir = None, discover = False, snapshots = None, include_types = False, tags = [], **kwargs):
    """Declares the test and `NAME.update`. See `vitest_test` in //tools/vitest:defs.bzl.

    Args:
        name: The test's name.
        engine: The engine that `deps` are built with.
        srcs: As for `vitest_test`.
        deps: As for `vitest_test`.
        config: As for `vitest_test`.
        data: As for `vitest_test`.
        env: As for `vitest_test`.
        chdir: As for `vitest_test`.
        discover: As for `vitest_test`.
        snapshots: As for `vitest_test`.
        include_types: As for `vitest_test`.
        tags: As for `vitest_test`.
        **kwargs: As for `vitest_test`.
    """
    found = search_package(srcs, config, snapshots)
    config = found.config
    helper = {key: kwargs[key] for key in _OF_EVERY_TARGET if key in kwargs} | {"testonly": True}
    files = name + "_vitest_files"
    engine.plain_files(name = files, srcs = srcs, deps = deps, data = data, src = [config] if config else [], tags = ["manual"], **helper)

    shared = {
        "bundled_vitest": None if _names_vitest(deps) else _BUNDLED_VITEST,
        "chdir": chdir,
        "config": config,
        "data": data,
        "deps": deps,
        "discover": discover,
        "env": env,
        "found_files": found.files,
        "from_index": found.from_index,
        "include_types": include_types,
        "index": VITEST_INDEX if found.from_index else None,
        "node": engine.node,
        "plain_files": files,
        "shown_label": "//{}:{}".format(native.package_name(), name),
        "srcs": srcs,
        "workers": _workers(tags),
    }
    vitest_test(name = name, tags = tags, **(shared | without_check_options(kwargs)))
    attach_checks(engine, name, kwargs | {"tags": tags}, deps = deps, srcs = srcs)
    vitest_update(
        name = name + ".update",
        tags = ["manual", "tsmono-update"],
        **(shared | helper | {key: kwargs[key] for key in ["args", "toolchains", "visibility"] if key in kwargs})
    )

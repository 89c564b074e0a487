"""Runs TypeScript tests with vitest."""

load("//tools/engine:selected.bzl", "engine")
load(":targets.bzl", "vitest_targets")

def vitest_test(name, srcs, deps = [], config = None, data = [], env = {}, chdir = None, discover = False, snapshots = None, include_types = False, **kwargs):
    """Runs tests with vitest, among their declared files alone.

    ```starlark
    load("@rules_tsmono//tools/vitest:defs.bzl", "vitest_test")

    vitest_test(
        name = "test",
        srcs = glob(["*.test.ts"]),
        deps = [":cart"],
    )
    ```

    Adds `NAME_lint_test`, `NAME_format_test`, `NAME.fix`, and `NAME.update`, which writes snapshots.

    Args:
        name: The test's name.
        srcs: Test files, and the helpers and set-up files that no other target has.
        deps: The libraries and npm packages that they and the config import. With `vitest` among
            them, that one runs in place of the bundled one.
        config: A vitest or Vite config: a file, or a `js_library` that also has what it imports. By
            default, the `vitest.config.*` or `vite.config.*` of this package, if there is one.
            `False` stands for no config.
        data: Files and programs that the tests use.
        env: Environment variables. `$(rootpath ...)` of `data` and Make variables are expanded.
        chdir: The working folder, relative to the workspace. By default, the workspace's root without
            a config, the config's folder if that is at or above this package, and else this package.
        discover: Whether to run exactly those `srcs` that plain vitest would find. Without it, they are
            all run unless the config states `include`, `exclude`, `includeSource`, `dir` or `projects`.
        snapshots: The snapshot files. By default, those of this package that end in `.snap` or lie in
            a `__snapshots__` folder. A symbolic macro that gives `srcs` as strings must list them.
        include_types: Whether the test also gets the declaration files of `deps`, which vitest's
            `typecheck` mode needs.
        **kwargs: The attributes of every test, such as `args`, `env_inherit`, `shard_count`, `size`
            and `tags`. The tag `cpu:N` gives vitest N workers.
    """
    vitest_targets(name, engine, srcs, deps, config, data, env, chdir, discover, snapshots, include_types, **kwargs)

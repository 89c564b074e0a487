"""Runs the scripts of a package.json on declared files alone, as a build step or as a test."""

load("//tools/engine:selected.bzl", "engine")
load("//tools/scripts/private:rules.bzl", "script_action", "script_test")

def _common(kwargs, names):
    return {name: kwargs[name] for name in names if name in kwargs}

def _script_attrs(name, script, command, srcs, deps, data, env, kwargs):
    """Declares the target that gathers the script's files. Returns the attributes that both rules take."""
    if bool(script) == bool(command):
        fail('//{}:{}: set either `script`, such as script = "build", or `command`, such as command = "tsc -b".'.format(native.package_name(), name))
    files = name + ".files"
    engine.plain_files(
        name = files,
        srcs = srcs,
        deps = deps,
        data = data,
        tags = ["manual"],
        visibility = ["//visibility:private"],
        **_common(kwargs, ["compatible_with", "target_compatible_with", "testonly"])
    )
    return {"command": command, "data": data, "env": env, "files": files, "manifest": "package.json", "script": script}

def package_script(name, script = None, srcs = [], deps = [], out_dirs = [], outs = [], command = None, data = [], env = {}, **kwargs):
    """Runs a script of this package's package.json as a build step, as `pnpm run` would.

    ```starlark
    load("@rules_tsmono//tools/scripts:defs.bzl", "package_script")

    package_script(
        name = "build",
        srcs = glob(["src/**"]) + ["tsconfig.json"],
        out_dirs = ["dist"],
        script = "build",
        deps = [":node_modules"],
    )
    ```

    The target is a library of the files that the script wrote, so it can stand in any `deps`.

    Args:
        name: The name of the target.
        script: A key of `scripts` in the package.json.
        srcs: The files that the script reads. The package.json is always among them, but a symbolic macro must list it.
        deps: The libraries and npm packages that it needs. The programs of the npm packages are on `PATH`.
        out_dirs: The folders that it writes, relative to this package.
        outs: The single files that it writes, relative to this package.
        command: A shell command to run in place of a script, as `pnpm exec` would.
        data: More files and targets, which `env` may name in `$(rootpath ...)`.
        env: Environment variables. `$(rootpath ...)` of `data` and Make variables are expanded.
        **kwargs: Common attributes, such as `tags` and `visibility`.
    """
    if not out_dirs and not outs:
        fail('//{}:{}: name what the script writes, such as out_dirs = ["dist"]. For a script that writes nothing, use package_script_test.'.format(native.package_name(), name))
    script_action(
        name = name + ".run",
        out_dirs = out_dirs,
        outs = outs,
        subject = name,
        **(_script_attrs(name, script, command, srcs, deps, data, env, kwargs) | kwargs | {"visibility": ["//visibility:private"]})
    )
    engine.js_library(
        name = name,
        srcs = [name + ".run"],
        **_common(kwargs, ["compatible_with", "deprecation", "tags", "target_compatible_with", "testonly", "visibility"])
    )

def package_script_test(name, script = None, srcs = [], deps = [], command = None, data = [], env = {}, **kwargs):
    """Runs a script of this package's package.json as a test, which passes if the script exits with 0.

    ```starlark
    load("@rules_tsmono//tools/scripts:defs.bzl", "package_script_test")

    package_script_test(
        name = "test",
        srcs = glob(["test/**"]),
        script = "test",
        deps = [":build", ":node_modules"],
    )
    ```

    Args:
        name: The name of the test.
        script: A key of `scripts` in the package.json.
        srcs: The files that the script reads. The package.json is always among them, but a symbolic macro must list it.
        deps: The libraries and npm packages that it needs. The programs of the npm packages are on `PATH`.
        command: A shell command to run in place of a script, as `pnpm exec` would.
        data: More files and targets, which `env` and `args` may name in `$(rootpath ...)`.
        env: Environment variables. `$(rootpath ...)` of `data` and Make variables are expanded.
        **kwargs: The attributes of every test, such as `env_inherit`, `size` and `tags`. `args` are
            added to the script's command.
    """
    script_test(name = name, **(_script_attrs(name, script, command, srcs, deps, data, env, kwargs | {"testonly": True}) | kwargs))

"""Runs the scripts of a package.json on declared files alone, as a build step or as a test."""

load("//tools/engine:selected.bzl", "engine")
load("//tools/scripts/private:deploy.bzl", "deploy")
load("//tools/scripts/private:rules.bzl", "script_action", "script_test")
load("//tools/scripts/private:script_binary.bzl", "script_binary")
load("//tools/scripts/private:tsc_check.bzl", "tsc_check_test")

def _common(kwargs, names):
    return {name: kwargs[name] for name in names if name in kwargs}

def _helper(kwargs):
    return _common(kwargs, ["compatible_with", "target_compatible_with", "testonly"]) | {"tags": ["manual"], "visibility": ["//visibility:private"]}

def _script_attrs(name, script, command, srcs, deps, data, env, git, kwargs):
    """Declares the target that gathers the script's files. Returns the attributes that both rules take."""
    if bool(script) == bool(command):
        fail('//{}:{}: set either `script`, such as script = "build", or `command`, such as command = "tsc -b".'.format(native.package_name(), name))
    files = name + ".files"
    engine.plain_files(name = files, srcs = srcs, deps = deps, data = data, **_helper(kwargs))
    return {
        "command": command,
        "data": data,
        "env": env,
        "files": files,
        "manifest": "package.json",
        "script": script,
        "tracked": files if git else None,
    }

def package_script(name, script = None, srcs = [], deps = [], out_dirs = [], outs = [], command = None, data = [], env = {}, all_outputs = False, env_inherit = [], git = False, **kwargs):
    """Runs a script of this package's package.json as a build step, as `pnpm run` would.

    ```starlark
    load("@rules_tsmono//tools/scripts:defs.bzl", "package_script")

    package_script(
        name = "build",
        srcs = glob(["src/**"]) + ["tsconfig.json"],
        script = "build",
        deps = [":node_modules"],
    )
    ```

    The target is a library of the files that the script wrote, so it can stand in any `deps`. Without
    `out_dirs` and `outs`, it holds all that the script wrote, changed or deleted.

    Args:
        name: The name of the target.
        script: A key of `scripts` in the package.json.
        srcs: The files that the script reads. The package.json is always among them, but a symbolic macro must list it.
        deps: The libraries, filegroups and npm packages that it needs. The programs of the npm packages are on `PATH`.
        out_dirs: The folders that it writes, relative to this package.
        outs: The single files that it writes, relative to this package.
        command: A shell command to run in place of a script, in this package's folder. Nothing in it is expanded.
        data: More files and targets, which `env` may name in `$(rootpath ...)`.
        env: Environment variables. `$(rootpath ...)` of `data` and Make variables are expanded.
        all_outputs: Whether it keeps all that the script wrote although it has `out_dirs` or `outs`. Those then
            only offer their paths as plain files too, and may stay unwritten.
        env_inherit: The variables of Bazel's environment that the script sees. A change of one builds this target again.
        git: Whether the script runs in a Git repository, which has one commit of its source files.
        **kwargs: Common attributes, such as `tags` and `visibility`.
    """
    has_archive = all_outputs or not (out_dirs or outs)
    script_action(
        name = name + ".run",
        env_inherit = env_inherit,
        env_values = Label("@tsmono_env//:values") if env_inherit else None,
        has_archive = has_archive,
        out_dirs = out_dirs,
        outs = outs,
        subject = name,
        **(_script_attrs(name, script, command, srcs, deps, data, env, git, kwargs) | kwargs | {"visibility": ["//visibility:private"]})
    )

    # The archive has a library of its own, so that `$(rootpath ...)` of the target names its one folder.
    if has_archive:
        native.filegroup(name = name + ".archive", srcs = [name + ".run"], output_group = "script_outputs", **_helper(kwargs))
        engine.js_library(name = name + ".outputs", srcs = [name + ".archive"], types = [name + ".archive"], **_helper(kwargs))
    engine.js_library(
        name = name,
        srcs = [name + ".run"],
        deps = [name + ".outputs"] if has_archive else [],
        **_common(kwargs, ["compatible_with", "deprecation", "tags", "target_compatible_with", "testonly", "visibility"])
    )

def package_script_test(name, script = None, srcs = [], deps = [], command = None, data = [], env = {}, types = [], git = False, **kwargs):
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
        deps: The libraries, filegroups and npm packages that it needs. The programs of the npm packages are on `PATH`.
        command: A shell command to run in place of a script, in this package's folder. Nothing in it is expanded.
        data: More files and targets, which `env` and `args` may name in `$(rootpath ...)`.
        env: Environment variables. `$(rootpath ...)` of `data` and Make variables are expanded.
        types: Libraries of which it sees only the declarations and npm packages, as a type check needs.
        git: Whether the script runs in a Git repository, which has one commit of its source files.
        **kwargs: The attributes of every test, such as `env_inherit`, `size` and `tags`. `args` are
            added to the script's command.
    """
    as_test = kwargs | {"testonly": True}
    if types:
        engine.plain_files(name = name + ".types", deps = types, **_helper(as_test))
    script_test(
        name = name,
        types = name + ".types" if types else None,
        **(_script_attrs(name, script, command, srcs, deps, data, env, git, as_test) | kwargs)
    )

def tsc_test(name, options = "", deps = [], types = [], data = [], args = [], **kwargs):
    """Runs `tsc` in this package's folder as a test, in a worker that keeps the compiler loaded.

    ```starlark
    load("@rules_tsmono//tools/scripts:defs.bzl", "tsc_test")

    tsc_test(
        name = "typecheck",
        options = "--noEmit",
        types = [":node_modules"],
        deps = glob(["src/**"]) + ["package.json", "tsconfig.json"],
    )
    ```

    Args:
        name: The name of the test.
        options: The arguments of `tsc`, with spaces between them.
        deps: The files, filegroups and libraries that it sees whole.
        types: Libraries of which it sees only the declarations and npm packages. One of these must have `typescript`.
        data: More files.
        args: More arguments, which may hold spaces.
        **kwargs: The attributes of every test, such as `size` and `tags`. `env` is that of tsc.
    """
    helper = _helper(kwargs | {"testonly": True})
    engine.plain_files(name = name + ".files", deps = deps, data = data, **helper)
    engine.plain_files(name = name + ".types", deps = types, **helper)
    tsc_check_test(name = name, files = name + ".files", options = [word for word in options.split(" ") if word] + args, types = name + ".types", **kwargs)

def package_script_binary(name, script, deps = [], env = {}, tags = [], **kwargs):
    """Lets `bazel run` start a script of this package's package.json in the source tree, such as a dev server.

    ```starlark
    load("@rules_tsmono//tools/scripts:defs.bzl", "package_script_binary")

    package_script_binary(
        name = "dev",
        script = "dev",
        deps = [":node_modules"],
    )
    ```

    It first copies the outputs of the builds at and below `deps` into the source tree. Under `//:watch` or ibazel
    it copies them again after each build, while the script keeps running.

    Args:
        name: The name of the target.
        script: A key of `scripts` in the package.json. The `pnpm` on your `PATH` runs it.
        deps: The libraries whose outputs it needs.
        env: Environment variables, beside those of your shell.
        tags: Tags, to which `ibazel_notify_changes` is added.
        **kwargs: Common attributes, such as `visibility`. `args` are added to the script's command.
    """
    script_binary(name = name, script = script, deps = deps, env = env, tags = depset(tags + ["ibazel_notify_changes"]).to_list(), **kwargs)

def package_deploy(name, package, **kwargs):
    """Packs a package with its production dependencies into NAME.tar, which runs with plain Node.

    ```starlark
    load("@rules_tsmono//tools/scripts:defs.bzl", "package_deploy")

    package_deploy(
        name = "deploy",
        package = ":pkg",
    )
    ```

    The archive holds what `pnpm deploy --prod` selects, with the package at its top.

    Args:
        name: The name of the target.
        package: The library beside the package.json that holds that file, the built files and the dependencies.
        **kwargs: Common attributes, such as `tags` and `visibility`.
    """
    engine.plain_files(name = name + ".files", deps = [package], **_helper(kwargs))
    deploy(name = name, files = name + ".files", folder = native.package_relative_label(package).package, out = name + ".tar", **kwargs)

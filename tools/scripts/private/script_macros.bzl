"""The macros package_script and package_script_test."""

load("//tools/engine:selected.bzl", "engine")
load(":attributes.bzl", "common_attributes", "helper_attributes", "task_deps")
load(":rules.bzl", "script_action", "script_test")

visibility("//tools/scripts")

def _script_attrs(name, script, command, srcs, deps, data, env, git, kwargs):
    """Declares the target that gathers the script's files. Returns the attributes that both rules take."""
    if bool(script) == bool(command):
        fail('//{}:{}: set either `script`, such as script = "build", or `command`, such as command = "tsc -b".'.format(native.package_name(), name))
    files = name + ".files"
    engine.plain_files(name = files, srcs = srcs, deps = deps, data = data, **helper_attributes(kwargs))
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
    `out_dirs` and `outs`, it contains all that the script wrote, changed or deleted.

    Args:
        name: The name of the target.
        script: A key of `scripts` in the package.json. Below a call of `workspace_package` you can leave it out: the
            script then has the target's name, and sees the package's `build_inputs` besides `deps`.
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
    if not script and not command:
        script, deps = name, task_deps(name, deps, [":build_inputs" if native.package_name() else ":workspace"])
        kwargs = {"visibility": ["//:__subpackages__"]} | kwargs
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
        native.filegroup(name = name + ".archive", srcs = [name + ".run"], output_group = "script_outputs", **helper_attributes(kwargs))
        engine.js_library(name = name + ".outputs", srcs = [name + ".archive"], types = [name + ".archive"], **helper_attributes(kwargs))
    engine.js_library(
        name = name,
        srcs = [name + ".run"],
        deps = [name + ".outputs"] if has_archive else [],
        **common_attributes(kwargs, ["compatible_with", "deprecation", "tags", "target_compatible_with", "testonly", "visibility"])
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
        script: A key of `scripts` in the package.json. Below a call of `workspace_package` you can leave it out: the
            script then has the test's name, and sees the package's `inputs` besides `deps`. Its `timeout` is then `short`.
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
    if not script and not command:
        # The BUILD file may declare an `inputs` of its own, which then lacks the root's files.
        script, deps = name, task_deps(name, deps, [":inputs", ":build_inputs"] if native.package_name() else [":workspace"])
        kwargs = kwargs if "size" in kwargs else {"timeout": "short"} | kwargs
    as_test = kwargs | {"testonly": True}
    if types:
        engine.plain_files(name = name + ".types", deps = types, **helper_attributes(as_test))
    script_test(
        name = name,
        types = name + ".types" if types else None,
        **(_script_attrs(name, script, command, srcs, deps, data, env, git, as_test) | kwargs)
    )

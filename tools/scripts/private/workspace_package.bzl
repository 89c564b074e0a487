"""The macros that declare the files and the dependencies of a package of a pnpm workspace."""

load("//tools/lint:defs.bzl", "js_library")
load(":lockfile_slice.bzl", "lockfile_slice")
load(":package_files.bzl", "has_types", "is_bazel_file", "is_manifest", "is_root_config", "is_test_file")

visibility("//tools/scripts")

_INTERNAL = {"tags": ["manual"], "visibility": ["//:__subpackages__"]}
_PUBLIC = ["//visibility:public"]

_LINTERS = ["biome", "eslint", "oxlint"]
_FORMATTERS = ["oxfmt", "prettier", "biome"]

def _filegroup(**attrs):
    return struct(rule = native.filegroup, attrs = _INTERNAL | attrs)

def _library(**attrs):
    return struct(rule = js_library, attrs = _INTERNAL | {"tags": ["manual", "no-checks"]} | attrs)

def _suites(suites, folders):
    return {
        name: struct(rule = native.test_suite, attrs = {
            "tests": ["//{}:files_{}_test".format(folder, check) for folder in folders for check in checks],
            "visibility": _INTERNAL["visibility"],
        })
        for name, checks in suites.items()
    }

def _joined(first, second):
    """Adds one list to another. Bazel refuses a label that stands twice."""
    if type(second) != "list":
        return first + second
    return first + [entry for entry in second if entry not in first]

def _declare(macro, targets, extra, omit):
    for name in extra:
        if name not in targets:
            fail('//{}: `extra` names "{}", which {} does not declare. It declares: {}.'.format(native.package_name(), name, macro, ", ".join(sorted(targets))))
    for name, target in targets.items():
        attrs = dict(target.attrs)
        for key, value in extra.get(name, {}).items():
            attrs[key] = _joined(attrs[key], value) if key in ("data", "deps", "srcs", "tags", "tests", "types") and key in attrs else value
        if name not in omit:
            target.rule(name = name, **attrs)

def _checked_in(srcs):
    files = native.glob(["**"], exclude = [".git/**", "bazel-*/**", "**/node_modules/**"], allow_empty = True) if srcs == None else srcs
    return [path for path in files if not is_bazel_file(path)]

def _without_links(node_modules, links):
    """The labels of a package's npm packages. `:node_modules` would bring the builds of its workspace dependencies along."""
    if links and node_modules == [":node_modules"]:
        names = [name for name in native.existing_rules() if name.startswith("node_modules/")]
        node_modules = [":" + name for name in names if name.count("/") == (2 if name.startswith("node_modules/@") else 1)]
    return [label for label in node_modules if label not in links]

def _checks(options):
    """The libraries of the configs that are files of this package, and the options for the checks of `files`."""
    libraries, attrs = {}, {name: value for name, value in options.items() if not name.endswith("_config_deps")}
    for name, value in options.items():
        if not name.endswith("_config") or (type(value) == "string" and value.startswith((":", "//", "@"))):
            continue
        srcs = [value] if type(value) == "string" else value

        # The package's own copy of the tool runs, where it has one.
        tool = "node_modules/" + name.removesuffix("_config")
        own_tool = [":" + tool] if native.package_name() and native.existing_rule(tool) else []
        libraries[name] = _library(srcs = srcs, deps = _joined(own_tool, options.get(name + "_deps", [])), visibility = _PUBLIC)
        attrs[name] = ":" + name
    defaults = {
        "formatter": ([tool for tool in _FORMATTERS if tool + "_config" in options] + ["none"])[0],
        "linters": [tool for tool in _LINTERS if tool + "_config" in options],
    }
    return libraries, defaults | attrs

# buildifier: disable=unnamed-macro
def workspace_package(
        srcs = None,
        builds = [],
        deps = [],
        task_deps = [],
        check_deps = [],
        node_modules = [":node_modules"],
        links = [],
        test_files = None,
        types_from_sources = None,
        suites = {},
        extra = {},
        omit = [],
        **kwargs):
    """Declares the targets that gather a package's files and dependencies, for its tasks and for other packages.

    ```starlark
    load("@rules_tsmono//tools/scripts:defs.bzl", "package_script", "package_script_test", "workspace_package")

    workspace_package(
        builds = [":build"],
        deps = ["//packages/money:pkg"],
    )

    package_script(name = "build")

    package_script_test(name = "test")
    ```

    `sync` writes this call. It declares `pkg`, which other packages import, `inputs`, which the package's scripts see,
    `files`, which has the lint and format tests, and [a few more](adopting-reference.md#the-helper-targets).
    The root's BUILD file must call `workspace_root` too.

    Args:
        srcs: The package's checked-in files. By default, all files outside `node_modules`.
        builds: The builds and generators whose outputs belong to `pkg`.
        deps: What the package's sources need besides `node_modules`, such as npm packages of the root.
        task_deps: What only its tests, configs and scripts need.
        check_deps: What only the linters need, such as the package's own outputs.
        node_modules: The targets of the dependencies in its package.json.
        links: Those of them that lead to other packages of the workspace, which the target `unbuilt` leaves out.
        test_files: The files that only its tests use. By default, files such as `*.test.ts`, and the folders `test`, `tests`, `e2e` and `__tests__`.
        types_from_sources: Whether importers take its types from its sources. By default they do if it has no `builds`.
        suites: For each script that the checks of `files` stand for, the name of its test suite and its checks, as in `{"lint": ["lint"]}`.
        extra: Further attributes for the declared targets, as in `{"pkg": {"data": [":schema"]}}`. Lists of labels and
            `tags` are added, and any other value replaces the macro's own.
        omit: The names of targets that the BUILD file declares itself, so that the macro must not.
        **kwargs: The options of the checks of `files`. A config such as `eslint_config` is a label, or one or more files
            of this package, for which a library of that name is declared. `eslint_config_deps` and its like say what those
            files import. By default, the tools that have a config run.
    """
    files = _checked_in(srcs)
    tests = [path for path in files if is_test_file(path)] if test_files == None else test_files
    is_test = {path: None for path in tests}
    sources = [path for path in files if path not in is_test]
    has_source_types = not builds if types_from_sources == None else types_from_sources
    source_deps = _joined(node_modules, deps + ["//:root_configs"])
    own_files = [":sources", ":test_files"]
    configs, check_options = _checks(kwargs)

    # The root's sources include the whole lockfile and all that `root_inputs` has.
    is_root = not native.package_name()
    for_scripts = {"data": [], "deps": [":task_deps", "//:shared"]} if is_root else {"data": [":lockfile"], "deps": [":task_deps", "//:root_inputs"]}
    targets = configs | _suites(suites, [native.package_name()]) | {
        "build_inputs": _library(srcs = [":sources"], data = for_scripts["data"], deps = for_scripts["deps"] + ([":inputs"] if "inputs" in omit else [])),
        "configs": _filegroup(srcs = [path for path in sources if is_manifest(path)]),
        "files": _library(srcs = own_files, deps = [":task_deps"] + check_deps, tags = [], **check_options),
        "inputs": _library(srcs = own_files, **for_scripts),
        "own_files": _filegroup(srcs = own_files),
        "pkg": _library(
            srcs = [":sources"],
            types = [path for path in sources if has_types(path)] if has_source_types else [],
            deps = builds + source_deps,
            visibility = _PUBLIC,
        ),
        "sources": _filegroup(srcs = sources),
        "task_deps": _library(deps = _joined(source_deps, task_deps)),
        "test_files": _filegroup(srcs = tests),
        "unbuilt": _library(srcs = own_files, deps = ["//:shared"] if is_root else _without_links(node_modules, links)),
    }
    if not is_root:
        targets["lockfile"] = struct(rule = lockfile_slice, attrs = _INTERNAL)

    # An edit of `inputs` is meant for all of the package's tasks.
    inputs = {key: value for key, value in extra.get("inputs", {}).items() if key in ("data", "deps")}
    _declare("workspace_package", targets, {"task_deps": inputs} | extra, omit)

# buildifier: disable=unnamed-macro
def workspace_root(
        srcs = None,
        packages = [],
        outputs = [],
        generators = [],
        configs = [],
        config_deps = [],
        inputs = [],
        node_modules = [":node_modules"],
        suites = {},
        extra = {},
        omit = []):
    """Declares the targets through which the packages of a workspace see its root, and the root sees them.

    ```starlark
    load("@rules_tsmono//tools/scripts:defs.bzl", "workspace_package", "workspace_root")

    workspace_package()

    workspace_root(
        configs = ["tsconfig.base.json"],
        packages = ["packages/money"],
    )
    ```

    `sync` writes this call into the root's BUILD file. Besides [the helper targets](adopting-reference.md#the-helper-targets),
    it declares `root_files/NAME` for each file and folder at the top of the workspace, which any task can have in its `deps`.

    Args:
        srcs: The root's checked-in files. By default, all files outside `node_modules`.
        packages: The folders of the other packages.
        outputs: The libraries and generators of those packages whose outputs the root's scripts see.
        generators: The root's generators that run before the scripts of every package.
        configs: The files that compilers and test runners find by themselves in the folders above a package.
        config_deps: The npm packages of the root that a compiler loads without an import, such as those in `@types`.
        inputs: The files that every script sees besides the top-level configuration files.
        node_modules: The targets of the root's npm packages, without its links to other packages.
        suites: As for `workspace_package`, but each suite has the checks of every package.
        extra: As for `workspace_package`.
        omit: As for `workspace_package`.
    """
    files = _checked_in(srcs)
    by_top = {}
    for path in files:
        by_top.setdefault(path.partition("/")[0], []).append(path)
    settings = [name for name in [".npmrc", "package.json", "pnpm-workspace.yaml"] if name in by_top]
    catalogs = ["pnpm-workspace.yaml"] if "pnpm-workspace.yaml" in by_top else []

    # `shared` has every catalog, so the scripts get only its other parts, unless the user has changed it.
    shared_deps = [":root_configs"] + node_modules
    script_deps = [":shared"] if "shared" in extra or "shared" in omit else shared_deps + [":pnpm_settings"]

    # A type check sees only `types`, and may compile any of these files.
    targets = {"root_files/" + top: _library(srcs = paths, types = [path for path in paths if has_types(path)]) for top, paths in by_top.items()}
    targets |= _suites(suites, [""] + packages) | {
        "manifests": _filegroup(srcs = catalogs + ["//{}:configs".format(folder) for folder in packages]),
        "pnpm_settings": _library(data = [Label("@tsmono_lockfile//:settings")]),
        "root_configs": _library(srcs = configs, deps = config_deps),
        "root_files": _filegroup(srcs = [":sources", ":manifests"] + generators),
        "root_inputs": _library(srcs = _joined([path for path in files if is_root_config(path)], inputs), deps = script_deps + generators),
        "shared": _library(srcs = settings, deps = shared_deps),
        "unbuilt_workspace": _library(deps = [":unbuilt"] + ["//{}:unbuilt".format(folder) for folder in packages]),
        "workspace": _library(deps = [":inputs"] + ["//{}:inputs".format(folder) for folder in packages] + outputs),
    }
    _declare("workspace_root", targets, extra, omit)

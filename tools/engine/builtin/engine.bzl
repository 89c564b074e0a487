"""The builtin engine: tsc and Node, over packages that pnpm installed."""

load("//tools/engine:outputs.bzl", "tsc_outputs")
load("//tools/engine:plain_files.bzl", "plain_files_rule", "projects_aspect")
load(":js_binary.bzl", "JS_BINARY_ATTRS", "JS_TEST_ATTRS", "js_binary", "js_test")
load(":js_library.bzl", "JS_LIBRARY_ATTRS", "TS_CONFIG_ATTRS", "js_library", "ts_config")
load(":providers.bzl", "ConfigInfo", "LibraryInfo")
load(":ts_project.bzl", "EMIT_FLAGS", "EMIT_FOLDERS", "TS_PROJECT_ATTRS", "ts_project", "write_tsconfig")

_COMMON = ["compatible_with", "deprecation", "exec_compatible_with", "exec_properties", "features", "tags", "target_compatible_with", "testonly", "toolchains", "visibility"]
_OF_TESTS = ["args", "flaky", "local", "shard_count", "size", "timeout"]

def _needs_aspect(name, what, offered):
    fail(("//{}:{}: the builtin engine has no {}. Remove it, or use the aspect engine: delete " +
          "`tsmono.engine(name = \"builtin\")` from MODULE.bazel. The builtin engine has: {}.").format(
        native.package_name(),
        name,
        what,
        ", ".join(sorted(offered)),
    ))

def _known_only(rule, offered):
    def macro(name, **kwargs):
        for key, value in kwargs.items():
            if key not in offered and key not in _COMMON and value != None:
                _needs_aspect(name, "attribute `{}` on this rule".format(key), offered)
        rule(name = name, **{key: value for key, value in kwargs.items() if value != None})

    return macro

def _default_srcs(options):
    include = ["**/*.ts", "**/*.tsx"]
    include += ["**/*.js", "**/*.jsx"] if options.allow_js else []
    include += ["**/*.json"] if options.resolve_json_module else []
    exclude = ["**/node_modules/**", "**/package.json", "**/package-lock.json", "**/tsconfig*.json"]
    return native.glob(include, exclude = exclude, allow_empty = True)

def _ts_project(name, compiler, srcs = None, tsconfig = None, transpiler = None, **kwargs):
    # `validate` is accepted so that one BUILD file serves both engines. Here the attributes always win.
    kwargs.pop("validate", None)
    if transpiler not in (None, "tsc"):
        _needs_aspect(name, "custom `transpiler`", ['transpiler = "tsc"'])

    if tsconfig == None:
        tsconfig = "tsconfig.json"
    elif type(tsconfig) == "dict":
        written = tsconfig.get("compilerOptions", {})
        kwargs |= {key: written[option] for key, option in (EMIT_FLAGS | EMIT_FOLDERS).items() if option in written}
        out = "tsconfig_{}.json".format(name)
        write_tsconfig(
            name = name + "_tsconfig_file",
            content = json.encode(tsconfig),
            extends = kwargs.get("extends"),
            out = out,
            tags = ["manual"],
            testonly = kwargs.get("testonly"),
        )
        tsconfig = out

    options = struct(**{key: kwargs.get(key) for key in EMIT_FLAGS | EMIT_FOLDERS})
    srcs = _default_srcs(options) if srcs == None else srcs
    files = [src.removeprefix(":") for src in (srcs if type(srcs) == "list" else []) if type(src) == "string" and "//" not in src]
    outs = tsc_outputs(files, options)
    ts_project(name = name, srcs = srcs, tsconfig = tsconfig, compiler = compiler, outs = outs.js + outs.types, **kwargs)

def _tsconfig_files(target):
    return target[ConfigInfo].files if ConfigInfo in target else None

def _files_of(target):
    return target[LibraryInfo] if LibraryInfo in target else None

_projects = projects_aspect(_tsconfig_files)
_plain_files = plain_files_rule(_projects, _files_of)

# buildifier: disable=unnamed-macro
def builtin_engine(compiler, node = Label("//tools/engine:user_node")):
    """The engine's rules.

    Args:
        compiler: The label of the `tsc` of an npm repository.
        node: The label of the Node that runs its programs and tests.

    Returns:
        A struct with the same fields as the aspect engine's.
    """
    return struct(
        js_binary = _known_only(lambda **kwargs: js_binary(node = node, **kwargs), JS_BINARY_ATTRS.keys() + ["args"]),
        js_library = _known_only(js_library, JS_LIBRARY_ATTRS.keys()),
        js_test = _known_only(lambda **kwargs: js_test(node = node, **kwargs), JS_TEST_ATTRS.keys() + _OF_TESTS),
        node = node,
        plain_files = _plain_files,
        ts_config = _known_only(ts_config, TS_CONFIG_ATTRS.keys()),
        ts_project = _known_only(
            lambda **kwargs: _ts_project(compiler = compiler, **kwargs),
            TS_PROJECT_ATTRS.keys() + ["transpiler", "validate"],
        ),
    )

PINNED_COMPILER = Label("@tsmono_npm_base//:tsc")

# What our own programs are built with, whatever the user has chosen.
engine = builtin_engine(PINNED_COMPILER, node = Label("//tools/engine:tool_node"))

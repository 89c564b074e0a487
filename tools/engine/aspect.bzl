"""The aspect engine: the rules of aspect_rules_ts and aspect_rules_js, as they are."""

load("@aspect_rules_js//js:defs.bzl", "js_binary", "js_library", "js_test")
load("@aspect_rules_js//js:providers.bzl", "JsInfo")
load("@aspect_rules_ts//ts:defs.bzl", "TsConfigInfo", "ts_config", "ts_project")
load(":plain_files.bzl", "plain_files_rule", "projects_aspect", "runfiles_of")

def _tsconfig_files(target):
    return target[TsConfigInfo].deps if TsConfigInfo in target else None

def _files_of(target):
    if JsInfo not in target:
        return None
    info = target[JsInfo]
    return struct(
        runtime = depset(transitive = [info.transitive_sources, info.npm_sources, runfiles_of(target)]),
        types = depset(transitive = [info.transitive_types, info.npm_sources]),
    )

def _ts_project(name, **kwargs):
    # A symbolic macro passes Label objects, and aspect_rules_ts reads `srcs` as strings. So a filegroup stands in for them.
    srcs = kwargs.get("srcs")
    if type(srcs) == "list" and any([type(src) == "Label" for src in srcs]):
        native.filegroup(name = name + ".srcs", srcs = srcs, tags = ["manual"], testonly = kwargs.get("testonly"))
        kwargs["srcs"] = [":{}.srcs".format(name)]
    ts_project(name = name, **kwargs)

_projects = projects_aspect(_tsconfig_files)
_plain_files = plain_files_rule(_projects, _files_of)

engine = struct(
    js_binary = js_binary,
    js_library = js_library,
    js_test = js_test,
    node = Label(":user_node"),
    plain_files = _plain_files,
    ts_config = ts_config,
    ts_project = _ts_project,
)

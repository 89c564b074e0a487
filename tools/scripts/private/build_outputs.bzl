"""Finds what the builds at and below a target write, for the programs in packages/develop."""

load("//tools/engine:plain_files.bzl", "EDGES", "dependencies")

visibility("//tools/scripts")

def _own_outputs(target, rule):
    if rule.kind == "script_action":
        # An output archive contains the named outputs too.
        return target[OutputGroupInfo].script_outputs.to_list() or target[DefaultInfo].files.to_list()

    # The aspect engine copies some sources to the output tree, and those copies are not outputs.
    sources = {file.short_path: True for file in rule.files.srcs + rule.files.assets}
    files = depset(transitive = [target[DefaultInfo].files, getattr(target[OutputGroupInfo], "types", depset())])
    return [file for file in files.to_list() if file.short_path not in sources]

BuildOutputsInfo = provider(
    doc = "What the builds at and below a target write.",
    fields = {
        "files": "depset of File: the outputs, and the lists",
        "lists": "depset of File: for each build, its label and the paths of its outputs as JSON",
    },
)

def _build_outputs_impl(target, ctx):
    below = dependencies(ctx.rule.attr) + ([ctx.rule.attr.files] if type(getattr(ctx.rule.attr, "files", None)) == "Target" else [])
    infos = [each[BuildOutputsInfo] for each in below if BuildOutputsInfo in each]
    outputs, lists = [], []
    if ctx.rule.kind in ("script_action", "ts_project") and not target.label.repo_name:
        outputs = _own_outputs(target, ctx.rule)
        lists = [ctx.actions.declare_file(target.label.name + ".build-outputs")]
        label = "//{}:{}".format(target.label.package, target.label.name)
        ctx.actions.write(lists[0], json.encode({"label": label, "paths": [file.path for file in outputs]}))
    info = BuildOutputsInfo(
        files = depset(outputs + lists, transitive = [each.files for each in infos]),
        lists = depset(lists, transitive = [each.lists for each in infos]),
    )
    return [info, OutputGroupInfo(tsmono_build_outputs = info.files)]

# A script reaches its dependencies through the attribute `files`.
build_outputs = aspect(implementation = _build_outputs_impl, attr_aspects = EDGES + ["files"])

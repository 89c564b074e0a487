"""The macro `dependency_diagram`, and the aspect with which it reads the build graph."""

load(":graph.bzl", "dependency_graph", "plantuml_source", "target_id")
load(":macros.bzl", "diagram")

visibility("//tools/diagrams/...")

_EDGES = ["data", "deps", "exports", "runtime_deps", "src", "srcs"]

_GraphInfo = provider(
    doc = "The build graph at and below a target.",
    fields = {"id": "string: the target's", "records": "depset of struct: see graph.bzl"},
)

def _repository(label):
    """The last part of the canonical name, whose other parts and separators vary with Bazel's version."""
    return label.repo_name.replace("~", "+").rstrip("+").split("+")[-1]

def _graph_aspect_impl(target, ctx):
    below = []
    for edge in _EDGES:
        value = getattr(ctx.rule.attr, edge, None)
        values = value if type(value) == "list" else [value]
        below += [each[_GraphInfo] for each in values if type(each) == "Target" and _GraphInfo in each]
    record = struct(
        macro = getattr(ctx.rule.attr, "generator_name", ""),
        name = target.label.name,
        package = target.label.package,
        repository = _repository(target.label),
        uses = tuple([each.id for each in below]),
    )
    return [_GraphInfo(id = target_id(record), records = depset([record], transitive = [each.records for each in below]))]

_graph_aspect = aspect(implementation = _graph_aspect_impl, attr_aspects = _EDGES)

def _dependency_source_impl(ctx):
    roots = [target[_GraphInfo] for target in ctx.attr.targets if _GraphInfo in target]
    graph = dependency_graph(
        roots = [root.id for root in roots],
        records = depset(transitive = [root.records for root in roots]).to_list(),
        npm = ctx.attr.npm,
        exclude = [("//" + ctx.label.package if each.startswith(":") else "") + each for each in ctx.attr.exclude],
    )
    name = "//{}:{}".format(ctx.label.package, ctx.label.name.removesuffix("_source"))
    if graph.unmatched:
        fail('{}: exclude = ["{}"] matches nothing in the picture. Remove it, or write it as "//a:b", "//a:all" or "//a/...".'.format(name, graph.unmatched[0]))
    if not graph.edges:
        fail("{}: there is nothing to draw. List rules in `targets`, such as those of ts_project.".format(name))
    ctx.actions.write(ctx.outputs.out, plantuml_source(graph.edges))

_dependency_source = rule(
    implementation = _dependency_source_impl,
    attrs = {
        "exclude": attr.string_list(),
        "npm": attr.bool(),
        "out": attr.output(),
        "targets": attr.label_list(aspects = [_graph_aspect]),
    },
)

def dependency_diagram(name, targets, npm = False, exclude = [], **kwargs):
    """Draws the targets and all that they depend on, grouped by package, as the file `NAME.FORMAT`.

    ```starlark
    dependency_diagram(
        name = "architecture",
        targets = ["//apps/shop", "//apps/admin"],
        golden = "images/architecture.png",
    )
    ```

    The targets are analysed, not built. With `golden`, a test fails when the picture goes stale.

    Args:
        name: The name of the target, and of the picture without its extension.
        targets: Where the graph starts. With a test among them, set `testonly = True`.
        npm: Also draws the npm packages that targets use directly.
        exclude: Patterns such as "//a:b", "//a:all" or "//a/..." to leave out, with what only they use.
        **kwargs: As in `diagram`: `format`, `golden`, `scale`, `theme`, `config` and the rest.
            `theme` and `config` replace the default style.
    """
    shared = {key: kwargs[key] for key in ["target_compatible_with", "testonly"] if key in kwargs}
    _dependency_source(
        name = name + "_source",
        out = name + ".puml",
        targets = targets,
        npm = npm,
        exclude = exclude,
        tags = ["manual"],
        **shared
    )
    given = {key: value for key, value in kwargs.items() if value != None}
    style = {} if "theme" in given else {"config": Label(":dependency_style.puml")}
    diagram(name = name, src = name + ".puml", **(style | given))

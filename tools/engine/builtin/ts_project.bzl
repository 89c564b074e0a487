"""The rule that runs tsc."""

load("@bazel_skylib//lib:paths.bzl", "paths")
load("//tools/engine:outputs.bzl", "emits_declarations", "is_compiled", "is_declaration", "package_folder", "relocate", "tsc_outputs")
load("//tools/engine:tsc_worker.bzl", "TSC_WORKER_ATTRS", "run_tsc")
load(":js_library.bzl", "config_files")
load(":providers.bzl", "ConfigInfo", "LibraryInfo", "library")

def _relative_path(ctx, file):
    folder = package_folder(ctx.label)
    path = file.short_path.removeprefix(folder)
    if not file.short_path.startswith(folder) or path.startswith("../"):
        fail("{}: {} is outside this package. Give it a target in its own package, and add that to deps.".format(ctx.label, file.short_path))
    return path

def _in_out_dir(ctx, file):
    path = _relative_path(ctx, file)
    moved = relocate(path, ctx.attr.root_dir, ctx.attr.out_dir)
    if moved == path:
        return file
    out = ctx.actions.declare_file(moved)
    ctx.actions.symlink(output = out, target_file = file)
    return out

def _written_declaration(file):
    """Hand-written declarations may be ambient, so that no import leads tsc to them."""
    return file.path if file.is_source and is_declaration(file.path) else None

def _project(ctx):
    attrs = ctx.attr
    folder = package_folder(ctx.label)
    emit = {
        "allowJs": attrs.allow_js,
        "declaration": emits_declarations(attrs),
        "declarationMap": attrs.declaration_map,
        "emitDeclarationOnly": attrs.emit_declaration_only,
        "noEmit": attrs.no_emit,
        "sourceMap": attrs.source_map,
    }
    if attrs.preserve_jsx:
        emit["jsx"] = "preserve"
    if attrs.resolve_json_module:
        emit["resolveJsonModule"] = True
    return json.encode({
        "args": attrs.args,
        "compiler": ctx.file.compiler.path,
        "declarationDir": folder + (attrs.declaration_dir or attrs.out_dir),
        "emit": emit,
        "label": str(ctx.label).removeprefix("@@" if not ctx.label.repo_name else ""),
        "outDir": folder + attrs.out_dir,
        "rootDir": folder + attrs.root_dir,
        "tsconfig": ctx.file.tsconfig.path,
    })

def _compile(ctx, configs, outputs):
    """Registers the action. Returns the marker files that stand in where tsc writes nothing."""
    roots = [src for src in ctx.files.srcs if is_compiled(src.path, ctx.attr.allow_js) or is_declaration(src.path)]
    if not roots:
        return []
    markers = [] if outputs else [ctx.actions.declare_file(ctx.label.name + ".typecheck")]
    types = depset(transitive = [dep[LibraryInfo].types for dep in ctx.attr.srcs + ctx.attr.deps if LibraryInfo in dep])
    inputs = depset(ctx.files.srcs, transitive = [configs, types])

    # As outside Bazel, a package in node_modules counts only where an import or `types` leads to it.
    ambient = depset(transitive = [
        dep[LibraryInfo].types
        for dep in ctx.attr.srcs + ctx.attr.deps
        if LibraryInfo in dep and dep.label.name.partition("/")[0] != "node_modules"
    ])

    args = ctx.actions.args()
    args.add("compile")
    args.add("--project", _project(ctx))
    args.add_all(roots, before_each = "--root")
    args.add_all(ambient, before_each = "--root", map_each = _written_declaration, expand_directories = False)
    args.add_all(inputs, before_each = "--input", expand_directories = False)
    args.add_all(outputs, before_each = "--output")
    args.add_all(markers, before_each = "--marker")
    run_tsc(
        ctx,
        args = args,
        # Were the compiler a tool, Bazel would restart the worker between ours and the user's.
        inputs = depset(transitive = [inputs, ctx.attr.compiler[DefaultInfo].default_runfiles.files]),
        outputs = outputs + markers,
        is_native = not ctx.file.compiler.path.endswith("/bin/tsc"),
        mnemonic = "TsCompile",
        progress_message = "Compiling %{label}",
    )
    return markers

def _ts_project_impl(ctx):
    compiled = [src for src in ctx.files.srcs if is_compiled(src.path, ctx.attr.allow_js)]
    names = tsc_outputs([_relative_path(ctx, src) for src in compiled], ctx.attr)
    js = [ctx.actions.declare_file(name) for name in names.js]
    types = [ctx.actions.declare_file(name) for name in names.types]
    configs = config_files([ctx.attr.tsconfig] + ([ctx.attr.extends] if ctx.attr.extends else []))
    markers = _compile(ctx, configs, js + types)

    data = [src for src in ctx.files.srcs if src.extension == "json"]
    data = [_in_out_dir(ctx, file) if ctx.attr.out_dir or ctx.attr.root_dir else file for file in data + ctx.files.assets]
    types += [src for src in ctx.files.srcs if is_declaration(src.path)]
    return library(
        ctx,
        runtime = js + data,
        types = types + [file for file in data if file.extension == "json"],
        deps = ctx.attr.srcs + ctx.attr.deps,
        data = ctx.attr.data,
    ) + [
        ConfigInfo(files = configs),
        OutputGroupInfo(types = types, _validation = markers),
        coverage_common.instrumented_files_info(ctx, source_attributes = ["srcs"], dependency_attributes = ["deps"]),
    ]

# The attributes that say which files tsc writes, with their compiler options.
EMIT_FLAGS = {
    "allow_js": "allowJs",
    "composite": "composite",
    "declaration": "declaration",
    "declaration_map": "declarationMap",
    "emit_declaration_only": "emitDeclarationOnly",
    "incremental": "incremental",
    "no_emit": "noEmit",
    "preserve_jsx": None,
    "resolve_json_module": "resolveJsonModule",
    "source_map": "sourceMap",
}

EMIT_FOLDERS = {"declaration_dir": "declarationDir", "out_dir": "outDir", "root_dir": "rootDir"}

TS_PROJECT_ATTRS = {
    "args": attr.string_list(),
    "assets": attr.label_list(allow_files = True),
    "data": attr.label_list(allow_files = True),
    "deps": attr.label_list(providers = [LibraryInfo]),
    "extends": attr.label(allow_single_file = True),
    "srcs": attr.label_list(allow_files = True),
    "tsconfig": attr.label(allow_single_file = [".json"], mandatory = True),
} | {name: attr.bool() for name in EMIT_FLAGS} | {name: attr.string() for name in EMIT_FOLDERS}

ts_project = rule(
    implementation = _ts_project_impl,
    attrs = TS_PROJECT_ATTRS | TSC_WORKER_ATTRS | {
        "compiler": attr.label(allow_single_file = True, cfg = "exec", mandatory = True),
        "outs": attr.output_list(doc = "Gives labels to the outputs that a macro can foresee."),
    },
)

def _write_tsconfig_impl(ctx):
    config = json.decode(ctx.attr.content)
    if ctx.file.extends:
        up = "../" * len(paths.dirname(ctx.outputs.out.short_path).split("/")) if ctx.label.package else "./"
        config["extends"] = up + ctx.file.extends.short_path.replace("../", "external/")
    ctx.actions.write(ctx.outputs.out, json.encode_indent(config))

write_tsconfig = rule(
    implementation = _write_tsconfig_impl,
    attrs = {
        "content": attr.string(),
        "extends": attr.label(allow_single_file = True),
        "out": attr.output(),
    },
)

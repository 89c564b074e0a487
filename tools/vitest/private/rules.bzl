"""The rules behind a vitest_test and its updater."""

load("@bazel_skylib//lib:shell.bzl", "shell")
load("//tools/engine:outputs.bzl", "package_folder")
load("//tools/engine:providers.bzl", "PlainFilesInfo")
load("//tools/engine/npm:npm_store.bzl", "NPM_STORE_FOLDERS")
load("//tools/lint:attach.bzl", "indexed_files")
load("//tools/lint:test_runfiles.bzl", "test_runfiles")
load(":search.bzl", "CONFIGS", "WORKSPACE_FILES", "is_snapshot")

visibility("//tools/vitest/...")

def _short_path(file):
    return file.short_path

def _compiled(entry):
    return json.encode({
        "folder": entry.folder,
        "js": entry.js,
        "source": entry.source.short_path,
        "tsconfig": entry.tsconfig.short_path,
    })

def _config_file(ctx):
    """Picks the config file out of its target, which may also have the files that it imports."""
    files = [file for file in ctx.files.config if file.extension in ("js", "mjs", "cjs", "ts", "mts", "cts")]
    named = [file for file in files if ".config." in file.basename] if len(files) > 1 else files
    if len(named) != 1:
        fail(("{}: config must be one JavaScript or TypeScript file, but {} has {}. " +
              "Name the config file, and put the rest in deps.").format(ctx.label, ctx.attr.config.label, [file.short_path for file in files]))
    return named[0]

def _from_index(ctx):
    """The package's files that the macro could not glob: the config's workspace path, and a link for each path."""
    files = indexed_files(ctx.attr.index) if ctx.attr.index else {}
    folder = package_folder(ctx.label)
    configs = [folder + name for name in CONFIGS if folder + name in files]
    paths = configs + [folder + name for name in WORKSPACE_FILES if folder + name in files]
    if "snapshots" in ctx.attr.from_index:
        paths += [path for path in files if path.startswith(folder) and is_snapshot(path)]
    return struct(
        config = configs[0] if configs and "config" in ctx.attr.from_index else None,
        links = {path: files[path] for path in paths},
    )

def _plan(ctx, files, emitted, indexed):
    """Writes what packages/vitest-runner/plan.ts reads."""
    args = ctx.actions.args().set_param_file_format("multiline")
    args.add(ctx.attr.shown_label, format = "--label=%s")
    args.add(package_folder(ctx.label).rstrip("/") or ".", format = "--folder=%s")
    args.add(ctx.attr.workers, format = "--workers=%s")
    args.add(ctx.file.node.short_path, format = "--node=%s")
    args.add_all(NPM_STORE_FOLDERS, format_each = "--store=%s")
    if ctx.attr.discover:
        args.add("--discover")
    if "HOME" in ctx.attr.env or "HOME" in getattr(ctx.attr, "env_inherit", []):
        args.add("--keep-home")
    if ctx.attr.config:
        args.add(_config_file(ctx).short_path, format = "--config=%s")
    if indexed.config:
        args.add(indexed.config, format = "--config=%s")
    args.add_all([json.encode([path, link.short_path]) for path, link in indexed.links.items()], format_each = "--link=%s")
    if ctx.attr.chdir:
        args.add(ctx.attr.chdir, format = "--chdir=%s")
    if ctx.attr.bundled_vitest:
        args.add(ctx.files.bundled_vitest[0].short_path, format = "--vitest=%s")
    args.add_all(ctx.files.srcs, format_each = "--src=%s", map_each = _short_path)
    args.add_all(emitted, format_each = "--compiled=%s", map_each = _compiled)
    args.add_all(files, format_each = "--file=%s", map_each = _short_path, expand_directories = False)
    plan = ctx.actions.declare_file(ctx.label.name + "_/plan")
    ctx.actions.write(plan, args)
    return plan

def _implementation(ctx, mode):
    plain = ctx.attr.plain_files[PlainFilesInfo]
    below = [plain.originals, plain.runtime] + ([plain.types] if ctx.attr.include_types else [])
    files = depset(ctx.files.srcs + ctx.files.config + ctx.files.data + ctx.files.found_files, transitive = below)
    indexed = _from_index(ctx)
    plan = _plan(ctx, files, plain.emitted, indexed)

    launcher = ctx.actions.declare_file(ctx.label.name + "_/" + mode)
    ctx.actions.write(launcher, is_executable = True, content = "\n".join([
        "#!/usr/bin/env bash",
        # Under `bazel run --run_in_cwd`, the launcher starts outside its runfiles.
        'if [[ -d $0.runfiles ]]; then cd -- "$0.runfiles/_main" || exit; fi',
        "" if "TMPDIR" in ctx.attr.env or mode != "test" else "export TMPDIR=$TEST_TMPDIR",
        'exec ./{} {} {} "$@"\n'.format(shell.quote(ctx.executable._runner.short_path), mode, shell.quote(plan.short_path)),
    ]))
    tools = [ctx.attr._runner, ctx.attr.node] + ([ctx.attr.bundled_vitest] if ctx.attr.bundled_vitest else [])
    runfiles = ctx.runfiles([plan, ctx.file.node] + indexed.links.values(), transitive_files = files).merge_all([tool[DefaultInfo].default_runfiles for tool in tools])
    env = {
        name: ctx.expand_make_variables("env", ctx.expand_location(value, ctx.attr.data), {})
        for name, value in ctx.attr.env.items()
    }
    return [
        DefaultInfo(executable = launcher, runfiles = test_runfiles(ctx, launcher, runfiles) if mode == "test" else runfiles),
        RunEnvironmentInfo(env, inherited_environment = getattr(ctx.attr, "env_inherit", [])),
        coverage_common.instrumented_files_info(ctx, dependency_attributes = ["deps", "srcs"]),
    ]

_ATTRS = {
    "bundled_vitest": attr.label(),
    "chdir": attr.string(),
    "config": attr.label(allow_files = True),
    "data": attr.label_list(allow_files = True),
    "deps": attr.label_list(allow_files = True),
    "discover": attr.bool(),
    "env": attr.string_dict(),
    "found_files": attr.label_list(allow_files = True),
    "from_index": attr.string_list(),
    "include_types": attr.bool(),
    "index": attr.label(),
    "node": attr.label(allow_single_file = True),
    "plain_files": attr.label(providers = [PlainFilesInfo]),
    "shown_label": attr.string(),
    "srcs": attr.label_list(allow_files = True),
    "workers": attr.string(),
    "_runner": attr.label(default = "//packages/vitest-runner", executable = True, cfg = "target"),
}

vitest_test = rule(
    implementation = lambda ctx: _implementation(ctx, "test"),
    attrs = _ATTRS | {
        "env_inherit": attr.string_list(),
        "_lcov_merger": attr.label(default = "//packages/vitest-runner:merge_lcov", executable = True, cfg = "exec"),
    },
    test = True,
)

vitest_update = rule(
    implementation = lambda ctx: _implementation(ctx, "update"),
    attrs = _ATTRS,
    executable = True,
)

"""The rules that put an npm package into the store, and a link into node_modules."""

load("//tools/engine:providers.bzl", "OUTPUT_ARCHIVE_SUFFIX", "PACKAGE_ARCHIVE_SUFFIX")
load("//tools/engine/builtin:providers.bzl", "LibraryInfo", "library")

STORE = "node_modules/.pnpm/"

def _symlink(ctx, path, text):
    link = ctx.actions.declare_symlink(path)
    ctx.actions.symlink(output = link, target_path = text)
    return link

def _unpack(ctx, folder):
    ctx.actions.run_shell(
        # `read` skips the line of JSON before the tar.
        command = 'mkdir -p "$2" && { read -r && tar -xzmof - -C "$2"; } <"$1"',
        arguments = [ctx.file.archive.path, folder.path],
        inputs = [ctx.file.archive],
        outputs = [folder],
        # Setting a sandbox up costs more than unpacking does.
        execution_requirements = {"no-sandbox": "1"},
        mnemonic = "NpmPackage",
        progress_message = "Unpacking npm package " + ctx.attr.package,
    )

_COPY = """\
while IFS= read -r from && IFS= read -r to; do
  if [ -d "$from" ]; then mkdir -p "$1/$to" && cp -RL "$from/." "$1/$to" && chmod -R u+w "$1/$to"
  else mkdir -p "$(dirname "$1/$to")" && cp -f "$from" "$1/$to"; fi || exit
done <"$2"
"""

def _copy_project(ctx, folder):
    """Copies the files of a project's `pkg`, so that they import the packages beside the copy."""
    info = ctx.attr.project[LibraryInfo]
    prefix = (("../" + ctx.label.repo_name + "/") if ctx.label.repo_name else "") + ctx.attr.project_folder
    files = [
        file
        for file in depset(transitive = [info.runtime, info.types]).to_list()
        if (file.short_path + "/").startswith(prefix) and "/node_modules/" not in "/" + file.short_path and
           not file.path.endswith(OUTPUT_ARCHIVE_SUFFIX)
    ]
    pairs = ctx.actions.args().use_param_file("%s", use_always = True).set_param_file_format("multiline")
    for file in files:
        pairs.add_all([file.path, "./" + file.short_path[len(prefix):]])
    ctx.actions.run_shell(
        command = _COPY,
        arguments = [folder.path, pairs],
        inputs = files,
        outputs = [folder],
        mnemonic = "NpmInject",
        progress_message = "Copying injected package " + ctx.attr.package,
    )

def _stored_archive(ctx):
    """The archive at its place in the store, by which runners know it for a package."""
    if not ctx.file.archive.is_source:
        return ctx.file.archive
    link = ctx.actions.declare_file(ctx.label.name + PACKAGE_ARCHIVE_SUFFIX)
    ctx.actions.symlink(output = link, target_file = ctx.file.archive)
    return link

def _npm_package_impl(ctx):
    modules = ctx.label.name + "/node_modules/"
    folder = ctx.actions.declare_directory(modules + ctx.attr.package)
    if ctx.attr.project:
        _copy_project(ctx, folder)
    else:
        _unpack(ctx, folder)
    links = {modules + name: text for name, text in ctx.attr.links.items()}
    hoisted = {
        STORE + "node_modules/" + name: "../" * len(name.split("/")) + modules.removeprefix(STORE) + ctx.attr.package
        for name in ctx.attr.hoisted_as
    }
    files = [folder] + [_symlink(ctx, path, text) for path, text in (links | hoisted).items()]
    if ctx.attr.project:
        providers = library(ctx, runtime = files, types = files, deps = [ctx.attr.project])
    elif ctx.attr.is_bundled:
        providers = library(ctx, runtime = files, types = files, deps = [])
    else:
        providers = library(ctx, runtime = files, types = files, deps = [], archives = [_stored_archive(ctx)], is_lazy = ctx.attr.is_lazy)
    return providers + [OutputGroupInfo(folder = [folder])]

npm_package = rule(
    implementation = _npm_package_impl,
    attrs = {
        "archive": attr.label(allow_single_file = True),
        "hoisted_as": attr.string_list(doc = "The names under which the other stored packages find it."),
        "is_bundled": attr.bool(doc = "Whether it is a package of our own programs, which run from folders."),
        "is_lazy": attr.bool(doc = "Whether `archive` comes from a lazy install."),
        "links": attr.string_dict(doc = "The text of the symlinks to its dependencies, by their names."),
        "package": attr.string(),
        "project": attr.label(doc = "In place of `archive`, the `pkg` of an injected project.", providers = [LibraryInfo]),
        "project_folder": attr.string(doc = "The folder of that project's files, empty or with a slash at its end."),
    },
)

def _npm_closure_impl(ctx):
    undeclared = ctx.files.undeclared
    return library(ctx, runtime = [], types = [], deps = ctx.attr.deps, archives = undeclared, is_lazy = bool(undeclared))

npm_closure = rule(
    doc = "A stored package with all that it can import.",
    implementation = _npm_closure_impl,
    attrs = {
        "deps": attr.label_list(providers = [LibraryInfo]),
        "undeclared": attr.label(doc = "In a lazy install, the folder of the archives that analysis cannot know of."),
    },
)

def _npm_link_impl(ctx):
    if ctx.attr.error:
        fail(ctx.attr.error)
    link = ctx.files.link or ([_symlink(ctx, ctx.attr.path, ctx.attr.text)] if ctx.attr.text else [])
    return library(ctx, runtime = link, types = link, deps = ctx.attr.deps, offers_folders = True)

npm_link = rule(
    implementation = _npm_link_impl,
    attrs = {
        "deps": attr.label_list(providers = [LibraryInfo]),
        "error": attr.string(doc = "Why this link cannot be built, if it cannot."),
        "link": attr.label(doc = "In place of `path` and `text`, another npm_link that makes the symlink."),
        "path": attr.string(),
        "text": attr.string(doc = "The symlink's text. Empty for an optional package that is not installed."),
    },
)

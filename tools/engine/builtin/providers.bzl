"""What the builtin engine's rules tell each other."""

load("//tools/engine:plain_files.bzl", "runfiles_of")
load("//tools/engine:providers.bzl", "PackageFoldersInfo", "runfiles_with_packages")

LibraryInfo = provider(
    doc = "The files of a target and of all that it depends on. Each of the user's npm packages is one archive.",
    fields = {
        "lean_runfiles": "runfiles: without the folders of lazily installed packages",
        "runtime": "depset of File: needed to run it",
        "types": "depset of File: needed to compile against it",
    },
)

ConfigInfo = provider(
    doc = "A tsconfig with what it extends.",
    fields = {"files": "depset of File"},
)

def _runtime_of(target):
    return target[LibraryInfo].runtime if LibraryInfo in target else runfiles_of(target)

def _lean_runfiles(target):
    return target[LibraryInfo].lean_runfiles if LibraryInfo in target else target[DefaultInfo].default_runfiles

def library(ctx, *, runtime, types, deps, data = [], archives = None, is_lazy = False, offers_folders = False):
    """The providers of a library.

    Args:
        ctx: The rule's context.
        runtime: Its own files that run.
        types: Its own files that a compiler reads.
        deps: Targets that it needs to compile and to run.
        data: Targets that it needs only to run.
        archives: The package archives that runners get in place of its own files, if it has such.
        is_lazy: Whether those come from a lazy install.
        offers_folders: Whether the runfiles of its DefaultInfo have the folders of such packages. Then it must be tagged `manual`.

    Returns:
        A list of DefaultInfo, LibraryInfo and PackageFoldersInfo.
    """
    data_files = depset(transitive = [each[DefaultInfo].files for each in data])
    own = ctx.runfiles(runtime, transitive_files = data_files)
    runfiles = own.merge_all([runfiles_with_packages(each) for each in deps + data])
    lean = (ctx.runfiles() if is_lazy else own).merge_all([_lean_runfiles(each) for each in deps + data])
    info = LibraryInfo(
        lean_runfiles = lean,
        runtime = depset(archives or runtime, transitive = [data_files] + [_runtime_of(each) for each in deps + data]),
        types = depset(archives or types, transitive = [dep[LibraryInfo].types for dep in deps if LibraryInfo in dep]),
    )
    default = DefaultInfo(files = depset(runtime or types), runfiles = runfiles if offers_folders else lean)
    return [default, info, PackageFoldersInfo(runfiles = runfiles)]

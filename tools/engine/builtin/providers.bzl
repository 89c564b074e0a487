"""What the builtin engine's rules tell each other."""

load("//tools/engine:plain_files.bzl", "runfiles_of")
load("//tools/engine:providers.bzl", "PackageFoldersInfo", "runfiles_with_packages")

LibraryInfo = provider(
    doc = "The files of a target and of all that it depends on, npm packages included.",
    fields = {
        "is_lazy": "bool: whether it has the user's lazily installed packages. `runtime` and `types` have those as archives",
        "lean_runfiles": "runfiles: without the folders of those packages",
        "packed": "struct: the same with the archives of npm packages, and with `data`. See PlainFilesInfo",
        "runtime": "depset of File: needed to run it",
        "types": "depset of File: needed to compile against it",
    },
)

ConfigInfo = provider(
    doc = "A tsconfig with what it extends.",
    fields = {"files": "depset of File"},
)

def _packed(runtime, types, deps, data):
    """Bazel's sandbox makes a symlink for each file of a folder, so a script is given one archive in its place."""
    below = [dep[LibraryInfo].packed for dep in deps if LibraryInfo in dep]
    at_runtime = below + [each[LibraryInfo].packed for each in data if LibraryInfo in each]
    others = [each[DefaultInfo].files for each in data] + [runfiles_of(each) for each in deps + data if LibraryInfo not in each]
    return struct(
        runtime = depset(runtime, transitive = [each.runtime for each in at_runtime] + others),
        types = depset(types, transitive = [each.types for each in below]),
    )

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
        archives: The package archives that can stand for its own files, if it has such.
        is_lazy: Whether those come from a lazy install.
        offers_folders: Whether the runfiles of its DefaultInfo have the folders of such packages. Then it must be tagged `manual`.

    Returns:
        A list of DefaultInfo, LibraryInfo and PackageFoldersInfo.
    """
    below = [dep[LibraryInfo] for dep in deps if LibraryInfo in dep]
    own = ctx.runfiles(runtime, transitive_files = depset(transitive = [each[DefaultInfo].files for each in data]))
    runfiles = own.merge_all([runfiles_with_packages(each) for each in deps + data])
    has_lazy_packages = is_lazy or any([each[LibraryInfo].is_lazy for each in deps + data if LibraryInfo in each])
    lean = (ctx.runfiles() if is_lazy else own).merge_all([_lean_runfiles(each) for each in deps + data]) if has_lazy_packages else runfiles
    info = LibraryInfo(
        is_lazy = has_lazy_packages,
        lean_runfiles = lean,
        packed = _packed(archives or runtime, archives or types, deps, data),
        runtime = depset(archives if is_lazy else runtime, transitive = [each.runtime for each in below]),
        types = depset(archives if is_lazy else types, transitive = [each.types for each in below]),
    )
    default = DefaultInfo(files = depset(runtime or types), runfiles = runfiles if offers_folders else lean)
    return [default, info, PackageFoldersInfo(runfiles = runfiles)]

"""Finds the config files of the whole workspace, without glob().

A glob stops at the border of a package, and a symbolic macro may not call glob() at all. So repositories
walk the workspace and watch its folders. Adding any file makes Bazel walk again, and two things keep
that cheap:

- The walk is split into shards. Below the top few levels, only one shard lists a given folder.
- The index that the checks depend on reads only the shards' results, so it changes only when a config
  file is added or removed.

These repositories describe the checkout on this machine. Being `local` or `configure` keeps
`--vendor_dir` from storing them.
"""

load("@bazel_skylib//lib:paths.bzl", "paths")
load(":files.bzl", "matcher")
load(":folders.bzl", "bazelignored_folders", "gitignored_names", "may_enter", "without_output_folders")

visibility("//tools/lint/...")

_SHARDS = 16

# Every shard lists the top levels. The first level with this many folders is divided among the shards.
_WIDE_LEVEL = 48

# Starlark has no unbounded loop.
_MAX_DEPTH = 256

_SKIPPED_FOLDERS = [".git", ".hg", ".jj", "node_modules"]

# Bazel's vendor folder and output base have these files, and so do the caches of many tools.
_SKIP_MARKERS = ["VENDOR.bazel", "DO_NOT_BUILD_HERE", "CACHEDIR.TAG"]

def _can_be_in_label(name):
    return ":" not in name and "\\" not in name and "\n" not in name

def _list_folder(rctx, search, folder):
    """Adds a folder's wanted files and the names in its .gitignore to `search`, and returns its subfolders."""
    entries = {entry.basename: entry for entry in rctx.workspace_root.get_child(folder).readdir(watch = "yes")}
    if folder and any([marker in entries for marker in _SKIP_MARKERS]):
        return []
    search.gitignored_names.extend(gitignored_names(rctx, entries.get(".gitignore")))
    wants_all = any([name in rctx.attr.folders for name in folder.split("/")])
    prefix = folder + "/" if folder else ""
    subfolders = []
    for name, entry in entries.items():
        if entry.is_dir:
            if name not in _SKIPPED_FOLDERS and prefix + name not in search.bazelignored and _can_be_in_label(name):
                subfolders.append(prefix + name)
        elif (wants_all or search.is_wanted(name)) and entry.exists and _can_be_in_label(name):
            search.found.append(prefix + name)
    return subfolders

def _walk(rctx, search, level, until_wide = False):
    """Lists the folders in `level` and those below them, one level at a time.

    Returns two lists of folders that it has not entered: the wide level at which it stopped, and the
    folders that Git may ignore. The caller asks Git about all of those at once.
    """
    maybe_ignored = []
    for _ in range(_MAX_DEPTH):
        if not level or (until_wide and len(level) >= _WIDE_LEVEL):
            break
        subfolders = [subfolder for folder in level if may_enter(rctx, folder) for subfolder in _list_folder(rctx, search, folder)]
        may_be_ignored = matcher(search.gitignored_names)
        level = []
        for folder in subfolders:
            name = paths.basename(folder)
            (maybe_ignored if may_be_ignored(name) and name not in rctx.attr.folders else level).append(folder)
    return level, maybe_ignored

def _of_this_shard(rctx, folders):
    return [folder for folder in folders if hash(folder) % _SHARDS == rctx.attr.shard]

def _shard_repository_impl(rctx):
    search = struct(bazelignored = bazelignored_folders(rctx), found = [], gitignored_names = [], is_wanted = matcher(rctx.attr.names))
    wide_level, ignored_at_top = _walk(rctx, search, [""], until_wide = True)
    _, ignored_below = _walk(rctx, search, _of_this_shard(rctx, wide_level))

    # A folder that turns out not to be ignored may contain more folders to ask about.
    maybe_ignored = _of_this_shard(rctx, ignored_at_top) + ignored_below
    for _ in range(_MAX_DEPTH):
        if not maybe_ignored:
            break
        _, maybe_ignored = _walk(rctx, search, without_output_folders(rctx, maybe_ignored))
    rctx.file("BUILD.bazel", "")
    rctx.file("found.txt", "\n".join(sorted(search.found)), legacy_utf8 = False)

_shard_repository = repository_rule(
    implementation = _shard_repository_impl,
    attrs = {"folders": attr.string_list(), "names": attr.string_list(), "shard": attr.int()},
    # Before it reuses any other repository, Bazel 7 lists again every folder that was watched, and
    # fails the build if one has been deleted. A local repository is fetched again without that step.
    local = True,
)

_INDEX_BUILD = """\
load("{rule}", "config_index")

config_index(
    name = "index",
    srcs = {srcs},
    visibility = ["//visibility:public"],
)
"""

def source_path(rctx, label):
    """Says whether a label names a source file of the workspace.

    Args:
        rctx: The context of a repository rule.
        label: A canonical label, as a string.

    Returns:
        The file's workspace path, or None for any other target.
    """
    if not label.startswith("@@//"):
        return None
    path = label.removeprefix("@@//").replace(":", "/").removeprefix("/")
    file = rctx.workspace_root.get_child(path)
    rctx.watch(file)
    return path if file.exists and not file.is_dir else None

def _index_repository_impl(rctx):
    found = {path: None for shard in rctx.attr.shards for path in rctx.read(shard).split("\n") if path}
    named = [source_path(rctx, label) for label in rctx.attr.named]
    found.update({path: None for path in named if path})

    # Through a link, an edit of a config reaches the checks with no new fetch. The suffix keeps a
    # link to a BUILD file from making a package here.
    for path in found:
        rctx.symlink(rctx.workspace_root.get_child(path), "files/{}.link".format(path))
    srcs = ",\n".join(['":files/{}.link"'.format(path.replace('"', '\\"')) for path in sorted(found)])
    rctx.file("BUILD.bazel", _INDEX_BUILD.format(rule = Label(":index.bzl"), srcs = "[" + srcs + "]"), legacy_utf8 = False)

_index_repository = repository_rule(
    implementation = _index_repository_impl,
    attrs = {"named": attr.string_list(), "shards": attr.label_list()},
    configure = True,
)

def config_repositories(name, *, names, folders = [], named = []):
    """Creates the repository `name`, whose target `index` has a ConfigIndexInfo.

    Args:
        name: The name of the repository.
        names: Patterns for the names of the files to find.
        folders: The names of folders whose files are all wanted.
        named: Canonical labels. Those that are source files of the workspace join the index.

    Returns:
        The labels of the files that list what was found.
    """
    shards = ["{}_{}".format(name, shard) for shard in range(_SHARDS)]
    for shard, repository in enumerate(shards):
        _shard_repository(name = repository, folders = folders, names = names, shard = shard)
    listings = ["@{}//:found.txt".format(shard) for shard in shards]
    _index_repository(name = name, named = named, shards = listings)
    return listings

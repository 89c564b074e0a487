"""Finds the config files of the whole workspace, without glob().

A glob stops at the border of a package, and a symbolic macro may not call one. So repositories
walk the workspace and watch its folders. Adding any file makes Bazel walk again, and two things
keep that cheap. The walk is split into shards, of which only one lists a given folder. And the
index that the checks depend on reads only the shards' results, so it stays as it is unless a config
file came or went.

These repositories describe the checkout on this machine. Being `local` or `configure` keeps
`--vendor_dir` from storing them.
"""

load(":files.bzl", "BUILD_FILES", "matcher")

visibility("//tools/lint/...")

_SHARDS = 16

# Every shard lists the folders down to the first level that has this many, and they share out that level.
_WIDE_LEVEL = 48

_MAX_DEPTH = 256

_SKIPPED_FOLDERS = [".git", ".hg", ".jj", "node_modules"]

# Bazel's vendor folder and output base have these files, and so do the caches of many tools.
_SKIP_MARKERS = ["VENDOR.bazel", "DO_NOT_BUILD_HERE", "CACHEDIR.TAG"]

def _ignored_folders(rctx):
    file = rctx.workspace_root.get_child(".bazelignore")
    rctx.watch(file)
    return {line.strip().removeprefix("./").rstrip("/"): None for line in (rctx.read(file).splitlines() if file.exists else [])}

def _is_walked(rctx, real_folder, prefix, entry):
    """A link to a folder may lead anywhere, so it is followed only to a package, and not from within another link."""
    target = entry.realpath
    if target == real_folder.get_child(entry.basename):
        return True
    is_within_link = real_folder != rctx.workspace_root.realpath.get_child(prefix)
    is_loop = "{}/".format(real_folder).startswith("{}/".format(target))
    is_package = any([entry.get_child(name).exists for name in BUILD_FILES])
    return is_package and not is_within_link and not is_loop and "/execroot/" not in str(target)

def _list_folder(rctx, prefix, is_wanted, ignored):
    """Returns the wanted files of a folder, and the prefixes of its subfolders."""
    folder = rctx.workspace_root.get_child(prefix)
    entries = {entry.basename: entry for entry in folder.readdir(watch = "yes")}
    if prefix and [marker for marker in _SKIP_MARKERS if marker in entries]:
        return [], []
    takes_all = any(["/{}/".format(name) in "/" + prefix for name in rctx.attr.folders])
    real_folder = folder.realpath
    files, folders = [], []
    for name, entry in entries.items():
        # No label can name a file below such a name, so it cannot hold a source.
        if ":" in name or "\\" in name or "\n" in name:
            continue
        if not entry.is_dir:
            if (takes_all or is_wanted(name)) and entry.exists:
                files.append(prefix + name)
        elif name not in _SKIPPED_FOLDERS and prefix + name not in ignored and _is_walked(rctx, real_folder, prefix, entry):
            folders.append(prefix + name + "/")
    return files, folders

def _shard_repository_impl(rctx):
    is_wanted = matcher(rctx.attr.names)
    ignored = _ignored_folders(rctx)
    found = []
    level = [""]
    is_split = False
    for _ in range(_MAX_DEPTH):
        if not is_split and len(level) >= _WIDE_LEVEL:
            is_split = True
            level = [prefix for prefix in level if hash(prefix) % _SHARDS == rctx.attr.shard]
        listed = [_list_folder(rctx, prefix, is_wanted, ignored) for prefix in level]
        found += [file for files, _ in listed for file in files]
        level = [prefix for _, folders in listed for prefix in folders]
    rctx.file("BUILD.bazel", "")
    rctx.file("found.txt", "\n".join(sorted(found)), legacy_utf8 = False)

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
    """
    shards = ["{}_{}".format(name, shard) for shard in range(_SHARDS)]
    for shard, repository in enumerate(shards):
        _shard_repository(name = repository, folders = folders, names = names, shard = shard)
    _index_repository(name = name, named = named, shards = ["@{}//:found.txt".format(shard) for shard in shards])

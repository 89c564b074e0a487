"""A repository that offers the files of this checkout in groups, whichever package they are in."""

_SHIPPED_FOLDERS = ["packages", "tools"]
_SHIPPED_AT_THE_TOP = [".prettierrc", "BUILD.bazel", "LICENSE", "MODULE.bazel", "README.md", "bazelw"]
_TEST_FOLDERS = ["__snapshots__", "fixtures", "testdata", "tests"]

# Starlark has no unbounded loop.
_MAX_DEPTH = 32

def _is_released(path):
    parts = path.split("/")
    if len(parts) == 1:
        return path in _SHIPPED_AT_THE_TOP or path.endswith(".bzl")
    is_test = ".test." in parts[-1] or any([part in _TEST_FOLDERS for part in parts])
    return parts[0] in _SHIPPED_FOLDERS and not is_test and not path.startswith("tools/release/")

_GROUPS = {
    "examples": lambda path: path.startswith("examples/"),
    "release": _is_released,
    "shell": lambda path: path.endswith(".sh") or path in ("bazelw", ".ci/run"),
    "sources": lambda path: path.rpartition(".")[2] in ("cts", "mts", "ts", "tsx") and not path.startswith("examples/"),
}

def _list(root, watch):
    """Returns the files below `root` by their paths, and whether it left out a node_modules."""
    files = {}
    has_node_modules = False
    level = {"": root}
    for _ in range(_MAX_DEPTH):
        below = {}
        for prefix, folder in level.items():
            for entry in folder.readdir(watch = watch):
                if entry.basename == "node_modules":
                    has_node_modules = True
                elif entry.is_dir:
                    below[prefix + entry.basename + "/"] = entry
                else:
                    files[prefix + entry.basename] = entry
        level = below
    return struct(files = files, has_node_modules = has_node_modules)

def _list_files(rctx):
    files = {}
    for entry in rctx.workspace_root.readdir(watch = "yes"):
        if entry.basename in (".git", "node_modules") or entry.basename.startswith("bazel-"):
            continue
        if not entry.is_dir:
            files[entry.basename] = entry
            continue

        # Once a watched folder is deleted, Bazel 7 fails every command until `clean --expunge`. So
        # the tree is watched as a whole, unless that would walk through installed npm packages.
        listing = _list(entry, watch = "no")
        if listing.has_node_modules:
            _list(entry, watch = "yes")
        else:
            rctx.watch_tree(entry)
        files |= {entry.basename + "/" + path: file for path, file in listing.files.items()}
    return files

def _checkout_repository_impl(rctx):
    # The suffix stops a linked BUILD file from starting a package here. main.ts removes it again.
    link = lambda path: "files/{}.link".format(path)
    files = _list_files(rctx)
    groups = {name: sorted([path for path in files if belongs(path)]) for name, belongs in _GROUPS.items()}
    for path in depset([path for paths in groups.values() for path in paths]).to_list():
        rctx.symlink(files[path], link(path))
    rctx.file("BUILD.bazel", "\n".join([
        'filegroup(name = "{}", srcs = {}, visibility = ["//visibility:public"])'.format(name, [link(path) for path in paths])
        for name, paths in groups.items()
    ]))

checkout_repository = repository_rule(implementation = _checkout_repository_impl)

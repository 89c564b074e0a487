"""Finds the files of a package that vitest reads without being told to."""

visibility("//tools/vitest/...")

_EXTENSIONS = ["ts", "mts", "cts", "js", "mjs", "cjs"]

# In the order in which vitest looks for them.
CONFIGS = ["{}.config.{}".format(tool, extension) for tool in ["vitest", "vite"] for extension in _EXTENSIONS]

# vitest 2 and 3 take their list of projects from one of these.
WORKSPACE_FILES = ["vitest.{}.{}".format(name, extension) for name in ["workspace", "projects"] for extension in _EXTENSIONS + ["json"]]

# Starlark has no unbounded loop.
_MAX_DEPTH = 64

def is_snapshot(path):
    return path.endswith(".snap") or "/__snapshots__/" in "/" + path

def _snapshots():
    """Walks the package level by level, since `**` also walks the folders that a glob excludes."""
    found = []
    patterns = ["*"]
    for _ in range(_MAX_DEPTH):
        files = {path: None for path in native.glob(patterns, allow_empty = True)}
        found += [path for path in files if is_snapshot(path)]
        entries = native.glob(patterns, exclude_directories = 0, allow_empty = True)
        patterns = [path + "/*" for path in entries if path not in files and _is_searched(path)]
        if not patterns:
            break
    return found

def _is_searched(folder):
    if not native.package_name() and "/" not in folder and (folder.startswith("bazel-") or folder == ".git"):
        return False

    # A glob pattern has no way to escape a wildcard.
    return folder.rpartition("/")[2] != "node_modules" and "*" not in folder and "?" not in folder

def _are_labels(srcs):
    """Whether `srcs`, a list or a select, contains Label objects and no strings."""
    text = repr(srcs)
    return "[Label(" in text and '["' not in text and '"]' not in text

def search_package(srcs, config, snapshots):
    """Fills in the attributes that were left unset.

    A symbolic macro may not call `glob`, and a macro cannot ask whether it is inside one. But the
    label attributes of a symbolic macro arrive as Label objects, where a BUILD file gives strings.
    So there is no `glob` if `srcs` contains Labels, or if `config` and `snapshots` are both set.

    Args:
        srcs: As for `vitest_test`.
        config: As for `vitest_test`.
        snapshots: As for `vitest_test`.

    Returns:
        A struct. `config` may be None, and `files` are further inputs of the test. `from_index`
        lists what the rule has to look for in the workspace's index: "config", "snapshots" or both.
    """
    if _are_labels(srcs) or (config != None and snapshots != None):
        unset = [name for name, value in [("config", config), ("snapshots", snapshots)] if value == None]
        return struct(config = config or None, files = snapshots or [], from_index = unset)

    # The package's config is an input even beside another config, whose `projects` may lead to it.
    present = native.glob(CONFIGS + WORKSPACE_FILES, allow_empty = True)  # In a symbolic macro, set `config` and `snapshots`.
    if config == None:
        config = ([name for name in CONFIGS if name in present] + [None])[0]
    files = present + (_snapshots() if snapshots == None else snapshots)
    return struct(config = config or None, files = files, from_index = [])

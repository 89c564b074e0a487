"""Finds the files of a package that vitest reads without being told to."""

visibility("//tools/vitest/...")

_EXTENSIONS = ["ts", "mts", "cts", "js", "mjs", "cjs"]

# In the order in which vitest looks for them.
_CONFIGS = ["{}.config.{}".format(tool, extension) for tool in ["vitest", "vite"] for extension in _EXTENSIONS]

# vitest 2 and 3 take their list of projects from one of these.
_WORKSPACE_FILES = ["vitest.{}.{}".format(name, extension) for name in ["workspace", "projects"] for extension in _EXTENSIONS + ["json"]]

# Starlark has no unbounded loop.
_MAX_DEPTH = 64

def _snapshots():
    """Walks the package level by level, since `**` also walks the folders that a glob excludes."""
    found = []
    patterns = ["*"]
    for _ in range(_MAX_DEPTH):
        files = {path: None for path in native.glob(patterns, allow_empty = True)}
        found += [path for path in files if path.endswith(".snap") or "/__snapshots__/" in "/" + path]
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

def search_package(config, snapshots):
    """Fills in the attributes that were left unset. With both set, it calls no `glob`.

    Args:
        config: As for `vitest_test`.
        snapshots: As for `vitest_test`.

    Returns:
        A struct of `config`, which may be None, and `files`, the further inputs of the test.
    """
    if config != None and snapshots != None:
        return struct(config = config or None, files = snapshots)

    # The package's own config is an input even beside another, whose `projects` may lead to it.
    present = native.glob(_CONFIGS + _WORKSPACE_FILES, allow_empty = True)
    if config == None:
        config = ([name for name in _CONFIGS if name in present] + [None])[0]
    return struct(config = config or None, files = present + (_snapshots() if snapshots == None else snapshots))

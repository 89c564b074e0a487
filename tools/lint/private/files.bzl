"""Pure functions of file names."""

load("@bazel_skylib//lib:paths.bzl", "paths")

visibility("//tools/lint/...")

# In the order in which Bazel prefers them.
BUILD_FILES = ["BUILD.bazel", "BUILD"]

def is_code(path):
    return path.endswith((".js", ".jsx", ".mjs", ".cjs", ".ts", ".tsx", ".mts", ".cts"))

def expand_braces(patterns):
    """Turns each pattern such as `biome.{json,jsonc}` into one pattern for each choice.

    Args:
        patterns: Patterns with at most one pair of braces each.

    Returns:
        A list of patterns without braces.
    """
    expanded = []
    for pattern in patterns:
        start, _, rest = pattern.partition("{")
        choices, _, end = rest.partition("}")
        expanded += [start + choice + end for choice in choices.split(",")]
    return expanded

def matcher(patterns):
    """Makes a function that says whether a file's name fits one of the patterns.

    Args:
        patterns: Names, in each of which one `*` may stand for any text.

    Returns:
        A function from a name to a bool.
    """
    exact = {pattern: None for pattern in patterns if "*" not in pattern}
    wild = [pattern.split("*") for pattern in {pattern: None for pattern in patterns if "*" in pattern}]

    def matches(name):
        for start, end in wild:
            if name.endswith(end) and name.startswith(start):
                return True
        return name in exact

    return matches

def main_config(names, candidates):
    """Picks a tool's config from the files of a target.

    Args:
        names: The names under which the tool finds a config by itself.
        candidates: Workspace paths.

    Returns:
        The outermost path that has one of the names, or else the first path, or else None.
    """
    known = [path for path in candidates if paths.basename(path) in names]
    ranked = sorted(known, key = lambda path: path.count("/")) + candidates
    return ranked[0] if ranked else None

def folders_above(files):
    """Lists the folders in which a tool looks for the configs of some files.

    Args:
        files: Workspace paths.

    Returns:
        Every folder that contains one of the files at any depth. The first is "", the workspace root.
    """
    folders = {"": None}
    for folder in {path.rpartition("/")[0]: None for path in files}:
        parts = folder.split("/")
        for depth in range(len(parts)):
            folders["/".join(parts[:depth + 1])] = None
    return folders.keys()

"""The logic behind the `source_glob.bzl` that `sync` writes at the root of a workspace."""

# packages/adopt/plan/ignored.ts knows these patterns too. Developers often leave them to a global ignore file.
_ALWAYS = ["**/.DS_Store", "**/.git", "**/.idea", "**/.vscode", "**/node_modules"]

def _hidden(pattern):
    """In Bazel, `*.local` does not match `.env.local`, as it does in Git."""
    return "/".join(["." + part if part.startswith("*") and part.strip("*") else part for part in pattern.split("/")])

def _top_patterns(skipped):
    """Patterns for all files. `**` would do, but it walks through the folders that a glob excludes."""
    files = native.glob(["*"], allow_empty = True)
    entries = native.glob(["*"], exclude = skipped, exclude_directories = 0, allow_empty = True)
    return ["*"] + [entry.replace("?", "*").replace(":", "*") + "/**" for entry in entries if entry not in files]

# buildifier: disable=unnamed-macro
def make_source_glob(ignored = [], ignored_by_package = {}, exceptions_by_package = {}):
    """Returns a function like `glob` that leaves out the files that Git ignores.

    Args:
        ignored: Patterns of the files and folders that are ignored in every package.
        ignored_by_package: Further patterns, by the name of their package.
        exceptions_by_package: Patterns of the files that are checked in although an ignore pattern matches them.

    Returns:
        A function of `include` and `exclude`.
    """

    def source_glob(include, exclude = []):
        here = native.package_name()
        patterns = _ALWAYS + ([] if here else ["bazel-*"]) + ignored + ignored_by_package.get(here, [])
        skipped = {variant + "/**": None for pattern in patterns for variant in [pattern, _hidden(pattern)]}.keys()
        is_everything = include == ["**"]
        found = native.glob(_top_patterns(skipped) if is_everything else include, exclude = exclude + skipped, allow_empty = True)
        exceptions = native.glob(exceptions_by_package.get(here, []), exclude = exclude, allow_empty = True)
        if exceptions and not is_everything:
            included = {path: None for path in native.glob(include, allow_empty = True)}
            exceptions = [path for path in exceptions if path in included]
        return sorted({path: None for path in found + exceptions})

    return source_glob

"""Pure functions that sort the files of a workspace package by their names."""

visibility("//tools/scripts/...")

_CODE = tuple([".{}{}s{}".format(module, language, jsx) for module in ["", "c", "m"] for language in "jt".elems() for jsx in ["", "x"]])

# packages/adopt/plan/sources.ts divides the files in the same way.
_TEST_NAMES = tuple([".{}{}".format(kind, ending) for kind in ["bench", "spec", "spec-d", "test", "test-d"] for ending in _CODE])
_TOP_TEST_FOLDERS = ("e2e/", "test/", "tests/")
_TEST_FOLDERS = ["/__{}__/".format(name) for name in ["fixtures", "mocks", "snapshots", "testfixtures", "tests"]]

_PROSE_NAMES = ["AUTHORS", "CHANGELOG", "CODEOWNERS", "CONTRIBUTORS", "COPYING", "LICENCE", "LICENSE", "NOTICE", "README"]
_PROSE_ENDINGS = (".adoc", ".gif", ".jpeg", ".jpg", ".md", ".mdx", ".pdf", ".png", ".rst", ".svg", ".webp")

_BAZEL_FILES = [".bazelignore", ".bazelversion", "BUILD", "BUILD.bazel", "MODULE.bazel", "MODULE.bazel.lock", "REPO.bazel", "WORKSPACE", "WORKSPACE.bazel", "WORKSPACE.bzlmod", "source_glob.bzl"]

def is_test_file(path):
    if path.endswith(_TEST_NAMES) or path.startswith(_TOP_TEST_FOLDERS):
        return True
    return "__" in path and any([folder in "/" + path for folder in _TEST_FOLDERS])

def has_types(path):
    """Whether a compiler can take types from the file."""
    return path.endswith(_CODE) or path.endswith(".json")

def is_manifest(path):
    """Whether the file describes its package to tools that go through the whole workspace."""
    if path in ("package.json", "turbo.json"):
        return True
    return "/" not in path and path.startswith(("jsconfig", "tsconfig")) and path.endswith(".json")

def is_bazel_file(path):
    name = path.rpartition("/")[2]
    return name in _BAZEL_FILES or name.endswith(".bazelrc")

def is_root_config(path):
    """Whether a tool that runs in a package may look for this file of the workspace root."""

    # Each package gets its own slice of pnpm's two files.
    if "/" in path or path in ("pnpm-lock.yaml", "pnpm-workspace.yaml") or path.lower().endswith(_PROSE_ENDINGS):
        return False
    return path.removesuffix(".txt").upper().partition("-")[0] not in _PROSE_NAMES

"""Checks this repository's Markdown, JSON, YAML, CSS and Starlark."""

load(":programs.bzl", "file_checks")

visibility("//...")

_KINDS = ["bazel", "bzl", "css", "json", "md", "yaml", "yml"]

_NOT_OURS = [".git", "bazel-*", "node_modules"]

# buildifier: disable=unnamed-macro
def package_checks(exclude = []):
    """Checks the files of the calling package. Every BUILD file calls this once.

    A glob stops at a subpackage, so each package also depends on the `package_checks` target of
    those below it: one that lacks the call fails `bazel test //...` with "no such target".

    Args:
        exclude: Folders and subpackages to leave out.
    """
    if native.repo_name():
        return

    # A pattern that starts with `**` would walk through Bazel's output tree before `exclude` applies.
    skipped = _NOT_OURS + exclude
    files = native.glob(["*"], allow_empty = True)
    folders = [path for path in native.glob(["*"], exclude = skipped, exclude_directories = 0, allow_empty = True) if path not in files]
    files += native.glob([folder + "/**" for folder in folders], allow_empty = True)
    file_checks(
        name = "package_files",
        srcs = [path for path in files if path.rpartition(".")[2] in _KINDS],
    )

    below = native.subpackages(include = ["*"] + [folder + "/**" for folder in folders], exclude = skipped, allow_empty = True)
    native.filegroup(
        name = "package_checks",
        srcs = ["//{}:package_checks".format((native.package_name() + "/" + each).removeprefix("/")) for each in below],
        visibility = ["//:__subpackages__"],
    )

"""The folders that `includes` and `urls` name."""

load("@bazel_skylib//lib:paths.bzl", "paths")

visibility("//tools/diagrams/...")

def folder_problem(folder, package):
    """Says what is wrong with a folder, if anything.

    Args:
        folder: An entry of `includes`, or a value of `urls`.
        package: The target's package.

    Returns:
        A message, or None.
    """
    if folder.startswith("@") and not folder.startswith("@@"):
        return "is in another repository, which cannot be named inside select() or a symbolic macro's configurable attribute"
    if ":" in folder:
        return "is a label. Name a folder, such as \".\" or \"//docs/style\", and list its files in `deps`"
    if folder.startswith("/") and not folder.startswith("//"):
        return "is an absolute path. Start it with // for the root of the workspace"
    path = folder.partition("//")[2] if folder.startswith(("@", "//")) else paths.join(package, folder)
    if (paths.normalize(path) + "/").startswith("../"):
        return "leaves the workspace. Name a folder inside it"
    return None

def folder_path(folder, workspace_root, package):
    """The path of a folder from the execution root.

    Args:
        folder: An entry of `includes`, or a value of `urls`.
        workspace_root: The path of the target's repository.
        package: The target's package.

    Returns:
        A path, which is "." for the root of the main repository.
    """
    if folder.startswith("@@"):
        repository, _, path = folder.partition("//")
        parts = [Label(repository + "//:all").workspace_root, path]
    elif folder.startswith("//"):
        parts = [workspace_root, folder[2:]]
    else:
        parts = [workspace_root, package, folder]
    return paths.normalize("/".join([part for part in parts if part]))

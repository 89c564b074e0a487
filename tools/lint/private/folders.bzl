"""Decides which folders the search for configs enters. See scan.bzl."""

load(":files.bzl", "BUILD_FILES", "folders_above")

visibility("//tools/lint/...")

_GIT = ["git", "-c", "core.quotePath=false"]

_FIND_BUILD_FILES = ["-name", "node_modules", "-prune", "-o", "-type", "f", "(", "-name", "BUILD", "-o", "-name", "BUILD.bazel", ")", "-print"]

def _parent(path):
    return path.rpartition("/")[0]

def _is_package(folder):
    # Where the file system ignores case, as on macOS, a folder called `build` also exists as `BUILD`.
    files = [folder.get_child(name) for name in BUILD_FILES]
    return any([file.exists and not file.is_dir for file in files])

def _is_below_link(rctx, folder):
    """Whether the path to a folder's parent goes through a symbolic link."""
    parent = _parent(folder)
    return rctx.workspace_root.get_child(parent).realpath != rctx.workspace_root.realpath.get_child(parent)

def may_enter(rctx, folder):
    """Says whether the search may list a folder.

    A link may lead anywhere, so it is followed only if it leads to a package and is not below another link.

    Args:
        rctx: The context of a repository rule.
        folder: A workspace path.

    Returns:
        A bool.
    """
    entry = rctx.workspace_root.get_child(folder)
    if not folder or not entry.is_dir:
        return entry.is_dir
    real_parent, target = entry.dirname.realpath, entry.realpath
    if target == real_parent.get_child(entry.basename):
        return True
    is_loop = "{}/".format(real_parent).startswith("{}/".format(target))
    return _is_package(entry) and not _is_below_link(rctx, folder) and not is_loop and "/execroot/" not in str(target)

def bazelignored_folders(rctx):
    """The folders that .bazelignore lists, as the keys of a dict."""
    file = rctx.workspace_root.get_child(".bazelignore")
    rctx.watch(file)
    return {line.strip().removeprefix("./").rstrip("/"): None for line in (rctx.read(file).splitlines() if file.exists else [])}

def gitignored_names(rctx, file):
    """The last part of each pattern in a .gitignore. Git is asked only about folders whose names match."""
    lines = rctx.read(file, watch = "yes").splitlines() if file and file.exists and not file.is_dir else []
    names = [line.strip().rstrip("/").rpartition("/")[2] for line in lines]
    return [name for name in names if name.count("*") < 2 and name != "*"]

def _output_lines(rctx, command, paths, last = []):
    """The lines that a program prints about some paths. There are none if Git is missing, or finds no repository."""
    if not paths:
        return []
    return rctx.execute(command + paths + last, working_directory = str(rctx.workspace_root)).stdout.splitlines()

def _outermost_ignored(rctx, paths):
    """The paths that Git ignores, unless it ignores their parent too. The search has then entered that parent on purpose."""
    parents = {_parent(path): None for path in paths}.keys()
    ignored = {path: None for path in _output_lines(rctx, _GIT + ["check-ignore", "--no-index"], parents + paths)}
    return [path for path in paths if path in ignored and _parent(path) not in ignored]

def _folders_with_sources(rctx, paths):
    """The folders at or below `paths` that contain a tracked file or a BUILD file, at any depth."""
    tracked = ["./" + path.removeprefix('"') for path in _output_lines(rctx, _GIT + ["--literal-pathspecs", "ls-files"], paths)]
    return folders_above(tracked + _output_lines(rctx, ["find"], paths, _FIND_BUILD_FILES))

def without_output_folders(rctx, folders):
    """Removes the folders that Git ignores and that contain neither a tracked file nor a package.

    Other tools rewrite a folder such as `dist` at any time, and Bazel fails if it vanishes while it is being listed.

    Args:
        rctx: The context of a repository rule.
        folders: Workspace paths.

    Returns:
        The other paths.
    """

    # Git refuses a path that goes through a link.
    ignored = _outermost_ignored(rctx, ["./" + folder for folder in folders if not _is_below_link(rctx, folder)])
    ignored = [path for path in ignored if not _is_package(rctx.workspace_root.get_child(path))]
    with_sources = _folders_with_sources(rctx, ignored)
    outputs = {path.removeprefix("./"): None for path in ignored if path not in with_sources}
    return [folder for folder in folders if folder not in outputs]

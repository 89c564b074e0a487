"""What an engine tells the rest of rules_tsmono."""

# The end of the name of a file that contains what a build script changed. See packages/input-tree/output-archive.ts.
OUTPUT_ARCHIVE_SUFFIX = ".script-outputs"

# The end of the name of a file that is one npm package. See packages/npm/package-archive.ts.
PACKAGE_ARCHIVE_SUFFIX = ".npm-package"

PackageFoldersInfo = provider(
    doc = """The runfiles of a library with the folders of lazily installed npm packages, which its DefaultInfo leaves out.

Bazel builds the runfiles of every target that `//...` matches, and most targets need no such folder.""",
    fields = ["runfiles"],
)

def runfiles_with_packages(target):
    """The runfiles that a program needs to load a target, with its npm packages as folders."""
    return target[PackageFoldersInfo].runfiles if PackageFoldersInfo in target else target[DefaultInfo].default_runfiles

PlainFilesInfo = provider(
    doc = "The files behind some targets, which an InputTree lays out alike on every engine. On the builtin engine, each of the user's npm packages is one archive.",
    fields = {
        "emitted": "depset of struct: for each compiled file below `deps`, the Files `source` and `tsconfig`, and the short paths `js` and `folder`, of its package",
        "originals": "depset of File: the sources, assets and tsconfigs of every `ts_project` below `deps`",
        "runtime": "depset of File: all that `deps` need to run",
        "tsconfig": "File or None: the tsconfig of `project`",
        "tsconfig_files": "depset of File: that tsconfig and what it extends",
        "types": "depset of File: the declarations and npm packages of `deps`",
    },
)

"""Pure functions that decide which checks a command such as `bazel test //...` selects."""

visibility("//tools/lint/...")

# With these tags Bazel runs a test differently: uncached, alone, outside the sandbox or with more cores.
_SCHEDULING_TAGS = ["exclusive", "exclusive-if-local", "external", "local", "no-cache", "no-local", "no-sandbox", "no-testloasd"]

_SCHEDULING_PREFIXES = ("block-", "cpu:", "disable-", "no-remote", "requires-", "resources:", "supports-", "worker-key-mnemonic")

def selecting_tags(tags):
    """The tags of a target that its checks inherit: all except those that tell Bazel how to run it."""
    return [tag for tag in tags if tag not in _SCHEDULING_TAGS and not tag.startswith(_SCHEDULING_PREFIXES)]

def is_excluded(path, folders):
    """Whether a workspace path is one of the `folders`, or lies below one."""
    return any([(path + "/").startswith(folder + "/") for folder in folders])

def exclude_error(folders):
    """Validates the value of `exclude`.

    Args:
        folders: Its entries, without a trailing slash.

    Returns:
        A sentence that says what is wrong, or None.
    """
    for folder in folders:
        is_pattern = any([mark in folder for mark in ["*", ":", "\\"]])
        if is_pattern or any([part in ("", ".", "..", "...") for part in folder.split("/")]):
            return 'exclude takes folders as paths from the workspace root, such as "apps/legacy". {} is not such a path.'.format(repr(folder))
    return None

"""Reads an .npmrc, and fills in the environment variables that it names."""

_REGISTRY_KEYS = ["always-auth", "ca", "cafile", "cert", "email", "http-proxy", "https-proxy", "key", "no-proxy", "noproxy", "proxy", "registry", "strict-ssl", "username"]

def _variable(reference, environ):
    """The value of `NAME`, `NAME?`, `NAME-default` or `NAME:-default`, or None if it has none."""
    name, dash, default = reference.partition("-")
    if name.endswith("?"):
        return environ.get(name[:-1], "")
    if name.endswith(":"):
        return environ.get(name[:-1]) or default
    return environ.get(name, default if dash else None)

def _expand(line, environ):
    """The line with each `${...}` filled in, and the names of the variables that are not set."""
    parts = line.split("${")
    text, unset = parts[0], []
    for part in parts[1:]:
        reference, brace, rest = part.partition("}")
        if not brace or text.endswith("\\"):
            text += "${" + part
        elif _variable(reference, environ) == None:
            unset.append(reference)
        else:
            text += _variable(reference, environ) + rest
    return text, unset

def parse_npmrc(text, environ):
    """Reads the settings of an .npmrc.

    A setting that names an unset variable is left out, since it is most often a token for
    publishing, which an install does not need.

    Args:
        text: The file's content.
        environ: The environment variables.

    Returns:
        A struct with `settings`, a list of pairs of key and value, and the names that are `unset`.
    """
    settings, unset = [], []

    # Bazel reads bytes, and a byte order mark is three that are not ASCII.
    for line in (text[3:] if text[:1] > "~" else text).splitlines():
        if line.strip()[:1] in ("", "#", ";"):
            continue
        expanded, missing = _expand(line, environ)
        key, equals, value = [part.strip() for part in expanded.partition("=")]
        unset += missing
        if not missing:
            settings.append((key, value if equals else "true"))
    return struct(settings = settings, unset = unset)

def bare_value(value):
    """A setting's value without its quotes, or without the comment that follows it."""
    if len(value) > 1 and value[0] in "\"'" and value.endswith(value[0]):
        return value[1:-1]
    return value.partition(";")[0].partition("#")[0].strip()

def is_registry_setting(key):
    """Whether a setting says how to reach a registry, and so does not change what is installed."""
    return key.startswith(("@", "//", "_")) or key.removesuffix("[]") in _REGISTRY_KEYS

def npmrc_text(settings):
    return "".join(["{}={}\n".format(*setting) for setting in settings])

def read_npmrc(rctx, folder, registry_only):
    """Reads the .npmrc of a folder, if it has one.

    Args:
        rctx: The repository context.
        folder: A path.
        registry_only: Whether to keep only the settings that say how to reach a registry. They do
            not change what is fetched, so the file is then not watched.

    Returns:
        What `parse_npmrc` does.
    """
    path = folder.get_child(".npmrc")
    if not registry_only:
        rctx.watch(path)
    npmrc = parse_npmrc(rctx.read(path, watch = "no") if path.exists else "", rctx.os.environ)
    settings = [
        # The install runs in another folder, so a relative path would lead nowhere.
        (key, str(folder.get_child(bare_value(value))) if key.rpartition(":")[2] in ("cafile", "certfile", "keyfile") else value)
        for key, value in npmrc.settings
        if not registry_only or is_registry_setting(key)
    ]
    return struct(settings = settings, unset = npmrc.unset)

def install_npmrc(rctx, lockfile):
    """The settings with which a lockfile is installed: the workspace's registries, and all of the .npmrc beside it."""
    root = read_npmrc(rctx, rctx.workspace_root, registry_only = True)
    beside = read_npmrc(rctx, lockfile.dirname, registry_only = False)
    return struct(settings = root.settings + beside.settings, unset = root.unset + beside.unset)

def unset_variables_note(names):
    """A sentence for the message of a failed install, or nothing if there are no names."""
    if not names:
        return ""
    return "\nThe settings of .npmrc that use {} were left out, because that is not set. If the registry needs them, set it.".format(
        " or ".join(sorted({name: None for name in names})),
    )

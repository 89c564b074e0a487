"""The repository that tells a lazy install how this machine reaches its registries.

Bazel gives an action only the variables that are part of its cache key. So the action finds its
credentials in a file here, which is not one of its declared inputs.
"""

load("//tools/engine/node:repository.bzl", "host_node")
load(":npmrc.bzl", "install_npmrc", "npmrc_text", "unset_variables_note")
load(":tools_repository.bzl", "installer_libraries", "pnpm_folder")

# A change of one of these takes effect at once. Any other variable is read when Bazel's server starts.
_WATCHED = ["HOME", "NODE_EXTRA_CA_CERTS"] + [
    spelling
    for name in ["http_proxy", "https_proxy", "no_proxy", "npm_config_registry", "npm_config_userconfig", "pnpm_config_registry"]
    for spelling in [name, name.upper()]
]

# What pnpm, Node and Git read. Other variables are left out, since this is written to the disk.
_PREFIXES = ("ALL_PROXY", "GIT_SSH", "GIT_SSL_", "NODE_OPTIONS", "NODE_TLS_", "NODE_USE_", "NPM_CONFIG_", "PATH", "PNPM_", "SSH_AUTH_SOCK", "SSL_CERT_", "XDG_")

def _named_variables(rctx, path):
    """The names that a settings file uses as `${NAME}`, with or without a default."""
    rctx.watch(path)
    references = rctx.read(path).split("${")[1:] if path.exists else []
    return [reference.partition("}")[0].partition("-")[0].rstrip(":?") for reference in references]

def _environment(rctx, lockfile):
    user = rctx.getenv("npm_config_userconfig") or rctx.getenv("NPM_CONFIG_USERCONFIG") or rctx.getenv("HOME", "") + "/.npmrc"
    files = [rctx.workspace_root.get_child(user), rctx.workspace_root.get_child(".npmrc")]
    files += [lockfile.dirname.get_child(name) for name in [".npmrc", "pnpm-workspace.yaml"]]
    names = _WATCHED + [name for file in files for name in _named_variables(rctx, file)]
    watched = {name: rctx.getenv(name) for name in names if rctx.getenv(name) != None}
    return watched | {name: value for name, value in rctx.os.environ.items() if name.upper().startswith(_PREFIXES)}

def _access_repository_impl(rctx):
    lockfile = rctx.path(rctx.attr.pnpm_lock)
    npmrc = install_npmrc(rctx, lockfile)

    # Other users of this machine must not read the tokens.
    rctx.execute(["chmod", "700", "."])
    rctx.file("access.json", executable = False, legacy_utf8 = False, content = json.encode({
        "environment": _environment(rctx, lockfile),
        "libraries": str(installer_libraries(rctx)),
        "lockfile": str(lockfile),
        "note": unset_variables_note(npmrc.unset),
        "npmrc": npmrc_text(npmrc.settings),
        "pnpm": pnpm_folder(rctx, int(rctx.read(rctx.attr.major))),
    }))
    rctx.symlink(host_node(rctx), "node")
    rctx.file("empty", executable = False)
    rctx.file("BUILD.bazel", 'exports_files(["empty"])\n')

access_repository = repository_rule(
    implementation = _access_repository_impl,
    attrs = {
        "major": attr.label(doc = "A file with the major version of pnpm."),
        "pnpm_lock": attr.label(mandatory = True),
    },
    local = True,
)

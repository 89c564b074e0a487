"""The repository rule that fetches Node, pnpm and the installer's libraries with the user's npm."""

load(":cache.bzl", "fill_or_restore", "reproducible")
load(":npmrc.bzl", "bare_value", "read_npmrc", "unset_variables_note")

TIMEOUT_SECONDS = 3600

# The bundled lockfiles are written by this pnpm, so it comes with the installer's libraries.
BUNDLED_PNPM = 10

def installer_libraries(rctx):
    """The path of the folder in which npm put the installer's libraries."""
    return rctx.path(Label("@tsmono_installer//:package.json")).dirname

def pnpm_folder(rctx, major):
    """The folder of the pinned pnpm of a major version, as a string."""
    repository = "tsmono_installer" if major == BUNDLED_PNPM else "tsmono_pnpm_{}".format(major)
    return "{}/node_modules/pnpm-{}".format(rctx.path(Label("@{}//:package.json".format(repository))).dirname, major)

def _run_npm(rctx, args, environment):
    npm = rctx.which("npm")
    if not npm:
        fail("rules_tsmono fetches its tools with `npm`, which is not on PATH. Install Node.js, which brings it.")
    return rctx.execute([npm] + args, environment = environment, timeout = TIMEOUT_SECONDS)

def run_npm_with_workspace_registry(rctx, args):
    """Runs an npm command that downloads, with the registry settings of the workspace's .npmrc.

    Args:
        rctx: The repository context.
        args: npm's arguments.

    Returns:
        The result of `rctx.execute`, and a note to add to the message if it failed.
    """
    npmrc = read_npmrc(rctx, rctx.workspace_root, registry_only = True)
    settings = {"npm_config_" + key: bare_value(value) for key, value in npmrc.settings}
    environment = {key: value for key, value in settings.items() if key not in rctx.os.environ}
    return _run_npm(rctx, args + ["--fetch-retry-maxtimeout=10000"], environment), unset_variables_note(npmrc.unset)

def _project(rctx):
    """The texts of a package.json and a lockfile with only the wanted packages of our lockfile."""
    locked = json.decode(rctx.read(Label(":package-lock.json")))["packages"]
    specifiers = locked[""]["dependencies"] | locked[""]["optionalDependencies"]
    manifest = {"dependencies": {name: specifiers[name] for name in rctx.attr.packages}}
    packages = {"": manifest}
    for name in rctx.attr.packages:
        entry = locked["node_modules/" + name]

        # Without these fields, npm installs a Node for any platform, and fails if it cannot.
        packages["node_modules/" + name] = {key: value for key, value in entry.items() if key not in ("cpu", "optional", "os")}
        for below in entry.get("dependencies", {}) | entry.get("optionalDependencies", {}):
            packages["node_modules/" + below] = locked["node_modules/" + below]
    return json.encode(manifest), json.encode({"lockfileVersion": 3, "packages": packages})

def _install(rctx, manifest, lockfile):
    rctx.file("package.json", manifest, executable = False)
    rctx.file("package-lock.json", lockfile, executable = False)
    names = ", ".join(rctx.attr.packages)
    rctx.report_progress("Installing {} with npm".format(names))
    result, note = run_npm_with_workspace_registry(
        rctx,
        ["ci", "--ignore-scripts", "--include=optional", "--no-engine-strict", "--no-bin-links", "--no-audit", "--no-fund"],
    )
    if result.return_code != 0:
        fail(("{}\nnpm could not install {}. If the npm registry cannot be reached, check `npm config get registry` " +
              "and `npm ping`, then run the same Bazel command again.{}").format(result.stderr, names, note))

def _tools_repository_impl(rctx):
    manifest, lockfile = _project(rctx)
    fill_or_restore(rctx, [lockfile], lambda: _install(rctx, manifest, lockfile))
    for name, path in rctx.attr.links.items():
        # `rctx.symlink` would write an absolute path, with which Bazel could not share this repository.
        rctx.execute(["ln", "-s", "node_modules/" + path, name])
    rctx.file("BUILD.bazel", "exports_files({})\n".format(repr(["package.json"] + rctx.attr.links.keys())))
    return reproducible(rctx)

tools_repository = repository_rule(
    implementation = _tools_repository_impl,
    attrs = {
        "host": attr.string(doc = "The host's platform. It is part of the key under which Bazel shares the repository."),
        "links": attr.string_dict(doc = "The files to export, each with its path in node_modules."),
        "packages": attr.string_list(doc = "Dependencies of the package.json beside this file.", mandatory = True),
    },
)

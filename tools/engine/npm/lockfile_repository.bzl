"""The repository rules that install the packages of a pnpm lockfile."""

load("//tools/engine/node:repository.bzl", "host_node")
load("//tools/engine/platforms:platforms.bzl", "PLATFORMS", "other_platforms")
load(":cache.bzl", "fill_or_restore")
load(":npmrc.bzl", "read_npmrc", "unset_variables_note")
load(":tools_repository.bzl", "TIMEOUT_SECONDS", "run_npm")

# The bundled lockfiles are written by this pnpm, so it comes with the installer's libraries.
_BUNDLED_PNPM = 10

_INSTALLER = Label("//packages/engine/install:main.ts")

_LIBRARIES = Label("@tsmono_installer//:package.json")

_DEFS = '''\
"""The packages of {lockfile}."""

load("{npm_link}", "link_all_packages")

_LAYOUT = {layout}

_REPOSITORIES = {repositories}

def _archive(platform, id):
    return Label(_REPOSITORIES[platform] + "//:store/" + id + ".tar")

def npm_link_all_packages(name = "node_modules"):
    link_all_packages(name, _LAYOUT, Label("{lockfile}"), _archive)
'''

_BUILD = """\
load("{lazy_alias}", "platform_alias")

package(default_visibility = ["//visibility:public"])

exports_files(glob(["store/*.tar"], allow_empty = True))

{installed_tsc}

platform_alias(name = "tsc", host = "installed_tsc", others = {other_compilers})
"""

def _installed_tsc(compiler):
    if not compiler:
        return 'alias(name = "installed_tsc", actual = "{}")'.format(Label("@tsmono_npm_base//:tsc"))
    return 'filegroup(name = "installed_tsc", srcs = ["compiler/{}"], data = glob(["compiler/**"]))'.format(compiler["entry"])

def _write_build_file(rctx, compiler, other_compilers):
    rctx.file("BUILD.bazel", _BUILD.format(
        installed_tsc = _installed_tsc(compiler),
        lazy_alias = Label("//tools/engine/platforms:lazy_alias.bzl"),
        other_compilers = repr(other_compilers),
    ))

def _folder(rctx, label):
    return rctx.path(label).dirname

def _installer_sources(rctx):
    """Reading them makes Bazel fetch again when one changes."""
    paths = sorted(_folder(rctx, _INSTALLER).readdir(watch = "no"), key = str)
    sources = [path for path in paths if path.basename.endswith(".ts") and not path.basename.endswith(".test.ts")]
    return [rctx.read(path, watch = "yes") for path in sources + [Label("//packages/common:" + name) for name in ["lockfile.ts", "manifest.ts"]]]

def _run_installer(rctx, program, args, environment = {}, note = ""):
    _installer_sources(rctx)
    command = [host_node(rctx), "--no-warnings", _folder(rctx, _INSTALLER).get_child(program)] + args
    result = rctx.execute(command, environment = environment, timeout = TIMEOUT_SECONDS)
    if result.return_code != 0:
        fail("pnpm could not install {}:\n{}{}".format(rctx.attr.pnpm_lock, result.stderr, note))
    return json.decode(result.stdout)

def _inspect(rctx):
    return _run_installer(rctx, "inspect.ts", [_folder(rctx, _LIBRARIES), rctx.path(rctx.attr.pnpm_lock)])

def _run_pnpm(rctx, request):
    """Runs packages/engine/install/main.ts, and returns what it prints."""
    lockfile = rctx.path(rctx.attr.pnpm_lock)
    if lockfile.basename != "pnpm-lock.yaml" or "/" in rctx.attr.pnpm_lock.name:
        fail("pnpm_lock must be the pnpm-lock.yaml beside a BUILD file, not {}.".format(rctx.attr.pnpm_lock))
    if rctx.attr.listing:
        rctx.watch(rctx.attr.listing)
    libraries = _folder(rctx, _LIBRARIES)
    major = _BUNDLED_PNPM if rctx.attr.bundled else _inspect(rctx)["major"]
    pnpm = libraries if major == _BUNDLED_PNPM else _folder(rctx, Label("@tsmono_pnpm_{}//:package.json".format(major)))

    root = read_npmrc(rctx, rctx.workspace_root, registry_only = True)
    beside = read_npmrc(rctx, lockfile.dirname, registry_only = False)
    environment = {
        "TSMONO_NPMRC": "".join(["{}={}\n".format(*setting) for setting in root.settings + beside.settings]),
        # On another Node than npm's, pnpm would look for npm's system-wide settings in the wrong place.
        "npm_config_globalconfig": run_npm(rctx, ["config", "get", "globalconfig"]).stdout.strip(),
    }
    request = request | {
        "libraries": str(libraries),
        "lockfile": str(lockfile),
        "major": major,
        "pnpm": "{}/node_modules/pnpm-{}".format(pnpm, major),
    }
    rctx.report_progress("Installing {} with pnpm {}".format(rctx.attr.pnpm_lock, major))
    result = _run_installer(rctx, "main.ts", [json.encode(request)], environment, unset_variables_note(root.unset + beside.unset))
    for path in result.pop("files"):
        rctx.watch(path)
    return result

def _install(rctx, request):
    if not rctx.attr.bundled:
        return _run_pnpm(rctx, request)

    # A bundled lockfile has no settings, patches or folders beside it, so these say all about its install.
    texts = [rctx.read(label) for label in [rctx.attr.pnpm_lock, rctx.attr.pnpm_lock.same_package_label("package.json"), Label(":package-lock.json")]]
    fill = lambda: rctx.file("result.json", json.encode(_run_pnpm(rctx, request)), executable = False)
    fill_or_restore(rctx, [request] + texts + _installer_sources(rctx), fill)
    return json.decode(rctx.read("result.json"))

def _host_repository_impl(rctx):
    others = other_platforms(rctx)
    result = _install(rctx, {"hoist": not rctx.attr.bundled, "installScripts": rctx.attr.install_scripts, "platforms": others})
    layout, compiler = result["layout"], result["compiler"]
    repositories = {name: "@" + rctx.attr.platform_repositories[name] for name in others}
    defs = _DEFS.format(
        layout = repr(layout),
        lockfile = rctx.attr.pnpm_lock,
        npm_link = Label("//tools/engine/builtin:npm_link.bzl"),
        repositories = repr(repositories | {"host": ""}),
    )

    # Bazel 7 would encode the bytes of a folder such as é once more.
    rctx.file("defs.bzl", defs, legacy_utf8 = False)
    rctx.file("missing.json", json.encode({
        name: [id for id, stored in layout["packages"].items() if name in stored.get("platforms", [])]
        for name in others
    }))
    is_native = compiler and compiler["isNative"]
    _write_build_file(rctx, compiler, {name: repository + "//:tsc" for name, repository in repositories.items() if is_native})

def _platform_repository_impl(rctx):
    ids = json.decode(rctx.read(rctx.attr.missing)).get(rctx.attr.platform, [])
    result = _install(rctx, {"hoist": False, "only": {"ids": ids, "platform": rctx.attr.platform}, "platforms": []})
    _write_build_file(rctx, result["compiler"], {})

def _listing_repository_impl(rctx):
    names = {}
    if "type: directory" in rctx.read(rctx.attr.pnpm_lock, watch = "yes"):
        for folder in _inspect(rctx)["folders"]:
            path = rctx.path(folder)
            rctx.watch(path)
            names[folder] = sorted([entry.basename for entry in path.readdir(watch = "yes")]) if path.is_dir else None
    rctx.file("listing.json", json.encode(names))
    rctx.file("BUILD.bazel")

# Before 9.3, Bazel fails for good when a folder that a repository has listed is deleted, unless
# the repository is local. A local one runs whenever Bazel starts, so the install cannot be one.
_listing_repository = repository_rule(
    doc = "Lists the folders of `file:` dependencies, so that a new file there is installed.",
    implementation = _listing_repository_impl,
    attrs = {"pnpm_lock": attr.label(mandatory = True)},
    local = True,
)

_ATTRS = {
    "bundled": attr.bool(doc = "Whether the lockfile is a bundled program's. Those rely on no hoisting."),
    "listing": attr.label(),
    "pnpm_lock": attr.label(mandatory = True),
}

_host_repository = repository_rule(
    doc = "Holds the packages that the host needs, and the layout for every platform.",
    implementation = _host_repository_impl,
    attrs = _ATTRS | {"install_scripts": attr.bool(), "platform_repositories": attr.string_dict()},
)

_platform_repository = repository_rule(
    doc = "Holds the packages that another platform needs and the host does not.",
    implementation = _platform_repository_impl,
    attrs = _ATTRS | {"missing": attr.label(), "platform": attr.string()},
)

def lockfile_repositories(name, pnpm_lock, bundled, install_scripts = False):
    """Declares, in a module extension, the repositories for one lockfile.

    Args:
        name: The repository whose `defs.bzl` offers `npm_link_all_packages`.
        pnpm_lock: The Label of pnpm-lock.yaml.
        bundled: Whether the lockfile is a bundled program's.
        install_scripts: Whether the install scripts that the pnpm settings allow are run.
    """
    names = {platform: "tsmono_{}_{}".format(platform, name) for platform in PLATFORMS}
    common = {"bundled": bundled, "pnpm_lock": pnpm_lock}
    if not bundled:
        _listing_repository(name = "tsmono_listing_" + name, pnpm_lock = pnpm_lock)
        common["listing"] = "@tsmono_listing_{}//:listing.json".format(name)
    _host_repository(name = name, install_scripts = install_scripts, platform_repositories = names, **common)
    for platform, repository in names.items():
        _platform_repository(name = repository, missing = "@{}//:missing.json".format(name), platform = platform, **common)

"""The repository rules that install the packages of a pnpm lockfile."""

load("//tools/engine/node:repository.bzl", "host_node")
load("//tools/engine/platforms:platforms.bzl", "PLATFORMS", "other_platforms")
load(":access_repository.bzl", "access_repository")
load(":cache.bzl", "fill_or_restore", "reproducible")
load(":npmrc.bzl", "install_npmrc", "is_registry_setting", "npmrc_text", "unset_variables_note")
load(":tools_repository.bzl", "BUNDLED_PNPM", "TIMEOUT_SECONDS", "installer_libraries", "pnpm_folder")

_INSTALLER = Label("//packages/npm/install:main.ts")

# The files outside its own folder that the installer imports.
_IMPORTED = [Label("//packages/common:" + name) for name in ["files.ts", "manifest.ts", "private-folders.ts"]] + [
    Label("//packages/npm:" + name)
    for name in ["extract-tar.ts", "libraries.ts", "lockfile.ts", "package-archive.ts"]
]

_DEFS = '''\
"""The packages of {lockfile}."""

load("{npm_link}", "link_all_packages")

_LAYOUT = {layout}

_REPOSITORIES = {repositories}

def _fetched(platform, file):
    return Label(_REPOSITORIES[platform] + "//:store/" + file)

_INSTALL = struct(fetched = _fetched, is_bundled = {is_bundled}, lazy = {lazy}, major = {major})

def npm_link_all_packages(name = "node_modules"):
    link_all_packages(name, _LAYOUT, Label("{lockfile}"), _INSTALL)
'''

_LAZY = 'struct(access = Label("{access}"), platforms = {platforms}, workspace = Label("//:workspace.json"))'

_LAZY_COMPILER = """\
npm_compiler(
    name = "installed_tsc",
    access = "{access}",
    entry = "{entry}",
    platform = platform_select({platforms}),
    workspace = "workspace.json",
)"""

_BUILD = """\
load("{lazy_alias}", "platform_alias")
load("{npm_install}", "npm_compiler")
load("{platforms}", "platform_select")

package(default_visibility = ["//visibility:public"])

exports_files(glob(["store/*", "workspace.json"], allow_empty = True))

{installed_tsc}

platform_alias(name = "tsc", host = "installed_tsc", others = {other_compilers})
"""

def _installed_tsc(compiler, lazy):
    if not compiler:
        return 'alias(name = "installed_tsc", actual = "{}")'.format(Label("@tsmono_npm_base//:tsc"))
    if lazy:
        return _LAZY_COMPILER.format(entry = compiler["entry"], **lazy)
    return 'filegroup(name = "installed_tsc", srcs = ["compiler/{}"], data = glob(["compiler/**"]))'.format(compiler["entry"])

def _write_build_file(rctx, compiler, other_compilers, lazy = None):
    rctx.file("BUILD.bazel", _BUILD.format(
        installed_tsc = _installed_tsc(compiler, lazy),
        lazy_alias = Label("//tools/engine/platforms:lazy_alias.bzl"),
        npm_install = Label("//tools/engine/npm:npm_install.bzl"),
        other_compilers = repr(other_compilers),
        platforms = Label("//tools/engine/platforms:platforms.bzl"),
    ))

def _folder(rctx, label):
    return rctx.path(label).dirname

def _installer_sources(rctx):
    """Reading them makes Bazel fetch again when one changes."""
    paths = sorted(_folder(rctx, _INSTALLER).readdir(watch = "no"), key = str)
    sources = [path for path in paths if path.basename.endswith(".ts") and not path.basename.endswith(".test.ts")]
    return [rctx.read(path, watch = "yes") for path in sources + _IMPORTED]

def _run_installer(rctx, program, args, environment = {}, note = ""):
    _installer_sources(rctx)
    command = [host_node(rctx), "--no-warnings", _folder(rctx, _INSTALLER).get_child(program)] + args
    result = rctx.execute(command, environment = environment, timeout = TIMEOUT_SECONDS)
    if result.return_code != 0:
        fail("pnpm could not install {}:\n{}{}".format(rctx.attr.pnpm_lock, result.stderr, note))
    return json.decode(result.stdout)

def _inspect(rctx):
    return _run_installer(rctx, "inspect.ts", [installer_libraries(rctx), rctx.path(rctx.attr.pnpm_lock)])

def _describe_or_install(rctx, request):
    """Runs describe.ts for a lazy install, and otherwise main.ts. Returns what that prints."""
    label = rctx.attr.pnpm_lock
    lockfile = rctx.path(label)
    if lockfile.basename != "pnpm-lock.yaml" or "/" in label.name:
        fail("pnpm_lock must be the pnpm-lock.yaml beside a BUILD file, not {}.".format(label))
    if rctx.attr.listing:
        rctx.watch(rctx.attr.listing)
    npmrc = install_npmrc(rctx, lockfile)
    request = request | {"libraries": str(installer_libraries(rctx)), "lockfile": str(lockfile)}

    result = None
    if request.get("lazy"):
        settings = [(key, value) for key, value in npmrc.settings if not is_registry_setting(key)]
        result = _run_installer(rctx, "describe.ts", [json.encode(request)], {"TSMONO_NPMRC": npmrc_text(settings)})
    if not result:
        major = request["major"] or _inspect(rctx)["major"]
        rctx.report_progress("Installing {} with pnpm {}".format(label, major))
        arguments = [json.encode(request | {"major": major, "pnpm": pnpm_folder(rctx, major)})]
        result = _run_installer(rctx, "main.ts", arguments, {"TSMONO_NPMRC": npmrc_text(npmrc.settings)}, unset_variables_note(npmrc.unset))
    for path in result.pop("files"):
        rctx.watch(path)
    return result

def _install(rctx, request):
    label = rctx.attr.pnpm_lock
    request = request | {
        "major": BUNDLED_PNPM if rctx.attr.bundled else None,
        "store": "/".join([part for part in [label.workspace_root, label.package, "node_modules/.pnpm"] if part]),
    }
    if not rctx.attr.bundled:
        return _describe_or_install(rctx, request)

    # A bundled lockfile has no settings, patches or folders beside it, so these say all about its install.
    texts = [rctx.read(file) for file in [label, label.same_package_label("package.json"), Label(":package-lock.json")]]
    fill = lambda: rctx.file("result.json", json.encode(_describe_or_install(rctx, request)), executable = False)
    fill_or_restore(rctx, [request] + texts + _installer_sources(rctx), fill)
    return json.decode(rctx.read("result.json"))

def _metadata(rctx):
    """Bazel may keep a bundled install for other workspaces. The user's own would add a copy for each change of the lockfile."""
    return reproducible(rctx) if rctx.attr.bundled and rctx.attr.host else None

def _host_repository_impl(rctx):
    others = other_platforms(rctx)
    result = _install(rctx, {
        "hoist": not rctx.attr.bundled,
        "installScripts": rctx.attr.install_scripts,
        "lazy": json.decode(rctx.read(Label("@tsmono_install//:settings.json")))["lazy"],
        "platforms": others,
    })
    layout, compiler = result["layout"], result["compiler"]

    # Only describe.ts names the host.
    lazy = "host" in result and {
        "access": "@{}//:empty".format(rctx.attr.access_repository),
        "platforms": repr({"host": result["host"]} | {name: name for name in others}),
    }
    repositories = {name: "@" + rctx.attr.platform_repositories[name] for name in others}
    defs = _DEFS.format(
        is_bundled = rctx.attr.bundled,
        layout = repr(layout),
        lazy = _LAZY.format(**lazy) if lazy else None,
        lockfile = rctx.attr.pnpm_lock,
        major = result["major"],
        npm_link = Label("//tools/engine/npm:npm_link.bzl"),
        repositories = repr(repositories | {"host": ""}),
    )

    # Bazel 7 would encode the bytes of a folder such as é once more.
    rctx.file("defs.bzl", defs, legacy_utf8 = False)
    rctx.file("major", str(result["major"]), executable = False)
    rctx.file("missing.json", json.encode({
        name: [id for id, stored in layout["packages"].items() if name in stored.get("platforms", [])]
        for name in others
    }))
    is_native = compiler and compiler.get("isNative")
    _write_build_file(rctx, compiler, {name: repository + "//:tsc" for name, repository in repositories.items() if is_native}, lazy)
    return _metadata(rctx)

def _platform_repository_impl(rctx):
    ids = json.decode(rctx.read(rctx.attr.missing)).get(rctx.attr.platform, [])
    result = _install(rctx, {"hoist": False, "only": {"ids": ids, "platform": rctx.attr.platform}, "platforms": []})
    _write_build_file(rctx, result["compiler"], {})
    return _metadata(rctx)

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
    "host": attr.string(doc = "The host's platform. It is part of the key under which Bazel shares the repository."),
    "listing": attr.label(),
    "pnpm_lock": attr.label(mandatory = True),
}

_host_repository = repository_rule(
    doc = "Has the layout for every platform and, unless the install is lazy, the packages that the host needs.",
    implementation = _host_repository_impl,
    attrs = _ATTRS | {"access_repository": attr.string(), "install_scripts": attr.bool(), "platform_repositories": attr.string_dict()},
)

_platform_repository = repository_rule(
    doc = "Has the packages that another platform needs and the host does not.",
    implementation = _platform_repository_impl,
    attrs = _ATTRS | {"missing": attr.label(), "platform": attr.string()},
)

def lockfile_repositories(name, pnpm_lock, bundled, install_scripts = False, host = ""):
    """Declares, in a module extension, the repositories for one lockfile.

    Args:
        name: The repository whose `defs.bzl` offers `npm_link_all_packages`.
        pnpm_lock: The Label of pnpm-lock.yaml.
        bundled: Whether the lockfile is a bundled program's.
        install_scripts: Whether the install scripts that the pnpm settings allow are run.
        host: The name of the host's platform. With it, Bazel may keep a bundled install for other workspaces.
    """
    names = {platform: "tsmono_{}_{}".format(platform, name) for platform in PLATFORMS}
    common = {"bundled": bundled, "host": host, "pnpm_lock": pnpm_lock}
    if not bundled:
        _listing_repository(name = "tsmono_listing_" + name, pnpm_lock = pnpm_lock)
        common["listing"] = "@tsmono_listing_{}//:listing.json".format(name)
    access = "tsmono_access_" + name
    access_repository(name = access, major = "@{}//:major".format(name), pnpm_lock = pnpm_lock)
    _host_repository(name = name, access_repository = access, install_scripts = install_scripts, platform_repositories = names, **common)
    for platform, repository in names.items():
        _platform_repository(name = repository, missing = "@{}//:missing.json".format(name), platform = platform, **common)

"""Lays installed npm packages out in Bazel's output tree as pnpm does: a store, and links into it."""

load("@bazel_skylib//lib:paths.bzl", "paths")
load("//tools/engine:providers.bzl", "PACKAGE_ARCHIVE_SUFFIX")
load("//tools/engine/builtin:js_library.bzl", "js_library")
load("//tools/engine/platforms:lazy_alias.bzl", "lazy_alias")
load("//tools/engine/platforms:platforms.bzl", "platform_select")
load(":install_scripts.bzl", "with_install_scripts")
load(":npm_install.bzl", "npm_install")
load(":npm_rules.bzl", "STORE", "npm_closure", "npm_link", "npm_package")

_COMMON = {"tags": ["manual"], "visibility": ["//visibility:public"]}

_LIBRARIES = STORE + "libraries.archive"

def _package_name(lockfile, folder):
    """The Bazel package of a folder that is given relative to the lockfile."""
    path = paths.normalize(paths.join(lockfile.package, folder))
    return "" if path == "." else path

def _per_platform(values, function):
    return platform_select({platform: function(value) for platform, value in values.items()})

def _package_source(id, stored, lockfile, install):
    """The attributes of npm_package that say where its files come from."""
    if "copyOf" in stored:
        folder = _package_name(lockfile, stored["copyOf"]["folder"])
        return {
            "project": "//{}:pkg".format(_package_name(lockfile, stored["copyOf"]["project"])),
            "project_folder": folder and folder + "/",
        }
    file = id + PACKAGE_ARCHIVE_SUFFIX
    if install.lazy:
        return {"archive": STORE + file}
    if "platforms" not in stored:
        return {"archive": install.fetched("host", file)}
    labels = {platform: str(install.fetched(platform, file)) for platform in stored["platforms"]}
    name = STORE + id + "/archive"
    lazy_alias(name = name, actual = platform_select(labels | {"host": labels.values()[0]}), tags = ["manual"])
    return {"archive": name}

def _declare_lazy_install(layout, lockfile, install):
    """Declares the action that runs pnpm. Returns, by id, the labels of its folders of undeclared imports."""
    packages, lazy = layout["packages"], install.lazy
    archives = [STORE + id + PACKAGE_ARCHIVE_SUFFIX for id, stored in packages.items() if "copyOf" not in stored]
    if not archives:
        return {}
    scripted = [id for id, stored in packages.items() if "install" in stored]

    # Our own programs' packages are not hoisted, so they can import only what they declare.
    ids = [] if install.is_bundled else depset(layout["closures"].keys() + scripted).to_list()
    npm_install(
        name = STORE + "install",
        access = lazy.access,
        archives = archives,
        libraries = _LIBRARIES if scripted else None,
        lockfile = str(lockfile),
        platform = platform_select(lazy.platforms),
        tags = ["manual"],
        undeclared = {id: STORE + id + PACKAGE_ARCHIVE_SUFFIX + "s" for id in ids},
        workspace = lazy.workspace,
    )
    for id in ids:
        native.filegroup(name = STORE + id + "/undeclared", srcs = [STORE + "install"], output_group = id, tags = ["manual"])
    return {id: STORE + id + "/undeclared" for id in ids}

def _declare_store(layout, lockfile, install):
    undeclared = _declare_lazy_install(layout, lockfile, install) if install.lazy else {}
    libraries = _LIBRARIES if install.lazy else install.fetched("host", "libraries.archive")
    sources = {id: _package_source(id, stored, lockfile, install) for id, stored in layout["packages"].items()}
    sources = with_install_scripts(layout["packages"], sources, STORE, libraries, install.major, undeclared)
    for id, stored in layout["packages"].items():
        npm_package(
            name = STORE + id,
            hoisted_as = stored["hoistedAs"],
            is_bundled = install.is_bundled,
            is_lazy = bool(install.lazy),
            links = platform_select(stored["links"]),
            package = stored["name"],
            **(sources[id] | _COMMON)
        )

    # Wherever a package is, so is the link that pnpm hoisted to the root for it.
    targets = {id: [STORE + id] for id in layout["packages"]}
    for package, link in layout["projects"].get(".", {}).items():
        if link.get("hoisted") and link.get("id") in targets:
            targets[link["id"]].append("node_modules/{}/link".format(package))

    # npm packages may depend on each other in a cycle, so each closure is a flat list.
    for id, closure in layout["closures"].items():
        deps = _per_platform(closure, lambda ids: [name for each in ids for name in targets[each]])
        npm_closure(name = STORE + id + "/closure", deps = deps, undeclared = undeclared.get(id), **_COMMON)

def _link_stored_package(name, link, lockfile):
    stored = lockfile.same_package_label(STORE + link["id"])
    closure = lockfile.same_package_label(stored.name + "/closure")
    symlink = {"path": name, "text": platform_select(link["text"])}
    if link.get("hoisted"):
        npm_link(name = name + "/link", **(symlink | _COMMON))
        symlink = {"link": name + "/link"}
    npm_link(name = name, deps = [closure], **(symlink | _COMMON))
    native.filegroup(name = name + "/dir", srcs = _per_platform(link["text"], lambda text: [stored] if text else []), output_group = "folder", **_COMMON)
    return [name]

def _link_project(name, link, lockfile):
    package = _package_name(lockfile, link["project"])
    if package == ".." or package.startswith(("../", "/")):
        error = ("{} links {}, which lies outside this Bazel module. Move that folder into the module, or depend on it " +
                 "with `file:` instead of `link:`.").format(lockfile, link["project"])
        npm_link(name = name, error = error, **_COMMON)
        return []

    # As in aspect_rules_js, the target `pkg` stands for a project of the pnpm workspace.
    npm_link(name = name + "/link", path = name, text = link["text"]["host"], **_COMMON)
    npm_link(name = name, link = name + "/link", deps = ["//{}:pkg".format(package)], **_COMMON)

    # A `pkg` may depend on `:node_modules`, so a project that this one does not choose to depend on would make a cycle.
    return [name + "/link" if link["hoisted"] or package == native.package_name() else name]

def link_all_packages(name, layout, lockfile, install):
    """Declares the npm targets of the calling package.

    Args:
        name: Always "node_modules".
        layout: The Layout of packages/npm/install/layout.ts.
        lockfile: The Label of pnpm-lock.yaml.
        install: Where the archives come from. See `_INSTALL` in tools/engine/npm/lockfile_repository.bzl.
    """
    if name != "node_modules":
        fail('npm_link_all_packages: Node finds packages only with name = "node_modules", not "{}".'.format(name))
    here = native.package_name()
    projects = {_package_name(lockfile, folder): links for folder, links in layout["projects"].items()}
    if here not in projects and here != lockfile.package:
        fail(("npm_link_all_packages: //{} is not a project of {}. Add the folder to pnpm-workspace.yaml and run " +
              "`pnpm install --lockfile-only`, or remove the call.").format(here, lockfile))
    if here == lockfile.package:
        _declare_store(layout, lockfile, install)

    groups = {name: []}
    for package, link in projects.get(here, {}).items():
        declare = _link_stored_package if "id" in link else _link_project
        members = declare("node_modules/" + package, link, lockfile)
        groups[name] += members
        if "/" in package:
            groups.setdefault("node_modules/" + package.split("/")[0], []).extend(members)
    for group, members in groups.items():
        js_library(name = group, deps = members, offers_folders = True, **_COMMON)

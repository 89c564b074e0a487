"""The private extension that fetches the npm packages of the bundled programs."""

load("//tools/engine/platforms:platforms.bzl", "PLATFORMS", "host_platform")
load(":lockfile_repository.bzl", "lockfile_repositories")
load(":tools_repository.bzl", "tools_repository")

def _bundled_npm_impl(module_ctx):
    host = host_platform(module_ctx)
    tools_repository(name = "tsmono_installer", host = host, packages = ["js-yaml", "pnpm-10", "semver", "tar"])
    for major in ["9", "11", "12"]:
        tools_repository(name = "tsmono_pnpm_" + major, host = host, packages = ["pnpm-" + major])
    for name, platform in PLATFORMS.items():
        tools_repository(
            name = "tsmono_node_" + name,
            packages = [platform.node_package],
            links = {"node": platform.node_package + "/bin/node"},
        )
    for module in module_ctx.modules:
        for tag in module.tags.install:
            lockfile_repositories(tag.name, tag.pnpm_lock, bundled = True, host = host)
    return module_ctx.extension_metadata(reproducible = True)

bundled_npm = module_extension(
    implementation = _bundled_npm_impl,
    tag_classes = {
        "install": tag_class(attrs = {"name": attr.string(mandatory = True), "pnpm_lock": attr.label(mandatory = True)}),
    },
)

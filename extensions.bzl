"""The `tsmono` module extension. Every tag is optional.

```starlark
tsmono = use_extension("@rules_tsmono//:extensions.bzl", "tsmono")
tsmono.engine(name = "builtin")
tsmono.install(lazy = True)
tsmono.node(path = "/usr/bin/node")
tsmono.npm(pnpm_lock = "//:pnpm-lock.yaml")
tsmono.checks(eslint_config = "//:eslint_config", prettier_config = "//:.prettierrc")
use_repo(tsmono, "npm")
```
"""

load("//tools/engine:extension.bzl", "engine_repositories", "engine_tag", "install_tag", "node_tag", "npm_tag")
load("//tools/engine/npm:lockfile_slices.bzl", "lockfile_slices_repository")
load("//tools/lint:extension.bzl", "checks_repository", "checks_tag")
load("//tools/scripts:inherited_env.bzl", "inherited_env_repository")

def _tsmono_impl(module_ctx):
    engine_repositories(module_ctx)
    listings = checks_repository(module_ctx)
    inherited_env_repository(name = "tsmono_env", listings = listings)
    lockfile_slices_repository(name = "tsmono_lockfile")
    return module_ctx.extension_metadata(reproducible = True)

tsmono = module_extension(
    implementation = _tsmono_impl,
    tag_classes = {
        "checks": checks_tag,
        "engine": engine_tag,
        "install": install_tag,
        "node": node_tag,
        "npm": npm_tag,
    },
)

"""Tests that use the harness."""

load("//tools/dev:programs.bzl", "vitest_test")

# These variables say how the user reaches Bazel, npm, conda-forge and the network.
_INHERITED = [
    "BAZELISK_BASE_URL",
    "BAZELISK_HOME",
    "CURL_CA_BUNDLE",
    "HOME",
    "HTTPS_PROXY",
    "HTTP_PROXY",
    "MAMBA_ROOT_PREFIX",
    "NODE_EXTRA_CA_CERTS",
    "NO_PROXY",
    "NPM_CONFIG_REGISTRY",
    "NPM_CONFIG_USERCONFIG",
    "PATH",
    "REQUESTS_CA_BUNDLE",
    "SSL_CERT_DIR",
    "SSL_CERT_FILE",
    "TSMONO_BAZEL",
    "TSMONO_BAZELW_CACHE",
    "TSMONO_DEBIAN_MIRROR",
    "TSMONO_E2E_ASPECT",
    "TSMONO_E2E_BAZEL",
    "TSMONO_E2E_BAZELRC",
    "TSMONO_E2E_KEEP",
    "USE_BAZEL_VERSION",
    "XDG_CACHE_HOME",
    "http_proxy",
    "https_proxy",
    "no_proxy",
    "npm_config_registry",
]

_TIMEOUT_MILLISECONDS = 20 * 60 * 1000

def archive_test(name, archives, data = [], deps = [], env = {}, **kwargs):
    """A vitest_test that can `unpack` these `archives` of //tools/release."""
    labels = {"TSMONO_ARCHIVE_" + archive.upper(): "//tools/release:" + archive for archive in archives}
    vitest_test(
        name = name,
        args = ["--reporter=verbose"] + ["--{}Timeout={}".format(kind, _TIMEOUT_MILLISECONDS) for kind in ["hook", "teardown", "test"]],
        data = data + labels.values(),
        env = env | {"VERSION": native.module_version()} | {key: "$(rlocationpath {})".format(label) for key, label in labels.items()},
        deps = deps + ["//tests/e2e:harness"],
        **kwargs
    )

def networked_test(name, env = {}, tags = [], **kwargs):
    """An archive_test that downloads, as the user would and into the user's caches."""
    archive_test(
        name = name,
        env = env,
        env_inherit = [variable for variable in _INHERITED if variable not in env],
        tags = tags + ["no-remote", "no-sandbox", "requires-network"],
        **kwargs
    )

def e2e_test(name, tags = [], **kwargs):
    """A networked_test that starts a second Bazel."""
    networked_test(name = name, archives = ["examples", "release", "shell"], tags = tags + ["e2e"], timeout = "eternal", **kwargs)

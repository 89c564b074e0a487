"""The browser toolchain."""

load("@bazel_skylib//lib:paths.bzl", "paths")
load("@bazel_skylib//rules:common_settings.bzl", "BuildSettingInfo")
load(":providers.bzl", "BrowserInfo")

visibility("//tools/diagrams/...")

_TYPE = Label("//tools/diagrams:browser_toolchain_type")
_FLAG = "--@rules_tsmono//tools/diagrams:chrome"

BROWSER_ATTRS = {"_chrome": attr.label(default = "//tools/diagrams:chrome")}
BROWSER_TOOLCHAINS = [config_common.toolchain_type(_TYPE, mandatory = False)]

def _installed(path, setting):
    if not paths.is_absolute(path):
        fail('{} is "{}". Give the absolute path of the executable, such as /usr/bin/chromium.'.format(setting, path))
    return BrowserInfo(files = depset(), path = path)

def find_browser(ctx):
    """The browser of a rule that has BROWSER_ATTRS and BROWSER_TOOLCHAINS.

    Args:
        ctx: The rule's context.

    Returns:
        A BrowserInfo.
    """
    path = ctx.attr._chrome[BuildSettingInfo].value
    if path:
        return _installed(path, _FLAG)
    if not ctx.toolchains[_TYPE]:
        fail(("{}: the bundled browser runs on Linux x64 only. Name an installed Chrome in your .bazelrc:\n" +
              "  build {}=/path/to/chrome").format(ctx.label, _FLAG))
    return ctx.toolchains[_TYPE].browser

def _pinned_browser_impl(ctx):
    folder = ctx.file.folder
    return [platform_common.ToolchainInfo(browser = BrowserInfo(files = depset([folder]), path = folder.path + "/chromium"))]

pinned_browser = rule(
    implementation = _pinned_browser_impl,
    attrs = {"folder": attr.label(allow_single_file = True, cfg = "exec")},
)

def _browser_impl(ctx):
    if bool(ctx.attr.path) == bool(ctx.attr.executable):
        fail("{}: set either `executable`, for a browser that Bazel fetched, or `path`, for an installed one.".format(ctx.label))
    if ctx.attr.path:
        browser = _installed(ctx.attr.path, "{}: path".format(ctx.label))
    else:
        browser = BrowserInfo(files = depset([ctx.file.executable] + ctx.files.data), path = ctx.file.executable.path)
    return [platform_common.ToolchainInfo(browser = browser)]

_browser = rule(
    implementation = _browser_impl,
    attrs = {
        "data": attr.label_list(allow_files = True, cfg = "exec"),
        "executable": attr.label(allow_single_file = True, cfg = "exec"),
        "path": attr.string(),
    },
)

def browser_toolchain(name, path = None, executable = None, data = [], exec_compatible_with = [], **kwargs):
    """Declares a Chrome for diagrams to be drawn with. Name it in `register_toolchains`.

    ```starlark
    browser_toolchain(
        name = "mac_chrome",
        exec_compatible_with = ["@platforms//os:macos"],
        path = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    )
    ```

    Args:
        name: The name of the toolchain.
        path: The absolute path of an installed Chrome. What it draws stays out of shared caches.
        executable: In place of `path`, a Chrome that Bazel fetched. What it draws is cached.
        data: The other files of `executable`.
        exec_compatible_with: The constraints of the machines on which it runs.
        **kwargs: Passed to the `toolchain`, such as `target_settings` and `visibility`.
    """
    _browser(name = name + "_browser", path = path, executable = executable, data = data, tags = ["manual"])
    native.toolchain(
        name = name,
        exec_compatible_with = exec_compatible_with,
        toolchain = name + "_browser",
        toolchain_type = _TYPE,
        **kwargs
    )

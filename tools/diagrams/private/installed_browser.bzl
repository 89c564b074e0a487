"""The repository rule that looks for a browser on this machine."""

visibility(["//", "//tools/diagrams/..."])

_MAC_APPLICATIONS = ["Google Chrome", "Chromium", "Microsoft Edge"]

# On Ubuntu, `chromium-browser` may only say how to install a snap, so it comes last.
_PROGRAMS = ["google-chrome", "google-chrome-stable", "chromium", "microsoft-edge", "microsoft-edge-stable", "chromium-browser"]

def browser_candidates(os_name, getenv):
    """The paths at which a browser may be, the best first.

    Args:
        os_name: Java's name of the operating system, in lower case.
        getenv: A function that gives an environment variable, or None.

    Returns:
        A list of absolute paths.
    """
    if getenv("CHROME_BIN"):
        candidates = [getenv("CHROME_BIN")]
    elif os_name.startswith("mac"):
        folders = ["/Applications", (getenv("HOME") or "~") + "/Applications"]
        candidates = ["{0}/{1}.app/Contents/MacOS/{1}".format(folder, name) for name in _MAC_APPLICATIONS for folder in folders]
    else:
        candidates = [folder + "/" + name for name in _PROGRAMS for folder in (getenv("PATH") or "").split(":") if folder]
    return [path for path in candidates if path.startswith("/")]

def _installed_browser_impl(rctx):
    found = ""
    for candidate in browser_candidates(rctx.os.name, rctx.getenv):
        # This makes Bazel look again when a browser is installed or removed.
        rctx.watch(candidate)
        if rctx.path(candidate).exists:
            found = candidate
            break
    rctx.file("BUILD.bazel", """\
load("@bazel_skylib//rules:common_settings.bzl", "string_setting")

string_setting(name = "path", build_setting_default = {}, visibility = ["//visibility:public"])
""".format(repr(found)))

installed_browser = repository_rule(
    doc = "Gives `:path`, a setting with the path of a Chrome, Chromium or Edge, or is empty.",
    implementation = _installed_browser_impl,
)

"""Keeps a check that cannot fail from counting as a test that passed."""

load(":files.bzl", "matcher")

visibility("//tools/lint/...")

_CHECKS = ["deps", "format", "lint"]

_REASONS = ["has_no_files", "is_turned_off"]

# A macro cannot tell a file from a target that stands for other files. Only a label with one of
# these endings is taken for a file.
_DATA_FILE_ENDINGS = (".bazel", ".bzl", ".css", ".html", ".json", ".md", ".png", ".snap", ".svg", ".txt", ".yaml", ".yml")

def _may_take(description, sources):
    """Whether a checker may get one of the files that the value of an attribute names."""
    if type(sources) in ("string", "Label"):
        sources = [sources]
    if type(sources) != "list":
        return True
    takes = matcher(description["files"])
    for source in sources:
        name = str(source).replace(":", "/").rpartition("/")[2]
        if takes(name) or not name.endswith(_DATA_FILE_ENDINGS):
            return True
    return False

def idle_reason(descriptions, *, has_user_checkers, sources):
    """Says why a check has nothing to do, as far as a macro can know that.

    Args:
        descriptions: Those of the bundled checkers that are chosen for the check.
        has_user_checkers: Whether `checker` targets serve it too.
        sources: The value of each attribute that names sources. None stands for unknown files.

    Returns:
        "is_turned_off", "has_no_files", or None if the check may have work.
    """
    descriptions = descriptions + ([{"files": ["*"]}] if has_user_checkers else [])
    if not descriptions:
        return "is_turned_off"
    for description in descriptions:
        for value in sources:
            if _may_take(description, value):
                return None
    return "has_no_files"

def declare_idle_check(name, check, reason, visibility):
    """Declares a check that wildcards leave out, and that Bazel reports as skipped when it is named.

    Naming an incompatible test is an error, but naming a suite that contains such a test is not.

    Args:
        name: The name of the check's test.
        check: "lint", "format" or "deps".
        reason: A result of `idle_reason`.
        visibility: That of the checked target.
    """
    native.test_suite(
        name = name,
        tags = ["manual", check],
        tests = [Label("//tools/lint:{}_{}".format(check, reason))],
        visibility = visibility,
    )

_skipped_test = rule(implementation = lambda ctx: fail("{} suits no platform.".format(ctx.label)), test = True)

# buildifier: disable=unnamed-macro
def skipped_tests():
    """Declares the tests in the suites of `declare_idle_check`, whose names give Bazel's summary the reason."""
    for check in _CHECKS:
        for reason in _REASONS:
            _skipped_test(
                name = "{}_{}".format(check, reason),
                tags = ["manual", check],
                target_compatible_with = [Label("@platforms//:incompatible")],
                visibility = ["//visibility:public"],
            )

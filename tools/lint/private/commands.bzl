"""Builds the command line that packages/checker/core/job.ts reads."""

visibility("//tools/lint/...")

def option(name, *parts):
    """One argument. No path or label contains a tab, so tabs can join the parts of a value."""
    return "--{}={}".format(name, "\t".join([str(part) for part in parts]))

def label_text(label):
    """A label as its own workspace writes it."""
    return str(label) if label.repo_name else "//{}:{}".format(label.package, label.name)

def check_command(*, label, check, output, srcs, max_warnings = -1):
    """The arguments that every check has.

    Args:
        label: The checked target.
        check: "lint", "format" or "deps".
        output: The path of the report's files, without their extensions.
        srcs: Workspace paths of the files to check.
        max_warnings: How many warnings pass; negative for any number.

    Returns:
        A list of strings.
    """
    return (
        [option("label", label), option("check", check), option("output", output)] +
        ([option("max-warnings", max_warnings)] if max_warnings >= 0 else []) +
        [option("src", src) for src in srcs]
    )

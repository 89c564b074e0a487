"""Sees through the js_library in which old releases of aspect_rules_ts wrap a ts_project."""

def wrapped_project(ctx):
    """In an aspect, finds the ts_project behind the js_library that has its name.

    With a custom transpiler, aspect_rules_ts before 3.2.1 calls the project itself NAME_typings.

    Args:
        ctx: The aspect's context.

    Returns:
        A Target, or None for any other rule.
    """
    label = ctx.label.same_package_label(ctx.label.name + "_typings")
    found = [target for target in ctx.rule.attr.srcs if target.label == label] if "js_library" in ctx.rule.kind else []
    return found[0] if found else None

"""The target `NAME.view`."""

load("//tools/engine/builtin:engine.bzl", "engine")

visibility("//tools/diagrams/...")

def view(name, picture, tags = [], **common):
    """Declares a program that shows a picture, or a folder of them.

    Args:
        name: The name of the program.
        picture: The target of this package that draws.
        tags: Its tags.
        **common: Its other common attributes.
    """
    engine.js_binary(
        name = name,
        data = [picture, Label("//packages/viewer")],
        entry_point = Label("//packages/viewer:main.js"),
        env = {"TSMONO_PICTURE": "$(rlocationpaths {})".format(picture)},
        # With this tag ibazel leaves the program running, and tells it of each build.
        tags = depset(tags + ["ibazel_notify_changes", "manual"]).to_list(),
        **common
    )

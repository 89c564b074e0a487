"""Gives a package's scripts a lockfile that lists only the npm packages that they can use."""

visibility("//tools/scripts")

def _lockfile_slice_impl(ctx):
    by_folder = {file.owner.name.removeprefix("slices").rpartition("/")[0]: file for file in ctx.files._slices}
    found = by_folder.get("/" + ctx.label.package) or by_folder.get("")

    # The slice is among the runfiles alone, since the aspect engine cannot copy another repository's file.
    return [DefaultInfo(runfiles = ctx.runfiles([found] if found else []))]

lockfile_slice = rule(
    implementation = _lockfile_slice_impl,
    attrs = {"_slices": attr.label(default = "@tsmono_lockfile//:slices")},
)

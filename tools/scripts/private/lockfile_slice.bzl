"""Gives a package's scripts a lockfile and catalogs that list only the npm packages that they can use."""

visibility("//tools/scripts")

def _slices_in(files, folder):
    return [file for file in files if file.owner.name.rpartition("/")[0] == folder]

def _lockfile_slice_impl(ctx):
    found = _slices_in(ctx.files._slices, "slices/" + ctx.label.package) or _slices_in(ctx.files._slices, "slices")

    # The slices are among the runfiles alone, since the aspect engine cannot copy another repository's file.
    return [DefaultInfo(runfiles = ctx.runfiles(found))]

lockfile_slice = rule(
    implementation = _lockfile_slice_impl,
    attrs = {"_slices": attr.label(default = "@tsmono_lockfile//:slices")},
)

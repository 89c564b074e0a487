"""Golden tests for pictures, and lossless PNG optimisation."""

load("//tools/golden/private:optimized_png.bzl", _optimized_png = "optimized_png")
load(":targets.bzl", "golden_targets")

def golden_image_test(
        name,
        actual,
        golden,
        threshold = None,
        ignore_anti_aliasing = None,
        max_diff_pixels = None,
        max_diff_ratio = None,
        ignore_regions = None,
        golden_files = None,
        **kwargs):
    """Tests that a picture, or a folder of them, matches what is checked in.

    ```starlark
    load("@rules_tsmono//tools/golden:defs.bzl", "golden_image_test")

    golden_image_test(
        name = "chart_test",
        actual = ":chart",
        golden = "golden/chart.png",
    )
    ```

    PNG, JPEG and WebP are compared by their pixels, exactly unless a tolerance is given. SVG and
    PDF are compared by their bytes. `bazel run :NAME.update` writes the golden.

    Args:
        name: The name of the test, which is tagged `golden`.
        actual: The target that produces the picture, several pictures or a folder of them.
        golden: The path of the golden in this package, which need not exist yet. It is one file if
            it ends in .png, .jpg, .jpeg, .webp, .svg or .pdf, and otherwise a folder. The label of
            an existing file in another package works too.
        threshold: The perceptual distance up to which two pixels are alike, from 0 to 1.
        ignore_anti_aliasing: Whether to leave out pixels that look like a smoothed edge.
        max_diff_pixels: How many pixels of each picture may differ.
        max_diff_ratio: What fraction of each picture's pixels may differ, from 0 to 1.
        ignore_regions: Boxes that are not compared, each as `(x, y, width, height)`.
        golden_files: The files that the golden has now. They are found without this, except for a
            golden folder in a symbolic macro, which cannot search for them.
        **kwargs: The attributes of every test, such as `tags`, `size` and `visibility`.
    """
    golden_targets(
        name = name,
        updater = name + ".update",
        actual = actual,
        golden = golden,
        golden_files = golden_files,
        threshold = threshold,
        ignore_anti_aliasing = ignore_anti_aliasing,
        max_diff_pixels = max_diff_pixels,
        max_diff_ratio = max_diff_ratio,
        ignore_regions = ignore_regions,
        **kwargs
    )

def optimized_png(name, src, **kwargs):
    """Shrinks a PNG without changing a pixel, to the same bytes on every machine.

    ```starlark
    load("@rules_tsmono//tools/golden:defs.bzl", "optimized_png")

    optimized_png(
        name = "logo_small",
        src = "logo.png",
    )
    ```

    Args:
        name: The name of the target. Its output is `NAME.png`.
        src: A PNG file, or a target that produces a PNG.
        **kwargs: The attributes of every rule, such as `tags` and `visibility`.
    """
    out = name + ".png"
    if native.package_relative_label(src) == native.package_relative_label(":" + out):
        fail('//{}:{}: the output {} would hide its own src. Use another name, such as "{}_small".'.format(native.package_name(), name, out, name))
    _optimized_png(name = name, src = src, out = out, **kwargs)

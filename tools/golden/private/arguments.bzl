"""Pure checks of what a golden test is given. Each problem is a sentence, or None."""

visibility("//tools/golden/...")

_FRACTION = "a number from 0 to 1, such as 0.05"

def _is_fraction(value):
    return type(value) in ("int", "float") and 0 <= value and value <= 1

def _is_count(value):
    return type(value) == "int" and value >= 0

def _is_box(value):
    return type(value) in ("list", "tuple") and len(value) == 4 and all([_is_count(n) for n in value]) and min(value[2:]) > 0

def _are_boxes(value):
    return type(value) in ("list", "tuple") and all([_is_box(box) for box in value])

_TOLERANCES = {
    "ignore_anti_aliasing": struct(key = "ignoreAntiAliasing", allows = lambda value: type(value) == "bool", wanted = "True or False"),
    "ignore_regions": struct(key = "ignoreRegions", allows = _are_boxes, wanted = "a list of (x, y, width, height), such as [(0, 0, 200, 40)]"),
    "max_diff_pixels": struct(key = "maxDiffPixels", allows = _is_count, wanted = "a whole number, 0 or more"),
    "max_diff_ratio": struct(key = "maxDiffRatio", allows = _is_fraction, wanted = _FRACTION),
    "threshold": struct(key = "threshold", allows = _is_fraction, wanted = _FRACTION),
}

TOLERANCES = _TOLERANCES.keys()

def tolerance_problem(given, golden):
    """What is wrong with the tolerances.

    Args:
        given: A dict from names in TOLERANCES to values other than None.
        golden: The path or label of the golden.

    Returns:
        A sentence, or None.
    """
    for name, value in given.items():
        if not _TOLERANCES[name].allows(value):
            return "{} must be {}, not {}.".format(name, _TOLERANCES[name].wanted, repr(value))
        if value and golden.lower().endswith((".svg", ".pdf")):
            return "{} is compared by its bytes, so {} cannot apply. Remove it, or use a PNG golden.".format(golden, name)
    return None

def tolerance_json(given):
    """The tolerances as the differ's library takes them.

    Args:
        given: A dict in which `tolerance_problem` finds nothing wrong.

    Returns:
        A JSON object.
    """
    values = dict(given)
    if "ignore_regions" in values:
        values["ignore_regions"] = [dict(zip(["x", "y", "width", "height"], box)) for box in values["ignore_regions"]]
    return json.encode({_TOLERANCES[name].key: value for name, value in values.items()})

def path_problem(path):
    """What is wrong with the normalised path of a golden in its package.

    Args:
        path: The path.

    Returns:
        A sentence, or None.
    """
    if path == "." or path.startswith("/") or ".." in path.split("/"):
        return 'golden must be a file or folder inside this package, such as "golden/chart.png", not "{}". Name a file of another package by its label.'.format(path)
    if "*" in path or "?" in path:
        return 'golden takes no wildcards, but is "{}". For several pictures, name their folder.'.format(path)
    return None

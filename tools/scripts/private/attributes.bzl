"""Chooses which of a macro's common attributes its further targets get."""

visibility("//tools/scripts")

def common_attributes(kwargs, names):
    return {name: kwargs[name] for name in names if name in kwargs}

def helper_attributes(kwargs):
    """The attributes of a private target that is built only when the macro's main target needs it."""
    return common_attributes(kwargs, ["compatible_with", "target_compatible_with", "testonly"]) | {"tags": ["manual"], "visibility": ["//visibility:private"]}

"""Chooses which of a macro's common attributes its further targets get."""

visibility("//tools/scripts")

def common_attributes(kwargs, names):
    return {name: kwargs[name] for name in names if name in kwargs}

def helper_attributes(kwargs):
    """The attributes of a private target that is built only when the macro's main target needs it."""
    return common_attributes(kwargs, ["compatible_with", "target_compatible_with", "testonly"]) | {"tags": ["manual"], "visibility": ["//visibility:private"]}

def task_deps(name, deps, inputs):
    """The `deps` of a target that names no script, and so is a task of its BUILD file's workspace_package.

    Args:
        name: The target's name, which is also that of its script.
        deps: The `deps` that it was given.
        inputs: The labels that such a task sees by itself.

    Returns:
        `inputs` followed by `deps`.
    """
    if not native.existing_rule("task_deps"):
        fail(('//{}:{}: set either `script`, such as script = "build", or `command`, such as command = "tsc -b". ' +
              "Only below a call of workspace_package can you leave both out.").format(native.package_name(), name))
    return inputs + ([dep for dep in deps if dep not in inputs] if type(deps) == "list" else deps)

def with_manual_tag(kwargs):
    return kwargs | {"tags": depset((kwargs.get("tags") or []) + ["manual"]).to_list()}

"""Reads a checker.json, and chooses among the checkers."""

load(":files.bzl", "expand_braces")
load(":registry.bzl", "DEFAULT_FORMATTER", "DEFAULT_LINTER")

visibility("//tools/lint/...")

# The fields of a checker.json, with their defaults. A pattern is a file's name with at most one `*`
# and one pair of braces.
_DEFAULTS = {
    # The checks that it serves: any of "lint", "format" and "deps".
    "checks": [],
    # The names under which the tool finds a config by itself.
    "configs": [],
    # What it needs besides the sources: "none", the "types" of a ts_project, those and the "graph" of
    # its dependencies, or everything that the sources' "imports" lead to.
    "context": "none",
    # Patterns for the sources that it is given. Its program skips the files that the tool ignores.
    "files": ["*"],
    # The npm packages of packages/checker that its program imports.
    "imports": [],
    # The names of configs in a format that does not work. Such a file fails the test if no config is named.
    "legacy_configs": [],
    # The name of its actions, for `--strategy`.
    "mnemonic": None,
    # Where a config that the user has not named fails the test: any of "root" and "nested".
    "must_name": [],
    # Patterns for the other files that the tool reads in the folders above a source.
    "reads": [],
    # "choice" if `linters` or `formatter` selects it, "documents" if it joins those for its kinds of
    # file, "always" if it needs no choice, and "user" for a `checker` target.
    "role": "choice",
    # The checkers that its plugins may run, whose configs it therefore needs too.
    "runs": [],
    # The tool's npm package, and then those that go with it. See tool_packages.bzl.
    "tool_packages": [],
    # Other values of `files` and `context`, for when no config is named. It then gets none of the files in `reads`.
    "without_config": {},
}

_PATTERN_FIELDS = ["configs", "files", "legacy_configs", "reads"]

def _expanded(fields):
    return {key: expand_braces(value) if key in _PATTERN_FIELDS else value for key, value in fields.items()}

def describe(name, fields):
    """Completes the description of a checker.

    Args:
        name: The checker's name.
        fields: The content of its checker.json.

    Returns:
        A dict with every field, in which the braces of patterns are expanded.
    """
    for key in fields.keys() + fields.get("without_config", {}).keys():
        if key not in _DEFAULTS:
            fail("The checker.json of {} has the unknown field {}. The fields are: {}.".format(name, key, ", ".join(_DEFAULTS)))
    description = _expanded(_DEFAULTS | fields)
    return description | {"name": name, "without_config": _expanded(description["without_config"])}

def _choices(descriptions, check):
    return [name for name, description in descriptions.items() if description["role"] == "choice" and check in description["checks"]]

def choice_error(descriptions, linters, formatter):
    """Validates the values of `linters` and `formatter`.

    Args:
        descriptions: The bundled checkers, by name.
        linters: A list of names, or None.
        formatter: A name, or None.

    Returns:
        A sentence that says what is wrong, or None.
    """
    allowed = _choices(descriptions, "lint")
    if linters != None and (type(linters) != "list" or [name for name in linters if name not in allowed]):
        return "linters = {} is not valid. Write a list of any of {}, or [] for none.".format(repr(linters), ", ".join([repr(name) for name in allowed]))
    allowed = _choices(descriptions, "format") + ["none"]
    if formatter != None and formatter not in allowed:
        return "formatter = {} is not valid. Write one of {}.".format(repr(formatter), ", ".join([repr(name) for name in allowed]))
    return None

def choose_checkers(descriptions, *, checks, linters, formatter, documents):
    """Says which bundled checkers serve each check of a target.

    Args:
        descriptions: The bundled checkers, by name.
        checks: Any of "lint", "format" and "deps".
        linters: The user's choice, or None.
        formatter: The user's choice, or None.
        documents: Whether the target is meant for files such as Markdown and Starlark.

    Returns:
        A dict from each check to the names of its checkers, in the order in which they fix.
    """
    chosen = {
        "format": [] if formatter == "none" else [formatter or DEFAULT_FORMATTER],
        "lint": [DEFAULT_LINTER] if linters == None else {name: None for name in linters}.keys(),
    }

    # Once `linters` is chosen, a checker of documents runs only where it has a config, and then on any target.
    roles = ["always"] + (["documents"] if documents or linters != None else [])
    return {
        check: [] if chosen.get(check) == [] else chosen.get(check, []) + [
            name
            for name, description in descriptions.items()
            if description["role"] in roles and check in description["checks"]
        ]
        for check in checks
    }

def coverage_kind(description, check):
    """Names what a checker does for a file. Any linter can stand in for another, and so can any formatter."""
    return check if description["role"] == "choice" else "{} with {}".format(check, description["name"])

def choice_hint(descriptions, root_files, *, linters, formatter, use_extension = None):
    """Suggests a choice of checkers if the workspace root has the config of a tool that is not a default.

    Args:
        descriptions: The bundled checkers, by name.
        root_files: The names of the files at the workspace root.
        linters: The choice of `tsmono.checks`, or None.
        formatter: The choice of `tsmono.checks`, or None.
        use_extension: The line that defines `tsmono`, if MODULE.bazel lacks it.

    Returns:
        A dict from "lint" or "format" to the text that a failing test adds to its log.
    """
    configs = {name: [file for file in description["configs"] if file in root_files] for name, description in descriptions.items()}
    found_linters = [name for name in _choices(descriptions, "lint") if configs[name]]
    found_formatters = [name for name in _choices(descriptions, "format") if configs[name]]

    # A tool that also lints is taken for the formatter only if no other formatter has a config.
    found_formatters = sorted(found_formatters, key = lambda name: (name in found_linters, name == DEFAULT_FORMATTER))[:1]
    settings = {}
    if linters == None and found_linters not in ([], [DEFAULT_LINTER]):
        settings["lint"] = ("linters = {}".format(found_linters), found_linters)
    if formatter == None and found_formatters not in ([], [DEFAULT_FORMATTER]):
        settings["format"] = ('formatter = "{}"'.format(found_formatters[0]), found_formatters)
    return {
        check: "The workspace root has {}, but this test ran the default tool. To choose yours, add to MODULE.bazel:\n{}  tsmono.checks({})".format(
            " and ".join([configs[name][0] for name in names]),
            "  {}\n".format(use_extension) if use_extension else "",
            ", ".join([setting for setting, _ in settings.values()]),
        )
        for check, (_, names) in settings.items()
    }

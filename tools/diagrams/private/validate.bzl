"""Finds attributes that are not valid, before anything is drawn. These are pure functions on strings."""

load("@bazel_skylib//lib:paths.bzl", "paths")
load(":folders.bzl", "folder_problem")
load(":languages.bzl", "LANGUAGES")

visibility("//tools/diagrams/...")

_FORMATS = ["png", "svg", "pdf"]

_KINDS = {extension: language.name for language in LANGUAGES for extension in language.extensions} | {
    extension: "document"
    for extension in [".md", ".markdown", ".mdx", ".adoc", ".asciidoc"]
}

def _kind(path):
    return _KINDS.get(paths.split_extension(path)[1].lower())

def _is_positive(number):
    digits = number.replace(".", "", 1)
    return digits.isdigit() and digits.strip("0") != ""

def _value_problem(attrs):
    if attrs.format not in _FORMATS:
        return 'format is "{}". Use one of: {}.'.format(attrs.format, ", ".join(_FORMATS))
    if attrs.scale and not _is_positive(attrs.scale):
        return "scale is {}. Use a number above 0, such as 2 or 0.5.".format(attrs.scale)
    if attrs.timeout_seconds < 0:
        return "timeout_seconds is {}. Use a number above 0.".format(attrs.timeout_seconds)
    if attrs.svg_text and attrs.format != "svg":
        return 'svg_text has no effect on a {}. Remove it, or set format = "svg".'.format(attrs.format.upper())
    for name in attrs.defines:
        if not name.removeprefix("$").replace("_", "a").isalnum():
            return 'defines has the name "{}". Use letters, digits and _, after an optional $.'.format(name)
    for attribute, text in [("theme", attrs.theme), ("background", attrs.background)] + [("defines", value) for value in attrs.defines.values()]:
        if "\n" in text or "\r" in text:
            return "{} contains a line break in {}. Keep it on one line.".format(attribute, repr(text))
    return None

def _folders_problem(attrs, package):
    for prefix in attrs.urls:
        if "://" not in prefix or " " in prefix or "\n" in prefix:
            return 'urls has the key {}. Give the start of a URL, such as "https://example.com/icons/".'.format(repr(prefix))
    for attribute, folders in [("includes", attrs.includes), ("urls", attrs.urls.values())]:
        for folder in folders:
            problem = "contains a line break" if "\n" in folder else folder_problem(folder, package)
            if problem:
                return "{} has {}, which {}.".format(attribute, repr(folder), problem)
    return None

def _language_problem(attrs, kinds, configs):
    for language in LANGUAGES:
        its_configs = [config for config in configs if language.is_config(config)]
        if len(its_configs) > 1:
            return "config names {}. Give one .json file for Mermaid, and one other file for PlantUML.".format(", ".join(configs))
        if [kind for kind in kinds if kind in (language.name, "document", None)]:
            continue
        given = [language.config] if its_configs else [name for name in language.attributes if getattr(attrs, name)]
        if given:
            setting = 'renderer = "jar"' if given[0] == "jar" else given[0]
            return "{} is for {}, and this target draws only {}. Remove it.".format(setting, language.name, kinds[0])
    return None

def find_problem(attrs, *, package, files, folders, configs):
    """Says what is wrong with a target, and how to fix it.

    Args:
        attrs: The target's attributes.
        package: The target's package.
        files: The paths of its sources.
        folders: The paths of those of its sources that are folders.
        configs: The paths of its configs.

    Returns:
        A message, or None.
    """
    if not files:
        return "there is no source to draw. Check the labels and the glob."
    for file in files:
        if file not in folders and not _kind(file):
            return "{} is not known as a diagram or as a document. Give it one of the extensions {}.".format(file, ", ".join(_KINDS))
    kinds = [None if file in folders else _kind(file) for file in files]
    return _value_problem(attrs) or _folders_problem(attrs, package) or _language_problem(attrs, kinds, configs)

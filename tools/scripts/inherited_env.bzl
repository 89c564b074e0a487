"""Gives build actions the variables that `env_inherit` names.

Bazel lets only a repository read single variables of its environment. So this one finds the names
in the BUILD files, and contains a file for each value, which a script then has among its inputs.
"""

visibility(["//", "//tools/scripts/..."])

def _tokens(text):
    """The words, strings and brackets of Starlark source. A string keeps its opening quote."""
    tokens = []
    token, quote, is_escaped = "", "", False
    for char in (text + "\n").elems():
        if quote == "#":
            quote = "" if char == "\n" else quote
        elif quote:
            if char == quote and not is_escaped:
                tokens.append('"' + token)
                token, quote = "", ""
            else:
                token += char
            is_escaped = char == "\\" and not is_escaped
        elif char.isalnum() or char == "_":
            token += char
        else:
            tokens += ([token] if token else []) + ([char] if char in "()[]{}," else [])
            token = ""
            quote = char if char in "\"'#" else ""
    return tokens

def inherited_names(text):
    """The strings in the `env_inherit` of each call of `package_script`.

    Args:
        text: A BUILD file.

    Returns:
        A list of strings. Those of tests are left out, since Bazel passes them on by itself.
    """
    names = []
    open_brackets = []
    previous, is_in_attribute = "", False
    for token in _tokens(text) if "env_inherit" in text else []:
        is_argument = open_brackets[-1:] == ["package_script"]
        if is_argument and token in ("env_inherit", ",", ")"):
            is_in_attribute = token == "env_inherit"
        if token in ("(", "[", "{"):
            open_brackets.append(previous)
        elif token in (")", "]", "}"):
            open_brackets = open_brackets[:-1]
        elif is_in_attribute and token.startswith('"') and token[1:].replace("_", "").isalnum():
            names.append(token[1:])
        previous = token
    return names

def value_file_name(name):
    """The hash tells names apart that differ only in case, which macOS does not."""
    return "{}.{}".format(name, hash(name))

def _inherited_env_repository_impl(rctx):
    found = [path for listing in rctx.attr.listings for path in rctx.read(listing).split("\n")]
    files = {}
    for path in found:
        if path.rpartition("/")[2] in ("BUILD", "BUILD.bazel"):
            for name in inherited_names(rctx.read(rctx.workspace_root.get_child(path), watch = "yes")):
                files["values/" + value_file_name(name)] = rctx.getenv(name)
    for path, value in files.items():
        rctx.file(path, "" if value == None else "=" + value, executable = False, legacy_utf8 = False)
    rctx.file("BUILD.bazel", 'filegroup(name = "values", srcs = {}, visibility = ["//visibility:public"])\n'.format(sorted(files)))

inherited_env_repository = repository_rule(
    implementation = _inherited_env_repository_impl,
    attrs = {"listings": attr.label_list(doc = "Files that list the workspace's BUILD files, among others.")},
    # This keeps `--vendor_dir` from storing the values.
    configure = True,
)

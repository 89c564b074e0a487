"""Tells whether a target or a file lies in an engine's npm store.

The store is the folder in `node_modules` that contains the files of every npm package. The other
entries of `node_modules` are links into it.
"""

# The names that the engines give to that folder. A rule passes them to a program that needs them.
NPM_STORE_FOLDERS = [".pnpm", ".aspect_rules_js"]

def is_npm_store_path(path):
    """Whether a path, such as a File's `short_path`, lies in an npm store."""
    return any(["/node_modules/{}/".format(folder) in "/" + path for folder in NPM_STORE_FOLDERS])

def is_npm_store_label(label):
    """Whether a Label names a package in an npm store, and not a link such as `:node_modules/zod`."""

    # aspect_rules_js leaves `node_modules/` out of the names of these targets.
    return is_npm_store_path(label.name) or is_npm_store_path("node_modules/" + label.name)

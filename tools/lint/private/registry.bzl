"""The bundled checkers. Each is a folder of packages/checker, which its checker.json describes."""

visibility("//tools/lint/...")

# The name of each checker's folder, and the documentation of its `NAME_config` option if it has one.
CHECKERS = {
    "biome": "A Biome config: a file, or a `js_library` with what it extends.",
    "buildifier": None,
    "deps": None,
    "eslint": "A flat ESLint config: a `js_library` with the plugins in its `deps`, or a file that imports nothing.",
    "markdownlint": "A markdownlint config in JSON, JSONC or YAML.",
    "oxfmt": "An oxfmt config: a file, or a `js_library` with what it imports.",
    "oxlint": "An oxlint config: a file, or a `js_library` with what it extends and with its JavaScript plugins.",
    "prettier": "A Prettier config: a file, or a `js_library` with the plugins in its `deps`.",
}

CONFIGURABLE = [name for name, doc in CHECKERS.items() if doc]

DEFAULT_LINTER = "eslint"
DEFAULT_FORMATTER = "prettier"

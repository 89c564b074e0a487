"""Which files tsc writes for a source: pure functions on paths relative to the package."""

load("@bazel_skylib//lib:paths.bzl", "paths")

# The extension of a source, of its JavaScript and of its declarations.
_EXTENSIONS = {
    ".cjs": (".cjs", ".d.cts"),
    ".cts": (".cjs", ".d.cts"),
    ".js": (".js", ".d.ts"),
    ".jsx": (".js", ".d.ts"),
    ".mjs": (".mjs", ".d.mts"),
    ".mts": (".mjs", ".d.mts"),
    ".ts": (".js", ".d.ts"),
    ".tsx": (".js", ".d.ts"),
}

def is_declaration(path):
    return path.endswith((".d.ts", ".d.mts", ".d.cts"))

def is_compiled(path, allow_js):
    """Whether tsc emits anything for this source."""
    kinds = _EXTENSIONS.keys() if allow_js else [".ts", ".tsx", ".mts", ".cts"]
    return path.endswith(tuple(kinds)) and not is_declaration(path)

def relocate(path, root_dir, out_dir):
    """Moves a path from below `root_dir` to below `out_dir`."""
    root = paths.normalize(root_dir or ".") + "/"
    return paths.normalize(paths.join(out_dir or ".", path.removeprefix(root)))

def js_output(src, options):
    """The JavaScript file for a source, given a ts_project's attributes.

    Args:
        src: A path for which `is_compiled` is true.
        options: Anything with the fields `root_dir`, `out_dir` and `preserve_jsx`.

    Returns:
        A path.
    """
    stem, extension = paths.split_extension(src)
    keeps_jsx = options.preserve_jsx and extension.endswith("x")
    emitted = ".jsx" if keeps_jsx else _EXTENSIONS[extension][0]
    return relocate(stem + emitted, options.root_dir, options.out_dir)

def tsc_outputs(srcs, options):
    """Lists what tsc writes.

    Args:
        srcs: Paths of sources.
        options: Anything with the attributes of a ts_project as fields.

    Returns:
        A struct with `js` and `types`: lists of paths, source maps included.
    """
    js = []
    types = []
    for src in [] if options.no_emit else srcs:
        if not is_compiled(src, options.allow_js):
            continue
        out = js_output(src, options)
        if not options.emit_declaration_only and out != src:
            js += [out, out + ".map"] if options.source_map else [out]
        if emits_declarations(options):
            stem, extension = paths.split_extension(src)
            folder = options.declaration_dir or options.out_dir
            out = relocate(stem + _EXTENSIONS[extension][1], options.root_dir, folder)
            types += [out, out + ".map"] if options.declaration_map else [out]
    return struct(js = js, types = types)

def emits_declarations(options):
    return options.declaration or options.composite or options.emit_declaration_only

def package_folder(label):
    """The short path of a label's package, ending in a slash unless it is empty."""
    folder = paths.join("../" + label.repo_name if label.repo_name else "", label.package)
    return folder.rstrip("/") + "/" if folder else ""

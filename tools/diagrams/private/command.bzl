"""The renderer's command line: strings in, a list of arguments out."""

visibility("//tools/diagrams/...")

def render_command(
        *,
        assets,
        browser,
        srcs,
        out,
        format,
        strip_prefix = None,
        page = 0,
        configs = [],
        css = None,
        deps = [],
        includes = [],
        urls = {},
        package = "",
        fonts = [],
        defines = {},
        theme = "",
        background = "",
        scale = "",
        svg_text = False,
        allow_no_diagram = False,
        serve_fonts = False,
        java = None,
        jar = None,
        timeout_seconds = 0):
    """The arguments that packages/renderer/options.ts reads.

    Each is one `--flag=value`, so that no path can be mistaken for a flag or for a file of flags.

    Args:
        assets: The renderer's folder of assets.
        browser: The browser's executable.
        srcs: The sources.
        out: The picture or, with `strip_prefix`, the folder of pictures.
        format: "png", "svg" or "pdf".
        strip_prefix: The start of a source's path, which is left out of its picture's path.
        page: The picture to draw, from 1; 0 if there must be only one.
        configs: Mermaid's config and PlantUML's preamble.
        css: Mermaid's style sheet.
        deps: The files that sources may refer to.
        includes: The folders in which PlantUML searches for a file.
        urls: The folder that stands for each URL prefix.
        package: The folder of the target's package, for messages.
        fonts: More fonts.
        defines: PlantUML's variables.
        theme: The name of a theme.
        background: A CSS colour.
        scale: A number, as a string.
        svg_text: Whether labels become SVG text.
        allow_no_diagram: Whether a document without a diagram is copied.
        serve_fonts: Whether the browser gets our fonts as web fonts, on Linux too.
        java: The `java` executable that runs `jar`.
        jar: PlantUML's jar, if it is to draw.
        timeout_seconds: The time limit for one picture; 0 for the default.

    Returns:
        A list of strings.
    """
    flags = [("assets", assets), ("browser", browser), ("format", format)]
    flags += [("src", src) for src in srcs]
    flags += [("out", out)] if strip_prefix == None else [("out-dir", out), ("strip-prefix", strip_prefix)]
    flags += [("config", config) for config in configs]
    flags += [("dep", dep) for dep in deps]
    flags += [("include", folder) for folder in includes]
    flags += [("url", prefix + " " + folder) for prefix, folder in urls.items()]
    flags += [("font", font) for font in fonts]
    flags += [("define", "{}={}".format(name, value)) for name, value in defines.items()]
    optional = [
        ("package", package),
        ("page", page),
        ("css", css),
        ("theme", theme),
        ("background", background),
        ("scale", scale),
        ("renderer", jar and "jar"),
        ("java", java),
        ("jar", jar),
        ("timeout", timeout_seconds),
    ]
    flags += [(name, value) for name, value in optional if value]
    switches = [name for name, on in [("svg-text", svg_text), ("allow-no-diagram", allow_no_diagram), ("serve-fonts", serve_fonts)] if on]
    return ["--{}={}".format(name, value) for name, value in flags] + ["--" + name for name in switches]

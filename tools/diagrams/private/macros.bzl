"""The macros `diagram` and `diagrams`."""

load("//tools/golden:targets.bzl", "TOLERANCES", "golden_targets")
load(":rules.bzl", diagram_rule = "diagram", diagrams_rule = "diagrams")
load(":view.bzl", "view")

visibility("//tools/diagrams/...")

_FORWARDED = ["tags", "target_compatible_with", "testonly", "visibility"]

def _skipped_if(setting, constraint):
    return select({Label(setting): [Label(constraint)], "//conditions:default": []})

def _fail(name, problem):
    fail("//{}:{}: {}".format(native.package_name(), name, problem))

def _declare(rule, name, golden, **kwargs):
    """Declares the drawing and the targets around it."""
    kwargs = {key: value for key, value in kwargs.items() if value != None}
    for_golden = {key: kwargs.pop(key) for key in list(TOLERANCES) + ["golden_files"] if key in kwargs}
    common = {key: kwargs[key] for key in _FORWARDED if key in kwargs}

    # Bazel also skips whatever depends on the picture.
    needs_browser = _skipped_if(":browser_none", ":needs_chrome_chromium_or_edge_installed")
    rule(name = name, target_compatible_with = kwargs.pop("target_compatible_with", []) + needs_browser, **kwargs)
    view(name = name + ".view", picture = ":" + name, **common)
    if golden != None:
        golden_targets(
            name = name + "_golden_test",
            updater = name + ".update",
            actual = ":" + name,
            golden = golden,
            test_compatible_with = _skipped_if(":browser_found", ":needs_the_bundled_browser_of_linux_x64"),
            **(common | for_golden)
        )
    elif for_golden:
        _fail(name, "{} is for comparing with a golden. Add `golden`, or remove it.".format(for_golden.keys()[0]))

def _canonical(folder):
    """Turns `@repo//path` into `@@canonical//path`. Only a macro knows what its caller means by `@repo`."""
    if type(folder) != "string" or not folder.startswith("@"):
        return folder
    repository, _, path = folder.partition("//")
    return "@@{}//{}".format(native.package_relative_label(repository + "//:all").repo_name, path)

def _converted(name, config, scale, renderer, includes, urls):
    """The attributes that the rule takes in another form than the macro does."""
    if renderer not in ("browser", "jar"):
        _fail(name, 'renderer is {}. Use "browser" or "jar".'.format(repr(renderer)))
    return {
        "config": [config] if type(config) in ("string", "Label") else config,
        "jar": Label("//tools/diagrams/jar") if renderer == "jar" else None,
        "includes": [_canonical(folder) for folder in includes] if type(includes) == "list" else includes,
        "urls": {prefix: _canonical(folder) for prefix, folder in urls.items()} if type(urls) == "dict" else urls,
        "scale": str(scale) if type(scale) in ("int", "float") else scale,
    }

def diagram(
        name,
        src,
        format = "png",
        config = None,
        deps = [],
        defines = {},
        page = None,
        golden = None,
        css = None,
        theme = None,
        background = None,
        scale = None,
        svg_text = False,
        fonts = [],
        renderer = "browser",
        timeout_seconds = None,
        includes = [],
        urls = {},
        **kwargs):
    """Draws one Mermaid or PlantUML diagram as the file `NAME.FORMAT`.

    ```starlark
    diagram(
        name = "checkout",
        src = "checkout.mmd",
        golden = "golden/checkout.png",
    )
    ```

    `bazel run NAME.view` shows it.

    Args:
        name: The name of the target, and of the picture without its extension.
        src: A Mermaid, PlantUML, Markdown, MDX or AsciiDoc file.
        format: "png", "svg" or "pdf".
        config: For Mermaid, a `.json` file as mermaid-cli reads it. For PlantUML, a preamble.
        deps: The files that the source refers to: includes, images and Iconify icon packs.
        defines: PlantUML's preprocessor variables.
        page: Which picture to draw if the source has several, counted from 1.
        golden: The expected picture. Adds `NAME_golden_test`, and `NAME.update` to write it.
        css: A style sheet for Mermaid.
        theme: The name of a Mermaid or PlantUML theme.
        background: A CSS colour, or "transparent". White unless the diagram sets one.
        scale: How many times larger to draw it, such as 2 or 0.5.
        svg_text: Writes an SVG's labels as SVG text, for viewers that drop `foreignObject`.
        fonts: TrueType or OpenType files, used by their family's name and for missing characters.
        renderer: "jar" draws PlantUML with the official jar, which has salt, ditaa and math.
        timeout_seconds: How many seconds a picture may take. The default is 120.
        includes: Folders in which PlantUML searches for a file, after the including file's folder.
            Each starts from the package, or with `//` from the root, or with `@repo//` from that of
            another repository. The files still come from `deps`.
        urls: For PlantUML, the start of each URL and the folder that stands for it, as in
            `{"https://example.com/icons/": "//third_party/icons"}`. The files still come from `deps`.
        **kwargs: The tolerances of `golden_image_test`, such as `max_diff_pixels`, its
            `golden_files` for use in a symbolic macro, and common attributes, such as `tags` and `visibility`.
    """
    if type(format) != "string":
        _fail(name, "format names the output file, so it must be a plain string. Declare a target for each format.")
    if type(page) == "int" and page < 1:
        _fail(name, "page is {}, and pages count from 1.".format(page))
    out = "{}.{}".format(name, format)
    if type(golden) in ("string", "Label") and native.package_relative_label(golden) == native.package_relative_label(out):
        _fail(name, 'the golden has the name of the output, so the picture would be compared with itself. Use golden = "golden/{}".'.format(out))
    _declare(
        diagram_rule,
        name = name,
        golden = golden,
        src = src,
        out = out,
        format = format,
        deps = deps,
        defines = defines,
        page = page,
        css = css,
        theme = theme,
        background = background,
        svg_text = svg_text,
        fonts = fonts,
        timeout_seconds = timeout_seconds,
        **(_converted(name, config, scale, renderer, includes, urls) | kwargs)
    )

def diagrams(name, srcs, format = "png", config = None, golden = None, allow_no_diagram = False, scale = None, renderer = "browser", includes = [], urls = {}, **kwargs):
    """Draws every diagram and page of its sources into the directory `NAME`.

    ```starlark
    diagrams(
        name = "pictures",
        srcs = glob(["*.mmd", "*.puml"]) + ["README.md"],
        format = "svg",
    )
    ```

    `a/b.mmd` becomes `NAME/a/b.svg`, and a source of several pages `b-1.svg`, `b-2.svg` and so on.
    A document is copied, with links to the pictures in place of its diagrams.
    `bazel run NAME.view` shows them.

    Args:
        name: The name of the target and of the directory.
        srcs: Mermaid, PlantUML, Markdown, MDX and AsciiDoc files, and generated folders of them.
        format: "png", "svg" or "pdf".
        config: Mermaid's `.json` config, PlantUML's preamble, or a list of both.
        golden: The folder of expected pictures. Adds `NAME_golden_test` and `NAME.update`.
        allow_no_diagram: Whether to copy a document that has no diagram. By default, such a document is an error.
        scale: As in `diagram`.
        renderer: As in `diagram`.
        includes: As in `diagram`.
        urls: As in `diagram`.
        **kwargs: `deps`, `defines`, `css`, `theme`, `background`, `svg_text`, `fonts`,
            `timeout_seconds`, tolerances and common attributes, all as in `diagram`.
    """
    if kwargs.pop("page", None) != None:
        _fail(name, "`diagrams` draws every page. Remove `page`, or use `diagram` for that picture.")
    _declare(
        diagrams_rule,
        name = name,
        golden = golden,
        srcs = srcs,
        format = format,
        allow_no_diagram = allow_no_diagram,
        **(_converted(name, config, scale, renderer, includes, urls) | kwargs)
    )

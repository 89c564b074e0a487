"""What the rules know of each diagram language. packages/renderer/languages has the same list."""

visibility("//tools/diagrams/...")

LANGUAGES = [
    struct(
        name = "Mermaid",
        extensions = [".mmd", ".mermaid"],
        attributes = ["css"],
        config = "a .json config",
        is_config = lambda path: path.lower().endswith(".json"),
    ),
    struct(
        name = "PlantUML",
        extensions = [".puml", ".plantuml", ".pu", ".iuml", ".wsd"],
        attributes = ["defines", "includes", "jar", "urls"],
        config = "a config that is not .json",
        is_config = lambda path: not path.lower().endswith(".json"),
    ),
]

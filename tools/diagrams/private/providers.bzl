"""What the diagram rules need to know of their tools."""

visibility(["//tests/plantuml", "//tools/diagrams/..."])

BrowserInfo = provider(
    doc = "A Chromium to draw with.",
    fields = {
        "files": "depset of File: all of it, or nothing if it is installed on the machine",
        "path": "string: the executable's exec path, or its absolute path if it is installed",
    },
)

JarInfo = provider(
    doc = "PlantUML's jar and a Java to run it on.",
    fields = {
        "files": "depset of File: the jar and the Java runtime",
        "jar": "string: the exec path of the jar",
        "java": "string: the exec path of the `java` executable",
    },
)

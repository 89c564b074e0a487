"""Finds the source files at and below a target.

The aspect engine copies source files to the output tree, so a target's inputs do not say which files are sources.
"""

load("//tools/engine:plain_files.bzl", "EDGES", "dependencies")

visibility("//tools/scripts")

SourcesInfo = provider(doc = "The source files at and below a target.", fields = ["files"])

def _sources_aspect_impl(_target, ctx):
    below = dependencies(ctx.rule.attr)
    return [SourcesInfo(files = depset(transitive = [
        each[SourcesInfo].files if SourcesInfo in each else each[DefaultInfo].files
        for each in below
    ]))]

sources_aspect = aspect(implementation = _sources_aspect_impl, attr_aspects = EDGES)

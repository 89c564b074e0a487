"""Offers the Node of the user's rules_nodejs toolchain as one file."""

load("@bazel_skylib//lib:shell.bzl", "shell")

_TOOLCHAIN = Label("@rules_nodejs//nodejs:runtime_toolchain_type")

def _toolchain_node_impl(ctx):
    info = ctx.toolchains[_TOOLCHAIN].nodeinfo
    if info.node and info.node.basename == "node":
        return [DefaultInfo(files = depset([info.node]))]

    # Programs put this file's folder on PATH, so it must be named `node`.
    node = ctx.actions.declare_file(ctx.label.name + "_/node")
    if info.node:
        ctx.actions.symlink(output = node, target_file = info.node, is_executable = True)
    else:
        ctx.actions.write(node, '#!/bin/sh\nexec {} "$@"\n'.format(shell.quote(info.node_path)), is_executable = True)
    return [DefaultInfo(files = depset([node]))]

toolchain_node = rule(implementation = _toolchain_node_impl, toolchains = [_TOOLCHAIN])

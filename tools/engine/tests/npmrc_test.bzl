"""Tests of reading an .npmrc."""

load("@bazel_skylib//lib:unittest.bzl", "asserts", "unittest")
load("//tools/engine/npm:npmrc.bzl", "bare_value", "parse_npmrc")

def _npmrc_test_impl(ctx):
    env = unittest.begin(ctx)
    environ = {"EMPTY": "", "HOST": "localhost:4873", "TOKEN": "a=="}
    for text, settings, unset in [
        ("//${HOST}/:_authToken = ${TOKEN}\r\nhoist\r\n", [("//localhost:4873/:_authToken", "a=="), ("hoist", "true")], []),
        ("a=${UNSET}\n# b=${COMMENTED}\n  ; c=1\n\nd=1", [("d", "1")], ["UNSET"]),
        ("a=${UNSET-1}${EMPTY-2}${EMPTY:-3}${UNSET:-4}${UNSET?}${TOKEN?}", [("a", "134a==")], []),
        ("a=\\${UNSET} ${open", [("a", "\\${UNSET} ${open")], []),
        ("﻿a[]=1\na[]=2", [("a[]", "1"), ("a[]", "2")], []),
        ("", [], []),
    ]:
        asserts.equals(env, struct(settings = settings, unset = unset), parse_npmrc(text, environ))
    asserts.equals(env, ["a#b", "a", "'"], [bare_value(value) for value in ['"a#b"', "a ; why", "'"]])
    return unittest.end(env)

npmrc_test = unittest.make(_npmrc_test_impl)

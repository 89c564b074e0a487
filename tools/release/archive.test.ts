import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { archive } from "../../tests/e2e/harness/files.ts";
import { tar } from "./tar.ts";

const version = process.env.VERSION;
const list = (bytes: Buffer, flags = "-t") =>
  execFileSync("tar", [flags, "-f", "-"], { input: bytes }).toString().trimEnd().split("\n");

describe("tar", () => {
  const entries = [
    { path: `${"deep/".repeat(25)}file.txt`, content: Buffer.alloc(512, "x") },
    { path: "e".repeat(101), content: Buffer.from("a") },
    { path: "empty", content: Buffer.alloc(0) },
    { path: "run me", content: Buffer.from("#!/bin/sh\n") },
  ];

  test("the system's tar reads long paths, sizes and the modes of scripts", async () => {
    expect(list(await tar(entries))).toEqual(entries.map(({ path }) => path));
    expect(list(await tar(entries), "-tv")).toEqual([
      expect.stringMatching(/^-rw-r--r-- .* 512 /),
      expect.stringMatching(/^-rw-r--r-- .* 1 /),
      expect.stringMatching(/^-rw-r--r-- .* 0 /),
      expect.stringMatching(/^-rwxr-xr-x .* 10 /),
    ]);
  });

  test("the order of the entries leaves no trace", async () => {
    expect(await tar(entries.toReversed())).toEqual(await tar(entries));
  });
});

describe("the release", () => {
  const gzipped = readFileSync(archive("release"));
  const bytes = gunzipSync(gzipped);
  const paths = list(bytes).map((path) => path.replace(`rules_tsmono-${version}/`, "/"));

  test("contains the module, its licence and bazelw in one folder", () => {
    const wanted = ["/LICENSE", "/MODULE.bazel", "/bazelw", "/tools/lint/defs.bzl"];
    expect(paths).toEqual(expect.arrayContaining(wanted));
    expect(paths.filter((path) => !path.startsWith("/"))).toEqual([]);
  });

  test("contains no tests, examples, benchmarks or local settings", () => {
    const unwanted =
      /\/(tests?|testdata|examples|bench|node_modules)\/|\.test\.|_tests?\.bzl$|bazelrc$/;
    expect(paths.filter((path) => unwanted.test(path))).toEqual([]);
  });

  test("records neither when nor by whom it was built", () => {
    expect(gzipped.readUInt32LE(4)).toBe(0);
    const built = /^\S+ +0\S* +(0 +0 +)?\d+ .*(1999|2000)/;
    expect(list(bytes, "-tv").filter((line) => !built.test(line))).toEqual([]);
  });
});

import { beforeAll, expect, test } from "vitest";
import { consumer, suite, type Build } from "../suite.ts";
import { publicAreas, publicNames } from "./public-files.ts";

const areas = publicAreas();

const files = Object.fromEntries(
  areas.flatMap((area) => [
    [
      `loads/${area}/BUILD.bazel`,
      `load("@rules_tsmono//tools/${area}:defs.bzl", "${publicNames(area)[0]}")\n\nfilegroup(name = "target")\n`,
    ],
    [
      `documents/${area}/BUILD.bazel`,
      `
      load("@bazel_skylib//:bzl_library.bzl", "bzl_library")

      bzl_library(name = "macros", deps = ["@rules_tsmono//tools/${area}:defs"])
      `,
    ],
  ]),
);

async function query(expression: string): Promise<string[]> {
  const { status, stdout, output } = await consumer.bazel(
    "query",
    "--consistent_labels",
    expression,
  );
  expect(status, output).toBe(0);
  return stdout.split("\n").filter(Boolean);
}

suite("the bzl_library of a public defs.bzl", files, () => {
  let run: Build;

  beforeAll(async () => {
    consumer.append("MODULE.bazel", 'bazel_dep(name = "bazel_skylib", version = "1.8.1")');
    run = await consumer.build("//documents/...");
  });

  test.for(areas)("in tools/%s contains every file that it loads", async (area) => {
    expect(run.targets[`//documents/${area}:macros`]?.status, run.output).toBe("built");
    const loaded = await query(`loadfiles(//loads/${area}:target)`);
    const held = await query(`deps(//documents/${area}:macros)`);
    expect(loaded).toContainEqual(expect.stringContaining(`//tools/${area}:defs.bzl`));
    expect(loaded.filter((file) => !held.includes(file))).toEqual([]);
  });
});

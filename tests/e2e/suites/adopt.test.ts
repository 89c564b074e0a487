import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { consumer, suite } from "../suite.ts";
import { buildInit, fixtureFiles, json, shop, statuses } from "./adopt-workspace.ts";

suite("adopting a workspace", {}, () => {
  let init;

  beforeAll(async () => {
    init = await buildInit();
    consumer.reset(shop);
  });

  test("--dry-run shows the files and writes none", async () => {
    const { status, output } = await init("--dry-run");
    expect(status, output).toBe(0);
    expect(output).toContain("+++ b/packages/ui/BUILD.bazel");
    expect(existsSync(join(consumer.path, "MODULE.bazel"))).toBe(false);
  });

  test("init takes every shape of package to green", async () => {
    const { status, output } = await init();
    expect(status, output).toBe(0);
    expect(output).toMatch(/Builds: +2, 1 of them on a fast path\n[^]*Next, run:[^]*:verify/);
    const run = await statuses("//...");
    expect(run.status, run.output).toBe(0);
    const tests = [
      "core:test",
      "format:test",
      "format:typecheck",
      "ui:test",
      "ui:typecheck",
      "legacy:test",
      "ui:files_format_test",
    ];
    for (const label of [...tests.map((name) => `//packages/${name}`), "//:sync_test"]) {
      expect(run.targets[label]?.status, label).toBe("passed");
    }
  });

  test("a type error, an untidy file and a failing test each fail their own target", async () => {
    const planted = {
      "packages/format/src/wrong.ts": 'export const wrong: number = "";\n',
      "packages/legacy/check/total.js": "process.exit( 1 )",
      "packages/ui/src/label.test-d.ts": shop["packages/ui/src/label.test-d.ts"].replace(
        "<string>",
        "<0>",
      ),
    };
    consumer.write(planted);
    const run = await statuses(
      "//packages/format:typecheck",
      "//packages/format:test",
      "//packages/legacy:all",
      "//packages/ui:test",
    );
    expect(run.failing, run.output).toEqual([
      "//packages/format:typecheck",
      "//packages/legacy:files_format_test",
      "//packages/legacy:test",
      "//packages/ui:test",
    ]);
    expect(run.targets["//packages/ui:test"].log).toMatch(/FAIL .*label.test-d.ts > gives text/);
    expect(run.targets["//packages/format:typecheck"].log).toContain(
      "src/wrong.ts(1,14): error TS2322",
    );
    consumer.remove(...Object.keys(planted));
    consumer.write(shop);
  });

  test("a file that Git ignores is no input, even beside one that a negated line keeps", async () => {
    const files = {
      "packages/format/.gitignore": "src/generated/*\n!src/generated/.gitkeep\n*.local\n",
      "packages/format/src/generated/.gitkeep": "",
      "packages/format/src/generated/stale.ts": "",
      "packages/format/.env.local": "",
      "packages/format/new/folder.txt": "",
    };
    consumer.write(files);
    const synced = await consumer.bazel("run", "@rules_tsmono//:sync");
    expect(synced.stdout, synced.output).toContain("Wrote source_glob.bzl.");
    const { stdout } = await consumer.bazel("query", "labels(srcs, //packages/format:sources)");
    expect(stdout.match(/(?<=:).*(generated|local|new).*/g)).toEqual([
      "new/folder.txt",
      "src/generated/.gitkeep",
    ]);
    consumer.remove(...Object.keys(files), "packages/format/src/generated", "packages/format/new");
    await consumer.bazel("run", "@rules_tsmono//:sync");
  });

  test("sync_test fails for a package without a BUILD file, until sync has run", async () => {
    consumer.write({ "packages/new/package.json": json('{\n  "name": "@shop/new"\n}') });
    const stale = await statuses("//:sync_test");
    expect(stale.failing, stale.output).toEqual(["//:sync_test"]);
    expect(stale.targets["//:sync_test"].log).toMatch(
      /\+\+\+ b\/packages\/new\/BUILD.bazel[^]*bazel run @rules_tsmono\/\/:sync/,
    );
    const synced = await consumer.bazel("run", "@rules_tsmono//:sync");
    expect(synced.stdout, synced.output).toContain(
      "Wrote .bazelignore, BUILD.bazel, packages/new/BUILD.bazel.",
    );
    const run = await statuses("//:sync_test", "//packages/new:all");
    expect(run.status, run.output).toBe(0);
    consumer.remove("packages/new");
  });

  test.for([2, 3])(
    "the BUILD files of format %i pass as they are, and one sync migrates them with their hand edits",
    async (format) => {
      const released = Object.entries(fixtureFiles(`adopt-format-${format}`)).map(
        ([path, text]) => [
          path.replace(/\.txt$/, ""),
          text
            .replace(/(?<=_test\(\n +)name = "test",/, '$&\n    size = "large",')
            .replace('name = "pkg",', 'name = "pkg",\n    data = ["package.json"],'),
        ],
      );
      consumer.remove("source_glob.bzl");
      const config = format === 2 ? "//:.prettierrc" : "//:prettier_config";
      const module = consumer
        .read("MODULE.bazel")
        .replace(/\/\/:(prettier_config|\.prettierrc)/, config);
      consumer.write({ ...Object.fromEntries(released), "MODULE.bazel": module });
      const before = await statuses("//...");
      expect(before.failing, before.output).toEqual(["//:sync_test"]);
      expect(before.targets["//packages/legacy:test"].status).toBe("passed");

      const synced = await consumer.bazel("run", "@rules_tsmono//:sync");
      expect(synced.status, synced.output).toBe(0);
      for (const name of ["core", "format", "legacy", "ui"]) {
        expect(consumer.read(`packages/${name}/BUILD.bazel`)).toMatch(
          /name = "test",\n +size = "large"/,
        );
        expect(consumer.read(`packages/${name}/BUILD.bazel`)).toMatch(
          /"pkg": \{\s+"data": \["package.json"\]/,
        );
      }
      const after = await statuses("//...");
      expect(after.status, after.output).toBe(0);
    },
  );
});

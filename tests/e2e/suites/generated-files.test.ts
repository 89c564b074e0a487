import { expect, test } from "vitest";
import { consumer, suite } from "../suite.ts";

const files = {
  "tables/.gitignore": "*.log\n",
  "tables/package.json": "{}",
  "tables/table.txt": "stale\n",
  "tables/BUILD.bazel": `
    load("@rules_tsmono//tools/scripts:defs.bzl", "generated_files_test", "package_script")

    package_script(name = "codegen", srcs = ["table.txt"], command = "echo new | tee table.txt added.txt ignored.log")
    generated_files_test(name = "codegen_test", generator = ":codegen")
  `,
};

suite("generated files that are checked in", files, () => {
  test("stale files fail with a diff, until //:update writes them", async () => {
    const stale = (await consumer.test("//tables:all")).targets["//tables:codegen_test"];
    expect(stale.status).toBe("failed");
    expect(stale.log).toMatch(/added.txt[^]*-stale\n\+new[^]*:update -- \/\/tables:codegen_test/);
    expect(stale.log).not.toContain("ignored.log");

    const updated = await consumer.bazel(
      "run",
      "@rules_tsmono//:update",
      "--",
      "//tables:codegen_test",
    );
    expect(updated.status, updated.output).toBe(0);
    expect(consumer.read("tables/table.txt")).toBe("new\n");
    const { status, output } = await consumer.test("//tables:all");
    expect(status, output).toBe(0);
  });
});

import { spawnSync } from "node:child_process";
import { beforeAll, beforeEach, expect, test } from "vitest";
import { debianTools, isDebian } from "../e2e/harness/debian.ts";
import { listFiles, unpack } from "../e2e/harness/files.ts";

const checkout = unpack("shell");
const scripts = listFiles(checkout);
let program = "shellcheck";

function shellcheck(files: string[], input = "") {
  const args = ["--norc", "--external-sources", "--format=gcc", ...files];
  return spawnSync(program, args, { cwd: checkout, input, encoding: "utf8" });
}

beforeAll(async () => {
  if (isDebian) program = `${await debianTools()}/shellcheck`;
});

beforeEach(({ skip }) => {
  const isMissing = !isDebian && spawnSync(program, ["--version"]).status !== 0;
  skip(isMissing, "shellcheck is not on PATH, and is unpacked only on Debian");
});

test("scripts are found in every package", () => {
  const some = [".ci/run", "bazelw", "tools/engine/builtin/launcher.sh"];
  expect(scripts).toEqual(expect.arrayContaining(some));
});

test("ShellCheck reports an unquoted variable", () => {
  expect(shellcheck(["-"], "#!/bin/sh\nrm $1\n").stdout).toContain("SC2086");
});

test("all scripts pass ShellCheck", () => {
  expect(shellcheck(scripts)).toMatchObject({ stdout: "", stderr: "", status: 0 });
});

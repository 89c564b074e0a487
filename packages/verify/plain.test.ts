import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Checkout } from "./checkout.ts";
import { plainEnvironment, PNPM_CALLS } from "./environment.ts";
import { PlainSide } from "./plain.ts";
import { Shell } from "./shell.ts";

/** A workspace with one checked-in file, and a pnpm that does nothing. */
async function install() {
  const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "tsmono-")));
  onTestFinished(() => fs.rmSync(scratch, { recursive: true }));
  fs.mkdirSync(join(scratch, "source"));
  fs.writeFileSync(join(scratch, "source/schema"), "old");
  const pnpm = join(scratch, "pinned");
  fs.writeFileSync(pnpm, "#!/bin/sh\n", { mode: 0o755 });
  const env = plainEnvironment(
    process.env,
    { node: process.execPath, pnpm, installer: pnpm },
    scratch,
  );
  const checkout = new Checkout(scratch, join(scratch, "source"), ["schema"]);
  const plain = new PlainSide(checkout, new Shell(scratch, env, 600), join(scratch, PNPM_CALLS));
  await plain.install();
  return { plain, seesReads: checkout.invisibleReads.length === 0 };
}

const build = (label: string, command: string) => ({
  label,
  command,
  folder: "",
  kind: "build",
  after: [],
});
const check = (command: string, ...after: string[]) => ({
  ...build("check", command),
  kind: "check",
  after,
});

test("a task starts from the outputs of the builds that it depends on, and no others", async () => {
  const { plain } = await install();
  await plain.run(build("codegen", "printf new > schema"));
  await plain.run(build("client", "printf +page > page && git add page"));
  const logOf = async (...after: string[]) =>
    (await plain.run(check("cat s* $(ls | grep page); git diff --cached --name-only", ...after)))
      .log;
  expect([await logOf(), await logOf("codegen"), await logOf("client")]).toEqual([
    "old",
    "new",
    "old+page",
  ]);
});

test("a failure is put down to a missing build, but never to a checked-in file that is out of date", async ({
  skip,
}) => {
  const { plain, seesReads } = await install();
  skip(!seesReads, "The temporary folder keeps no access times.");
  await plain.run(build("codegen", "printf new > schema"));
  await plain.run(build("client", "echo page > page"));
  await plain.run(build("docs", "echo site > site"));
  expect(await plain.missingBuilds(check("cat page"))).toEqual(["client"]);
  expect(await plain.missingBuilds(check("cat page && false"))).toEqual([]);
  expect(await plain.missingBuilds(check("grep new schema"))).toEqual([]);
});

test("a script that has pnpm search the workspace is told from one that does not", async ({
  skip,
}) => {
  const { plain, seesReads } = await install();
  skip(!seesReads, "The temporary folder keeps no access times.");
  const searched = [];
  for (const command of ["pnpm --filter=a build", "pnpm run test-r", "pn -r test"])
    searched.push((await plain.run(check(command))).reads.pnpmSearched);
  expect(searched).toEqual([true, false, true]);
});

test("Git does not read a file that was restored after an earlier task changed it", async ({
  skip,
}) => {
  const { plain, seesReads } = await install();
  skip(!seesReads, "The temporary folder keeps no access times.");
  await plain.run(build("codegen", "printf new > schema"));
  expect(await plain.run(check("git diff --exit-code"))).toMatchObject({
    passed: true,
    reads: { files: [] },
  });
});

import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Checkout } from "./checkout.ts";
import { Shell } from "./shell.ts";

function setUp(seconds = 600) {
  const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "tsmono-")));
  onTestFinished(() => fs.rmSync(scratch, { recursive: true }));
  const source = join(scratch, "source");
  const files = ["a.txt", "b.txt", "lib/c.txt"];
  for (const path of files) {
    fs.mkdirSync(dirname(join(source, path)), { recursive: true });
    fs.writeFileSync(join(source, path), path);
  }
  fs.symlinkSync("lib", join(source, "link"));
  const checkout = new Checkout(scratch, source, [...files, "link/c.txt"]);
  const shell = new Shell(scratch, process.env, seconds);
  const run = (line: string, cwd = checkout.root) => shell.run(line, cwd);
  return { checkout, run, checkedIn: checkout.scan().written };
}

test("a scan finds what was read, listed and followed since the last one", async ({ skip }) => {
  const { checkout, run } = setUp();
  if (checkout.invisibleReads.length > 0) skip("The temporary folder keeps no access times.");
  await run(
    "mkdir -p node_modules/@a && ln -s ../../b.txt node_modules/@a/b && ln -s ../a.txt node_modules/a",
  );
  checkout.scan();
  await run("cat link/c.txt node_modules/@a/b && ls lib && test -f a.txt");
  expect(checkout.scan().reads).toEqual({
    files: ["b.txt", "lib/c.txt"],
    folders: ["lib"],
    links: ["node_modules/@a/b"],
  });
  expect(checkout.scan()).toEqual({
    written: new Map(),
    reads: { files: [], folders: [], links: [] },
  });
  expect([...checkout.realPaths]).toEqual([["link/c.txt", "lib/c.txt"]]);
});

test("what a script wrote, changed or removed is taken back", async () => {
  const { checkout, run, checkedIn } = setUp();
  await run("echo new > a.txt && rm b.txt && mkdir -p out/deep && ln -s nowhere out/deep/link");
  expect([...checkout.scan().written.keys()]).toEqual(["a.txt", "out/deep/link"]);
  checkout.restore(checkedIn);
  expect((await run("cat a.txt b.txt && ls")).log).toBe("a.txtb.txta.txt\nb.txt\nlib\nlink\n");
});

test("elsewhere, files have other times, which they lose again without counting as written", async () => {
  const { checkout, run } = setUp();
  const secondOf = (root) => Math.round(fs.statSync(join(root, "a.txt")).mtimeMs / 1000);
  const first = secondOf(checkout.root);
  await checkout.elsewhere((root) => {
    expect(secondOf(root)).toBeLessThan(first - 1);
    return run("echo new > b.txt", root);
  });
  expect(Math.abs(secondOf(checkout.root) - first)).toBeLessThanOrEqual(1);
  expect([...checkout.scan().written.keys()]).toEqual(["b.txt"]);
});

test("a digest is the same in another checkout and another npm store, and differs for other text", async () => {
  const { checkout, run } = setUp();
  await run(
    'echo "file://$PWD/node_modules/.pnpm/a@1/node_modules/a" > first; echo "file://$PWD/b" > other',
  );
  await checkout.elsewhere((root) =>
    run('echo "file://$PWD/node_modules/.store/a@1_b/node_modules/a" > second', root),
  );
  const { first, second, other } = Object.fromEntries(checkout.scan().written);
  expect(first.digest).toBe(second.digest);
  expect(first.digest).not.toBe(other.digest);
});

test("a script that never ends is ended, and fails", async () => {
  const { passed, timedOut, log } = await setUp(0.05).run("while true; do sleep 1; done");
  expect({ passed, timedOut }).toEqual({ passed: false, timedOut: true });
  expect(log).toContain("--timeout=SECONDS");
});

import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { privateHome, removePath } from "./private-folders.ts";

test("a private home has the downloaded browsers of the real one, and nothing else of it", () => {
  const [real, scratch] = ["real", "scratch"].map((name) => fs.mkdtempSync(join(tmpdir(), name)));
  const browser = ".cache/ms-playwright/chromium-1200/chrome";
  for (const path of [browser, ".cache/ms-playwright/.links/a", ".cache/other/a", ".gitconfig"]) {
    fs.mkdirSync(dirname(join(real, path)), { recursive: true });
    fs.writeFileSync(join(real, path), "text");
  }
  const { HOME } = privateHome(scratch, real);
  expect(fs.readdirSync(HOME, { recursive: true }).sort()).toEqual([
    ".cache",
    ".cache/ms-playwright",
    dirname(browser),
    browser,
  ]);

  fs.mkdirSync(join(HOME, ".cache/ms-playwright/__dirlock"));
  removePath(scratch);
  expect(fs.readdirSync(join(real, ".cache/ms-playwright"))).toEqual([".links", "chromium-1200"]);
  expect(fs.readFileSync(join(real, browser), "utf8")).toBe("text");
});

test("a user other than root can remove a folder in which a program left read-only folders", ({
  skip,
}) => {
  // Root may write anywhere, so the child gives that up. It works in a folder that any user can reach.
  const script = `
    import * as fs from "node:fs";
    import { removePath } from ${JSON.stringify(new URL("private-folders.ts", import.meta.url))};
    if (process.getuid() === 0) process.setuid(65534);
    const folder = fs.mkdtempSync("/tmp/read-only-");
    fs.mkdirSync(folder + "/a/b/c", { recursive: true });
    fs.chmodSync(folder + "/a/b", 0);
    fs.chmodSync(folder + "/a", 0o555);
    removePath(folder);
    console.log(fs.existsSync(folder));
  `;
  const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", script], {
    encoding: "utf8",
  });
  if (stderr.includes("EINVAL")) skip("This sandbox has no user besides root.");
  expect(stdout, stderr).toBe("false\n");
});

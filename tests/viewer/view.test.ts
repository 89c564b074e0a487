import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable, Writable } from "node:stream";
import { expect, onTestFinished, test } from "vitest";
import { connect } from "../../packages/renderer/browser/connection.ts";
import { ASSETS, sizeOf } from "../diagrams/harness.ts";

const folder = fs.mkdtempSync(join(tmpdir(), "view-"));
const patiently = { timeout: 60_000 };

function view(env: NodeJS.ProcessEnv): string {
  const program = `${process.env.RUNFILES_DIR}/_main/tests/viewer/two words.view_/two words.view`;
  return execFileSync(program, {
    env: { PATH: process.env.PATH, ...env },
    encoding: "utf8",
  }).trim();
}

/** Opens a URL in the pinned browser, and gives a function that evaluates code in that page. */
async function browse(url: string): Promise<(expression: string) => Promise<unknown>> {
  const flags = [
    ...["--headless", "--disable-gpu", "--no-sandbox", "--remote-debugging-pipe"],
    ...[
      "--disable-background-networking",
      "--no-proxy-server",
      `--user-data-dir=${folder}/profile`,
    ],
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  ];
  const fonts = join(folder, "fonts.conf");
  fs.writeFileSync(
    fonts,
    `<fontconfig><dir>${ASSETS}/fonts</dir><cachedir>${folder}</cachedir></fontconfig>`,
  );
  const browser = spawn(join(ASSETS, "browser/chromium"), flags, {
    env: { FONTCONFIG_FILE: fonts, LD_LIBRARY_PATH: join(ASSETS, "browser/lib") },
    stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"],
  });
  onTestFinished(() => void browser.kill("SIGKILL"));
  const connection = await connect(browser.stdio[4] as Readable, browser.stdio[3] as Writable);
  const { targetId } = await connection.send("Target.createTarget", { url });
  const { targetInfo } = await connection.send("Target.getTargetInfo", { targetId });
  const session = await connection.createSession(targetInfo);
  return async (expression) => {
    const params = { expression, returnByValue: true };
    return (await session.send("Runtime.evaluate", params)).result.value as unknown;
  };
}

test("without a display it prints the picture's path", () => {
  const path = view({});
  expect(path).toMatch(/\/two words\.png$/);
  expect(sizeOf(fs.readFileSync(path))[0]).toBeGreaterThan(100);
});

test("with a display it opens the picture", async () => {
  const script = `#!/bin/sh\nprintf %s "$1" > "${folder}/opened"\n`;
  fs.writeFileSync(join(folder, "xdg-open"), script, { mode: 0o755 });
  const path = view({ DISPLAY: ":0", PATH: `${folder}:${process.env.PATH}` });
  await expect.poll(() => fs.readFileSync(join(folder, "opened"), "utf8"), patiently).toBe(path);
});

test("under ibazel a page follows each build, and the server ends with ibazel", async () => {
  const picture = join(folder, "a.svg");
  const draw = (width: number) =>
    fs.writeFileSync(
      picture,
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="9"/>`,
    );
  draw(10);
  const viewer = spawn(process.execPath, ["packages/viewer/main.ts"], {
    env: { IBAZEL_NOTIFY_CHANGES: "y", TSMONO_PICTURE: picture },
  });
  onTestFinished(() => void viewer.kill());
  const [greeting] = (await once(viewer.stdout, "data")) as [Buffer];
  const evaluate = await browse(/http:\S+/.exec(greeting.toString())![0]);
  const shows = (status: string, width: number) =>
    expect
      .poll(() => evaluate("[document.body.className, document.images[0].naturalWidth]"), patiently)
      .toEqual([status, width]);
  await shows("ready", 10);

  viewer.stdin.write("IBAZEL_BUILD_STARTED\n");
  await shows("building", 10);
  fs.rmSync(picture);
  viewer.stdin.write("IBAZEL_BUILD_COMPLETED FAILURE\n");
  await shows("failed", 10);
  draw(20);
  viewer.stdin.write("IBAZEL_BUILD_STARTED\nIBAZEL_BUILD_COMPLETED SUCCESS\n");
  await shows("ready", 20);

  viewer.stdin.end();
  expect(await once(viewer, "exit")).toEqual([0, null]);
  await shows("stopped", 20);
});

import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import { removeFile } from "./files.ts";

/** The folders of a home into which test runners download their browsers, each under its version. */
const BROWSER_FOLDERS = [
  ".cache/Cypress",
  ".cache/ms-playwright",
  ".cache/puppeteer",
  "Library/Caches/Cypress",
  "Library/Caches/ms-playwright",
];

/** Bazel does not pass HOME on, so this asks the system. A container's user may be unknown to it. */
function usersHome(): string | undefined {
  try {
    return userInfo().homedir;
  } catch {
    return undefined;
  }
}

/** Each browser gets its own link, so that a runner's locks and records stay in the private folder. */
function linkBrowsers(from: string, to: string): void {
  for (const folder of BROWSER_FOLDERS.filter((path) => fs.existsSync(join(from, path)))) {
    fs.mkdirSync(join(to, folder), { recursive: true });
    for (const name of fs.readdirSync(join(from, folder)).filter((entry) => !/^[._]/.test(entry)))
      fs.symlinkSync(join(from, folder, name), join(to, folder, name));
  }
}

/**
 * Makes a home folder in `scratch`, and returns the variables that lead to it. Not every sandbox
 * keeps a program from reading or changing the real one, of which this has only the browsers.
 */
export function privateHome(scratch: string, realHome = usersHome()): Record<string, string> {
  const home = join(scratch, "home");
  fs.mkdirSync(home, { recursive: true });
  if (realHome !== undefined) linkBrowsers(realHome, home);
  return {
    HOME: home,
    XDG_CACHE_HOME: join(home, ".cache"),
    XDG_CONFIG_HOME: join(home, ".config"),
    XDG_DATA_HOME: join(home, ".local/share"),
    XDG_STATE_HOME: join(home, ".local/state"),
  };
}

/** Gives the user back the permissions that a program took from a temporary folder and its contents. */
export function makeWritable(folder: string): void {
  spawnSync("chmod", ["-R", "u+rwX", folder]);
}

/** Removes whatever is at a temporary path. A folder goes even if a program has made folders in it read-only. */
export function removePath(path: string): void {
  try {
    return removeFile(path);
  } catch {
    // It is a folder.
  }
  try {
    fs.rmSync(path, { recursive: true, force: true });
  } catch {
    makeWritable(path);
    fs.rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  }
}

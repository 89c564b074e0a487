// Programs that the tests install into the user's cache, with the help of Debian's packages.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { cacheFolder, unpack } from "./files.ts";
import { start, usersEnvironment } from "./process.ts";

export const isDebian = [
  "/etc/debian_version",
  "/usr/share/keyrings/debian-archive-keyring.gpg",
].every(existsSync);

/** Runs one of the scripts beside this file, which fills `folder` unless it has done so before. */
export async function install(script: string, folder: string): Promise<void> {
  const bootstrap = join(unpack("shell"), "tools/bootstrap");
  const args = [fileURLToPath(new URL(script, import.meta.url)), bootstrap, folder];
  const { status, output } = await start("bash", args, { env: usersEnvironment() }).finished;
  if (status !== 0) throw new Error(output);
}

/** The folder of the programs in unpack-tools.sh. After a change to that, raise the number here. */
export async function debianTools(): Promise<string> {
  const folder = cacheFolder("debian-test-tools-1");
  await install("unpack-tools.sh", folder);
  return join(folder, "usr/bin");
}

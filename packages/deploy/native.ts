// Keeps one platform's machine code out of an archive for another. An install script, a generator or
// a build produces code for the machine that it runs on, whichever platform Bazel was asked for.
import * as fs from "node:fs";
import type { Entry } from "./layout.ts";
import { DeployError } from "./select.ts";

const ELF = 0x7f454c46;
const ELF_PLATFORMS: Record<number, string> = { 0x3e: "linux_x64", 0xb7: "linux_arm64" };
const MACH_O = 0xcffaedfe;
const MACH_O_PLATFORMS: Record<number, string> = {
  0x1000007: "darwin_x64",
  0x100000c: "darwin_arm64",
};
/** A Mach-O file for several CPUs. A Java class starts alike, and then has a version of 45 or more. */
const UNIVERSAL = 0xcafebabe;

/** The platforms on which a program or a library runs, by its header. Other files give none. */
function platformsOf(file: string): string[] {
  const [descriptor, header] = [fs.openSync(file, "r"), Buffer.alloc(20)];
  fs.readSync(descriptor, header);
  fs.closeSync(descriptor);
  const magic = header.readUInt32BE(0);
  if (magic === ELF) return [ELF_PLATFORMS[header.readUInt16LE(18)] ?? []].flat();
  if (magic === MACH_O) return [MACH_O_PLATFORMS[header.readUInt32LE(4)] ?? []].flat();
  return magic === UNIVERSAL && header.readUInt32BE(4) < 45 ? Object.values(MACH_O_PLATFORMS) : [];
}

/** Fails if a package has machine code for this machine and none for the target. Many ship code for both. */
export function checkPlatform(entries: readonly Entry[], target: string, machine: string): void {
  if (target === machine) return;
  const forMachine = new Map<string, string>();
  const forTarget = new Set<string>();
  for (const entry of entries) {
    if (entry.type !== "File") continue;
    const platforms = platformsOf(entry.source);
    if (platforms.includes(machine)) forMachine.set(entry.packageName, entry.path);
    if (platforms.includes(target)) forTarget.add(entry.packageName);
  }
  const wrong = [...forMachine].filter(([name]) => !forTarget.has(name));
  if (wrong.length === 0) return;
  const platform = target || "another platform";
  throw new DeployError(
    [
      `The archive is for ${platform}, but these packages have native code for ${machine} instead:`,
      ...wrong.map(([name, path]) => `  ${name} (${path})`),
      `Build the archive on ${target || "that platform"}, for example in CI, in a container or with remote execution.`,
    ].join("\n"),
  );
}

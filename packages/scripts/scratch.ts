// Where Linux allows it, a script's temporary folder is mounted at one path for all targets and runs.
import * as fs from "node:fs";
import { join } from "node:path";
import { makeScratchFolder, tryFolder, type ScratchFolder } from "../common/scratch-folder.ts";
import { bindMount } from "./mounts.ts";

/** Each runner mounts its own folder here. It is never removed, since that would end the others' mounts. */
const MOUNT_POINT = "/tmp/tsmono";

export interface Scratch extends ScratchFolder {
  /** The path at which the script sees the folder. */
  path: string;
}

function isFreeMountPoint(): boolean {
  tryFolder(MOUNT_POINT);
  const isFolder = fs.lstatSync(MOUNT_POINT, { throwIfNoEntry: false })?.isDirectory() === true;
  // It is taken if this runner was started by another one's script.
  return isFolder && !fs.existsSync(join(MOUNT_POINT, "workspace"));
}

export function makeScratch(label: string): Scratch {
  const { folder, owner } = makeScratchFolder(label);
  const path = isFreeMountPoint() && bindMount(folder, MOUNT_POINT) ? MOUNT_POINT : folder;
  return { folder, path, owner };
}

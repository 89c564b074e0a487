import { readFileSync, readdirSync } from "node:fs";

/** A file of a process in /proc, or "" if the process has ended. */
export function readProc(pid: number | string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "utf8");
  } catch {
    return "";
  }
}

function statusOf(pid: number | string): string[] {
  return readProc(pid, "stat")
    .replace(/^.*\) /, "")
    .split(" ");
}

export function isRunning(pid: number): boolean {
  return !["", "Z"].includes(statusOf(pid)[0]!);
}

/** The processes that `pid` started, each before those that it started in turn. */
export function descendants(pid: number): number[] {
  const children = readdirSync("/proc").filter((each) => statusOf(each)[1] === String(pid));
  return children.map(Number).flatMap((child) => [child, ...descendants(child)]);
}

import { readFileSync, readdirSync } from "node:fs";

/** A file of /proc, which is empty once its process has ended. */
function read(pid: string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "utf8");
  } catch {
    return "";
  }
}

/** In megabytes. Pages that processes share are counted once, as their proportional set sizes. */
function memoryBelow(server: string, command: string): number {
  const children = new Map<string, string[]>();
  for (const pid of readdirSync("/proc").filter((name) => /^\d+$/.test(name))) {
    const parent = /\) \S (\d+)/.exec(read(pid, "stat"))?.[1] ?? "";
    children.set(parent, [...(children.get(parent) ?? []), pid]);
  }
  const kilobytes = (pid: string, counts: boolean): number => {
    counts ||= read(pid, "cmdline").includes(command);
    const own = counts ? Number(/^Pss: +(\d+)/m.exec(read(pid, "smaps_rollup"))?.[1] ?? 0) : 0;
    return (children.get(pid) ?? []).reduce((sum, child) => sum + kilobytes(child, counts), own);
  };
  return kilobytes(server, false) / 1024;
}

/** The peak memory during `work` of the Bazel server's children that run `command`, with their own children. */
export async function peakMemory(
  server: string,
  command: string,
  work: () => Promise<unknown>,
): Promise<number> {
  let peak = 0;
  const sample = (): void => void (peak = Math.max(peak, memoryBelow(server, command)));
  const timer = setInterval(sample, 1000);
  await work().finally(() => clearInterval(timer));
  sample();
  if (peak === 0) throw new Error(`no process below ${server} runs ${command}`);
  return peak;
}

import { execFileSync } from "node:child_process";

/** The command lines of the machine's processes that contain `text`. */
export function processesWith(text: string): string[] {
  const commands = execFileSync("ps", ["-A", "-ww", "-o", "args="], { encoding: "utf8" });
  return commands.split("\n").filter((command) => command.includes(text));
}

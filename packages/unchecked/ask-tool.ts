import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { readLines } from "../common/worker.ts";
import type { Tool } from "./bazel.ts";

export interface Folders {
  workspace: string;
  execRoot: string;
  scratch: string;
}

/** Picks the files that a tool would check, given its config and its ignore files. Only the tool itself can tell. */
export function filesTakenBy(tool: Tool, files: readonly string[], folders: Folders): string[] {
  const { workspace, execRoot, scratch } = folders;
  const candidates = files.filter((file) =>
    tool.patterns.some((pattern) => matches(pattern, basename(file))),
  );
  if (!tool.command || candidates.length === 0) return candidates;

  const output = join(scratch, "report");
  const args = [
    ...tool.args,
    "--label=//:unchecked",
    "--list-only=1",
    `--output=${output}`,
    ...candidates.flatMap((file) => [
      `--src=${file}`,
      `--root-file=${file}\t${relative(execRoot, join(workspace, file))}`,
    ]),
  ];
  const argsFile = join(scratch, "arguments");
  writeFileSync(argsFile, `${args.join("\n")}\n`);
  const [node, main] = tool.command;
  const { status } = spawnSync(join(execRoot, node), [main, `@${argsFile}`], {
    cwd: execRoot,
    stdio: "inherit",
  });
  if (status !== 0) throw new Error(`${tool.name} could not say which files it would check.`);

  const taken = readLines(`${output}.checked`);
  const isBroken = taken.length === 0 && readLines(`${output}.status`)[0] !== "0";
  if (isBroken) throw new Error(readFileSync(`${output}.log`, "utf8").trimEnd());
  return taken;
}

function matches(pattern: string, name: string): boolean {
  const [start = "", end] = pattern.split("*");
  return end === undefined ? name === start : name.startsWith(start) && name.endsWith(end);
}

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Bazel } from "./bazel.ts";

/** A target that was built, and how `bazel run` would start it. */
export interface Program {
  label: string;
  /** Relative to the execution root. */
  executable: string;
  environment: Record<string, string>;
}

export interface Built {
  programs: Program[];
  /** The labels that did not build. Those that do not suit this platform are in neither list. */
  failed: string[];
}

interface BuildEvent {
  id: { targetCompleted?: { label: string; aspect?: string } };
  completed?: { success?: boolean };
  aborted?: { reason?: string };
}

const DESCRIBE = `
def format(target):
    run = providers(target).get("RunEnvironmentInfo")
    return json.encode({
        "label": str(target.label).lstrip("@"),
        "executable": providers(target)["FilesToRunProvider"].executable.path,
        "environment": run.environment if run else {},
    })
`;

/** Builds all the targets with one command, which `bazel run` cannot do. `folder` is for scratch files. */
export function build(
  bazel: Bazel,
  labels: readonly string[],
  flags: readonly string[],
  folder: string,
): Built {
  const file = (name: string, text: string): string => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  const events = file("events.json", "");
  bazel(
    "build",
    "--keep_going",
    "--show_result=0",
    "--skip_incompatible_explicit_targets",
    "--build_runfile_links",
    `--build_event_json_file=${events}`,
    `--target_pattern_file=${file("targets", labels.join("\n"))}`,
    ...flags,
  );
  const { built, skipped } = readEvents(readFileSync(events, "utf8"));
  const described =
    built.size === 0
      ? []
      : bazel(
          "cquery",
          "--noshow_progress",
          "--ui_event_filters=-info",
          "--output=starlark",
          `--starlark:file=${file("describe.cquery", DESCRIBE)}`,
          `--query_file=${file("query", `config(set("${[...built].join('" "')}"), target)`)}`,
          ...flags,
        ).lines;
  const programs = described.map((line) => JSON.parse(line) as Program);
  const done = new Set([...skipped, ...programs.map(({ label }) => label)]);
  return {
    programs: programs.sort((a, b) => (a.label < b.label ? -1 : 1)),
    failed: labels.filter((label) => !done.has(label)),
  };
}

/** Reads which targets this build made. One that failed may have an old executable, which must not run. */
export function readEvents(text: string): { built: Set<string>; skipped: Set<string> } {
  const result = { built: new Set<string>(), skipped: new Set<string>() };
  for (const line of text.split("\n").filter(Boolean)) {
    const { id, completed, aborted } = JSON.parse(line) as BuildEvent;
    if (!id.targetCompleted || id.targetCompleted.aspect) continue;
    if (completed?.success) result.built.add(id.targetCompleted.label);
    if (aborted?.reason === "SKIPPED") result.skipped.add(id.targetCompleted.label);
  }
  return result;
}

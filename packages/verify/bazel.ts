// Asks Bazel what each task's target declares, and runs the targets.
import * as fs from "node:fs";
import { join } from "node:path";
import { UserError, type PlannedTask } from "../adopt/index.ts";
import type { Bazel } from "../run-all/index.ts";
import type { BazelRun } from "./compare.ts";
import { readOutcomes } from "./events.ts";

/** The parts of Bazel's analysis_v2.proto that are read here. */
interface ActionGraph {
  actions?: {
    targetId: number;
    mnemonic: string;
    inputDepSetIds?: number[];
    outputIds?: number[];
  }[];
  artifacts?: { id: number; pathFragmentId: number }[];
  depSetOfFiles?: { id: number; directArtifactIds?: number[]; transitiveDepSetIds?: number[] }[];
  pathFragments?: { id: number; label: string; parentId?: number }[];
  targets?: { id: number; label: string }[];
}

/** The exec paths of what the actions of a task read, and of what its script or compiler writes. */
export interface Declared {
  inputs: Set<string>;
  outputs: string[];
}

const QUIET = ["--noshow_progress", "--ui_event_filters=-info", "--keep_going"];

function byId<Entry extends { id: number }>(entries: readonly Entry[] = []): Map<number, Entry> {
  return new Map(entries.map((entry) => [entry.id, entry]));
}

export function targetsOf({ kind, label, tests }: PlannedTask): string[] {
  return kind === "check" ? tests : [label];
}

export class Targets {
  readonly #bazel: Bazel;
  readonly #scratch: string;
  /** Each target's line in its BUILD file. All targets of one macro call have the same line. */
  readonly #places = new Map<string, string>();
  /** The labels of the package_deploy targets. */
  readonly deploys: string[] = [];

  constructor(bazel: Bazel, scratch: string) {
    this.#bazel = bazel;
    this.#scratch = scratch;
    for (const line of this.#call([0, 3], "query", ...QUIET, "--output=location", "//...")) {
      const [, place = "", kind, label = ""] = /^(.*?): (\S+) rule (.*)$/.exec(line) ?? [];
      this.#places.set(label, place);
      if (kind === "deploy") this.deploys.push(label);
    }
  }

  has(label: string): boolean {
    return this.#places.has(label);
  }

  query(expression: string): Set<string> {
    return new Set(this.#call([0], "query", "--noshow_progress", "--output=label", expression));
  }

  declared(tasks: readonly PlannedTask[]): Map<string, Declared> {
    const placesOf = (task: PlannedTask): Set<string | undefined> =>
      new Set(targetsOf(task).map((label) => this.#places.get(label)));
    const places = new Set(tasks.flatMap((task) => [...placesOf(task)]));
    const labels = [...this.#places]
      .filter(([label, place]) => places.has(place) && !/\.(fix|update)$/.test(label))
      .map(([label]) => `"${label}"`);
    const query = `--query_file=${this.#file("query", `set(${labels.join(" ")})`)}`;
    const flags = [
      "--output=jsonproto",
      "--noinclude_commandline",
      "--skip_incompatible_explicit_targets",
    ];
    const text = this.#call([0, 1, 3], "aquery", ...QUIET, ...flags, query).join("");
    const graph = JSON.parse(text || "{}") as ActionGraph;

    const [fragments, sets, targets] = [
      byId(graph.pathFragments),
      byId(graph.depSetOfFiles),
      byId(graph.targets),
    ];
    const pathOf = (id: number): string => {
      const { label = "", parentId } = fragments.get(id) ?? {};
      return parentId === undefined ? label : `${pathOf(parentId)}/${label}`;
    };
    const paths = new Map(
      graph.artifacts?.map(({ id, pathFragmentId }) => [id, pathOf(pathFragmentId)]),
    );
    const pathsOf = (ids: number[] = []): string[] => ids.flatMap((id) => paths.get(id) ?? []);
    const declare = (task: PlannedTask): Declared => {
      const own = placesOf(task);
      const actions = (graph.actions ?? []).filter(({ targetId }) =>
        own.has(this.#places.get(targets.get(targetId)?.label ?? "") ?? ""),
      );
      const reached = new Set(actions.flatMap((action) => action.inputDepSetIds ?? []));
      for (const id of reached)
        for (const next of sets.get(id)?.transitiveDepSetIds ?? []) reached.add(next);
      const writers = actions.filter(({ mnemonic }) =>
        /^(PackageScript$|TsCompile|TsProject)/.test(mnemonic),
      );
      return {
        inputs: new Set([...reached].flatMap((id) => pathsOf(sets.get(id)?.directArtifactIds))),
        outputs:
          task.kind === "check" ? [] : writers.flatMap(({ outputIds }) => pathsOf(outputIds)),
      };
    };
    return new Map(tasks.map((task) => [task.label, declare(task)]));
  }

  /** Builds and tests the targets of all the tasks with one command. */
  run(tasks: readonly PlannedTask[]): (task: PlannedTask) => BazelRun {
    const file = this.#file("events.json", "");
    this.#call(
      [0, 1, 3, 4],
      "test",
      "--keep_going",
      "--show_result=0",
      "--nobuild_tests_only",
      "--test_tag_filters=",
      "--skip_incompatible_explicit_targets",
      "--remote_download_outputs=all",
      "--nobuild_event_json_file_path_conversion",
      `--build_event_json_file=${file}`,
      `--target_pattern_file=${this.#file("targets", tasks.flatMap(targetsOf).join("\n"))}`,
    );
    const outcomes = readOutcomes(fs.readFileSync(file, "utf8"));
    return (task) => {
      const all = targetsOf(task).map((label) => outcomes.get(label));
      const verdicts = all.map((outcome) => outcome?.verdict ?? "failed");
      const counts = all.flatMap((outcome) => outcome?.cases ?? []);
      const isCounted = task.fastPath === "vitest" && counts.length === all.length;
      return {
        verdict: (["invalid", "failed"] as const).find((bad) => verdicts.includes(bad)) ?? "passed",
        cases: isCounted ? counts.reduce((sum, count) => sum + count, 0) : undefined,
        log: [...new Set(all.flatMap((outcome) => outcome?.logs ?? []))].join("\n"),
      };
    };
  }

  #file(name: string, text: string): string {
    fs.writeFileSync(join(this.#scratch, name), text);
    return join(this.#scratch, name);
  }

  #call(accepted: readonly number[], command: string, ...args: string[]): string[] {
    const { status, lines } = this.#bazel(command, ...args);
    if (accepted.includes(status)) return lines;
    throw new UserError(`\`bazel ${command}\` exited with ${status}. See its messages above.`);
  }
}

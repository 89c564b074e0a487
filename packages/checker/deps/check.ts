import { readFileSync } from "node:fs";
import { shellQuote } from "../../common/shell.ts";
import type { Job } from "../core/job.ts";
import { SetupError, type FileOutcome, type Finding } from "../core/outcome.ts";
import { Call, shortLabel, type WrittenDep } from "./build-file.ts";
import { Graph, linkName } from "./graph.ts";
import { Usage, type Need } from "./usage.ts";

/** Compares what a ts_project imports with its `deps`. A dependency that may be in use is not reported. */
export function check(job: Job): Promise<FileOutcome[]> {
  const { label, buildFile, tsconfig } = job;
  if (tsconfig === undefined) throw new Error("The deps check needs the argument --tsconfig.");
  if (buildFile === undefined) {
    throw new SetupError(
      "The BUILD file was not found, because the search for configs does not enter its folder, such as " +
        'a folder behind a symbolic link. Turn this check off with tags = ["no-deps"].',
    );
  }
  const graph = new Graph(job.libraries);
  const usage = new Usage(job, tsconfig, graph);
  const missing = findMissing(job, graph, usage);
  const unimported = findUnimported(job, graph, usage);
  // Reading the BUILD file starts a process, which a target with nothing to report can do without.
  const isClean = missing.size === 0 && unimported.length === 0;
  const call = isClean ? undefined : Call.find(readFileSync(buildFile, "utf8"), label);
  const edits = new Set<string>();
  const remedy = (...commands: string[]): Pick<Finding, "severity" | "detail" | "fixable"> => {
    if (!call) {
      return { severity: "error", detail: "  Add it in the macro that makes this target." };
    }
    for (const command of commands) edits.add(command);
    const detail = `  buildozer ${[...commands, label].map(shellQuote).join(" ")}`;
    return { severity: "error", detail, fixable: true };
  };
  const add = (dep: string): string => `add deps ${escape(shortLabel(dep, label))}`;

  const findings: Finding[] = [];
  for (const [dep, { source, line, column, specifier }] of missing) {
    const message = `"${specifier}" needs ${dep}, which ${label} has only through another dependency.`;
    findings.push({
      path: source,
      line,
      column,
      rule: "missing-dep",
      message,
      ...remedy(add(dep)),
    });
  }
  // A dependency that the call does not spell out comes from a macro or a shared list, and may stay.
  const removable = new Map<string, WrittenDep>();
  for (const dep of unimported) {
    const written = call?.written(dep);
    if (written && !written.kept) removable.set(dep, written);
  }
  for (const unused of findUnused(job, graph, usage, removable, [...missing.keys()])) {
    const { text, line, column, replacements } = unused;
    const message = `Nothing in ${label} imports ${text}. Remove it, or end its line with "# keep".`;
    const removal = remedy(`remove deps ${escape(text)}`, ...replacements.map(add));
    findings.push({ path: buildFile, line, column, rule: "unused-dep", message, ...removal });
  }

  const inFile = (path: string): Finding[] => findings.filter((finding) => finding.path === path);
  return Promise.resolve([
    ...job.srcs.map((path) => ({ path, findings: inFile(path) })),
    { path: buildFile, findings: inFile(buildFile), edits: [...edits] },
  ]);
}

/** The targets that should be direct dependencies, each with the first import that needs it. */
function findMissing(job: Job, graph: Graph, usage: Usage): Map<string, Need> {
  const { deps, embeds } = graph.get(job.label);
  const direct = graph.offered([...deps, ...embeds]).add(job.label);
  const inTarget = new Set([...job.projectFiles, ...job.tsconfigFiles]);
  const missing = new Map<string, Need>();
  for (const need of usage.needs) {
    const owners = graph.owners(need.provider);
    const [owner] = owners;
    if (
      owner === undefined ||
      inTarget.has(need.provider) ||
      owners.some((owner) => direct.has(owner))
    ) {
      continue;
    }
    // Another module's target has no label that this workspace can be sure to write.
    if (owner.startsWith("//") && !missing.has(owner)) missing.set(owner, need);
  }
  return missing;
}

interface Unused extends WrittenDep {
  /** The npm packages that came with it, and that the project seems to rely on. */
  replacements: string[];
}

/** The direct dependencies that no import leads to, and that nothing else seems to use. */
function findUnimported(job: Job, graph: Graph, usage: Usage): string[] {
  const isUsed = (label: string): boolean =>
    usage.likely.has(label) || usage.unknown.has(label) || usage.isAmbient(label);
  return graph.get(job.label).deps.filter((dep) => ![...graph.offered([dep])].some(isUsed));
}

/** Those of `removable` that can go without taking away a library that the target relies on. */
function findUnused(
  job: Job,
  graph: Graph,
  usage: Usage,
  removable: ReadonlyMap<string, WrittenDep>,
  added: readonly string[],
): Unused[] {
  const { deps, embeds } = graph.get(job.label);
  const left = graph.reached([...deps.filter((dep) => !removable.has(dep)), ...embeds, ...added]);

  return [...removable].flatMap(([dep, place]) => {
    const lost = [...graph.reached([dep])].filter(
      (label) =>
        !left.has(label) &&
        !graph.get(label).files.some((path) => job.tsconfigFiles.includes(path)) &&
        (usage.likely.has(label) || (usage.isLoaded(label) && usage.isAmbient(label))),
    );
    const arePackages = lost.every((label) => graph.get(label).files.some(linkName));
    return arePackages ? [{ ...place, replacements: lost }] : [];
  });
}

/** Buildozer splits a command at spaces. */
function escape(label: string): string {
  return label.replaceAll(" ", "\\ ");
}

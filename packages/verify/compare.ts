// Decides whether a task gives the same result with and without Bazel. Nothing here touches a file.
import { posix } from "node:path";
import type { PlannedTask } from "../adopt/index.ts";

/** The digest of the file at each workspace path. */
export type Digests = ReadonlyMap<string, string>;

/** What a script looked at when it ran without Bazel. */
export interface Reads {
  files: string[];
  folders: string[];
  /** The links in a package's node_modules that it followed. */
  links: string[];
  /** Whether it ran `pnpm -r` or `pnpm --filter`, which read the manifest of every package. */
  pnpmSearched?: boolean;
}

export interface PlainRun {
  passed: boolean;
  /** It is undefined where the file system keeps no access times. */
  reads: Reads | undefined;
  /** The number of test cases that ran, if the script printed it. */
  cases: number | undefined;
}

export interface BazelRun {
  /** A target is `blocked` when an earlier one failed, and `invalid` when Bazel cannot analyse it. */
  verdict: "passed" | "failed" | "blocked" | "invalid";
  cases: number | undefined;
  /** The output of its tests, and of the actions that failed. */
  log: string;
}

/** What the comparison needs to know about the files of the workspace. */
export interface FileFacts {
  checkedIn: ReadonlySet<string>;
  /** The folders that pnpm lists when it searches for projects. */
  searched: ReadonlySet<string>;
  /** The package.json files of the workspace's packages, without the root's. */
  manifests: ReadonlySet<string>;
  /** The generators and builds that wrote a file, in their order. */
  writersOf(path: string): PlannedTask[];
  /** The workspace paths of the files, folders and npm links that a task's target declares. */
  declaredBy(label: string): ReadonlySet<string>;
}

/** The paths that a script used and that its target does not declare. */
export interface MissingPaths {
  /** Each of these is a difference. */
  certain: string[];
  /** Scripts often touch these without need, so they only explain a difference of another kind. */
  possible: string[];
}

export interface Difference {
  cause: "invalid" | "verdict" | "outputs" | "cases" | "inputs";
  message: string;
}

const OF_BAZEL = /(^|\/)(BUILD(\.bazel)?|(MODULE|REPO)\.bazel(\.lock)?|[^/]*\.(bzl|bazel\w+))$/;
/** pnpm reads these files, and the package's own manifest, before it starts any script. */
const OF_PNPM = /^(package\.json|pnpm-workspace\.yaml|\.pnpmfile\.[cm]js)$|(^|\/)\.npmrc$/;
const MANIFEST = /(^|\/)package\.json$/;
const LOCKFILE = "pnpm-lock.yaml";
const OF_GIT = /(^|\/)\.git(ignore|attributes|modules|keep)$/;
const CACHE = /(^|\/)(node_modules|\.cache|\.turbo|\.nx)(\/|$)|\.tsbuildinfo$|\.\w+cache$/;
const CHECKABLE = /\.([cm]?[jt]sx?|vue|svelte|astro|jsonc?|mdx?|ya?ml|s?css|html)$/;

function matters(path: string): boolean {
  return ![OF_BAZEL, OF_PNPM, OF_GIT, CACHE].some((pattern) => pattern.test(path));
}

/** The folders that contain a path, the nearest first. The last is the root, "". */
export function foldersAbove(path: string): string[] {
  const parts = path.split("/");
  return parts.map((_, index) => parts.slice(0, -index - 1).join("/"));
}

function covers(declared: ReadonlySet<string>, path: string): boolean {
  return declared.has(path) || foldersAbove(path).some((folder) => declared.has(folder));
}

/** The folders whose listing would be empty under Bazel, and those whose listing would be shorter. */
function missingFolders(task: PlannedTask, { folders }: Reads, facts: FileFacts): MissingPaths {
  const declared = facts.declaredBy(task.label);
  const above = foldersAbove(task.folder);
  const listed = new Set(
    folders.filter((folder) => !above.includes(folder) && !facts.searched.has(folder)),
  );
  const files = [...facts.checkedIn];
  const lacking = files.filter((path) => matters(path) && !covers(declared, path));
  const shorter = [...new Set(lacking.map((path) => posix.dirname(path)))].filter((folder) =>
    listed.has(folder),
  );
  // A tool that walks the whole workspace is searching for something, and then reads what it found.
  const walksAll = files
    .filter((path) => MANIFEST.test(path))
    .every((path) => folders.includes(foldersAbove(path)[0] ?? ""));
  const present = new Set([...declared].flatMap(foldersAbove));
  return {
    certain: walksAll ? [] : shorter.filter((folder) => !present.has(folder)),
    possible: shorter,
  };
}

/**
 * The fast paths of tsc, linters and formatters declare less by design. They take another package's
 * types in place of its sources, and leave out files of a kind that the tool cannot check.
 */
function isNeededByFastPath(task: PlannedTask, path: string, facts: FileFacts): boolean {
  if (!facts.checkedIn.has(path) || !CHECKABLE.test(path)) return false;
  if (MANIFEST.test(path) || path === LOCKFILE) return false;
  return !task.after.some((label) => covers(facts.declaredBy(label), path));
}

function isNeededByScript(
  task: PlannedTask,
  path: string,
  reads: Reads,
  facts: FileFacts,
): boolean {
  if (reads.pnpmSearched && MANIFEST.test(path)) {
    // pnpm opens every manifest, and needs only those of the packages in which something then runs.
    const folder = `${posix.dirname(path)}/`;
    return reads.files.some(
      (file) => file.startsWith(folder) && !MANIFEST.test(file) && matters(file),
    );
  }
  // A tool opens what an install hook or its own package's build left there, but also works without it.
  return (
    facts.checkedIn.has(path) || facts.writersOf(path).some(({ folder }) => folder !== task.folder)
  );
}

/** Whether a script itself, and not pnpm, read the manifests of all packages. */
export function readsEveryManifest(reads: Reads | undefined, { manifests }: FileFacts): boolean {
  if (!reads || reads.pnpmSearched) return false;
  return reads.files.filter((path) => manifests.has(path)).length === manifests.size;
}

export function missingInputs(task: PlannedTask, reads: Reads, facts: FileFacts): MissingPaths {
  const declared = facts.declaredBy(task.label);
  const ownManifest = posix.join(task.folder, "package.json");
  const files = reads.files.filter(
    (path) => path !== ownManifest && matters(path) && !covers(declared, path),
  );
  const links = reads.links.filter((path) => !declared.has(path));
  const folders = missingFolders(task, reads, facts);
  const possible = [...files, ...folders.possible, ...links];
  if (task.fastPath !== undefined && task.fastPath !== "vitest") {
    return { certain: files.filter((path) => isNeededByFastPath(task, path, facts)), possible };
  }
  const needed = files.filter((path) => isNeededByScript(task, path, reads, facts));
  return { certain: [...needed, ...folders.certain], possible };
}

/**
 * The paths at which two runs of a build leave different files. Each side gives what it wrote, and
 * `before` is what both started with, since a tool may skip a file that is already right.
 */
export function differingFiles(first: Digests, second: Digests, before: Digests): string[] {
  return [...new Set([...first.keys(), ...second.keys()])]
    .filter((path) => !CACHE.test(path))
    .filter(
      (path) => (first.get(path) ?? before.get(path)) !== (second.get(path) ?? before.get(path)),
    )
    .sort();
}

/** The first few paths of a list, for a message. */
export function sample(paths: readonly string[]): string {
  const more = paths.length > 3 ? ` and ${paths.length - 3} more` : "";
  return paths.slice(0, 3).join(", ") + more;
}

/** `outputs` are the files that a reproducible build wrote differently on the two sides. */
export function compare(
  plain: PlainRun,
  bazel: BazelRun,
  outputs: readonly string[],
  missing: readonly string[],
): Difference[] {
  const bothPass = plain.passed && bazel.verdict === "passed";
  const causes: [Difference["cause"], boolean, string][] = [
    ["invalid", bazel.verdict === "invalid", "Bazel cannot analyse its target."],
    [
      "verdict",
      plain.passed && bazel.verdict === "failed",
      "It passes without Bazel, and fails under Bazel.",
    ],
    [
      "verdict",
      !plain.passed && bazel.verdict === "passed",
      "It fails without Bazel, and passes under Bazel.",
    ],
    ["outputs", bothPass && outputs.length > 0, `Its outputs differ in ${sample(outputs)}.`],
    [
      "cases",
      bothPass && (plain.cases ?? bazel.cases) !== (bazel.cases ?? plain.cases),
      `It runs ${plain.cases} test cases without Bazel, and ${bazel.cases} under Bazel.`,
    ],
    [
      "inputs",
      (plain.passed || bazel.verdict === "passed") && missing.length > 0,
      `It reads ${sample(missing)}, which its target does not declare.`,
    ],
  ];
  return causes.filter(([, applies]) => applies).map(([cause, , message]) => ({ cause, message }));
}

/** The number of cases that ran, according to the summaries that vitest printed. */
export function countCases(log: string): number | undefined {
  const summaries = [...log.matchAll(/^ +Tests {2}(.*)\((\d+)\)$/gm)];
  const counts = summaries.flatMap(([, parts = "", total]) => [
    Number(total),
    ...[...parts.matchAll(/(\d+) (?:skipped|todo)/g)].map(([, count]) => -Number(count)),
  ]);
  return counts.length > 0 ? counts.reduce((sum, count) => sum + count) : undefined;
}

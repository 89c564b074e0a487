// Finds the release of Node that a project asks for.
import semver from "semver";
import type { Engine } from "../module-file.ts";
import type { Attributes } from "../starlark/target.ts";
import { readText } from "../workspace/files.ts";
import type { Project } from "../workspace/pnpm.ts";
import type { WorkflowNode } from "./workflow-node.ts";

interface Requirement {
  /** The file or the field that says so. */
  source: string;
  range: string;
}

export interface NodeChoice {
  /** The release to name in MODULE.bazel, or undefined if the engine's default will do. */
  version: string | undefined;
  /** The project's requirements that the choice meets. */
  requirements: Requirement[];
  /** The requirement that decided the choice. */
  reason: Requirement | undefined;
  /** What the user should know about the sources that are not followed. */
  notes: string[];
}

/** What an engine runs when MODULE.bazel names no Node. The release depends on the platform and on other modules. */
export const DEFAULT_NODE = { aspect: "^22.22.0", builtin: "^24.18.1" };

/** The releases to try for a range, in order of preference. */
const RELEASES = ["24.23.0", "22.23.3", "26.10.0", "20.20.2", "18.20.8", "25.9.0", "23.11.1"];

/** The releases whose checksums rules_nodejs 6.7.3 has, and the releases to prefer on the aspect engine. */
const KNOWN_TO_RULES_NODEJS = "<=20.20.0 || 21 - 22.22.0 || 23 - 24.13.0";
const ASPECT_RELEASES = ["22.22.0", "24.13.0", "20.20.0", ...RELEASES];

const NEWEST_MAJOR = "26";

/** The first line that is neither a comment nor one of nvm's `key=value` settings. */
function versionFile(root: string, path: string): string | undefined {
  // PowerShell's `node -v > .nvmrc` writes UTF-16, which differs from ASCII in these characters alone.
  const text = readText(root, path)?.replaceAll("\0", "").replaceAll("\uFFFD", "");
  const lines = text?.split(/[\r\n]/).map((line) => line.replace(/#.*/, "").trim());
  return lines?.find((line) => line !== "" && !/^[\w-]+\s*=/.test(line));
}

function toolVersion(root: string, path: string): string | undefined {
  return /^node(?:js)?[ \t]+(\S+)/m.exec(readText(root, path) ?? "")?.[1];
}

/** What each source says. The sources that choose the Node for a developer's own scripts come first. */
function sources({ root, manifest, settings, rootDependencies }: Project): Record<string, unknown> {
  type Fields = Record<string, { node?: unknown; runtime?: unknown } | null | undefined>;
  const { devEngines, engines, volta } = manifest as Fields;
  const runtimes = [devEngines?.runtime].flat() as ({ name?: string; version?: string } | null)[];
  return {
    "pnpm-lock.yaml": /^runtime:(.*)/.exec(rootDependencies.get("node") ?? "")?.[1],
    useNodeVersion: settings.useNodeVersion,
    ".nvmrc": versionFile(root, ".nvmrc"),
    ".node-version": versionFile(root, ".node-version"),
    ".tool-versions": toolVersion(root, ".tool-versions"),
    "volta.node": volta?.node,
    "devEngines.runtime": runtimes.find((runtime) => runtime?.name === "node")?.version,
    "engines.node": engines?.node,
  };
}

/** Turns the aliases of version managers into ranges. Codenames follow the alphabet, from Argon for Node 4. */
function withoutAlias(text: string): string {
  if (/^(node|latest|current|stable|lts(\/\*|\/latest)?)$/i.test(text)) return NEWEST_MAJOR;
  const initial = /^lts[/-]([a-l])[a-z]+$/.exec(text.toLowerCase())?.[1];
  return initial ? String(4 + 2 * "abcdefghijkl".indexOf(initial)) : text.replace(/^v/, "");
}

function lowestRelease(range: string): string | undefined {
  return semver.validRange(range) === null ? undefined : semver.minVersion(range)?.version;
}

function isReadable({ range }: Requirement): boolean {
  return /^[\d.]+$/.test(lowestRelease(range) ?? "");
}

function requirementOf(source: string, value: unknown): Requirement[] {
  return (typeof value === "string" && value !== "") || typeof value === "number"
    ? [{ source, range: withoutAlias(String(value).trim()) }]
    : [];
}

/** The versions that the workflows install, each once. A package.json is among `sources` already. */
function workflowRequirements(root: string, nodes: readonly WorkflowNode[]): Requirement[] {
  const inFile = (path: string): string | undefined =>
    path.endsWith(".json") ? undefined : (toolVersion(root, path) ?? versionFile(root, path));
  const all = nodes.flatMap((node) =>
    requirementOf(node.workflow, "file" in node ? inFile(node.file) : node.version),
  );
  return all.filter(
    ({ range }, index) => all.findIndex((other) => other.range === range) === index,
  );
}

/** The workflows come last, so they decide only what the project's own files leave open. */
export function chooseNode(
  project: Project,
  engine: Engine,
  workflows: readonly WorkflowNode[] = [],
): NodeChoice {
  const own = Object.entries(sources(project)).flatMap(([source, value]) =>
    requirementOf(source, value),
  );
  const ofCi = workflowRequirements(project.root, workflows);
  const tested = ofCi.filter(isReadable);
  const anyTested = requirementOf(
    tested[0]?.source ?? "",
    tested.map(({ range }) => range).join(" || "),
  );
  const readable = [...own.filter(isReadable), ...anyTested];
  const ranges = [...readable, ...tested].map(({ range }) => range);
  // The builtin engine's default comes first, since it is pinned by its hash and needs no second download.
  let candidates = [
    ...(engine === "aspect" ? ASPECT_RELEASES : [DEFAULT_NODE.builtin, ...RELEASES]),
    ...ranges.flatMap((range) => lowestRelease(range) ?? []),
  ];
  const requirements: Requirement[] = [];
  let reason: Requirement | undefined;
  for (const requirement of readable) {
    const meeting = candidates.filter((candidate) => semver.subset(candidate, requirement.range));
    if (meeting.length === 0) continue;
    if (!reason || meeting[0] !== candidates[0]) reason = requirement;
    candidates = meeting;
    requirements.push(requirement);
  }
  const isDefault = requirements.length === 0 || candidates[0] === DEFAULT_NODE.builtin;
  const unreadable = [...own, ...ofCi]
    .filter((requirement) => !isReadable(requirement))
    .map(
      ({ source, range }) =>
        `${source} says ${JSON.stringify(range)}, which names no release of Node, so it is not followed.`,
    );
  const chosen = isDefault ? DEFAULT_NODE[engine] : (candidates[0] ?? "");
  const untested = tested
    .filter(({ range }) => !semver.intersects(chosen, range))
    .map(
      ({ source, range }) =>
        `${source} runs on Node ${range}, and Bazel will not. Keep that job if you need to test that version.`,
    );
  return {
    version: isDefault ? undefined : chosen,
    requirements,
    reason,
    notes: [...unreadable, ...untested],
  };
}

export function describeDefault(engine: Engine): string {
  return `the engine's default of ${semver.coerce(DEFAULT_NODE[engine])?.major}`;
}

/** Says which Node will run, and why. `present` is what MODULE.bazel has already chosen. */
export function describeNode(choice: NodeChoice, engine: Engine, present?: string): string {
  if (present)
    return present === "unknown" ? "as MODULE.bazel says" : `${present}, as MODULE.bazel says`;
  const reason = choice.reason
    ? `${choice.reason.source} asks for ${choice.reason.range}`
    : "the project names no version";
  return `${choice.version ?? describeDefault(engine)}, because ${reason}`;
}

/** The attributes of `tsmono.node`, or of rules_nodejs's `node.toolchain`, for a release. */
export function nodeAttributes(engine: Engine, version: string): Attributes {
  if (engine === "builtin") return { version };
  if (semver.satisfies(version, KNOWN_TO_RULES_NODEJS)) return { node_version: version };
  const archives = ["darwin_amd64", "darwin_arm64", "linux_amd64", "linux_arm64"].map(
    (platform): [string, string[]] => {
      const folder = `node-v${version}-${platform.replace("_", "-").replace("amd64", "x64")}`;
      return [`${version}-${platform}`, [`${folder}.tar.gz`, folder, ""]];
    },
  );
  return { node_version: version, node_repositories: new Map(archives) };
}

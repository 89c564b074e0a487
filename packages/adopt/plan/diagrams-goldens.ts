// Decides which existing pictures become goldens. `//:update` overwrites a golden, so a picture's
// name is not enough: `setup-1.png` beside `setup.md` is more often a screenshot than its diagram.
import { spawnSync } from "node:child_process";
import { quote } from "../starlark/target.ts";
import { folderOf, isWithin, nameOf, relativeTo } from "../workspace/paths.ts";
import type { Package, PnpmWorkspace } from "../workspace/workspace.ts";
import type { DiagramSource } from "./diagrams-sources.ts";

/** A picture whose name is that of a diagram. */
export interface Candidate {
  picture: string;
  source: DiagramSource;
  page: number;
  /** The name of the target that has it as a golden. */
  name: string;
  /** Whether the BUILD file already has that target. */
  hasTarget: boolean;
  /** Why it is no golden, if it is not. */
  doubt: keyof typeof DOUBTS | undefined;
}

export const DOUBTS = {
  untracked: "Git does not track it",
  illustration: "that page shows it as a picture of its own",
  unmarked: "nothing in it shows that it was drawn from that source",
};

/** What each tool leaves in its PNGs and SVGs. A PNG from Mermaid is a screenshot, and has no mark. */
const MARKS = {
  mermaid: /<svg\b[^>]* aria-roledescription=/,
  plantuml: /[itz][ET]Xtplantuml\0|<\?plantuml|<!--(SRC|MD5)=\[|<svg\b[^>]* data-diagram-type=/,
};

/** The page of `a.puml` that a picture is named after: `a.png`, `a.puml.png`, `a-2.png` or the jar's `a_001.png`. */
function pageNamedBy(picture: string, source: DiagramSource): number | undefined {
  const stem = nameOf(picture).replace(/\.\w+$/, "");
  const name = nameOf(source.path);
  const start = [name, name.replace(/\.\w+$/, "")].find((prefix) => stem.startsWith(prefix));
  const suffix = start ? /^(?:-([1-9]\d*)|_(\d{3}))?$/.exec(stem.slice(start.length)) : null;
  if (!suffix || (source.isDocument && !suffix[1])) return undefined;
  const page = Number(suffix[1] ?? Number(suffix[2] ?? 0) + 1);
  return page <= source.pictures.length ? page : undefined;
}

/** The only source of that name in the picture's folder, or else in the same top folder of the package. */
function sourceOf(
  picture: string,
  sources: DiagramSource[],
  pkg: Package,
): DiagramSource | undefined {
  const named = sources.filter((source) => pageNamedBy(picture, source));
  const beside = named.filter(({ path }) => folderOf(path) === folderOf(picture));
  const near = named.filter(({ path }) =>
    isWithin(relativeTo(pkg.folder, picture), relativeTo(pkg.folder, path).split("/")[0]!),
  );
  const matches = beside.length > 0 ? beside : near;
  return matches.length === 1 ? matches[0] : undefined;
}

/** Undefined where Git cannot tell, as outside a repository. */
function trackedFiles({ path }: PnpmWorkspace, folder: string): Set<string> | undefined {
  const args = ["--literal-pathspecs", "ls-files", "-z", "--", folder || "."];
  const git = spawnSync("git", args, { cwd: path, encoding: "utf8", maxBuffer: Infinity });
  return git.status === 0 ? new Set(git.stdout.split("\0")) : undefined;
}

function doubtAbout(
  { picture, source, page, hasTarget }: Omit<Candidate, "doubt">,
  workspace: PnpmWorkspace,
  isTracked: boolean | undefined,
): Candidate["doubt"] {
  // mermaid-cli names a picture after the whole name of its source, as in a.mmd.png.
  const isMarked =
    nameOf(picture).startsWith(nameOf(source.path)) ||
    MARKS[source.pictures[page - 1]!].test(workspace.read(picture));
  const spellings = [nameOf(picture), encodeURI(nameOf(picture))];
  const isIllustration =
    source.isDocument && spellings.some((name) => workspace.read(source.path).includes(name));
  if (hasTarget) {
    // An update removes the mark, so a golden stays unless something speaks against it.
    if (isMarked) return undefined;
    return isIllustration ? "illustration" : isTracked === false ? "untracked" : undefined;
  }
  if (isIllustration) return "illustration";
  if (!isMarked || !source.isInOrder) return "unmarked";
  return isTracked ? undefined : "untracked";
}

/** Judges each of `pictures` that is named after one of the package's sources. */
export function findCandidates(
  workspace: PnpmWorkspace,
  pkg: Package,
  sources: DiagramSource[],
  pictures: string[],
): Candidate[] {
  const buildFile = workspace.read(workspace.buildFileOf(pkg));
  const named = new Map<string, Omit<Candidate, "doubt">>();
  for (const picture of pictures) {
    const source = sourceOf(picture, sources, pkg);
    const golden = relativeTo(pkg.folder, picture);
    const name = golden.replace(/[^\w/-]/g, "_");
    const hasTarget = buildFile.includes(`name = ${quote(name)}`);
    const isUsersGolden = !hasTarget && buildFile.includes(`golden = ${quote(golden)}`);
    if (!source || isUsersGolden || named.has(name)) continue;
    named.set(name, { picture, source, page: pageNamedBy(picture, source)!, name, hasTarget });
  }
  const tracked = named.size > 0 ? trackedFiles(workspace, pkg.folder) : undefined;
  return Array.from(named.values(), (candidate) => ({
    ...candidate,
    doubt: doubtAbout(candidate, workspace, tracked?.has(candidate.picture)),
  }));
}

// Gives targets to the diagram files and the documents of each package.
import type { Attributes, Target } from "../starlark/target.ts";
import { nameOf, relativeTo } from "../workspace/paths.ts";
import type { Package, PnpmWorkspace } from "../workspace/workspace.ts";
import { labelOf, type Context } from "./context.ts";
import { DOUBTS, findCandidates, type Candidate } from "./diagrams-goldens.ts";
import { findDiagramSources, type DiagramSource } from "./diagrams-sources.ts";

export interface PackageDiagrams {
  targets: Target[];
}

interface DiagramPlan {
  /** The sources that the targets draw. */
  drawn: DiagramSource[];
  candidates: Candidate[];
  targets: Target[];
}

const extensionOf = (path: string): string => path.slice(path.lastIndexOf(".") + 1).toLowerCase();

/** The files that some sources may read. A path may contain a variable, so any mention of a file's name counts. */
function inputsOf(
  srcs: DiagramSource[],
  sources: Map<string, DiagramSource>,
  pkg: Package,
): Set<string> {
  const reached = new Set(srcs.map(({ path }) => path));
  for (const path of reached) {
    const source = sources.get(path);
    if (!source) continue;
    const text = source.text.replace(/!theme\s+(\S+)/g, "puml-theme-$1.puml");
    const named = pkg.files.filter((file) => /\.\w+$/.test(file) && text.includes(nameOf(file)));
    for (const file of [...named, ...source.inputs, ...source.includes]) reached.add(file);
  }
  for (const { path } of srcs) reached.delete(path);
  return reached;
}

function planPackage(
  workspace: PnpmWorkspace,
  pkg: Package,
  sources: Map<string, DiagramSource>,
): DiagramPlan {
  const local = (path: string): string => relativeTo(pkg.folder, path);
  const isOwn = (path: string): boolean =>
    workspace.files.has(path) && workspace.ownerOf(path) === pkg;
  const inputAttributes = (srcs: DiagramSource[]): Attributes => {
    const inputs = [...inputsOf(srcs, sources, pkg)];
    const deps = inputs
      .filter((path) => workspace.files.has(path))
      .map((path) =>
        isOwn(path) ? local(path) : labelOf(pkg, workspace.ownerOf(path), "sources"),
      );
    // An include that is not found from its file's folder may start from the package.
    const includes = [...srcs.map(({ path }) => path), ...inputs].flatMap(
      (path) => sources.get(path)?.includes ?? [],
    );
    return { deps: [...new Set(deps)].sort(), includes: includes.every(isOwn) ? undefined : ["."] };
  };

  const own = pkg.files
    .flatMap((path) => sources.get(path) ?? [])
    .filter(({ pictures }) => pictures.length > 0);
  const inputs = inputsOf(own, sources, pkg);
  const pictures = pkg.files.filter((path) => /\.(png|svg|pdf)$/.test(path) && !inputs.has(path));
  const candidates = findCandidates(workspace, pkg, own, pictures);
  const goldens = candidates.filter(({ doubt }) => doubt === undefined);
  const targets = goldens.map(({ picture, source, page, name }): Target => {
    const attrs = {
      src: local(source.path),
      format: extensionOf(picture),
      page: source.pictures.length > 1 ? page : undefined,
      golden: local(picture),
      ...inputAttributes([source]),
    };
    return { macro: "diagram", name, attrs };
  });

  const hasGolden = (source: DiagramSource): boolean =>
    goldens.some((golden) => golden.source === source);
  // A diagram file that another source includes is checked through that source, and may not draw by itself.
  const included = new Set(
    own.flatMap(({ path, includes, inputs }) =>
      [...includes, ...inputs].filter((file) => file !== path),
    ),
  );
  const isIncluded = ({ path, isDocument }: DiagramSource): boolean =>
    !isDocument && included.has(path);
  const rest = own.filter(
    (source) => !isIncluded(source) && !(hasGolden(source) && source.pictures.length === 1),
  );
  // One target for each extension keeps `a.mmd` and `a.puml` from drawing the same `a.svg`.
  for (const extension of new Set(rest.map(({ path }) => extensionOf(path)))) {
    const srcs = rest.filter(({ path }) => extensionOf(path) === extension);
    const attrs = {
      srcs: srcs.map(({ path }) => local(path)),
      format: "svg",
      ...inputAttributes(srcs),
    };
    targets.push({ macro: "diagrams", name: `diagrams_${extension}`, attrs });
  }
  const drawn = own.filter((source) => rest.includes(source) || hasGolden(source));
  return { drawn, candidates, targets };
}

const plans = new WeakMap<PnpmWorkspace, Map<Package, DiagramPlan>>();

/** Parsing documents takes a while, so it happens once, and only if someone asks. */
function plansOf(workspace: PnpmWorkspace): Map<Package, DiagramPlan> {
  if (!plans.has(workspace)) {
    const sources = findDiagramSources(workspace);
    const entries = workspace.packages.map(
      (pkg) => [pkg, planPackage(workspace, pkg, sources)] as const,
    );
    plans.set(workspace, new Map(entries));
  }
  return plans.get(workspace)!;
}

export function diagramsOf({ workspace, settings }: Context, pkg: Package): PackageDiagrams {
  const targets = settings.diagrams ? plansOf(workspace).get(pkg)!.targets : [];
  return { targets };
}

/** The line of init's summary, such as "5 diagrams in 3 files". */
export function describeDiagrams({ workspace, settings }: Context): string | undefined {
  const drawn = [...plansOf(workspace).values()].flatMap((plan) => plan.drawn);
  const pictures = drawn.flatMap((source) => source.pictures).length;
  if (pictures === 0) return undefined;
  const found = `${pictures} in ${drawn.length} ${drawn.length === 1 ? "file" : "files"}`;
  return settings.diagrams ? found : `${found}. To give them targets, run init with --diagrams`;
}

/** Names each picture that becomes a golden or stops being one, and for init each that only has a diagram's name. */
export function describeGoldens(
  { workspace, settings }: Context,
  command: "init" | "sync",
): string[] {
  if (!settings.diagrams) return [];
  const candidates = [...plansOf(workspace).values()].flatMap((plan) => plan.candidates);
  const list = (heading: string, listed: Candidate[], ...advice: string[]): string[] => {
    const lines = listed.map(({ picture, source, doubt }) =>
      doubt
        ? `  ${picture} is named after ${source.path}, but ${DOUBTS[doubt]}.`
        : `  ${picture}, from ${source.path}`,
    );
    return lines.length > 0 ? ["", heading, ...lines, ...advice] : [];
  };
  const doubtful = candidates.filter(({ doubt }) => doubt !== undefined);
  const refused = doubtful.filter(({ hasTarget }) => hasTarget || command === "init");
  const wasOverwritable = refused.some(({ hasTarget }) => hasTarget);
  // Each list starts with a blank line, which the first does not need.
  return [
    ...list(
      "These pictures are now goldens. `bazel run @rules_tsmono//:update` redraws and overwrites them:",
      candidates.filter(({ doubt, hasTarget }) => doubt === undefined && !hasTarget),
    ),
    ...list(
      `These pictures are ${wasOverwritable ? "no longer" : "not"} goldens, so no update will overwrite them:`,
      refused,
      "If a picture is the diagram, write a `diagram` target with that `golden`.",
      ...(wasOverwritable
        ? ["If an earlier update overwrote a picture, `git log -- FILE` shows its old versions."]
        : []),
    ),
  ].slice(1);
}

// Works out each package's files and dependencies: what importers get, and what only its tests need.
import { entryPoints } from "../workspace/entry-points.ts";
import { isDeclaration, isWithin, relativeTo } from "../workspace/paths.ts";
import type { Package } from "../workspace/workspace.ts";
import type { Build } from "./builds.ts";
import { describe, labelOf, type Context } from "./context.ts";
import { breakCycles, inheritedEdges, type Edge } from "./graph.ts";
import { Needs } from "./needs.ts";

/** The target at the root that has what every package may use: base configs and npm packages. */
export const SHARED = "shared";

export interface Library {
  /** The files that importers get. Tests are left out, so that editing one reruns no other package. */
  sources: string[];
  /** The dependencies of those files, which close no cycle. */
  deps: string[];
  /** What its build takes in place of the packages that would close a cycle: their sources. */
  cycleDeps: string[];
  /** What the package's other files need as well. */
  moreDeps: string[];
  isInCycle: boolean;
  /** Whether any other package depends on it. */
  isUsed: boolean;
}

export interface Libraries {
  byPackage: Map<Package, Library>;
  /** The files of the root that packages reach. */
  shared: string[];
}

const TEST_FILE =
  /\.(test|spec|bench|test-d|spec-d)\.[cm]?[jt]sx?$|^(tests?|e2e)\/|(^|\/)__(tests|mocks|snapshots|fixtures|testfixtures)__\/|^vitest[.-][^/]*$/;

/** Files at the root that tools find by themselves, by searching the folders above a package. */
const FOUND_FROM_BELOW =
  /^(package\.json|pnpm-workspace\.yaml|\.npmrc|\.gitignore|\.editorconfig|\.browserslistrc|\.swcrc|\.babelrc.*|\.postcssrc.*|(babel|postcss|tailwind|tsup|tsdown)\.config\.\w+|vitest\.(workspace|projects)\.\w+|[jt]sconfig[^/]*\.json|[^/]+\.d\.ts|(@?types|typings)\/.*\.d\.ts|__mocks__\/.*)$/;

/** The label through which `from` gets a package, which `user` imports under `name`. */
function linkLabel(
  { workspace }: Context,
  user: Package,
  to: Package,
  name?: string,
): Edge["label"] {
  if (name === undefined) return (from) => labelOf(from, to, "pkg");
  return (from) =>
    labelOf(from, user.links.has(name) ? user : workspace.root, `node_modules/${name}`);
}

export function labelsOf(context: Context, from: Package, needs: Needs): string[] {
  return [...needs.packages].map(([to, name]) => linkLabel(context, from, to, name)(from));
}

function needsOf(
  context: Context,
  each: Package,
  files: readonly string[],
  build: Build | undefined,
): Needs {
  const needs = new Needs(context, each).addFiles(files);
  if (build && !build.project && "script" in build.runner) needs.addScript(build.runner.script);
  for (const config of context.references.tsconfigsOf(each)) needs.addTsconfig(config);
  return needs;
}

/** A package's files without its tests, unless something that others use leads into the tests. */
function sourcesOf(
  context: Context,
  each: Package,
  build: Build | undefined,
  reached: ReadonlySet<string>,
): string[] {
  const isTest = (path: string): boolean => TEST_FILE.test(relativeTo(each.folder, path));
  const sources = each.files.filter((file) => !isTest(file));
  const compiled = (build?.runs ?? []).flatMap(({ config }) => context.tsconfigs.filesOf(config));
  const imported = sources
    .flatMap((file) => context.references.of(file))
    .flatMap(({ path, isImport }) => (isImport && path !== undefined ? path : []));
  const used = [...entryPoints(each), ...compiled, ...imported].filter((path) =>
    isWithin(path, each.folder),
  );
  const isReached = each.files.some((file) => isTest(file) && reached.has(file));
  return isReached || used.some(isTest) ? each.files : sources;
}

function edgesOf(context: Context, from: Package, needs: Needs, isBuilt: boolean): Edge[] {
  const declared = [...from.links].map(([name, to]) => {
    const rank = !needs.packages.has(to) ? 3 : isBuilt ? 0 : 1;
    return { from, to, rank, label: linkLabel(context, from, to, name) };
  });
  const linked = new Set(from.links.values());
  const others = [...needs.packages]
    .filter(([to]) => !linked.has(to))
    .map(([to, name]) => ({ from, to, rank: 2, label: linkLabel(context, from, to, name) }));
  return [...declared, ...others];
}

/** `:node_modules`, or else its members one by one without the links that `isLeftOut` names. */
export function nodeModulesOf(each: Package, isLeftOut: (label: string) => boolean): string[] {
  if (each.npm.size + each.links.size === 0) return [];
  const all = [...each.npm.keys(), ...each.links.keys()].map((name) => `:node_modules/${name}`);
  return all.some(isLeftOut) ? all.filter((label) => !isLeftOut(label)) : [":node_modules"];
}

/** The files that other packages reach by a path, with folders replaced by what they hold. */
function filesReached({ workspace }: Context, all: ReadonlyMap<Package, Needs[]>): Set<string> {
  const reached = new Set<string>();
  for (const [from, needs] of all) {
    for (const path of needs.flatMap(({ paths }) => [...paths])) {
      const owner = workspace.ownerOf(path);
      if (owner === from || path === owner.folder || reached.has(path)) continue;
      reached.add(path);
      if (workspace.files.has(path)) continue;
      for (const file of owner.files) if (isWithin(file, path)) reached.add(file);
    }
  }
  return reached;
}

/** `further` is what each package's other targets need, such as the config that its tests run with. */
export function planLibraries(
  context: Context,
  builds: ReadonlyMap<Package, Build | undefined>,
  further: ReadonlyMap<Package, Needs[]>,
): Libraries {
  const { packages, root } = context.workspace;
  const ofAllFiles = new Map(
    packages.map((each) => [
      each,
      [needsOf(context, each, each.files, builds.get(each)), ...(further.get(each) ?? [])],
    ]),
  );
  const reached = filesReached(context, ofAllFiles);
  const plans = packages.map((each) => {
    const build = builds.get(each);
    const sources = sourcesOf(context, each, build, reached);
    const needs = needsOf(context, each, sources, build);
    for (const { config } of build?.runs ?? []) {
      for (const file of context.tsconfigs.filesOf(config)) needs.addPath(file);
    }
    const isLibrary = each !== root || build !== undefined || each.isLinked;
    return {
      each,
      sources,
      edges: isLibrary ? edgesOf(context, each, needs, build !== undefined) : [],
    };
  });

  const edges = plans.flatMap((plan) => plan.edges);
  const { dropped, areInCycle } = breakCycles(edges);
  const imported = [...dropped.keys()].filter(({ rank }) => rank < 3);
  const inherited = inheritedEdges(edges, imported);
  for (const [edge, cycle] of dropped) {
    const isByPath = [...reached].some((path) => context.workspace.ownerOf(path) === edge.to);
    if (edge.rank > 0 || edge.from === edge.to || isByPath) continue;
    context.omissions.push({
      what: `the dependency of ${describe(edge.from)} on ${describe(edge.to)}, in its build`,
      why: `Their sources import each other in a cycle: ${cycle.map(describe).join(" -> ")}. If the build fails, move the shared code into a package of its own.`,
    });
  }

  const needed = new Set(
    [...ofAllFiles.values()].flat().flatMap((needs) => [...needs.packages.keys()]),
  );
  const byPackage = new Map<Package, Library>();
  for (const { each, sources, edges: own } of plans) {
    const labels = (list: readonly Edge[]): string[] => list.map((edge) => edge.label(each));
    const left = new Set(labels(own.filter((edge) => dropped.has(edge))));
    const kept = labels(own.filter((edge) => !dropped.has(edge)));
    const modules = nodeModulesOf(each, (label) => left.has(label));
    const isOwnLink = (label: string): boolean => label.startsWith(":node_modules/");
    const shared = each === root ? [] : [labelOf(each, root, SHARED)];
    const deps = [...modules, ...kept.filter((label) => !isOwnLink(label)), ...shared];
    const more = [
      ...(ofAllFiles.get(each) ?? []).flatMap((needs) => labelsOf(context, each, needs)),
      ...labels(inherited.get(each) ?? []),
    ].filter((label) => !isOwnLink(label) && label !== ":pkg" && !deps.includes(label));
    const moreDeps = [
      ...(modules.includes(":node_modules") ? [] : nodeModulesOf(each, () => false)),
      ...new Set(more),
    ];
    const isCut = inherited.get(each)?.some(({ to }) => to !== each && areInCycle(to, each));
    const members = isCut
      ? plans.filter((plan) => plan.each !== each && areInCycle(plan.each, each))
      : [];
    const cycleDeps = members.flatMap((member) => [
      labelOf(each, member.each, "sources"),
      ...[...member.each.npm.keys()].map((name) =>
        labelOf(each, member.each, `node_modules/${name}`),
      ),
      ...labels(member.edges.filter(({ to }) => !areInCycle(to, each))),
    ]);
    byPackage.set(each, {
      sources,
      deps,
      cycleDeps,
      isInCycle: own.some(({ to }) => to !== each && areInCycle(to, each)),
      moreDeps,
      isUsed: each.isLinked || needed.has(each),
    });
  }
  // A declaration file may be ambient, so that no import leads to it.
  const rootConfig = context.tsconfigs.find("");
  const ambient = new Set(
    rootConfig ? context.tsconfigs.filesOf(rootConfig).filter(isDeclaration) : [],
  );
  const isShared = (file: string): boolean =>
    reached.has(file) || ambient.has(file) || FOUND_FROM_BELOW.test(file);
  return { byPackage, shared: root.files.filter(isShared) };
}

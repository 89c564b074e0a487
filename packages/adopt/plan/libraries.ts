// Works out the dependencies of each package's files and tasks, in a form that has no cycle.
import { listIn, unique } from "../lists.ts";
import type { Task } from "../tasks/task.ts";
import { entryPoints, unbuiltEntryPoints } from "../workspace/entry-points.ts";
import { folderOf, isWithin, joinPath } from "../workspace/paths.ts";
import { isConfig } from "../workspace/references.ts";
import type { Package } from "../workspace/workspace.ts";
import { labelOf, type Context } from "./context.ts";
import { breakCycles, reachable, type Cycles, type Edge } from "./graph.ts";
import { Needs } from "./needs.ts";
import { globalDependencyMatcher, RootNeeds } from "./root-needs.ts";
import { filesReached, sourcesOf } from "./sources.ts";

/** Whether a package's importers do without the dependency. */
function isForDevelopment({ reason }: Edge): boolean {
  return reason === "declared" || reason === "used by its tasks";
}

/** In a cycle of more packages, the list of all the others would make up most of each BUILD file. */
const LARGEST_LISTED_CYCLE = 5;

export class Libraries {
  /** The files that other packages reach by a path. */
  readonly reached: ReadonlySet<string>;
  /** The packages whose target `unbuilt` some task has asked for. */
  readonly unbuilt = new Set<Package>();
  /** The `deps` of each library at the root that stands for a large cycle, by its name. */
  readonly cycleLibraries = new Map<string, string[]>();
  readonly ofRoot: RootNeeds;
  readonly #context: Context;
  readonly #sources = new Map<Package, string[]>();
  readonly #edges = new Map<Package, Edge[]>();
  readonly #dependents = new Map<Package, Edge[]>();
  /** For each package, the dropped edges that it or one of its dependencies has. */
  readonly #missing = new Map<Package, Edge[]>();
  readonly #cycles: Cycles;
  /** For each package, the builds of other packages that seem to write into its folder. */
  readonly #writers = new Map<Package, Task[]>();

  constructor(context: Context) {
    this.#context = context;
    const { packages, root } = context.workspace;
    this.ofRoot = new RootNeeds(context);
    const globalFiles = packages
      .slice(1)
      .flatMap(({ files }) => files)
      .filter(globalDependencyMatcher(context));
    const needsOfTasks = (pkg: Package): Needs => {
      const tasks = context.tasksOf(pkg);
      const needs = this.#needsOf(pkg, pkg.files);
      if (tasks.length > 0) needs.addFiles(this.ofRoot.toolConfigs);
      if (tasks.length === 0 || pkg === root) return needs;
      for (const task of tasks) needs.addTask(task);
      for (const file of globalFiles) needs.addPath(file);
      return needs;
    };
    const ofTasks = new Map(packages.map((pkg) => [pkg, needsOfTasks(pkg)]));
    this.reached = filesReached(context, ofTasks);
    for (const [pkg, needs] of ofTasks) {
      this.#sources.set(pkg, sourcesOf(context, pkg, this.reached));
      this.#edges.set(pkg, this.#edgesOf(pkg, needs));
      const builds = context
        .tasksOf(pkg)
        .filter(({ kind, isExported }) => kind === "build" && isExported);
      for (const other of pkg === root ? [] : writtenPackages(context, pkg, needs))
        listIn(this.#writers, other).push(...builds);
    }
    const edges = [...this.#edges.values()].flat();
    for (const edge of edges) listIn(this.#dependents, edge.to).push(edge);
    this.#cycles = breakCycles(edges);
    for (const edge of this.#cycles.dropped) {
      const users = isForDevelopment(edge) ? [edge.from] : this.#usersOf(edge.from);
      for (const pkg of users) listIn(this.#missing, pkg).push(edge);
    }
  }

  /** The files that importers get. Tests are left out, so that editing one reruns no other package. */
  sourcesOf(pkg: Package): string[] {
    return this.#sources.get(pkg) ?? [];
  }

  testsOf(pkg: Package): string[] {
    const sources = new Set(this.sourcesOf(pkg));
    return pkg.files.filter((file) => !sources.has(file));
  }

  /** The narrowest labels that offer a checked-in file or folder to any task. They never make a cycle. */
  labelsFor(path: string): string[] {
    const { workspace } = this.#context;
    const owner = workspace.ownerOf(path);
    const inside = workspace.packages.filter((pkg) => pkg !== owner && isWithin(pkg.folder, path));
    const labels = inside.map((pkg) => labelOf(undefined, pkg, "own_files"));
    if (owner === workspace.root && path !== "")
      return [...this.ofRoot.fileLabel(undefined, path), ...labels];
    const files = owner.files.filter((file) => isWithin(file, path));
    const hasTests = this.testsOf(owner).some((file) => isWithin(file, path));
    const isManifest = files.length === 1 && path === joinPath(owner.folder, "package.json");
    const name = isManifest ? "configs" : hasTests ? "own_files" : "sources";
    return [labelOf(undefined, owner, name), ...labels];
  }

  isUsed(pkg: Package): boolean {
    return listIn(this.#dependents, pkg).length > 0;
  }

  /** Whether what a package builds is meant to be imported. If not, it is an application. */
  isLibrary(pkg: Package): boolean {
    return this.isUsed(pkg) || unbuiltEntryPoints(this.#context.workspace, pkg).length > 0;
  }

  /** Whether Bazel's graph has all that those files of a package depend on, each by its link in node_modules. */
  isFullyLinked(pkg: Package, of: "sources" | "tasks"): boolean {
    const isMissing = this.#missing
      .get(pkg)
      ?.some((edge) => of === "tasks" || !isForDevelopment(edge));
    const isLinked = ({ reason }: Edge): boolean =>
      reason !== "builds it" && reason !== "reached by a path";
    return !isMissing && pkg.folderLinks.size === 0 && listIn(this.#edges, pkg).every(isLinked);
  }

  /** The packages that a package's tasks see, directly or not, and that package itself. */
  closureOf(pkg: Package): Set<Package> {
    return reachable(pkg, (user) =>
      listIn(this.#edges, user).flatMap(({ to, reason }) =>
        user === pkg || reason !== "used by its tasks" ? to : [],
      ),
    );
  }

  /** The labels of the dependencies in a package's package.json, without the links that close a cycle. */
  nodeModulesOf(pkg: Package): string[] {
    const all = [...pkg.npm.keys(), ...pkg.links.keys()].map((name) => `:node_modules/${name}`);
    const links = this.#keptEdges(pkg, "sources").map((edge) => edge.label(pkg));
    const labels = all.filter((label, index) => index < pkg.npm.size || links.includes(label));
    return all.length > 0 && labels.length === all.length ? [":node_modules"] : labels;
  }

  /** The dependencies of a package's sources, or of all its files and tasks. They close no cycle. */
  depsOf(pkg: Package, of: "sources" | "tasks"): string[] {
    const { root } = this.#context.workspace;
    const others = this.#keptEdges(pkg, of)
      .map((edge) => edge.label(pkg))
      .filter((label) => !label.startsWith(":node_modules/"));
    const files = of === "tasks" ? pkg.files : this.#importable(pkg);
    const ofRoot = this.ofRoot.labels(pkg, this.#needsOf(pkg, files));
    // The root's own list already has all that it declares, and only what pnpm hoists there is new.
    const isNew = (label: string): boolean =>
      pkg !== root || !root.npm.has(label.slice(":node_modules/".length));
    return unique(this.nodeModulesOf(pkg), others, ofRoot.filter(isNew));
  }

  /** What a check needs besides those. Nothing depends on a check, so it can have the rest of a cycle. */
  cycleDepsOfCheck(pkg: Package): string[] {
    return unique(listIn(this.#missing, pkg).map((edge) => this.#droppedLabel(pkg, edge)));
  }

  /** A build gets the files of the packages in its cycle, without what their builds write. */
  cycleDepsOfBuild(pkg: Package): string[] {
    const missing = listIn(this.#missing, pkg);
    const ofOtherCycles = missing.filter(({ to }) => !this.#cycles.areInCycle(to, pkg));
    const all = missing.length > 0 ? this.#cycles.membersOf(pkg) : [];
    const seen = this.closureOf(pkg);
    const ownCycle =
      all.length > LARGEST_LISTED_CYCLE
        ? [this.#cycleLibrary(pkg, all, "files", (root) => this.#filesOfCycle(root, all))]
        : this.#filesOfCycle(
            pkg,
            all.filter((member) => member !== pkg && seen.has(member)),
          );
    return unique(
      ownCycle,
      ofOtherCycles.map((edge) => this.#droppedLabel(pkg, edge)),
    );
  }

  /** What a package writes that the root's scripts see: all of a library, and an application's generated code. */
  outputsForRoot(pkg: Package): string[] {
    const exported = this.#context.tasksOf(pkg).filter(({ isExported }) => isExported);
    const names =
      this.isLibrary(pkg) && exported.length > 0
        ? ["pkg"]
        : exported.filter(({ kind }) => kind === "generator").map(({ name }) => name);
    return names.map((name) => labelOf(undefined, pkg, name));
  }

  /** Every package, as a script of the root sees it. `unbuilt` says for which ones that is without outputs. */
  everything(unbuilt: (pkg: Package) => boolean): string[] {
    const { packages, root } = this.#context.workspace;
    return packages
      .slice(1)
      .flatMap((pkg) =>
        unbuilt(pkg)
          ? this.unbuiltLabel(root, pkg)
          : [labelOf(root, pkg, "inputs"), ...this.outputsForRoot(pkg)],
      );
  }

  /** The packages that cannot be built before the root is. */
  dependentsOfRoot(): Set<Package> {
    return reachable(this.#context.workspace.root, (pkg) =>
      listIn(this.#dependents, pkg).map(({ from }) => from),
    );
  }

  /** Whether the builds of `pkg` see what those of `other` write, given that they see its files. */
  isBuiltBefore(other: Package, pkg: Package): boolean {
    if (!this.#cycles.areInCycle(other, pkg))
      return pkg.folder !== "" || !this.dependentsOfRoot().has(other);
    const kept = (user: Package): Package[] =>
      listIn(this.#edges, user).flatMap((edge) => (this.#cycles.dropped.has(edge) ? [] : edge.to));
    return reachable(pkg, kept).has(other);
  }

  /** The builds of other packages that write into this package, or into one of its dependencies. */
  buildsInto(pkg: Package): Task[] {
    const seen = this.closureOf(pkg);
    return unique([...seen].flatMap((other) => listIn(this.#writers, other))).filter(
      (task) => !seen.has(task.pkg),
    );
  }

  unbuiltLabel(from: Package, pkg: Package): string {
    this.unbuilt.add(pkg);
    return labelOf(from, pkg, "unbuilt");
  }

  /** The unbuilt files of some packages in a cycle, and what they need from outside that cycle. */
  #filesOfCycle(from: Package, members: readonly Package[]): string[] {
    const leaving = members
      .flatMap((member) => listIn(this.#edges, member))
      .filter((edge) => !this.#cycles.areInCycle(edge.from, edge.to));
    return unique(
      members.map((member) => this.unbuiltLabel(from, member)),
      leaving.map((edge) => edge.label(from)),
    );
  }

  #droppedLabel(from: Package, edge: Edge): string {
    const members = this.#cycles.membersOf(edge.to);
    if (members.length <= LARGEST_LISTED_CYCLE) return edge.label(from);
    return this.#cycleLibrary(from, members, "links", (root) =>
      [...this.#cycles.dropped]
        .filter(({ to }) => members.includes(to))
        .map(({ label }) => label(root)),
    );
  }

  /** The label of a library at the root that the tasks of a large cycle have in common. */
  #cycleLibrary(
    from: Package,
    members: readonly Package[],
    kind: "files" | "links",
    depsFrom: (root: Package) => string[],
  ): string {
    const { root } = this.#context.workspace;
    const [first = ""] = members.map(({ folder }) => folder).sort();
    const name = ["cycle", ...first.split(/\W+/).filter(Boolean), kind].join("_");
    if (!this.cycleLibraries.has(name)) this.cycleLibraries.set(name, unique(depsFrom(root)));
    return labelOf(from, root, name);
  }

  #keptEdges(pkg: Package, of: "sources" | "tasks"): Edge[] {
    return listIn(this.#edges, pkg).filter(
      (edge) =>
        !this.#cycles.dropped.has(edge) && (of === "tasks" || edge.reason !== "used by its tasks"),
    );
  }

  /** A package's sources without the configs of its own tools, which no importer loads. */
  #importable(pkg: Package): string[] {
    const offered = entryPoints(pkg);
    const isOffered = (file: string): boolean =>
      this.reached.has(file) ||
      offered.some(
        (path) => path === file || (path.includes("*") && folderOf(path) === pkg.folder),
      );
    return this.sourcesOf(pkg).filter(
      (file) => folderOf(file) !== pkg.folder || !isConfig(file) || isOffered(file),
    );
  }

  #usersOf(pkg: Package): Package[] {
    const importers = (library: Package): Edge[] => listIn(this.#dependents, library);
    const libraries = reachable(pkg, (library) =>
      importers(library).flatMap(({ from, reason }) =>
        reason === "used by its tasks" ? [] : from,
      ),
    );
    return unique(
      [...libraries],
      [...libraries].flatMap(importers).map(({ from }) => from),
    );
  }

  #needsOf(pkg: Package, files: readonly string[]): Needs {
    const needs = new Needs(this.#context, pkg).addFiles(files);
    for (const config of this.#context.references.tsconfigsOf(pkg)) needs.addTsconfig(config);
    return needs;
  }

  #edgesOf(from: Package, ofTasks: Needs): Edge[] {
    const { workspace, tasksOf } = this.#context;
    const { root } = workspace;
    const imported = this.#needsOf(from, this.sourcesOf(from)).packages;
    const builds = (pkg: Package): boolean =>
      tasksOf(pkg).some(({ isExported, kind }) => isExported && kind === "build");
    const edge = (to: Package, name: string | undefined, reason: Edge["reason"]): Edge => ({
      from,
      to,
      reason,
      label: (user) => linkLabel(root, from, to, name, user),
    });
    const edges = [...from.links].map(([name, to]) => {
      if (imported.has(to))
        return edge(to, name, builds(from) ? "imported by a build" : "imported");
      return edge(to, name, from.manifest.dependencies?.[name] ? "needed to run" : "declared");
    });
    for (const to of from.indirectLinks) {
      if (to !== from && !edges.some((known) => known.to === to))
        edges.push(edge(to, undefined, "needed to run"));
    }
    for (const [to, name] of ofTasks.packages) {
      if (!edges.some((known) => known.to === to))
        edges.push(edge(to, name, imported.has(to) ? "reached by a path" : "used by its tasks"));
    }
    if (
      from !== root &&
      !builds(from) &&
      builds(root) &&
      unbuiltEntryPoints(workspace, from).length > 0
    )
      edges.push(edge(root, undefined, "builds it"));
    return edges;
  }
}

/** The packages in which `pkg` names a path that Git ignores, and that is not their own build's output. */
function writtenPackages({ workspace }: Context, pkg: Package, { paths }: Needs): Package[] {
  const isWritten = (path: string): boolean => {
    const owner = workspace.ownerOf(path);
    const built = unbuiltEntryPoints(workspace, owner).map((output) =>
      joinPath(owner.folder, output),
    );
    return (
      !path.includes("node_modules") &&
      [path, `${path}/`].some(workspace.isIgnored) &&
      !built.some((output) => isWithin(path, output))
    );
  };
  const absent = [...paths].filter((path) => !workspace.files.has(path) && isWritten(path));
  return unique(absent.map((path) => workspace.ownerOf(path))).filter(
    (owner) => owner !== pkg && owner !== workspace.root,
  );
}

/** The label through which `user` gets the package that `importer` knows under `name`. */
export function linkLabel(
  root: Package,
  importer: Package,
  to: Package,
  name: string | undefined,
  user: Package,
): string {
  const declaring = name !== undefined && importer.links.has(name) ? importer : root;
  // The runner of scripts makes the link to a folder, for which the engines have no target.
  return name === undefined || declaring.folderLinks.has(name)
    ? labelOf(user, to, "pkg")
    : labelOf(user, declaring, `node_modules/${name}`);
}

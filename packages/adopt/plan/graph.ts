// Bazel allows no cycle among targets, and pnpm allows one among packages. So each package's `pkg`
// target takes the dependencies that close no cycle, and its tasks take the rest.
import type { Package } from "../workspace/workspace.ts";
import { listIn } from "../lists.ts";

/** Why one package needs another, from the reason that gives way last in a cycle to the one that does first. */
const REASONS = [
  "builds it",
  "imported by a build",
  "imported",
  "reached by a path",
  "needed to run",
  "declared",
  "used by its tasks",
] as const;

export interface Edge {
  from: Package;
  to: Package;
  /** The label of `to`, as the BUILD file of a given package writes it. */
  label: (from: Package) => string;
  reason: (typeof REASONS)[number];
}

/** Numbers each package by its strongly connected component, with Tarjan's algorithm. */
function components(out: ReadonlyMap<Package, Edge[]>): Map<Package, number> {
  const component = new Map<Package, number>();
  const index = new Map<Package, number>();
  const stack: Package[] = [];
  const visit = (node: Package): number => {
    const order = index.size;
    let low = order;
    index.set(node, order);
    stack.push(node);
    for (const { to } of out.get(node) ?? []) {
      if (!component.has(to)) low = Math.min(low, index.get(to) ?? visit(to));
    }
    if (low === order)
      for (const member of stack.splice(stack.lastIndexOf(node))) component.set(member, order);
    return low;
  };
  for (const node of out.keys()) if (!index.has(node)) visit(node);
  return component;
}

/** The packages that `next` leads to from `start`, with `start` itself. */
export function reachable(start: Package, next: (pkg: Package) => Iterable<Package>): Set<Package> {
  const reached = new Set([start]);
  for (const pkg of reached) for (const other of next(pkg)) reached.add(other);
  return reached;
}

export interface Cycles {
  /** The edges to leave out so that no cycle remains. */
  dropped: Set<Edge>;
  /** Whether two packages each depend on the other, directly or not. */
  areInCycle: (a: Package, b: Package) => boolean;
  /** The packages that are in a cycle with one, and that package itself. Each cycle has one such list. */
  membersOf: (pkg: Package) => Package[];
}

export function breakCycles(edges: readonly Edge[]): Cycles {
  const all = new Map<Package, Edge[]>();
  for (const edge of edges) listIn(all, edge.from).push(edge);
  const component = components(all);
  const areInCycle = (a: Package, b: Package): boolean =>
    a === b || (component.has(a) && component.get(a) === component.get(b));
  const inCycles = edges.filter(({ from, to }) => areInCycle(from, to));

  const kept = new Map<Package, Package[]>();
  const dropped = new Set<Edge>();
  for (const edge of inCycles.sort(
    (a, b) => REASONS.indexOf(a.reason) - REASONS.indexOf(b.reason),
  )) {
    if (reachable(edge.to, (pkg) => listIn(kept, pkg)).has(edge.from)) dropped.add(edge);
    else listIn(kept, edge.from).push(edge.to);
  }
  const members = new Map<number | undefined, Package[]>();
  for (const [pkg, number] of component) listIn(members, number).push(pkg);
  return { dropped, areInCycle, membersOf: (pkg) => members.get(component.get(pkg)) ?? [pkg] };
}

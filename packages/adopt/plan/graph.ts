// Bazel allows no cycle among targets, and pnpm allows one among packages. So each package's `pkg`
// target takes the dependencies that close no cycle, and its tests and checks take the rest.
import type { Package } from "../workspace/workspace.ts";
import { listIn } from "./context.ts";

export interface Edge {
  from: Package;
  to: Package;
  label: (from: Package) => string;
  /** Edges of a lower rank are kept first. */
  rank: number;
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
      for (const one of stack.splice(stack.lastIndexOf(node))) component.set(one, order);
    return low;
  };
  for (const node of out.keys()) if (!index.has(node)) visit(node);
  return component;
}

/** The packages on a way from `start` to `goal`, both included, if there is one. */
function pathBetween(
  out: ReadonlyMap<Package, Edge[]>,
  start: Package,
  goal: Package,
): Package[] | undefined {
  const paths = new Map([[start, [start]]]);
  for (const [node, path] of paths) {
    if (node === goal) return path;
    for (const { to } of out.get(node) ?? []) if (!paths.has(to)) paths.set(to, [...path, to]);
  }
  return undefined;
}

export interface Cycles {
  /** The edges to leave out so that no cycle remains, each with the cycle that it would close. */
  dropped: Map<Edge, Package[]>;
  /** Whether two packages each depend on the other, directly or not. */
  areInCycle: (a: Package, b: Package) => boolean;
}

export function breakCycles(edges: readonly Edge[]): Cycles {
  const all = new Map<Package, Edge[]>();
  for (const edge of edges) listIn(all, edge.from).push(edge);
  const component = components(all);
  const areInCycle = (a: Package, b: Package): boolean =>
    a === b || (component.has(a) && component.get(a) === component.get(b));
  const inCycles = edges.filter(({ from, to }) => areInCycle(from, to));

  const kept = new Map<Package, Edge[]>();
  const dropped = new Map<Edge, Package[]>();
  for (const edge of inCycles.toSorted((a, b) => a.rank - b.rank)) {
    const back = pathBetween(kept, edge.to, edge.from);
    if (back) dropped.set(edge, [edge.from, ...back]);
    else listIn(kept, edge.from).push(edge);
  }
  return { dropped, areInCycle };
}

/** For each package, the dropped edges among `wanted` that it or a dependency of it has. */
export function inheritedEdges(
  edges: readonly Edge[],
  wanted: readonly Edge[],
): Map<Package, Edge[]> {
  const dependents = new Map<Package, Package[]>();
  for (const { from, to } of edges) listIn(dependents, to).push(from);
  const inherited = new Map<Package, Edge[]>();
  for (const edge of wanted) {
    const reached = new Set([edge.from]);
    for (const each of reached) {
      listIn(inherited, each).push(edge);
      for (const dependent of dependents.get(each) ?? []) reached.add(dependent);
    }
  }
  return inherited;
}

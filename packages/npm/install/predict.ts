// Works out from the lockfile and the settings what pnpm would install and hoist, without running it.
// A lazy install declares its targets from this. The runners get the links that installed.ts reads after pnpm has run.
import { join } from "node:path";
import {
  importerDependencies,
  snapshotDependencies,
  type Lockfile,
  type Target,
} from "../lockfile.ts";
import type { Installed } from "./installed.ts";
import { isInstalledOn, type Platform } from "./platforms.ts";
import { readDocuments, type Settings, type LockedWorkspace } from "./workspace.ts";
import type { Yaml } from "../libraries.ts";

type Dependencies = Map<string, Target>;

/** In pnpm's patterns a `*` also matches a slash, and the last pattern that matches decides. */
function matches(patterns: readonly string[], name: string): boolean {
  const last = patterns.findLast((pattern) => {
    const source = pattern
      .replace(/^!/, "")
      .replace(/[^\w*]/g, "\\$&")
      .replaceAll("*", ".*");
    return new RegExp(`^${source}$`).test(name);
  });
  if (last !== undefined) return !last.startsWith("!");
  return patterns.length > 0 && patterns.every((pattern) => pattern.startsWith("!"));
}

function hoistPatterns(settings: Settings, major: number): Record<"public" | "private", string[]> {
  const hoistsAll = settings.shamefullyHoist === true || settings.nodeLinker === "hoisted";
  const byDefault =
    major === 9 && settings.shamefullyHoist !== false ? ["*eslint*", "*prettier*"] : [];
  return {
    public: hoistsAll ? ["*"] : [settings.publicHoistPattern ?? byDefault].flat(),
    private: settings.hoist === false ? [] : [settings.hoistPattern ?? "*"].flat(),
  };
}

/** The snapshots that are installed on a platform, each with the depth at which pnpm's walk finds it. */
function walk(lockfile: Lockfile, direct: Dependencies[], platform: Platform): Map<string, number> {
  const depths = new Map<string, number>();
  const visit = (dependencies: Dependencies[], depth: number): string[] =>
    dependencies
      .flatMap((targets) => [...targets.values()])
      .flatMap(({ key }) => {
        if (key === undefined || depths.has(key) || !isInstalledOn(lockfile, key, platform))
          return [];
        depths.set(key, depth);
        return key;
      });
  const descend = (keys: string[], depth: number): void => {
    const steps = keys.map((key) => visit([snapshotDependencies(lockfile, key)], depth));
    for (const step of steps) descend(step, depth + 1);
  };
  descend(visit(direct, 0), 1);
  return depths;
}

function projectsByName(yaml: Yaml, { folder, lockfile }: LockedWorkspace): Dependencies {
  const named = Object.keys(lockfile.importers).flatMap((project): [string, Target][] => {
    const [manifest] = ["package.json", "package.yaml"].flatMap((file) =>
      readDocuments(yaml, join(folder, project, file)),
    );
    const { name } = (manifest ?? {}) as { name?: string };
    return name && project !== "." ? [[name, { folder: project }]] : [];
  });
  return new Map(named);
}

/** `major` is the version of pnpm. Without it nothing is hoisted, as for the bundled programs. */
export function predictInstalled(
  yaml: Yaml,
  workspace: LockedWorkspace,
  platform: Platform,
  major?: number,
): Installed {
  const { lockfile, settings } = workspace;
  const direct = Object.keys(lockfile.importers).map((project) =>
    importerDependencies(lockfile, project),
  );
  const depths = walk(lockfile, direct, platform);
  const installed: Installed = {
    folders: new Map([...depths.keys()].map((key) => [key, key])),
    hoisted: new Map(),
    links: new Map([[".", new Map<string, Target>()]]),
  };
  if (major === undefined) return installed;

  // The first dependency that has a name gets it: the projects' own, and then the others by depth.
  const folderName = (key: string): string => key.replaceAll("/", "+");
  const byDepth = [...depths].sort(
    ([a, depthA], [b, depthB]) => depthA - depthB || (folderName(a) < folderName(b) ? -1 : 1),
  );
  const isInstalled = ([, { key }]: [string, Target]): boolean => depths.has(key ?? "");
  const candidates = [
    ...direct.flatMap((targets) => [...targets].filter(isInstalled)),
    ...(settings.hoistWorkspacePackages === false ? [] : projectsByName(yaml, workspace)),
    ...byDepth.flatMap(([key]) => [...snapshotDependencies(lockfile, key)].filter(isInstalled)),
  ];
  const patterns = hoistPatterns(settings, major);
  const taken = new Set(importerDependencies(lockfile, ".").keys());
  for (const [name, target] of candidates) {
    if (taken.has(name)) continue;
    taken.add(name);
    if (matches(patterns.public, name)) installed.links.get(".")?.set(name, target);
    else if (matches(patterns.private, name)) installed.hoisted.set(name, target);
  }
  return installed;
}

// Every script needs pnpm-workspace.yaml, but that file also has the versions in the catalogs. With the
// whole file as an input, an upgrade for one project would run the scripts of all projects again.
import { importerSpecifiers, type Lockfile } from "./lockfile.ts";

type Catalog = Record<string, unknown>;

/** The content of pnpm-workspace.yaml. */
export interface WorkspaceSettings {
  catalog?: Catalog | null;
  catalogs?: Record<string, Catalog | null> | null;
  [setting: string]: unknown;
}

/** These choose what pnpm installs. Their effect reaches a task through its npm packages. */
const RECORDED_IN_LOCKFILE = [
  "catalog",
  "catalogs",
  "overrides",
  "packageExtensions",
  "patchedDependencies",
];

export function withoutVersions(settings: WorkspaceSettings): WorkspaceSettings {
  return Object.fromEntries(
    Object.entries(settings).filter(([name]) => !RECORDED_IN_LOCKFILE.includes(name)),
  );
}

/** The settings, with the catalog entries that `pnpm pack` needs for these projects. */
export function settingsFor(
  settings: WorkspaceSettings,
  lockfile: Lockfile,
  projects: readonly string[],
): WorkspaceSettings {
  const used = new Set(
    projects
      .flatMap((project) => [...importerSpecifiers(lockfile, project)])
      .map(([name, specifier]) => `${specifier.replace(/^catalog:$/, "catalog:default")} ${name}`),
  );
  // The lockfile does not say who uses an entry that is only a peer dependency, so every project keeps it.
  const isKept = (catalog: string, name: string): boolean =>
    used.has(`catalog:${catalog} ${name}`) || lockfile.catalogs?.[catalog]?.[name] === undefined;
  const trim = (catalog: string, entries: Catalog | null): Catalog =>
    Object.fromEntries(Object.entries(entries ?? {}).filter(([name]) => isKept(catalog, name)));

  const catalog = trim("default", settings.catalog ?? null);
  const named = Object.entries(settings.catalogs ?? {})
    .map(([name, entries]) => [name, trim(name, entries)] as const)
    .filter(([, entries]) => Object.keys(entries).length > 0);
  return {
    ...withoutVersions(settings),
    ...(Object.keys(catalog).length > 0 && { catalog }),
    ...(named.length > 0 && { catalogs: Object.fromEntries(named) }),
  };
}

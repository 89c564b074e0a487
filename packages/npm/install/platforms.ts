import {
  importerDependencies,
  lockedPackage,
  snapshotDependencies,
  type Lockfile,
} from "../lockfile.ts";

/** A platform, in the words of package.json. */
export interface Platform {
  os: string;
  cpu: string;
  libc?: string;
}

/** Reads a name such as `linux_x64`. Linux means glibc, which the pinned Node needs, unless `_musl` follows. */
export function parsePlatform(name: string): Platform {
  const [os = "", cpu = "", libc = "glibc"] = name.split("_");
  return os === "linux" ? { os, cpu, libc } : { os, cpu };
}

export function platformName({ os, cpu, libc }: Platform): string {
  return `${os}_${cpu}${libc === "musl" ? "_musl" : ""}`;
}

export function hostPlatform(): Platform {
  const { platform: os, arch: cpu } = process;
  if (os !== "linux") return { os, cpu };
  const { header } = process.report.getReport() as { header: { glibcVersionRuntime?: string } };
  return { os, cpu, libc: header.glibcVersionRuntime ? "glibc" : "musl" };
}

/** Whether pnpm leaves a snapshot out on some platforms. */
export function isPlatformSpecific(lockfile: Lockfile, key: string): boolean {
  const { os, cpu, libc } = lockedPackage(lockfile, key);
  return lockfile.snapshots?.[key]?.optional === true && (os ?? cpu ?? libc) !== undefined;
}

/** Whether pnpm installs a snapshot on a platform. */
export function isInstalledOn(lockfile: Lockfile, key: string, platform: Platform): boolean {
  if (!isPlatformSpecific(lockfile, key)) return true;
  const locked = lockedPackage(lockfile, key);
  return (["os", "cpu", "libc"] as const).every((field) =>
    allows([locked[field] ?? []].flat(), platform[field]),
  );
}

/** A list names the allowed values, or with `!` the forbidden ones. */
function allows(list: string[], value: string | undefined): boolean {
  if (value === undefined) return true;
  if (list.includes(`!${value}`)) return false;
  return (
    list.includes(value) || list.includes("any") || list.every((entry) => entry.startsWith("!"))
  );
}

/**
 * The lockfile without the packages that only other platforms need. From version 11 on, pnpm asks
 * the registry about every locked package, to enforce `minimumReleaseAge` and `trustPolicy`. A mirror
 * often lacks those that nobody has installed, and all that is installed is still checked.
 */
export function withoutOtherPlatforms(lockfile: Lockfile, platform: Platform): Lockfile {
  // A project's own dependencies stay, since pnpm compares them with its package.json.
  const keys = new Set(
    Object.keys(lockfile.importers)
      .flatMap((project) => [...importerDependencies(lockfile, project).values()])
      .flatMap(({ key }) => key ?? []),
  );
  const snapshots: NonNullable<Lockfile["snapshots"]> = {};
  for (const key of keys) {
    const snapshot = lockfile.snapshots?.[key];
    if (snapshot === undefined) continue;
    const optional = new Map(Object.entries(snapshot.optionalDependencies ?? {}));
    for (const [name, { key: next }] of snapshotDependencies(lockfile, key)) {
      if (next === undefined) continue;
      if (optional.has(name) && !isInstalledOn(lockfile, next, platform)) optional.delete(name);
      else keys.add(next);
    }
    snapshots[key] = { ...snapshot, optionalDependencies: Object.fromEntries(optional) };
  }
  const used = new Set(Object.keys(snapshots).map((key) => lockedPackage(lockfile, key)));
  const packages = Object.entries(lockfile.packages ?? {}).filter(([, locked]) => used.has(locked));
  return { ...lockfile, packages: Object.fromEntries(packages), snapshots };
}

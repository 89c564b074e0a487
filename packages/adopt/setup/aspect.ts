// Translates pnpm's settings for the Aspect modules, and names those that they cannot follow.
import { join } from "node:path";
import picomatch from "picomatch";
import { snapshotDependencies } from "../../npm/lockfile.ts";
import type { Attributes } from "../starlark/target.ts";
import { readText } from "../workspace/files.ts";
import { manifestIn, splitVersion, type Project } from "../workspace/pnpm.ts";
import { allowedBuilds } from "./install-scripts.ts";

/**
 * The install script of these packages downloads a program that their optional dependencies already
 * contain. Under aspect_rules_js it does not find that copy, and so it would need the network.
 */
const ONLY_DOWNLOADS = ["oxc-resolver", "unrs-resolver"];

/** From version 7 on TypeScript is a native program, which aspect_rules_ts 3.10.1 links for these versions alone. */
const NATIVE_TYPESCRIPT = ["7.0.1-rc", "7.0.2"];

/** The patch of each `name@version` that pnpm patches by a range, which aspect_rules_js does not look up. */
export function patchesByRange({ lockfile, settings, installed }: Project): Map<string, string[]> {
  const entries = Object.entries(lockfile.patchedDependencies ?? {}).flatMap(([pattern, patch]) => {
    const suffix = `(patch_hash=${typeof patch === "string" ? patch : patch.hash})`;
    const label = `//:${join(settings.patchedDependencies?.[pattern] ?? "")}`;
    return installed
      .filter(({ name, key }) => name === splitVersion(pattern).name && key.includes(suffix))
      .filter(({ name, version }) => pattern !== name && pattern !== `${name}@${version}`)
      .map(({ name, version }) => [`${name}@${version}`, [label]] as [string, string[]]);
  });
  return new Map(entries);
}

/** The names among `names` that `publicHoistPattern` adds to the root's node_modules. */
function hoisted({ settings, rootDependencies }: Project, names: readonly string[]): string[] {
  // In pnpm's patterns a `*` also matches a slash, and the last pattern that matches decides.
  const flat = (text: string): string => text.replaceAll("/", ":");
  const patterns = [settings.publicHoistPattern ?? []]
    .flat()
    .filter((pattern) => /[^!]/.test(pattern));
  const isHoisted = (name: string): boolean => {
    const last = patterns.findLast((pattern) =>
      picomatch.isMatch(flat(name), flat(pattern.replace(/^!/, ""))),
    );
    return last
      ? !last.startsWith("!")
      : patterns.length > 0 && patterns.every((pattern) => pattern.startsWith("!"));
  };
  return names.filter((name) => !rootDependencies.has(name) && isHoisted(name));
}

/** The attributes of `npm_translate_lock`. */
export function lockAttributes(project: Project): Attributes {
  const patches = patchesByRange(project);
  const names = project.installed.map(({ name }) => name);
  // pnpm writes a sentence for a package that is still undecided, which aspect_rules_js takes for `true`.
  const undecided = Object.entries(project.settings.allowBuilds ?? {}).flatMap(([name, value]) =>
    typeof value === "string" ? name : [],
  );
  return {
    name: "npm",
    pnpm_lock: "//:pnpm-lock.yaml",
    npmrc: project.npmrc && "//:.npmrc",
    // Whoever runs `init` may need no credentials, while a teammate or CI does.
    use_home_npmrc: true,
    lifecycle_hooks_exclude: [
      ...allowedBuilds(project).filter((name) => ONLY_DOWNLOADS.includes(name)),
      ...undecided,
    ],
    patches,
    patch_args: patches.size > 0 ? new Map([["*", ["-p1"]]]) : undefined,
    public_hoist_packages: new Map(hoisted(project, names).map((name) => [name, [""]])),
  };
}

/** A package that depends on any of these is a native module, which node-gyp can compile. */
const NATIVE_HELPERS =
  /^(nan|node-addon-api|bindings|prebuild-install|(@mapbox\/)?node-(pre-)?gyp)$/;

/** Warns of the allowed install scripts that may call node-gyp, which aspect_rules_js does not provide. */
export function nodeGypNotes(project: Project): string[] {
  const isNative = (key: string): boolean =>
    [...snapshotDependencies(project.lockfile, key).keys()].some((name) =>
      NATIVE_HELPERS.test(name),
    );
  const names = allowedBuilds(project).filter((allowed) =>
    project.installed.some(({ name, key }) => name === allowed && isNative(key)),
  );
  if (names.length === 0) return [];
  return [
    `The install scripts of ${names.join(", ")} need node-gyp unless they find a prebuilt binary, and aspect_rules_js has no node-gyp. ` +
      "If such a script fails, install node-gyp and give npm_translate_lock in MODULE.bazel\n" +
      `  lifecycle_hooks_envs = {"*": ["npm_config_node_gyp=/PATH/TO/node-gyp/bin/node-gyp.js"]},\n` +
      `  lifecycle_hooks_use_default_shell_env = {"*": "true"},\n` +
      "or use the builtin engine, which has node-gyp.",
  ];
}

/** The hoisted packages that aspect_rules_js cannot link by name: projects, and those that are locked twice. */
function unhoistable(project: Project): string[] {
  const { root, lockfile, installed } = project;
  if (!project.settings.publicHoistPattern) return [];
  const projects = Object.keys(lockfile.importers)
    .filter((folder) => folder !== "." && readText(root, join(folder, "package.json")))
    .flatMap((folder) => manifestIn(root, folder).name ?? []);
  const names = hoisted(
    project,
    installed.map(({ name }) => name),
  );
  const repeated = names.filter((name, index) => names.indexOf(name) !== index);
  return [...new Set([...repeated, ...hoisted(project, projects)])];
}

/** The packages that `publicHoistPattern` links at the root, if both engines have targets for them. */
export function hoistedPackages(project: Project): string[] {
  const required = project.installed.filter(
    ({ key }) => !project.lockfile.snapshots?.[key]?.optional,
  );
  return unhoistable(project).length > 0
    ? []
    : hoisted(
        project,
        required.map(({ name }) => name),
      );
}

/** The scopes, or `default`, whose registry is set in pnpm-workspace.yaml and not in .npmrc. */
function registriesOutsideNpmrc({ settings, npmrc }: Project): string[] {
  const bare = (url: unknown): unknown => (typeof url === "string" ? url.replace(/\/$/, "") : url);
  const inNpmrc = (scope: string): unknown =>
    npmrc?.[scope === "default" ? "registry" : `${scope}:registry`];
  return Object.entries({ default: settings.registry, ...settings.registries })
    .filter(([scope, url]) => bare(url) !== bare(inNpmrc(scope)))
    .map(([scope]) => scope);
}

/** Why the aspect engine would fail on this project, or differ from pnpm. Each is a clause. */
export function aspectObstacles(project: Project): string[] {
  const { settings, installed, rootDependencies, lockfile } = project;
  const typescript = rootDependencies.get("typescript") ?? "";
  const builds = allowedBuilds(project);
  const about = (names: readonly string[], clause: string): string | false =>
    names.length > 0 && `${clause} (${names.join(", ")})`;
  return [
    !(settings.allowBuilds ?? settings.onlyBuiltDependencies) &&
      "aspect_rules_js needs `allowBuilds` in pnpm-workspace.yaml, even if it is `{}`",
    settings.dangerouslyAllowAllBuilds === true &&
      "aspect_rules_js ignores `dangerouslyAllowAllBuilds`",
    about(
      builds.filter((key) => !builds.includes(splitVersion(key).name)),
      "aspect_rules_js skips an install script that is allowed for certain versions",
    ),
    parseInt(typescript) >= 7 &&
      !NATIVE_TYPESCRIPT.includes(typescript) &&
      `aspect_rules_ts cannot run TypeScript ${typescript}`,
    about(
      installed.filter(({ version }) => version.startsWith("runtime:")).map(({ key }) => key),
      "aspect_rules_js refuses a lockfile with a runtime that pnpm downloads",
    ),
    about(
      [...patchesByRange(project).keys()].filter(
        (key) => lockfile.patchedDependencies?.[splitVersion(key).name],
      ),
      "aspect_rules_js cannot prefer the patch of a range to that of the bare name",
    ),
    (Boolean(settings.shamefullyHoist) || settings.nodeLinker === "hoisted") &&
      "aspect_rules_js cannot hoist every package, as `shamefullyHoist` and `nodeLinker: hoisted` do",
    about(
      unhoistable(project),
      "aspect_rules_js cannot hoist all that `publicHoistPattern` matches",
    ),
    about(
      registriesOutsideNpmrc(project),
      "aspect_rules_js reads registries from .npmrc, and not from pnpm-workspace.yaml",
    ),
  ].filter((clause) => clause !== false);
}

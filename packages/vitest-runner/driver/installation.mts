// Loads the vitest that the tests use, and evens out what differs between its versions.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as VitestApi from "vitest/node";
import { UsageError, type Settings } from "./messages.mts";

export interface Installation {
  version: string;
  major: number;
  api: typeof VitestApi;
  /** The file behind a public entry of vitest, such as `vitest/node`. */
  resolve: (entry: string) => string;
}

export type Options = VitestApi.CliOptions & { cliExclude?: string[] };

const OLDEST_VITEST = "2.1.0";

function isOlder(version: string, other: string): boolean {
  return version.localeCompare(other, "en", { numeric: true }) < 0;
}

/**
 * Why this vitest cannot run on this Node, if it cannot. A Node between two supported release
 * lines, such as 23, is accepted, since vitest itself runs on it.
 */
export function versionProblem(
  label: string,
  { version, engines }: { version: string; engines?: { node?: string } },
  node: string,
): string | undefined {
  if (isOlder(version, OLDEST_VITEST)) {
    return (
      `${label} has vitest ${version}, but needs ${OLDEST_VITEST} or newer. ` +
      "Upgrade it, or take it out of deps to get the bundled vitest."
    );
  }
  const floors: string[] = engines?.node?.match(/\d+(\.\d+)*/g) ?? [];
  const floor = floors.find((version) => parseInt(version) === parseInt(node)) ?? floors[0];
  if (floor === undefined || !isOlder(node, floor)) return undefined;
  return (
    `${label}: vitest ${version} needs Node ${engines?.node}, but your Node is ${node}. ` +
    "Choose a newer Node, or put an older vitest in deps."
  );
}

export async function loadVitest({ vitest, label }: Settings): Promise<Installation> {
  const path = join(vitest, "package.json");
  const manifest = JSON.parse(readFileSync(path, "utf8")) as { version: string };
  const problem = versionProblem(label, manifest, process.versions.node);
  if (problem !== undefined) throw new UsageError(problem);
  const resolve = (entry: string): string => createRequire(path).resolve(entry);
  const api = (await import(pathToFileURL(resolve("vitest/node")).href)) as typeof VitestApi;
  return { version: manifest.version, major: parseInt(manifest.version), api, resolve };
}

/** Reads the arguments as `vitest run` does. `filters` are the words that choose files. */
export function parseArguments(
  installation: Installation,
  settings: Settings,
): { filters: string[]; options: Options } {
  const parsed = installation.api.parseCLI(["vitest", "run", ...settings.args]);
  const { exclude, ...options }: Options = parsed.options;
  refuseUnknown(Object.keys(parsed.options), installation, settings);
  if (options.config !== undefined) {
    throw new UsageError(`${settings.label}: name the config in \`config\`, not with --config.`);
  }
  if (exclude !== undefined) options.cliExclude = [exclude].flat();
  if (options.typecheck?.only !== undefined) options.typecheck.enabled ??= true;
  return {
    filters: [...parsed.filter],
    options: { ...options, config: settings.config ?? false, watch: false },
  };
}

/** Options that the parser or the runner adds, or that every version has. */
const KNOWN = new Set(["--", "color", "run", "testNamePattern", "update"]);

/** `parseCLI` accepts a misspelt option, which `vitest run` refuses. Its help lists the real ones. */
function refuseUnknown(names: string[], { version }: Installation, settings: Settings): void {
  const given = (name: string): boolean =>
    settings.args.some((arg) => arg.replaceAll("-", "").toLowerCase().includes(name.toLowerCase()));
  const doubtful = names.filter((name) => !KNOWN.has(name) && given(name));
  if (doubtful.length === 0) return;
  const help = execFileSync(process.execPath, [join(settings.vitest, "vitest.mjs"), "--help"]);
  const flags = help.toString().match(/(?<= --?(no-)?)(?!no-)\w[\w-]*/g) ?? [];
  const known = new Set(flags.map((flag) => flag.replaceAll("-", "").toLowerCase()));
  const unknown = doubtful.find((name) => !known.has(name.toLowerCase()));
  if (unknown === undefined) return;
  throw new UsageError(`${settings.label}: vitest ${version} has no option --${unknown}.`);
}

/** A project's Vite server, which vitest 2 calls `server`. */
export function viteOf(project: VitestApi.TestProject): VitestApi.Vitest["vite"] {
  return project.vite ?? (project as unknown as { server: VitestApi.Vitest["vite"] }).server;
}

// Prepares a lazy install in a Bazel repository, which is the working directory. It runs no pnpm:
//   describe.ts REQUEST
// It prints what main.ts would, and writes workspace.json, which is the input of action.ts. Where the
// targets cannot be known without installing, it prints null.
import * as fs from "node:fs";
import { join, relative } from "node:path";
import { isAllowed } from "./allowed-scripts.ts";
import { findCompiler } from "./compiler.ts";
import { printResult } from "./errors.ts";
import { PackageGraph } from "./graph.ts";
import { findInputs } from "./inputs.ts";
import { describeLayout } from "./layout.ts";
import { loadLibrary } from "../libraries.ts";
import { manifestTrimmer } from "./manifest-fields.ts";
import { hostPlatform, platformName } from "./platforms.ts";
import { choosePnpm } from "./pnpm-version.ts";
import { predictInstalled } from "./predict.ts";
import type { InstallRequest, LazyWorkspace } from "./request.ts";
import { readDocuments, readWorkspace, withNpmrc, type LockedWorkspace } from "./workspace.ts";

function hookFiles(files: readonly string[]): string[] {
  return files.filter((path) => /\.[cm]?[jt]s$/.test(path) && fs.existsSync(path));
}

function needsInstallToDescribe(
  { settings, folder }: LockedWorkspace,
  files: string[],
  request: InstallRequest,
): boolean {
  // A plugin or a hook can change the settings, and with them which packages are hoisted to the root.
  const setsOwnSettings =
    settings.configDependencies !== undefined ||
    hookFiles(files).some((path) => fs.readFileSync(path, "utf8").includes("updateConfig"));
  // The lockfile does not say which packages have install scripts, so the settings must name them.
  const allowsUnnamedScripts = (): boolean =>
    settings.onlyBuiltDependenciesFile !== undefined ||
    isAllowed("@no/such-package@1.0.0", settings, request.major, folder);
  return setsOwnSettings || (request.installScripts === true && allowsUnnamedScripts());
}

/** The files that pnpm reads. They go into one input, since they lie in many Bazel packages. */
function packFiles({ folder, lockfile }: LockedWorkspace, files: string[]): LazyWorkspace["files"] {
  // A pnpmfile may read any field.
  const projects = hookFiles(files).length > 0 ? [] : Object.keys(lockfile.importers);
  const manifests = new Map(
    projects.map((project) => [join(folder, project, "package.json"), project]),
  );
  const trim = manifestTrimmer(lockfile);
  const read = (path: string): Buffer => {
    const project = manifests.get(path);
    if (project === undefined) return fs.readFileSync(path);
    return Buffer.from(JSON.stringify(trim(project, readDocuments(yaml, path)[0] ?? {})));
  };
  return files
    .filter((path) => fs.existsSync(path))
    .map((path) => ({
      path: relative(folder, path),
      base64: read(path).toString("base64"),
      isExecutable: (fs.statSync(path).mode & 0o100) !== 0,
    }));
}

const given = JSON.parse(process.argv[2] ?? "") as Omit<InstallRequest, "major"> & {
  major?: number;
};
const yaml = loadLibrary(given.libraries, "js-yaml");

await printResult(() => {
  const read = readWorkspace(yaml, given.lockfile);
  const major = given.major ?? choosePnpm(read, loadLibrary(given.libraries, "semver"));
  const request = { ...given, major };
  const npmrc = process.env.TSMONO_NPMRC ?? "";
  const workspace = withNpmrc(read, npmrc, major);
  const { files } = findInputs(workspace);
  if (needsInstallToDescribe(workspace, files, request)) return null;

  const { lockfile, settings, folder } = workspace;
  const host = hostPlatform();
  const installed = predictInstalled(yaml, workspace, host, request.hoist ? major : undefined);
  const keys = request.installScripts ? Object.keys(lockfile.snapshots ?? {}) : [];
  const scripted = new Set(keys.filter((key) => isAllowed(key, settings, major, folder)));
  const graph = new PackageGraph(lockfile, installed, new Map());
  const layout = describeLayout(graph, folder, request.platforms, scripted);
  const { hoist, store } = request;
  const content: LazyWorkspace = {
    files: packFiles(workspace, files),
    hoist,
    layout,
    major,
    npmrc,
    store,
  };
  fs.writeFileSync("workspace.json", JSON.stringify(content));
  const compiler = findCompiler(lockfile, installed.folders, `${host.os}-${host.cpu}`);
  return {
    compiler: compiler ? { entry: compiler.entry } : null,
    files,
    host: platformName(host),
    layout,
    major,
  };
});

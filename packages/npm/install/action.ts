// The build action of a lazy install. It runs pnpm on what describe.ts wrote:
//   action.ts REQUEST
// REQUEST is a JSON file, which tools/engine/npm/npm_install.bzl writes.
import { hash } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { packageName, type Lockfile } from "../lockfile.ts";
import { removePath } from "../../common/private-folders.ts";
import { findCompiler, withOnlyCompiler } from "./compiler.ts";
import { InstallError, reportFailure } from "./errors.ts";
import type { PackageGraph } from "./graph.ts";
import { findInputs } from "./inputs.ts";
import { readInstalled, readSkipped, type Installed } from "./installed.ts";
import { closure, storeId, type Layout } from "./layout.ts";
import { loadLibrary } from "../libraries.ts";
import { archiveLibraries, installedGraph, writeArchives } from "./packages.ts";
import { hostPlatform, parsePlatform, platformName, withoutOtherPlatforms } from "./platforms.ts";
import { install } from "./pnpm.ts";
import { PreviousInstall } from "./previous-install.ts";
import type { Access, LazyWorkspace } from "./request.ts";
import { readWorkspace, withNpmrc, type LockedWorkspace } from "./workspace.ts";

interface ActionRequest {
  /** The JSON files of a LazyWorkspace and of an Access. */
  workspace: string;
  access: string;
  /** The platform to install for, such as `linux_x64`. */
  platform: string;
  /** A folder that no other action uses. */
  scratch: string;
  /** The archive to write for each ID. */
  archives?: Record<string, string>;
  /** For each ID, the folder that gets the archives which that package needs besides its declared ones. */
  undeclared?: Record<string, string>;
  /** The archive of the installer's libraries, if there may be install scripts. */
  libraries?: string;
  /** If this is set, only the TypeScript compiler is installed, into this folder. */
  compiler?: string;
}

const readJson = (path: string): unknown => JSON.parse(fs.readFileSync(path, "utf8"));
const request = readJson(process.argv[2] ?? "") as ActionRequest;
const lazy = readJson(request.workspace) as LazyWorkspace;
const access = readJson(request.access) as Access;
const yaml = loadLibrary(access.libraries, "js-yaml");
const platform = parsePlatform(request.platform);
const isForHost = request.platform === platformName(hostPlatform());
const scratch = resolve(request.scratch);

/** The files come from the action's input, since the user may have edited the originals by now. */
function restoreWorkspace(): LockedWorkspace {
  const lockfile = join(scratch, access.lockfile);
  for (const { path, base64, isExecutable } of lazy.files) {
    const file = join(dirname(lockfile), path);
    fs.mkdirSync(dirname(file), { recursive: true });
    fs.writeFileSync(file, Buffer.from(base64, "base64"), { mode: isExecutable ? 0o755 : 0o644 });
  }
  return withNpmrc(readWorkspace(yaml, lockfile), lazy.npmrc, lazy.major);
}

/** Returns the folder in which pnpm installed. */
function runPnpm(workspace: LockedWorkspace, onlyRoot = false): string {
  return install(yaml, workspace, findInputs(workspace).files, join(scratch, "install"), {
    ...access,
    hoist: lazy.hoist,
    major: lazy.major,
    onlyRoot,
    platform: isForHost ? undefined : platform,
  });
}

/** pnpm goes on when it cannot download an optional package. Here that result would be cached for everyone. */
function requireOptionalPackages(lockfile: Lockfile, installed: Installed, root: string): void {
  const wasSkipped = readSkipped(yaml, root);
  const wanted = Object.keys(withoutOtherPlatforms(lockfile, platform).snapshots ?? {});
  const missing = wanted.find((key) => !installed.folders.has(key) && !wasSkipped(key));
  if (missing === undefined) return;
  throw new InstallError(
    `pnpm could not download the optional package ${missing}. Run the same Bazel command again. If your ` +
      "registry lacks that package, add it to `ignoredOptionalDependencies` in your pnpm settings.",
  );
}

function installCompiler(workspace: LockedWorkspace, destination: string): void {
  const lockfile = withOnlyCompiler(workspace.lockfile);
  const root = runPnpm({ ...workspace, lockfile }, true);
  const ofRoot = { ...lockfile, importers: { ".": lockfile.importers["."] ?? {} } };
  const installed = readInstalled(root, ofRoot);
  requireOptionalPackages(ofRoot, installed, root);
  const compiler = findCompiler(lockfile, installed.folders, `${platform.os}-${platform.cpu}`);
  if (!compiler) throw new InstallError(`pnpm installed no TypeScript for ${request.platform}.`);
  fs.cpSync(compiler.folder, destination, { recursive: true });
}

/** The IDs that Bazel gives to an action that depends on a package. */
function declaredClosure({ closures, packages }: Layout, id: string): string[] {
  const scripted = packages[id]?.install?.packages;
  const inputs = scripted?.[request.platform] ?? scripted?.host ?? [];
  return closures[id]?.[request.platform] ?? closures[id]?.host ?? inputs.map((input) => input.id);
}

/** Analysis cannot see the imports that a package does not declare, so these folders carry their archives. */
function writeUndeclared(graph: PackageGraph, archives: ReadonlyMap<string, string>): void {
  const keys = new Map(
    Object.keys(graph.lockfile.snapshots ?? {}).map((key) => [storeId(key), key]),
  );
  const hoisted = graph.hoisted();
  for (const [id, folder] of Object.entries(request.undeclared ?? {})) {
    const declared = new Set(declaredClosure(lazy.layout, id));
    const start = [...declared].map((member) => ({ key: keys.get(member) ?? "" }));
    const hoistedVersion = hoisted.get(packageName(keys.get(id) ?? "")) ?? [];
    fs.mkdirSync(folder, { recursive: true });
    for (const key of closure(graph, [start, hoistedVersion].flat(), "host")) {
      const file = archives.get(storeId(key));
      // Bazel would hash a hard link again, and a large package may lie in many of these folders.
      if (file && !declared.has(storeId(key)))
        fs.symlinkSync(relative(folder, file), join(folder, basename(file)));
    }
  }
}

/** A text that changes with the code which writes archives and finds imports. */
function installerVersion(): string {
  const own = ["archive.ts", "imports.ts", "packages.ts", "../package-archive.ts"];
  const files = own.map((name) => join(import.meta.dirname, name));
  const texts = [...files, join(access.libraries, "package-lock.json")].map((file) =>
    fs.readFileSync(file),
  );
  return hash("sha256", Buffer.concat(texts));
}

async function installPackages(workspace: LockedWorkspace): Promise<void> {
  const { lockfile, folder } = workspace;
  const root = runPnpm(workspace);
  const installed = readInstalled(root, lockfile);
  requireOptionalPackages(lockfile, installed, root);
  const previous = new PreviousInstall(`${scratch}.previous`, lockfile, installerVersion());
  const graph = installedGraph(lockfile, installed, lazy.hoist, previous);
  const files = new Map(Object.entries(request.archives ?? {}));
  await writeArchives(graph, installed, {
    libraries: access.libraries,
    folder: folder.slice(scratch.length),
    store: lazy.store,
    files,
    previous,
  });
  previous.save();
  writeUndeclared(graph, files);
  if (request.libraries) await archiveLibraries(access.libraries, request.libraries);
}

Object.assign(process.env, access.environment);
await reportFailure(async () => {
  // A killed action leaves its folder behind.
  removePath(scratch);
  try {
    const workspace = restoreWorkspace();
    if (request.compiler) installCompiler(workspace, request.compiler);
    else await installPackages(workspace);
  } catch (error) {
    if (!(error instanceof InstallError)) throw error;
    throw new InstallError(
      `pnpm could not install ${access.lockfile}:\n${error.message.replaceAll(scratch, "")}${access.note}`,
    );
  } finally {
    removePath(scratch);
  }
});

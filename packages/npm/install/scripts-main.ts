// Runs the install scripts of one npm package, and packs the result into a new archive:
//   scripts-main.ts REQUEST
// REQUEST is a JSON file, which tools/engine/npm/install_scripts.bzl writes.
import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { linkBins } from "../bins.ts";
import { readManifest } from "../../common/manifest.ts";
import {
  readPackageArchive,
  readPackageArchives,
  unpack,
  writeArchive,
  type PackageArchive,
} from "../package-archive.ts";
import { makeWritable, removePath } from "../../common/private-folders.ts";
import { installScripts } from "./allowed-scripts.ts";
import { pack, packNothing } from "./archive.ts";
import { loadLibrary } from "../libraries.ts";

interface ScriptsRequest {
  /** The archive of the package whose scripts run. */
  package: string;
  /** The archives of all that it can import, and folders of them. */
  dependencies: string[];
  /** The major version of pnpm whose rules say which scripts a package has. */
  major: number;
  optional: boolean;
  /** The platform that the package is for, such as `linux_x64`. It is empty if it has no name. */
  platform: string;
  /** The user's Node. */
  node: string;
  /** The archive of the installer's libraries, which include node-gyp. */
  libraries: string;
  output: string;
}

/** Compilers write their folder into their output, so it has the same name whenever that is free. */
function makeScratch(id: string): string {
  const folder = join(fs.realpathSync(tmpdir()), `tsmono-install-${id}`);
  try {
    fs.mkdirSync(folder, { mode: 0o700 });
    return folder;
  } catch {
    return fs.mkdtempSync(folder);
  }
}

/** The node_modules folder that contains a package. With "." it is that of the hoisted packages. */
function modulesOf(scratch: string, id: string): string {
  return join(scratch, "node_modules/.pnpm", id, "node_modules");
}

/** Lays the dependencies out around a package, as in pnpm's store. */
function writeStore(own: PackageArchive, inputs: readonly string[], scratch: string): void {
  const others = readPackageArchives(inputs).filter(({ id }) => id !== own.id);
  for (const { file, id, name } of others) unpack(file, join(modulesOf(scratch, id), name));
  const link = (text: string, path: string): void => {
    if (fs.existsSync(path) || !fs.existsSync(resolve(dirname(path), text))) return;
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.symlinkSync(text, path);
  };
  for (const { id, name, links } of [own, ...others]) {
    for (const [alias, text] of Object.entries(links))
      link(text, join(modulesOf(scratch, id), alias));
    // A helper of a script may look for a package that it does not depend on, which pnpm hoists.
    link(join(modulesOf(scratch, id), name), join(modulesOf(scratch, "."), name));
  }
}

/** Links the user's Node into `prefix`, with its headers. Returns whether it has any. */
function linkNode(node: string, prefix: string): boolean {
  // The given file may be a launcher, so Node itself is asked where it lies.
  const binary = execFileSync(resolve(node), ["-p", "process.execPath"], { encoding: "utf8" });
  const headers = join(binary.trim(), "../../include/node");
  fs.mkdirSync(join(prefix, "bin"), { recursive: true });
  fs.symlinkSync(binary.trim(), join(prefix, "bin/node"));
  if (!fs.existsSync(join(headers, "node.h"))) return false;
  fs.mkdirSync(join(prefix, "include/node"), { recursive: true });
  for (const name of fs.readdirSync(headers)) {
    // node-gyp writes the real path of these files into its Makefile, and that must not be Bazel's output base.
    const place = name.endsWith(".gypi") ? fs.copyFileSync : fs.symlinkSync;
    place(join(headers, name), join(prefix, "include/node", name));
  }
  return true;
}

/** Runs the scripts, and returns a report of the first one that fails. */
function runScripts(
  request: ScriptsRequest,
  own: PackageArchive,
  scratch: string,
): string | undefined {
  const modules = modulesOf(scratch, own.id);
  const cwd = join(modules, own.name);
  const { name, version } = readManifest(join(cwd, "package.json"));
  const pnpm = join(scratch, "libraries/node_modules/pnpm-10/dist");
  const prefix = join(scratch, "node");
  const hasHeaders = linkNode(request.node, prefix);
  const programs = [linkBins(modules), join(pnpm, "node-gyp-bin"), join(prefix, "bin")];
  const env = {
    ...(hasHeaders && { npm_config_nodedir: prefix }),
    ...process.env,
    HOME: join(scratch, "home"),
    INIT_CWD: scratch,
    PATH: [...programs, process.env.PATH ?? "/usr/bin:/bin"].join(delimiter),
    npm_config_node_gyp: join(pnpm, "node_modules/node-gyp/bin/node-gyp.js"),
    npm_node_execpath: join(prefix, "bin/node"),
    npm_package_json: join(cwd, "package.json"),
    npm_package_name: name,
    npm_package_version: version,
  };
  fs.mkdirSync(env.HOME);
  for (const [event, command] of Object.entries(installScripts(cwd, request.major))) {
    const { status, signal, stdout } = spawnSync("/bin/sh", ["-c", `exec 2>&1\n${command}`], {
      cwd,
      env: { ...env, npm_lifecycle_event: event, npm_lifecycle_script: command },
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    if (status === 0) continue;
    const ending = `ended with ${String(status ?? signal)}`;
    return `${stdout}\nThe ${event} script of ${name}@${version}, \`${command}\`, ${ending}.`;
  }
  return undefined;
}

/** An archive contains files alone, so a symlink to a file of the store becomes a copy of it. */
function replaceSymlinks(folder: string, scratch: string): void {
  for (const entry of fs.readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (!entry.isSymbolicLink() || !fs.existsSync(path)) continue;
    const target = fs.realpathSync(path);
    if (!target.startsWith(join(scratch, "node_modules/"))) continue;
    fs.unlinkSync(path);
    fs.cpSync(target, path, { recursive: true, dereference: true });
  }
}

async function install(
  request: ScriptsRequest,
  own: PackageArchive,
  scratch: string,
): Promise<number> {
  const { id, name } = own;
  const folder = join(modulesOf(scratch, id), name);
  unpack(own.file, folder);
  // A lazy install knows only that the settings allow the scripts of this package, if it has any.
  if (Object.keys(installScripts(folder, request.major)).length === 0) {
    fs.copyFileSync(own.file, request.output);
    return 0;
  }
  const here = `${process.platform}_${process.arch}`;
  if (request.platform && request.platform !== here) {
    console.error(
      `The install scripts of ${name} would run on ${here}, but this build is for ` +
        `${request.platform}. Build on that platform, or with remote executors of it.`,
    );
    return 1;
  }
  unpack(request.libraries, join(scratch, "libraries"));
  writeStore(own, request.dependencies, scratch);
  // A script may read the manifest of the project that installs it, and counts on there being one.
  fs.writeFileSync(join(scratch, "package.json"), "{}\n");
  const failure = runScripts(request, own, scratch);
  if (failure === undefined) {
    makeWritable(folder);
    replaceSymlinks(folder, scratch);
    const tar = loadLibrary(join(scratch, "libraries"), "tar");
    writeArchive(request.output, await pack(tar, folder), own);
  } else if (request.optional) {
    console.error(`${failure} The package is optional, so it is left out, as in pnpm.`);
    writeArchive(request.output, await packNothing(), own);
  } else {
    console.error(
      `${failure} Install what it needs, give it variables with --action_env, ` +
        "or stop allowing it in your pnpm settings.",
    );
    return 1;
  }
  return 0;
}

const request = JSON.parse(fs.readFileSync(process.argv[2] ?? "", "utf8")) as ScriptsRequest;
const own = readPackageArchive(request.package);
const scratch = makeScratch(own.id);
try {
  process.exitCode = await install(request, own, scratch);
} finally {
  removePath(scratch);
}

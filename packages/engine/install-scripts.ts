// Runs the install scripts of one npm package, and packs the result into a new archive:
//   install-scripts.ts REQUEST
// REQUEST is a JSON file, which tools/engine/builtin/install_scripts.bzl writes.
import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { linkBins } from "../common/bins.ts";
import { readManifest } from "../common/manifest.ts";
import { makeWritable, removeFolder } from "../common/private-folders.ts";
import { archive, packageFiles } from "./install/archive.ts";
import { loadLibrary } from "./install/libraries.ts";

interface StoredPackage {
  id: string;
  name: string;
  archive: string;
  /** The text of the symlinks beside the package, by their names. */
  links: Record<string, string>;
}

interface Request {
  /** The package whose scripts run, and then all that it can import. */
  packages: [StoredPackage, ...StoredPackage[]];
  scripts: Record<string, string>;
  optional: boolean;
  /** The platform that the package is for, such as `linux_x64`. It is empty if it has no name. */
  platform: string;
  /** The user's Node. */
  node: string;
  /** The archive of the installer's libraries, which hold node-gyp. */
  libraries: string;
  output: string;
}

function unpack(file: string, folder: string): void {
  fs.mkdirSync(folder, { recursive: true });
  execFileSync("tar", ["-xmof", file, "-C", folder]);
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

/** Lays the packages out as in pnpm's store, and returns the node_modules that holds the first. */
function writeStore(packages: Request["packages"], scratch: string): string {
  const modulesOf = (id: string): string => join(scratch, "node_modules/.pnpm", id, "node_modules");
  for (const { id, name, archive: file, links } of packages) {
    unpack(file, join(modulesOf(id), name));
    for (const [link, text] of Object.entries(links)) {
      fs.mkdirSync(dirname(join(modulesOf(id), link)), { recursive: true });
      fs.symlinkSync(text, join(modulesOf(id), link));
    }
    // A helper of a script may look for a package that it does not depend on, which pnpm hoists.
    const hoisted = join(modulesOf("."), name);
    fs.mkdirSync(dirname(hoisted), { recursive: true });
    if (!fs.existsSync(hoisted)) fs.symlinkSync(join(modulesOf(id), name), hoisted);
  }
  return modulesOf(packages[0].id);
}

/** Links the user's Node into `prefix`, with its headers. Returns whether it has any. */
function linkNode(node: string, prefix: string): boolean {
  // The given file may be a launcher, so Node itself is asked where it lies.
  const binary = execFileSync(resolve(node), ["-p", "process.execPath"], { encoding: "utf8" });
  const include = join(binary.trim(), "../../include");
  fs.mkdirSync(join(prefix, "bin"), { recursive: true });
  fs.symlinkSync(binary.trim(), join(prefix, "bin/node"));
  fs.symlinkSync(include, join(prefix, "include"));
  return fs.existsSync(join(include, "node/node.h"));
}

/** Runs the scripts, and returns a report of the first one that fails. */
function runScripts(request: Request, modules: string, scratch: string): string | undefined {
  const cwd = join(modules, request.packages[0].name);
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
  for (const event of ["preinstall", "install", "postinstall"]) {
    const command = request.scripts[event];
    if (command === undefined) continue;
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

/** An archive holds files alone, so a symlink to a file of the store becomes a copy of it. */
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

function install(request: Request, scratch: string): number {
  const [{ name }] = request.packages;
  const here = `${process.platform}_${process.arch}`;
  if (request.platform && request.platform !== here) {
    console.error(
      `The install scripts of ${name} would run on ${here}, but this build is for ` +
        `${request.platform}. Build on that platform, or with remote executors of it.`,
    );
    return 1;
  }
  unpack(request.libraries, join(scratch, "libraries"));
  const modules = writeStore(request.packages, scratch);
  // A script may read the manifest of the project that installs it, and counts on there being one.
  fs.writeFileSync(join(scratch, "package.json"), "{}\n");
  const failure = runScripts(request, modules, scratch);
  if (failure === undefined) {
    const folder = join(modules, name);
    makeWritable(folder);
    replaceSymlinks(folder, scratch);
    const tar = loadLibrary(join(scratch, "libraries"), "tar");
    archive(tar, folder, packageFiles(folder), request.output);
  } else if (request.optional) {
    console.error(`${failure} The package is optional, so it is left out, as in pnpm.`);
    // These bytes are an empty archive.
    fs.writeFileSync(request.output, Buffer.alloc(1024));
  } else {
    console.error(
      `${failure} Install what it needs, give it variables with --action_env, ` +
        "or stop allowing it in your pnpm settings.",
    );
    return 1;
  }
  return 0;
}

const request = JSON.parse(fs.readFileSync(process.argv[2] ?? "", "utf8")) as Request;
const scratch = makeScratch(request.packages[0].id);
try {
  process.exitCode = install(request, scratch);
} finally {
  removeFolder(scratch);
}

// Fills a Bazel repository, which is the working directory, with the packages of a pnpm lockfile:
//   main.ts REQUEST
// REQUEST is JSON. The result is printed as JSON, from which Starlark writes the BUILD files. The
// text of the .npmrc comes in the variable TSMONO_NPMRC, since it may contain a token.
import * as fs from "node:fs";
import { resolve } from "node:path";
import { PACKAGE_SUFFIX } from "../package-archive.ts";
import { removePath } from "../../common/private-folders.ts";
import { installScripts, isAllowed } from "./allowed-scripts.ts";
import { findCompiler } from "./compiler.ts";
import { printResult } from "./errors.ts";
import { findInputs } from "./inputs.ts";
import { readInstalled } from "./installed.ts";
import { describeLayout, storeId } from "./layout.ts";
import { loadLibrary } from "../libraries.ts";
import { archiveLibraries, installedGraph, writeArchives } from "./packages.ts";
import { hostPlatform, parsePlatform } from "./platforms.ts";
import { install } from "./pnpm.ts";
import type { InstallRequest } from "./request.ts";
import { readWorkspace, withNpmrc } from "./workspace.ts";

interface FetchRequest extends InstallRequest {
  /** The folder of the npm package `pnpm`. */
  pnpm: string;
  /** For an install that adds another platform's packages: its name and the IDs that it needs. */
  only?: { platform: string; ids: string[] };
}

async function fillRepository(request: FetchRequest, scratch: string): Promise<object> {
  const { only, hoist, libraries, major } = request;
  const yaml = loadLibrary(libraries, "js-yaml");
  const npmrc = process.env.TSMONO_NPMRC ?? "";
  const workspace = withNpmrc(readWorkspace(yaml, request.lockfile), npmrc, major);
  const { lockfile, folder } = workspace;
  const inputs = findInputs(workspace);
  const platform = only && parsePlatform(only.platform);
  const root = install(yaml, workspace, inputs.files, scratch, { ...request, npmrc, platform });
  const installed = readInstalled(root, lockfile);

  const graph = installedGraph(lockfile, installed, hoist);
  const ids = only?.ids ?? [...installed.folders.keys()].map(storeId);
  const files = new Map(ids.map((id) => [id, `store/${id}${PACKAGE_SUFFIX}`]));
  fs.mkdirSync("store");
  await writeArchives(graph, installed, { libraries, folder, store: request.store, files });

  const scripted = new Set<string>();
  for (const [key, path] of request.installScripts ? installed.folders : []) {
    const hasAny = Object.keys(installScripts(path, major)).length > 0;
    if (hasAny && isAllowed(key, workspace.settings, major, root)) scripted.add(key);
  }
  if (scripted.size > 0) await archiveLibraries(libraries, "store/libraries.archive");

  const { os, cpu } = platform ?? hostPlatform();
  const compiler = findCompiler(lockfile, installed.folders, `${os}-${cpu}`);
  // It is copied, since the installed files may be hard links into pnpm's store.
  if (compiler) fs.cpSync(compiler.folder, "compiler", { recursive: true });
  const layout = only ? null : describeLayout(graph, folder, request.platforms, scripted);
  return {
    compiler: compiler ? { entry: compiler.entry, isNative: compiler.isNative } : null,
    files: inputs.files,
    layout,
    major,
  };
}

await printResult(async () => {
  const scratch = resolve("install");
  try {
    return await fillRepository(JSON.parse(process.argv[2] ?? "") as FetchRequest, scratch);
  } finally {
    removePath(scratch);
  }
});

// The program behind package_deploy:
//   main.js REQUEST
// The first line of REQUEST is JSON. Each further line is the path of an input.
import * as fs from "node:fs";
import { join } from "node:path";
import { removePath } from "../common/private-folders.ts";
import { parseAllDocuments } from "yaml";
import { InputTree } from "../input-tree/input-tree.ts";
import { workspacePath } from "../input-tree/tree-plan.ts";
import { isOutputArchive, readOutputArchives } from "../input-tree/output-archive.ts";
import { temporaryRoot } from "../common/scratch-folder.ts";
import { readLines } from "../common/worker.ts";
import { writeArchive } from "./archive.ts";
import { layOut, type Layer } from "./layout.ts";
import { checkPlatform } from "./native.ts";
import { DeployError, selectPackages } from "./select.ts";

interface DeployRequest {
  label: string;
  folder: string;
  lockfile: string;
  /** The platform that the archive is for, such as linux_x64. It is empty for an unknown platform. */
  platform: string;
  /** A file that lists the symlinks among the sources. */
  symlinks: string;
  /** The files to write. */
  archives: Partial<Record<Layer | "whole", string>>;
}

async function deploy(request: DeployRequest, inputs: string[], tree: InputTree): Promise<void> {
  tree.sync(inputs.filter((path) => !workspacePath(path).startsWith("external/")));
  // From pnpm 11 on, a first document may lock the package manager itself.
  const document = parseAllDocuments(fs.readFileSync(request.lockfile, "utf8")).at(-1);
  const lockfile = (document?.toJS() ?? {}) as object;
  const packages = selectPackages(tree.root, request.folder || ".", lockfile);
  const generated = readOutputArchives(inputs.filter(isOutputArchive))
    .flatMap((archive) => archive.entries)
    .flatMap(({ kind, path }) => (kind === "file" ? path : []));
  const origins = { generated: new Set(generated), symlinks: new Set(readLines(request.symlinks)) };
  const { entries, skipped } = await layOut(tree.root, packages, origins);
  if (skipped.length > 0) {
    console.error(
      `${request.label}: Like \`pnpm deploy\`, the archive leaves out symlinks: ${skipped.join(", ")}. ` +
        "To ship such a file, copy it in a build script.",
    );
  }
  checkPlatform(entries, request.platform, `${process.platform}_${process.arch}`);
  for (const [name, file] of Object.entries(request.archives)) {
    writeArchive(
      file,
      entries.filter(({ layer }) => name === "whole" || name === layer),
    );
  }
}

const [header = "", ...inputs] = readLines(process.argv[2] ?? "");
const request = JSON.parse(header) as DeployRequest;
const tree = new InputTree(fs.mkdtempSync(join(temporaryRoot(), "tsmono-deploy-")), {
  packages: "link",
});
try {
  await deploy(request, inputs, tree);
} catch (error) {
  if (!(error instanceof DeployError)) throw error;
  console.error(`${request.label}: ${error.message}`);
  process.exitCode = 1;
} finally {
  tree.releasePackages();
  removePath(tree.root);
}

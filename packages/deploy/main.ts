// The program behind package_deploy:
//   main.js REQUEST
// REQUEST holds a line of JSON, and then one input on each line.
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createSync, WriteEntry } from "tar";
import { parseAllDocuments } from "yaml";
import { InputTree, workspacePath } from "../common/input-tree.ts";
import { readLines } from "../common/worker.ts";
import { layOut, type Entry } from "./layout.ts";
import { DeployError, selectPackages } from "./select.ts";

interface Request {
  label: string;
  folder: string;
  lockfile: string;
  output: string;
}

// Bazel does not keep a file's mode the same in every sandbox and cache, so all get this one.
const HEADER = { mode: 0o755, uid: 0, gid: 0, mtime: new Date("2000-01-01") };

function* tarEntries(entries: [string, Entry][]): Generator<WriteEntry> {
  for (const [path, entry] of entries) {
    const body = entry.type === "File" ? fs.readFileSync(entry.source) : undefined;
    const name = entry.type === "Directory" ? `${path}/` : path;
    yield new WriteEntry({ ...HEADER, ...entry, path: name }, body);
  }
}

const [header = "", ...inputs] = readLines(process.argv[2] ?? "");
const request = JSON.parse(header) as Request;
const tree = new InputTree(fs.mkdtempSync(join(tmpdir(), "tsmono-deploy-")), { packages: "link" });
try {
  tree.sync(inputs.filter((path) => !workspacePath(path).startsWith("external/")));
  // From pnpm 11 on, a first document may lock the package manager itself.
  const document = parseAllDocuments(fs.readFileSync(request.lockfile, "utf8")).at(-1);
  const lockfile = (document?.toJS() ?? {}) as object;
  const packages = selectPackages(tree.root, request.folder || ".", lockfile);
  createSync({ file: request.output }, [tarEntries(await layOut(tree.root, packages))]);
} catch (error) {
  if (!(error instanceof DeployError)) throw error;
  console.error(`${request.label}: ${error.message}`);
  process.exitCode = 1;
} finally {
  fs.rmSync(tree.root, { recursive: true, force: true });
}

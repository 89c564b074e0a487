// Writes into the working directory a pnpm project that installs a tool in the user's version:
//   main.ts LIBRARIES LOCKFILE TOOL [PACKAGE...]
// LIBRARIES is the folder in which npm put the installer's libraries.
// It prints JSON for tools/lint/private/tool_packages.bzl, which is null if the lockfile lacks TOOL.
import { writeFileSync } from "node:fs";
import { loadLibrary } from "../../npm/libraries.ts";
import { readLockfileOrExit } from "../../npm/read-lockfile.ts";
import { extract } from "./extract.ts";

const [libraries = "", path = "", ...wanted] = process.argv.slice(2);
const yaml = loadLibrary(libraries, "js-yaml");

const { names, project } = extract(readLockfileOrExit(yaml, path), wanted);
const hasTool = names[0] === wanted[0];
if (hasTool && project) {
  writeFileSync("package.json", JSON.stringify(project.manifest));
  writeFileSync("pnpm-lock.yaml", yaml.dump(project.lockfile));
}
console.log(JSON.stringify(hasTool ? { names, extracted: project !== undefined } : null));

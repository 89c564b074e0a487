// Prints what Bazel must know about a workspace before it installs it:
//   inspect.ts LIBRARIES LOCKFILE
import { printResult } from "./errors.ts";
import { findInputs } from "./inputs.ts";
import { loadLibrary } from "../libraries.ts";
import { choosePnpm } from "./pnpm-version.ts";
import { readWorkspace } from "./workspace.ts";

const [libraries = "", lockfile = ""] = process.argv.slice(2);

await printResult(() => {
  const workspace = readWorkspace(loadLibrary(libraries, "js-yaml"), lockfile);
  return {
    folders: findInputs(workspace).folders,
    major: choosePnpm(workspace, loadLibrary(libraries, "semver")),
  };
});

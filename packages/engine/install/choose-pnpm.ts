// Prints the major version of pnpm that a workspace needs, so that Bazel fetches that one alone:
//   choose-pnpm.ts LIBRARIES LOCKFILE
import { printResult } from "./errors.ts";
import { loadLibrary } from "./libraries.ts";
import { choosePnpm } from "./pnpm-version.ts";
import { readWorkspace } from "./workspace.ts";

const [libraries = "", lockfile = ""] = process.argv.slice(2);

printResult(() =>
  choosePnpm(
    readWorkspace(loadLibrary(libraries, "yaml"), lockfile),
    loadLibrary(libraries, "semver"),
  ),
);

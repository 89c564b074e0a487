import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { ScriptError } from "./request.ts";

/** With these, the commit has the same hash wherever and whenever the same files are committed. */
const FIXED = {
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "Bazel",
  GIT_AUTHOR_EMAIL: "bazel@example.invalid",
  GIT_AUTHOR_DATE: "2000-01-01T00:00:00Z",
  GIT_COMMITTER_NAME: "Bazel",
  GIT_COMMITTER_EMAIL: "bazel@example.invalid",
  GIT_COMMITTER_DATE: "2000-01-01T00:00:00Z",
};

function git(root: string, args: string[], input = ""): void {
  const env = { PATH: process.env.PATH, ...FIXED };
  const { error, status, stderr } = spawnSync("git", args, { cwd: root, env, input });
  if (status === 0) return;
  throw new ScriptError(
    error
      ? "it has git = True, but there is no `git` on the PATH that Bazel gives to actions."
      : `\`git ${args.join(" ")}\` failed: ${stderr.toString()}`,
  );
}

/**
 * A check that compares with a base branch, as `changeset status` does, would find no change in a
 * single commit and pass. So the branch has a name that no base branch has, and such a check fails.
 */
const BRANCH = "bazel-has-no-history";

/** Makes the tree a repository with one commit of the given paths. */
export function commitSources(root: string, paths: readonly string[]): void {
  git(root, ["init", "--quiet", "--template=", `--initial-branch=${BRANCH}`]);
  fs.mkdirSync(join(root, ".git/info"));
  fs.writeFileSync(join(root, ".git/info/exclude"), "node_modules\n/external\n");
  git(root, ["update-index", "--add", "-z", "--stdin"], paths.map((path) => `${path}\0`).join(""));
  git(root, [
    "-c",
    "maintenance.auto=false",
    "commit",
    "--quiet",
    "--allow-empty",
    "-m",
    "Sources",
  ]);
}

/** Commands such as `git diff-index` take a file for changed if it was merely copied again. */
export function refreshIndex(root: string): void {
  git(root, ["update-index", "-q", "--refresh"]);
}

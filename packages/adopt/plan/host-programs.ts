// A test that starts git or a package manager needs the machine's programs and the user's settings
// for them, as it has under `pnpm test`. It stays in Bazel's sandbox, where it can read those but not
// change them. That matters, because some tests alter the machine when they see that `CI` is set.
import type { Target } from "../starlark/target.ts";
import { isCode } from "../workspace/paths.ts";
import type { Package, Workspace } from "../workspace/workspace.ts";
import { listIn } from "./context.ts";

const SPAWNS =
  /["']((node:)?child_process|execa|tinyexec|cross-spawn|nano-spawn|spawndamnit|zx)["']/;
const NAMES_PROGRAM = /["'`](git|pnpm|npm|npx|yarn)(["'`]| [a-z])/;

/** The packages that start such a program, or that depend on one that does. */
export function usersOfHostPrograms(workspace: Workspace): Set<Package> {
  const starts = (file: string): boolean => {
    const text = workspace.read(file);
    return SPAWNS.test(text) && NAMES_PROGRAM.test(text);
  };
  // A folder of release scripts starts git too, but no test runs those.
  const isTested = (each: Package, file: string): boolean =>
    isCode(file) && !/^\/?(scripts?|tools|\.github)\//.test(file.slice(each.folder.length));
  const users = new Set(
    workspace.packages.filter((each) =>
      each.files.some((file) => isTested(each, file) && starts(file)),
    ),
  );
  const dependents = new Map<Package, Package[]>();
  for (const each of workspace.packages) {
    for (const linked of each.links.values()) listIn(dependents, linked).push(each);
  }
  for (const each of users)
    for (const dependent of dependents.get(each) ?? []) users.add(dependent);
  return users;
}

/** Where the package managers write, since the user's home folder is read-only in the sandbox. */
const WRITABLE_FOLDERS = new Map([
  // Bazel's own temporary folder lies below links to the workspace, where git would find its repository.
  ["TMPDIR", "/tmp"],
  ["XDG_CACHE_HOME", "/tmp/bazel-test/cache"],
  ["XDG_DATA_HOME", "/tmp/bazel-test/data"],
  ["XDG_STATE_HOME", "/tmp/bazel-test/state"],
  ["npm_config_cache", "/tmp/bazel-test/npm"],
]);

/** The attributes of a test, with those that give it the machine's programs. */
export function withHostPrograms(attrs: Target["attrs"]): Target["attrs"] {
  const { env, tags } = attrs;
  return {
    ...attrs,
    env: new Map([...WRITABLE_FOLDERS, ...(env instanceof Map ? env : [])]),
    env_inherit: ["HOME", "HTTPS_PROXY", "NODE_EXTRA_CA_CERTS", "PATH"],
    tags: [...(Array.isArray(tags) ? tags : []), "no-remote-exec"],
  };
}

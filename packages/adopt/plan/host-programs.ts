// Finds what a task needs from the machine: a Git repository, the network, or a program that npm does not provide.
import { unique } from "../lists.ts";
import type { Attributes } from "../starlark/target.ts";
import type { Task } from "../tasks/task.ts";
import { isCode } from "../workspace/paths.ts";
import type { Context } from "./context.ts";

export const SPAWNS =
  /["']((node:)?child_process|execa|tinyexec|cross-spawn|nano-spawn|spawndamnit|simple-git|zx)["']/;

const GIT = /(^|["'`-])(git|nx|lerna|changeset)(["'`]|$| [a-z-])/m;
const DOWNLOADS = /\b(dlx|pnpx|npx|(p?npm|yarn)\W+(i|install|add))\b/;
const OTHER_TOOLCHAINS = /^(bunx?|deno|cargo|wasm-pack|go|python3?|uv|java|docker|dotnet)( |$)/m;

export function hostAttributes(
  { workspace, scripts, references }: Context,
  { pkg, steps, name, env }: Task,
): Attributes {
  const all = scripts.allSteps(steps);
  const named = all.flatMap((step) => references.ofWords(step.pkg, step.words));
  // Only a test runner starts the files of its package without naming them.
  const files = [
    ...named,
    ...(/test|e2e/.test(name) ? (pkg.folder === "" ? workspace.files : pkg.files) : []),
  ];
  const programs = files
    .filter((file) => workspace.files.has(file) && (isCode(file) || file.endsWith(".sh")))
    .map((file) => workspace.read(file));
  const text = [
    ...all.map(({ words }) => words.join(" ")),
    ...programs.filter((source) => source.startsWith("#!/") || SPAWNS.test(source)),
  ].join("\n");
  const network = DOWNLOADS.test(text) ? ["HTTPS_PROXY", "NODE_EXTRA_CA_CERTS", "NO_PROXY"] : [];
  return {
    env_inherit: unique(env, network, OTHER_TOOLCHAINS.test(text) ? ["PATH"] : []),
    git: GIT.test(text) || undefined,
  };
}

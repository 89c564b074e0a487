// The program behind package_script_binary:
//   run-main.js REQUEST [ARGUMENT...]
// The first line of REQUEST is JSON. Each further line is the path of a list of outputs.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { withAncestors } from "../input-tree/tree-plan.ts";
import { readLines } from "../common/worker.ts";
import { callersEnvironment, executionRoot } from "../run-all/index.ts";
import { copyOutputs, describeCopy } from "./copy.ts";
import { readOutputs } from "./outputs.ts";
import { runInGroup } from "./process-group.ts";

/** Looks for pnpm's own files, because Bazel's links to its outputs may lie in node_modules too. */
function isInstalled(modules: string): boolean {
  const names = existsSync(modules) ? readdirSync(modules) : [];
  return names.some((name) => name === ".modules.yaml" || name.startsWith(".pnpm"));
}

/** The request is read again after each build, since a BUILD file may have changed. */
function copy(workspace: string, request: string): void {
  const outputs = readOutputs(executionRoot(), readLines(request).slice(1));
  if (outputs.labels.size === 0) return;
  const result = copyOutputs(workspace, outputs);
  const { written, removed, refused, kept } = result;
  if ([written, removed, refused, kept].some((paths) => paths.length > 0))
    console.error(describeCopy(result));
}

/** ibazel reports each build on standard input, and closes it when it exits. */
function followBuilds(onSuccess: () => void): void {
  const lines = createInterface({ input: process.stdin });
  lines.on("close", () => process.kill(process.pid, "SIGTERM"));
  lines.on("line", (line) => {
    try {
      if (line === "IBAZEL_BUILD_COMPLETED SUCCESS") onSuccess();
      if (line === "IBAZEL_BUILD_COMPLETED FAILURE") {
        console.error("The build failed. The script keeps running with the last good outputs.");
      }
    } catch (error) {
      console.error(`The outputs were not copied: ${(error as Error).message}`);
    }
  });
}

async function main([path = "", ...args]: string[]): Promise<number> {
  const { IBAZEL_NOTIFY_CHANGES, ...env } = callersEnvironment(process.env);
  const workspace = env.BUILD_WORKSPACE_DIRECTORY;
  if (!workspace) throw new Error("This runs in the source tree, so start it with `bazel run`.");
  const request = join(executionRoot(), path);
  const [header = ""] = readLines(request);
  const { folder, script } = JSON.parse(header) as { folder: string; script: string };

  const above = withAncestors(folder || ".").map((ancestor) => join(workspace, ancestor));
  const root = above.find((path) => existsSync(join(path, "pnpm-lock.yaml"))) ?? workspace;
  if (!isInstalled(join(root, "node_modules"))) {
    throw new Error(
      `The script "${script}" runs in the source tree, where no npm packages are installed. ` +
        `Run \`pnpm install\` in ${root}.`,
    );
  }
  copy(workspace, request);

  const isWatched = IBAZEL_NOTIFY_CHANGES === "y";
  if (isWatched) followBuilds(() => copy(workspace, request));
  // node_modules was installed by the pnpm and the Node on PATH, and its native modules need that Node.
  return await runInGroup("pnpm", ["run", script, ...args], {
    cwd: join(workspace, folder),
    env,
    // Vite and others stop when their standard input ends, so under ibazel they get an open pipe.
    stdio: [isWatched ? "pipe" : "inherit", "inherit", "inherit"],
  }).catch((error: Error) => {
    throw new Error(`Could not run pnpm (${error.message}). Install it, and put it on PATH.`);
  });
}

try {
  process.exit(await main(process.argv.slice(2)));
} catch (error) {
  console.error((error as Error).message);
  process.exit(2);
}

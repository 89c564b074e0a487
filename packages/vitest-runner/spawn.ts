import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { privateHome } from "../common/private-folders.ts";
import type { Settings } from "./driver/messages.mts";
import type { Plan } from "./plan.ts";
import { mirrorRunfiles, type TestTree } from "./workspace.ts";

/** How long output may take to arrive after vitest has ended. */
const DRAIN_MILLISECONDS = 1000;

const driverFile = (name: string): string => join(import.meta.dirname, "driver", name);

/** The variables that lead from a test to the user's source files, changed so that they do not. */
function withoutSourceTree(workspace: TestTree): NodeJS.ProcessEnv {
  const runfiles = mirrorRunfiles(workspace);
  const names = ["JAVA_RUNFILES", "PYTHON_RUNFILES", "RUNFILES_DIR", "TEST_SRCDIR"];
  return {
    ...Object.fromEntries(names.map((name) => [name, process.env[name] && runfiles])),
    BUILD_WORKING_DIRECTORY: undefined,
    BUILD_WORKSPACE_DIRECTORY: undefined,
    INIT_CWD: undefined,
    OLDPWD: undefined,
    RUNFILES_MANIFEST_FILE: undefined,
  };
}

function environment(plan: Plan, workspace: TestTree): NodeJS.ProcessEnv {
  const { env } = process;
  return {
    // Vite's native parts would each start a thread for every core of the machine.
    GOMAXPROCS: plan.workers,
    RAYON_NUM_THREADS: plan.workers,
    ROLLDOWN_WORKER_THREADS: plan.workers,
    // Outside CI, vitest accepts a stray `.only` and writes a missing snapshot.
    CI: "true",
    // A js_binary of rules_js that starts outside bazel-out demands this. "." leaves its folder alone.
    BAZEL_BINDIR: ".",
    ...env,
    // The XDG folders lie below it, unless the target names them.
    ...(!plan.keepsHome && { HOME: privateHome(workspace.scratch).HOME }),
    ...withoutSourceTree(workspace),
    PATH: [dirname(resolve(plan.node)), ...workspace.bins, env.PATH].join(delimiter),
    PWD: join(workspace.root, workspace.folder),
    VITEST: undefined,
    // vitest would look for jsdom and the like in Bazel's output tree. A missing one fails later.
    VITEST_SKIP_INSTALL_CHECKS: "1",
    NODE_OPTIONS: `--require ${JSON.stringify(driverFile("preload.cjs"))} ${env.NODE_OPTIONS ?? ""}`,
    // pnpm's launchers set this too. It serves `require` where the preloaded hook does not apply.
    NODE_PATH: [...workspace.fallbacks, ...(env.NODE_PATH ? [env.NODE_PATH] : [])].join(delimiter),
    TSMONO_VITEST_FALLBACKS: workspace.fallbacks.join(delimiter),
    TSMONO_VITEST_SCRATCH: workspace.scratch,
    TSMONO_VITEST_STORES: plan.stores.join(","),
  };
}

/** Runs driver/main.mts on the user's Node, and calls `show` with each line of its output. */
export async function spawnDriver(
  plan: Plan,
  workspace: TestTree,
  settings: Settings,
  show: (line: string) => void,
): Promise<{ status: number | null; output: string }> {
  const settingsFile = join(workspace.scratch, "settings.json");
  fs.writeFileSync(settingsFile, JSON.stringify(settings));
  const child = spawn(resolve(plan.node), [driverFile("main.mjs"), settingsFile], {
    cwd: join(workspace.root, workspace.folder),
    stdio: ["ignore", "pipe", "pipe"],
    env: environment(plan, workspace),
  });
  for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => child.kill(signal));
  let output = "";
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on("line", (line) => {
      output += `${stripVTControlCharacters(line)}\n`;
      show(line);
    });
  }

  // A process that a test left running keeps the pipes open. Bazel ends it once we have ended.
  const closed = once(child, "close");
  const [status] = (await once(child, "exit")) as [number | null];
  await Promise.race([closed, setTimeout(DRAIN_MILLISECONDS, undefined, { ref: false })]);
  child.stdout.destroy();
  child.stderr.destroy();
  return { status, output };
}

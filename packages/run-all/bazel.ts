import { spawnSync } from "node:child_process";
import { delimiter } from "node:path";
import { startupOptions } from "./startup.ts";

interface BazelResult {
  status: number;
  lines: string[];
}

/** Runs one Bazel command in the calling workspace. Its messages go to the terminal. */
export type Bazel = (command: string, ...args: string[]) => BazelResult;

/** Restores the environment of the user's shell, by removing what `bazel run` added to it. */
export function callersEnvironment(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const isForRunfiles = (name: string): boolean => /RUNFILES/.test(name);
  // Our Node is taken off PATH, because PATH can be part of an action's key and Bazel would run it again.
  const path = (env.PATH ?? "").split(delimiter).filter((folder) => !folder.includes(".runfiles/"));
  const kept = Object.entries(env).filter(([name]) => !isForRunfiles(name));
  return { ...Object.fromEntries(kept), PATH: path.join(delimiter) };
}

/** The folder to which Bazel's exec paths are relative, for a program that `bazel run` started. */
export function executionRoot(): string {
  return import.meta.dirname.replace(/^(.*\/execroot\/[^/]+)\/.*/, "$1");
}

/** The Bazel that started this program, on the server that built it. */
export function callersBazel(cwd: string, env: NodeJS.ProcessEnv): Bazel {
  const program = env.TSMONO_BAZEL || "bazel";
  const outputBase = /^(.*)\/execroot\//.exec(import.meta.dirname)?.[1];
  const startup =
    outputBase === undefined
      ? []
      : startupOptions(outputBase, env.BUILD_WORKSPACE_DIRECTORY ?? cwd);
  return (...args) => {
    const { status, stdout, error } = spawnSync(program, [...startup, ...args], {
      cwd,
      env,
      encoding: "utf8",
      maxBuffer: Infinity,
      stdio: ["ignore", "pipe", "inherit"],
    });
    if (error) {
      throw new Error(
        `Could not run ${program} (${error.message}). Set TSMONO_BAZEL to the path of your Bazel.`,
      );
    }
    return { status: status ?? 1, lines: stdout.split("\n").filter(Boolean) };
  };
}

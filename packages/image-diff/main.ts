#!/usr/bin/env node
import { run, TROUBLE } from "./cli/command.ts";

// Node exits 1 on a crash, which here would mean that the images differ.
process.on("uncaughtException", (error) => {
  console.error(error);
  process.exit(TROUBLE);
});
// A reader that has seen enough, such as `head`, does not change the verdict.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

// `bazel run` starts a program in its runfiles, and names the folder that the user was in. A test
// of Bazel's, or a program that chose another folder for this one, means the folder it gave.
const userFolder = process.env.BUILD_WORKING_DIRECTORY;
if (userFolder && /\.runfiles([\\/][^\\/]+)?$/.test(process.cwd())) process.chdir(userFolder);

// The npm package bundles this file as CommonJS, which has no top-level await.
void run(process.argv.slice(2), process).then((status) => (process.exitCode = status));

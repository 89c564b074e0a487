#!/usr/bin/env node
import { run, TROUBLE } from "./cli/command.ts";

// Node exits 1 on a crash, which here would mean that the images differ.
process.on("uncaughtException", (error) => {
  console.error(error);
  process.exit(TROUBLE);
});
// A program such as `head` may close the pipe early, and that must not change the exit code.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

// `bazel run` starts a program in its runfiles, but the user's paths start from the folder that they
// were in. If a test or another program chose the working folder, that folder is kept.
const userFolder = process.env.BUILD_WORKING_DIRECTORY;
if (userFolder && /\.runfiles([\\/][^\\/]+)?$/.test(process.cwd())) process.chdir(userFolder);

// The npm package bundles this file as CommonJS, which has no top-level await.
void run(process.argv.slice(2), process).then((status) => (process.exitCode = status));

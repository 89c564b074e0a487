/** `NAME.view`: shows the picture or folder that TSMONO_PICTURE names among the runfiles. */
import { realpathSync } from "node:fs";
import { basename, resolve } from "node:path";
import { createInterface } from "node:readline";
import { parseArgs } from "node:util";
import { open } from "./open.ts";
import { readPictures } from "./pictures.ts";
import { Preview } from "./preview.ts";

const { env } = process;
// Bazel quotes a path that contains a space.
const name = (env.TSMONO_PICTURE ?? "").replace(/^'(.*)'$/, "$1");
const path = resolve(env.RUNFILES_DIR ?? "", name);

async function preview(port: number): Promise<void> {
  const server = new Preview(basename(path), readPictures(path));
  const url = await server.listen(port);
  console.log(`Live preview: ${url}`);
  void open(url, env);
  for await (const line of createInterface({ input: process.stdin })) {
    if (line === "IBAZEL_BUILD_STARTED") server.report("building");
    else if (line === "IBAZEL_BUILD_COMPLETED FAILURE") server.report("failed");
    else if (line === "IBAZEL_BUILD_COMPLETED SUCCESS") server.show(readPictures(path));
  }
  // Standard input ends when ibazel does.
  server.close();
}

try {
  const { values } = parseArgs({ options: { port: { type: "string", default: "0" } } });
  if (env.IBAZEL_NOTIFY_CHANGES === "y") {
    await preview(Number(values.port));
  } else {
    const file = realpathSync(path);
    console.log(file);
    await open(file, env);
  }
} catch (error) {
  console.error(`${(error as Error).message}\nThe one option is --port=N, for the live preview.`);
  process.exit(2);
}

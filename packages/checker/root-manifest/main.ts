// Usage: main.js MANIFEST OUTPUT [READER...]
import { readFile, writeFile } from "node:fs/promises";
import { runAction } from "../../common/worker.ts";
import { trimManifest } from "./trim.ts";

await runAction(async ({ args: [manifest = "", output = "", ...paths] }) => {
  const readers: string[] = [];
  for (const path of paths) readers.push(await readFile(path, "utf8"));
  await writeFile(output, trimManifest(await readFile(manifest, "utf8"), readers));
  return { exitCode: 0, output: "" };
});

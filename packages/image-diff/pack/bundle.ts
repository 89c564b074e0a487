import { basename, dirname, resolve } from "node:path";
import { build } from "esbuild";

/**
 * Bundles the compiled command into one CommonJS file. Node loads that sooner than two dozen ES
 * modules, and for a pair of screenshots the loading is a large part of the whole time.
 */
export async function bundleCommand(main: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [`./${basename(main)}`],
    // These two keep the paths of the sandbox out of the comments that name each bundled file.
    absWorkingDir: resolve(dirname(main)),
    preserveSymlinks: true,
    bundle: true,
    packages: "external",
    format: "cjs",
    platform: "node",
    banner: {
      js: '"use strict";\nconst bundleUrl = require("node:url").pathToFileURL(__filename).href;',
    },
    define: { "import.meta.url": "bundleUrl" },
    logLevel: "error",
    write: false,
  });
  return outputFiles[0]!.text;
}

import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";

const WASM = ["harfbuzz.wasm", "harfbuzz-subset.wasm"];

/** subset-font looks for its WebAssembly in a package, and the bundle has it beside itself. */
const wasmBesideBundle: Plugin = {
  name: "wasm-beside-bundle",
  setup(bundler) {
    bundler.onLoad({ filter: /\/subset-font\/index\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace("'harfbuzzjs/dist/", "'./"),
    }));
  },
};

/** Fills `out` with the compiled renderer and its libraries as a few modules, `main.js` first. */
export async function pack(nodeModules: string, out: string): Promise<void> {
  await build({
    entryPoints: ["./main.js"],
    absWorkingDir: join(nodeModules, ".."),
    outdir: out,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    // Puppeteer loads this only for another protocol than the one that we use.
    external: ["chromium-bidi"],
    // This drops the comments that name each file by its absolute path.
    minifyWhitespace: true,
    logLevel: "error",
    banner: {
      js: 'const require = globalThis.process.getBuiltinModule("module").createRequire(import.meta.url);',
    },
    define: { __dirname: "import.meta.dirname" },
    plugins: [wasmBesideBundle],
  });
  for (const name of WASM)
    copyFileSync(join(nodeModules, "harfbuzzjs/dist", name), join(out, name));
  writeFileSync(join(out, "package.json"), '{ "type": "module" }\n');
}

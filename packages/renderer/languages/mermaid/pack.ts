import { readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { SCHEMA_FILE, keysOfDeclarations, withDefaults, type Schema } from "./schema.ts";

/** A path in one of the packages that mermaid-cli depends on. */
export function besideMermaidCli(nodeModules: string, path: string): string {
  const cli = realpathSync(join(nodeModules, "@mermaid-js/mermaid-cli"));
  return realpathSync(join(cli, "../..", path));
}

/** Libraries of Mermaid's that get a separate file, so that a page reads only those it needs. */
const LIBRARIES = [
  "@mermaid-js/parser",
  "chevrotain",
  "cytoscape",
  "d3",
  "elkjs/lib/elk.bundled.js",
  "katex",
];

const STYLE_SHEETS = [
  "@fortawesome/fontawesome-free/css/brands.css",
  "@fortawesome/fontawesome-free/css/regular.css",
  "@fortawesome/fontawesome-free/css/solid.css",
  "@fortawesome/fontawesome-free/css/fontawesome.css",
  "katex/dist/katex.css",
];

/** Mermaid's manual writes `fa:fa-twitter`, from before brands had a separate font and prefix. */
const BRANDS = ".fa { font-family: var(--_fa-family), var(--fa-family-brands) }";

/**
 * Fills `out` with Mermaid and its plugins, each as one function that builds the module when it is
 * called. That lets the tab have a fresh Mermaid for each diagram without compiling it again.
 */
export async function pack(nodeModules: string, out: string): Promise<void> {
  const at = (path: string): string => besideMermaidCli(nodeModules, path);
  const entries: Record<string, string> = {
    mermaid: at("mermaid/dist/mermaid.core.mjs"),
    zenuml: at("@mermaid-js/mermaid-zenuml/dist/mermaid-zenuml.esm.min.mjs"),
    "tidy-tree": at("@mermaid-js/layout-tidy-tree/dist/mermaid-layout-tidy-tree.esm.min.mjs"),
    ...Object.fromEntries(LIBRARIES.map((name) => [name, name])),
    // Mermaid takes the whole of a CommonJS module as its default export.
    cytoscape: join(at("mermaid"), "../cytoscape/dist/cytoscape.cjs.js"),
  };
  await Promise.all(
    Object.entries(entries).map(([name, entry]) =>
      build({
        entryPoints: [entry],
        absWorkingDir: at("mermaid"),
        outfile: join(out, `${name.replace(/\W/g, "_")}.js`),
        external: name === "mermaid" ? LIBRARIES : [],
        bundle: true,
        format: "cjs",
        supported: { "dynamic-import": false },
        minify: true,
        legalComments: "none",
        logLevel: "error",
        banner: { js: "(function (module, exports, require) {" },
        footer: { js: "})" },
      }),
    ),
  );
  const css = [...STYLE_SHEETS.map((sheet) => readFileSync(at(sheet), "utf8")), BRANDS].join("\n");
  writeFileSync(join(out, "labels.css"), css.replace(/@font-face\s*\{[^}]*\}/g, ""));

  const { default: mermaid } = (await import(pathToFileURL(entries.mermaid!).href)) as {
    default: { mermaidAPI: { defaultConfig: object } };
  };
  const keys = keysOfDeclarations(readFileSync(at("mermaid/dist/config.type.d.ts"), "utf8"));
  const names = readFileSync(join(out, "mermaid.js"), "utf8").match(
    /(?<=[.{,"`])[a-z][A-Za-z]{2,}/g,
  );
  const schema: Schema = {
    keys: withDefaults(keys, mermaid.mermaidAPI.defaultConfig),
    words: [...new Set(names)],
  };
  writeFileSync(join(out, SCHEMA_FILE), JSON.stringify(schema));
}

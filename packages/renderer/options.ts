import { dirname, extname, join } from "node:path";
import { parseArgs } from "node:util";
import { UsageError } from "./errors.ts";
import { DEFAULT_TIMEOUT_SECONDS } from "./limits.ts";
import { FORMATS, type OutputOptions } from "./picture/export.ts";

/** The command line that tools/diagrams/private/command.bzl writes. Files are exec paths. */
export interface Options {
  /** The folder that contains the packed fonts and languages. */
  assets: string;
  /** The browser's executable. */
  browser: string;
  /** Whether the browser gets our fonts as web fonts, and not through Fontconfig. */
  serveFonts: boolean;
  srcs: string[];
  /** One picture, or a folder of all pictures whose paths start after `stripPrefix`. */
  out: { file: string; page?: number } | { folder: string; stripPrefix: string };
  allowNoDiagram: boolean;
  configs: string[];
  css?: string;
  deps: string[];
  fonts: string[];
  defines: Record<string, string>;
  theme?: string;
  searchPath: SearchPath;
  output: OutputOptions;
  /** Set if the target has `renderer = "jar"`. */
  jar?: JarOptions;
  timeoutSeconds: number;
}

/** Where PlantUML's includes are found. Folders are named as `nameOf` names files. */
export interface SearchPath {
  /** The `includes` attribute: folders that are searched after the including file's. */
  includes: string[];
  /** The `urls` attribute: pairs of a URL prefix and the folder that stands for it. */
  urls: [prefix: string, folder: string][];
  /** The target's package, from which messages write the folders that they suggest. */
  packageFolder: string;
}

export interface JarOptions {
  /** The `java` executable. */
  java: string;
  /** PlantUML's jar. */
  file: string;
  /** The digests of the jar and of the Java runtime, so that a change to either starts a new process. */
  digests: string;
}

const single = { type: "string" } as const;
const many = { type: "string", multiple: true, default: [] as string[] } as const;
const flag = { type: "boolean", default: false } as const;

const FLAGS = {
  "allow-no-diagram": flag,
  assets: single,
  background: single,
  browser: single,
  config: many,
  css: single,
  define: many,
  dep: many,
  font: many,
  format: single,
  include: many,
  jar: single,
  java: single,
  out: single,
  "out-dir": single,
  package: single,
  page: single,
  renderer: single,
  scale: single,
  "serve-fonts": flag,
  src: many,
  "strip-prefix": single,
  "svg-text": flag,
  theme: single,
  timeout: single,
  url: many,
};

export function parseOptions(args: string[], digests = new Map<string, string>()): Options {
  const { values } = parseArgs({ args, options: FLAGS });
  const { assets, out: file, "out-dir": folder, src: srcs } = values;
  const out =
    folder !== undefined
      ? { folder, stripPrefix: values["strip-prefix"] ?? "" }
      : file !== undefined && srcs.length === 1 && { file, page: positive("page", values.page) };
  if (assets === undefined || !out) {
    throw new UsageError(
      "usage: --assets DIR (--src FILE --out FILE | --src FILE... --out-dir DIR)",
    );
  }
  const renderer = oneOf("renderer", values.renderer ?? "browser", ["browser", "jar"]);
  return {
    assets,
    browser: values.browser ?? join(assets, "browser/chromium"),
    serveFonts: values["serve-fonts"] || process.platform !== "linux",
    srcs,
    out,
    allowNoDiagram: values["allow-no-diagram"],
    configs: values.config,
    css: values.css,
    deps: values.dep,
    fonts: values.font,
    defines: Object.fromEntries(
      values.define.map((define) => [define.split("=", 1)[0]!, define.replace(/^[^=]*=?/, "")]),
    ),
    theme: values.theme,
    searchPath: {
      includes: values.include,
      // A URL contains no space, while the name of a folder may.
      urls: values.url.map((pair) => [pair.split(" ", 1)[0]!, pair.replace(/^\S* ?/, "")]),
      packageFolder: values.package ?? "",
    },
    output: {
      format: oneOf("format", values.format ?? extname(file ?? "a.png").slice(1), FORMATS),
      scale: positive("scale", values.scale) ?? 1,
      background: values.background,
      svgText: values["svg-text"],
    },
    jar: renderer === "jar" ? jarOptions(values.java, values.jar, digests) : undefined,
    timeoutSeconds: positive("timeout", values.timeout) ?? DEFAULT_TIMEOUT_SECONDS,
  };
}

function jarOptions(
  java: string | undefined,
  file: string | undefined,
  digests: Map<string, string>,
): JarOptions {
  if (java === undefined || file === undefined) {
    throw new UsageError("--renderer=jar needs --java and --jar");
  }
  const javaHome = `${dirname(dirname(java))}/`;
  const ofTools = [...digests].filter(([path]) => path === file || path.startsWith(javaHome));
  return { java, file, digests: ofTools.join() };
}

function positive(name: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new UsageError(`${name} is "${text}"; it must be a number above 0`);
}

function oneOf<T extends string>(name: string, text: string, allowed: readonly T[]): T {
  const value = allowed.find((candidate) => candidate === text);
  if (value !== undefined) return value;
  throw new UsageError(`${name} is "${text}"; it must be one of ${allowed.join(", ")}`);
}

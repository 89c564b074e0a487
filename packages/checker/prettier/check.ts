import { basename, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Prettier from "prettier";
import type { Job } from "../core/job.ts";
import type { FileOutcome, ToolFolder } from "../core/outcome.ts";
import { appliesTo, findUserTool } from "../core/user-tool.ts";
import { checkSource, type Source } from "../core/source.ts";
import { compareFormat } from "../core/unformatted.ts";
import { Isolation } from "../isolation/isolation.ts";
import type { KeptModules } from "../isolation/modules.ts";
import { sha256 } from "../shared/fixes.ts";

type Api = typeof Prettier;

const FOUND_BY_SEARCH = /^(\.prettierrc(\.\w+)?|prettier\.config\.\w+|package\.(json|yaml))$/;

/**
 * For each file that was last found to be formatted, the digest of its text, its options and
 * Prettier's version. An edit checks the whole target again, and without plugins these decide the result.
 */
const formatted = new Map<string, string>();

/** Prettier 2 and 3 remember only configs and plugins, which `clearConfigCache` makes them forget. */
const keptModules: KeptModules = {
  keeps: ({ name, major }) => name === "prettier" && major <= 3,
};

let isolation: Isolation | undefined;

/** Does what `prettier --check` does at the workspace root. */
export function check(job: Job, { root }: ToolFolder): Promise<FileOutcome[]> {
  isolation ??= new Isolation(root, keptModules);
  return isolation.run(() => checkFiles(job, root));
}

async function checkFiles(job: Job, root: string): Promise<FileOutcome[]> {
  const prettier = await load(root, job.config);
  await prettier.clearConfigCache();

  const outcomes: FileOutcome[] = [];
  for (const path of job.srcs) {
    try {
      const options = await optionsFor(prettier, root, path, job.config);
      if (!options) continue;
      const outcome = job.listOnly
        ? { path, findings: [] }
        : await checkSource(root, path, (source) => format(prettier, source, options));
      outcomes.push(outcome);
    } catch (error) {
      const nested = await nestedConfig(prettier, root, path, job.config);
      if (nested === undefined) throw error;
      if (!job.listOnly) {
        throw new Error(`${path} is formatted by ${nested}, which failed.`, { cause: error });
      }
      // No target has declared that config's plugins, so go by the languages that Prettier knows itself.
      const info = await prettier.getFileInfo(join(root, path), { resolveConfig: false });
      if (info.inferredParser) outcomes.push({ path, findings: [] });
    }
  }
  return outcomes;
}

/** The config that Prettier finds for a file, if that is not the named one. */
async function nestedConfig(
  prettier: Api,
  root: string,
  path: string,
  config: string | undefined,
): Promise<string | undefined> {
  if (!isSearched(config, path)) return undefined;
  const found = await prettier.resolveConfigFile(join(root, path)).catch(() => null);
  return found?.startsWith(`${root}/`) && found !== join(root, config ?? "")
    ? relative(root, found)
    : undefined;
}

/** Whether Prettier looks for a file's config by itself, as it does without `--config`. */
function isSearched(config: string | undefined, path: string): boolean {
  return (
    config === undefined || (FOUND_BY_SEARCH.test(basename(config)) && appliesTo(config, path))
  );
}

async function load(root: string, config: string | undefined): Promise<Api> {
  const users = findUserTool("prettier", root, config);
  if (users === undefined) return import("prettier");
  return ((await import(pathToFileURL(users).href)) as { default: Api }).default;
}

/** The options for a file, or nothing if it is ignored or of a kind that Prettier does not know. */
async function optionsFor(
  prettier: Api,
  root: string,
  path: string,
  config: string | undefined,
): Promise<Prettier.Options | undefined> {
  const filepath = join(root, path);
  const ignoreFiles = [join(root, ".gitignore"), join(root, ".prettierignore")];
  // Prettier 2 takes one ignore file, and does not read .gitignore.
  const ignorePath = prettier.version.startsWith("2.") ? ignoreFiles[1] : ignoreFiles;
  const { ignored } = await prettier.getFileInfo(filepath, { ignorePath, resolveConfig: false });
  if (ignored) return undefined;

  const options = await prettier.resolveConfig(filepath, {
    editorconfig: true,
    ...(isSearched(config, path) ? {} : { config: join(root, config ?? "") }),
  });
  const plugins = options?.plugins;
  const parser =
    options?.parser ??
    (await prettier.getFileInfo(filepath, { plugins, resolveConfig: false })).inferredParser;
  return parser ? { ...options, filepath } : undefined;
}

async function format(
  prettier: Api,
  source: Source,
  options: Prettier.Options,
): Promise<FileOutcome> {
  const { path, text } = source;
  const digest = sha256(Buffer.from(JSON.stringify([prettier.version, text, options])));
  if (formatted.get(path) === digest) return { path, findings: [] };
  try {
    const result = await prettier.format(text, options);
    // Prettier 2 also loads plugins that no option names.
    const hasPlugins = Boolean(options.plugins?.length) || prettier.version.startsWith("2.");
    if (result === text && !hasPlugins) formatted.set(path, digest);
    return compareFormat(source, result, "prettier");
  } catch (error) {
    const { loc, message } = error as Error & {
      loc?: { start?: { line: number; column?: number } };
    };
    if (!loc?.start) throw error;
    const [summary = "", ...codeFrame] = message.split("\n");
    const finding = {
      path,
      line: loc.start.line,
      column: Math.max(1, loc.start.column ?? 1),
      rule: "syntax",
      message: summary.replace(/ \(\d+:\d+\)$/, ""),
      detail: codeFrame.join("\n") || undefined,
    };
    return { path, findings: [{ ...finding, severity: "error" }] };
  }
}

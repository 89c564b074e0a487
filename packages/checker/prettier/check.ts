import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Prettier from "prettier";
import type { Job } from "../core/job.ts";
import type { FileOutcome, Workspace } from "../core/outcome.ts";
import { findUserTool, appliesTo } from "../core/user-tool.ts";
import { checkSource, type Source } from "../core/source.ts";
import { compareFormat } from "../core/unformatted.ts";
import { readFixes, sha256 } from "../shared/fixes.ts";

type Api = typeof Prettier;

const FOUND_BY_SEARCH = /^(\.prettierrc(\.\w+)?|prettier\.config\.\w+|package\.(json|yaml))$/;

/**
 * For each file last found formatted, the digest of its text and options. A target is checked
 * again whole when one of its files changes, and Prettier alone is a pure function of these two.
 */
const formatted = new Map<string, string>();

/** Does what `prettier --check` does at the workspace root. */
export async function check(job: Job, { root, execRoot }: Workspace): Promise<FileOutcome[]> {
  const prettier = await load(root, job.config);
  await prettier.clearConfigCache();
  const linted = lintFixes(job, execRoot);

  const outcomes: FileOutcome[] = [];
  for (const path of job.after.length > 0 ? linted.keys() : job.srcs) {
    const options = await optionsFor(prettier, root, path, job.config);
    if (!options) continue;
    const outcome = await checkSource(root, path, (source) =>
      format(prettier, linted.get(path) ?? source, options),
    );
    outcomes.push(outcome);
  }
  return outcomes;
}

async function load(root: string, config: string | undefined): Promise<Api> {
  const own = findUserTool("prettier", root, config);
  if (own === undefined) return import("prettier");
  return ((await import(pathToFileURL(own).href)) as { default: Api }).default;
}

function lintFixes(job: Job, execRoot: string): Map<string, Source> {
  const files = readFixes(job.after.map((path) => join(execRoot, path))).flatMap(
    (one) => one.files,
  );
  return new Map(files.map((file) => [file.path, file]));
}

/** Nothing, for a file that is ignored or of a kind that Prettier does not know. */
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

  const searched =
    config === undefined || (FOUND_BY_SEARCH.test(basename(config)) && appliesTo(config, path));
  const options = await prettier.resolveConfig(filepath, {
    editorconfig: true,
    ...(searched ? {} : { config: join(root, config) }),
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
  const digest = sha256(Buffer.from(JSON.stringify([text, options])));
  if (formatted.get(path) === digest) return { path, findings: [] };
  try {
    const result = await prettier.format(text, options);
    if (result === text && !options.plugins?.length) formatted.set(path, digest);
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

import { pathToFileURL } from "node:url";
import { storeIdOf, withRelativeStorePaths } from "../../npm/npm-store.ts";
import { SetupError } from "./outcome.ts";

/** Removes temporary paths and cache-busting queries from a message, so that every run reports the same text. */
export function scrub(text: string, root: string): string {
  const relative = text
    .replaceAll(pathToFileURL(root).href, root)
    .replaceAll(`${root}/`, "")
    .replaceAll(root, ".")
    .replace(/[?&](mtime|t|tsmono-job)=[\d.]+/g, "");
  return withRelativeStorePaths(relative);
}

/** Describes what a tool threw, with its causes and with the first stack frame in the user's code. */
export function explain(error: unknown, root: string): string {
  if (!(error instanceof Error)) return scrub(String(error), root);
  if (error instanceof SetupError) return scrub(error.message, root);

  const frames = (error.stack ?? "")
    .split("\n")
    .filter((line) => /^\s+at /.test(line) && scrub(line, root) !== line)
    .map((line) => scrub(line, root))
    .filter(
      (line) =>
        !/^(eslint|prettier|jiti|typescript)@/.test(storeIdOf(line.replace(/^.*[ (]/, "")) ?? ""),
    );
  const lines = [`${error.name}: ${scrub(error.message, root)}`, ...frames.slice(0, 1)];
  if (error.cause instanceof Error && !error.message.includes(error.cause.message)) {
    lines.push(`Caused by ${explain(error.cause, root)}`);
  }
  return lines.join("\n");
}

/** Says how to declare what a config imports, if the explanation is that an import was not found. */
export function missingImportHint(explanation: string, config: string | undefined): string {
  const [, name] = /Cannot find (?:package|module) '([^']+)'/.exec(explanation) ?? [];
  if (name === undefined) return "";
  const isFile = /^[./]|\.[cm]?[jt]s(on)?$/.test(name) && !name.startsWith("@");
  const npmName = /^(@[^/]+\/)?[^/]+/.exec(name)?.[0];
  const entry = isFile ? `that file in its srcs` : `"//:node_modules/${npmName}" in its deps`;
  return `\nChecks see declared files only. Declare ${config ?? "the config"} as a js_library with ${entry}, and name that target as the config.`;
}

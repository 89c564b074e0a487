import { globSync } from "node:fs";
import { join } from "node:path";
import type { Report } from "../core/report.ts";
import type { Fixes } from "../shared/fixes.ts";
import { Execroot, type Files, type Options } from "../tests/execroot.ts";

const PACKAGES: Record<string, string[]> = {
  biome: ["@biomejs/biome"],
  oxfmt: ["oxfmt"],
  oxlint: ["oxlint", "oxlint-tsgolint"],
};

const CONFIG = /(^|\/)(\.[^/]+|biome\.json|[^/]*config\.\w+|oxlint-suppressions\.json)$/;

/** The options of a job on `srcs`, in which each config or ignore file among `files` was found. */
export function jobOptions(tool: string, files: Files, srcs: string[]): Options {
  const external = join(import.meta.dirname, "../../../external");
  return {
    src: srcs,
    "root-file": Object.keys(files).flatMap((path) =>
      CONFIG.test(path) ? `${path}\t${path}` : [],
    ),
    package: (PACKAGES[tool] ?? []).map(
      (name) => `${name}\t${globSync(`${external}/*tsmono_tool_${tool}/node_modules/${name}`)[0]}`,
    ),
  };
}

/** Runs a checker once. Unless `options` say otherwise, it checks the files below `pkg/`. */
export function check(tool: string, files: Files, options: Options = {}): Report {
  const srcs = Object.keys(files).filter((path) => path.startsWith("pkg/") && !CONFIG.test(path));
  return new Execroot(files).run(tool, { ...jobOptions(tool, files, srcs), ...options });
}

/** The place, severity and rule of each finding in a report's log. */
export function findings({ log }: Report): string[] {
  const heads = log.matchAll(/^(.+:\d+:\d+): (error|warning|note): .* \[(.+)\]$/gm);
  return [...heads].map(([, place, severity, rule]) => `${place} ${severity} ${rule}`);
}

export function skipped({ xml }: Report): (string | undefined)[] {
  return [...xml.matchAll(/<testcase name="([^"]+)"[^>]*><skipped/g)].map(([, name]) => name);
}

export function fixedTexts({ fixes }: Report): Record<string, string> {
  const { files } = JSON.parse(fixes) as Fixes;
  return Object.fromEntries(files.map(({ path, text }) => [path, text]));
}

export const PNG = Buffer.from("89504e470d0a1a0aff00", "hex");

import { BzlFile, type Read } from "./bzl-file.ts";
import { fileDoc, macrosOf, tagsOf, type Definition, type Parameter } from "./docstrings.ts";

export const EXTENSION = "extensions.bzl";
export const PUBLIC_FILES = ["lint", "vitest", "scripts", "sync", "diagrams", "golden"].map(
  (tool) => `tools/${tool}/defs.bzl`,
);

export function labelOf(path: string): string {
  return `//${path.replace(/\/?([^/]+)$/, ":$1")}`;
}

export function definitionsOf(read: Read, path: string): Definition[] {
  const file = new BzlFile(read, path);
  if (path !== EXTENSION) return macrosOf(file);
  return tagsOf(file, "tsmono").map((tag) => ({ ...tag, name: `tsmono.${tag.name}` }));
}

/** The text of docs/api.md. */
export function reference(read: Read): string {
  const blocks = [
    "# API reference",
    "<!-- Written from the docstrings by: bazel run //tests/api:test.update -->",
    "What is not named here or in the other pages, such as all below `private/`, may change in any release.",
    ...[EXTENSION, ...PUBLIC_FILES].flatMap((path) => [
      `## \`@rules_tsmono${labelOf(path)}\``,
      fileDoc(new BzlFile(read, path)),
      ...definitionsOf(read, path).flatMap(({ name, doc, parameters }) => [
        `### \`${name}\``,
        doc,
        parameters.map(item).join("\n"),
      ]),
    ]),
  ];
  return `${blocks.join("\n\n")}\n`;
}

function item({ name, fallback, doc }: Parameter): string {
  const required = fallback === undefined && !name.startsWith("*") ? " (required)" : "";
  const given =
    fallback === undefined || /^(None|\[\]|\{\})$/.test(fallback) ? "" : ` = ${fallback}`;
  return `- \`${name}${given}\`${required}: ${doc}`;
}

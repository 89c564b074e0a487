// Writes the lines that a user pastes to declare a config which the checks found but were not told of.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import type { Job, UnnamedConfig } from "./job.ts";

const LOAD = 'load("@rules_tsmono//tools/lint:defs.bzl", "js_library")';

type CheckedTarget = Pick<Job, "label" | "useExtension">;

/** What a config loads, as far as its text shows. */
interface Imports {
  /** Workspace paths of the config and of the scripts that it imports. */
  files: string[];
  /** The labels of npm packages. */
  packages: string[];
}

export function unnamedConfigAdvice(
  { path, attribute }: UnnamedConfig,
  target: CheckedTarget,
  root: string,
): string {
  const isAtRoot = !path.includes("/");
  const targetFolder = target.label.slice(2, target.label.indexOf(":"));
  const isInTargetsPackage =
    !isAtRoot && (targetFolder === "" || path.startsWith(`${targetFolder}/`));
  const folder = isInTargetsPackage ? targetFolder : folderOf(path);
  const buildFile = `the BUILD file in ${folder || "the workspace root"}`;
  const { files, packages } = importsOf(path, root);
  const isLibrary = /[jt]s$/.test(path) || packages.length > 0;

  const steps: [string, string[]][] = [];
  if (isLibrary) {
    const srcs = files
      .map((file) => relative(folder, file))
      .filter((file) => !file.startsWith("../"));
    steps.push([buildFile, library(attribute, srcs, packages)]);
  } else if (!isAtRoot && !isInTargetsPackage) {
    steps.push([buildFile, [`exports_files(${list([basename(path)])})`]]);
  }
  const label = `${isInTargetsPackage ? "" : `//${folder}`}:${isLibrary ? attribute : relative(folder, path)}`;
  const setting = `${attribute} = ${JSON.stringify(label)}`;
  const call = [target.useExtension ?? [], `tsmono.checks(${setting})`].flat();
  steps.push(isAtRoot ? ["MODULE.bazel", call] : [target.label, [`${setting},`]]);

  return [
    `${path} exists, but the checks were not told of it.`,
    ...steps.flatMap(([place, lines]) => [`Add to ${place}:`, ...lines.map((line) => `  ${line}`)]),
  ].join("\n");
}

export function legacyConfigAdvice(path: string): string {
  return [
    `${path} is in ESLint's old format, and the checks work only with flat configs. Convert it with:`,
    `  npx @eslint/migrate-config ${path}`,
    "Then delete the old file and run this test again. It will show how to name the new config.",
  ].join("\n");
}

function library(name: string, srcs: string[], deps: string[]): string[] {
  return [
    LOAD,
    "js_library(",
    `    name = "${name}",`,
    `    srcs = ${list(srcs)},`,
    '    visibility = ["//visibility:public"],',
    ...(deps.length > 0 ? [`    deps = ${list(deps)},`] : []),
    ")",
  ];
}

function list(items: readonly string[]): string {
  return `[${items.map((item) => JSON.stringify(item)).join(", ")}]`;
}

function folderOf(path: string): string {
  return path.includes("/") ? dirname(path) : "";
}

/** A config names a plugin in an import or in a plain string, so this looks for the names that a package.json lists. */
function importsOf(path: string, root: string): Imports {
  const text = readFileSync(join(root, path), "utf8");
  const words = text.split(/["'`]/).filter((word) => /^\S+$/.test(word));
  words.push(...[...text.matchAll(/^\s*- ([\w@./-]+)\s*$/gm)].map(([, item = ""]) => item));
  const scripts = [...text.matchAll(/(?:from|import|require)\W+?["'](\.\.?\/[^"']+\.\w+)["']/g)];

  const labels = new Map<string, string>();
  for (let folder = folderOf(path); ; folder = folderOf(folder)) {
    for (const name of dependencyNames(join(root, folder, "package.json"))) {
      if (labels.has(name) || !words.some((word) => `${word}/`.startsWith(`${name}/`))) continue;
      labels.set(name, `//${folder}:node_modules/${name}`);
    }
    if (folder === "") break;
  }
  return {
    files: [...new Set([path, ...scripts.map(([, file = ""]) => join(dirname(path), file))])],
    packages: [...labels.values()].sort(),
  };
}

/** The packages that a package.json lists, if the file exists. */
export function dependencyNames(path: string): string[] {
  if (!existsSync(path)) return [];
  const text = readFileSync(path, "utf8").replace(/^\ufeff/, "");
  const { dependencies, devDependencies } = JSON.parse(text) as Record<string, object | undefined>;
  return Object.keys({ ...dependencies, ...devDependencies });
}

// Checks that the released files keep the boundaries that docs/contributing.md describes.
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { listFiles, unpack } from "../e2e/harness/files.ts";

const folder = unpack("release");
const released = listFiles(folder)
  .filter((path) => /\.([cm]?ts|bzl|bazel|sh)$/.test(path))
  .map((path) => ({ path, text: readFileSync(join(folder, path), "utf8") }));

const matching = (files, where: RegExp, what: RegExp) =>
  files.filter(({ path, text }) => where.test(path) && what.test(text)).map(({ path }) => path);

/** The files that a file imports when it runs. An import of types alone cannot make a cycle. */
function importsOf({ path, text }) {
  const found = text.matchAll(/^(?:import|export)(?! type\b)(?:[^;"]*from)? "(\.[^"]+)";/gm);
  return [...found].map(([, target]) => posix.join(posix.dirname(path), target));
}

function importCycles(files) {
  const graph = new Map(files.map((file) => [file.path, importsOf(file)]));
  return [...graph.keys()].filter((start) => {
    const reached = new Set(graph.get(start));
    for (const path of reached) for (const next of graph.get(path) ?? []) reached.add(next);
    return reached.has(start);
  });
}

function importsOfInternals(files) {
  const programOf = (path) => path.split("/", 2).join("/");
  const isPublic = (target) =>
    /^packages\/((common|input-tree|npm)\/[^/]+$|[^/]+\/index\.ts$)/.test(target);
  return files.flatMap((file) =>
    importsOf(file)
      .filter((target) => programOf(target) !== programOf(file.path) && !isPublic(target))
      .map((target) => `${file.path} imports ${target}`),
  );
}

const RULES = [
  {
    rule: "only the engine seam names an engine's store",
    violations: (files) => matching(files, /^(?!(tools|packages)\/engine\/)/, /\.aspect_rules_js/),
    broken: { "tools/lint/a.bzl": 'x = ".aspect_rules_js"' },
  },
  {
    rule: "only npm-store.ts knows the layout of a store",
    // vitest's preloaded file is CommonJS, which an older Node cannot let import an ES module.
    violations: (files) =>
      matching(
        files,
        /^(?!.*\/(npm-store\.ts|declared-packages\.cts)$)/,
        /node_modules\\\/\(?\\\.[[(/)]/,
      ),
    broken: { "packages/a/a.ts": String.raw`/node_modules\/\.[^/]+/.test(path);` },
  },
  {
    rule: "only packages/common calls rmSync, which mishandles symlinks in some releases of Node",
    violations: (files) => matching(files, /^packages\/(?!common\/)/, /\brmSync\b/),
    broken: { "packages/a/a.ts": "fs.rmSync(path, { force: true });" },
  },
  {
    rule: "tools/ loads nothing from packages/",
    violations: (files) => matching(files, /^tools\//, /^load\("\/\/packages/m),
    broken: { "tools/a/BUILD.bazel": 'load("//packages:a.bzl", "a")' },
  },
  {
    rule: "no file switches off Buildifier's check of private loads",
    violations: (files) => matching(files, /./, /disable=bzl-visibility/),
    broken: { "a.bzl": `# buildifier: disable=${"bzl-visibility"}` },
  },
  {
    rule: "every .bzl file under private/ declares its visibility",
    violations: (files) => matching(files, /\/private\/.*\.bzl$/, /^(?![^]*\nvisibility\()/),
    broken: { "tools/a/private/a.bzl": '"""A."""\n' },
  },
  {
    rule: "a program imports only the shared libraries and another's index.ts",
    violations: importsOfInternals,
    broken: { "packages/a/a.ts": 'import { b } from "../b/inner.ts";' },
  },
  {
    rule: "no files import each other in a circle",
    violations: importCycles,
    broken: { "a.ts": 'import "./b.ts";', "b.ts": 'export { a } from "./a.ts";' },
  },
];

test.for(RULES)("$rule", ({ violations, broken }) => {
  expect(violations(released)).toEqual([]);
  const planted = Object.entries(broken).map(([path, text]) => ({ path, text }));
  expect(violations(planted)).not.toEqual([]);
});

// Decides which of a target's srcs vitest runs as test files.
import { join, relative } from "node:path";
import type { TestProject, Vitest } from "vitest/node";
import { viteOf, type Installation } from "./installation.mts";
import { UsageError, type Settings, type TestResult } from "./messages.mts";

type ProjectFiles = Awaited<ReturnType<TestProject["globTestFiles"]>>;

export interface Selection {
  /** The files that this shard runs, and the same files by project. */
  files: Set<string>;
  byProject: Map<TestProject, ProjectFiles>;
  /** Those that run only because nothing tells whether they are tests or helpers. */
  mayBeHelpers: Set<string>;
  leftOut: TestResult[];
}

interface Choice {
  /** Whether the config's patterns decide. If not, any of the srcs may be a test file. */
  byConfig: boolean;
  cliExclude: string[] | undefined;
  /** A file runs only if its path has one of these in it. */
  filters: string[];
}

const LEFT_OUT = "The include, exclude, dir or projects of the vitest config leave this file out.";

/** A glob pattern that matches this path alone. */
export function asPattern(path: string): string {
  return path.replace(/[()[\]{}*?|!+@\\]/g, "\\$&");
}

const isScript = (path: string): boolean => /(?<!\.d)\.[cm]?[jt]sx?$/.test(path);

function isNamedLikeTest(path: string): boolean {
  return isScript(path) && /(^|[/._-])(test|spec)\.[^./]+$/.test(path);
}

export async function selectFiles(
  vitest: Vitest,
  settings: Settings,
  { byConfig, cliExclude, filters }: Choice,
): Promise<Selection> {
  const { label, root, shard, srcs } = settings;
  const found = new Map<TestProject, ProjectFiles>();
  for (const project of vitest.projects) {
    const files = byConfig ? project.globTestFiles() : candidates(project, settings, cliExclude);
    found.set(project, await files);
  }
  const declared = new Set(srcs);
  const all = [...found.values()].flatMap((project) => [
    ...project.testFiles,
    ...project.typecheckTestFiles,
  ]);
  const selected = new Set(all.filter((file) => declared.has(file)));
  if (selected.size === 0 && !byConfig && !vitest.config.passWithNoTests) {
    throw new UsageError(`${label} has no test file. Add one, such as NAME.test.ts, to its srcs.`);
  }

  const matches = (file: string): boolean =>
    filters.length === 0 || filters.some((filter) => relative(root, file).includes(filter));
  const matching = [...selected].filter(matches).sort();
  if (matching.length === 0 && filters.length > 0) {
    throw new UsageError(
      `No test file of ${label} has ${filters.join(" or ")} in its path. If that is a part of a ` +
        `value in args, which Bazel splits at spaces, write it in quotes: "'two words'".`,
    );
  }
  const files = new Set(matching.filter((_, index) => index % shard.count === shard.index));
  const ours = (list: string[]): string[] => list.filter((file) => files.has(file));
  const byProject = new Map<TestProject, ProjectFiles>();
  for (const [project, { testFiles, typecheckTestFiles }] of found) {
    byProject.set(project, {
      testFiles: ours(testFiles),
      typecheckTestFiles: ours(typecheckTestFiles),
    });
  }
  const running = [...byProject.values()].flatMap(({ testFiles }) => testFiles);
  const leftOut = srcs.filter((file) => isNamedLikeTest(file) && !selected.has(file));
  return {
    files,
    byProject,
    mayBeHelpers: new Set(byConfig ? [] : running.filter((file) => !isNamedLikeTest(file))),
    leftOut: (shard.index === 0 ? leftOut.filter(matches) : []).map((file) => ({
      file,
      name: relative(root, file),
      skipped: LEFT_OUT,
    })),
  };
}

/** Every script in srcs, except those that are known to be helpers or to belong to the config. */
async function candidates(
  project: TestProject,
  { srcs, root }: Settings,
  cliExclude: string[] | undefined,
): Promise<ProjectFiles> {
  const { config } = project;
  const scripts = srcs.filter(isScript);
  const named = scripts.filter(isNamedLikeTest);
  const { configFile, configFileDependencies } = viteOf(project).config;
  const { setupFiles, globalSetup, snapshotSerializers, snapshotEnvironment, runner, diff } =
    config;
  const setUp = [setupFiles, globalSetup, snapshotSerializers, snapshotEnvironment, runner, diff]
    .flat()
    .filter((file) => typeof file === "string");
  const helpers = new Set([configFile, ...configFileDependencies, config.environment, ...setUp]);
  const isOtherKind = /(^|\/)__mocks__\/|\.(bench|benchmark)\.[^./]+$/;
  let others = scripts.filter(
    (file) =>
      !isNamedLikeTest(file) && !helpers.has(file) && !isOtherKind.test(relative(root, file)),
  );
  if (others.length > 0) {
    const imported = await importedFiles(project, [...named, ...setUp, ...others], new Set(others));
    others = others.filter((file) => !imported.has(file));
  }

  config.include = [...named, ...others].map(asPattern);
  config.exclude = cliExclude ?? [];
  if (cliExclude === undefined && !config.typecheck.enabled) {
    return { testFiles: [...named, ...others], typecheckTestFiles: [] };
  }
  const { testFiles, typecheckTestFiles } = await project.globTestFiles();
  const isTypeTest = (file: string): boolean =>
    typecheckTestFiles.includes(file) && !isNamedLikeTest(file);
  return { testFiles: testFiles.filter((file) => !isTypeTest(file)), typecheckTestFiles };
}

/**
 * Those of `wanted` that are imported, directly or through each other, by an earlier one of
 * `entries`. Any test in such a file runs as a part of the file that imports it.
 */
async function importedFiles(
  project: TestProject,
  entries: string[],
  wanted: Set<string>,
): Promise<Set<string>> {
  const vite = viteOf(project);
  const imported = new Set<string>();
  const visited = new Set<string>();
  const visit = async (file: string, entry: string): Promise<void> => {
    if (visited.has(file) || imported.size === wanted.size) return;
    visited.add(file);
    // A file that cannot be transformed fails later, with vitest's own message.
    const result = await vite.transformRequest(file, { ssr: true }).catch(() => null);
    for (const url of result?.deps ?? []) {
      const path = url.startsWith("/@fs/") ? url.slice(4) : join(vite.config.root, url);
      if (!wanted.has(path) || path === entry) continue;
      imported.add(path);
      await visit(path, entry);
    }
  };
  for (const entry of entries) await visit(entry, entry);
  // The coverage provider has not started yet, and has to see these files when they load.
  if (project.config.coverage.enabled) vite.moduleGraph.invalidateAll();
  return imported;
}

/**
 * Makes `vitest.start()` run the selected files and no others. Its own filters match parts of
 * paths, so they cannot do that; each project's public `globTestFiles` is replaced instead. The
 * returned function throws unless vitest really took its files from there.
 */
export function restrictTo(
  vitest: Vitest,
  { byProject, files }: Selection,
  { version }: Installation,
): () => void {
  const unasked = new Set(byProject.keys());
  for (const [project, projectFiles] of byProject) {
    project.globTestFiles = () => {
      unasked.delete(project);
      return Promise.resolve(projectFiles);
    };
  }
  return () => {
    if (unasked.size === 0 && vitest.state.getFilepaths().every((file) => files.has(file))) return;
    throw new UsageError(
      `vitest ${version} chooses its test files in a way that rules_tsmono does not know. ` +
        "Upgrade rules_tsmono, or use an earlier vitest.",
    );
  };
}

// Every change that is made to the user's config. docs/vitest.md lists them, key by key.
import { writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin, ViteUserConfig } from "vitest/config";
import type { Vitest } from "vitest/node";
import { viteOf, type Installation, type Options } from "./installation.mts";
import { UsageError, type Settings } from "./messages.mts";
import { keepPresentProjects } from "./projects.mts";
import { asPattern } from "./selection.mts";

/** The `test` key of a config, with what vitest 4 has removed. */
export type TestConfig = NonNullable<ViteUserConfig["test"]> & {
  minWorkers?: number | string;
  poolOptions?: Record<string, object>;
  workspace?: unknown;
};

const SELECTION_KEYS = ["include", "exclude", "includeSource", "dir", "projects", "workspace"];

/**
 * What to merge into the root config. Once vitest has loaded that config, `stated.selection` says
 * whether it chooses the test files.
 */
export function configOverrides(
  { major }: Installation,
  settings: Settings,
  options: Options,
): { overrides: ViteUserConfig; stated: { selection: boolean } } {
  const stated = { selection: false };
  let adjusted = false;
  const adjust = (config: ViteUserConfig): void => {
    // From vitest 5 on, a project that extends the root config inherits this plugin.
    if (adjusted) return;
    adjusted = true;
    const test: TestConfig = (config.test ??= {});
    keepPresentProjects(config, settings, major);
    const given = { ...test, ...options } as TestConfig;
    stated.selection = Object.entries(given).some(
      ([key, value]) => SELECTION_KEYS.includes(key) && value !== undefined,
    );
    if (!statesWorkers(given)) {
      // Before vitest 3.2.4, the default minimum is the number of cores, whatever the maximum is.
      Object.assign(test, { maxWorkers: settings.workers }, major < 4 && { minWorkers: 1 });
    }
    adjustCoverage(test, options, settings);
    // Nothing outlives the run, so writing a cache would be wasted time.
    Object.assign(test, { cache: false }, major >= 5 && { fsModuleCache: false });
    config.cacheDir ??= join(settings.root, "node_modules/.vite");
  };
  const plugins: Plugin[] = [
    { name: "rules_tsmono:config", enforce: "pre", config: { order: "pre", handler: adjust } },
  ];
  if (Object.keys(settings.sources).length > 0) plugins.push(sourcesPlugin(settings));
  return { overrides: { plugins }, stated };
}

function statesWorkers({ maxWorkers, minWorkers, poolOptions = {} }: TestConfig): boolean {
  const poolKeys = Object.values(poolOptions).flatMap((pool) => Object.keys(pool));
  return (maxWorkers ?? minWorkers) !== undefined || poolKeys.some((key) => /^m(in|ax)/.test(key));
}

function adjustCoverage(test: TestConfig, options: Options, settings: Settings): void {
  const user = { ...test.coverage, ...options.coverage };
  const { coverage, shard, label } = settings;
  if (user.thresholds !== undefined && (user.enabled || coverage) && shard.count > 1) {
    throw new UsageError(
      `${label}: coverage.thresholds cannot be checked, because each shard runs only a part of ` +
        "the tests. Remove shard_count.",
    );
  }
  if (coverage === undefined) return;
  // vitest 5 matches paths relative to a project's root. Bazel drops other files of these names.
  const include = coverage.files.flatMap((file) => [
    asPattern(file),
    `**/${asPattern(basename(file))}`,
  ]);
  test.coverage = {
    // Thresholds apply to the files that the user's config chooses, so those are left as they are.
    ...(user.thresholds ? {} : { include, exclude: ["**/node_modules/**"], allowExternal: true }),
    ...test.coverage,
    enabled: true,
    reportOnFailure: true,
    reporter: [["lcovonly", { projectRoot: "/" }]],
    reportsDirectory: coverage.folder,
  };
}

/**
 * Outside Bazel there is no `cart.js` beside `cart.ts`, and Vite takes an import of the first for
 * the second. This plugin does the same where Bazel has compiled one.
 */
function sourcesPlugin({ sources }: Settings): Plugin {
  let hasUserPlugins = true;
  return {
    name: "rules_tsmono:sources",
    enforce: "pre",
    configResolved({ plugins }) {
      const isBuiltIn = /^(alias$|(builtin|native|rules_tsmono|vite|vitest):|vitest$)/;
      hasUserPlugins = plugins.some(({ name }) => !isBuiltIn.test(name));
    },
    async resolveId(id, importer, options) {
      // Asking Vite costs a third of the time to load a file, and only a plugin could change this.
      const isRelative = !hasUserPlugins && importer !== undefined && id.startsWith(".");
      const known = isRelative && sources[join(dirname(importer), id)];
      if (known) return known;
      const resolved = await this.resolve(id, importer, { ...options, skipSelf: true });
      const source = resolved && sources[resolved.id];
      return source ? { ...resolved, id: source } : resolved;
    },
  };
}

/** Makes the changes that each project needs, since a project does not inherit the root config. */
export function adjustProjects(
  vitest: Vitest,
  installation: Installation,
  settings: Settings,
): void {
  for (const [index, project] of vitest.projects.entries()) {
    // The files of npm packages lie outside the input tree.
    viteOf(project).config.server.fs.strict = false;
    if (settings.snapshotJournal === undefined) continue;
    const file = join(settings.scratch, `snapshot-environment-${index}.mjs`);
    const user = project.config.snapshotEnvironment;
    writeFileSync(file, journalModule(user, installation, settings.snapshotJournal));
    project.config.snapshotEnvironment = file;
  }
}

/** The source of a snapshot environment that wraps the user's, or else vitest's default. */
function journalModule(user: string | undefined, vitest: Installation, journal: string): string {
  const entry = vitest.resolve(vitest.major >= 5 ? "vitest/runtime" : "vitest/snapshot");
  const wrapper = fileURLToPath(new URL("snapshot-journal.mjs", import.meta.url));
  return [
    `import { withJournal } from ${JSON.stringify(wrapper)};`,
    user === undefined
      ? `import { VitestSnapshotEnvironment } from ${JSON.stringify(entry)};
         const environment = new VitestSnapshotEnvironment();`
      : `import environment from ${JSON.stringify(user)};`,
    `export default withJournal(environment, ${JSON.stringify(journal)});`,
  ].join("\n");
}

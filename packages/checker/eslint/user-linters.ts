import { basename, dirname, join, relative } from "node:path";
import type { ESLint, Linter } from "eslint";
import { NestedConfigError } from "../core/outcome.ts";
import { appliesTo } from "../core/user-tool.ts";
import type { FixFilter, Linters } from "./linters.ts";
import { ProjectList } from "./project-list.ts";
import { userTypeScript } from "./user-typescript.ts";

interface Setup {
  root: string;
  /** The workspace path of the config that the target or the workspace names. */
  config: string;
  /** Settings that are added to the user's when reporting. */
  observer: Linter.Config;
  /** Is called with what the config says of a file, before that file is linted. */
  prepare: (settings: Linter.Config) => void;
}

/** The options of typescript-eslint's parser that name tsconfigs. */
interface ParserOptions {
  project?: string | string[] | boolean | null;
  tsconfigRootDir?: string;
}

/** The name of a file that is only asked about, and need not exist. */
const PROBE = "tsmono-probe.js";

/** The user's ESLint, finding its configs as it would at the workspace root. */
export class UserLinters implements Linters {
  readonly version: string;
  readonly #eslint: typeof ESLint;
  readonly #setup: Setup;
  readonly #instances = new Map<string, ESLint>();
  #projects: ProjectList | undefined;

  constructor(eslint: typeof ESLint, setup: Setup) {
    this.version = eslint.version;
    this.#eslint = eslint;
    this.#setup = setup;
  }

  async reporter(path: string): Promise<ESLint | undefined> {
    if (await this.#isInIgnoredFolder(path)) return undefined;
    const settings = await this.#settingsOf(path);
    if (!settings) return undefined;
    this.#setup.prepare(settings);
    return this.#instance(path, false, await this.#narrowedProject(path, settings));
  }

  async fixer(path: string, fix: FixFilter): Promise<ESLint> {
    if (!process.argv.includes("--fix")) process.argv.push("--fix");
    const settings = (await this.#settingsOf(path)) ?? {};
    return this.#instance(path, fix, await this.#narrowedProject(path, settings));
  }

  /**
   * ESLint 10 never enters a folder that the config above it ignores, so it does not see a config in
   * there. Its API, given a file, would go straight to the nearest config.
   */
  async #isInIgnoredFolder(path: string): Promise<boolean> {
    const { root, config } = this.#setup;
    const folder = dirname(await this.#configOf(path));
    if (folder === dirname(config) || !appliesTo(config, `${folder}/`)) return false;
    if (await this.#isInIgnoredFolder(folder)) return true;

    const outer = join(root, await this.#configOf(folder));
    const eslint =
      this.#instances.get(outer) ??
      new this.#eslint({
        cwd: dirname(outer),
        overrideConfigFile: outer,
        // A file is exempt from the patterns for files, but never from those for its folders.
        overrideConfig: { ignores: [`!**/${PROBE}`] },
      });
    this.#instances.set(outer, eslint);
    return eslint.isPathIgnored(join(root, folder, PROBE));
  }

  /** What the config says of a file, or nothing if it ignores the file. */
  async #settingsOf(path: string): Promise<Linter.Config | undefined> {
    const { root, config } = this.#setup;
    try {
      const eslint = this.#instance(path, false);
      return (await eslint.calculateConfigForFile(join(root, path))) as Linter.Config | undefined;
    } catch (error) {
      const used = await this.#configOf(path);
      if (used === config) throw error;
      throw new NestedConfigError(`${path} is linted by ${used}, which failed.`, { cause: error });
    }
  }

  async #configOf(path: string): Promise<string> {
    const { root, config } = this.#setup;
    const found = await this.#instance(path, false).findConfigFile(join(root, path));
    return found === undefined ? config : relative(root, found);
  }

  /**
   * The tsconfigs of `parserOptions.project` that can include a file. They start from its config's folder,
   * as for `eslint .` in a package, where the parser would take this process's working folder.
   */
  async #narrowedProject(
    path: string,
    settings: Linter.Config,
  ): Promise<ParserOptions | undefined> {
    const { root } = this.#setup;
    const { project, tsconfigRootDir } = (settings.languageOptions?.parserOptions ??
      {}) as ParserOptions;
    const ts = userTypeScript();
    if (!ts || !project || project === true) return undefined;
    this.#projects ??= new ProjectList(ts);
    const base = tsconfigRootDir ?? join(root, dirname(await this.#configOf(path)));
    const narrowed = this.#projects.narrow([project].flat(), base, join(root, path));
    return narrowed && { project: narrowed, tsconfigRootDir: base };
  }

  #instance(path: string, fix: FixFilter | false, parserOptions?: ParserOptions): ESLint {
    const location = this.#location(path);
    const key = JSON.stringify([location, Boolean(fix), parserOptions]);
    const overrideConfig = [
      fix ? {} : this.#setup.observer,
      parserOptions ? { languageOptions: { parserOptions: { ...parserOptions } } } : {},
    ].filter((settings) => Object.keys(settings).length > 0);
    const instance =
      this.#instances.get(key) ?? new this.#eslint({ ...location, fix, overrideConfig });
    this.#instances.set(key, instance);
    return instance;
  }

  /** ESLint 10 looks for a config from each file upwards, and older ones from their working folder. */
  #location(path: string): ESLint.Options {
    const { root, config } = this.#setup;
    if (!/^eslint\.config\.[cm]?[jt]s$/.test(basename(config)) || !appliesTo(config, path)) {
      return { cwd: root, overrideConfigFile: join(root, config) };
    }
    return { cwd: Number.parseInt(this.version) >= 10 ? root : join(root, dirname(config)) };
  }
}

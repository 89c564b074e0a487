// Chooses the linters and the formatter of each package's `files`, and of the targets that people write.
import { configFiles, TOOLS, type Check, type CheckRun } from "../fast-paths/checks.ts";
import { listIn, unique } from "../lists.ts";
import { EMPTY_LIST, type Attributes } from "../starlark/target.ts";
import { isCode, relativeTo } from "../workspace/paths.ts";
import type { Package } from "../workspace/workspace.ts";
import { labelOf, type Context } from "./context.ts";
import { linkLabel, type Libraries } from "./libraries.ts";
import { Needs } from "./needs.ts";

/** The order in which workspace_package takes a tool that has a config for the formatter. */
const FORMATTERS = ["oxfmt", "prettier", "biome"];

function toolsDoing(check: Check, tools: readonly string[]): string[] {
  return tools.filter((tool) => TOOLS[tool]?.checks.includes(check)).sort();
}

export class CheckConfigs {
  readonly #context: Context;
  readonly #libraries: Libraries;
  readonly #runs: Map<Package, CheckRun[]>;

  /** `runs` are the runs of linters and formatters that the checks of each package's `files` stand for. */
  constructor(context: Context, libraries: Libraries, runs: Map<Package, CheckRun[]>) {
    this.#context = context;
    this.#libraries = libraries;
    this.#runs = runs;
  }

  /** The attributes of workspace_package that make its checks those runs, whatever `tsmono.checks` says. */
  attributesOf(pkg: Package): Attributes {
    const { workspace } = this.#context;
    const runs = listIn(this.#runs, pkg);
    const own = this.#configsOf(pkg);
    const configs: Attributes = {};
    for (const { tool, config } of runs) {
      if (config !== undefined)
        configs[`${tool}_config`] = labelOf(pkg, workspace.ownerOf(config), `${tool}_config`);
    }
    for (const [tool, config] of own) {
      const files = this.#filesOf(pkg, config).map((file) => relativeTo(pkg.folder, file));
      configs[`${tool}_config`] = files.length > 1 ? files : files[0];
      configs[`${tool}_config_deps`] = this.#depsOf(pkg, tool, config).sort();
    }

    const running = runs.map(({ tool }) => tool);
    const configured = Object.keys(TOOLS).filter((tool) => `${tool}_config` in configs);
    const linters = toolsDoing("lint", running);
    const formatter = toolsDoing("format", running)[0] ?? "none";
    const isUsual = linters.join() === toolsDoing("lint", configured).join();
    const usualFormatter = FORMATTERS.find((tool) => configured.includes(tool)) ?? "none";
    const noLimit = workspace.read("MODULE.bazel").includes("max_warnings") ? -1 : undefined;
    return {
      linters: isUsual ? undefined : linters.length > 0 ? linters : EMPTY_LIST,
      formatter: formatter === usualFormatter ? undefined : formatter,
      max_warnings: runs.some(({ deniesWarnings }) => deniesWarnings) ? 0 : noLimit,
      ...configs,
    };
  }

  /** The attributes of `tsmono.checks`, which give hand-written targets the workspace's own tools and configs. */
  workspaceAttributes(): Attributes {
    const { packages, root } = this.#context.workspace;
    const tools = unique(
      listIn(this.#runs, root).map(({ tool }) => tool),
      packages.flatMap((pkg) => [...this.#configsOf(pkg).keys()]),
    );
    const atRoot = [...this.#configsOf(root).keys()].map((tool) => `${tool}_config`);
    const linters = toolsDoing("lint", tools);
    return {
      linters: linters.length > 0 ? linters : EMPTY_LIST,
      formatter: tools.find((tool) => toolsDoing("format", [tool]).length > 0) ?? "none",
      ...Object.fromEntries(atRoot.map((name) => [name, `//:${name}`])),
      folder_configs: packages
        .slice(1)
        .flatMap((pkg) =>
          [...this.#configsOf(pkg).keys()].map((tool) => labelOf(undefined, pkg, `${tool}_config`)),
        ),
    };
  }

  /** The config beside a package's package.json for each tool that is installed there. */
  #configsOf(pkg: Package): Map<string, string> {
    const entries = Object.entries(TOOLS).flatMap(
      ([tool, { configs, npm }]): [string, string][] => {
        const config = pkg.files.find((file) => configs.test(relativeTo(pkg.folder, file)));
        const isInstalled = this.#context.workspace.versionOf(npm, pkg) !== undefined;
        return config !== undefined && isInstalled ? [[tool, config]] : [];
      },
    );
    return new Map(entries);
  }

  /** A config, and the files of its own package that it imports. */
  #filesOf(pkg: Package, config: string): string[] {
    const { workspace, references } = this.#context;
    const files = new Set([config]);
    for (const file of files) {
      for (const { path = "", isImport } of references.of(file))
        if (isImport && workspace.files.has(path) && workspace.ownerOf(path) === pkg)
          files.add(path);
    }
    return [...files];
  }

  #depsOf(pkg: Package, tool: string, config: string): string[] {
    const { workspace } = this.#context;
    const { root } = workspace;
    const { ofRoot } = this.#libraries;
    // A config that is not fully understood may load any package.
    if (!configFiles(this.#context, config)) return [":task_deps", labelOf(pkg, root, "shared")];
    if (!isCode(config)) return [];
    const needs = new Needs(this.#context, pkg).addFiles(this.#filesOf(pkg, config));
    // workspace_package adds a package's own copy of the tool by itself.
    if (pkg !== root && pkg.npm.has(tool)) needs.npm.delete(tool);
    else needs.npm.add(tool);
    // ESLint loads a config that is written in TypeScript with jiti.
    if (/ts$/.test(config)) needs.npm.add("jiti");
    return unique(
      [...needs.npm].filter((name) => pkg.npm.has(name)).map((name) => `:node_modules/${name}`),
      [...needs.packages].map(([to, name]) => linkLabel(root, pkg, to, name, pkg)),
      ofRoot.labels(pkg, needs),
    );
  }
}

// Recognises the runs of a linter or a formatter that the attached checks can make in their place.
import { unique } from "../lists.ts";
import { labelOf, type Context } from "../plan/context.ts";
import { linkLabel, npmLabels } from "../plan/libraries.ts";
import { Needs } from "../plan/needs.ts";
import { library } from "../plan/package-targets.ts";
import { EMPTY_LIST, type Attributes, type Target } from "../starlark/target.ts";
import { folderOf, isCode, nameOf, relativeTo } from "../workspace/paths.ts";
import { ts } from "../workspace/typescript.ts";
import type { Package } from "../workspace/workspace.ts";

type Check = "lint" | "format";

const TOOLS: Record<string, { command: RegExp; npm: string; configs: RegExp; checks: Check[] }> = {
  eslint: {
    command: /^eslint( \.)?$/,
    npm: "eslint",
    configs: /^eslint\.config\.[cm]?[jt]s$/,
    checks: ["lint"],
  },
  oxlint: {
    command: /^oxlint( \.)?$/,
    npm: "oxlint",
    configs: /^(\.oxlintrc\.json|oxlint\.config\.)/,
    checks: ["lint"],
  },
  biome: {
    command: /^biome (check|ci)( \.)?$/,
    npm: "@biomejs/biome",
    configs: /^\.?biome\.jsonc?$/,
    checks: ["lint", "format"],
  },
  prettier: {
    command: /^prettier (\. (--check|-c)|(--check|-c) \.)$/,
    npm: "prettier",
    configs: /^(\.prettierrc|prettier\.config\.)/,
    checks: ["format"],
  },
  oxfmt: {
    command: /^oxfmt (--check( \.)?|\. --check)$/,
    npm: "oxfmt",
    configs: /^(\.oxfmtrc\.json|oxfmt\.config\.)/,
    checks: ["format"],
  },
};

/** Configs and plugins that read nothing but the linted file and its types. Any other may read anything. */
const SELF_CONTAINED =
  /^(eslint\/config|@eslint\/js|globals|typescript-eslint|@typescript-eslint\/.*|@stylistic\/.*|eslint-config-prettier(\/flat)?|eslint-plugin-(react|react-hooks|react-refresh|jsx-a11y|only-warn|promise|regexp|simple-import-sort|unused-imports)|(node:)?(path|url))$/;

/** With these, the attached checks would do more than the script does, or divide what must stay whole. */
const OTHER_CONFIGS = /^(\.markdownlint.*|\.buildifier\.json|\w+-suppressions\.json)$/;

/** One tool's run on the files of a package, and on those of the packages below it. */
export interface CheckRun {
  tool: string;
  checks: Check[];
  config: string | undefined;
  /** The files of the workspace that the config consists of. */
  files: string[];
  deniesWarnings: boolean;
}

/** A config with the files of the workspace that it imports, if nothing in them can read further files. */
function configFiles({ workspace, references }: Context, config: string): string[] | undefined {
  if (!isCode(config))
    return /extends|[pP]lugins|maxWarnings|^\s*"[^"]*"\s*$/.test(workspace.read(config))
      ? undefined
      : [config];
  const files = new Set([config]);
  for (const file of files) {
    const text = workspace.read(file);
    const isKnown = (name: string): boolean =>
      name.startsWith(".") ||
      SELF_CONTAINED.test(name) ||
      references.of(file).some((one) => one.name !== undefined && name.startsWith(one.name));
    if (
      /process\.|import\(|plugins: \[/.test(text) ||
      !ts.preProcessFile(text, true, true).importedFiles.every(({ fileName }) => isKnown(fileName))
    )
      return undefined;
    for (const { path, name, isImport, generated } of references.of(file)) {
      const imported =
        name === undefined ? [path] : (workspace.named(name)?.files.filter(isCode) ?? []);
      if (isImport && generated !== undefined) return undefined;
      for (const one of isImport ? imported : [])
        if (one !== undefined && isCode(one)) files.add(one);
    }
  }
  return [...files];
}

export function checkRunOf(context: Context, pkg: Package, command: string): CheckRun | undefined {
  const { root, files: all } = context.workspace;
  const plain = command.replace(/ --max-warnings[= ]0\b/, "");
  const [tool, description] =
    Object.entries(TOOLS).find(([, one]) => one.command.test(plain)) ?? [];
  // The other tools take their ignore files from the folder in which they run.
  if (tool === undefined || !description || (pkg !== root && tool !== "eslint")) return undefined;
  const scope = pkg === root ? [...all] : pkg.files;
  const [own, other] = scope.filter((file) => description.configs.test(nameOf(file)));
  const config = own ?? root.files.find((file) => description.configs.test(file));
  const owner = config === undefined ? root : context.workspace.ownerOf(config);
  const isPlain =
    other === undefined &&
    (own === undefined || folderOf(own) === pkg.folder) &&
    (config !== undefined || tool !== "eslint") &&
    /^\d/.test(context.workspace.versionOf(description.npm, owner) ?? "") &&
    context.workspace.versionOf(description.npm, owner) ===
      context.workspace.versionOf(description.npm, pkg) &&
    !/^"|plugins/.test(
      tool === "prettier"
        ? JSON.stringify(
            context.workspace.packages
              .map(({ manifest }) => manifest.prettier ?? 0)
              .find(Boolean) ?? 0,
          )
        : "",
    ) &&
    ![...scope, ...root.files].some((file) => OTHER_CONFIGS.test(nameOf(file)));
  const files = config === undefined ? [] : configFiles(context, config);
  return isPlain && files
    ? { tool, checks: description.checks, config, files, deniesWarnings: plain !== command }
    : undefined;
}

/** The library of a run's config, with the package that holds it. */
export function configTarget(
  context: Context,
  { tool, config, files }: CheckRun,
): [Package, Target][] {
  const { workspace } = context;
  if (config === undefined) return [];
  const pkg = workspace.ownerOf(config);
  const links = [...new Needs(context, pkg).addFiles([config]).packages].map(([to, name]) =>
    linkLabel(workspace.root, pkg, to, name, pkg),
  );
  const attrs = {
    srcs: files
      .filter((file) => workspace.ownerOf(file) === pkg)
      .map((file) => relativeTo(pkg.folder, file)),
    deps: isCode(config)
      ? unique(pkg === workspace.root ? [] : npmLabels(pkg, pkg), links, [
          labelOf(pkg, workspace.root, "shared"),
        ])
      : [],
    visibility: ["//visibility:public"],
  };
  return [[pkg, library(`${tool}_config`, attrs)]];
}

/** The attributes that make a target's checks those runs, whatever `tsmono.checks` says. */
export function checkAttributes(
  { workspace }: Context,
  from: Package | undefined,
  runs: readonly CheckRun[],
): Attributes {
  const doing = (check: Check): string[] =>
    runs.filter(({ checks }) => checks.includes(check)).map(({ tool }) => tool);
  const configs = runs.flatMap(({ tool, config }) =>
    config === undefined
      ? []
      : [[`${tool}_config`, labelOf(from, workspace.ownerOf(config), `${tool}_config`)]],
  );
  const noLimit = from && workspace.read("MODULE.bazel").includes("max_warnings") ? -1 : undefined;
  return {
    linters: doing("lint").length > 0 ? doing("lint") : EMPTY_LIST,
    formatter: doing("format")[0] ?? "none",
    max_warnings: from && runs.some(({ deniesWarnings }) => deniesWarnings) ? 0 : noLimit,
    ...(Object.fromEntries(configs) as Attributes),
  };
}

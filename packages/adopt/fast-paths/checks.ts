// Recognises the runs of a linter or a formatter that the attached checks can make in their place.
import type { Context } from "../plan/context.ts";
import { folderOf, isCode, nameOf } from "../workspace/paths.ts";
import { ts } from "../workspace/typescript.ts";
import type { Package } from "../workspace/workspace.ts";

export type Check = "lint" | "format";

export const TOOLS: Record<
  string,
  { command: RegExp; npm: string; configs: RegExp; checks: Check[] }
> = {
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
export function configFiles(
  { workspace, references }: Context,
  config: string,
): string[] | undefined {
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
      references
        .of(file)
        .some((reference) => reference.name !== undefined && name.startsWith(reference.name));
    if (
      /process\.|import\(|plugins: \[/.test(text) ||
      !ts.preProcessFile(text, true, true).importedFiles.every(({ fileName }) => isKnown(fileName))
    )
      return undefined;
    for (const { path, name, isImport, generated } of references.of(file)) {
      const imported =
        name === undefined ? [path] : (workspace.named(name)?.files.filter(isCode) ?? []);
      if (isImport && generated !== undefined) return undefined;
      for (const target of isImport ? imported : [])
        if (target !== undefined && isCode(target)) files.add(target);
    }
  }
  return [...files];
}

/** Whether the packages in a run's scope have one config between them, in the folder where the tool runs. */
function hasOneConfig(pkg: Package, configs: readonly string[]): boolean {
  return configs.length < 2 && configs.every((config) => folderOf(config) === pkg.folder);
}

/** Whether the package and its config get the same release of the tool, from the registry. */
function hasOneVersion({ workspace }: Context, npm: string, pkg: Package, config = ""): boolean {
  const version = workspace.versionOf(npm, workspace.ownerOf(config)) ?? "";
  return /^\d/.test(version) && version === workspace.versionOf(npm, pkg);
}

/** Whether the `prettier` field of a package.json loads a shared config or a plugin. */
function manifestLoadsPrettierCode({ workspace }: Context): boolean {
  return workspace.packages.some(
    ({ manifest: { prettier } }) =>
      typeof prettier === "string" || JSON.stringify(prettier ?? {}).includes("plugins"),
  );
}

export function checkRunOf(context: Context, pkg: Package, command: string): CheckRun | undefined {
  const { root, files: all } = context.workspace;
  const withoutLimit = command.replace(/ --max-warnings[= ]0\b/, "");
  const [tool, description] =
    Object.entries(TOOLS).find(([, known]) => known.command.test(withoutLimit)) ?? [];
  // The other tools take their ignore files from the folder in which they run.
  if (tool === undefined || !description || (pkg !== root && tool !== "eslint")) return undefined;
  const scope = pkg === root ? [...all] : pkg.files;
  const configs = scope.filter((file) => description.configs.test(nameOf(file)));
  const config = configs[0] ?? root.files.find((file) => description.configs.test(file));

  if (!hasOneConfig(pkg, configs) || (config === undefined && tool === "eslint")) return undefined;
  if (!hasOneVersion(context, description.npm, pkg, config)) return undefined;
  if (tool === "prettier" && manifestLoadsPrettierCode(context)) return undefined;
  if ([...scope, ...root.files].some((file) => OTHER_CONFIGS.test(nameOf(file)))) return undefined;
  const files = config === undefined ? [] : configFiles(context, config);
  const deniesWarnings = withoutLimit !== command;
  return files && { tool, checks: description.checks, config, files, deniesWarnings };
}

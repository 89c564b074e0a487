import { workspacePath } from "../../input-tree/tree-plan.ts";

/** A file that belongs at `path` in the workspace, and that Bazel keeps at `execPath`. */
interface PlacedFile {
  path: string;
  execPath: string;
}

/** A config file that the user has to name in an attribute such as `eslint_config`. */
export interface UnnamedConfig {
  path: string;
  attribute: string;
}

/** A target at or below the checked one. */
export interface Library {
  /** Workspace paths of its outputs, declarations and npm links. */
  files: string[];
  deps: string[];
  /** The targets in its `srcs`. */
  embeds: string[];
}

/** The attributes of a `checker` target. */
export interface Command {
  title: string;
  executable: string;
  args: string[];
  fixArgs: string[] | undefined;
  report: string;
}

/** One run of one tool over one target, as the rules in tools/lint/private describe it. */
export interface Job {
  /** The checked target, such as `//cart:cart`. */
  label: string;
  check: string;
  /** The path of the report's files, without their extensions. */
  output: string;
  /** Workspace paths of the files to check. */
  srcs: string[];
  /** Exec paths of all that the tool may see, but for `configInputs` and `rootFiles`. */
  inputs: string[];
  /** Exec paths of a config that is a target, with all that it imports. */
  configInputs: string[];
  /** The configs and ignore files of every folder from the workspace root down to each source. */
  rootFiles: PlacedFile[];
  /** Workspace path of the config that the target names, or else of `workspaceConfig`. */
  config: string | undefined;
  /** Whether the target names a config itself. */
  configOverridden: boolean;
  /** Workspace path of the config that `tsmono.checks` names. */
  workspaceConfig: string | undefined;
  /** Exec paths of the tool's npm packages by their names, from the user's lockfile or from ours. */
  packages: Map<string, string>;
  /** Exec path of the user's Node, if the tool may load the user's code. */
  node: string | undefined;
  /** Whether each finding in the log names its tool, because the test has several. */
  nameTool: boolean;
  /** The user's executable, for a job of the `checker` rule. */
  command: Command | undefined;
  unnamedConfigs: UnnamedConfig[];
  /** Workspace paths of configs in a format that does not work. */
  legacyConfigs: string[];
  /** The line that defines `tsmono`, if MODULE.bazel lacks it. */
  useExtension: string | undefined;
  /** Whether the caller only wants to know which of `srcs` the tool would check. */
  listOnly: boolean;
  /** Workspace paths of the tsconfig and of all that it compiles, generated files included. */
  tsconfig: string | undefined;
  projectFiles: string[];
  maxWarnings: number;
  /** Exec paths of other tools' fixes. The job checks their texts in place of the sources. */
  after: string[];
  /** Exec path of this tool's fixes for the unchanged sources, in a job that has `after`. */
  firstRun: string | undefined;
  /** Workspace path of the BUILD file. */
  buildFile: string | undefined;
  /** Workspace paths of the tsconfig, what it extends, and the packages that come with it. */
  tsconfigFiles: string[];
  libraries: Map<string, Library>;
}

/** Reads `--name=value` arguments. A value of several parts has tabs between them. */
export function parseJob(args: readonly string[]): Job {
  const values = new Map<string, string[]>();
  for (const argument of args) {
    const equals = argument.indexOf("=");
    if (!argument.startsWith("--") || equals < 0) {
      throw new Error(`Expected --name=value, got "${argument}"`);
    }
    const name = argument.slice(2, equals);
    if (!values.has(name)) values.set(name, []);
    values.get(name)?.push(argument.slice(equals + 1));
  }
  const all = (name: string): string[] => values.get(name) ?? [];
  const pairs = (name: string): [string, string][] =>
    all(name).map((value) => value.split("\t") as [string, string]);
  const required = (name: string): string => {
    const [value] = all(name);
    if (value === undefined) throw new Error(`--${name} is missing`);
    return value;
  };
  const paths = (name: string): string[] => all(name).map(workspacePath);
  const lists = (name: string): Map<string, string[]> =>
    new Map(pairs(name).map(([key, ...list]) => [key, list]));
  const words = (name: string): string[] | undefined =>
    values.has(name) ? (JSON.parse(required(name)) as string[]) : undefined;
  const [deps, embeds] = [lists("depends"), lists("embeds")];

  return {
    label: required("label"),
    check: required("check"),
    output: required("output"),
    srcs: [...new Set(paths("src"))].sort(),
    inputs: all("input"),
    configInputs: all("config-input"),
    rootFiles: pairs("root-file").map(([path, execPath]) => ({ path, execPath })),
    config: all("config")[0],
    configOverridden: values.has("config-overridden"),
    workspaceConfig: all("workspace-config")[0],
    packages: new Map(pairs("package")),
    node: all("node")[0],
    nameTool: values.has("name-tool"),
    command: values.has("executable")
      ? {
          title: required("title"),
          executable: required("executable"),
          args: words("args") ?? [],
          fixArgs: words("fix-args"),
          report: required("report"),
        }
      : undefined,
    unnamedConfigs: pairs("unnamed-config").map(([path, attribute]) => ({ path, attribute })),
    legacyConfigs: all("legacy-config"),
    useExtension: all("use-extension")[0],
    listOnly: values.has("list-only"),
    tsconfig: paths("tsconfig")[0],
    projectFiles: paths("project-file"),
    maxWarnings: Number(all("max-warnings")[0] ?? -1),
    after: all("after"),
    firstRun: all("first-run")[0],
    buildFile: all("build-file")[0],
    tsconfigFiles: paths("tsconfig-file"),
    libraries: new Map(
      [...lists("library")].map(([label, files]) => [
        label,
        {
          files: files.map(workspacePath),
          deps: deps.get(label) ?? [],
          embeds: embeds.get(label) ?? [],
        },
      ]),
    ),
  };
}

import { workspacePath } from "../../common/input-tree.ts";

/** A file that belongs at `path` in the workspace, and that Bazel keeps at `execPath`. */
export interface PlacedFile {
  path: string;
  execPath: string;
}

/** A config file that exists in the workspace, and the line that would declare it. */
export interface FoundConfig {
  path: string;
  remedy: string;
}

/** A target at or below the checked one. */
export interface Library {
  /** Workspace paths of its own outputs, declarations and npm links. */
  files: string[];
  deps: string[];
  /** The targets in its `srcs`. */
  embeds: string[];
}

/** One run of one tool over one target, as tools/lint/private/commands.bzl spells it. */
export interface Job {
  /** The checked target, such as `//cart:cart`. */
  label: string;
  check: string;
  /** Every output's path, less its extension. */
  output: string;
  /** Workspace paths of the files to check. */
  srcs: string[];
  /** Exec paths of all that the tool may see, but for `configInputs` and `rootFiles`. */
  inputs: string[];
  /** Exec paths of the config, its plugins and the user's own copy of the tool. */
  configInputs: string[];
  rootFiles: PlacedFile[];
  /** Workspace path of the user's config file. */
  config: string | undefined;
  foundConfigs: FoundConfig[];
  /** Workspace paths of the tsconfig and of all that it compiles, generated files included. */
  tsconfig: string | undefined;
  projectFiles: string[];
  maxWarnings: number;
  /** Exec paths of other tools' fixes. With these, the job checks their texts and not `srcs`. */
  after: string[];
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
  const one = (name: string): string => {
    const [value] = all(name);
    if (value === undefined) throw new Error(`--${name} is missing`);
    return value;
  };
  const paths = (name: string): string[] => all(name).map(workspacePath);
  const lists = (name: string): Map<string, string[]> =>
    new Map(pairs(name).map(([key, ...list]) => [key, list]));
  const [deps, embeds] = [lists("depends"), lists("embeds")];

  return {
    label: one("label"),
    check: one("check"),
    output: one("output"),
    srcs: [...new Set(paths("src"))].sort(),
    inputs: all("input"),
    configInputs: all("config-input"),
    rootFiles: pairs("root-file").map(([path, execPath]) => ({ path, execPath })),
    config: all("config")[0],
    foundConfigs: pairs("found-config").map(([path, remedy]) => ({
      path,
      remedy: remedy.replaceAll("\\n", "\n"),
    })),
    tsconfig: paths("tsconfig")[0],
    projectFiles: paths("project-file"),
    maxWarnings: Number(all("max-warnings")[0] ?? -1),
    after: all("after"),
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

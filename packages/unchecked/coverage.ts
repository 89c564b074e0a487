// Compares the files that the tools would check with the files that the checks did examine.

/** What one tool did in one test. */
export interface ToolRun {
  /** What the tool does for a file, such as "lint". One linter can stand in for another. */
  kind: string;
  /** Workspace paths of the files that it was given, and of those that it did not ignore. */
  srcs: string[];
  checked: string[];
  /** Whether its config is one that the tool would find by itself, but that the workspace does not name. */
  hasFolderConfig: boolean;
}

export interface TestCoverage {
  label: string;
  runs: ToolRun[];
}

export interface Summary {
  /** Each unchecked file with the tools that would check it. */
  lines: string[];
  /** The sentences that follow the list. */
  notes: string[];
}

export function isInside(path: string, folders: readonly string[]): boolean {
  return folders.some((folder) => folder === "" || `${path}/`.startsWith(`${folder}/`));
}

/** The files that no test examined with a tool of this kind. */
export function uncovered(
  files: readonly string[],
  kind: string,
  tests: readonly TestCoverage[],
): string[] {
  const runs = tests.flatMap((test) => test.runs).filter((run) => run.kind === kind);
  // What a folder's own config ignores needs no check, whatever the workspace's config says.
  const covered = new Set(runs.flatMap((run) => (run.hasFolderConfig ? run.srcs : run.checked)));
  return files.filter((file) => !covered.has(file));
}

/** `unchecked` has the uncovered files that each tool would check, by the tool's name. */
export function summarize(
  unchecked: readonly (readonly [tool: string, files: readonly string[]])[],
  tests: readonly TestCoverage[],
  excludedFolders: readonly string[],
): Summary {
  const tools = new Map<string, Set<string>>();
  for (const [tool, files] of unchecked) {
    for (const file of files) tools.set(file, (tools.get(file) ?? new Set<string>()).add(tool));
  }
  const listed = [...tools.keys()].filter((file) => !isInside(file, excludedFolders)).sort();
  const excluded = tools.size - listed.length;

  const notes = [
    listed.length === 0
      ? "No file lacks a check."
      : `${listed.length === 1 ? "1 file lacks" : `${listed.length} files lack`} a check. Load the macro of a file's target from @rules_tsmono//tools/lint:defs.bzl, wrap the macro in with_checks, or list the file in a file_checks.`,
  ];
  if (excluded > 0) {
    const count =
      excluded === 1
        ? "1 file in the excluded folders is"
        : `${excluded} files in the excluded folders are`;
    notes.push(`${count} not checked by //..., and not listed.`);
  }
  const idle = tests.filter(ignoresAllScripts).map(({ label }) => `  ${label}`);
  if (idle.length > 0) {
    notes.push(
      "These tests examined none of their files. Their tool ignores the files, or could not start:",
      ...idle.sort(),
    );
  }
  return {
    lines: listed.map((file) => `${file} (${[...(tools.get(file) ?? [])].join(", ")})`),
    notes,
  };
}

/** Nobody expects a linter to check a target that has only pictures or stylesheets. */
function ignoresAllScripts({ runs }: TestCoverage): boolean {
  const hasScripts = runs.some(({ srcs }) => srcs.some((src) => /\.[cm]?[jt]sx?$/.test(src)));
  return hasScripts && runs.every(({ checked }) => checked.length === 0);
}

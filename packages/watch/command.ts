/** A command line of ibazel, taken apart. */
export interface Command {
  /** What Bazel does after each change. */
  verb: string;
  ibazelArgs: string[];
  /** The options that select the Bazel server. */
  startup: string[];
  /** With `run`, the program's label. */
  program?: string;
}

const VERBS = ["build", "coverage", "run", "test"];

/** Reads `[IBAZEL FLAG]... [VERB] [BAZEL FLAG | TARGET]... [-- ARGUMENT...]`. */
export function parseCommand(args: readonly string[]): Command {
  const at = args.findIndex((arg) => VERBS.includes(arg));
  const [own, verb, rest] =
    at === -1 ? [[], "test", args] : [args.slice(0, at), args[at] ?? "", args.slice(at + 1)];
  const forBazel = rest.includes("--") ? rest.slice(0, rest.indexOf("--")) : rest;
  const target = forBazel.find((arg) => !arg.startsWith("-"));
  const hasTarget = target !== undefined;
  if (!hasTarget && verb === "run") {
    throw new Error("Name the program to run, as in: bazel run @rules_tsmono//:watch -- run //app");
  }
  return {
    verb,
    ibazelArgs: [
      ...own,
      verb === "run" ? "run" : "build",
      // If the user gives this flag too, theirs comes later and so takes precedence.
      ...(verb === "test" ? ["--test_output=errors"] : []),
      ...(hasTarget ? [] : ["//..."]),
      ...rest,
    ],
    startup: forBazel.filter((arg) => /^--(bazelrc|output_base|(no)?home_rc)\b/.test(arg)),
    ...(verb === "run" && { program: target }),
  };
}

/**
 * A query for what Bazel must watch for a program. A package_script_binary reads the source tree
 * itself, so only the inputs of the builds below it count.
 */
export function needsOf(program: string): string {
  const others = `"${program}" - kind("^script_binary rule", "${program}")`;
  return `deps((${others}) + kind("^(script_action|ts_project) rule", deps("${program}")))`;
}

import { shellQuote } from "../common/shell.ts";
import type { Results } from "./driver/messages.mts";

export interface VitestRun {
  label: string;
  filter: string | undefined;
  updating: boolean;
  status: number | null;
  output: string;
  /** Missing if vitest stopped before it had run the tests. */
  results: Results | undefined;
}

/** Why a run fails, beyond its failed tests. Each reason says how to fix it. */
export function findProblems({
  label,
  filter,
  updating,
  status,
  output,
  results,
}: VitestRun): string[] {
  if (results === undefined) return ["vitest stopped before it had run the tests: see above."];
  const { tests, unhandled, snapshots } = results;
  const problems = [...results.problems];
  const noneRan = tests.length > 0 && tests.every(({ skipped }) => skipped !== undefined);
  if (status === 0 && filter !== undefined && noneRan) {
    problems.push(`No test of ${label} has a name that matches --test_filter=${filter}.`);
  }
  if (snapshots.written > 0 && !updating) {
    problems.push(
      "vitest wrote snapshots, because `update` is set or `CI` is off, but a test cannot change " +
        "your files.",
    );
  }
  const explained = problems.length + unhandled.length > 0 || tests.some(({ failure }) => failure);
  // vitest prints a missed coverage threshold and sets its exit code, but no test fails.
  if (status !== 0 && !explained) {
    const errors = output.match(/^ERROR: .*/gm);
    problems.push(`vitest failed although no test did: ${errors?.join(" ") ?? "see above."}`);
  }
  return problems;
}

/** The command that updates snapshots, if any is missing, different or no longer used. */
export function snapshotHint({ label, updating, results }: VitestRun): string[] {
  if (updating || results === undefined) return [];
  const { written, unmatched, obsolete } = results.snapshots;
  // A test that fails before it reaches a snapshot makes it look unused, and an update would delete it.
  const failedTest = results.tests.some(({ failure, isSuite }) => failure && !isSuite);
  if (written + unmatched + (failedTest ? 0 : obsolete) === 0) return [];
  return [
    `Snapshots are missing or stale. If the change is intended, run:\n  bazel run ${shellQuote(`${label}.update`)}\n` +
      "A snapshot outside __snapshots__ that does not end in .snap must be in the target's data.",
  ];
}

const UNRESOLVED =
  /(?:Cannot find (?:package|module|dependency)|Failed to resolve import|Could not resolve) ['"]([^'"\n]+)['"]|Failed to load url (\S+)/g;

const NO_SUCH_FILE = /ENOENT: no such file or directory, \w+ '([^'\n]+)'/g;

/** Says how to declare what the run failed to find. `root` is that of the input tree. */
export function undeclaredHints(
  { label, status, output, results }: VitestRun,
  root: string,
): string[] {
  if (status === 0) return [];
  // A test may print such an error and go on, so the output counts only where no failure is known.
  const failures = results?.tests.flatMap(({ failure }) => failure ?? []) ?? [];
  const errors = [...failures, ...(results?.unhandled ?? [])].join("\n") || output;
  const addFile = (path: string): string =>
    `If '${path}' exists, add it to the srcs or data of ${label}, or its target to the deps.`;

  const hints = [...errors.matchAll(UNRESOLVED)].map(([, inQuotes, specifier = inQuotes ?? ""]) => {
    const name = /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/.exec(specifier)?.[0];
    if (name !== undefined) return `For '${specifier}', ${addPackage(name, label)}`;
    // When vitest does not find a package that the config names, it reports a missing file.
    const [, bare] = /^\/.*?\/((@[\w.-]+\/)?[\w-]+)$/.exec(specifier) ?? [];
    const hint = addFile(specifier);
    return bare === undefined ? hint : `${hint} If it is a package, ${addPackage(bare, label)}`;
  });
  for (const [, path = ""] of errors.matchAll(NO_SUCH_FILE)) {
    if (!path.startsWith("/") || path.startsWith(`${root}/`)) hints.push(addFile(path));
  }
  if (hints.length > 0) {
    hints.push(
      `To find and add what is missing, run:\n  bazel run @rules_tsmono//:verify -- --fix ${shellQuote(label)}`,
    );
  }
  if (/TypeCheckError: (Cannot find (module|name)|Could not find a declaration)/.test(output)) {
    hints.push(
      `The type checker sees the declaration files of deps only if ${label} has include_types = True.`,
    );
  }
  return [...new Set(hints)];
}

function addPackage(name: string, label: string): string {
  return (
    `add "//:node_modules/${name}" to the deps of ${label} ` +
    "(in place of //, name the package whose package.json lists it)."
  );
}

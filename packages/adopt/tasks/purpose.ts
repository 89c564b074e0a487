// Tells from a script's name and words what it is for.
import type { Step } from "./calls.ts";

/** Generators and builds keep what they write. A check is a test. */
export type Kind = "generator" | "build" | "check";

const BASE =
  "build|test|lint|typecheck|type-check|check-types|types|check|validate|format:check|codegen|generate";
export const USUAL_NAME = new RegExp(`^(${BASE})(:|$)`);
/** A usual name without a suffix. It keeps its own target even where another script runs it. */
export const BASE_NAME = new RegExp(`^(${BASE})$`);
/** Some workspaces give this name to their watch mode, and others to tests of a dev server. */
export const MAY_WATCH = /^test.*:dev$/;
export const INSTALL_HOOK = /^(postinstall|prepare)$/;
export const SERVER_NAME = /^(dev|start|serve|preview|storybook|watch)(:|$)/;

/** Matches a name that has one of the words as a part. */
const named = (words: string): RegExp => new RegExp(`(^|[:_-])(${words})([:_-]|$)`);

const CHECK_WORD = named(
  "tests?|e2e|specs?|\\w*lint|checks?|typecheck|types|tsc|validate|verify|knip|attw|coverage|audit|ci",
);

export function looksLikeCheck(name: string, text: string): boolean {
  return CHECK_WORD.test(name) || /\s--check\b|\bknip\b/.test(text);
}

/** Whether every command is a tool's subcommand of that kind, as in `astro sync`. */
function onlyHasVerbs(steps: readonly Step[], verbs: RegExp): boolean {
  return steps.length > 0 && steps.every(({ words }) => verbs.test(words[1] ?? ""));
}

/** The name decides. Where it says nothing, the script's commands may. */
export function kindOf(name: string, steps: readonly Step[] = []): Kind | undefined {
  if (/^(test|lint|check)\b|[:-](check|test|verify)$/.test(name)) return "check";
  if (INSTALL_HOOK.test(name) || named("codegen|generate|gen|typegen").test(name))
    return "generator";
  if (named("build|compile|bundle|prepack").test(name)) return "build";
  if (USUAL_NAME.test(name)) return "check";
  return onlyHasVerbs(steps, /^(codegen|generate|prepare|sync|typegen)$/) ? "generator" : undefined;
}

const RELEASE_NAME = new RegExp(
  `${named("release|publish|deploy|migrate|push|seed|upload").source}|^(version|changeset|prepublish)`,
);
const RELEASE_WORDS =
  /(^| )(publish|deploy|migrate|release|(db|git|docker|drizzle-kit) push|changeset (version|tag)|semantic-release|release-it|gh-pages|vercel|bumpp)( |$)/;

/** Whether a script changes something outside the checkout. `steps` are those of all that it calls. */
export function releases(name: string, steps: readonly Step[]): boolean {
  const isRelease = ({ words, calls }: Step): boolean =>
    calls.some(({ script }) => RELEASE_NAME.test(script)) ||
    (words[0] !== "echo" && RELEASE_WORDS.test(words.join(" ")));
  return RELEASE_NAME.test(name) || steps.some(isRelease);
}

/** Each purpose that no build or test has, with the names and the options that show it. */
const INTERACTIVE: [string, RegExp, RegExp?][] = [
  [
    "watches or serves",
    named("watch|dev|start|serve|preview|studio|ui|debug|open|stub"),
    /^--(watch|watchAll|watch=true|ui|headed|debug|inspect.*|stub)$/,
  ],
  ["cleans", named("clean|clear|reset")],
  [
    "updates snapshots or other files",
    named("update|updateSnapshots?"),
    /^(-u|--update(-?[sS]napshots?)?)$/,
  ],
  ["fixes files", named("fix|write|autofix"), /^--(fix|write)$/],
];

/** What a script does in place of building or checking, if that is what it is for. */
export function interactivePurpose(name: string, steps: readonly Step[]): string | undefined {
  const words = steps.flatMap((step) => step.words);
  // `build:ui` and `test:dev-server` name what they work on, and their options tell the rest.
  const ending =
    USUAL_NAME.test(name) &&
    /[:_-](?!(watch|clean|update|fix|write|debug)([:_-]|$))[^:]*$/.test(name)
      ? ""
      : name;
  // A script may fix as it goes. It runs in a copy, and its exit code is still a verdict.
  const mayFix = BASE_NAME.test(name) || (kindOf(name) ?? "check") !== "check";
  // The last command decides, since an earlier one may start a server for it.
  const [program = "", verb = ""] = steps.at(-1)?.words ?? [];
  const isWatcher =
    (/^(dev|preview|serve|watch)$/.test(verb) && !/\btest\b/.test(program)) ||
    steps.some((step) => step.words[0] === "tsc" && step.words.includes("-w"));
  if (onlyHasVerbs(steps, /^install$/)) return "installs something";
  const found = INTERACTIVE.find(
    ([purpose, names, options]) =>
      names.test(ending) ||
      (!(mayFix && purpose === "fixes files") && words.some((word) => options?.test(word))),
  );
  return isWatcher ? INTERACTIVE[0]?.[0] : found?.[0];
}

const SETS_UP_MACHINE =
  /husky|git-hooks|lefthook|hooksPath|only-allow|patch-package|\binstall\b|\bdlx\b|\bpnpx\b/;
const GENERATES = /gen|build|sync|compile|\btsc\b| prepare\b/;

/** Whether a `prepare` or `postinstall` script generates files. At the root, most set up Git or the machine. */
export function generatesFiles(steps: readonly Step[], isLikely: boolean): boolean {
  const texts = steps.map(({ words }) => words.join(" "));
  return texts.some((text) => !SETS_UP_MACHINE.test(text) && (isLikely || GENERATES.test(text)));
}

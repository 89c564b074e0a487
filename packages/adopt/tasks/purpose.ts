// Guesses from a script's name what the script is for. What a pull request runs is never refused for its name.
import type { Step } from "./calls.ts";
import { isRelease, type Obstacle } from "./obstacles.ts";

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
  "(vi)?tests?|e2e|specs?|\\w*lint|checks?|typecheck|types|tsc|validate|verify|knip|attw|coverage|audit|ci",
);

export function looksLikeCheck(name: string, text: string): boolean {
  return CHECK_WORD.test(name) || /\s--check\b|\bknip\b/.test(text);
}

/** The name decides. Where it says nothing, the subcommands may, as in `astro sync`. */
export function kindOf(name: string, steps: readonly Step[] = []): Kind | undefined {
  if (/^(test|lint|check)\b|[:-](check|test|verify)$/.test(name)) return "check";
  if (INSTALL_HOOK.test(name) || named("codegen|generate|gen|typegen|prepare").test(name))
    return "generator";
  if (named("build|compile|bundle|prepack").test(name)) return "build";
  if (USUAL_NAME.test(name)) return "check";
  const generates = ({ words }: Step): boolean =>
    /^(codegen|generate|prepare|sync|typegen)$/.test(words[1] ?? "");
  return steps.length > 0 && steps.every(generates) ? "generator" : undefined;
}

const RELEASE_NAME = new RegExp(
  `${named("release|publish|deploy|migrate|push|seed|upload").source}|^(version|changeset|prepublish)`,
);

/** Whether a script may change something outside the checkout. `steps` are those of all that it calls. */
export function releases(name: string, steps: readonly Step[]): boolean {
  const names = [name, ...steps.flatMap(({ calls }) => calls.map(({ script }) => script))];
  return names.some((script) => RELEASE_NAME.test(script)) || steps.some(isRelease);
}

const OBSTACLE_NAMES: [Obstacle, RegExp][] = [
  ["watch", named("watch|dev|start|serve|preview|studio|ui|debug|open|stub")],
  ["clean", named("clean|clear|reset")],
  ["update", named("update|updateSnapshots?")],
  ["fix", named("fix|write|autofix")],
];

/** What a script's name says that it does in place of building or checking. */
export function obstacleInName(name: string): Obstacle | undefined {
  // `build:ui` and `test:dev-server` name what they work on.
  const namesSubject =
    USUAL_NAME.test(name) &&
    /[:_-](?!(watch|clean|update|fix|write|debug)([:_-]|$))[^:]*$/.test(name);
  return namesSubject ? undefined : OBSTACLE_NAMES.find(([, names]) => names.test(name))?.[0];
}

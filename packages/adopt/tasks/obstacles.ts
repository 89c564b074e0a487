// Tells from the words of a command whether it does something that a build or a test must not do.
import type { Step } from "./calls.ts";

/** Each reason why a script or a command gets no target, as the user reads it. */
export const OBSTACLES = {
  skipped: "`skip_scripts` names it.",
  release: "It releases, deploys or migrates.",
  history: "It needs Git history, and a target sees only the current files.",
  registry: "Its result changes with the npm registry, so a cached result would hide new findings.",
  persistent: "It keeps running or waits for input.",
  watch: "It watches or serves.",
  install: "It installs something.",
  clean: "It cleans.",
  update: "It updates snapshots or other files.",
  fix: "It fixes files.",
};

export type Obstacle = keyof typeof OBSTACLES;

const RELEASE =
  /(^| )(publish|deploy|migrate|release|(db|git|docker|drizzle-kit) push|changeset (version|tag)|semantic-release|release-it|gh-pages|vercel|bumpp)( |$)|[ /](publish|deploy|release)[\w-]*\.(?!test\.|spec\.)\w+( |$)/;

const HISTORY =
  /^(changeset status|lerna (changed|diff)|commitlint|git (log|describe|merge-base|rev-list|blame))\b|[ =[]origin\/|\bHEAD[~^]|^(?!pnpm|turbo|lerna).* --(since|changed|changedSince)\b/;

function says({ words }: Step, pattern: RegExp): boolean {
  return words[0] !== "echo" && pattern.test(words.join(" "));
}

export function isRelease(step: Step): boolean {
  return step.calls.length === 0 && says(step, RELEASE);
}

/** A filter that compares with a branch only saves time, so a command that calls scripts needs no history. */
export function needsHistory(step: Step): boolean {
  return step.calls.length === 0 && says(step, HISTORY);
}

export function asksRegistry(step: Step): boolean {
  return says(step, /^(p?npm|yarn) (audit|outdated)( |$)/);
}

export function onlyInstalls(steps: readonly Step[]): boolean {
  return steps.length > 0 && steps.every(({ words }) => words[1] === "install");
}

/** Whether the words ask a tool to rewrite files, and for which purpose. */
export function rewriteIn(words: readonly string[]): "update" | "fix" | undefined {
  if (words.some((word) => /^(-u|--update(-?[sS]napshots?)?)$/.test(word))) return "update";
  return words.some((word) => /^--(fix|write)$/.test(word)) ? "fix" : undefined;
}

export function watches(steps: readonly Step[]): boolean {
  // The last command decides, since an earlier one may start a server for it.
  const [program = "", verb = ""] = steps.at(-1)?.words ?? [];
  const hasOption = ({ words }: Step): boolean =>
    (words[0] === "tsc" && words.includes("-w")) ||
    words.some((word) =>
      /^--(watch|watchAll|watch=true|ui|headed|debug|inspect.*|stub)$/.test(word),
    );
  return (
    (/^(dev|preview|serve|watch)$/.test(verb) && !/\btest\b/.test(program)) || steps.some(hasOption)
  );
}

const SETS_UP_MACHINE =
  /husky|git-hooks|lefthook|hooksPath|only-allow|patch-package|\binstall\b|\bdlx\b|\bpnpx\b/;
const GENERATES = /gen|build|sync|compile|\btsc\b| prepare\b/;

/** Whether a `prepare` or `postinstall` script generates files. At the root, most set up Git or the machine. */
export function generatesFiles(steps: readonly Step[], isLikely: boolean): boolean {
  const texts = steps.map(({ words }) => words.join(" "));
  return texts.some((text) => !SETS_UP_MACHINE.test(text) && (isLikely || GENERATES.test(text)));
}

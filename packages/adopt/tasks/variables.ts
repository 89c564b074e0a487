// Decides which variables of the caller's environment a task gets.
import type { Package, PnpmWorkspace } from "../workspace/workspace.ts";
import type { Turbo } from "./turbo.ts";

/** Bazel or pnpm set these, or they only steer a task runner, a package manager or the colours of a log. */
const NEVER_INHERITED =
  /^(CI|HOME|PATH|PWD|TMPDIR|npm_\w+|TURBO_\w+|NX_\w+|(FORCE|NO)_COLOR|(GITHUB|GH|NPM|NODE_AUTH)_TOKEN)$/;

export function isInheritable(name: string): boolean {
  return /^\w+$/.test(name) && !NEVER_INHERITED.test(name);
}

/** Turborepo passes these to every task without a declaration. A task gets those that its workflow sets. */
const PASSED_BY_TURBO =
  /^(TZ|LANG|DISPLAY|LD_LIBRARY_PATH|NODE_OPTIONS|VERCEL|(VERCEL|NEXT|DOCKER|COMPOSE|PLAYWRIGHT|GITHUB|RUNNER)_\w+)$/;

const NITRO = ["NITRO_*", "SERVER_*"];

/** The variables that Turborepo infers from a package's dependencies. The first framework that matches decides. */
const FRAMEWORKS: [dependency: RegExp, patterns: string[]][] = [
  [/^astro$/, ["PUBLIC_*"]],
  [/^blitz$/, ["NEXT_PUBLIC_*"]],
  [/^react-(scripts|dev-utils)$/, ["REACT_APP_*"]],
  [/^expo$/, ["EXPO_PUBLIC_*"]],
  [/^gatsby$/, ["GATSBY_*"]],
  [/^next$/, ["NEXT_PUBLIC_*"]],
  [/^nitro(pack)?(-nightly)?$/, NITRO],
  [/^nuxt3?(-edge)?$/, ["NUXT_*", ...NITRO]],
  [/^@redwoodjs\/core$/, ["REDWOOD_ENV_*"]],
  [/^(@remix-run\/(dev|react|serve)|@react-router\/dev)$/, ["REMIX_*"]],
  [/^@sanity\/cli$/, ["SANITY_STUDIO_*"]],
  [/^solid-start$/, ["VITE_*"]],
  [/^@sveltejs\/kit$/, ["VITE_*", "PUBLIC_*"]],
  [/^vite$/, ["VITE_*"]],
  [/^@vue\/cli-service$/, ["VUE_APP_*"]],
];

/** The names and patterns of a task's variables. One that starts with `!` excludes. */
function turboPatterns(turbo: Turbo, pkg: Package, script: string): string[] {
  const { env = [], passThroughEnv = [] } = turbo.task(pkg, script) ?? {};
  const dependencies = [...pkg.npm.keys()];
  const [, inferred = []] =
    FRAMEWORKS.find(([dependency]) => dependencies.some((name) => dependency.test(name))) ?? [];
  return [...turbo.env, ...env, ...passThroughEnv, ...inferred];
}

function isMatched(patterns: readonly string[], name: string): boolean {
  const matches = (pattern: string): boolean =>
    /^[\w*]+$/.test(pattern) && new RegExp(`^${pattern.replaceAll("*", ".*")}$`).test(name);
  return (
    patterns.some(matches) &&
    !patterns.some((pattern) => pattern.startsWith("!") && matches(pattern.slice(1)))
  );
}

export function turboDeclares(turbo: Turbo, pkg: Package, script: string, name: string): boolean {
  return isMatched(turboPatterns(turbo, pkg, script), name);
}

/** Whether Turborepo, in its strict mode, lets a variable through to a task. */
export function turboPasses(turbo: Turbo, pkg: Package, script: string, name: string): boolean {
  return PASSED_BY_TURBO.test(name) || turboDeclares(turbo, pkg, script, name);
}

const MAY_NAME_VARIABLES = /\.([cm]?[jt]sx?|vue|svelte|astro|json|html|mdx)$|(^|\/)\.env[^/]*$/;

/** Bazel passes variables by their whole names, so a pattern stands for the names that the files contain. */
export class TurboVariables {
  readonly #workspace: PnpmWorkspace;
  readonly #turbo: Turbo;
  readonly #found = new Map<Package, { mentioned: string[]; read: string[] }>();

  constructor(workspace: PnpmWorkspace, turbo: Turbo) {
    this.#workspace = workspace;
    this.#turbo = turbo;
  }

  /** The variables that Turborepo would give a task. In its loose mode, we add those that the code reads. */
  of(pkg: Package, script: string, isLoose: boolean): string[] {
    const patterns = turboPatterns(this.#turbo, pkg, script);
    // A bundler also compiles the sources of the package's dependencies.
    const compiled = new Set(isLoose || patterns.join().includes("*") ? [pkg] : []);
    for (const { links } of compiled) for (const other of links.values()) compiled.add(other);
    const found = [...compiled].map((other) => this.#namesIn(other));
    const prefixes = patterns.map((pattern) => pattern.replace(/\*.*/, ""));
    const candidates = [...patterns, ...found.flatMap(({ mentioned }) => mentioned)].filter(
      (name) => prefixes.some((prefix) => prefix !== "" && name.startsWith(prefix)),
    );
    const read = found.flatMap((names) => names.read);
    return [...candidates, ...read].filter((name) => isLoose || isMatched(patterns, name));
  }

  #namesIn(pkg: Package): { mentioned: string[]; read: string[] } {
    const known = this.#found.get(pkg);
    if (known) return known;
    const texts = pkg.files
      .filter((file) => MAY_NAME_VARIABLES.test(file))
      .map((file) => this.#workspace.read(file));
    const all = (pattern: RegExp): string[] => [
      ...new Set(texts.flatMap((text) => text.match(pattern) ?? [])),
    ];
    const names = {
      mentioned: all(/\b[A-Z][A-Z\d]*_\w*[^\W_]\b/g),
      read: all(/(?<=\b(process|meta)\.env(\.|\[["']))[A-Z]\w*/g),
    };
    this.#found.set(pkg, names);
    return names;
  }
}

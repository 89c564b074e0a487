// A small workspace made from a seed: where configs lie, how targets name their sources, and edits.
import { dirname } from "node:path";
import type { Texts, Tool } from "./differential-tools.ts";

export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
    // The first numbers of this generator are small for a small seed.
    for (let skipped = 0; skipped < 4; skipped++) this.#next();
  }

  chance(probability: number): boolean {
    return this.#next() < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.#next() * items.length)]!;
  }

  some<Item>(items: readonly Item[]): Item[] {
    return items.filter(() => this.chance(0.5));
  }

  #next(): number {
    this.#state = (this.#state * 48271) % 2147483647;
    return this.#state / 2147483647;
  }
}

/** `apps` is no Bazel package, and `libs` is one that contains another. */
export const PACKAGES = ["apps/web", "apps/admin", "libs", "libs/core", "tool"];

const SOURCE_FOLDERS = ["", "src/", "src/deep/"];

/** The ways to name the sources of a target `lib`, given their paths as a Starlark list. */
const TARGETS: ((list: string) => string)[] = [
  (list) => `js_library(name = "lib", srcs = ${list})`,
  (list) => `js_library(name = "lib", srcs = select({"//conditions:default": ${list}}))`,
  (list) =>
    `filegroup(name = "files", srcs = ${list})\njs_library(name = "lib", srcs = [":files"])`,
  () => 'file_checks(name = "lib", srcs = glob(["**/file*"]))',
  () =>
    'ts_project(name = "lib", declaration = True, transpiler = "tsc", tsconfig = "//:tsconfig")',
];

export class GeneratedWorkspace {
  readonly #random: Random;
  readonly #tools: readonly Tool[];
  readonly #targets = new Map<string, (list: string) => string>();
  /** By folder and tool. */
  readonly #configs = new Map<string, Texts>();
  readonly sources: Texts = {};

  constructor(seed: number, tools: readonly Tool[]) {
    const random = (this.#random = new Random(seed));
    this.#tools = tools;
    PACKAGES.forEach((folder, index) => {
      this.#targets.set(folder, TARGETS[(index + seed) % TARGETS.length]!);
      for (const inner of SOURCE_FOLDERS)
        this.#writeSource(folder, `${inner}file${random.pick([0, 1])}`);
    });
    for (const folder of this.#folders()) this.#writeConfigs(folder);
  }

  /** Changes some configs and sources, and deletes definitions that a plugin may remember. */
  edit(): void {
    const random = this.#random;
    for (const folder of this.#folders()) {
      // A new config at the root starts the tool again, and then nothing is warm.
      if (random.chance(folder === "" ? 0.15 : 0.3)) this.#writeConfigs(folder);
    }
    for (const [path, text] of Object.entries(this.sources)) {
      if (random.chance(0.4)) this.sources[path] = text.replace(/^define.*\n/m, "");
    }
    this.#writeSource(
      random.pick(PACKAGES),
      `${random.pick(SOURCE_FOLDERS)}file${random.pick([0, 1, 2])}`,
    );
  }

  /** The files that the plain tools see. */
  files(): Texts {
    return Object.assign({ ...this.sources }, ...this.#configs.values()) as Texts;
  }

  buildFiles(): Texts {
    const load =
      'load("@rules_tsmono//tools/lint:defs.bzl", "file_checks", "js_library", "ts_project")';
    const build = ([folder, target]: [string, (list: string) => string]) => {
      const paths = Object.keys(this.sources).filter((path) => packageOf(path) === folder);
      const list = JSON.stringify(paths.map((path) => path.slice(folder.length + 1)));
      return [`${folder}/BUILD.bazel`, `${load}\n${target(list)}\n`] as const;
    };
    return Object.fromEntries([...this.#targets].map(build));
  }

  /** Every folder from the root down to the sources, each with a final slash but for the root. */
  #folders(): string[] {
    const folders = new Set(Object.keys(this.sources).map(dirname));
    for (const folder of folders) folders.add(dirname(folder));
    return [...folders].map((folder) => (folder === "." ? "" : `${folder}/`)).sort();
  }

  #writeConfigs(folder: string): void {
    for (const tool of this.#tools) {
      const configs = tool.configs(this.#random, folder.replace(/[^/]+/g, ".."));
      const placed = Object.entries(configs).map(([name, text]) => [folder + name, text] as const);
      this.#configs.set(`${folder} ${tool.name}`, Object.fromEntries(placed));
    }
  }

  #writeSource(folder: string, name: string): void {
    const random = this.#random;
    const isProject = this.#targets.get(folder)?.("").startsWith("ts_project");
    const extension = isProject ? "ts" : random.pick(["js", "js", "ts"]);
    // A file in the default style is formatted under some configs, and the other kind under none.
    const space = random.pick([" ", "  "]);
    const lines = [
      'define("key");',
      `var count =${space}1;`,
      "if (count == 2) {",
      "  debugger;",
      '  console.log(use("key"));',
      "}",
    ];
    this.sources[`${folder}/${name}.${extension}`] = `${lines.join("\n")}\n`;
  }
}

export function packageOf(path: string): string | undefined {
  return PACKAGES.findLast((folder) => path.startsWith(`${folder}/`));
}

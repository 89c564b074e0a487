// Runs the tasks without Bazel, as a person would in a fresh clone. That is the reference.
import * as fs from "node:fs";
import { join } from "node:path";
import { UserError, type PlannedTask } from "../adopt/index.ts";
import type { Checkout, Versions } from "./checkout.ts";
import { countCases, differingFiles, type Digests, type PlainRun } from "./compare.ts";
import { PRIVATE_INSTALL } from "./environment.ts";
import { tail, type Finished, type Shell } from "./shell.ts";

/** The settings keep Git from reading every file again after its access time was set. */
const COMMIT = [
  "git init --quiet --template=",
  "git config core.checkStat minimal",
  "git config core.trustctime false",
  "git add --all --force",
  "git -c user.name=verify -c user.email=verify@example.invalid -c commit.gpgSign=false -c core.hooksPath=/dev/null commit --quiet --message=Verify",
].join(" && ");
const INSTALL = "pnpm install --frozen-lockfile";
/** Before pnpm 11, only options win over the settings in pnpm-workspace.yaml. */
const INSTALL_OPTIONS = [
  "--reporter=append-only",
  ...Object.entries(PRIVATE_INSTALL).map(([name, value]) => `--config.${name}=${value}`),
].join(" ");

/** With one of these arguments, pnpm reads every manifest to find the packages that it runs in. */
const SELECTS_PACKAGES = /^(-r|--recursive|recursive|-F.*|--filter.*)$/m;

function digests(...layers: Versions[]): Digests {
  return new Map(
    layers.flatMap((layer) => [...layer].map(([path, { digest }]) => [path, digest] as const)),
  );
}

export class PlainSide {
  /** The folders that pnpm lists when it searches for projects. */
  readonly searched = new Set<string>();
  /** The package.json files that it finds there. */
  readonly manifests = new Set<string>();
  /** What each generator and build wrote, by its label. */
  readonly built = new Map<string, Versions>();
  readonly #checkout: Checkout;
  readonly #shell: Shell;
  #checkedIn: Versions = new Map();
  #installed: Versions = new Map();
  readonly #pnpmCalls: string;
  #gitIndex = Buffer.alloc(0);

  /** `pnpmCalls` is the file in which the shell's pnpm records its arguments. */
  constructor(checkout: Checkout, shell: Shell, pnpmCalls: string) {
    this.#pnpmCalls = pnpmCalls;
    this.#checkout = checkout;
    this.#shell = shell;
  }

  /** Installs the npm packages. Returns a note for the report if that took a second try. */
  async install(): Promise<string[]> {
    const { root } = this.#checkout;
    this.#checkedIn = this.#checkout.scan().written;
    const first = await this.#shell.run(`${COMMIT} && ${INSTALL} ${INSTALL_OPTIONS}`, root);
    const second = first.passed
      ? first
      : await this.#shell.run(`${INSTALL} ${INSTALL_OPTIONS} --ignore-scripts`, root);
    if (!second.passed)
      throw new UserError(`\`${INSTALL}\` failed in a clean copy:\n${tail(second.log)}`);
    this.#installed = this.#checkout.scan().written;
    this.#gitIndex = fs.readFileSync(join(root, ".git/index"));
    await this.#shell.run("pnpm list --recursive --depth=-1", root);
    const { folders, files } = this.#checkout.scan().reads;
    for (const folder of folders) this.searched.add(folder);
    for (const path of files) if (path.endsWith("/package.json")) this.manifests.add(path);
    if (first.passed) return [];
    return [
      `The install failed, so it was done again without install scripts:\n${tail(first.log)}`,
    ];
  }

  /** Runs a task on the checked-in files and the outputs of the builds that it depends on. */
  async run(task: PlannedTask): Promise<PlainRun & Finished> {
    const { written, ...run } = await this.#runOn(task, this.#filesBefore(task));
    if (run.passed && task.kind !== "check") this.built.set(task.label, written);
    return run;
  }

  /**
   * Runs a failed task again with the outputs of all earlier builds. If it then passes, returns the
   * further builds whose outputs it read. Checked-in files stay as they are: a generator that
   * rewrites one would hide that the file is out of date.
   */
  async missingBuilds(task: PlannedTask): Promise<string[]> {
    const before = this.#filesBefore(task);
    const added = [...this.built.values()].flatMap((files) =>
      [...files].filter(([path]) => !before.has(path)),
    );
    if (added.length === 0) return [];
    const { passed, reads } = await this.#runOn(task, new Map([...before, ...added]));
    const read = passed ? (reads?.files ?? []).filter((path) => !before.has(path)) : [];
    return [...this.built].flatMap(([label, files]) =>
      read.some((path) => files.has(path)) ? label : [],
    );
  }

  /** The files that differ between a build that has just run and its `outputs` under Bazel. */
  differencesFrom(task: PlannedTask, outputs: Digests): string[] {
    // An incremental tool skips a file that an earlier build has already written.
    const found = [...digests(this.#filesBefore(task))].filter(([path]) => outputs.has(path));
    const own = new Map([...found, ...digests(this.#layer(task.label))]);
    return differingFiles(own, outputs, digests(this.#checkedIn, ...this.#layersBefore(task)));
  }

  /** Runs a build a second time, in another folder, and says whether it wrote the same files. */
  async isReproducible(task: PlannedTask): Promise<boolean> {
    const before = this.#filesBefore(task);
    this.#restore(before);
    await this.#checkout.elsewhere((root) => this.#start(task, root));
    const [first, second] = [this.#layer(task.label), this.#checkout.scan().written];
    return differingFiles(digests(first), digests(second), digests(before)).length === 0;
  }

  async #runOn(
    task: PlannedTask,
    files: Versions,
  ): Promise<PlainRun & Finished & { written: Versions }> {
    this.#restore(files);
    fs.writeFileSync(this.#pnpmCalls, "");
    const finished = await this.#start(task, this.#checkout.root);
    const { written, reads } = this.#checkout.scan();
    const pnpmSearched = SELECTS_PACKAGES.test(fs.readFileSync(this.#pnpmCalls, "utf8"));
    return {
      ...finished,
      written,
      reads: this.#checkout.invisibleReads.includes("files")
        ? undefined
        : { ...reads, pnpmSearched },
      cases: countCases(finished.log),
    };
  }

  #restore(files: Versions): void {
    this.#checkout.restore(files);
    // An earlier task may have run `git add`.
    fs.writeFileSync(join(this.#checkout.root, ".git/index"), this.#gitIndex);
  }

  #start({ command, folder, kind }: PlannedTask, root: string): ReturnType<Shell["run"]> {
    return this.#shell.run(command, join(root, folder), {
      CI: kind === "check" ? "true" : undefined,
    });
  }

  #layer(label: string): Versions {
    return this.built.get(label) ?? new Map();
  }

  #layersBefore({ after }: PlannedTask): Versions[] {
    return [...this.built].flatMap(([label, files]) => (after.includes(label) ? [files] : []));
  }

  #filesBefore(task: PlannedTask): Versions {
    const layers = [this.#checkedIn, this.#installed, ...this.#layersBefore(task)];
    return new Map(layers.flatMap((layer) => [...layer]));
  }
}

import { subscribe, unsubscribe } from "node:diagnostics_channel";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Linter } from "eslint";
import { workspacePath } from "../../input-tree/tree-plan.ts";
import type { ToolFolder } from "../core/outcome.ts";
import type { Isolation } from "../isolation/isolation.ts";

type Reader = (path: unknown, ...rest: unknown[]) => unknown;

/** Node announces each new process and thread on these channels. What those read cannot be seen. */
const CHANNELS = ["child_process", "worker_threads"];

/**
 * The code of the target's dependencies is left out of the input tree, so that editing a function's
 * body does not lint its dependents again. But a rule such as import/no-unresolved must find it.
 * This puts the code there when a plugin may look, and tells Bazel which files were really read.
 */
export class DependencyCode {
  readonly #workspace: ToolFolder;
  readonly #isolation: Isolation;
  /** The exec paths of the placed files, by their absolute paths in the input tree. */
  #placed: Map<string, string> | undefined;
  #readsUnseen = false;
  readonly #onStart = (): void => void (this.#readsUnseen = true);

  /** Create it before any plugin is loaded, since a plugin may keep references to the functions of `fs`. */
  constructor(workspace: ToolFolder, isolation: Isolation) {
    this.#workspace = workspace;
    this.#isolation = isolation;
    for (const channel of CHANNELS) subscribe(channel, this.#onStart);
    this.#watch(fs, ["open", "openSync", "readFile", "readFileSync"]);
    this.#watch(fs.promises, ["open", "readFile"]);
    syncBuiltinESMExports();
  }

  /** ESLint's own rules read no other file, and typescript-eslint's need only declarations. */
  placeFor({ rules = {} }: Linter.Config): void {
    const isOn = (entry: unknown): boolean => [entry].flat()[0] !== 0;
    const mayLook = Object.entries(rules).some(
      ([name, entry]) => /^(?!@typescript-eslint\/|tsmono\/).*\//.test(name) && isOn(entry),
    );
    const { root, unusedInputs } = this.#workspace;
    if (this.#placed || !mayLook || unusedInputs.size === 0) return;
    this.#isolation.addInputs(() => this.#workspace.placeUnusedInputs());
    this.#placed = new Map(
      [...unusedInputs].map((input) => [join(root, workspacePath(input)), input]),
    );
  }

  /** Call when the job ends. The job's Isolation then puts back the functions of `fs`. */
  finish(): void {
    for (const channel of CHANNELS) unsubscribe(channel, this.#onStart);
    const imported = this.#readsUnseen ? undefined : this.#isolation.importedFiles();
    for (const path of imported ?? this.#placed?.keys() ?? []) this.#onRead(path);
  }

  #watch(module: object, names: readonly string[]): void {
    const readers = module as Record<string, Reader>;
    for (const name of names) {
      const read = readers[name] as Reader;
      readers[name] = (path, ...rest) => {
        this.#onRead(path);
        return read(path, ...rest);
      };
    }
  }

  #onRead(path: unknown): void {
    if (!this.#placed || typeof path === "number") return;
    const file = resolve(path instanceof URL ? fileURLToPath(path) : String(path));
    // A package of the workspace is often reached through its link in node_modules.
    const mayBeLinked = file.includes("/node_modules/") && !/\.(d\.[cm]?ts|json)$/.test(file);
    const real = mayBeLinked && fs.existsSync(file) ? fs.realpathSync.native(file) : file;
    this.#workspace.unusedInputs.delete(this.#placed.get(real) ?? "");
  }
}

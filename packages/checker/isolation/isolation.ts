import { createRequire, syncBuiltinESMExports } from "node:module";
import { tmpdir } from "node:os";
import { BackgroundWork } from "./background.ts";
import { Modules, type KeptModules } from "./modules.ts";
import { pathCache } from "./resolutions.ts";
import { ObjectStates } from "./object-states.ts";
import { WrittenFiles } from "./written-files.ts";

/** A plugin can reach these without an import that the hooks would see. */
const BUILT_IN = ["fs", "module", "os", "path", "util"];

/**
 * Runs jobs that load the user's configs and plugins, one after another in one process, so that no
 * job can tell that another came before it. Where that cannot be done, `run` throws, and the
 * worker then gives the job to a new process.
 *
 * A new process for every job would need none of this, but takes about five times the CPU time. The
 * figures are under "Workers" in docs/checks-reference.md.
 */
export class Isolation {
  readonly #root: string;
  readonly #objects = new ObjectStates([createRequire(import.meta.url).cache, pathCache]);
  readonly #modules: Modules;
  #files: WrittenFiles | undefined;
  #restored = true;

  constructor(root: string, tool: KeptModules) {
    this.#root = root;
    this.#modules = new Modules(root, tool, this.#objects);
    keepPropertiesDeletable(this.#objects);
    // Node loads some globals when they are first looked at, which adds further globals.
    Object.getOwnPropertyDescriptors(globalThis);
    const builtIn = BUILT_IN.map((name) => process.getBuiltinModule?.(name));
    for (const shared of [globalThis, process, process.env, console, ...builtIn]) {
      this.#objects.add(shared);
    }
  }

  async run<Result>(job: () => Promise<Result>): Promise<Result> {
    if (!this.#restored) throw new Error("An earlier job changed this process for good.");
    this.#restored = false;
    const files = (this.#files = new WrittenFiles([this.#root, tmpdir()]));
    const background = new BackgroundWork();
    let result: Result;
    try {
      result = await job();
    } finally {
      // First, because a plugin may have replaced the functions that the other steps call.
      const objectsRestored = this.#objects.restore();
      syncBuiltinESMExports();
      await background.stop();
      this.#modules.endJob();
      this.#restored = files.restore() && objectsRestored && this.#modules.reloadable;
    }
    if (this.#modules.resolutions.outdated) {
      throw new Error("Node resolved an import from its memory of an earlier job.");
    }
    return result;
  }

  /** During a job, runs a function that puts more of its inputs into the input tree. */
  addInputs(add: () => void): void {
    this.#files?.allow(add);
  }

  /** The files that the job has loaded as modules so far, or nothing if Node cannot say. */
  importedFiles(): Iterable<string> | undefined {
    return this.#modules.reloadable ? this.#modules.loaded : undefined;
  }
}

/**
 * Packages such as graceful-fs and Jest's expect keep their state in a property of a shared object,
 * which by default could never be deleted again.
 */
function keepPropertiesDeletable(objects: ObjectStates): void {
  const { defineProperty } = Object;
  Object.defineProperty = (object, key, descriptor) => {
    const isNew = objects.has(object) && !Object.hasOwn(object as object, key);
    return defineProperty(object, key, isNew ? { ...descriptor, configurable: true } : descriptor);
  };
}

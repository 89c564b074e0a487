import * as fs from "node:fs";
import { dirname, resolve } from "node:path";
import type * as TypeScript from "typescript";

const NO_INPUTS = 18003;

/**
 * `parserOptions.project` often lists the tsconfigs of the whole workspace. The input tree has the
 * files of one target, so there the others are missing or match no file, which typescript-eslint
 * takes for an error. This gives the tsconfigs that can include a file.
 */
export class ProjectList {
  readonly #ts: typeof TypeScript;
  readonly #parsed = new Map<string, TypeScript.ParsedCommandLine | undefined>();

  constructor(ts: typeof TypeScript) {
    this.#ts = ts;
  }

  /** Gives nothing if no tsconfig can include `file`, which is absolute. `project` is relative to `base`. */
  narrow(project: readonly string[], base: string, file: string): string[] | undefined {
    const exclusions = project.filter((entry) => entry.startsWith("!"));
    const usable = project
      .filter((entry) => !entry.startsWith("!"))
      .flatMap((entry) => expand(entry, base))
      .filter((entry) => this.#mayHold(resolve(base, entry), file));
    return usable.length > 0 ? [...usable, ...exclusions] : undefined;
  }

  #mayHold(tsconfig: string, file: string): boolean {
    const parsed = this.#parse(tsconfig);
    if (parsed?.fileNames.includes(file)) return true;
    // One above the file may reach it through an import. If it is broken or missing, the error counts.
    const isAbove = file.startsWith(`${dirname(tsconfig)}/`);
    return isAbove && !parsed?.errors.some(({ code }) => code === NO_INPUTS);
  }

  #parse(tsconfig: string): TypeScript.ParsedCommandLine | undefined {
    if (!this.#parsed.has(tsconfig)) {
      const ts = this.#ts;
      const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
      // With Deferred, the `include` patterns also match the files of `extraFileExtensions`.
      const others = [".vue", ".svelte", ".astro"].map((extension) => ({
        extension,
        isMixedContent: false,
        scriptKind: ts.ScriptKind.Deferred,
      }));
      this.#parsed.set(
        tsconfig,
        ts.getParsedCommandLineOfConfigFile(
          tsconfig,
          { allowJs: true },
          host,
          undefined,
          undefined,
          others,
        ),
      );
    }
    return this.#parsed.get(tsconfig);
  }
}

/** A pattern stays as it is on a Node that cannot expand it. */
function expand(entry: string, base: string): string[] {
  if (!/[*?{]/.test(entry) || !("globSync" in fs)) return [entry];
  const found = fs.globSync(entry, { cwd: base, exclude: (path) => /node_modules$/.test(path) });
  return found.sort();
}

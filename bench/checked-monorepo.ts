import type { Context, BenchWorkspace } from "./harness.ts";
import { bazelMonorepo, editBody, editEveryFile, packagePath, type Monorepo } from "./monorepo.ts";

/** The generated monorepo under Bazel. Each measurement returns its seconds. */
export class CheckedMonorepo {
  readonly #workspace: BenchWorkspace;
  readonly #monorepo: Monorepo;

  constructor(context: Context, name: string, monorepo: Monorepo) {
    this.#workspace = context.workspace(name, bazelMonorepo(monorepo));
    this.#monorepo = monorepo;
  }

  /** Fetches and builds the tools, which no measurement includes. */
  async prepare(): Promise<this> {
    await this.#test("//packages/...");
    return this;
  }

  /** The plain tools compile nothing, so the changed files are compiled beforehand. */
  async allChecks(...flags: string[]): Promise<number> {
    editEveryFile(this.#workspace.folder, this.#monorepo);
    const compileOnly = "--build_tag_filters=-lint,-format,-deps";
    await this.#workspace.bazel(
      "build",
      "--worker_quit_after_build",
      compileOnly,
      "//packages/...",
    );
    return this.#test("//packages/...", ...flags);
  }

  oneEdit(index: number): Promise<number> {
    editBody(this.#workspace.folder, index);
    return this.#test(`//${packagePath(index)}:all`);
  }

  async serverId(): Promise<string> {
    return /^\d+$/m.exec((await this.#workspace.bazel("info", "server_pid")).output)?.[0] ?? "";
  }

  async stop(): Promise<void> {
    await this.#workspace.bazel("shutdown");
  }

  async #test(...args: string[]): Promise<number> {
    return (await this.#workspace.bazel("test", ...args)).seconds;
  }
}

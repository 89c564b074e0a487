// A clone of the replayed repository. The repository itself is only read.
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { timed } from "./harness.ts";

export interface Commit {
  hash: string;
  subject: string;
}

export class Checkout {
  readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
  }

  async cloneFrom(repository: string): Promise<void> {
    await timed("git", ["clone", "--quiet", "--no-checkout", "--", repository, this.folder]);
  }

  async git(...args: string[]): Promise<string> {
    return (await timed("git", args, { cwd: this.folder })).output;
  }

  /** The last `count` commits of the main line, oldest first. A merge counts as one commit. */
  async lastCommits(count: number): Promise<Commit[]> {
    const options = ["--first-parent", "--reverse", "--no-show-signature", "--format=%H %s"];
    const lines = (await this.git("log", ...options, `--max-count=${count}`)).trimEnd().split("\n");
    return lines.map((line) => {
      const [hash = "", ...words] = line.split(" ");
      return { hash, subject: words.join(" ") };
    });
  }

  /** Leaves the commit's files and the installed packages, and nothing that a task wrote. */
  async reset({ hash }: Commit): Promise<void> {
    await this.git("reset", "--quiet", "--hard", hash);
    await this.git("clean", "--quiet", "-ffdx", "--exclude=node_modules");
    // Tools keep caches of their own there, which a checkout in CI would not have.
    for (const manifest of (await this.git("ls-files", "-z", "*package.json")).split("\0")) {
      for (const name of [".cache", ".tmp", ".vite"]) {
        const cache = join(this.folder, dirname(manifest), "node_modules", name);
        fs.rmSync(cache, { recursive: true, force: true });
      }
    }
  }

  /** The text of a file, which is empty if there is no such file. */
  read(...path: string[]): string {
    const file = join(this.folder, ...path);
    return fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "";
  }
}

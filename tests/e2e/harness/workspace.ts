import * as fs from "node:fs";
import { join } from "node:path";
import { bazel } from "./bazel.ts";
import { readOutcomes, type Outcome } from "./events.ts";
import { dedent, writeFiles, type Files } from "./files.ts";
import { start, usersEnvironment, type Finished, type Running } from "./process.ts";

export interface Build extends Finished {
  /** By label, such as `//lib:lib_lint_test`. */
  targets: Record<string, Outcome>;
}

/**
 * .ci/run explains the options for the JVM's compiler. No test edits Bazel's outputs or reads its
 * profile, and checking the outputs and writing the profile would take half of each short command.
 */
const SETTINGS = `
  startup --host_jvm_args=-XX:CompileCommand=quiet
  startup --host_jvm_args=-XX:CompileCommand=MaxNodeLimit,*.*,1
  startup --host_jvm_args=-XX:CompileCommand=MaxNodeLimit,sun.security.provider.*::*,80000
  startup --host_jvm_args=-XX:+UseSerialGC --host_jvm_args=-XX:-UseParallelGC
  startup --max_idle_secs=300
  common --color=no --curses=no --noshow_progress
  common --incompatible_disallow_empty_glob --incompatible_strict_action_env
  common --noexperimental_check_output_files --nogenerate_json_trace_profile
  test --test_output=errors
`;

/** A Bazel workspace outside the checkout, with an output base and a server of its own. */
export class BazelWorkspace {
  /** The workspace's root. */
  readonly path: string;
  readonly outputBase: string;
  readonly startupOptions: string[];
  /** A command that starts Bazel, such as one that changes the user. It is empty to start Bazel directly. */
  launcher: readonly string[] = [];
  readonly #events: string;
  readonly #bazelrc: string;

  /** Everything is kept below `folder`. `settings` are lines for its .bazelrc. */
  constructor(folder: string, name: string, settings: readonly string[] = []) {
    this.path = join(folder, name);
    this.outputBase = join(folder, "output-base");
    this.#events = join(folder, "events.json");
    this.startupOptions = [`--output_base=${this.outputBase}`, "--nohome_rc"];
    this.#bazelrc = `${dedent(SETTINGS)}${[...bazel.settings, ...settings].join("\n")}\n`;
    this.write({ ".bazelrc": this.#bazelrc });
  }

  write(files: Files): void {
    writeFiles(this.path, files);
  }

  /** Deletes all files but these. The server, fetched repositories and outputs stay. */
  reset(files: Files): void {
    this.remove(...fs.readdirSync(this.path));
    this.write({ ".bazelrc": this.#bazelrc, ...files });
  }

  append(file: string, text: string): void {
    fs.appendFileSync(join(this.path, file), `${text}\n`);
  }

  remove(...files: string[]): void {
    for (const file of files) fs.rmSync(join(this.path, file), { recursive: true, force: true });
  }

  read(file: string): string {
    return this.readBytes(file).toString();
  }

  readBytes(file: string): Buffer {
    return fs.readFileSync(join(this.path, file));
  }

  /** The repositories that have been fetched, by the last part of their canonical names. */
  repositories(): string[] {
    return fs
      .readdirSync(join(this.outputBase, "external"))
      .filter((name) => !name.startsWith("@"))
      .map((name) => name.split(/[~+]/).findLast(Boolean) ?? name);
  }

  start(...args: string[]): Running {
    const options = { cwd: this.path, env: { ...usersEnvironment(), TSMONO_BAZEL: bazel.path } };
    const [program = "", ...rest] = [...this.launcher, bazel.path, ...this.startupOptions, ...args];
    return start(program, rest, options);
  }

  /** Runs any command of Bazel's. It does not throw if the command fails. */
  bazel(...args: string[]): Promise<Finished> {
    return this.start(...args).finished;
  }

  build(...args: string[]): Promise<Build> {
    return this.#withOutcomes("build", args);
  }

  test(...args: string[]): Promise<Build> {
    return this.#withOutcomes("test", args);
  }

  async #withOutcomes(command: string, args: string[]): Promise<Build> {
    fs.rmSync(this.#events, { force: true });
    const events = `--build_event_json_file=${this.#events}`;
    const finished = await this.bazel(command, "--keep_going", events, ...args);
    return { ...finished, targets: readOutcomes(this.#events) };
  }

  /** Ends the server and frees the disk. `bazel clean` would start a server where none is running. */
  async dispose(): Promise<void> {
    await this.bazel("shutdown");
    if (!fs.existsSync(this.outputBase)) return;
    // Bazel makes the folders that actions write read-only.
    const script = 'find "$0" -type d ! -perm -u+w -exec chmod u+w {} + && rm -rf "$0"';
    const { status, output } = await start("sh", ["-c", script, this.outputBase], {}).finished;
    if (status !== 0) throw new Error(output);
  }
}

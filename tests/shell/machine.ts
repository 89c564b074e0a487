import * as fs from "node:fs";
import { join } from "node:path";
import { temporaryFolder, unpack, writeFiles, type Files } from "../e2e/harness/files.ts";
import { start, type Finished, type Running } from "../e2e/harness/process.ts";

/** The only programs that bazelw may expect to find on a system. */
const COMMANDS =
  "bash cat chmod cksum dirname find flock ln ls mkdir mv perl readlink realpath rm sed sleep sort tee touch tr uname";

/** A Bazel that prints its name and then its arguments, one on each line. */
export function fakeBazel(name: string, version = "7.7.1"): string {
  return `#!/bin/sh
if [ "$1" = --version ]; then echo "${name}" >>"$HOME/probes"; echo "bazel ${version}"; exit; fi
if [ -n "$PRINT_OFFLINE" ]; then echo "$TSMONO_BAZELW_OFFLINE"; exit; fi
printf '%s\\n' "${name}" "$@"
exit "\${BAZEL_STATUS:-0}"
`;
}

/** Takes the place of the download. It waits for as long as ~/hold exists, and fails with ~/offline. */
function fakeDownload(folder: string, program: string, name: string): string {
  return `#!/usr/bin/env bash
set -e
root=${folder}
echo set-up >>"$HOME/set-ups"
touch "$root/left-by-$$" "$HOME/started"
while [[ -e $HOME/hold ]]; do sleep 0.05; done
[[ ! -e $HOME/offline ]]
mkdir -p "$(dirname "$root/${program}")"
cat >"$root/${program}" <<'PROGRAM'
${fakeBazel(name)}PROGRAM
chmod +x "$root/${program}"
`;
}

const DEBIAN_LAYOUT = `
mkdir -p "$root"/usr/lib/jvm/default-java "$root"/etc/bazel "$root"/usr/share/bazel/{embedded_tools,rules/cc,tools/skylib}
touch "$root"/usr/share/bazel/{embedded_tools,rules/cc,tools/skylib}/MODULE.bazel "$root/etc/bazel/bazelrc"
echo 'JAVA_VERSION="25.0.5"' >"$root/usr/lib/jvm/default-java/release"
echo 7.7.1 >"$root/usr/share/bazel/build-label.txt"
`;

/** A home folder, a PATH and a workspace in which bazelw runs, and from which it downloads nothing. */
export class Machine {
  readonly home = temporaryFolder();
  readonly bazelw = join(this.home, "rules/bazelw");

  constructor(system: "debian" | "fedora", files: Files = {}) {
    unpack("shell", join(this.home, "rules"));
    const cpu = process.arch === "x64" ? "amd64" : process.arch;
    const bazelisk = `node_modules/@bazel/bazelisk/bazelisk-${process.platform}_${cpu}`;
    this.write({
      "os-release": `NAME=Linux\nID=${system}\n`,
      "shop/MODULE.bazel": "",
      "shop/lib/BUILD.bazel": "",
      "bin/npm": fakeDownload("$3", bazelisk, "bazelisk from npm"),
      "rules/tools/bootstrap/unpack-bazel.sh":
        fakeDownload("$1", "usr/bin/bazel", "bazel from Debian") + DEBIAN_LAYOUT,
      ...files,
    });
    this.install(...COMMANDS.split(" "));
  }

  /** Puts these programs of the real machine on PATH. */
  install(...commands: string[]): void {
    for (const command of commands) {
      const found = [`/usr/bin/${command}`, `/bin/${command}`].find((path) => fs.existsSync(path));
      if (found) fs.symlinkSync(found, join(this.home, "bin", command));
    }
  }

  write(files: Files): void {
    writeFiles(this.home, files);
  }

  remove(file: string): void {
    fs.rmSync(join(this.home, file), { force: true });
  }

  has(file: string): boolean {
    return fs.existsSync(join(this.home, file));
  }

  lines(file: string): string[] {
    return fs.readFileSync(join(this.home, file), "utf8").trim().split("\n");
  }

  /** Starts bazelw by its path, from a package of the workspace. */
  start(args: string[], env: NodeJS.ProcessEnv = {}): Running {
    return this.startProgram(this.bazelw, args, env);
  }

  startProgram(program: string, args: string[], env: NodeJS.ProcessEnv = {}): Running {
    const { home } = this;
    return start(program, args, {
      cwd: join(home, "shop/lib"),
      env: {
        HOME: home,
        PATH: `${home}/bin`,
        TSMONO_BAZELW_OS_RELEASE: `${home}/os-release`,
        ...env,
      },
    });
  }

  run(args: string[], env: NodeJS.ProcessEnv = {}): Promise<Finished> {
    return this.start(args, env).finished;
  }
}

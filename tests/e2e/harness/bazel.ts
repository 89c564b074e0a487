// The Bazel that the tests start: the one that runs them, or Bazel 9 if TSMONO_E2E_BAZEL is 9.
import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { install, isDebian } from "./debian.ts";
import { cacheFolder } from "./files.ts";
import { usersEnvironment } from "./process.ts";

interface Bazel {
  path: string;
  /** Lines that a workspace's .bazelrc needs for this Bazel. */
  settings: string[];
  /** Ends the names of folders, so that two Bazels never share an output base. */
  suffix: string;
  /** Why this Bazel cannot be installed on this machine, if it cannot. */
  whyMissing?: string;
  install(): Promise<void>;
}

function outerBazel(): Bazel {
  const path = process.env.TSMONO_BAZEL ?? "bazel";
  return { path, settings: [], suffix: "", install: () => Promise.resolve() };
}

function condaBazel9(): Bazel {
  // After a change to install-bazel-9.sh or tools/bootstrap/registry.sh, raise the last number.
  const folder = cacheFolder("conda-bazel-9-2");
  return {
    path: join(folder, "bazel"),
    settings: [`import ${JSON.stringify(join(folder, "bazelrc"))}`],
    suffix: "-bazel-9",
    whyMissing: whyBazel9IsMissing(),
    install: () => install("install-bazel-9.sh", folder),
  };
}

function whyBazel9IsMissing(): string | undefined {
  if (spawnSync("micromamba", ["--version"], { env: usersEnvironment() }).status !== 0) {
    return "Bazel 9 is installed from conda-forge with micromamba, which is not on PATH";
  }
  if (!isDebian) return "Bazel 9's modules come from Debian's packages, and this is not Debian";
  return undefined;
}

function chosenBazel(version = ""): Bazel {
  if (version === "") return outerBazel();
  if (version === "9") return condaBazel9();
  throw new Error(`TSMONO_E2E_BAZEL is "${version}". Set it to 9, or leave it out.`);
}

export const bazel = chosenBazel(process.env.TSMONO_E2E_BAZEL);

/** The first number of the version of `bazel`, which must have been installed. */
export function bazelMajorVersion(): number {
  const answer = execFileSync(bazel.path, ["--version"], { env: usersEnvironment() }).toString();
  return Number(/^bazel (\d+)/m.exec(answer)?.[1]);
}

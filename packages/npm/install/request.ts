// What Starlark and the installer's programs tell each other.
import type { Layout } from "./layout.ts";

/** What tools/engine/npm/lockfile_repository.bzl asks of main.ts and describe.ts. */
export interface InstallRequest {
  lockfile: string;
  /** The folder in which npm put the installer's libraries. */
  libraries: string;
  /** The major version of pnpm. */
  major: number;
  hoist: boolean;
  installScripts?: boolean;
  /** The platforms other than the host that the layout covers. */
  platforms: string[];
  /** The workspace path of the store beside the lockfile. */
  store: string;
}

/** All that decides the result of a lazy install. It has no credentials and no path of this machine. */
export interface LazyWorkspace extends Pick<InstallRequest, "hoist" | "major" | "store"> {
  /** The files that pnpm reads, with paths relative to the lockfile. */
  files: { path: string; base64: string; isExecutable: boolean }[];
  /** The layout from which Bazel declared the targets. */
  layout: Layout;
  /** The settings of the .npmrc, without those that say how to reach a registry. */
  npmrc: string;
}

/** How this machine reaches its tools and its registries. It is no input of an action, so it is in no cache key. */
export interface Access {
  environment: Record<string, string>;
  libraries: string;
  lockfile: string;
  /** A sentence to add to the message of a failed install. */
  note: string;
  npmrc: string;
  /** The folder of the npm package `pnpm`. */
  pnpm: string;
}

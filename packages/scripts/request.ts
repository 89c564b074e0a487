import { isOutputArchive } from "../input-tree/output-archive.ts";
import { readLines } from "../common/worker.ts";

/** A mistake of the user's or a fault of the machine, whose message says all that there is to say. */
export class ScriptError extends Error {}

/** A file or folder of `outs` or `out_dirs`, with its exec path. */
export interface NamedOutput {
  path: string;
  isFolder: boolean;
}

/** What tools/scripts/private/rules.bzl asks for. Paths are relative to where the runner starts. */
export interface ScriptRequest {
  label: string;
  manifest: string;
  node: string;
  pnpm: string;
  /** One of `script` and `command` is empty. */
  script: string;
  command: string;
  env: Record<string, string>;
  envInherit: string[];
  /** For a build, the file of each inherited variable. It contains `=VALUE`, or nothing if that is unset. */
  envFiles: Record<string, string>;
  git: boolean;
  /** The output archive to write. It is empty if there is none. */
  archive: string;
  outputs: NamedOutput[];
  inputs: string[];
  /** With `git`, the short paths of the source files. */
  tracked: string[];
}

/** The file has one line of JSON, and then a line `KIND VALUE` for each member of the long lists. */
export function readRequest(file: string): ScriptRequest {
  const [header = "", ...lines] = readLines(file);
  const list = (kind: string): string[] =>
    lines.filter((line) => line.startsWith(`${kind} `)).map((line) => line.slice(kind.length + 1));
  return {
    ...(JSON.parse(header) as ScriptRequest),
    inputs: [...new Set(list("input"))],
    tracked: list("tracked"),
  };
}

export function inputArchives({ inputs }: ScriptRequest): string[] {
  return inputs.filter(isOutputArchive);
}

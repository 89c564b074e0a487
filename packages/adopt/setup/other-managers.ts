// Writes the commands that move an npm, Yarn or Bun workspace to pnpm, with its locked versions.
import type { Manifest } from "../../common/manifest.ts";
import { shellQuote } from "../../common/shell.ts";

export const OTHER_LOCKFILES = {
  "package-lock.json": "npm",
  "npm-shrinkwrap.json": "npm",
  "yarn.lock": "Yarn",
  "bun.lock": "Bun",
  "bun.lockb": "Bun",
};

/** The commands run it with npx, so the user needs no pnpm yet. */
const PNPM = "pnpm@10.34.10";

type Fields = Record<string, unknown>;

export interface OtherWorkspace {
  root: string;
  lockfile: keyof typeof OTHER_LOCKFILES;
  manifest: Manifest;
  /** The content of .yarnrc.yml, if there is one. */
  yarnSettings: Fields | undefined;
  /** The content of pnpm-workspace.yaml, if there is one already. */
  pnpmSettings: Fields | undefined;
}

/** npm nests the override of a dependency in that of its parent, where pnpm writes `parent>child`. */
function npmOverrides(overrides: unknown, parent?: string): [string, string][] {
  return Object.entries((overrides ?? {}) as Fields).flatMap(
    ([name, value]): [string, string][] => {
      if (typeof value !== "string") return npmOverrides(value, name);
      return [[name === "." ? (parent ?? name) : parent ? `${parent}>${name}` : name, value]];
    },
  );
}

/** Yarn writes `parent/child`, and may put `npm:` before a range, which pnpm would take for an alias. */
function yarnOverrides(resolutions: unknown): [string, string][] {
  const withoutProtocol = (text: string): string => text.replace(/npm:(?=[\d^~<>=*])/, "");
  return Object.entries((resolutions ?? {}) as Fields).map(([path, version]) => {
    const names = (path.match(/(@[^/]+\/)?[^/]+/g) ?? []).filter((name) => name !== "**");
    return [names.slice(-2).map(withoutProtocol).join(">"), withoutProtocol(String(version))];
  });
}

/** The lines that pnpm-workspace.yaml lacks. Each value is JSON, which is also valid YAML. */
function missingSettings({ manifest, yarnSettings, pnpmSettings = {} }: OtherWorkspace): string[] {
  const { workspaces = [], overrides, resolutions } = manifest;
  const fields = (Array.isArray(workspaces) ? { packages: workspaces } : workspaces) as Fields;
  const pinned = [...npmOverrides(overrides), ...yarnOverrides(resolutions)];
  const settings = {
    packages: fields.packages,
    // The other package managers link a sibling whose version fits, also without `workspace:`.
    linkWorkspacePackages: true,
    preferWorkspacePackages: true,
    overrides: pinned.length > 0 ? Object.fromEntries(pinned) : undefined,
    catalog: yarnSettings?.catalog ?? fields.catalog,
    catalogs: yarnSettings?.catalogs ?? fields.catalogs,
  };
  return Object.entries(settings)
    .filter(([key, value]) => value !== undefined && !(key in pnpmSettings))
    .map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
}

export function explainMoveToPnpm(workspace: OtherWorkspace): string {
  const { root, lockfile, manifest, pnpmSettings } = workspace;
  const manager = OTHER_LOCKFILES[lockfile];
  // The empty line ends the last line of a file that exists.
  const lines = [...(pnpmSettings ? [""] : []), ...missingSettings(workspace)];
  const moved = ["workspaces", "overrides", "resolutions"].filter((field) => field in manifest);
  const commands = [
    `cd ${shellQuote(root)}`,
    manager === "Bun" && "bun install --yarn",
    ["printf '%s\\n'", ...lines.map(shellQuote)].join(" \\\n    ") + " >> pnpm-workspace.yaml",
    moved.length > 0 && `npm pkg delete ${moved.join(" ")}`,
    `npm pkg set packageManager=${PNPM}`,
    `npx --yes ${PNPM} import`,
  ].filter((command) => command !== false);
  const hasPatches = JSON.stringify(manifest).includes('"patch:');
  return [
    `${root} uses ${manager} (it has ${lockfile}), and rules_tsmono reads pnpm's lockfile.`,
    ...(hasPatches
      ? [
          "First replace each `patch:` version with a plain one. `pnpm patch` can add the patch again later.",
        ]
      : []),
    "These commands move the workspace to pnpm, which chooses among the versions that you have locked:",
    "",
    `  ${commands.join(" &&\n  ")}`,
    "",
    `Then delete ${lockfile}, and run init again.`,
  ].join("\n");
}

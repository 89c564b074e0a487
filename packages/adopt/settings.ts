// Reads the user's choices, and what sync has recorded, from the call of sync_test in the root's BUILD file.
import { UserError } from "./errors.ts";
import { argument, parseStarlark, type Expression } from "./starlark/syntax.ts";
import type { Package, PnpmWorkspace } from "./workspace/workspace.ts";

const LISTS = [
  "scripts",
  "skip_scripts",
  "as_written",
  "manual",
  "not_covered",
  "secrets",
] as const;
type ListName = (typeof LISTS)[number];

function stringsOf(list: Expression, where: string): string[] {
  if (list.type === "list" && list.items.every(({ value }) => value.type === "string"))
    return list.items.map(({ value }) => value.text);
  throw new UserError(
    `${where} must be a list of plain strings, such as ["lint", "apps/web#test"].`,
  );
}

export class Settings {
  readonly diagrams: boolean;
  /** The entries of `ci_details`. */
  readonly details = new Map<string, string[]>();
  readonly #lists = new Map<ListName, string[]>();

  /** `diagrams` turns them on for a BUILD file that does not say so yet. */
  constructor(workspace: PnpmWorkspace, diagrams = false) {
    const path = workspace.buildFileOf(workspace.root);
    const call = parseStarlark(path, workspace.read(path)).statements.find(
      ({ value }) => value.type === "call" && value.text === "sync_test",
    )?.value;
    const valueOf = (name: string): Expression | undefined => call && argument(call, name)?.value;
    this.diagrams = diagrams || valueOf("diagrams")?.text === "True";
    for (const name of LISTS) {
      const list = valueOf(name);
      if (list) this.#lists.set(name, stringsOf(list, `${path}: \`${name}\` of sync_test`));
    }
    const details = valueOf("ci_details");
    if (details && details.type !== "dictionary")
      throw new UserError(`${path}: \`ci_details\` of sync_test must be a plain dictionary.`);
    for (const { key = "", value } of details?.items ?? [])
      this.details.set(key, stringsOf(value, `${path}: each value in \`ci_details\` of sync_test`));
  }

  list(name: ListName): string[] {
    return this.#lists.get(name) ?? [];
  }

  /** Whether a list names a script. It may also name a workflow's command, by its program. */
  names(list: ListName, { folder }: Package, script: string): boolean {
    return this.list(list).some(
      (entry) => entry === script || entry === `${folder || "//"}#${script}`,
    );
  }
}

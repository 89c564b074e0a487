import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { writeAtomically } from "../../common/files.ts";
import { applyChanges } from "../changes.ts";
import { initChanges } from "../init.ts";
import { planWorkspace } from "../plan/plan.ts";
import { syncChanges } from "../sync.ts";
import { Workspace } from "../workspace/workspace.ts";

/** The lockfile that pnpm would write for these manifests. JSON is valid YAML. */
function lockfileOf(files) {
  const manifests = Object.entries(files)
    .filter(([path, content]) => path.endsWith("package.json") && typeof content === "object")
    .map(([path, content]) => [posix.dirname(path), content]);
  const importers = manifests.map(([folder, manifest]) => {
    const entries = Object.entries({ ...manifest.dependencies, ...manifest.devDependencies });
    const resolved = entries.map(([name, version]) => {
      const linked = manifests.find(([, other]) => other.name === name);
      const target = linked && posix.join(linked[0], linked[1].publishConfig?.directory ?? "");
      return [name, { version: linked ? `link:${posix.relative(folder, target)}` : version }];
    });
    return [folder, { dependencies: Object.fromEntries(resolved) }];
  });
  return { lockfileVersion: "9.0", importers: Object.fromEntries(importers) };
}

/** A pnpm workspace on disk. A file's content is its text, or an object that is written as JSON. */
export function fixture(given) {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "adopt-")));
  const write = (files) => {
    for (const [path, content] of Object.entries(files)) {
      if (content === undefined) fs.rmSync(join(root, path), { force: true, recursive: true });
      else
        writeAtomically(
          join(root, path),
          typeof content === "string" ? content : JSON.stringify(content),
        );
    }
  };
  const files = { "package.json": {}, ...given };
  write({
    ".gitignore": "node_modules\ndist\n",
    "pnpm-workspace.yaml": "packages:\n  - packages/*\n",
    "pnpm-lock.yaml": lockfileOf(files),
    ...files,
  });
  const pending = () => {
    const workspace = new Workspace(root);
    return syncChanges(workspace, planWorkspace(workspace), "rules_tsmono");
  };
  const apply = (result) => {
    applyChanges(root, result.changes);
    return result;
  };
  return {
    root,
    write,
    pending,
    read: (path) => fs.readFileSync(join(root, path), "utf8"),
    sync: () => apply(pending()),
    init: (options = {}) =>
      apply(initChanges({ root, clone: "/clone", isOffline: true, ...options })),
    /** The planned attributes and macro of each target, by label, and what is left out. */
    plan() {
      const { targets, omissions, checks } = planWorkspace(new Workspace(root));
      const entries = [...targets].flatMap(([{ folder }, list]) =>
        list.map(({ macro, name, attrs }) => [`//${folder}:${name}`, { macro, ...attrs }]),
      );
      const leftOut = omissions.map(({ what, why }) => `${what}: ${why}`).join("\n");
      return { targets: Object.fromEntries(entries), leftOut, checks };
    },
  };
}

import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { writeAtomically } from "../../common/files.ts";
import { applyChanges } from "../changes.ts";
import { initChanges } from "../init.ts";
import { planWorkspace } from "../plan/plan.ts";
import { describeOmissions } from "../summary.ts";
import { scriptId } from "../tasks/task.ts";
import { syncChanges } from "../sync.ts";
import { PnpmWorkspace } from "../workspace/workspace.ts";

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
    const workspace = new PnpmWorkspace(root);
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
    /** Sets the attributes of sync_test. */
    choose(attrs) {
      const text = fs.readFileSync(join(root, "BUILD.bazel"), "utf8");
      write({
        "BUILD.bazel": text.replace(/name = "sync_test"[^)]*/, `name = "sync_test", ${attrs}`),
      });
    },
    plan() {
      const raw = planWorkspace(new PnpmWorkspace(root));
      const entries = [...raw.targets].flatMap(([{ folder }, list]) =>
        list.map(({ macro, name, attrs, declares }) => [
          `//${folder}:${name}`,
          { macro, ...attrs, ...(declares && { declares }) },
        ]),
      );
      const scripts = entries.filter(([, { macro }]) => /^package_script(_test)?$/.test(macro));
      const reasons = raw.accounts.map(({ pkg, script, reason }) => [
        scriptId(pkg, script),
        reason?.why,
      ]);
      return {
        raw,
        /** The macro and the attributes of each target, by label. */
        targets: Object.fromEntries(entries),
        /** What each target that runs as written runs. */
        runs: Object.fromEntries(
          scripts.map(([label, { script, command }]) => [label, script ?? command]),
        ),
        reasons: Object.fromEntries(reasons),
        leftOut: describeOmissions(raw.omissions, raw).join("\n"),
        graphFaults: () => graphFaults(raw, entries),
      };
    },
  };
}

/** The manifests of packages with the given scripts. The key of the root is the empty string. */
export function withScripts(byName) {
  const manifests = Object.entries(byName).map(([name, scripts]) => [
    name ? `packages/${name}/package.json` : "package.json",
    { name: name || "root", scripts },
  ]);
  return Object.fromEntries(manifests);
}

/** The targets that workspace_package and workspace_root declare, as far as they have edges. */
function declaredTargets(workspace, label, attrs) {
  const folder = label.slice(2, label.indexOf(":"));
  const list = (key, fallback = []) =>
    attrs[key] === undefined ? fallback : Array.isArray(attrs[key]) ? attrs[key] : [];
  const npm = list("node_modules", [":node_modules"]);
  const sourceDeps = [...npm, ...list("deps"), "//:root_configs"];
  const ofScripts = [":task_deps", folder ? "//:root_inputs" : "//:shared"];
  const configs = Object.keys(attrs).filter(
    (key) => attrs.declares.includes(key) && /_config$/.test(key),
  );
  const tops = [...workspace.files].map((file) => `root_files/${file.split("/")[0]}`);
  const deps =
    attrs.macro === "workspace_root"
      ? {
          ...Object.fromEntries(["manifests", "pnpm_settings", ...tops].map((name) => [name, []])),
          unbuilt_workspace: [":unbuilt", ...list("packages").map((name) => `//${name}:unbuilt`)],
          root_configs: list("config_deps"),
          root_inputs: [":shared", ...list("generators")],
          shared: [":root_configs", ...npm],
          workspace: [
            ":inputs",
            ...list("packages").map((name) => `//${name}:inputs`),
            ...list("outputs"),
          ],
        }
      : {
          ...Object.fromEntries(
            ["configs", "lockfile", "own_files", "sources", "test_files"].map((name) => [name, []]),
          ),
          ...Object.fromEntries(configs.map((name) => [name, list(`${name}_deps`)])),
          unbuilt: !folder
            ? [":shared"]
            : [...workspace.ownerOf(folder).links.keys()]
                .map((name) => `:node_modules/${name}`)
                .filter(
                  (link) =>
                    (npm.includes(":node_modules") || npm.includes(link)) &&
                    !list("links").includes(link),
                ),
          build_inputs: ofScripts,
          files: [":task_deps", ...list("check_deps")],
          inputs: ofScripts,
          pkg: [...list("builds"), ...sourceDeps],
          task_deps: [...sourceDeps, ...list("task_deps")],
        };
  for (const name of attrs.suites.keys()) deps[name] = [];
  return Object.entries(deps).map(([name, labels]) => [`//${folder}:${name}`, { deps: labels }]);
}

/** What Bazel would refuse: two targets of one name, a label that is absent or stands twice, and a cycle. */
function graphFaults({ context: { workspace } }, calls) {
  const entries = calls.flatMap(([label, attrs]) =>
    attrs.declares ? declaredTargets(workspace, label, attrs) : [[label, attrs]],
  );
  const graph = new Map();
  const faults = [];
  for (const [label, { srcs, deps, types, tests }] of entries) {
    const lists = [srcs, deps, types, tests].filter(Array.isArray);
    if (graph.has(label) || lists.some((list) => new Set(list).size < list.length))
      faults.push(`${label} repeats`);
    graph.set(
      label,
      lists
        .flat()
        .filter((dep) => /^(:|\/\/)/.test(dep))
        .map((dep) => dep.replace(/^:/, `${label.split(":")[0]}:`)),
    );
  }
  for (const { folder, links, npm } of workspace.packages) {
    const modules = `//${folder}:node_modules`;
    for (const name of npm.keys()) graph.set(`${modules}/${name}`, []);
    for (const [name, to] of links) graph.set(`${modules}/${name}`, [`//${to.folder}:pkg`]);
    graph.set(
      modules,
      [...links.keys()].map((name) => `${modules}/${name}`),
    );
  }
  for (const [label, deps] of graph) {
    const reached = new Set(deps);
    for (const dep of reached) for (const next of graph.get(dep) ?? []) reached.add(next);
    if (reached.has(label)) faults.push(`${label} is in a cycle`);
    faults.push(...deps.filter((dep) => !graph.has(dep.replace(/_(lint|format)_test$/, ""))));
  }
  return faults;
}

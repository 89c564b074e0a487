import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test, vi } from "vitest";
import { ModuleFile } from "../module-file.ts";
import { driftOf } from "../setup/drift.ts";
import { readProject } from "../workspace/pnpm.ts";
import { fixture } from "./fixture.ts";

const SINGLE = { "pnpm-workspace.yaml": undefined, "index.ts": "" };
const LISTS_BUILDS = { "pnpm-workspace.yaml": "allowBuilds: {}\n" };
const REMOTE = "https://git.example/rules_tsmono";

const moduleDrift = (root) => driftOf(readProject(root), new ModuleFile(root));

beforeEach(() => void vi.stubEnv("TSMONO_BAZEL", "/no/such/bazel"));

/** A Git repository with one commit, in place of the clone of rules_tsmono. */
function gitClone() {
  const { root } = fixture({});
  const git = (...args) => execFileSync("git", args, { cwd: root, encoding: "utf8" }).trim();
  git("init", "--quiet");
  git("-c", "user.name=A", "-c", "user.email=a@example.com", "commit", "--allow-empty", "-m", "A");
  return { clone: root, commit: git("rev-parse", "HEAD") };
}

/** A workspace whose lockfile has these snapshots, with an empty `allowBuilds` unless `settings` has another. */
function locked(snapshots, settings = {}, lockfile = {}, files = {}) {
  return fixture({
    "pnpm-workspace.yaml": { allowBuilds: {}, ...settings },
    "pnpm-lock.yaml": {
      lockfileVersion: "9.0",
      importers: { ".": {} },
      snapshots: Object.fromEntries(snapshots.map((key) => [key, {}])),
      ...lockfile,
    },
    ...files,
  });
}

const rootHas = (name, version) => ({
  importers: { ".": { devDependencies: { [name]: { version } } } },
});

test("of the user's files it changes .gitignore alone, and a second run changes nothing", () => {
  const workspace = fixture({ ...SINGLE, ".gitignore": "dist\r\nx" });
  const paths = workspace.init().changes.map(({ path }) => path);
  expect(paths).toEqual([
    ".bazelrc",
    ".bazelversion",
    ".gitignore",
    ".bazelignore",
    "BUILD.bazel",
    "source_glob.bzl",
    "MODULE.bazel",
  ]);
  expect(workspace.read(".gitignore")).toBe("dist\r\nx\r\n/bazel-*\r\n");
  expect(workspace.read("MODULE.bazel")).toContain('path = "/clone"');
  expect(workspace.init().changes).toEqual([]);
});

test("a workspace that had no .gitignore is in sync afterwards", () => {
  const workspace = fixture({ ...SINGLE, ".gitignore": undefined });
  workspace.init();
  expect(workspace.pending().changes).toEqual([]);
});

test("an existing MODULE.bazel and .bazelrc gain only what they lack", () => {
  const module =
    'module(name="shop")\nn = use_extension("@aspect_rules_js//npm:extensions.bzl", "npm")\nn.npm_translate_lock(name="npm")\nbazel_dep(name="aspect_rules_js")';
  const workspace = fixture({ "MODULE.bazel": module, ".bazelrc": "test --test_output=all\n" });
  expect(workspace.init().engine).toBe("aspect");
  const added = workspace.read("MODULE.bazel").replace(module, "");
  expect(added).toMatch(/^\n\nbazel_dep\(name = "rules_tsmono"[^]*aspect_rules_ts/);
  expect(added).not.toContain("aspect_rules_js");
  expect(workspace.read(".bazelrc")).toMatch(/^test --test_output=all\n/);
  expect(workspace.read(".bazelrc")).not.toMatch(/errors|symlink/);
  expect(() => workspace.init({ engine: "builtin" })).toThrow("set up for the aspect engine");
});

test.each([
  [LISTS_BUILDS, { isOffline: false }, "aspect"],
  [LISTS_BUILDS, { isOffline: true }, "builtin"],
  [LISTS_BUILDS, { isOffline: true, engine: "aspect" }, "aspect"],
  [{}, { isOffline: false }, "builtin"],
])("the engine is one that can work (%j, %j)", (files, options, engine) => {
  expect(fixture(files).init(options).engine).toBe(engine);
});

test.each([
  [{ "pnpm-lock.yaml": undefined, "package-lock.json": "{}" }, /uses npm[^]*pnpm@[\d.]+ import/],
  [{ "pnpm-lock.yaml": undefined, "yarn.lock": "" }, /uses Yarn[^]*pnpm@[\d.]+ import/],
  [
    { "pnpm-lock.yaml": undefined, "bun.lock": "" },
    /uses Bun[^]*bun install --yarn[^]*pnpm@[\d.]+ import/,
  ],
  [{ "pnpm-lock.yaml": undefined }, "Run `pnpm install --lockfile-only`"],
  [{ "pnpm-lock.yaml": "lockfileVersion: '6.0'\nimporters: {}" }, "pnpm 9 or newer"],
  [{ "pnpm-workspace.yaml": "packages: [" }, "pnpm-workspace.yaml is not valid YAML"],
  [{ "pnpm-workspace.yaml": "packages: a" }, "must be a list"],
  [{ "packages/a/package.json": "{" }, "packages/a/package.json cannot be read"],
  [{ "package.json": undefined }, "has no package.json"],
])("%j is refused with the remedy", (files, message) => {
  expect(fixture(files).init).toThrow(message);
});

test.each([
  [{ allowBuilds: { sharp: true } }, true],
  [{ allowBuilds: { "sharp@1.0.0": true } }, true],
  [{ allowBuilds: undefined, onlyBuiltDependencies: ["sharp"] }, true],
  [{ dangerouslyAllowAllBuilds: true }, true],
  [{ allowBuilds: { sharp: false, absent: true } }, false],
  [{ allowBuilds: { sharp: true }, ignoreScripts: true }, false],
  [{ allowBuilds: undefined }, false],
])("with %j, the builtin engine runs install scripts: %s", (settings, runs) => {
  const workspace = locked(["sharp@1.0.0"], settings);
  workspace.init();
  expect(workspace.read("MODULE.bazel").includes("install_scripts = True")).toBe(runs);
});

test.each([
  { "pnpm-workspace.yaml": { allowBuilds: { sharp: true } } },
  { "package.json": { packageManager: "pnpm@9.15.9" } },
])("after %j allows an install script, MODULE.bazel must decide on it", (files) => {
  const workspace = locked(["sharp@1.0.0"], { allowBuilds: undefined });
  workspace.init();
  workspace.write(files);
  expect(moduleDrift(workspace.root)).toEqual([
    expect.stringContaining("`install_scripts = True`"),
  ]);
  expect(workspace.init().notes[0]).toContain("`install_scripts = True`");
  const module = workspace.read("MODULE.bazel");
  for (const value of ["True", "False"]) {
    workspace.write({
      "MODULE.bazel": module.replace(".npm(", `.npm(install_scripts = ${value}, `),
    });
    expect(moduleDrift(workspace.root)).toEqual([]);
  }
});

test.each([
  [".gitignore", "caf\xE9\n"],
  [".gitignore", "\xEF\xBB\xBFdist"],
  [".bazelrc", "# caf\xE9\r\n"],
  [".bazelignore", "caf\xE9"],
  ["MODULE.bazel", '# caf\xE9\nmodule(name = "shop")\n'],
  ["MODULE.bazel", '\xEF\xBB\xBFmodule(name = "shop")\n'],
])("%s keeps the bytes %j", (path, bytes) => {
  const workspace = fixture(SINGLE);
  writeFileSync(join(workspace.root, path), bytes, "latin1");
  workspace.init({ clone: "/café" });
  const after = readFileSync(join(workspace.root, path), "latin1");
  expect(after.slice(0, bytes.length)).toBe(bytes);
  expect(after.length).toBeGreaterThan(bytes.length);
  expect(workspace.read("MODULE.bazel")).toContain('path = "/café"');
  expect(workspace.init().changes).toEqual([]);
});

function initOnBazel(version, files, bazelisk = "") {
  const workspace = fixture({ bazel: `#!/bin/sh\necho bazel ${version}\n`, ...files });
  chmodSync(join(workspace.root, "bazel"), 0o755);
  vi.stubEnv("TSMONO_BAZEL", join(workspace.root, "bazel"));
  vi.stubEnv("BAZELISK", bazelisk);
  const { changes, notes } = workspace.init({ clone: workspace.root, isOffline: false });
  const pin = changes.find(({ path }) => path === ".bazelversion")?.after;
  return { pin, warns: notes.join().includes("Install Bazelisk") };
}

test.each([
  ["7.7.1", "/bin/bazelisk", { pin: "9.0.0\n", warns: false }],
  ["8.4.2", "", { pin: "9.0.0\n", warns: true }],
  ["10.1.0", "", { pin: "10.1.0\n", warns: false }],
])("on Bazel %s with BAZELISK=%j, a new workspace gets %j", (version, bazelisk, expected) => {
  expect(initOnBazel(version, {}, bazelisk)).toEqual(expected);
});

test.each([
  { "MODULE.bazel": "" },
  { WORKSPACE: "" },
  { ".bazelversion": "9.x" },
  { ".bazeliskrc": "USE_BAZEL_VERSION=latest" },
])("a workspace with %j keeps its own Bazel", (files) => {
  expect(initOnBazel("7.7.1", files, "/bin/bazelisk").pin).toBeUndefined();
});

test("--git replaces a path, which init warns of, and keeps every other byte", () => {
  const { clone, commit } = gitClone();
  const workspace = fixture(SINGLE);
  const path = join(workspace.root, "MODULE.bazel");
  writeFileSync(path, "# caf\xE9\r\n", "latin1");
  expect(workspace.init({ clone }).notes.join()).toContain("cannot be checked in");
  expect(workspace.init({ clone }).notes.join()).toContain("cannot be checked in");
  const before = readFileSync(path, "latin1");

  expect(workspace.init({ clone, git: REMOTE }).notes).toEqual([]);
  const lines = ['module_name = "rules_tsmono"', `commit = "${commit}"`, `remote = "${REMOTE}"`];
  const override = `git_override(\r\n${lines.map((line) => `    ${line},\r\n`).join("")})`;
  expect(readFileSync(path, "latin1")).toBe(before.replace(/local_path_override[^)]*\)/, override));
  expect(workspace.init({ clone, git: REMOTE }).changes).toEqual([]);
  expect(workspace.init({ clone })).toMatchObject({ changes: [], notes: [] });
});

test("--git moves a git_override to the new commit, and keeps its other attributes", () => {
  const { clone, commit } = gitClone();
  const module = (remote, commit) =>
    `bazel_dep(name = "rules_tsmono")\ngit_override(module_name = "rules_tsmono", remote = "${remote}", patches = ["a"], commit = "${commit}")\n`;
  const workspace = fixture({ "MODULE.bazel": module("old", "0") });
  workspace.init({ clone, git: REMOTE });
  expect(workspace.read("MODULE.bazel")).toContain(module(REMOTE, commit));
});

const runtime = (version) => [{ name: "bun" }, { name: "node", version }];

test.each([
  [{}, undefined, undefined],
  [{ ".nvmrc": "# Ours\r\nv22.14.0 # pinned\r\n" }, "22.14.0", "22.14.0"],
  [{ ".nvmrc": "22" }, "22.23.3", "22.22.0"],
  [{ ".nvmrc": "24\n" }, undefined, "24.13.0"],
  [{ ".nvmrc": "lts/iron" }, "20.20.2", "20.20.0"],
  [{ ".nvmrc": "lts/*" }, "26.10.0", "26.10.0"],
  [{ ".node-version": "22.11" }, "22.11.0", "22.11.0"],
  [{ ".tool-versions": "python 3.13.0\nnodejs 22.12.0\n" }, "22.12.0", "22.12.0"],
  [{ ".npmrc": "use-node-version=22.12.0", ".nvmrc": "20" }, "22.12.0", "22.12.0"],
  [{ "package.json": { engines: { node: ">=18" } } }, undefined, "22.22.0"],
  [{ "package.json": { engines: { node: "^20 || ^22" } } }, "22.23.3", "22.22.0"],
  [{ "package.json": { devEngines: { runtime: runtime("^20") } } }, "20.20.2", "20.20.0"],
  [{ "package.json": { engines: { node: ">=22.23" } }, ".nvmrc": "22" }, "22.23.3", "22.23.3"],
  [{ "package.json": { engines: { node: ">=24" } }, ".nvmrc": "22" }, "22.23.3", "22.22.0"],
])("with %j, Node is %s on builtin and %s on aspect", (files, builtin, aspect) => {
  for (const [engine, version] of Object.entries({ builtin, aspect })) {
    const workspace = fixture({ ...LISTS_BUILDS, ...files });
    const { node } = workspace.init({ engine });
    const written = /(?:node\(|node_)version = "(.*)"/.exec(workspace.read("MODULE.bazel"))?.[1];
    expect(written).toBe(version);
    expect(node).toContain(version ?? "the engine's default");
    expect(moduleDrift(workspace.root)).toEqual([]);
  }
});

const CI = ".github/workflows/ci.yml";
const setupNode = (inputs) => ({ uses: "actions/setup-node@v4", with: inputs });
const workflow = (job, on = "pull_request", more = {}) => ({ on, jobs: { test: job }, ...more });
const onNode = (version, on) => workflow({ steps: [setupNode({ "node-version": version })] }, on);
const ACTION = {
  inputs: { node: { default: 20 } },
  runs: { steps: [setupNode({ "node-version": "${{ inputs.node }}" })] },
};

test.each([
  ["a version", { [CI]: onNode(22) }, "22.23.3"],
  ["a push", { [CI]: onNode("22.14.0", { push: { branches: ["main"] } }) }, "22.14.0"],
  ["a variable", { [CI]: { ...onNode("${{ env.NODE }}.x"), env: { NODE: 20 } } }, "20.20.2"],
  [
    "a file",
    { [CI]: workflow({ steps: [setupNode({ "node-version-file": "./ci/v" })] }), "ci/v": "v20\n" },
    "20.20.2",
  ],
  [
    "the default of a local action",
    { [CI]: workflow({ steps: [null, { uses: "./setup" }] }), "setup/action.yml": ACTION },
    "20.20.2",
  ],
  [
    "the input of a local action",
    {
      [CI]: workflow({ steps: [{ uses: "./setup", with: { node: 22 } }] }),
      "setup/action.yml": ACTION,
    },
    "22.23.3",
  ],
  [
    "a range in engines",
    { [CI]: onNode(22), "package.json": { engines: { node: ">=18" } } },
    "22.23.3",
  ],
  [
    "a release workflow",
    { [CI]: onNode(22), ".github/workflows/a.yml": onNode(24, "push") },
    "22.23.3",
  ],
])("with %s, Node comes from the workflow, and stays when that is deleted", (_, files, version) => {
  const workspace = fixture(files);
  expect(workspace.init().node).toContain(`${version}, because ${CI} asks for`);
  const module = workspace.read("MODULE.bazel");
  expect(module).toContain(`tsmono.node(version = "${version}")`);
  for (const replacement of [onNode(24), undefined]) {
    workspace.write({ ".github": undefined, [CI]: replacement });
    expect(moduleDrift(workspace.root)).toEqual([]);
    workspace.init();
    expect(workspace.read("MODULE.bazel")).toBe(module);
  }
});

test("a version that CI tests and Bazel will not is pointed out", () => {
  const strategy = { matrix: { node: [18, 22], include: [{ node: 20 }] } };
  const steps = [setupNode({ "node-version": "${{ matrix.node }}" })];
  const untested = (files) => {
    const { node, notes } = fixture(files).init();
    return [
      node.split(",")[0],
      ...notes.flatMap((note) => /runs on Node (\d+)/.exec(note)?.[1] ?? []),
    ];
  };
  expect(untested({ [CI]: workflow({ strategy, steps }) })).toEqual(["22.23.3", "18", "20"]);
  expect(untested({ [CI]: onNode(22), ".nvmrc": "20" })).toEqual(["20.20.2", "22"]);
});

test("the Node that pnpm locked as the runtime comes first", () => {
  const workspace = locked([], {}, rootHas("node", "runtime:22.12.0"), { ".nvmrc": "22" });
  expect(workspace.init().node).toBe("22.12.0, because pnpm-lock.yaml asks for 22.12.0");
});

test("a version file that names no release is reported, and the next source decides", () => {
  const { node, notes } = fixture({ ".nvmrc": "system", ".node-version": "20" }).init();
  expect(notes[0]).toContain('.nvmrc says "system"');
  expect(node).toContain(".node-version asks for 20");
});

test.each([
  ["22.22.0", false],
  ["22.22.2", true],
  ["25.9.0", true],
])("rules_nodejs is given the archives of Node %s: %s", (version, isUnknown) => {
  const workspace = fixture({ ...LISTS_BUILDS, ".nvmrc": version });
  const { notes } = workspace.init({ engine: "aspect" });
  const archive = `"node-v${version}-linux-x64.tar.gz"`;
  expect(workspace.read("MODULE.bazel").includes(archive)).toBe(isUnknown);
  expect(notes.join().includes("not verified")).toBe(isUnknown);
});

test.each([
  ["builtin", "22", "20", /\.nvmrc asks for Node 20, but MODULE.bazel gives 22.23.3[^]*"20.20.2"/],
  ["builtin", "24", "22", /default of 24[^]*tsmono.node\(version = "22.23.3"\)/],
  ["builtin", "22", "24", /Remove its call of tsmono.node/],
  ["aspect", "22", "24", /gives 22.22.0[^]*node.toolchain\(node_version = "24.13.0"\)/],
  ["aspect", "", "24", /default of 22[^]*rules_nodejs[^]*use_extension[^]*"24.13.0"/],
])("on %s, a move from Node %j to %s is drift", (engine, before, after, message) => {
  const workspace = fixture({ ...LISTS_BUILDS, ".nvmrc": before });
  workspace.init({ engine });
  workspace.write({ ".nvmrc": after });
  expect(moduleDrift(workspace.root)).toEqual([expect.stringMatching(message)]);
});

test.each([
  'tsmono.node(version = "22.12.0")',
  'tsmono.node(version = "20.20.2")  # keep',
  'tsmono.node(path = "node")',
])("%s is no drift from Node 22, and init leaves it", (call) => {
  const workspace = fixture({});
  workspace.init();
  workspace.write({ ".nvmrc": "22", "MODULE.bazel": `${workspace.read("MODULE.bazel")}${call}\n` });
  expect(moduleDrift(workspace.root)).toEqual([]);
  expect(workspace.init().changes.map(({ path }) => path)).not.toContain("MODULE.bazel");
});

const PATCHED = [
  ["ms@2.1.3(patch_hash=a)", "ms@1.0.0"],
  { patchedDependencies: { "ms@^2": "./patches/ms.patch" } },
];

test.each([
  ["use_home_npmrc = True", []],
  ['npm_exclude_package_contents(\n    package = "*",\n    presets = [],\n)', []],
  [
    'lifecycle_hooks_exclude = ["oxc-resolver"]',
    ["sharp@1.0.0", "oxc-resolver@1.0.0"],
    { allowBuilds: { sharp: true, "oxc-resolver": true } },
  ],
  ['lifecycle_hooks_exclude = ["a"]', ["a@1.0.0"], { allowBuilds: { a: "set this" } }],
  [
    'patches = {"ms@2.1.3": ["//:patches/ms.patch"]}',
    ...PATCHED,
    { patchedDependencies: { "ms@^2": "a" } },
  ],
  ['patch_args = {"*": ["-p1"]}', ...PATCHED, { patchedDependencies: { "ms@^2": { hash: "a" } } }],
  [
    'public_hoist_packages = {"@eslint/js": [""]}',
    ["@eslint/js@1.0.0", "eslint@1.0.0", "eslint-scope@1.0.0", "eslint-scope@2.0.0", "ms@1.0.0"],
    { publicHoistPattern: ["*eslint*", "!*-scope"] },
    rootHas("eslint", "1.0.0"),
  ],
  ['npmrc = "//:.npmrc"', [], { registries: { "@a": "a/" } }, {}, { ".npmrc": "@a:registry=a" }],
])("the aspect engine gets %s", (line, ...project) => {
  const workspace = locked(...project);
  expect(workspace.init({ isOffline: false }).engine).toBe("aspect");
  expect(workspace.read("MODULE.bazel")).toContain(line);
  expect(moduleDrift(workspace.root)).toEqual([]);
});

test("a patch that aspect_rules_js would skip is drift, but one for an exact version is not", () => {
  const workspace = locked([]);
  workspace.init({ engine: "aspect" });
  const driftWith = (key) => {
    const patches = (value) => ({ patchedDependencies: { [key]: value } });
    const files = { "MODULE.bazel": workspace.read("MODULE.bazel") };
    return moduleDrift(locked(PATCHED[0], patches("ms.patch"), patches("a"), files).root);
  };
  expect(driftWith("ms@2.1.3")).toEqual([]);
  expect(driftWith("ms@^2")[0]).toContain('patches = {"ms@2.1.3":["//:ms.patch"]}');
});

test.each([
  ["needs `allowBuilds`", [], { allowBuilds: undefined }],
  ["dangerouslyAllowAllBuilds", [], { dangerouslyAllowAllBuilds: true }],
  ["certain versions (@a/b@1.0.0)", ["@a/b@1.0.0"], { allowBuilds: { "@a/b@1.0.0": true } }],
  ["TypeScript 7.1.2", [], {}, rootHas("typescript", "7.1.2")],
  ["downloads (node@runtime:24.1.0)", ["node@runtime:24.1.0"]],
  ["bare name (ms@2.1.3)", ...PATCHED, { patchedDependencies: { "ms@^2": "a", ms: "b" } }],
  ["shamefullyHoist", [], {}, {}, { ".npmrc": "shamefully-hoist = true" }],
  ["matches (ms)", ["ms@1.0.0", "ms@2.0.0"], {}, {}, { ".npmrc": "public-hoist-pattern[]=m*" }],
  [
    "matches (@a/b)",
    [],
    { packages: ["b"], publicHoistPattern: "@a/*" },
    { importers: { ".": {}, b: {} } },
    { "b/package.json": { name: "@a/b" } },
  ],
  ["pnpm-workspace.yaml (@a)", [], { registries: { "@a": "https://a.example" } }],
])("%s rules the aspect engine out", (reason, ...project) => {
  const workspace = locked(...project);
  expect(() => workspace.init({ engine: "aspect" })).toThrow(reason);
  const { engine, engineReason } = workspace.init({ isOffline: false });
  expect([engine, engineReason]).toEqual(["builtin", expect.stringContaining(reason)]);
});

test("on the aspect engine, an allowed install script that needs node-gyp is pointed out", () => {
  const native = { dependencies: { "prebuild-install": "7.0.0" } };
  const snapshots = { "sqlite@1.0.0": native, "refused@1.0.0": native, "esbuild@1.0.0": {} };
  const notes = (engine, files) =>
    locked([], { allowBuilds: { sqlite: true, esbuild: true } }, { snapshots }, files)
      .init({ engine })
      .notes.join();
  expect(notes("aspect")).toContain("The install scripts of sqlite need node-gyp");
  expect(notes("builtin")).not.toContain("node-gyp");
  expect(notes("aspect", { "MODULE.bazel": 'ENV = "npm_config_node_gyp=a"' })).not.toContain(
    "node-gyp",
  );
});

test("Aspect modules that are too old for what init writes are refused, with the line to write", () => {
  const withVersions = (js, ts) =>
    fixture({
      ...LISTS_BUILDS,
      "MODULE.bazel": `bazel_dep(name = "aspect_rules_js", version = "${js}")\nbazel_dep(name = "aspect_rules_ts", version = "${ts}")\n`,
    });
  const init =
    (js, ts, engine = "aspect") =>
    () =>
      withVersions(js, ts).init({ engine });
  expect(init("2.3.8", "3.10.1")).toThrow(
    /:\n {2}bazel_dep\(name = "aspect_rules_js", version = "3.4.1"\)$/,
  );
  expect(init("3.0.1", "3.9.2")).toThrow(/:\n {2}bazel_dep\(name = "aspect_rules_ts"/);
  expect(init("3.0.1", "3.10.0")).not.toThrow();
  expect(init("2.3.8", "3.9.2", "builtin")).not.toThrow();
});

test.each(["aspect", "builtin"])("on %s, only the first init turns lazy installs on", (engine) => {
  const [tag, mount] = ["tsmono.install(lazy = True)\n", "build --sandbox_add_mount_pair=/tmp\n"];
  const workspace = fixture(LISTS_BUILDS);
  workspace.init({ engine });
  const [module, bazelrc] = ["MODULE.bazel", ".bazelrc"].map(workspace.read);
  expect(module).toContain(tag);
  expect(bazelrc).toContain(mount);
  workspace.write({
    "MODULE.bazel": module.replace(tag, ""),
    ".bazelrc": bazelrc.replace(mount, ""),
  });
  expect(workspace.init({ engine }).changes).toEqual([]);
});

test("the first sync of an earlier release's files lets the sandbox see the pool of packages", () => {
  const mount = "build --sandbox_add_mount_pair=/tmp\n";
  const workspace = fixture(LISTS_BUILDS);
  workspace.init({ engine: "builtin" });
  workspace.write({ "BUILD.bazel": "", ".bazelrc": workspace.read(".bazelrc").replace(mount, "") });
  workspace.sync();
  expect(workspace.read(".bazelrc")).toContain(mount);
});

test("telemetry is mentioned on the aspect engine, until .bazelrc decides it", () => {
  const notes = (files, engine) =>
    fixture({ ...LISTS_BUILDS, ...files })
      .init({ engine })
      .notes.join();
  expect(notes({}, "aspect")).toContain("DO_NOT_TRACK=1");
  expect(notes({}, "builtin")).not.toContain("DO_NOT_TRACK");
  expect(notes({ ".bazelrc": "common --repo_env=DO_NOT_TRACK=1" }, "aspect")).not.toContain(
    "usage",
  );
});

test("a lockfile of two documents and negated package patterns are read as pnpm does", () => {
  const workspace = fixture({
    "pnpm-workspace.yaml": 'packages: ["./apps/**", "!**/fixtures/**"]',
    "pnpm-lock.yaml":
      "---\nlockfileVersion: '9.0'\n---\nlockfileVersion: '9.0'\nimporters:\n  .: {}\n  apps/x/y: {}\n",
    "apps/x/y/package.json": "{}",
    "apps/x/y/fixtures/z/package.json": "{}",
  });
  expect(workspace.init().workspace.packages.map(({ folder }) => folder)).toEqual(["", "apps/x/y"]);
});

import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { writeAtomically } from "../common/files.ts";
import { readOutputArchive } from "../input-tree/output-archive.ts";
import { writeArchive } from "../npm/package-archive.ts";
import { translateNpm, translateNpx } from "./npm.ts";
import { readWorkspaceLinks } from "../npm/workspace-links.ts";

vi.setConfig({ testTimeout: 120_000 });

const RUNFILES = process.env.TSMONO_RUNFILES ?? "";
const BIN = "bazel-out/k8/bin";
const STORED = "node_modules/.pnpm/x@1/node_modules/x";

function pnpmOf(major: number): string {
  const named = resolve(process.env[`PNPM_${major}`] ?? "");
  if (major === 10) return named;
  // The runner's own runfiles contain the repository's real file, beside which pnpm is installed.
  const repository = named.split("/").at(-2) ?? "";
  const modules = join(
    fs.realpathSync(join(RUNFILES, repository, "package.json")),
    "../node_modules",
  );
  if (major < 12) return join(modules, `pnpm-${major}/dist/pnpm.${major < 11 ? "c" : "m"}js`);
  return join(modules, "@pnpm", fs.readdirSync(join(modules, "@pnpm"))[0] ?? "", "pnpm");
}

/** Makes an execution root with these files, and gives a function that starts the runner there. */
function execroot(files: Record<string, string | object>) {
  const root = join(fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "base-"))), "execroot/_main");
  const all = { "a/package.json": {}, ...files };
  for (const [path, text] of Object.entries(all)) {
    writeAtomically(join(root, path), typeof text === "string" ? text : JSON.stringify(text));
  }
  fs.mkdirSync(join(root, BIN, "a"), { recursive: true });
  const run = ({
    mode = "test",
    args = [],
    more = [],
    mounts = true,
    variables = {},
    ...fields
  }) => {
    const request = {
      ...{ label: "//a:a", manifest: "a/package.json", node: process.execPath, pnpm: pnpmOf(10) },
      ...{
        script: "",
        command: "",
        env: {},
        envInherit: [],
        envFiles: {},
        archive: "",
        outputs: [],
      },
      ...fields,
    };
    const sources = Object.keys(all).filter((path) => !/^(bazel-out|repository)\//.test(path));
    const lines = sources.flatMap((path) => [`input ${path}`, `tracked ${path}`]);
    writeAtomically(
      join(root, "request"),
      [JSON.stringify(request), ...lines, ...more, ""].join("\n"),
    );
    const main = [process.execPath, join(import.meta.dirname, "main.js"), mode, "request", ...args];
    const [program, ...rest] = mounts
      ? ["sh", join(import.meta.dirname, "launcher.sh"), ...main]
      : main;
    const env = { PATH: "/usr/bin:/bin", ...variables };
    const { status, stderr } = spawnSync(program, rest, {
      cwd: root,
      env,
      encoding: "utf8",
    });
    return { status, output: stderr };
  };
  const build = (name: string, fields: object) => {
    const archive = `${BIN}/a/${name}.script-outputs`;
    const { status, output } = run({ mode: "build", archive, ...fields });
    expect([status, output]).toEqual([0, ""]);
    const { entries, depth } = readOutputArchive(join(root, archive));
    const changes = entries.map((entry) =>
      [entry.kind, entry.path, entry.target ?? []].flat().join(" "),
    );
    return {
      input: `input ${archive}`,
      bytes: fs.readFileSync(join(root, archive)),
      changes,
      depth,
    };
  };
  return { root, run, build };
}

test.for([9, 10, 11, 12])("pnpm %i runs scripts, and installs and checks nothing", (major) => {
  const { run } = execroot({
    "package.json": { packageManager: `pnpm@${major}.0.0`, scripts: { top: "echo =root" } },
    "pnpm-workspace.yaml": "packages: [a, b]\nverifyDepsBeforeRun: install\nengineStrict: true\n",
    ".npmrc": "engine-strict=true\noffline=true\n",
    "a/package.json": {
      engines: { node: "<5" },
      dependencies: { absent: "1" },
      scripts: {
        prego: "echo =pre",
        go: "pnpm --filter b t && pnpm -w run top && echo =$npm_config_user_agent",
      },
    },
    "b/package.json": { name: "b", scripts: { test: "echo =b" } },
  });
  const { status, output } = run({
    pnpm: pnpmOf(major),
    script: "go",
    args: ["$(exit 1)", "it's"],
  });
  expect(status, output).toBe(0);
  expect(output.match(/^=.*/gm)).toEqual([
    "=pre",
    "=b",
    "=root",
    expect.stringMatching(new RegExp(`^=pnpm/${major}\\..* \\$\\(exit 1\\) it's$`)),
  ]);
});

test("pnpm takes any engines.pnpm, and fetches no Node and no config dependency", () => {
  const { run } = execroot({
    "a/package.json": { engines: { pnpm: "10.0.0" }, scripts: { version: "node --version" } },
    "pnpm-workspace.yaml":
      "packages: [a]\nuseNodeVersion: 20.0.0\nconfigDependencies: { b: 1.0.0 }\n",
    ".npmrc": "offline=true\n",
  });
  expect(run({ script: "version" }).output).toContain(`\n${process.version}\n`);
});

test("`pnpm pack` works without the packages that only tests need", () => {
  const manifest = { name: "a", version: "1.0.0" };
  const { build } = execroot({
    "a/package.json": { ...manifest, devDependencies: { b: "workspace:^" } },
  });
  expect(build("a", { command: "pnpm pack" }).changes).toEqual(["file a/a-1.0.0.tgz"]);
});

test("a script can call npm, npx and yarn", () => {
  const { run } = execroot({ "a/package.json": { scripts: { say: "echo" } } });
  const { output } = run({ command: "npm run say -- =npm && npx -y echo =npx && yarn say =yarn" });
  expect(output.match(/^=.*/gm), output).toEqual(["=npm", "=npx", "=yarn"]);
});

test("the machine's Yarn gets every call that does not run a script", () => {
  const { root, run } = execroot({ "a/package.json": { scripts: { say: "echo" } } });
  const bin = fs.mkdtempSync(join(root, "machine-"));
  fs.writeFileSync(join(bin, "yarn"), '#!/bin/sh\necho "=own $*"\n', { mode: 0o755 });
  const command = `PATH="$TSMONO_SCRIPT_BIN:${bin}:$PATH"; yarn say =pnpm && yarn exec x -- --write`;
  expect(run({ command }).output.match(/^=.*/gm)).toEqual(["=pnpm", "=own exec x -- --write"]);
  const broken = `PATH="$TSMONO_SCRIPT_BIN:${bin}:$PATH"; echo { >package.json && yarn say`;
  expect(run({ command: broken }).output).toBe("=own say\n");
});

test("a failed build's log is on standard error, where `verify` and `copy_outputs` show it", () => {
  const { run } = execroot({ "a/package.json": {} });
  const { status, output } = run({ mode: "build", command: "echo =reason; exit 3" });
  expect([status, output.split("\n")[0]]).toEqual([3, "=reason"]);
});

test.for([
  ["npm run -s b -- -x", "run --silent b -x"],
  ["npm t", "run test"],
  ["npm run b --workspaces", undefined],
  ["npm pack", undefined],
  ["npx absent-program x", "dlx absent-program x"],
  ["npx --no absent-program", "exec absent-program"],
  ["npx -p a b", undefined],
])("`%s` is `pnpm %s`", ([line = "", expected]) => {
  const [name, ...args] = line.split(" ");
  expect((name === "npm" ? translateNpm : translateNpx)(args)?.join(" ")).toBe(expected);
});

test("a missing script is named with the ones that exist", () => {
  const { run } = execroot({ "a/package.json": { scripts: { lint: "true" } } });
  expect(run({ script: "build" })).toEqual({
    status: 1,
    output: '//a:a: a/package.json has no script "build". It has: lint.\n',
  });
});

test.for(["build", "test"])(
  "a failed %s names no temporary folder, and hints only at what is missing",
  (mode) => {
    const { run } = execroot({});
    const failed = run({ mode, command: "echo $PWD/x.ts $HOME/y; exit 7" });
    expect(failed.status).toBe(7);
    expect(failed.output).toMatch(/^a\/x.ts \$HOME\/y\n.*exited with 7.\n$/);
    expect(run({ mode, command: "cat x.ts" }).output).toContain("//:verify -- --fix //a:a");
  },
);

test("a build keeps what it changed anywhere, with the same bytes each time", () => {
  const { build, run } = execroot({ "a/same": "x", "a/unread": "", "a/tool": "", "old/file": "" });
  const command = `printf x >same; chmod +x tool; rm -r ../old; mkdir -p empty node_modules/.cache
    touch node_modules/.cache/x; echo $PWD >../top; ln -s $PWD/same absolute; ln -s loop loop`;
  const first = build("first", { command });
  expect(first.changes).toEqual([
    "symlink a/absolute same",
    "folder a/empty",
    "symlink a/loop loop",
    "file a/same",
    "file a/tool",
    "deleted old",
    "file top",
  ]);
  expect(build("first", { command }).bytes).toEqual(first.bytes);
  const check = "test -x tool -a -d empty -a ! -e ../old && cat absolute";
  expect(run({ command: check, more: [first.input] })).toEqual({ status: 0, output: "x" });
  expect(build("second", { command: "true", more: [first.input] })).toMatchObject({
    changes: [],
    depth: 2,
  });
});

test.for([
  ["true", "did not write a/dist. Correct out_dirs or outs. That folder contains: package.json."],
  ["touch dist", "a/dist is a file. Move it from out_dirs to outs."],
  ["mkdir dist; ln -s . dist/up", "the symlink a/dist/up leads nowhere or into a loop"],
])("out_dirs refuses what `%s` leaves", ([command, message]) => {
  const outputs = [{ path: `${BIN}/a/dist`, isFolder: true }];
  const { status, output } = execroot({}).run({ mode: "build", command, outputs });
  expect([status, output]).toEqual([1, expect.stringContaining(message)]);
});

test("a symlink loop among the inputs and a full disk get one line each", ({ skip }) => {
  const { root, run } = execroot({});
  fs.symlinkSync("loop", join(root, "a/loop"));
  expect(run({ command: "true", more: ["input a/loop"] }).output).toMatch(
    /^\/\/a:a: a\/loop: A symlink .*\n$/,
  );
  if (!fs.existsSync("/dev/full")) skip("This system has no /dev/full.");
  const full = run({ mode: "build", command: "true", archive: "/dev/full" });
  expect(full.output).toMatch(/^\/\/a:a: The disk is full.*\n$/);
});

test("a process that a script leaves running is ended", async () => {
  const { output } = execroot({}).run({ command: "sleep 600 & echo $!" });
  const state = () => spawnSync("sh", ["-c", `kill -0 ${output}`]).status;
  await expect.poll(state, { timeout: 60_000 }).toBe(1);
});

test("a cancelled script is ended even if it ignores the signal, and its folder is removed", () => {
  const { root, run } = execroot({});
  const command = `trap "" TERM; echo $PWD >${root}/where; kill -TERM $PPID; sleep 600`;
  expect(run({ command, mounts: false }).output).toContain("ended by SIGKILL");
  expect(fs.existsSync(fs.readFileSync(join(root, "where"), "utf8").trim())).toBe(false);
});

test("a killed runner's folder is used again, but only once its script has ended too", async () => {
  const { root, run } = execroot({});
  const folderOf = (command: string) => {
    run({ command: `echo $PWD >${root}/where; ${command}`, label: root, mounts: false });
    return fs.readFileSync(join(root, "where"), "utf8");
  };
  const first = folderOf(`echo $$ >${root}/pid; kill -KILL $PPID; exec sleep 600`);
  expect(folderOf("true")).not.toBe(first);
  process.kill(Number(fs.readFileSync(join(root, "pid"), "utf8")));
  await expect.poll(() => folderOf("true"), { timeout: 60_000 }).toBe(first);
  expect(fs.existsSync(first.trim())).toBe(false);
});

test("HOME and TMPDIR are private, unless the target names them", () => {
  const { run } = execroot({ "repository/value": "=/inherited" });
  const variables = { HOME: "/real", TMPDIR: tmpdir() };
  const command = 'echo "$HOME $XDG_CACHE_HOME $TMPDIR $CI"; test ${#TMPDIR} -lt 60';
  expect(run({ command, variables })).toEqual({
    status: 0,
    output: "$HOME $HOME/.cache $TMPDIR true\n",
  });
  expect(run({ command, variables, envInherit: ["HOME"], env: { TMPDIR: "/own" } }).output).toBe(
    "/real  /own true\n",
  );
  const fromFile = { envInherit: ["HOME"], envFiles: { HOME: "repository/value" } };
  expect(run({ command, variables, ...fromFile }).output).toContain("/inherited");
});

test("with git, the sources are committed before a build's outputs are laid over them", () => {
  const { run, build } = execroot({ "a/generated": "stale\n", "a/other": "" });
  const { input } = build("a", { command: "echo fresh >generated" });
  const changed = run({ command: "git diff-index --name-only HEAD", git: true, more: [input] });
  expect(changed.output).toBe("a/generated\n");
  expect(run({ command: "git rev-parse HEAD", git: true })).toEqual(
    run({ command: "git rev-parse HEAD", git: true }),
  );
  expect(run({ command: "git status" }).output).toContain("not a git repository");
});

test.for(["main", "master", "origin/main", "HEAD~1"])(
  "a check that compares with %s fails",
  (base) => {
    const { status, output } = execroot({}).run({
      command: `git merge-base ${base} HEAD`,
      git: true,
    });
    expect([status, output]).toEqual([128, expect.stringContaining(base)]);
  },
);

const LOCKFILE = `lockfileVersion: '9.0'

importers:

  .: {}

  a:
    dependencies:
      '@s/b':
        specifier: workspace:*
        version: link:../b
      x:
        specifier: ^1
        version: 1.0.0

  'absent: one':
    devDependencies:
      a:
        specifier: link:../a/dist
        version: link:../a/dist

packages:

  x@1.0.0:
        version: link:none
`;

test.for([
  LOCKFILE,
  LOCKFILE.replaceAll("\n", "\r\n"),
  `---\nimporters:\n\n  .: {}\n\n---\n${LOCKFILE}`,
])("the links of a lockfile's importers are read (%#)", (text) => {
  expect(readWorkspaceLinks(text)).toEqual([
    { importer: "a", name: "@s/b", target: "../b" },
    { importer: "absent: one", name: "a", target: "../a/dist" },
  ]);
});

test("only a program from node_modules/.bin lets `require` find a hoisted package, as in pnpm", () => {
  const { run } = execroot({
    "a/config.js": 'console.log(require("y"));',
    "a/node_modules/tool/package.json": { bin: { tool: "tool.js" } },
    "a/node_modules/tool/tool.js": 'require(process.cwd() + "/config.js");',
    "node_modules/.pnpm/node_modules/y/index.js": 'module.exports = "hoisted";',
  });
  const { output } = run({ command: "tool; node config.js", mounts: false });
  expect(output).toMatch(/^hoisted\n[^]*Cannot find module 'y'/);
});

test("the lockfile links the workspace's packages and their programs", () => {
  const { run } = execroot({
    "pnpm-lock.yaml": LOCKFILE,
    "b/package.json": { bin: { tool: "cli.sh" } },
    "b/cli.sh": "#!/bin/sh\necho tool",
  });
  expect(run({ command: "tool; ls .." }).output).toBe("tool\na\nb\npnpm-lock.yaml\n");
});

test.for([
  [{}, "own\n"],
  [{ "pnpm-workspace.yaml": "whole\n" }, "whole\n"],
])("with %j, the slice of the script's own package stands in for pnpm's file", ([whole, text]) => {
  const slices = {
    "external/cut/pnpm-workspace.slice": "no catalog\n",
    "external/cut/slices/a/nested/pnpm-workspace.slice": "nested\n",
    "external/cut/slices/a/pnpm-workspace.slice": "own\n",
  };
  const { run } = execroot({ ...slices, ...whole });
  expect(run({ command: "cat ../pnpm-workspace.yaml" }).output).toBe(text);
  const committed = run({ git: true, command: "git show HEAD:pnpm-workspace.yaml; git status -s" });
  expect(committed.output).toBe(text);
});

describe.for(["pnpm-lock", "pnpm-workspace"])("a build that writes to %s.yaml", (name) => {
  const slice = { [`external/cut/slices/a/${name}.slice`]: "part: 1\n" };
  const append = `echo 'more: 2' >>../${name}.yaml`;

  test.for([append, `rm ../${name}.yaml`])("fails if it changes a slice with `%s`", (command) => {
    const archive = `${BIN}/a/a.script-outputs`;
    const { status, output } = execroot(slice).run({ mode: "build", archive, command });
    expect(status).toBe(1);
    expect(output).toContain(`Add "//:root_files/${name}.yaml" to deps`);
  });

  test("does not output a slice that it wrote again unchanged", () => {
    const command = `echo 'part: 1' >../${name}.yaml`;
    expect(execroot(slice).build("a", { command }).changes).toEqual([]);
  });

  test("may change the whole file", () => {
    const { build } = execroot({ ...slice, [`${name}.yaml`]: "whole: 1\n" });
    expect(build("a", { command: append }).changes).toEqual([`file ${name}.yaml`]);
  });
});

test("scripts share Node's compile cache, and an edit of the same length is not missed", () => {
  const command =
    'node cached.js; test -L "$TMPDIR/node-compile-cache" && ls "$TMPDIR"/node-compile-cache/';
  const outputs = ["one", "two"].map((word) => {
    const { run } = execroot({
      "a/cached.js": 'require("module").enableCompileCache(); require("./word.js");',
      "a/word.js": `console.log("${word}");`,
    });
    return run({ command }).output;
  });
  expect(outputs).toEqual([expect.stringMatching(/^one\nv\d/), expect.stringMatching(/^two\nv\d/)]);
});

const TOOL = {
  "pnpm-lock.yaml": LOCKFILE,
  "a/package.json": { name: "plugin" },
  "a/index.js": 'console.log("loaded");',
  "node_modules/.pnpm/node_modules/tool/package.json": { name: "tool", version: "2.0.0" },
  "node_modules/.pnpm/node_modules/tool/index.js": 'require("plugin");',
};

test.for([
  [{}, "loaded"],
  [{ ".npmrc": "hoist-workspace-packages = true\n" }, "loaded"],
  [{ ".npmrc": "\uFEFFhoist=false\r\n" }, "Cannot find module 'plugin'"],
  [{ "pnpm-workspace.yaml": "hoistWorkspacePackages: false\n" }, "Cannot find module 'plugin'"],
])("with %j, an npm package that looks for a workspace package gives %s", ([settings, result]) => {
  const { run } = execroot({ ...TOOL, ...settings });
  expect(run({ command: "node ../node_modules/.pnpm/node_modules/tool" }).output).toContain(result);
});

test("node_modules/.modules.yaml lists the hoisted packages, and is no output", () => {
  const { run, build } = execroot(TOOL);
  const modules = JSON.parse(run({ command: "cat ../node_modules/.modules.yaml" }).output);
  expect(modules.hoistedDependencies).toEqual({ "tool@2.0.0": { tool: "private" } });
  expect(build("a", { command: "true" }).changes).toEqual([]);
});

describe.for([
  ["archives", true],
  ["archives", false],
  ["folders", true],
  ["folders", false],
])("npm packages that come as %s, where mounting is %s", ([form, mounts]) => {
  /** `x` is declared. It imports `y`, which is in the store and hoisted there, but is not declared. */
  function withPackage() {
    const store = form === "archives" ? "repository/source" : `${BIN}/node_modules/.pnpm`;
    const folder = `${store}/x@1/node_modules/x`;
    const made = execroot({
      [`${folder}/package.json`]: {},
      [`${folder}/index.js`]: 'console.log(__filename); require("y");',
      [`${folder}/old/file`]: "",
      [`${store}/y@1/node_modules/y/index.js`]: "",
    });
    const link = (text: string, path: string) => {
      fs.mkdirSync(dirname(join(made.root, path)), { recursive: true });
      fs.symlinkSync(text, join(made.root, path));
    };
    link("../y@1/node_modules/y", `${store}/node_modules/y`);
    link(`../../${STORED}`, `${BIN}/a/node_modules/x`);
    const archive = "repository/store/x@1.npm-package";
    fs.mkdirSync(join(made.root, dirname(archive)), { recursive: true });
    const files = ["package.json", "index.js", "old/file"];
    const tar = spawnSync("tar", ["-czf", "-", "-C", folder, ...files], { cwd: made.root }).stdout;
    const place = { store: "node_modules/.pnpm", id: "x@1", name: "x", links: {}, hoistedAt: [] };
    writeArchive(join(made.root, archive), tar, place);
    const lines = [`input ${form === "archives" ? archive : folder}`];
    return { ...made, folder, more: [...lines, `input ${BIN}/a/node_modules/x`] };
  }

  test("lie inside the tree, and find no undeclared package", () => {
    const { run, more } = withPackage();
    const { output } = run({
      command: "ls ../node_modules/.pnpm; node node_modules/x",
      more,
      mounts,
    });
    expect(output).toContain(`\n${STORED}/index.js\n`);
    expect(output).toContain("Cannot find module 'y'");
    expect(output).not.toContain("y@1");
  });

  test("can be written to, which changes the build's outputs alone", () => {
    const { root, run, build, more, folder } = withPackage();
    const command =
      "cd -P node_modules/x; echo new >index.js; rm -r old; mkdir old ../.made; touch ../.made/f";
    const { changes, input } = build("a", { command, more, mounts });
    expect(changes).toEqual([
      `folder ${dirname(STORED)}/.made`,
      `file ${dirname(STORED)}/.made/f`,
      `file ${STORED}/index.js`,
      `deleted ${STORED}/old/file`,
    ]);
    expect(fs.readFileSync(join(root, folder, "index.js"), "utf8")).toContain("require");
    const check = "cd -P node_modules/x; cat index.js ../.made/f; ls old";
    expect(run({ command: check, more: [...more, input], mounts }).output).toBe("new\n");
    expect(run({ command: "cat node_modules/x/index.js", more, mounts }).output).toContain(
      "require",
    );
  });
});

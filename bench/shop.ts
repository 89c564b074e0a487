// The workspace in bench/shop, exactly as `init` writes it, beside Turborepo with its cache.
import * as fs from "node:fs";
import { join } from "node:path";
import {
  BAZEL,
  medians,
  QUIET_ENV,
  runInit,
  timed,
  writeFiles,
  type Context,
  type Row,
} from "./harness.ts";
import { ownDownloads, pnpmEnvironment } from "./pnpm.ts";

type Files = Record<string, string>;

/** The shop's files, with each of its packages there `copies` times. */
function shopFiles(checkout: string, copies: number): Files {
  const root = join(checkout, "bench/shop");
  const paths = fs.readdirSync(root, { recursive: true, encoding: "utf8" });
  const files: Files = {};
  const rename = (text: string, copy: number): string =>
    copy === 0
      ? text
      : text.replace(
          /(@shop|apps|packages|link:\.\.)\/(api|web|eslint-config|money|schema|ui)\b/g,
          `$&${copy}`,
        );
  for (const path of paths.filter((entry) => fs.statSync(join(root, entry)).isFile())) {
    const text = fs.readFileSync(join(root, path), "utf8");
    const count = /^(apps|packages)\//.test(path) ? copies : 1;
    for (let copy = 0; copy < count; copy++) files[rename(path, copy)] = rename(text, copy);
  }
  const repeat = (importers: string): string =>
    Array.from({ length: copies }, (_, copy) => rename(importers, copy)).join("");
  return {
    ...files,
    "pnpm-lock.yaml": (files["pnpm-lock.yaml"] ?? "").replace(
      /^ {2}apps\/api:[^]*?(?=^packages:)/m,
      repeat,
    ),
  };
}

/** Scripts and checks keep unpacked npm packages here for every workspace of the machine. */
const PACKAGE_POOL = `/tmp/tsmono-packages-${process.getuid?.()}`;

function emptyPackagePool(): void {
  fs.rmSync(PACKAGE_POOL, { recursive: true, force: true });
}

let edits = 0;

/** Each edit gives a text that no cache has seen. */
function edit(folder: string, path: string, pattern: RegExp): void {
  const text = fs.readFileSync(join(folder, path), "utf8");
  writeFiles(folder, {
    [path]: text.replace(
      pattern,
      (start) => `${start.replace(/ \+ \d+ \* 0/, "")} + ${++edits} * 0`,
    ),
  });
}

const EDITS = {
  "An edit in an application": (folder: string) =>
    edit(folder, "apps/web/src/App.tsx", /450( \+ \d+ \* 0)?/),
  "A function body in a core package": (folder: string) =>
    edit(folder, "packages/money/src/format.ts", /100( \+ \d+ \* 0)?/),
};

async function megabytes(...folders: string[]): Promise<number> {
  const { output } = await timed("du", ["-smc", ...folders.filter(fs.existsSync)]);
  return parseInt(output.trim().split("\n").at(-1) ?? "");
}

/**
 * The time of a script that does nothing and sees the whole workspace, without that of a cached command.
 * It is measured again with an `unshare` that fails, as it does where user namespaces are refused.
 */
async function measureOverhead(context: Context, ours: string, peer: string): Promise<Row[]> {
  const load = 'load("@rules_tsmono//tools/scripts:defs.bzl", idle_test = "package_script_test")';
  const refusing = join(ours, "node_modules/.refusing");
  fs.mkdirSync(refusing);
  fs.writeFileSync(join(refusing, "unshare"), "#!/bin/sh\nexit 1\n", { mode: 0o755 });
  const PATH = `${refusing}:${process.env.PATH}`;
  const common = 'script = "idle", deps = [":root_files", ":workspace"]';
  const targets = [
    `idle_test(name = "idle", ${common})`,
    `idle_test(name = "unmounted", env_inherit = ["PATH"], ${common})`,
  ];
  fs.appendFileSync(join(ours, "BUILD.bazel"), [load, ...targets, ""].join("\n"));
  const test = async (...args: string[]): Promise<number> =>
    (await timed(BAZEL, ["test", ...args], { cwd: ours, env: { ...QUIET_ENV, PATH } })).seconds;
  const env = pnpmEnvironment(context.scratch);
  const { run, unmounted, cached, plain } = await medians(7, {
    run: () => test("//:idle", "--nocache_test_results"),
    unmounted: () => test("//:unmounted", "--nocache_test_results"),
    cached: () => test("//:idle"),
    plain: async () => (await timed("pnpm", ["run", "idle"], { cwd: peer, env })).seconds,
  });
  return [
    {
      work: "The target of a script that does nothing",
      unit: "s",
      ours: run - cached,
      peer: { name: "`pnpm run`", value: plain },
    },
    {
      work: "The same without user namespaces",
      unit: "s",
      ours: unmounted - cached,
      peer: { name: "with them", value: run - cached },
    },
  ];
}

export async function measureShop(context: Context, copies: number): Promise<Row[]> {
  const files = shopFiles(context.checkout, copies);
  const cache = (name: string): string => join(context.scratch, "caches", name);
  const downloads = (side: string): NodeJS.ProcessEnv => ownDownloads(cache(side));
  const commit = (cwd: string): Promise<unknown> =>
    timed("sh", ["-c", "git init --quiet && git add ."], { cwd });

  const clone = async (name: string): Promise<{ folder: string; test: () => Promise<number> }> => {
    const { folder } = context.workspace(name, files);
    await runInit(context, folder);
    await commit(folder);
    // A new machine has no pool.
    emptyPackagePool();
    const env = { ...QUIET_ENV, ...downloads("bazel") };
    const args = ["test", `--disk_cache=${cache("bazel")}`, "//..."];
    return { folder, test: async () => (await timed(BAZEL, args, { cwd: folder, env })).seconds };
  };
  const peerClone = async (
    name: string,
  ): Promise<{ folder: string; test: (installs?: boolean) => Promise<number> }> => {
    const folder = join(context.scratch, name);
    writeFiles(folder, files);
    await commit(folder);
    const env = pnpmEnvironment(context.scratch);
    const turbo = `turbo run build lint typecheck test --concurrency=2 --output-logs=errors-only --cache-dir=${cache("turbo")}`;
    const checks = `PATH=node_modules/.bin:$PATH; ${turbo} && prettier --check --cache .`;
    const run = async (line: string, more = {}): Promise<number> =>
      (await timed("sh", ["-c", line], { cwd: folder, env: { ...env, ...more } })).seconds;
    return {
      folder,
      test: async (installs) =>
        (installs ? await run("pnpm install --frozen-lockfile", downloads("peer")) : 0) +
        (await run(checks)),
    };
  };

  const row = (work: string, ours: number, value: number): Row => ({
    work,
    unit: "s",
    ours,
    peer: { name: "Turborepo", value },
  });
  const [ours, peer] = [await clone("ours"), await peerClone("peer")];
  const rows = [
    row(
      "The first run from empty caches, with installing",
      await ours.test(),
      await peer.test(true),
    ),
  ];
  const { output: base } = await timed("sh", ["-c", '"$0" info output_base 2>/dev/null', BAZEL], {
    cwd: ours.folder,
  });
  const external = join(base.trim(), "external");
  const npm = fs
    .readdirSync(external)
    .filter((name) => /tsmono[~+]npm$|^aspect_rules_js[~+]+npm[~+]npm/.test(name))
    .map((name) => join(external, name));
  const outputs = ["node_modules", "apps", "packages"].map((name) =>
    join(ours.folder, "node_modules/.bazel/bin", name),
  );
  const disk = {
    ours: await megabytes(...npm, ...outputs, PACKAGE_POOL),
    value: await megabytes(join(peer.folder, "node_modules")),
  };

  for (const [index, [work, change]] of Object.entries(EDITS).entries()) {
    const sides = {
      ours: () => (change(ours.folder), ours.test()),
      peer: () => (change(peer.folder), peer.test()),
    };
    if (index === 0)
      rows.push(row(`${work}, the first after that run`, await sides.ours(), await sides.peer()));
    const times = await medians(context.quick ? 1 : 3, sides);
    rows.push(row(work, times.ours, times.peer));
  }
  const idle = await medians(3, { ours: ours.test, peer: () => peer.test() });
  rows.push(
    row("No change", idle.ours, idle.peer),
    ...(await measureOverhead(context, ours.folder, peer.folder)),
  );
  // What Bazel itself needs to start on a new output base.
  const empty = { "MODULE.bazel": "", "BUILD.bazel": 'filegroup(name = "nothing")\n' };
  const fresh = await medians(context.quick ? 1 : 3, {
    ours: async (round) => (await clone(`ours-${round}`)).test(),
    peer: async (round) => (await peerClone(`peer-${round}`)).test(true),
    empty: async (round) =>
      (await context.workspace(`empty-${round}`, empty).bazel("build", "//...")).seconds,
  });
  return [
    ...rows,
    row("A fresh clone with full caches, as in CI", fresh.ours, fresh.peer),
    {
      work: "The same",
      unit: "s",
      ours: fresh.ours,
      peer: { name: "an empty Bazel workspace", value: fresh.empty },
    },
    {
      work: "Disk, without Bazel and our own tools",
      unit: "MB",
      ours: disk.ours,
      peer: { name: "`node_modules`", value: disk.value },
    },
  ];
}

export function run(context: Context): Promise<Row[]> {
  return measureShop(context, 1);
}

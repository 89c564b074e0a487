// Two checkouts of the examples, each with a new output base. Fetching and building the tools takes
// most of this test's time, so every case that needs a cold start is here, and they run in order.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { engine, engineSettings, examplesFiles } from "../harness/consumer.ts";
import { isDebian } from "../harness/debian.ts";
import { archive, integrity, listFiles, unpack } from "../harness/files.ts";
import { Registry } from "../harness/registry.ts";
import { BazelWorkspace, type Build } from "../harness/workspace.ts";
import { RUNNERS, startBuildBox, type BuildBox } from "./buildbox.ts";

const NO_BUILDBOX = "BuildBox is unpacked from Debian's packages, and this is not Debian";

/** Kinds of action that the examples lack. */
const MORE_EXAMPLES = {
  "examples/oxlint/BUILD.bazel": `
    load("@mono//tools/lint:defs.bzl", "js_library")

    js_library(name = "warned", srcs = ["warned.js"], linters = ["oxlint"])
  `,
  "examples/oxlint/warned.js": "debugger;\n",
  "examples/scripted/BUILD.bazel": `
    load("@mono//tools/scripts:defs.bzl", "package_script", "package_script_test")

    package_script(name = "build", script = "build", srcs = ["build.mjs"], out_dirs = ["dist"])
    package_script_test(name = "test", script = "test", deps = [":build"])
  `,
  "examples/scripted/package.json": JSON.stringify({
    scripts: { build: "node build.mjs", test: "grep built dist/out.txt" },
  }),
  "examples/scripted/build.mjs": `
    import { mkdirSync, writeFileSync } from "node:fs";

    mkdirSync("dist", { recursive: true });
    writeFileSync("dist/out.txt", \`built by \${process.env.npm_lifecycle_event}\`);
  `,
};

let buildBox: BuildBox | undefined;
let first: BazelWorkspace;
let second: BazelWorkspace;

function checkOut(name: string, folder: string, override: string): BazelWorkspace {
  const cache = `build --remote_cache=${buildBox?.url ?? ""}`;
  const workspace = new BazelWorkspace(join(tmpdir(), name), folder, [cache, ...engineSettings]);
  workspace.write(examplesFiles({ engine, override, repoName: "mono" }));
  workspace.write({
    "drawing/BUILD.bazel": `
      load("@mono//tools/diagrams:defs.bzl", "diagram")

      diagram(name = "flow", src = "flow.mmd")
    `,
    "drawing/flow.mmd": "flowchart LR\n  cart --> paid\n",
    ...MORE_EXAMPLES,
  });
  return workspace;
}

function fromArchive(): string {
  return `archive_override(
    module_name = "rules_tsmono",
    urls = ["${pathToFileURL(archive("release")).href}"],
    integrity = "${integrity(readFileSync(archive("release")))}",
    strip_prefix = "rules_tsmono-${process.env.VERSION}",
  )`;
}

function fromGit(): string {
  const rules = unpack("release", join(tmpdir(), "rules_tsmono"));
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: "1" };
  const git = (...args: string[]) =>
    execFileSync("git", [...author, ...args], { cwd: rules, env, stdio: "pipe" }).toString();
  git("init");
  git("add", ".");
  git("commit", "--message=Release");
  return `git_override(
    module_name = "rules_tsmono",
    remote = "${pathToFileURL(rules).href}",
    commit = "${git("rev-parse", "HEAD").trim()}",
  )`;
}

function expectExamplesToPass(run: Build): void {
  expect(run.status, run.output).toBe(0);
  const passed = Object.keys(run.targets).filter(
    (label) => run.targets[label]?.status === "passed",
  );
  for (const kind of ["_lint_test", "_format_test", "_golden_test", "cart:test", "scripted:test"]) {
    expect(passed).toContainEqual(expect.stringContaining(kind));
  }
}

/** Reads the strategies from Bazel's closing line, such as "9 processes: 2 internal, 7 remote". */
function waysActionsRan(run: Build): string[] {
  const counts = /\d+ process(?:es)?: (.*)\./.exec(run.output)?.[1]?.split(", ") ?? [];
  const ways = counts.map((count) => count.replace(/^\d+ /, ""));
  return ways.filter((way) => way !== "internal" && way !== "action cache hit");
}

/** Bazel does not download an action's list of unused inputs, so only a local build has that file. */
const NOT_COMPARED = /runfiles|\.params$|repo_mapping$|\.unused$/;

function outputsOf(workspace: BazelWorkspace): Record<string, string> {
  const folder = join(workspace.path, "bazel-bin/examples/");
  const paths = listFiles(folder).filter((path) => !NOT_COMPARED.test(path));
  return Object.fromEntries(paths.map((path) => [path, integrity(readFileSync(folder + path))]));
}

beforeAll(async () => {
  if (isDebian) buildBox = await startBuildBox();
  first = checkOut("first", "my shop", fromArchive());
  second = checkOut("second", "elsewhere", fromGit());
});

afterAll(async () => {
  await Promise.all([buildBox?.stop(), first?.dispose(), second?.dispose()]);
});

describe("from the archive, under another repo_name, at a path with a space", () => {
  test("an unreachable registry is named as the cause of a failed first fetch", async () => {
    const registry = new Registry();
    const run = await first.build(
      "//drawing:flow",
      `--repo_env=npm_config_registry=${await registry.listen()}`,
      `--repo_env=npm_config_cache=${join(tmpdir(), "empty-npm-cache")}`,
      "--repo_env=npm_config_fetch_retries=0",
    );
    registry.close();
    expect(run.status).toBe(1);
    expect(run.output).toMatch(/registry cannot be reached.*npm ping/);
  });

  test("the next run draws, and fetches neither ESLint nor vitest", async () => {
    const run = await first.build("//drawing:flow");
    expect(run.status, run.output).toBe(0);
    expect(first.repositories()).toContain("tsmono_npm_renderer");
    expect(first.repositories()).not.toContain("tsmono_npm_checker");
    expect(first.repositories()).not.toContain("tsmono_npm_vitest_runner");
  });

  test("the examples compile, and pass their checks, goldens and tests", async () => {
    expectExamplesToPass(await first.test("//examples/..."));
  });

  test("our development dependencies are out of reach", async () => {
    const mappingOf = async (repository: string) => {
      const { stdout } = await first.bazel("mod", "dump_repo_mapping", repository);
      return JSON.parse(stdout) as Record<string, string>;
    };
    const visible = Object.keys(await mappingOf((await mappingOf("")).mono ?? ""));
    expect(visible).toContain("tsmono_npm_checker");
    for (const name of ["npm", "tsmono_checkout", "tsmono_npm_bench", "tsmono_npm_tests"]) {
      expect(visible).not.toContain(name);
    }
    await first.bazel("shutdown");
  });
});

describe("from a git URL, at another path", () => {
  beforeAll(() => buildBox?.storeSubfolders());

  test("a user who only lints fetches neither a browser nor vitest", async () => {
    const run = await second.test("//examples/money/...", "--remote_download_minimal");
    expect(run.targets["//examples/money:money_lint_test"]?.status, run.output).toBe("passed");
    expect(second.repositories()).toContain("tsmono_npm_checker");
    expect(second.repositories()).not.toContain("tsmono_npm_renderer");
    expect(second.repositories()).not.toContain("tsmono_npm_vitest_runner");
    if (buildBox) expect(waysActionsRan(run), run.output).toEqual(["remote cache hit"]);
  });

  let examples: Build;

  test("the examples pass", async () => {
    examples = await second.test("//examples/...", "--remote_download_minimal");
    expectExamplesToPass(examples);
  });

  test("all came from the remote cache, and --remote_download_minimal left it there", ({
    skip,
  }) => {
    skip(!isDebian, NO_BUILDBOX);
    expect(waysActionsRan(examples), examples.output).toEqual(["remote cache hit"]);
    expect(Object.keys(outputsOf(second))).not.toContain("money/money.js");
  });

  test("four runners execute every action side by side, and give the same bytes", async ({
    skip,
  }) => {
    skip(!isDebian, NO_BUILDBOX);
    await second.bazel("clean");
    const run = await second.test(
      "//examples/...",
      `--remote_executor=${buildBox?.url}`,
      `--jobs=${RUNNERS}`,
      "--spawn_strategy=remote",
      "--noremote_local_fallback",
      "--noremote_accept_cached",
      "--remote_download_minimal",
      "--remote_download_regex=.*/(bin|testlogs)/examples/.*",
    );
    expectExamplesToPass(run);
    expect(waysActionsRan(run)).toEqual(["remote"]);
    expect(second.read("bazel-testlogs/examples/oxlint/warned_lint_test/test.log")).toContain(
      "no-debugger",
    );
    expect(buildBox?.mostBusyRunners()).toBe(RUNNERS);
    expect(Object.keys(outputsOf(first))).toEqual(
      expect.arrayContaining(["money/money.js", "scripted/dist/out.txt"]),
    );
    expect(outputsOf(second)).toEqual(outputsOf(first));
  });
});

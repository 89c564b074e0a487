// The daily loop: from saving a file to the verdict, and the cost of one vitest_test.
import * as fs from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { BAZEL, medians, packageFolder, timed, type Context, type Row } from "./harness.ts";
import { bazelMonorepo, editBody, packagePath, writePlainMonorepo } from "./monorepo.ts";
import { watching, type Watcher } from "./watcher.ts";

const PLAIN_TOOLS = {
  tsc: ["typescript-native", "bin/tsc", "--noEmit"],
  eslint: ["eslint", "bin/eslint.js", "."],
  prettier: ["prettier", "bin/prettier.cjs", "--check", "."],
  vitest: ["vitest", "vitest.mjs", "run"],
} as const;

/** Rounds before the measured ones: a loop that stays open all day is past its start. */
const WARM_UP = 5;

/** Nobody saves again in the instant of a verdict, when a watcher may not be listening yet. */
const PAUSE_MILLISECONDS = 500;

export async function run(context: Context): Promise<Row[]> {
  const { checkout, quick, scratch } = context;
  const monorepo = { checkout, packages: quick ? 2 : 20, tests: true };
  const edited = monorepo.packages - 1;
  const rounds = quick ? 3 : 9;
  const workspace = context.workspace("bazel", bazelMonorepo(monorepo));
  const plainRoot = join(scratch, "plain");
  writePlainMonorepo(plainRoot, monorepo, ["vitest"]);

  const plain = async (tool: keyof typeof PLAIN_TOOLS): Promise<number> => {
    const [name, program, ...args] = PLAIN_TOOLS[tool];
    const cwd = join(plainRoot, packagePath(edited));
    return (await timed(process.execPath, [join(packageFolder(name), program), ...args], { cwd }))
      .seconds;
  };
  const allPlain = async (): Promise<number> => {
    editBody(plainRoot, edited);
    return (
      (await plain("tsc")) +
      (await plain("eslint")) +
      (await plain("prettier")) +
      (await plain("vitest"))
    );
  };

  await workspace.bazel("test", "//...");
  await allPlain();
  await workspace.bazel("build", "@rules_tsmono//:watch");

  const saveToVerdict = (watcher: Watcher, root: string): Promise<number> =>
    watching(watcher, async (verdict) => {
      const save = async (): Promise<number> => {
        await setTimeout(PAUSE_MILLISECONDS);
        return verdict(() => editBody(root, edited));
      };
      for (let round = 0; round < WARM_UP; round++) await save();
      return (await medians(rounds, { save })).save;
    });
  const ibazel = (target: string): Watcher => ({
    command: [
      BAZEL,
      "run",
      "@rules_tsmono//:watch",
      "--",
      "test",
      `//${packagePath(edited)}:${target}`,
    ],
    cwd: workspace.folder,
    finished: /Executed .*\n/,
    passed: /: \d+ tests? pass(es)?\./,
  });
  const vitestWatch: Watcher = {
    command: [process.execPath, join(packageFolder("vitest"), "vitest.mjs"), "--watch"],
    cwd: join(plainRoot, packagePath(edited)),
    finished: /Waiting for file changes|Watching for file changes/,
    passed: /Tests +1 passed/,
  };
  const loop = {
    all: await saveToVerdict(ibazel("all"), workspace.folder),
    tests: await saveToVerdict(ibazel("test"), workspace.folder),
    vitest: await saveToVerdict(vitestWatch, plainRoot),
    ...(await medians(rounds, { plain: allPlain })),
  };

  const events = join(scratch, "events.json");
  const again = ["test", "--nocache_test_results", `//${packagePath(edited)}:test`];
  const singleRun = await medians(rounds, {
    command: async () => (await workspace.bazel(...again)).seconds,
    async test() {
      await workspace.bazel(...again, `--build_event_json_file=${events}`);
      const [, millis] =
        /"testAttemptDurationMillis":"(\d+)"/.exec(fs.readFileSync(events, "utf8")) ?? [];
      return Number(millis) / 1000;
    },
    plain: () => plain("vitest"),
    uncached() {
      fs.rmSync(join(plainRoot, "node_modules/.vitest-cache"), { recursive: true });
      return plain("vitest");
    },
  });

  const vitest = { name: "`vitest run`, its cache warm", value: singleRun.plain };
  const timedByBazel = {
    work: "One vitest_test, as Bazel times it",
    unit: "s",
    ours: singleRun.test,
  } as const;
  return [
    {
      work: "From saving a file to the verdict of its tests, under ibazel",
      unit: "s",
      ours: loop.tests,
      peer: { name: "`vitest --watch`", value: loop.vitest },
    },
    {
      work: "How much later that is than `vitest --watch`",
      unit: "s",
      ours: loop.tests - loop.vitest,
    },
    {
      work: "From saving a file to the verdict of its tests and checks, under ibazel",
      unit: "s",
      ours: loop.all,
      peer: { name: "tsc, eslint, prettier and vitest", value: loop.plain },
    },
    { ...timedByBazel, peer: { name: "`vitest run`, its cache empty", value: singleRun.uncached } },
    { ...timedByBazel, peer: vitest },
    {
      work: "One vitest_test, the whole Bazel command",
      unit: "s",
      ours: singleRun.command,
      peer: vitest,
    },
  ];
}

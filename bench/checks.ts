// Lint, format and deps checks over the generated monorepo, beside the plain tools.
import { join } from "node:path";
import { CheckedMonorepo } from "./checked-monorepo.ts";
import { medians, packageFolder, timed, type Context, type Row } from "./harness.ts";
import { peakMemory } from "./memory.ts";
import { packagePath, writePlainMonorepo } from "./monorepo.ts";

const ONE_PROCESS_EACH = ["ESLint", "Prettier", "TsDeps"].map(
  (tool) => `--strategy=${tool}=sandboxed`,
);

export async function run(context: Context): Promise<Row[]> {
  const { checkout, quick } = context;
  const monorepo = { checkout, packages: quick ? 2 : 20 };
  const large = { checkout, packages: monorepo.packages * (quick ? 2 : 10) };
  const rounds = quick ? 1 : 3;
  const edited = monorepo.packages >> 1;

  const cwd = join(context.scratch, "plain");
  writePlainMonorepo(cwd, monorepo);
  const plain = async (name: string, bin: string, ...args: string[]): Promise<number> =>
    (await timed(process.execPath, [join(packageFolder(name), bin), ...args], { cwd })).seconds;
  const eslint = (folder: string): Promise<number> => plain("eslint", "bin/eslint.js", folder);
  const prettier = (): Promise<number> =>
    plain("prettier", "bin/prettier.cjs", "--check", "packages/**/*.ts");

  const defaults = await new CheckedMonorepo(context, "defaults", monorepo).prepare();
  const user = await new CheckedMonorepo(context, "user", {
    ...monorepo,
    userEslint: true,
  }).prepare();
  const all = await medians(rounds, {
    defaults: () => defaults.allChecks(),
    user: () => user.allChecks(),
    plain: async () => (await eslint("packages")) + (await prettier()),
  });
  const afterEdit = await medians(rounds * 3, {
    defaults: () => defaults.oneEdit(edited),
    user: () => user.oneEdit(edited),
    plain: () => eslint(packagePath(edited)),
  });
  const perTarget = await defaults.allChecks(...ONE_PROCESS_EACH);
  await Promise.all([defaults.stop(), user.stop()]);

  const scaled = await new CheckedMonorepo(context, "large", large).prepare();
  let many = NaN;
  const megabytes = await peakMemory(await scaled.serverId(), "eslint/main.js", async () => {
    many = await scaled.allChecks();
  });

  const cold = `All checks of ${monorepo.packages} packages, workers cold`;
  const warm = "One edited file to verdict, warm";
  const both = { name: "`eslint` and `prettier --check`", value: all.plain };
  const single = { name: "`eslint` on that package", value: afterEdit.plain };
  return [
    {
      work: cold,
      unit: "s",
      ours: all.defaults,
      peer: { name: "ours without workers, a process per target", value: perTarget },
    },
    { work: cold, unit: "s", ours: all.defaults, peer: both },
    {
      work: `${cold}, the user's ESLint config`,
      unit: "s",
      ours: all.user,
      peer: both,
    },
    { work: warm, unit: "s", ours: afterEdit.defaults, peer: single },
    {
      work: `${warm}, the user's ESLint config`,
      unit: "s",
      ours: afterEdit.user,
      peer: single,
    },
    {
      work: `All checks of ${large.packages} packages`,
      unit: "s",
      ours: many,
      peer: { name: `${monorepo.packages} packages`, value: all.defaults },
    },
    {
      work: "Peak memory of ESLint's worker, the largest, in that run",
      unit: "MB",
      ours: megabytes,
    },
  ];
}

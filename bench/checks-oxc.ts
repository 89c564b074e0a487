// The checks with oxlint and oxfmt, beside those with ESLint and Prettier and beside the plain tools.
import { join } from "node:path";
import { CheckedMonorepo } from "./checked-monorepo.ts";
import { medians, packageFolder, QUIET_ENV, timed, type Context, type Row } from "./harness.ts";
import { packagePath, writePlainMonorepo } from "./monorepo.ts";

export async function run(context: Context): Promise<Row[]> {
  const monorepo = { checkout: context.checkout, packages: context.quick ? 2 : 20 };
  const rounds = context.quick ? 1 : 3;
  const edited = monorepo.packages >> 1;

  const cwd = join(context.scratch, "plain");
  writePlainMonorepo(cwd, monorepo);
  const platform = `${process.platform}-${process.arch}`;
  const tsgolint = join(
    packageFolder("oxlint-tsgolint"),
    `../@oxlint-tsgolint/${platform}/tsgolint`,
  );
  const env = { ...QUIET_ENV, OXLINT_TSGOLINT_PATH: tsgolint };
  const tool = async (name: string, ...args: string[]): Promise<number> => {
    const program = join(packageFolder(name), "bin", name);
    return (await timed(process.execPath, [program, ...args], { cwd, env })).seconds;
  };
  const plain = async (folder: string): Promise<number> =>
    (await tool("oxlint", folder)) + (await tool("oxfmt", "--check", folder));

  const defaults = await new CheckedMonorepo(context, "defaults", monorepo).prepare();
  const oxc = await new CheckedMonorepo(context, "oxc", { ...monorepo, oxc: true }).prepare();
  const lintAndFormat = ["--test_tag_filters=lint,format", "--build_tests_only"];
  const all = await medians(rounds, {
    defaults: () => defaults.allChecks(),
    oxc: () => oxc.allChecks(),
    oxcAlone: () => oxc.allChecks(...lintAndFormat),
    plain: () => plain("packages"),
  });
  const afterEdit = await medians(rounds * 3, {
    oxc: () => oxc.oneEdit(edited),
    plain: () => plain(packagePath(edited)),
  });

  const packages = `${monorepo.packages} packages with oxlint and oxfmt, workers cold`;
  const tools = "`oxlint` and `oxfmt --check`";
  return [
    {
      work: `All checks of ${packages}`,
      unit: "s",
      ours: all.oxc,
      peer: { name: "ours with ESLint and Prettier", value: all.defaults },
    },
    {
      work: `Lint and format of ${packages}`,
      unit: "s",
      ours: all.oxcAlone,
      peer: { name: tools, value: all.plain },
    },
    {
      work: "One edited file to verdict with oxlint and oxfmt, warm",
      unit: "s",
      ours: afterEdit.oxc,
      peer: { name: `${tools} on that package`, value: afterEdit.plain },
    },
  ];
}

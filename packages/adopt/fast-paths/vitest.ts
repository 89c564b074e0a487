// Recognises the runs of vitest that vitest_test can make in their place, one for each package.
import picomatch from "picomatch";
import type TypeScript from "typescript";
import type { Context } from "../plan/context.ts";
import { folderOf, joinPath, relativeTo } from "../workspace/paths.ts";
import { ts } from "../workspace/typescript.ts";
import type { Package } from "../workspace/workspace.ts";

/** The settings that mean the same for a part of the test files as for all of them. */
const DIVISIBLE =
  /^(name|globals|environment|include|exclude|setupFiles|projects|(test|hook)Timeout|passWithNoTests|(clear|restore)Mocks|mockReset|unstub(Envs|Globals)|reporters|silent|watch|env|coverage|typecheck)$/;

interface TestSettings {
  include?: string[];
  exclude?: string[];
  projects?: unknown[];
  coverage?: { enabled?: unknown };
  typecheck?: { enabled?: unknown; include?: string[] };
}

export interface VitestRun {
  config: string | undefined;
  /** The packages that have some of its test files. */
  packages: Package[];
  checksTypes: boolean;
}

/** The value of an expression that is made of literals alone. It throws for any other. */
function literal(node: TypeScript.Node): unknown {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isArrayLiteralExpression(node)) return node.elements.map(literal);
  if (ts.isCallExpression(node) && /^define(Config|Project)$/.test(node.expression.getText()))
    return node.arguments.map(literal)[0];
  if (!ts.isObjectLiteralExpression(node)) return JSON.parse(node.getText().replaceAll("_", ""));
  const entries = node.properties.map((property) =>
    ts.isPropertyAssignment(property)
      ? [property.name.getText().replace(/["']/g, ""), literal(property.initializer)]
      : [literal(property)],
  );
  return Object.fromEntries(entries);
}

/** The settings of a config that can be read whole, if none of them ties test files together. */
function readSettings(path: string, text: string): TestSettings | undefined {
  const { statements } = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const isOfVitest = (node: TypeScript.Node): boolean =>
    ts.isImportDeclaration(node) && /^.vite(st\/config)?.$/.test(node.moduleSpecifier.getText());
  const [statement, other] = statements.filter((node) => !isOfVitest(node));
  if (!statement || other || !ts.isExportAssignment(statement)) return undefined;
  try {
    const { test = {}, ...rest } = literal(statement.expression) as { test?: TestSettings };
    const isDivisible =
      Object.keys(rest).length === 0 &&
      Object.keys(test).every((key) => DIVISIBLE.test(key)) &&
      !test.coverage?.enabled;
    return isDivisible ? test : undefined;
  } catch {
    return undefined;
  }
}

function configIn({ workspace }: Context, { folder }: Package): string | undefined {
  const names = ["vitest", "vite"].flatMap((tool) =>
    ["ts", "mts", "cts", "js", "mjs", "cjs"].map((ending) => `${tool}.config.${ending}`),
  );
  return names.map((name) => joinPath(folder, name)).find((path) => workspace.files.has(path));
}

function hasTests(
  pkg: Package,
  from: Package,
  { include, exclude = [], typecheck }: TestSettings,
): boolean {
  const ofTypes = typecheck?.enabled
    ? (typecheck.include ?? ["**/*.{test,spec}-d.?(c|m)[jt]s?(x)"])
    : [];
  const patterns = [...(include ?? ["**/*.{test,spec}.?(c|m)[jt]s?(x)"]), ...ofTypes].map(
    (pattern) => joinPath(pattern),
  );
  const matches = picomatch(patterns, { dot: true, ignore: exclude });
  return pkg.files.some((file) => matches(relativeTo(from.folder, file)));
}

export function vitestRunOf(
  context: Context,
  pkg: Package,
  command: string,
): VitestRun | undefined {
  const { workspace } = context;
  const { root } = workspace;
  const settingsOf = (config: string | undefined): TestSettings | undefined =>
    config === undefined ? {} : readSettings(config, workspace.read(config));
  const config = configIn(context, pkg);
  const settings = settingsOf(config);
  const version = workspace.versionOf("vitest", pkg) ?? "";
  const below = pkg === root ? workspace.packages : [pkg];
  // Without a config of its own, vitest goes up to that of the root.
  const usesOtherFile =
    (config === undefined && configIn(context, root) !== undefined) ||
    pkg.files.some((file) => /^vitest\.(workspace|projects)\./.test(relativeTo(pkg.folder, file)));
  const isOneVersion =
    parseFloat(version) >= 2.1 &&
    below.every((project) => workspace.versionOf("vitest", project) === version);
  if (!/^vitest( run)?$/.test(command) || !settings || usesOtherFile || !isOneVersion)
    return undefined;
  const { projects } = settings;
  if (!projects) {
    const packages = below.filter((project) => hasTests(project, pkg, settings));
    // One run of tsc checks the types of all the tests.
    const checksTypes = settings.typecheck !== undefined;
    return checksTypes && below.length > 1 ? undefined : { config, packages, checksTypes };
  }

  if (
    pkg !== root ||
    !projects.every((pattern) => typeof pattern === "string" && !pattern.startsWith("!"))
  )
    return undefined;
  const matches = picomatch((projects as string[]).map((pattern) => joinPath(pattern) || "."));
  const chosen = below.filter(({ folder }) => matches(folder || "."));
  const isProject = (path: string): boolean =>
    path !== "" && matches(path) && workspace.ownerOf(path).folder !== path;
  const hasOthers =
    [...workspace.folders].some(isProject) ||
    [...workspace.files].some(
      (file) => /\.config\./.test(file) && matches(file) && folderOf(file) !== "",
    );
  const own = chosen.map((project) => settingsOf(configIn(context, project)));
  if (hasOthers || own.includes(undefined)) return undefined;
  return {
    config,
    packages: chosen.filter((project, index) => hasTests(project, project, own[index] ?? {})),
    checksTypes: own.some((found) => found?.typecheck),
  };
}

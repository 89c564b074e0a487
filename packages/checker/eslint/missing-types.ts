import { existsSync, readdirSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename, dirname, join, relative } from "node:path";
import type { Linter, Rule } from "eslint";
import type * as TypeScript from "typescript";
import type { Job } from "../core/job.ts";
import type { FileOutcome, Finding } from "../core/outcome.ts";
import { dependencyNames } from "../core/unnamed-config.ts";
import { packageName, typesName } from "../deps/npm-names.ts";
import { userTypeScript } from "./user-typescript.ts";

/** What typescript-eslint's parser gives to rules. */
interface ParserServices {
  program?: TypeScript.Program | null;
  esTreeNodeToTSNodeMap?: { get(node: unknown): TypeScript.Node };
}

interface Importing {
  source?: { value?: unknown; loc?: Rule.Node["loc"] } | null;
  specifiers?: unknown[];
  type: string;
}

/** The codes for a file that a tsconfig extends, and that cannot be read or found. */
const MISSING_BASE = new Set([5083, 6053]);

const ADVICE = `\
  Add what is missing to the target's deps, or to the data of a js_binary or js_test. Until then, rules that use types report nothing.
  If the target only groups files that another target lints, such as the sources of a ts_project, add this to it instead:
    tags = ["no-lint"],`;

const IMPORTS =
  "ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType";

/**
 * What a target does not declare is not in the input tree, so TypeScript takes it for `any`, and a
 * rule such as no-floating-promises says nothing where plain ESLint reports. Outside a ts_project no
 * compiler would notice. This finds the types that the workspace has and the input tree lacks.
 */
export class MissingTypes {
  readonly #root: string;
  readonly #job: Job;
  readonly #tsconfigs = new Set<string>();
  readonly #findings = new Map<string, Finding>();

  constructor(root: string, job: Job) {
    this.#root = root;
    this.#job = job;
  }

  /** Adds a rule that only looks. It reports nothing to ESLint, where a comment could silence it. */
  get config(): Linter.Config {
    const rule: Rule.RuleModule = { create: (context) => this.#listen(context) };
    return { plugins: { tsmono: { rules: { types: rule } } }, rules: { "tsmono/types": "error" } };
  }

  /**
   * Adds each missing thing to the first file that needs it. If any is missing, the findings of rules that
   * use types are dropped and no file is fixed, since both would be worked out from wrong types.
   */
  addTo(outcomes: FileOutcome[]): FileOutcome[] {
    const missing = [...this.#findings.values()];
    const last = missing.at(-1);
    if (!last) return outcomes;
    last.detail = ADVICE;
    return outcomes.map(({ path, findings }) => ({
      path,
      findings: [
        ...missing.filter((finding) => finding.path === path),
        ...findings
          .filter(({ usesTypes }) => !usesTypes)
          .map((finding) => ({ ...finding, fixable: false })),
      ],
    }));
  }

  #listen({ sourceCode, physicalFilename: file }: Rule.RuleContext): Rule.RuleListener {
    const services = sourceCode.parserServices as ParserServices | undefined;
    const { program, esTreeNodeToTSNodeMap: nodes } = services ?? {};
    const options = program?.getCompilerOptions();
    if (!program || !nodes || !options || options.noResolve) return {};

    const report = (what: string, start = { line: 1, column: 0 }): void => {
      if (this.#findings.has(what)) return;
      this.#findings.set(what, {
        path: relative(this.#root, file),
        line: start.line,
        column: start.column + 1,
        severity: "error",
        rule: "missing-types",
        message: `Rules that use types need ${what}, which ${this.#job.label} does not declare.`,
      });
    };
    const { configFilePath: tsconfig } = options;
    if (typeof tsconfig === "string" && !this.#tsconfigs.has(tsconfig)) {
      this.#tsconfigs.add(tsconfig);
      for (const base of missingBases(tsconfig)) report(`${base}, a base of the file's tsconfig`);
    }
    // A ts_project compiles without the `types` that only its tests need, so its files do not use them.
    for (const name of this.#job.tsconfig === undefined ? (options.types ?? []) : []) {
      for (const link of this.#missingPackages(name, file)) report(link);
    }

    return {
      [IMPORTS]: (node: Rule.Node & Importing) => {
        const { source, specifiers, type } = node;
        if (typeof source?.value !== "string") return;
        if (program.getTypeChecker().getSymbolAtLocation(nodes.get(source))) return;
        const specifier = source.value;
        const start = source.loc?.start;
        for (const link of this.#missingPackages(specifier, file)) report(link, start);

        const bindsNothing = type === "ImportDeclaration" && specifiers?.length === 0;
        const above = sourceCode.lines.slice(Math.max(0, (start?.line ?? 1) - 2), start?.line);
        if (bindsNothing || above.some((line) => /@ts-(expect-error|ignore)/.test(line))) return;
        if (isMissingFile(specifier, file, options)) report(`the file "${specifier}"`, start);
      },
    };
  }

  /** The labels of the packages for a specifier that a package.json above the file lists, but that are not among the inputs. */
  #missingPackages(specifier: string, file: string): string[] {
    const name = isBuiltin(specifier) ? "node" : packageName(specifier);
    return (name === undefined ? [] : [name, typesName(name)]).flatMap((name) => {
      for (let up = dirname(file); up.startsWith(this.#root); up = dirname(up)) {
        if (existsSync(join(up, "node_modules", name))) return [];
        if (dependencyNames(join(up, "package.json")).includes(name))
          return [`//${relative(this.#root, up)}:node_modules/${name}`];
      }
      return [];
    });
  }
}

/** TypeScript's project service goes on without a file that a tsconfig extends, and says nothing. */
function missingBases(tsconfig: string): string[] {
  const ts = userTypeScript();
  if (!ts) return [];
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic() {} };
  const errors = ts.getParsedCommandLineOfConfigFile(tsconfig, {}, host)?.errors ?? [];
  return errors
    .filter(({ code }) => MISSING_BASE.has(code))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "))
    .map((message) => /'(.*)'/.exec(message)?.[1] ?? message);
}

/** Whether a specifier names code in the workspace, by its path or through `paths`, that is not there. */
function isMissingFile(
  specifier: string,
  file: string,
  options: TypeScript.CompilerOptions,
): boolean {
  if (/\?|\.(css|scss|less|svg|png|jpe?g|gif|webp|md|html|txt|wasm)$/.test(specifier)) return false;
  if (specifier.startsWith(".")) return !existsWithAnyExtension(join(dirname(file), specifier));

  const {
    paths = {},
    baseUrl,
    pathsBasePath,
  } = options as Record<string, unknown> & {
    paths?: Record<string, string[]>;
  };
  const base = baseUrl ?? pathsBasePath;
  const candidates = Object.entries(paths).flatMap(([pattern, targets]) => {
    const [start = "", end] = pattern.split("*");
    if (end === undefined) return specifier === start ? targets : [];
    // The pattern "*" also matches every npm package.
    if (start === "" || !specifier.startsWith(start) || !specifier.endsWith(end)) return [];
    const middle = specifier.slice(start.length, specifier.length - end.length);
    return targets.map((target) => target.replace("*", () => middle));
  });
  if (typeof base !== "string" || candidates.length === 0) return false;
  return !candidates.some((candidate) => existsWithAnyExtension(join(base, candidate)));
}

function existsWithAnyExtension(path: string): boolean {
  if (existsSync(path)) return true;
  const stem = `${basename(path).replace(/\.[cm]?[jt]sx?$/, "")}.`;
  return (
    existsSync(dirname(path)) && readdirSync(dirname(path)).some((name) => name.startsWith(stem))
  );
}

// Reads a MODULE.bazel, and writes the lines that it lacks.
import { argument, parseStarlark, type Expression, type Item } from "./starlark/syntax.ts";
import { printCall, quote, type Target } from "./starlark/target.ts";
import { readText } from "./workspace/files.ts";

export type Engine = "aspect" | "builtin";

export interface ModuleSettings {
  engine: Engine;
  /** The call that says where rules_tsmono comes from, without its `module_name`. */
  override: { callee: string; attrs: Target["attrs"] };
  checks: Target["attrs"];
  /** Whether the root has TypeScript, for aspect_rules_ts to compile with. */
  hasTypeScript: boolean;
  hasNpmrc: boolean;
  /** The npm packages whose install scripts pnpm may run. */
  allowedBuilds: readonly string[];
}

/**
 * The install script of these packages downloads a program that their optional dependencies already
 * hold. Under aspect_rules_js it does not find that copy, and so it would need the network.
 */
const ONLY_DOWNLOADS = ["oxc-resolver", "unrs-resolver"];

export class ModuleFile {
  readonly #statements: Item[];

  constructor(root: string) {
    this.#statements = parseStarlark(
      "MODULE.bazel",
      readText(root, "MODULE.bazel") ?? "",
    ).statements;
  }

  /** The name by which BUILD files know rules_tsmono. */
  get rulesName(): string {
    return this.#repositoryOf("rules_tsmono");
  }

  get hasRules(): boolean {
    return this.#call("bazel_dep", "name", "rules_tsmono") !== undefined;
  }

  /** The engine that the file has already decided on, if it has. */
  get engine(): Engine | undefined {
    const chosen = this.#call(`${this.#extension("tsmono")}.engine`);
    if (chosen) return argument(chosen, "name")?.value.text === "builtin" ? "builtin" : "aspect";
    return this.#call(`${this.#extension("npm")}.npm_translate_lock`) ? "aspect" : undefined;
  }

  /** The statements that the file still needs, in groups that belong together. */
  missing({
    engine,
    override,
    checks,
    hasTypeScript,
    hasNpmrc,
    allowedBuilds,
  }: ModuleSettings): string[][] {
    const tsmono = this.#use("tsmono", "rules_tsmono", "//:extensions.bzl");
    const tag = (name: string, attrs: Target["attrs"], ...more: string[]): string[] =>
      this.#call(`${tsmono.name}.${name}`)
        ? []
        : [printCall(`${tsmono.name}.${name}`, attrs), ...more];
    const lock = { pnpm_lock: "//:pnpm-lock.yaml" };
    const builtin = [
      ...tag("engine", { name: "builtin" }),
      ...tag("npm", lock, `use_repo(${tsmono.name}, "npm")`),
    ];
    const source = printCall(override.callee, { module_name: "rules_tsmono", ...override.attrs });
    const groups = [
      this.hasRules ? [] : [...this.#dependency("rules_tsmono", "0.1.0"), source],
      [...tsmono.lines, ...tag("checks", checks), ...(engine === "builtin" ? builtin : [])],
    ];
    if (engine === "aspect") {
      const npm = this.#use("npm", "aspect_rules_js", "//npm:extensions.bzl");
      const translate = `${npm.name}.npm_translate_lock`;
      const attrs = {
        name: "npm",
        ...lock,
        npmrc: hasNpmrc ? "//:.npmrc" : undefined,
        lifecycle_hooks_exclude: allowedBuilds.filter((name) => ONLY_DOWNLOADS.includes(name)),
      };
      const typescript = this.#use("typescript", "aspect_rules_ts", "//ts:extensions.bzl");
      const version = {
        version_from: hasTypeScript ? "@npm//:typescript/resolved.json" : undefined,
      };
      const hasCompiler = this.#statements.some(
        ({ value }) =>
          value.text === "use_repo" &&
          value.items.some((one) => one.value.text === "npm_typescript"),
      );
      groups.push(
        [
          ...this.#dependency("aspect_rules_js", "3.4.1"),
          ...this.#dependency("aspect_rules_ts", "3.10.1"),
        ],
        this.#call(translate)
          ? []
          : [...npm.lines, printCall(translate, attrs), `use_repo(${npm.name}, "npm")`],
        hasCompiler
          ? []
          : [
              ...typescript.lines,
              printCall(`${typescript.name}.deps`, version),
              `use_repo(${typescript.name}, "npm_typescript")`,
            ],
      );
    }
    return groups.filter((group) => group.length > 0);
  }

  #call(callee: string, key?: string, text?: string): Expression | undefined {
    return this.#statements
      .map(({ value }) => value)
      .find(
        (value) =>
          value.text === callee && (key === undefined || argument(value, key)?.value.text === text),
      );
  }

  #repositoryOf(module: string): string {
    const dependency = this.#call("bazel_dep", "name", module);
    return (dependency && argument(dependency, "repo_name")?.value.text) ?? module;
  }

  #dependency(name: string, version: string): string[] {
    return this.#call("bazel_dep", "name", name) ? [] : [printCall("bazel_dep", { name, version })];
  }

  /** The variable that holds an extension, if the file uses it. */
  #extension(name: string): string | undefined {
    return this.#statements.find(
      ({ value }) => value.text === "use_extension" && value.items[1]?.value.text === name,
    )?.key;
  }

  #use(extension: string, module: string, file: string): { name: string; lines: string[] } {
    const existing = this.#extension(extension);
    if (existing !== undefined) return { name: existing, lines: [] };
    const name = this.#statements.some(({ key }) => key === extension)
      ? `${extension}_extension`
      : extension;
    const label = `@${this.#repositoryOf(module)}${file}`;
    return { name, lines: [`${name} = use_extension(${quote(label)}, ${quote(extension)})`] };
  }
}

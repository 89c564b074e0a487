// Reads a MODULE.bazel, and writes the lines that it lacks.
import semver from "semver";
import { appendLines, readSource, withLineEnds, type Change } from "./changes.ts";
import { formatStarlark } from "./starlark/buildifier.ts";
import { argument, parseStarlark, type Expression, type Item } from "./starlark/syntax.ts";
import { EMPTY_LIST, printCall, quote, type Attributes } from "./starlark/target.ts";

export type Engine = "aspect" | "builtin";

export interface ModuleSettings {
  engine: Engine;
  /** Where rules_tsmono comes from. A Git repository replaces the file's existing override. A path never does. */
  source: { path: string } | { commit: string; remote: string };
  checks: Attributes;
  /** The attributes of `tsmono.npm` or `npm_translate_lock`. */
  npm: Attributes;
  /** The attributes of `tsmono.node` or `node.toolchain`, if the file needs that call. */
  node: Attributes | undefined;
  /** Whether the root has TypeScript, for aspect_rules_ts to compile with. */
  hasTypeScript: boolean;
}

/** What `init` writes needs these versions. The macros alone also work with older versions. */
const ASPECT_MODULES = [
  { name: "aspect_rules_js", version: "3.4.1", oldest: "3.0.0" },
  { name: "aspect_rules_ts", version: "3.10.1", oldest: "3.10.0" },
];

function format(lines: readonly string[]): string {
  const texts = new Map([["MODULE.bazel", lines.join("\n")]]);
  return formatStarlark(texts).get("MODULE.bazel")?.trimEnd() ?? "";
}

const textOf = (call: Expression | undefined, key: string): string | undefined =>
  call && argument(call, key)?.value.text;

export class ModuleFile {
  readonly #root: string;
  readonly #source: string;
  readonly #statements: Item[];

  constructor(root: string, source = readSource(root, "MODULE.bazel") ?? "") {
    this.#root = root;
    this.#source = source;
    // A byte order mark is replaced by as many spaces, so that positions in the file do not shift.
    const text = source.replace(/^[^\s!-~]+|^\uFEFF/, (mark) => "\n".padStart(mark.length));
    this.#statements = parseStarlark("MODULE.bazel", text).statements;
  }

  /** The name by which BUILD files know rules_tsmono. */
  get rulesName(): string {
    return this.#repositoryOf("rules_tsmono");
  }

  get hasRules(): boolean {
    return this.#bazelDep("rules_tsmono") !== undefined;
  }

  /** Whether the file uses the `tsmono` extension, as it does after an earlier `init`. */
  get isSetUp(): boolean {
    return this.#extension("tsmono") !== undefined;
  }

  /** Whether rules_tsmono comes from a path that exists only on this machine. */
  get hasAbsolutePath(): boolean {
    return textOf(this.#override, "path")?.startsWith("/") ?? false;
  }

  /** The engine that the file has already decided on, if it has. */
  get engine(): Engine | undefined {
    const chosen = this.#tag("tsmono", "engine")?.value;
    if (chosen) return textOf(chosen, "name") === "builtin" ? "builtin" : "aspect";
    return this.#tag("npm", "npm_translate_lock") ? "aspect" : undefined;
  }

  /** Whether the file calls `tsmono.npm` without deciding on install scripts. */
  get omitsInstallScripts(): boolean {
    const call = this.#tag("tsmono", "npm")?.value;
    return call !== undefined && !argument(call, "install_scripts");
  }

  /** For each Aspect module that is too old for `init`, the `bazel_dep` to write in its place. */
  get aspectUpgrades(): string[] {
    return ASPECT_MODULES.filter(({ name, oldest }) => {
      const present = semver.coerce(textOf(this.#bazelDep(name), "version"));
      return present !== null && semver.lt(present, oldest);
    }).map(({ name, version }) => printCall("bazel_dep", { name, version }));
  }

  /** Whether the file tells the install scripts of aspect_rules_js where node-gyp is. */
  get providesNodeGyp(): boolean {
    return this.#source.includes("npm_config_node_gyp");
  }

  /** The keys of `patches` in `npm_translate_lock`, if the file has that call and they can be read. */
  get patchedPackages(): string[] | undefined {
    const call = this.#tag("npm", "npm_translate_lock");
    if (!call || call.isKept) return undefined;
    const patches = argument(call.value, "patches")?.value;
    if (!patches) return [];
    return patches.type === "dictionary" ? patches.items.map(({ key = "" }) => key) : undefined;
  }

  /**
   * The release of Node that the file names, or undefined for the engine's default. It is "unknown"
   * where the user has taken the choice over, as with a path, a second toolchain or `# keep`.
   */
  nodeVersion(engine: Engine): string | undefined {
    const call =
      engine === "builtin" ? this.#tag("tsmono", "node") : this.#tag("node", "toolchain");
    if (!call) return this.#call("include") ? "unknown" : undefined;
    const isOwn = call.isKept || (textOf(call.value, "name") ?? "nodejs") !== "nodejs";
    const version = textOf(call.value, engine === "builtin" ? "version" : "node_version");
    return (!isOwn && semver.valid(version)) || "unknown";
  }

  /** The statements that choose a Node, without the modules and extensions that the file has. */
  printNode(engine: Engine, attrs: Attributes): string {
    if (engine === "builtin") return printCall(`${this.#tsmono.name}.node`, attrs);
    const { name, lines } = this.#use("node", "rules_nodejs", "//nodejs:extensions.bzl");
    const dependency = this.#dependency("rules_nodejs", "6.7.3");
    return format([...dependency, ...lines, printCall(`${name}.toolchain`, attrs)]);
  }

  /** The change that gives the file the statements that it still needs. */
  changes(settings: ModuleSettings): Change[] {
    const { engine, source, checks, npm, node } = settings;
    const { name, lines } = this.#tsmono;
    const callee = "path" in source ? "local_path_override" : "git_override";
    const override = printCall(callee, { module_name: "rules_tsmono", ...source });
    const present = this.#override;
    const needsOverride = !present && (!this.hasRules || "remote" in source);
    const unless = (tag: string, ...added: string[]): string[] =>
      this.#tag("tsmono", tag) ? [] : added;
    const builtin = [
      ...unless("engine", printCall(`${name}.engine`, { name: "builtin" })),
      ...unless("npm", printCall(`${name}.npm`, npm), `use_repo(${name}, "npm")`),
    ];
    const statements = [
      ...this.#dependency("rules_tsmono", "0.1.0"),
      ...(needsOverride ? [override] : []),
      ...lines,
      ...unless("checks", printCall(`${name}.checks`, checks)),
      // A workspace that is already set up may rely on offline builds, which this tag would break.
      ...(this.isSetUp ? [] : [printCall(`${name}.install`, { lazy: true })]),
      ...(engine === "builtin" ? builtin : this.#aspectStatements(settings)),
      ...(node ? [this.printNode(engine, node)] : []),
    ];
    const gap = this.#source.trim() === "" ? [] : [""];
    const added = statements.length > 0 ? [...gap, ...format(statements).split("\n")] : [];
    const edited = present && "remote" in source ? this.#switchTo(present, source) : undefined;
    return appendLines(this.#root, "MODULE.bazel", added, edited);
  }

  /** The file's text with a `git_override` in place of `present`. An existing `git_override` keeps its other attributes. */
  #switchTo(present: Expression, source: Record<string, string>): string | undefined {
    const old = Object.entries(source).map(([key, text]) => ({
      span: argument(present, key)?.value,
      text: quote(text),
    }));
    const call = printCall("git_override", { module_name: "rules_tsmono", ...source });
    const edits = old.every(({ span }) => span) ? old : [{ span: present, text: format([call]) }];
    let edited = this.#source;
    for (const { span, text } of edits.sort(
      (a, b) => (b.span?.start ?? 0) - (a.span?.start ?? 0),
    )) {
      edited = edited.slice(0, span?.start) + withLineEnds(text, edited) + edited.slice(span?.end);
    }
    return edited === this.#source ? undefined : edited;
  }

  #aspectStatements({ npm, hasTypeScript }: ModuleSettings): string[] {
    const { name, lines } = this.#use("npm", "aspect_rules_js", "//npm:extensions.bzl");
    // By default, aspect_rules_js strips files such as LICENSE.md from every package.
    const stripsFiles = !this.#tag("npm", "npm_exclude_package_contents");
    const keepFiles = [
      "# Keep every file of each npm package, as pnpm does.",
      printCall(`${name}.npm_exclude_package_contents`, { package: "*", presets: EMPTY_LIST }),
    ];
    const translate = [
      printCall(`${name}.npm_translate_lock`, npm),
      ...(stripsFiles ? keepFiles : []),
      `use_repo(${name}, "npm")`,
    ];
    const typescript = this.#use("typescript", "aspect_rules_ts", "//ts:extensions.bzl");
    const version = hasTypeScript ? "@npm//:typescript/resolved.json" : undefined;
    const compiler = [
      ...typescript.lines,
      printCall(`${typescript.name}.deps`, { version_from: version }),
      `use_repo(${typescript.name}, "npm_typescript")`,
    ];
    const hasCompiler = this.#call("use_repo", ({ items }) =>
      items.some(({ value }) => value.text === "npm_typescript"),
    );
    return [
      ...ASPECT_MODULES.flatMap(({ name, version }) => this.#dependency(name, version)),
      ...(this.#tag("npm", "npm_translate_lock") ? [] : [...lines, ...translate]),
      ...(hasCompiler ? [] : compiler),
    ];
  }

  #call(callee: string, test: (call: Expression) => boolean = () => true): Item | undefined {
    return this.#statements.find(({ value }) => value.text === callee && test(value));
  }

  #tag(extension: string, tag: string): Item | undefined {
    return this.#call(`${this.#extension(extension)}.${tag}`);
  }

  get #override(): Expression | undefined {
    return this.#statements.find(({ value }) => textOf(value, "module_name") === "rules_tsmono")
      ?.value;
  }

  #bazelDep(name: string): Expression | undefined {
    return this.#call("bazel_dep", (call) => textOf(call, "name") === name)?.value;
  }

  #repositoryOf(module: string): string {
    return textOf(this.#bazelDep(module), "repo_name") ?? module;
  }

  #dependency(name: string, version: string): string[] {
    return this.#bazelDep(name) ? [] : [printCall("bazel_dep", { name, version })];
  }

  /** The name of the variable for an extension, if the file uses it. */
  #extension(name: string): string | undefined {
    return this.#call("use_extension", ({ items }) => items[1]?.value.text === name)?.key;
  }

  get #tsmono(): { name: string; lines: string[] } {
    return this.#use("tsmono", "rules_tsmono", "//:extensions.bzl");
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

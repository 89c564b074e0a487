// For each tool: configs made at random, and what its own command line says at a workspace's root.
import { spawnSync } from "node:child_process";
import { existsSync, globSync, realpathSync } from "node:fs";
import { join, relative } from "node:path";
import type { Random } from "./differential-workspace.ts";

export type Texts = Record<string, string>;

export interface Tool {
  name: string;
  /** The argument of `tsmono.checks` that names the root's config, and the BUILD text for it. */
  setting: string;
  rootBuild?: string;
  /** The tool's configs and ignore files in one folder. `up` leads to the root, and is "" there. */
  configs(random: Random, up: string): Texts;
  /** Rewrites the files in a folder as the tool's fixing or formatting does. */
  fix(folder: string): void;
}

export interface Linter extends Tool {
  /** Findings as `path:line:column severity rule`. */
  lint(folder: string): string[];
}

/** Where Bazel puts the npm packages of a tool's bundled version. */
const installed = (tool: string) => `{packages/checker,external/*tsmono_tool_${tool}}/node_modules`;

/** Runs a tool's program, given by its path in node_modules. Findings give the exit code 1. */
export function plain(folder: string, tool: string, program: string, ...args: string[]) {
  const root = join(import.meta.dirname, "../../..");
  const path = globSync(installed(tool), { cwd: root })
    .map((modules) => join(root, modules, program))
    .find(existsSync);
  if (path === undefined) throw new Error(`This test does not declare ${program}.`);
  const options = { cwd: folder, encoding: "utf8", env: { PATH: process.env.PATH } } as const;
  const result = spawnSync(process.execPath, [realpathSync(path), ...args], options);
  if (result.status !== 0 && result.status !== 1) throw new Error(result.stdout + result.stderr);
  return result.stdout;
}

export const json = (value: unknown) => `${JSON.stringify(value)}\n`;

export const PATTERNS = ["**/deep/**", "**/*.ts", "**/file0.*", "src/*", "apps/**", "**/src/*1.js"];
export const IGNORED = ["**/deep", "**/file1.*", "src/file0.*", "apps/web/src", "libs/**/*0.js"];

export function severities(random: Random, rules: string[]): Texts {
  return Object.fromEntries(
    random.some(rules).map((rule) => [rule, random.pick(["off", "warn", "error"])]),
  );
}

export const RULES = ["no-debugger", "no-var", "eqeqeq", "no-console"];

/** It remembers the keys that a file has defined, in a module and in a global, as plugins do. */
export const PLUGIN = `
const inModule = new Set();
const inGlobal = (globalThis.definedKeys ??= new Set());
const create = (context) => ({
  CallExpression(node) {
    const key = context.filename + node.arguments[0]?.value;
    if (node.callee.name === "define") [inModule, inGlobal].forEach((keys) => keys.add(key));
    if (node.callee.name === "use" && !inModule.has(key) && !inGlobal.has(key)) {
      context.report({ node, message: "This key is not defined." });
    }
  },
});
export default { meta: { name: "keys" }, rules: { defined: { create } } };
`;

export const eslint: Linter = {
  name: "eslint",
  setting: 'eslint_config = "//:eslint_config"',
  rootBuild: 'js_library(name = "eslint_config", srcs = ["eslint.config.mjs", "keys.mjs"])',
  configs(random, up): Texts {
    const entries = [
      { files: ["**/*.{js,ts}"], rules: severities(random, RULES) },
      { files: [random.pick(PATTERNS)], rules: severities(random, RULES) },
      ...(random.chance(0.4) ? [{ ignores: [random.pick(IGNORED)] }] : []),
    ];
    const list = JSON.stringify(entries);
    if (up === "") {
      const plugin = '{ plugins: { keys }, rules: { "keys/defined": "error" } }';
      const config = `import keys from "./keys.mjs";\nexport default [${plugin}, ...${list}];\n`;
      return { "eslint.config.mjs": config, "keys.mjs": PLUGIN };
    }
    const extending = `import root from "${up}eslint.config.mjs";\nexport default [...root, ...${list}];\n`;
    return random.pick<Texts>([
      {},
      {},
      { "eslint.config.mjs": extending },
      { "eslint.config.cjs": `module.exports = ${list};\n` },
    ]);
  },
  lint(folder) {
    const results = JSON.parse(
      plain(folder, "eslint", "eslint/bin/eslint.js", "--format=json"),
    ) as {
      filePath: string;
      messages: { line: number; column: number; severity: number; ruleId: string }[];
    }[];
    return results.flatMap(({ filePath, messages }) =>
      messages.map(({ line, column, severity, ruleId }) => {
        const level = severity === 2 ? "error" : "warning";
        return `${relative(folder, filePath)}:${line}:${column} ${level} ${ruleId}`;
      }),
    );
  },
  fix: (folder) => void plain(folder, "eslint", "eslint/bin/eslint.js", "--fix"),
};

/** Options that Prettier and oxfmt share. */
export function style(random: Random): object {
  const options = { semi: false, singleQuote: true, tabWidth: random.pick([3, 4]), useTabs: true };
  return Object.fromEntries(random.some(Object.entries(options)));
}

export function editorconfig(random: Random): Texts {
  if (random.chance(0.6)) return {};
  const section = random.pick(["*", "*.js", "src/**"]);
  const setting = random.pick(["indent_style = tab", "indent_size = 5", "indent_size = 6"]);
  return {
    ".editorconfig": `${random.chance(0.3) ? "root = true\n" : ""}[${section}]\n${setting}\n`,
  };
}

export function ignoreFiles(random: Random, ...names: string[]): Texts {
  const chosen = names.filter(() => random.chance(0.25));
  return Object.fromEntries(chosen.map((name) => [name, `${random.pick(IGNORED)}\n`]));
}

export const prettier: Tool = {
  name: "prettier",
  setting: 'prettier_config = "//:.prettierrc"',
  configs(random, up) {
    const overrides = [{ files: random.pick(PATTERNS), options: style(random) }];
    const options = { ...style(random), overrides };
    const nested = random.pick<Texts>([
      ...[{}, {}, {}, {}],
      { ".prettierrc": json(options) },
      { ".prettierrc.yaml": json(options) },
      { ".prettierrc.toml": "semi = false\n" },
      { "prettier.config.mjs": `export default ${json(options)}` },
      { "package.json": json({ prettier: options }) },
      { "package.yaml": json({ prettier: options }) },
    ]);
    return {
      ...(up === "" ? { ".prettierrc": json(options) } : nested),
      ...editorconfig(random),
      ...ignoreFiles(random, ".prettierignore", ".gitignore"),
    };
  },
  fix: (folder) => void plain(folder, "prettier", "prettier/bin/prettier.cjs", "--write", "."),
};

// oxlint, oxfmt and Biome, as the differential suite needs them.
import { relative, resolve } from "node:path";
import {
  editorconfig,
  IGNORED,
  ignoreFiles,
  json,
  PATTERNS,
  plain,
  PLUGIN,
  RULES,
  severities,
  style,
  type Linter,
  type Texts,
  type Tool,
} from "./differential-tools.ts";
import type { Random } from "./differential-workspace.ts";

const runOxlint = (folder: string, flag: string) =>
  plain(folder, "oxlint", "oxlint/bin/oxlint", flag);

export const oxlint: Linter = {
  name: "oxlint",
  setting: 'linters = ["oxlint"], oxlint_config = "//:oxlint_config"',
  rootBuild:
    'js_library(name = "oxlint_config", srcs = [".oxlintrc.json", "base.json", "keys.mjs"])',
  configs(random, up): Texts {
    const config = {
      rules: severities(random, RULES),
      overrides: [{ files: [random.pick(PATTERNS)], rules: severities(random, RULES) }],
      ignorePatterns: random.chance(0.4) ? [random.pick(IGNORED)] : [],
    };
    const ignores = ignoreFiles(random, ".eslintignore");
    if (up === "") {
      const rules = { ...config.rules, "keys/defined": "error" };
      const root = { ...config, extends: ["./base.json"], jsPlugins: ["./keys.mjs"], rules };
      const base = json({ rules: severities(random, RULES) });
      return { ...ignores, ".oxlintrc.json": json(root), "base.json": base, "keys.mjs": PLUGIN };
    }
    const bases = random.pick([[], [`${up}base.json`], [`${up}.oxlintrc.json`]]);
    const nested = { ".oxlintrc.json": json({ ...config, extends: bases }) };
    return { ...ignores, ...(random.chance(0.5) && nested) };
  },
  lint(folder) {
    const output = runOxlint(folder, "--format=json");
    const { diagnostics } = JSON.parse(output.slice(output.indexOf("{"))) as {
      diagnostics: {
        filename: string;
        severity: string;
        code: string;
        labels: [{ span: { line: number; column: number } }];
      }[];
    };
    return diagnostics.map(
      ({ filename, severity, code, labels: [{ span }] }) =>
        `${filename}:${span.line}:${span.column} ${severity} ${code}`,
    );
  },
  fix: (folder) => void runOxlint(folder, "--fix"),
};

export const oxfmt: Tool = {
  name: "oxfmt",
  setting: 'formatter = "oxfmt"',
  configs(random, up) {
    const config = {
      ...style(random),
      overrides: [{ files: [random.pick(PATTERNS)], options: style(random) }],
      ignorePatterns: random.chance(0.3) ? [random.pick(IGNORED)] : [],
    };
    return {
      ...((up === "" || random.chance(0.4)) && { ".oxfmtrc.json": json(config) }),
      ...editorconfig(random),
      ...ignoreFiles(random, ".prettierignore", ".gitignore"),
    };
  },
  fix: (folder) => void plain(folder, "oxfmt", "oxfmt/bin/oxfmt"),
};

const runBiome = (folder: string, ...args: string[]) =>
  plain(folder, "biome", "@biomejs/biome/bin/biome", ...args, "--max-diagnostics=none");

function biomeSettings(random: Random): object {
  const javascript = { quoteStyle: "single", semicolons: "asNeeded", indentStyle: "space" };
  const suspicious = severities(random, ["noDebugger", "noVar", "noDoubleEquals", "noConsole"]);
  return {
    javascript: { formatter: Object.fromEntries(random.some(Object.entries(javascript))) },
    linter: { rules: { suspicious } },
  };
}

export const biomeLinter: Linter = {
  name: "biome",
  setting: 'linters = ["biome"]',
  configs(random, up) {
    const config = {
      ...biomeSettings(random),
      overrides: [{ includes: [random.pick(PATTERNS)], ...biomeSettings(random) }],
      ...(random.chance(0.4) && { files: { includes: ["**", `!${random.pick(IGNORED)}`] } }),
    };
    const vcs = { enabled: true, clientKind: "git", useIgnoreFile: true };
    const root = { ...config, vcs, formatter: { useEditorconfig: true } };
    const nested = { ...config, root: false, ...(random.chance(0.5) && { extends: "//" }) };
    return {
      // With `useIgnoreFile`, Biome insists on a .gitignore at the root.
      ...(up === "" && { "biome.json": json(root), ".gitignore": "node_modules\n" }),
      ...(up !== "" && random.chance(0.4) && { "biome.json": json(nested) }),
      ...editorconfig(random),
      ...ignoreFiles(random, ".gitignore"),
    };
  },
  lint(folder) {
    const output = runBiome(folder, "lint", "--reporter=github");
    const annotations = /^::(error|warning) title=(.*?),file=(.*),line=(\d+),.*?,col=(\d+)/gm;
    return [...output.matchAll(annotations)].map(
      ([, severity, rule, file = "", line, column]) =>
        `${relative(folder, resolve(folder, file))}:${line}:${column} ${severity} ${rule}`,
    );
  },
  fix: (folder) => void runBiome(folder, "check", "--formatter-enabled=false", "--write"),
};

export const biomeFormatter: Tool = {
  name: "its formatter",
  setting: 'formatter = "biome"',
  configs: () => ({}),
  fix: (folder) => void runBiome(folder, "format", "--write"),
};

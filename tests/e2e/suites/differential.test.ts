// The checks through Bazel, warm and cold, against the plain tools at the root of the same workspace.
// For other workspaces, pass --test_env=TSMONO_SEEDS=2,3,4.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder, writeFiles } from "../harness/files.ts";
import { consumer, suite } from "../suite.ts";
import { biomeFormatter, biomeLinter, oxfmt, oxlint } from "./differential-native-tools.ts";
import { eslint, prettier, type Linter, type Texts, type Tool } from "./differential-tools.ts";
import { GeneratedWorkspace, packageOf, PACKAGES } from "./differential-workspace.ts";

const SEEDS = (process.env.TSMONO_SEEDS ?? "1").split(",").map(Number);

/** Only ESLint and Prettier stay loaded between targets, so they get more edits, and a cold run. */
const PAIRS: [Linter, Tool, { edits: number; cold?: true }][] = [
  [eslint, prettier, { edits: 2, cold: true }],
  [oxlint, oxfmt, { edits: 1 }],
  [biomeLinter, biomeFormatter, { edits: 1 }],
];

const COLD = ["--disk_cache=", "--strategy=ESLint=sandboxed", "--strategy=Prettier=sandboxed"];

interface Verdict {
  findings: string[];
  /** For each unformatted file, the lines that formatting brings into it. */
  unformatted: Record<string, string[]>;
  failed: string[];
  /** The logs of the tools that gave no verdict. */
  broken: string[];
}

const testsOf = (folder = "") => ({
  lint: `//${folder}:lib_lint_test`,
  format: `//${folder}:lib_format_test`,
});

function newLines(lines: string[], text: string): string[] {
  return lines.filter((line) => !text.split("\n").includes(line));
}

/** Runs the plain tools on a copy of the workspace, and gives the sources as they leave them. */
function inPlainCopy(workspace: GeneratedWorkspace, run: (folder: string) => void): Texts {
  const folder = temporaryFolder();
  writeFiles(folder, { "package.json": "{}\n", ".git/HEAD": "", ...workspace.files() });
  run(folder);
  return readSources(workspace, folder);
}

function readSources({ sources }: GeneratedWorkspace, folder: string): Texts {
  const read = (path: string) => [path, readFileSync(join(folder, path), "utf8")] as const;
  return Object.fromEntries(Object.keys(sources).map(read));
}

function plainVerdict(workspace: GeneratedWorkspace, linter: Linter, formatter: Tool): Verdict {
  const { sources } = workspace;
  const pathOf = (finding: string) => finding.slice(0, finding.indexOf(":"));
  let findings: string[] = [];
  const formatted = inPlainCopy(workspace, (folder) => {
    findings = linter.lint(folder).filter((finding) => pathOf(finding) in sources);
    formatter.fix(folder);
  });
  const changed = Object.entries(formatted).filter(([path, text]) => text !== sources[path]);
  const failed = [
    ...findings
      .filter((finding) => finding.includes(" error "))
      .map((finding) => testsOf(packageOf(pathOf(finding))).lint),
    ...changed.map(([path]) => testsOf(packageOf(path)).format),
  ];
  return {
    findings: findings.sort(),
    unformatted: Object.fromEntries(
      changed.map(([path, text]) => [path, newLines(text.split("\n"), sources[path]!)]),
    ),
    failed: [...new Set(failed)].sort(),
    broken: [],
  };
}

async function bazelVerdict({ sources }: GeneratedWorkspace, ...flags: string[]): Promise<Verdict> {
  const labels = PACKAGES.flatMap((folder) => Object.values(testsOf(folder)));
  const { targets, output } = await consumer.test(...flags, ...labels);
  for (const label of labels) expect(targets[label]?.status, output).toMatch(/passed|failed/);
  const logs = (check: "lint" | "format") =>
    PACKAGES.map((folder) => targets[testsOf(folder)[check]]?.log).join("\n");

  const findings = [...logs("lint").matchAll(/^(\S+:\d+:\d+): (error|warning): .* \[(.*)\]$/gm)];
  const diffs = [...logs("format").matchAll(/^\+\+\+ b\/(.*)\n((?:[-+@ ].*\n)*)/gm)];
  return {
    findings: findings.map((parts) => parts.slice(1).join(" ")).sort(),
    unformatted: Object.fromEntries(
      diffs.map(([, path = "", diff = ""]) => [
        path,
        newLines(diff.match(/(?<=^\+).*/gm) ?? [], sources[path]!),
      ]),
    ),
    failed: labels.filter((label) => targets[label]?.status === "failed").sort(),
    broken: labels.flatMap((label) => targets[label]?.log.match(/.* could not check [^]*/) ?? []),
  };
}

for (const [linter, formatter, { edits, cold }] of PAIRS) {
  for (const seed of SEEDS) {
    suite(`${linter.name} and ${formatter.name} on the workspace of seed ${seed}`, {}, () => {
      const workspace = new GeneratedWorkspace(seed, [linter, formatter]);
      let written: Texts = {};
      let expected: Verdict;
      const write = () => {
        const files = { ...workspace.files(), ...workspace.buildFiles() };
        consumer.remove(...Object.keys(written).filter((path) => !(path in files)));
        consumer.write((written = files));
        expected = plainVerdict(workspace, linter, formatter);
      };

      test("the first run gives the plain findings", async () => {
        consumer.append("MODULE.bazel", `tsmono.checks(${linter.setting}, ${formatter.setting})`);
        consumer.append("BUILD.bazel", linter.rootBuild ?? "");
        write();
        expect(await bazelVerdict(workspace)).toEqual(expected);
      });

      test.for([...Array(edits).keys()])("so do the warm workers, after edit %$", async () => {
        workspace.edit();
        write();
        expect(await bazelVerdict(workspace)).toEqual(expected);
      });

      test.for(cold ? ["a new process for each target"] : [])("so does %s", async () => {
        // Bazel repeats an action whose outputs are gone.
        for (const folder of PACKAGES) {
          rmSync(join(consumer.path, "bazel-bin", folder, "lib.checks"), { recursive: true });
        }
        expect(await bazelVerdict(workspace, ...COLD)).toEqual(expected);
      });

      test("//:fix writes what the plain tools write", async () => {
        const fixed = inPlainCopy(workspace, (folder) => {
          linter.fix(folder);
          formatter.fix(folder);
        });
        const labels = PACKAGES.map((folder) => `//${folder}:lib`);
        const { output } = await consumer.bazel("run", "@rules_tsmono//:fix", "--", ...labels);
        expect(readSources(workspace, consumer.path), output).toEqual(fixed);
      });
    });
  }
}

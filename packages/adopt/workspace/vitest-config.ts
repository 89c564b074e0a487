import type TypeScript from "typescript";
import { isCode } from "./paths.ts";
import type { References } from "./references.ts";
import { ts } from "./typescript.ts";
import type { Workspace } from "./workspace.ts";

/** What a vitest config shows without being run. The test's run reads the real config. */
export interface VitestConfigFacts {
  /** Every literal pattern that may choose test files. */
  includes: string[];
  hasProjects: boolean;
  hasThresholds: boolean;
  enablesCoverage: boolean;
  usesBrowser: boolean;
  checksTypes: boolean;
}

function stringsBelow(node: TypeScript.Node): string[] {
  if (ts.isStringLiteralLike(node)) return [node.text];
  const found: string[] = [];
  node.forEachChild((child) => void found.push(...stringsBelow(child)));
  return found;
}

/** Reads a config together with the configs and shared settings that it imports or names. */
export function readVitestConfig(
  workspace: Workspace,
  references: References,
  config: string,
): VitestConfigFacts {
  const facts: VitestConfigFacts = {
    includes: [],
    hasProjects: false,
    hasThresholds: false,
    enablesCoverage: false,
    usesBrowser: false,
    checksTypes: false,
  };
  const visit = (node: TypeScript.Node, parent: string): void => {
    if (!ts.isPropertyAssignment(node)) return void node.forEachChild((one) => visit(one, parent));
    const key = ts.isIdentifier(node.name) || ts.isStringLiteral(node.name) ? node.name.text : "";
    const path = `${parent}.${key}`;
    const isOn = node.initializer.kind !== ts.SyntaxKind.FalseKeyword;
    if (/^(test|typecheck)\.include(Source)?$/.test(path)) {
      facts.includes.push(...stringsBelow(node.initializer));
    }
    facts.hasProjects ||= /^test\.(projects|workspace)$/.test(path);
    facts.hasThresholds ||= path === "coverage.thresholds";
    facts.enablesCoverage ||= path === "coverage.enabled" && isOn;
    facts.usesBrowser ||= path === "browser.enabled" && isOn;
    facts.checksTypes ||= path === "typecheck.enabled" && isOn;
    visit(node.initializer, key);
  };
  const files = new Set([config]);
  for (const file of files) {
    visit(ts.createSourceFile(file, workspace.read(file), ts.ScriptTarget.Latest), "");
    for (const { path, name, isImport } of references.of(file)) {
      const shared = name === undefined ? [] : (workspace.named(name)?.files ?? []);
      const named = [...shared, ...(path === undefined ? [] : [path])].filter(isCode);
      const follows = (one: string): boolean =>
        isImport && ((one === path && file === config) || /vite/.test(one));
      for (const one of named.filter(follows)) files.add(one);
    }
  }
  return facts;
}

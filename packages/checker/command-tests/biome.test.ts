import { expect, test } from "vitest";
import { check, findings, fixedTexts, PNG, skipped } from "./tools.ts";

const DEBUGGER = "export function f() {\n  debugger;\n}\n";

test("findings have Biome's rule names, and nested configs and overrides decide", () => {
  const level = (noDebugger: string) => ({ linter: { rules: { suspicious: { noDebugger } } } });
  const report = check("biome", {
    "biome.json": JSON.stringify({
      overrides: [
        { includes: ["**/*.spec.ts"], ...level("warn") },
        { includes: ["**/note.ts"], ...level("info") },
      ],
    }),
    "pkg/lax/biome.json": JSON.stringify({ root: false, ...level("off") }),
    "pkg/lax/a.ts": DEBUGGER,
    "pkg/a, 100% é.ts": DEBUGGER,
    "pkg/a.spec.ts": DEBUGGER,
    "pkg/note.ts": DEBUGGER,
    "pkg/logo.png": PNG,
  });
  expect(findings(report), report.log).toEqual([
    "pkg/a, 100% é.ts:2:3 error lint/suspicious/noDebugger",
    "pkg/a.spec.ts:2:3 warning lint/suspicious/noDebugger",
    "pkg/note.ts:2:3 note lint/suspicious/noDebugger",
  ]);
  expect(skipped(report)).toEqual(["pkg/logo.png"]);
});

test("assists and safe fixes apply, with no formatting and no unsafe fix", () => {
  const source = 'import { b, a } from "x";\n\nlet c=a+b\nexport { c };\ndebugger;\n';
  const report = check("biome", { "pkg/a.ts": source });
  expect(findings(report)).toContain("pkg/a.ts:1:1 error assist/source/organizeImports");
  expect(fixedTexts(report)["pkg/a.ts"]).toMatch(/\{ a, b \}.*const c=a\+b.*debugger/s);
  expect(report.fixes).toContain("[lint/suspicious/noDebugger]");
});

test("an unformatted file passes the lint check, even where a nested config turns the formatter on", () => {
  const report = check("biome", {
    "biome.json": "{}",
    "pkg/biome.json": '{"root": false, "javascript": {"formatter": {"enabled": true}}}',
    "pkg/a.ts": "export const a=1",
  });
  expect([report.status, report.fixes], report.log).toEqual(["0\n", ""]);
});

test("a config that extends a file which was not declared fails with the remedy", () => {
  const { status, log } = check("biome", {
    "biome.json": '{"extends": ["./base.json"]}',
    "pkg/a.ts": "",
  });
  expect([status, log]).toEqual(["1\n", expect.stringMatching(/base\.json.*js_library/s)]);
});

test("a config with another name is passed to Biome", () => {
  const files = { "lint/lax.json": '{"linter": {"enabled": false}}', "pkg/a.ts": DEBUGGER };
  const report = check("biome", files, {
    config: "lint/lax.json",
    "workspace-config": "lint/lax.json",
  });
  expect(report.status, report.log).toBe("0\n");
});

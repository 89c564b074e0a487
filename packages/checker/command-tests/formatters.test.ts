import { describe, expect, test } from "vitest";
import { sha256 } from "../shared/fixes.ts";
import { Execroot, Worker } from "../tests/execroot.ts";
import { check, findings, fixedTexts, jobOptions, PNG, skipped } from "./tools.ts";

const format = { check: "format" };
const UNTIDY = "if(a){b('c')}\n";

const CONFIGS = {
  oxfmt: {
    ".oxfmtrc.json": '{"singleQuote": true, "ignorePatterns": ["pkg/generated"]}',
    "pkg/bare/.oxfmtrc.json": '{"semi": false, "singleQuote": true}',
  },
  biome: {
    "biome.json": JSON.stringify({
      vcs: { enabled: true, clientKind: "git", useIgnoreFile: true },
      files: { includes: ["**", "!pkg/generated"] },
      formatter: { useEditorconfig: true },
      javascript: { formatter: { quoteStyle: "single" } },
    }),
    "pkg/bare/biome.json":
      '{"extends": "//", "javascript": {"formatter": {"semicolons": "asNeeded"}}}',
  },
};

describe.for(["oxfmt", "biome"] as const)("%s as the formatter", (tool) => {
  test("nested configs, .editorconfig and ignore files decide as at the root", () => {
    const files = {
      ...CONFIGS[tool],
      ".editorconfig": "[*]\nindent_style = space\nindent_size = 3\n",
      ".gitignore": "dist\n",
      "pkg/.gitignore": "built\n",
      "pkg/[id] é.ts": UNTIDY,
      "pkg/bare/a.ts": UNTIDY,
      "pkg/built/a.ts": UNTIDY,
      "pkg/generated/a.ts": UNTIDY,
      "pkg/logo.png": PNG,
      "pkg/tidy.ts": "a();\n",
      "other/a.ts": "let = = ;",
    };
    const report = check(tool, files, format);
    expect(fixedTexts(report), report.log).toEqual({
      "pkg/[id] é.ts": "if (a) {\n   b('c');\n}\n",
      "pkg/bare/a.ts": expect.stringContaining("b('c')\n") as string,
    });
    expect(skipped(report)).toEqual(["pkg/built/a.ts", "pkg/generated/a.ts", "pkg/logo.png"]);
    expect(report.log).toContain("+   b('c');");
  });

  test("a syntax error and a broken config each fail and are named", () => {
    const [config = ""] = Object.keys(CONFIGS[tool]);
    const syntax = check(tool, { "pkg/a.ts": "a(;\n", "pkg/b.ts": UNTIDY }, format);
    expect(findings(syntax)[0]).toMatch(/^pkg\/a.ts:1:3 error/);
    expect(Object.keys(fixedTexts(syntax))).toEqual(["pkg/b.ts"]);
    const { status, log } = check(tool, { "pkg/a.ts": "a();\n", [config]: "{" }, format);
    expect([status, log]).toEqual(["1\n", expect.stringContaining(config)]);
  });

  test("a file in another encoding is never rewritten", () => {
    const report = check(tool, { "pkg/a.ts": Buffer.from("a('\xff')", "latin1") }, format);
    // Biome itself passes such a file.
    expect(report.status).toBe(tool === "biome" ? "0\n" : "1\n");
    expect(report.fixes).not.toContain('"text"');
  });

  test("a target with no file of its kinds passes", () => {
    expect(check(tool, { "pkg/logo.png": PNG }, format).status).toBe("0\n");
  });

  test("it formats what a linter has fixed, and the next job sees the source again", async () => {
    const before = sha256(Buffer.from("let a=1\n"));
    const linted = { files: [{ path: "pkg/a.ts", before, text: "const a=1\n" }], remaining: [] };
    const root = new Execroot({ "pkg/a.ts": "let a=1\n", "lint.fixes": JSON.stringify(linted) });
    const worker = new Worker(tool, root);
    const options = { ...jobOptions(tool, {}, ["pkg/a.ts"]), ...format };
    const chained = await worker.run({ ...options, after: "lint.fixes" });
    expect(JSON.parse(chained.fixes)).toMatchObject({
      files: [{ before, text: "const a = 1;\n" }],
    });
    expect(fixedTexts(await worker.run(options))).toEqual({ "pkg/a.ts": "let a = 1;\n" });
  });
});

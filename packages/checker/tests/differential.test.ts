// The checks against the plain tools' own command lines, run on the same files.
import { join } from "node:path";
import { expect, test } from "vitest";
import type { Fixes } from "../shared/fixes.ts";
import { banning, Execroot, installed, OLDER, TSCONFIG, TYPED_CONFIG } from "./execroot.ts";
import { findingsIn, plainFindings } from "./plain-eslint.ts";

const LINTED = {
  "pkg/clean.ts": "export const later = (): Promise<void> => Promise.resolve();\n",
  "pkg/[id] (é) {a,b}.tsx": 'import { later } from "./clean";\nlater();\nexport const a = <p />;\n',
  "pkg/bom.mts": "\ufefflet a = 1;\r\nexport const b = a == 2;\r\n",
  "pkg/common.cts": "export const secret = 1;\n",
  "pkg/broken.ts": "export const = ;\n",
  "pkg/ignored.ts": "let secret = 1;\n",
  "pkg/script.js": "#!/usr/bin/env node\n// eslint-disable-next-line eqeqeq\nlet a = 1;\n",
  "pkg/module.mjs": "export const secret = 1; // eslint-disable-line own/banned\n",
  "pkg/suppressed.cjs": "const secret = 1;\n",
  "pkg/notes.txt": "secret\n",
};

test.for([
  ["10", "eslint.config.mjs", installed("eslint")],
  ["9", "eslint.config.ts", installed("eslint-9", OLDER)],
] as const)("the findings are those of ESLint %s with %s", ([, config, eslint]) => {
  const root = new Execroot({
    ...LINTED,
    [config]: TYPED_CONFIG,
    "plugin.mjs": banning("secret"),
    "tsconfig.json": TSCONFIG,
    "eslint-suppressions.json": '{ "pkg/suppressed.cjs": { "own/banned": { "count": 1 } } }',
  });
  root.link("eslint", eslint);
  root.link("typescript-eslint");

  const report = root.run("eslint", { config, src: Object.keys(LINTED) });
  const expected = plainFindings(root, eslint);
  expect(expected).toHaveLength(7);
  expect(findingsIn(report), report.log).toEqual(expected);
  expect(report.status).toBe("1\n");
  const { files } = JSON.parse(report.fixes) as Fixes;
  expect(files.find(({ path }) => path === "pkg/bom.mts")?.text).toBe(
    "\ufeffconst a = 1;\r\nexport const b = a == 2;\r\n",
  );
});

const LONG = "a".repeat(40);
const FORMATTED = {
  "pkg/clean.ts": "export const a = 'one';\n",
  "pkg/quotes.ts": 'export const a = "one";\n',
  "pkg/[id] (é).tsx": "export const a = <p/>\n",
  "pkg/override.cts": "export const a = 'one'\n",
  "pkg/tabs.js": "if (a) {\n\tb();\n}\n",
  "pkg/spaces.js": "if (a) {\n  b();\n}\n",
  "pkg/comma.mjs": `call(\n  ${LONG},\n  ${LONG}\n);\n`,
  "pkg/bom.mts": "\ufeffexport const a = 1;\n",
  "pkg/bom.json": "\ufeff{}\n",
  "pkg/crlf.ts": "export const a = 1;\r\n",
  "pkg/own/nested.ts": 'export const a = "one";\n',
  "pkg/ignored.ts": "export   const a = 1\n",
  "pkg/untracked.ts": "export   const a = 1\n",
  "pkg/style.css": "a{color:red}\n",
  "pkg/words.shout": "quiet\n",
  "pkg/unknown.xyz": "a  b\n",
};

const SHOUTING = `module.exports = {
  languages: [{ name: "shout", extensions: [".shout"], parsers: ["shout"] }],
  parsers: { shout: { astFormat: "shout", parse: (text) => ({ text }), locStart: () => 0, locEnd: () => 0 } },
  printers: { shout: { print: (path) => path.getValue().text.toUpperCase() } },
};`;

test.for([
  ["the bundled one", undefined, join(installed("prettier"), "bin/prettier.cjs")],
  ["the user's version 2", installed("prettier-2", OLDER), "node_modules/prettier/bin-prettier.js"],
] as const)(
  "the unformatted files and their fixes are those of Prettier: %s",
  ([, users, program]) => {
    const root = new Execroot({
      ...FORMATTED,
      ".prettierrc":
        'singleQuote: true\nplugins: ["./plugin.cjs"]\noverrides: [{ files: "*.cts", options: { semi: false } }]\n',
      "plugin.cjs": SHOUTING,
      "pkg/own/.prettierrc": "{}\n",
      ".editorconfig": "root = true\n[*.js]\nindent_style = tab\n",
      ".prettierignore": "ignored.ts\n",
      ".gitignore": "/pkg/untracked.ts\n",
    });
    if (users) root.link("prettier", users);

    const report = root.run("prettier", {
      check: "format",
      config: ".prettierrc",
      src: Object.keys(FORMATTED),
    });
    const plain = root.node(program, "--write", "--ignore-unknown", "pkg/**/*");
    expect(plain.status, plain.output).toBe(0);
    const rewritten = Object.entries(FORMATTED)
      .filter(([path, text]) => root.read(path) !== text)
      .map(([path]) => [path, root.read(path)] as const);
    const { files } = JSON.parse(report.fixes) as Fixes;
    expect(new Map(files.map(({ path, text }) => [path, text])), report.log).toEqual(
      new Map(rewritten),
    );
    expect(root.read("pkg/words.shout")).toBe("QUIET\n");
    // Version 3 began to add this comma.
    expect(report.log.includes("pkg/comma.mjs")).toBe(users === undefined);
    expect(report.status).toBe("1\n");
  },
);

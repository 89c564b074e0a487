// The configs below the root, and the suppressions, count as they do for the plain tools.
import { expect, test } from "vitest";
import type { Fixes } from "../shared/fixes.ts";
import { Execroot, installed, OLDER } from "./execroot.ts";
import { findingsIn, plainFindings } from "./plain-eslint.ts";

const config = "eslint.config.mjs";
const rules = (more: object) => `export default [${JSON.stringify({ rules: more })}];\n`;
const CODE = "debugger;\nvar a;\n";

test.for([
  ["10 uses", installed("eslint"), ["pkg/a.js:1", "pkg/nested/deep/b.js:2"]],
  ["9 does not read", installed("eslint-9", OLDER), ["pkg/a.js:1", "pkg/nested/deep/b.js:1"]],
  ["8 does not read", installed("eslint-8", OLDER), ["pkg/a.js:1", "pkg/nested/deep/b.js:1"]],
] as const)("ESLint %s a nested config, and skips an ignored folder", ([, eslint, places]) => {
  const sources = { "pkg/a.js": CODE, "pkg/nested/deep/b.js": CODE, "pkg/samples/one/c.js": CODE };
  const root = new Execroot({
    ...sources,
    [config]: 'export default [{ ignores: ["pkg/samples"] }, { rules: { "no-debugger": 2 } }];',
    "pkg/nested/eslint.config.mjs": rules({ "no-var": "error" }),
    "pkg/samples/one/eslint.config.mjs": 'import "not-installed";',
  });
  root.link("eslint", eslint);
  const found = findingsIn(root.run("eslint", { config, src: Object.keys(sources) }));
  expect(found).toEqual(plainFindings(root, eslint));
  expect(found.map((finding) => /.*?:\d+/.exec(finding)?.[0])).toEqual(places);
});

test.for([
  [
    "eslint",
    { config },
    "pkg/eslint.config.mjs",
    "export default [",
    /which failed[^]*SyntaxError/,
  ],
  ["eslint", {}, "pkg/eslint.config.mjs", rules({}), /the checks were not told of it/],
  ["prettier", {}, "pkg/.prettierrc", "semi: often\n", /Invalid semi value/],
  ["prettier", {}, "pkg/package.json", '{ "prettier": "@acme/style" }', /@acme\/style/],
] as const)(
  "%s fails and names a config that it cannot use: %$",
  ([tool, named, path, text, cause]) => {
    const root = new Execroot({ [config]: rules({}), [path]: text, "pkg/src/a.js": "a();\n" });
    if (!("config" in named)) root.undeclare(config);
    const { status, log } = root.run(tool, { ...named, src: "pkg/src/a.js" });
    expect(status).toBe("1\n");
    expect(log).toContain(path);
    expect(log).toMatch(cause);
  },
);

test("a fix leaves alone what eslint-suppressions.json suppresses", () => {
  const text = "let a = 1;\nexport const b = !!!a;\n";
  const root = new Execroot({
    [config]: rules({ "prefer-const": "error", "no-extra-boolean-cast": "error" }),
    "eslint-suppressions.json": '{ "pkg/old.js": { "prefer-const": { "count": 1 } } }',
    "pkg/old.js": text,
    "pkg/new.js": text,
  });
  const report = root.run("eslint", { config, src: ["pkg/old.js", "pkg/new.js"] });
  const { files, remaining } = JSON.parse(report.fixes) as Fixes;
  expect(Object.fromEntries(files.map(({ path, text }) => [path, text]))).toEqual({
    "pkg/new.js": "const a = 1;\nexport const b = !a;\n",
    "pkg/old.js": "let a = 1;\nexport const b = !a;\n",
  });
  expect(remaining).toEqual([]);
});

test.for([
  ["eslint", { config }, "pkg/a.js\ntop.js\n"],
  ["prettier", {}, "README.md\npkg/a.js\ntop.js\n"],
] as const)(
  "%s lists what it would check, even below a config that cannot load",
  ([tool, named, listed]) => {
    const sources = {
      "README.md": "",
      "logo.png": "",
      "old.js": "",
      "pkg/a.js": "(",
      "pkg/b.png": "",
      "top.js": "(",
    };
    const root = new Execroot({
      ...sources,
      [config]: 'export default [{ ignores: ["old.js"] }, {}];',
      ".prettierignore": "old.js\n",
      "pkg/eslint.config.mjs": 'import "undeclared";',
      "pkg/prettier.config.mjs": 'import "undeclared";',
    });
    const report = root.run(tool, { ...named, src: Object.keys(sources), "list-only": "1" });
    expect(report, report.log).toMatchObject({ status: "0\n", checked: listed });
  },
);

import { expect, test } from "vitest";
import { explainDiagnostics, explainMissingOutputs } from "./compile-errors.ts";

test.for([
  ["TS2307: Cannot find module '@scope/ui/button' or its types.", '"//:node_modules/@scope/ui"'],
  ["TS2307: Cannot find module 'node:fs' or its types.", '"//:node_modules/@types/node"'],
  ["TS2307: Cannot find module '../b/c.js' or its types.", "add the file to the srcs of //a:a"],
  ["TS7016: Could not find a declaration file for module '@a/b'.", '"//:node_modules/@types/a__b"'],
  ["TS2688: Cannot find type definition file for 'vite/client'.", '"//:node_modules/vite"'],
  ["TS5083: Cannot read file 'tsconfig.base.json'.", "a ts_config target"],
  ["TS1470: The 'import.meta' meta-property is not allowed.", '"type": "module"'],
])("says how to fix %s", ([diagnostic, hint = ""]) => {
  expect(explainDiagnostics(`a.ts(1,1): error ${diagnostic}\n`, "//a:a")).toContain(hint);
});

test("adds nothing to an error in the code itself", () => {
  const diagnostics =
    "a.ts(1,1): error TS2322: Type 'string' is not assignable to type 'number'.\n";
  expect(explainDiagnostics(diagnostics, "//a:a")).toBe(diagnostics);
});

test("an output that tsc did not write is explained", () => {
  const explain = (written) =>
    explainMissingOutputs(["a/view.js"], (path) => path === written, "//a");
  expect(explain("a/view.jsx")).toMatch(
    /did not write a\/view.js.*Add preserve_jsx = True to \/\/a/,
  );
  expect(explain("bundle.js")).toContain('"outFile"');
});

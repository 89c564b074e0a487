import { expect, test } from "vitest";
import { findUnusedInputs } from "./unused-inputs.ts";
import type { Finding } from "./outcome.ts";
import { report } from "./report.ts";
import { compareFormat } from "./unformatted.ts";

const path = "a b/é.ts";
const job = { label: "//a b:lib", check: "lint", maxWarnings: -1, srcs: [path, "a b/ignored.ts"] };
const warning: Finding = {
  path,
  line: 3,
  column: 7,
  severity: "warning",
  rule: "eqeqeq",
  message: "Use <===>.",
};
const outcomes = (...findings: Finding[]) => [{ path, findings }];

test.for([
  [-1, "0\n"],
  [2, "0\n"],
  [1, "1\n"],
  [0, "1\n"],
] as const)(
  "two warnings are shown, and with a maximum of %i give status %j",
  ([maxWarnings, status]) => {
    const result = report("ESLint", { ...job, maxWarnings }, outcomes(warning, warning));
    expect(result.status).toBe(status);
    expect(result.log).toContain("a b/é.ts:3:7: warning: Use <===>. [eqeqeq]");
    expect(result.xml.includes("<failure")).toBe(status === "1\n");
    expect(result.fixes === "").toBe(status === "0\n");
  },
);

test("the log gives a command that can be pasted, and the XML a case for each file", () => {
  const { log, xml } = report(
    "ESLint",
    job,
    outcomes({ ...warning, severity: "error", fixable: true }),
  );
  expect(log).toContain("\n  bazel run '//a b:lib.fix'\n");
  expect(xml).toContain('tests="2" failures="1" errors="0" skipped="1"');
});

test("SARIF locates a finding by a relative URI", () => {
  const location = {
    artifactLocation: { uri: "a%20b/%C3%A9.ts" },
    region: { startLine: 3, startColumn: 7 },
  };
  expect(JSON.parse(report("ESLint", job, outcomes(warning)).sarif)).toMatchObject({
    version: "2.1.0",
    runs: [
      {
        results: [
          { ruleId: "eqeqeq", level: "warning", locations: [{ physicalLocation: location }] },
        ],
      },
    ],
  });
});

test("a formatting finding stands at the first difference, and puts line ends in words", () => {
  const compare = (text: string) =>
    compareFormat({ path, text, before: "" }, "a;\nb;\n", "prettier").findings[0];
  expect(compare("a;\nb ;\n")).toMatchObject({ line: 2, column: 2 });
  expect(compare("a;\nb ;\n")?.detail).toContain(" a;\n-b ;\n+b;");
  expect(compare("a;\r\nb;\r\n")?.message).toContain("end in CRLF, and should end in LF");
});

test("a dependency's code is left out where its declarations stand beside it", () => {
  const unused = ["bazel-out/k8/bin/dep/a.js", "bazel-out/k8/bin/dep/a.js.map", "dep/a.ts"];
  const used = ["bazel-out/k8/bin/dep/a.d.ts", "dep/untyped.js", "own/b.js", "own/b.d.ts"];
  const inputs = [...unused, ...used];
  expect(
    findUnusedInputs({ inputs, configInputs: [], srcs: ["own/b.js"], projectFiles: [] }),
  ).toEqual(unused);
});

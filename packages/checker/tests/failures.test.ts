// What goes wrong is said, and never passes.
import { expect, test } from "vitest";
import { Execroot, Worker } from "./execroot.ts";

const CRASHING = `export default [{
  plugins: { own: { rules: { crash: { create: () => ({ Program() { throw new Error("out of ideas"); } }) } } } },
  rules: { "own/crash": "error" },
}];`;

test.for([
  ["eslint", "a syntax error", "export default [", /SyntaxError/],
  [
    "eslint",
    "a missing plugin",
    'import "eslint-plugin-gone";',
    /"\/\/:node_modules\/eslint-plugin-gone" in its deps/,
  ],
  [
    "eslint",
    "an unknown rule",
    'export default [{ rules: { nope: "error" } }];',
    /Could not find "nope"/,
  ],
  ["eslint", "a rule that throws", CRASHING, /out of ideas[^]*a\.js/],
  [
    "prettier",
    "a missing plugin",
    'export default { plugins: ["gone"] };',
    /"\/\/:node_modules\/gone" in its deps/,
  ],
  ["prettier", "a bad option", 'export default { semi: "often" };', /Invalid semi value/],
] as const)("%s fails on a config with %s", ([tool, , text, cause]) => {
  const config = `${tool}.config.mjs`;
  const report = new Execroot({ [config]: text, "a.js": "a();\n" }).run(tool, {
    config,
    src: "a.js",
  });
  expect(report.status).toBe("1\n");
  expect(report.log).toMatch(cause);
  expect(report.log).not.toContain("tsmono-check-");
  expect(report.xml).toContain("<failure");
  expect(report.sarif).toContain('"executionSuccessful": false');
});

test("a config that ends the process fails the action, and the worker serves on", async () => {
  const root = new Execroot({
    "prettier.config.mjs": 'console.log("bye"); process.exit(0);',
    "a.js": "a();\n",
  });
  const worker = new Worker("prettier", root);
  const options = { config: "prettier.config.mjs", src: "a.js" };
  await expect(worker.run(options)).rejects.toThrow(/exit code 0 before it gave a verdict.\nbye/);
  root.write({ "prettier.config.mjs": "export default {};" });
  expect((await worker.run(options)).status).toBe("0\n");
});

test.for([
  [{ "unnamed-config": ".prettierrc\tprettier_config" }, '(prettier_config = "//:.prettierrc")'],
  [{ "legacy-config": ".eslintrc" }, "npx @eslint/migrate-config .eslintrc"],
] as const)("a config that the checks cannot use fails with advice: %j", ([option, advice]) => {
  const root = new Execroot({ "a.js": "a();\n", ".prettierrc": "{}" });
  const { status, log } = root.run("prettier", { src: "a.js", ...option });
  expect(status).toBe("1\n");
  expect(log).toContain(advice);
});

test("a file that is not UTF-8 is named, and has no fix", () => {
  const files = {
    "latin.js": Buffer.from("a( );\n// caf\xe9\n", "latin1"),
    "wide.js": Buffer.from("\ufeffa( );\n", "utf16le"),
  };
  const { status, log, fixes } = new Execroot(files).run("prettier", { src: Object.keys(files) });
  expect(status).toBe("1\n");
  expect(log).toContain("latin.js:2:7: error: The file is not valid UTF-8: byte 0xE9");
  expect(log).toContain("wide.js:1:1: error: The file is UTF-16");
  expect(JSON.parse(fixes)).toMatchObject({ files: [] });
});

test("no sources means no files, and not every file", () => {
  const { status, log } = new Execroot({ "a.js": "a( )" }).run("prettier", {});
  expect([status, log]).toEqual(["0\n", "Prettier: no problems in 0 files.\n"]);
});

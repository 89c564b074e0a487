import { existsSync, globSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ts } from "./typescript.ts";

const CHECKER = dirname(import.meta.dirname);

/** The npm packages that a program imports, by itself or through its other modules. */
function importedPackages(main: string): string[] {
  const packages = new Set<string>();
  const files = new Set([main]);
  for (const file of files) {
    const compilerOptions = { module: ts.ModuleKind.Preserve };
    const code = ts.transpile(readFileSync(file, "utf8"), compilerOptions);
    for (const { fileName } of ts.preProcessFile(code, true, true).importedFiles) {
      if (fileName.startsWith(".")) files.add(join(dirname(file), fileName));
      else if (!fileName.startsWith("node:"))
        packages.add(/^(@[^/]+\/)?[^/]+/.exec(fileName)?.[0] ?? "");
    }
  }
  return [...packages];
}

// On one machine Node finds an undeclared package in Bazel's output tree, so only remote execution would fail.
test("each checker's description lists the npm packages that its program imports", () => {
  const folders = globSync("*/check.ts", { cwd: CHECKER }).map((path) =>
    join(CHECKER, dirname(path)),
  );
  expect(folders.filter((folder) => existsSync(join(folder, "checker.json")))).toHaveLength(
    folders.length - 1,
  );
  for (const folder of folders) {
    const file = join(folder, "checker.json");
    const { imports = [] } = existsSync(file)
      ? (JSON.parse(readFileSync(file, "utf8")) as { imports?: string[] })
      : {};
    expect(imports, folder).toEqual(
      expect.arrayContaining(importedPackages(join(folder, "main.ts"))),
    );
  }
});

// Writes into the working directory a pnpm project that installs a tool in the user's version:
//   main.ts LIBRARIES LOCKFILE TOOL [PACKAGE...]
// It runs while Bazel fetches, so it loads `yaml` from LIBRARIES, the folder in which npm put it.
// It prints JSON for tools/lint/private/tool_packages.bzl, which is null if the lockfile lacks TOOL.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { extract } from "./extract.ts";

interface Yaml {
  parseAllDocuments(text: string): { errors: Error[]; toJS(): unknown }[];
  stringify(value: unknown): string;
}

const [libraries = "", path = "", ...wanted] = process.argv.slice(2);
const yaml = createRequire(join(libraries, "package.json"))("yaml") as Yaml;

// From pnpm 11 on, a first document may lock the package manager itself.
const document = yaml.parseAllDocuments(readFileSync(path, "utf8")).at(-1);
if (document?.errors[0]) {
  console.error(`${document.errors[0].message}\nRun \`pnpm install --lockfile-only\` to fix it.`);
  process.exit(1);
}
const { names, project } = extract(
  { lockfileVersion: "", importers: {}, ...(document?.toJS() as object) },
  wanted,
);
const hasTool = names[0] === wanted[0];
if (hasTool && project) {
  writeFileSync("package.json", JSON.stringify(project.manifest));
  writeFileSync("pnpm-lock.yaml", yaml.stringify(project.lockfile));
}
console.log(JSON.stringify(hasTool ? { names, extracted: project !== undefined } : null));
